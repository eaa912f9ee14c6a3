package geom

import "math"

// Extrusion is Curve(u) + v Dir.
type Extrusion struct {
	Curve Curve
	Dir   Vec
}

// Eval implements Surface.
func (s *Extrusion) Eval(uv UV) (p, du, dv Vec) {
	p, du = s.Curve.Eval(uv.U)
	return p.AddScaled(s.Dir, uv.V), du, s.Dir
}

// Spans implements Surface.
func (s *Extrusion) Spans() [2]Span { return [2]Span{s.Curve.Span(), unbounded} }

// Knots implements Surface.
func (s *Extrusion) Knots(axis int, lo, hi float64) []Knot {
	if axis == 0 {
		return s.Curve.Knots(lo, hi)
	}
	return nil
}

// Poles implements Surface.
func (s *Extrusion) Poles() []Pole { return nil }

// Project implements Surface, by looking along the sweep, where the surface is a curve.
func (s *Extrusion) Project(p Vec, hint Hint) UV {
	along := s.Dir.Unit()
	u := followCurve(endOn{s.Curve, along}, p.Reject(along), hint.Near.U, hint)
	q, _ := s.Curve.Eval(u)
	return UV{u, p.Sub(q).Dot(s.Dir) / s.Dir.Dot(s.Dir)}
}

// endOn is a curve flattened along a unit vector.
type endOn struct {
	Curve
	along Vec
}

func (c endOn) Eval(t float64) (p, d Vec) {
	p, d = c.Curve.Eval(t)
	return p.Reject(c.along), d.Reject(c.along)
}

// followCurve descends from start if the hint is known, and searches if that is not enough.
func followCurve(c Curve, target Vec, start float64, hint Hint) float64 {
	if !hint.Known {
		return searchCurve(c, target)
	}
	t, dist2 := descendCurve(c, target, c.Span().limit(start))
	if dist2 > hint.Enough*hint.Enough {
		found := searchCurve(c, target)
		if p, _ := c.Eval(found); p.Dist2(target) < clearlyNearer*dist2 {
			return found
		}
	}
	return t
}

// clearlyNearer is the share of the squared distance that a search must beat to overrule a hint.
// Otherwise a sloppy edge would hop between sheets that are about equally far.
const clearlyNearer = 0.25

// Revolution is Curve(v) turned by the angle u about the z axis of a frame.
type Revolution struct {
	curve Curve
	frame Transform
	poles []Pole
}

// NewRevolution turns a curve about the line through origin along axis.
func NewRevolution(curve Curve, origin, axis Vec) *Revolution {
	s := &Revolution{curve: curve, frame: Frame(origin, axis, Vec{})}
	span := curve.Span()
	candidates := []float64{span.Min, span.Max}
	if !span.Bounded() || span.Periodic {
		// The ends tell nothing, so look for where the curve comes nearest to the axis.
		onAxis := origin.Reject(s.frame.Z)
		candidates = []float64{searchCurve(endOn{curve, s.frame.Z}, onAxis)}
		if circle, ok := curve.(*Ellipse); ok {
			// A second crossing mirrors the first in the diameter at right angles to the axis.
			level := math.Atan2(-circle.A*circle.Frame.X.Dot(s.frame.Z), circle.B*circle.Frame.Y.Dot(s.frame.Z))
			candidates = append(candidates, span.Wrap(2*level-candidates[0]))
		}
	}
	for _, v := range candidates {
		p, d := meridian{curve, &s.frame}.Eval(v)
		size := d.Len()
		if span.Bounded() {
			far, _ := meridian{curve, &s.frame}.Eval(span.Wrap(v + 0.4*(span.Min+span.Max-2*v+0.1*span.Length())))
			size = far.Dist(p)
		}
		if p.X <= closedShare*size {
			s.poles = append(s.poles, Pole{1, v, origin.AddScaled(s.frame.Z, p.Y)})
		}
	}
	return s
}

// Eval implements Surface.
func (s *Revolution) Eval(uv UV) (p, du, dv Vec) {
	p, d := s.curve.Eval(uv.V)
	sin, cos := math.Sincos(uv.U)
	axis := s.frame.Z
	turn := func(a Vec) Vec {
		return a.Scale(cos).AddScaled(axis.Cross(a), sin).AddScaled(axis, a.Dot(axis)*(1-cos))
	}
	arm := turn(p.Sub(s.frame.Origin))
	return s.frame.Origin.Add(arm), axis.Cross(arm), turn(d)
}

// Spans implements Surface.
func (s *Revolution) Spans() [2]Span { return [2]Span{fullTurn, s.curve.Span()} }

// Knots implements Surface.
func (s *Revolution) Knots(axis int, lo, hi float64) []Knot {
	if axis == 1 {
		return s.curve.Knots(lo, hi)
	}
	return nil
}

// Poles implements Surface.
func (s *Revolution) Poles() []Pole { return s.poles }

// Project implements Surface, in the half plane of distance from the axis and height.
func (s *Revolution) Project(p Vec, hint Hint) UV {
	q := s.frame.Local(p)
	v := followCurve(meridian{s.curve, &s.frame}, Vec{X: math.Hypot(q.X, q.Y), Y: q.Z}, hint.Near.V, hint)
	start, _ := s.curve.Eval(v)
	start = s.frame.Local(start)
	return UV{math.Atan2(q.Y, q.X) - math.Atan2(start.Y, start.X), v}
}

// meridian is a curve as distance from a frame's z axis, in X, and height, in Y.
type meridian struct {
	Curve
	frame *Transform
}

func (c meridian) Eval(t float64) (p, d Vec) {
	p, d = c.Curve.Eval(t)
	axis := c.frame.Z
	p = p.Sub(c.frame.Origin)
	out := p.Reject(axis)
	return Vec{X: out.Len(), Y: p.Dot(axis)}, Vec{X: d.Dot(out.Unit()), Y: d.Dot(axis)}
}
