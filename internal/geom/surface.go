package geom

import "math"

// Surface is a parametric surface, whose normal is du × dv. Surfaces are safe for concurrent use.
type Surface interface {
	// Eval returns the point at uv and the derivatives there.
	Eval(uv UV) (p, du, dv Vec)
	Spans() [2]Span
	// Project returns the parameters of the point nearest to p, in any period.
	Project(p Vec, hint Hint) UV
	// Knots lists the knots of one parameter strictly between lo and hi, in order.
	Knots(axis int, lo, hi float64) []Knot
	Poles() []Pole
}

// Hint speeds up a projection that has no closed form.
type Hint struct {
	Near  UV // where to start, if Known
	Known bool
	// Enough is the distance within which a point is accepted with no further search.
	Enough float64
}

// Pole is a line of the parameter plane that maps to a single point.
type Pole struct {
	Axis  int // the parameter that is fixed along the line
	At    float64
	Point Vec
}

// elementary is embedded by surfaces that are all one piece.
type elementary struct{}

// Knots implements Surface.
func (elementary) Knots(_ int, _, _ float64) []Knot { return nil }

// Plane is the xy plane of its frame.
type Plane struct {
	elementary
	Frame Transform
}

// Eval implements Surface.
func (s *Plane) Eval(uv UV) (p, du, dv Vec) {
	f := &s.Frame
	return f.Origin.AddScaled(f.X, uv.U).AddScaled(f.Y, uv.V), f.X, f.Y
}

// Spans implements Surface.
func (s *Plane) Spans() [2]Span { return [2]Span{unbounded, unbounded} }

// Project implements Surface.
func (s *Plane) Project(p Vec, _ Hint) UV {
	d := p.Sub(s.Frame.Origin)
	return UV{d.Dot(s.Frame.X), d.Dot(s.Frame.Y)}
}

// Poles implements Surface.
func (s *Plane) Poles() []Pole { return nil }

// around returns the outward and the forward direction at the angle u about a frame's z axis.
func around(f *Transform, u float64) (out, forward Vec) {
	sin, cos := math.Sincos(u)
	return f.X.Scale(cos).AddScaled(f.Y, sin), f.Y.Scale(cos).AddScaled(f.X, -sin)
}

// Cone has the radius Radius + Slope v at the height v. It is a cylinder if Slope is 0.
type Cone struct {
	elementary
	Frame         Transform
	Radius, Slope float64
}

// Eval implements Surface.
func (s *Cone) Eval(uv UV) (p, du, dv Vec) {
	out, forward := around(&s.Frame, uv.U)
	r := s.Radius + s.Slope*uv.V
	return s.Frame.Origin.AddScaled(out, r).AddScaled(s.Frame.Z, uv.V), forward.Scale(r), s.Frame.Z.AddScaled(out, s.Slope)
}

// Spans implements Surface.
func (s *Cone) Spans() [2]Span { return [2]Span{fullTurn, unbounded} }

// Project implements Surface.
func (s *Cone) Project(p Vec, _ Hint) UV {
	q := s.Frame.Local(p)
	u := math.Atan2(q.Y, q.X)
	if s.Slope == 0 {
		return UV{u, q.Z}
	}
	r := math.Sqrt(q.X*q.X + q.Y*q.Y)
	if s.Radius+s.Slope*q.Z < 0 { // beyond the apex
		u, r = u+math.Pi, -r
	}
	return UV{u, (q.Z + (r-s.Radius)*s.Slope) / (1 + s.Slope*s.Slope)}
}

// Poles implements Surface.
func (s *Cone) Poles() []Pole {
	if s.Slope == 0 {
		return nil
	}
	v := -s.Radius / s.Slope
	return []Pole{{1, v, s.Frame.Origin.AddScaled(s.Frame.Z, v)}}
}

// Torus is a circle of radius Minor swept round the z axis at the distance Major, which may be
// negative. It is a sphere if Major is 0. Where the circle crosses the axis the surface has two
// sheets, and a Torus is one of them.
type Torus struct {
	elementary
	Frame        Transform
	Major, Minor float64
	// Across chooses the sheet on which Major + Minor cos v is negative.
	Across bool
}

// Crosses reports whether the circle reaches the axis.
func (s *Torus) Crosses() bool {
	const touching = 1 + 1e-7 // a fillet that closes at the axis, but for rounding
	return math.Abs(s.Major) < touching*s.Minor
}

// Eval implements Surface.
func (s *Torus) Eval(uv UV) (p, du, dv Vec) {
	out, forward := around(&s.Frame, uv.U)
	sin, cos := math.Sincos(uv.V)
	r := s.Major + s.Minor*cos
	p = s.Frame.Origin.AddScaled(out, r).AddScaled(s.Frame.Z, s.Minor*sin)
	return p, forward.Scale(r), out.Scale(-s.Minor*sin).AddScaled(s.Frame.Z, s.Minor*cos)
}

// Spans implements Surface.
func (s *Torus) Spans() [2]Span {
	if !s.Crosses() {
		return [2]Span{fullTurn, fullTurn}
	}
	v := math.Acos(Clamp(-s.Major/s.Minor, -1, 1))
	if s.Across {
		return [2]Span{fullTurn, {Min: v, Max: 2*math.Pi - v}}
	}
	return [2]Span{fullTurn, {Min: -v, Max: v}}
}

// Project implements Surface.
func (s *Torus) Project(p Vec, _ Hint) UV {
	q := s.Frame.Local(p)
	u, r := math.Atan2(q.Y, q.X), math.Sqrt(q.X*q.X+q.Y*q.Y)
	if s.Across {
		return UV{u + math.Pi, fullTurn.Wrap(math.Atan2(q.Z, -r-s.Major))}
	}
	return UV{u, math.Atan2(q.Z, r-s.Major)}
}

// Poles implements Surface.
func (s *Torus) Poles() []Pole {
	if !s.Crosses() {
		return nil
	}
	span := s.Spans()[1]
	at := func(v float64) Pole { return Pole{1, v, s.Frame.Origin.AddScaled(s.Frame.Z, s.Minor*math.Sin(v))} }
	return []Pole{at(span.Min), at(span.Max)}
}

// Normal returns the unit normal at uv. Where there is none, as at a pole, it takes the one
// a little way toward inside.
func Normal(s Surface, uv, inside UV) Vec {
	for _, share := range [...]float64{0, 1e-5, 1e-3, 0.1} {
		_, du, dv := s.Eval(uv.Lerp(inside, share))
		if n, ok := NormalFrom(du, dv); ok {
			return n
		}
	}
	return Vec{}
}

// NormalFrom returns the unit normal for two derivatives, unless it would be mostly rounding noise.
func NormalFrom(du, dv Vec) (n Vec, ok bool) {
	n = du.Cross(dv)
	l2, uu, vv := n.Dot(n), du.Dot(du), dv.Dot(dv)
	return n.Scale(1 / math.Sqrt(l2)), l2 > 1e-12*uu*vv && l2 > 1e-22*(uu+vv)*(uu+vv)
}
