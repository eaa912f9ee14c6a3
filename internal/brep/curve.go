package brep

import (
	"math"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/schema"
)

// curve is the stretch of geometry that a curve instance stands for. Its ends may be infinite.
type curve struct {
	geom.Arc
	// The file's parameter t is origin + scale t on Arc.Curve.
	origin, scale float64
}

func (c curve) parameter(t float64) float64 { return c.origin + c.scale*t }

func (c curve) bounded() bool { return math.Abs(c.To-c.From) <= math.MaxFloat64 }

func whole(c geom.Curve, scale float64) curve {
	span := c.Span()
	return curve{Arc: geom.Arc{Curve: c, From: span.Min, To: span.Max}, scale: scale}
}

// curve must not be used unless r.err is nil.
func (r *reader) curve(e schema.Entity) curve {
	if !r.enter(e) {
		return curve{}
	}
	defer r.leave()
	switch {
	case e.Is(schema.Line):
		return whole(&geom.Line{Origin: r.point(e.Ref("pnt")), Dir: r.vector(e.Ref("dir"))}, 1)
	case e.Is(schema.Conic):
		return r.conic(e)
	case e.Is(schema.BSplineCurve):
		return r.splineCurve(e)
	case e.Is(schema.SurfaceCurve):
		return r.curve(e.Ref("curve_3d"))
	case e.Is(schema.TrimmedCurve):
		return r.trimmedCurve(e)
	case e.Is(schema.CompositeCurve):
		return r.compositeCurve(e)
	case e.Is(schema.Polyline):
		c, err := geom.NewPolyline(r.points(nil, e.Get("points")))
		if r.check(e, err); r.err == nil {
			return whole(c, 1)
		}
	case e.Is(schema.Pcurve):
		return r.pcurve(e)
	case e.Is(schema.OffsetCurve3D), e.Is(schema.OffsetCurve2D):
		return r.offsetCurve(e)
	case e.Is(schema.CurveReplica):
		place := r.placement(e.Ref("transformation"))
		return r.mapped(e, r.curve(e.Ref("parent_curve")), 0, func(p, _ geom.Vec) geom.Vec { return place.Point(p) })
	default:
		r.unexpected(e, "a curve")
	}
	return curve{}
}

// maxEffort ends curves on curves on curves, whose evaluation multiplies with each level.
const maxEffort = 2000

func (r *reader) mapped(e schema.Entity, c curve, effort int, f func(p, d geom.Vec) geom.Vec) curve {
	c.Curve = &geom.MappedCurve{Curve: c.Curve, Map: f, MapEffort: effort}
	if geom.CurveEffort(c.Curve) > maxEffort {
		r.fail(e, "is derived through more levels than the limit")
	}
	return c
}

func (r *reader) conic(e schema.Entity) curve {
	frame := r.placement(e.Ref("position"))
	switch {
	case e.Is(schema.Circle):
		radius := r.length(e, "radius") // zero is how some exporters close an apex
		return whole(&geom.Ellipse{Frame: frame, A: radius, B: radius}, r.units.Angle)
	case e.Is(schema.Ellipse):
		return whole(&geom.Ellipse{Frame: frame, A: r.radius(e, "semi_axis_1"), B: r.radius(e, "semi_axis_2")}, r.units.Angle)
	case e.Is(schema.Hyperbola):
		return whole(&geom.Hyperbola{Frame: frame, A: r.radius(e, "semi_axis"), B: r.radius(e, "semi_imag_axis")}, 1)
	}
	return whole(&geom.Parabola{Frame: frame, Focal: r.radius(e, "focal_dist")}, 1)
}

func (r *reader) offsetCurve(e schema.Entity) curve {
	c, distance := r.curve(e.Ref("basis_curve")), r.length(e, "distance")
	if c.To < c.From {
		distance = -distance
	}
	up := geom.Vec{Z: 1}
	if e.Is(schema.OffsetCurve3D) {
		up = r.direction(e.Get("ref_direction"))
	}
	return r.mapped(e, c, 0, func(p, d geom.Vec) geom.Vec { return p.AddScaled(up.Cross(d).Unit(), distance) })
}

func (r *reader) pcurve(e schema.Entity) curve {
	s := r.surface(e.Ref("basis_surface"))
	var flat schema.Entity
	for item := range e.Ref("reference_to_curve").Get("items").Items() {
		if flat = item.Entity(); flat.Is(schema.Curve) {
			break
		}
	}
	// Coordinates in the parameter plane are not lengths.
	outer := r.units
	r.units.Length = 1
	c := r.curve(flat)
	r.units = outer
	return r.mapped(e, c, geom.SurfaceEffort(s.Surface), func(uv, _ geom.Vec) geom.Vec {
		p, _, _ := s.Eval(s.parameters(uv.X, uv.Y))
		return p
	})
}

func (r *reader) trimmedCurve(e schema.Entity) curve {
	basis := r.curve(e.Ref("basis_curve"))
	if r.err != nil {
		return curve{}
	}
	from, to := r.trim(e, e.Get("trim_1"), basis), r.trim(e, e.Get("trim_2"), basis)
	forward := !isFalse(e.Get("sense_agreement")) == (basis.From <= basis.To)
	arc := arcBetween(basis.Curve, from, to, forward)
	return curve{arc, arc.From, math.Copysign(basis.scale, arc.To-arc.From)}
}

// trim prefers a point to a parameter, whatever the file prefers: exporters often write
// parameters in the wrong angle unit.
func (r *reader) trim(e schema.Entity, choices schema.Value, basis curve) float64 {
	t, found := 0.0, false
	for choice := range choices.Items() {
		if point := choice.Entity(); point.Is(schema.Point) {
			return r.project(basis.Curve, r.point(point))
		}
		if x, ok := choice.Float(); ok && math.Abs(x) < maxNumber {
			t, found = basis.parameter(x), true
		}
	}
	if !found {
		r.fail(e, "has no usable trim")
	}
	return t
}

// project counts the work of a search, which grows with the points that the curve was read from.
func (r *reader) project(c geom.Curve, p geom.Vec) float64 {
	if r.work += (r.pointsRead + 8) * geom.CurveEffort(c); r.err != nil {
		return 0
	}
	return c.Project(p)
}

func arcBetween(c geom.Curve, from, to float64, forward bool) geom.Arc {
	from, to = sweep(c.Span(), from, to, forward)
	return geom.Arc{Curve: c, From: from, To: to}
}

// sweep returns the way between two parameters. In a periodic span it goes in the
// given direction, and all the way round if they are the same.
func sweep(span geom.Span, from, to float64, forward bool) (start, end float64) {
	if !span.Periodic {
		return span.Wrap(from), span.Wrap(to)
	}
	sign, period := 1.0, span.Length()
	if !forward {
		sign = -1
	}
	length := geom.Span{Max: period, Periodic: true}.Wrap(sign * (to - from))
	if length < 1e-9*period {
		length = period
	}
	return span.Wrap(from), span.Wrap(from) + sign*length
}

func (r *reader) compositeCurve(e schema.Entity) curve {
	var arcs []geom.Arc
	for item := range e.Get("segments").Items() {
		segment := item.Entity()
		if !r.expect(segment, schema.CompositeCurveSegment, "a segment") {
			break
		}
		c := r.curve(segment.Ref("parent_curve"))
		if !c.bounded() {
			r.fail(segment, "has no ends")
		}
		if isFalse(segment.Get("same_sense")) {
			c.Arc = c.Reversed()
		}
		arcs = append(arcs, c.Arc)
	}
	if len(arcs) == 0 {
		r.fail(e, "has no segments")
	}
	if r.err != nil {
		return curve{}
	}
	alignArcs(arcs)
	return whole(geom.NewChain(arcs), 1)
}

// alignArcs turns round the arcs that plainly join their neighbours by the wrong end.
func alignArcs(arcs []geom.Arc) {
	ends := func(a geom.Arc) (start, end geom.Vec) {
		start, _ = a.Curve.Eval(a.From)
		end, _ = a.Curve.Eval(a.To)
		return start, end
	}
	const plainly = 0.01
	for i := 1; i < len(arcs); i++ {
		first, last := ends(arcs[i-1])
		start, end := ends(arcs[i])
		if i == 1 && min(first.Dist(start), first.Dist(end)) < plainly*min(last.Dist(start), last.Dist(end)) {
			arcs[0], last = arcs[0].Reversed(), first
		}
		if last.Dist(end) < plainly*last.Dist(start) {
			arcs[i] = arcs[i].Reversed()
		}
	}
}
