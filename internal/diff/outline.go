package diff

import (
	"math"

	"github.com/stepshade/stepshade/internal/geom"
)

// line is an edge, a free curve or a free point. Its points are exact, but the chords between them are not.
type line struct {
	points [][3]float32
	radius float64 // if it is an arc
	center geom.Vec
}

func (l *line) at(i int) geom.Vec { return geom.From32(l.points[i]) }

// span is the stretch of a line between two of its points.
type span struct {
	from, to geom.Vec
	arc      *line    // nil unless the line is one
	axis     geom.Vec // of the arc
	bulge    geom.Vec // from the middle of the chord to that of the curve
	doubt    float64  // how far the curve may be from where it is taken to be
	// wander is how far it can stray at worst, where it bends in a way that its points do not show.
	wander float64
	points int // of its line
}

// cornerCosine tells a corner from a bend: no curve turns this much from one chord to the next.
const cornerCosine = 0.8

// bulgeBeside estimates the bulge of the chord from a to b by the circle through a point before a.
func bulgeBeside(before, a, b geom.Vec) (geom.Vec, bool) {
	in, out := a.Sub(before), b.Sub(a)
	if in.Unit().Dot(out.Unit()) < cornerCosine {
		return geom.Vec{}, false
	}
	return in.Unit().Reject(out.Unit()).Scale(out.Dot(out) / (4 * b.Dist(before))), true
}

func (l *line) span(i int) span {
	last := len(l.points) - 1
	s := span{from: l.at(i), to: l.at(min(i+1, last)), points: len(l.points)}
	if l.radius > 0 && last > 0 {
		middle := (last - 1) / 2
		s.arc, s.axis = l, l.at(middle).Sub(l.center).Cross(l.at(middle+1).Sub(l.center)).Unit()
		out := s.from.Lerp(s.to, 0.5).Sub(l.center)
		s.bulge = out.Unit().Scale(l.radius - out.Len())
		// In a sloppy file the ends are off the circle.
		s.doubt = 2 * max(l.at(0).Dist(s.onCircle(l.at(0))), l.at(last).Dist(s.onCircle(l.at(last))))
		return s
	}
	if last > 1 {
		s.wander = s.from.Dist(s.to) / 8
	}
	var before, after geom.Vec
	var hasBefore, hasAfter bool
	if i > 0 {
		before, hasBefore = bulgeBeside(l.at(i-1), s.from, s.to)
	}
	if i+2 <= last {
		after, hasAfter = bulgeBeside(l.at(i+2), s.to, s.from)
	}
	if s.bulge = before.Add(after); hasBefore && hasAfter {
		s.bulge = s.bulge.Scale(0.5)
		s.doubt = before.Dist(after) + s.bulge.Len()/2
	} else {
		s.doubt = 1.5 * s.bulge.Len()
	}
	return s
}

func (s *span) onCircle(p geom.Vec) geom.Vec {
	return s.arc.center.AddScaled(p.Sub(s.arc.center).Reject(s.axis).Unit(), s.arc.radius)
}

// passes reports whether the curve may come within tolerance of p.
func (s *span) passes(p geom.Vec, tolerance float64) bool {
	if p.SegmentDist2(s.from, s.to) <= tolerance*tolerance {
		return true
	}
	chord := s.to.Sub(s.from)
	t := p.Sub(s.from).Dot(chord) / chord.Dot(chord)
	if !(t > 0 && t < 1) {
		return false
	}
	if s.arc != nil {
		return p.Dist(s.onCircle(p)) <= tolerance+s.doubt
	}
	height := 4 * t * (1 - t)
	return p.Dist(s.from.Lerp(s.to, t).AddScaled(s.bulge, height)) <= tolerance+s.doubt*math.Sqrt(height)
}

// outline is some lines, made ready for finding points on them.
type outline struct {
	spans []span
	owner []int // the line of each span
	index *tree
}

func newOutline(lines []line) *outline {
	o := new(outline)
	var boxes []geom.Box
	for i := range lines {
		for j := range max(len(lines[i].points)-1, 1) {
			s := lines[i].span(j)
			o.spans, o.owner, boxes = append(o.spans, s), append(o.owner, i), append(boxes, boxAround(max(s.bulge.Len()+s.doubt, s.wander), s.from, s.to))
		}
	}
	o.index = newTree(boxes)
	return o
}

// find returns the index of a line through p, or -1.
func (o *outline) find(p geom.Vec, tolerance float64) int {
	found := -1
	o.index.has(p, tolerance, func(i int) bool {
		if o.spans[i].passes(p, tolerance) {
			found = o.owner[i]
		}
		return found >= 0
	})
	return found
}

// holds reports whether all of some lines lie on the outline.
func (o *outline) holds(lines []line, f fit) bool {
	for i := range lines {
		l := &lines[i]
		strays := 0
		for j := range l.points {
			p := f.to.Point(l.at(j))
			if o.find(p, f.tolerance) >= 0 {
				continue
			}
			// A spline that was sampled anew may surprise here and there, but not all along.
			if strays++; 3*strays > len(l.points) || !o.index.has(p, f.tolerance, func(k int) bool {
				s := &o.spans[k]
				return s.points != len(l.points) && p.SegmentDist2(s.from, s.to) <= s.wander*s.wander
			}) {
				return false
			}
		}
		if len(l.points) == 2 && l.radius == 0 { // straight, give or take the mesher's thousandth of a radian
			if o.find(f.to.Point(l.at(0).Lerp(l.at(1), 0.5)), f.tolerance+f.scale()*l.at(0).Dist(l.at(1))/8000) < 0 {
				return false
			}
		}
	}
	return true
}
