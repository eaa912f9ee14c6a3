package geom

import "math"

// Offset is a surface moved along its normals. It keeps the surface's parameters.
type Offset struct {
	Surface
	Distance float64
}

// Eval implements Surface, with the derivatives by central difference.
func (s *Offset) Eval(uv UV) (p, du, dv Vec) {
	var d [2]Vec
	for axis, span := range s.Spans() {
		t := uv.At(axis)
		h := differenceStep(span, t)
		lo, hi := span.limit(t-h), span.limit(t+h)
		d[axis] = s.at(uv.With(axis, hi)).Sub(s.at(uv.With(axis, lo))).Scale(1 / (hi - lo))
	}
	return s.at(uv), d[0], d[1]
}

func (s *Offset) at(uv UV) Vec {
	p, du, dv := s.Surface.Eval(uv)
	n, ok := NormalFrom(du, dv)
	if !ok {
		n = Normal(s.Surface, uv, s.inside(uv))
	}
	return p.AddScaled(n, s.Distance)
}

// inside returns a point across the surface from uv, along the same meridian.
func (s *Offset) inside(uv UV) UV {
	for axis, span := range s.Spans() {
		switch {
		case !span.Bounded():
			uv = uv.With(axis, uv.At(axis)+1)
		case !span.Periodic:
			uv = uv.With(axis, (span.Min+span.Max)/2)
		}
	}
	return uv
}

// Project implements Surface. A point of the offset lies on the normal from its foot on the base.
func (s *Offset) Project(p Vec, hint Hint) UV {
	settled := 1e-3 * hint.Enough
	if hint.Known {
		if uv, dist2 := descendSurface(s, p, hint.Near, settled); dist2 <= hint.Enough*hint.Enough {
			return uv
		}
	}
	hint.Enough += math.Abs(s.Distance)
	uv, _ := descendSurface(s, p, s.Surface.Project(p, hint), settled)
	return uv
}

// Poles implements Surface. An apex opens into a circle, so only smooth poles remain.
func (s *Offset) Poles() []Pole {
	var poles []Pole
	for _, pole := range s.Surface.Poles() {
		free := s.Spans()[1-pole.Axis]
		at := func(share float64) Vec {
			t := free.Min + share*free.Length()
			return s.at(UV{t, t}.With(pole.Axis, pole.At))
		}
		if a, b := at(0.25), at(0.75); a.Dist(b) < 1e-3*math.Abs(s.Distance) {
			pole.Point = a.Lerp(b, 0.5)
			poles = append(poles, pole)
		}
	}
	return poles
}
