package tess

import (
	"cmp"
	"math"
	"slices"

	"github.com/stepshade/stepshade/internal/brep"
	"github.com/stepshade/stepshade/internal/geom"
)

// Polyline is the samples of an edge or a free curve, from its start to its end.
type Polyline struct {
	Points []geom.Vec
	params []float64 // on the curve; nil for a straight edge
}

// sample divides an edge. Its ends are the vertices, even if they are off the curve.
func (d *divider) sample(e *brep.Edge, tolerance Tolerance) Polyline {
	arc := e.Arc
	if arc.Curve == nil || arc.From == arc.To {
		return Polyline{Points: []geom.Vec{e.Start, e.End}}
	}
	params, length := d.curveParams(arc, tolerance)
	if !(length > 1e-5*tolerance.Chord) { // a point, as where an apex is closed by a circle of no size
		return Polyline{Points: []geom.Vec{e.Start, e.End}}
	}
	d.work += len(params) * (3 + geom.CurveEffort(arc.Curve))
	points := make([]geom.Vec, len(params))
	for i := 1; i < len(params)-1; i++ {
		points[i], _ = arc.Curve.Eval(params[i])
	}
	points[0], points[len(points)-1] = e.Start, e.End
	return Polyline{points, params}
}

func (d *divider) curveParams(arc geom.Arc, tolerance Tolerance) (params []float64, length float64) {
	lo, hi := min(arc.From, arc.To), max(arc.From, arc.To)
	turn := hi - lo
	if circle, ok := arc.Curve.(*geom.Ellipse); ok && circle.A == circle.B {
		params, length = evenSteps(nil, lo, hi, tolerance.steps(circle.A, turn)), math.Abs(circle.A)*turn
	} else {
		d.tolerance, d.strands, d.effort = tolerance, 1, 2*geom.CurveEffort(arc.Curve)
		d.eval = func(_ int, t float64) (p, d, normal geom.Vec) {
			p, d = arc.Curve.Eval(t)
			return p, d, normal
		}
		params, length, turn = d.divide(make([]float64, 0, 8), lo, hi, arc.Curve.Knots(lo, hi))
	}
	// A sliver between two shallow arcs would have no area at all if both were single chords.
	if len(params) == 2 && turn > 1e-3 {
		params = evenSteps(params[:0], lo, hi, 2)
	}
	if arc.To < arc.From {
		slices.Reverse(params)
	}
	return params, length
}

func evenSteps(dst []float64, lo, hi float64, steps int) []float64 {
	dst = slices.Grow(dst, steps+1)
	for i := range steps {
		dst = append(dst, lo+(hi-lo)*float64(i)/float64(steps))
	}
	return append(dst, hi)
}

// segment names the stretch of an edge between two neighbouring samples.
type segment struct{ edge, index int32 }

// noSegment marks a stretch of a face's outline that is on no edge.
var noSegment = segment{edge: -1}

// split asks for more samples on a segment: evenly into parts, or one as near as can be to a point.
type split struct {
	segment
	parts   int
	through *geom.Vec
}

// refine carries out the splits of one edge.
func (p *Polyline) refine(e *brep.Edge, splits []split) {
	curve := e.Arc.Curve
	if p.params == nil || curve == nil {
		curve = &geom.Line{Origin: e.Start, Dir: e.End.Sub(e.Start)}
		p.params = make([]float64, len(p.Points))
		for i, point := range p.Points {
			p.params[i] = curve.Project(point)
		}
	}
	slices.SortStableFunc(splits, func(a, b split) int { return cmp.Or(cmp.Compare(a.index, b.index), cmp.Compare(b.parts, a.parts)) })
	var out Polyline
	for i, t := range p.params {
		out.Points, out.params = append(out.Points, p.Points[i]), append(out.params, t)
		for len(splits) > 0 && int(splits[0].index) < i {
			splits = splits[1:]
		}
		if len(splits) == 0 || int(splits[0].index) != i {
			continue
		}
		for _, at := range splitParams(curve, t, p.params[i+1], splits) {
			point, _ := curve.Eval(at)
			out.Points, out.params = append(out.Points, point), append(out.params, at)
		}
	}
	if e.Arc.Curve == nil || e.Arc.From == e.Arc.To {
		out.params = nil
	}
	*p = out
}

// splitParams returns the new samples between from and to, for the splits of the first segment in the list.
func splitParams(curve geom.Curve, from, to float64, splits []split) []float64 {
	var shares []float64
	for _, s := range splits {
		if s.index != splits[0].index {
			break
		}
		if s.through == nil {
			continue
		}
		const apart = 0.01
		share := (curve.Span().Nearest(curve.Project(*s.through), (from+to)/2) - from) / (to - from)
		if share > apart && share < 1-apart && !slices.ContainsFunc(shares, func(x float64) bool { return math.Abs(x-share) < apart }) {
			shares = append(shares, share)
		}
	}
	if parts := splits[0].parts; len(shares) == 0 {
		shares = evenSteps(nil, 0, 1, parts)[1:parts]
	}
	slices.Sort(shares)
	for i, share := range shares {
		shares[i] = from + share*(to-from)
	}
	return shares
}
