package geom

import "math"

// Curve is a parametric curve. Curves are safe for concurrent use.
type Curve interface {
	// Eval returns the point at t and the derivative there.
	Eval(t float64) (p, d Vec)
	Span() Span
	// Project returns the parameter of the point nearest to p.
	Project(p Vec) float64
	// Knots lists the knots strictly between lo and hi, in order.
	Knots(lo, hi float64) []Knot
}

// smooth is embedded by curves that are all one piece.
type smooth struct{}

// Knots implements Curve.
func (smooth) Knots(_, _ float64) []Knot { return nil }

// Line is Origin + t Dir.
type Line struct {
	smooth
	Origin, Dir Vec
}

// Eval implements Curve.
func (c *Line) Eval(t float64) (p, d Vec) { return c.Origin.AddScaled(c.Dir, t), c.Dir }

// Span implements Curve.
func (c *Line) Span() Span { return unbounded }

// Project implements Curve.
func (c *Line) Project(p Vec) float64 {
	if l2 := c.Dir.Dot(c.Dir); l2 > 0 {
		return p.Sub(c.Origin).Dot(c.Dir) / l2
	}
	return 0
}

// Ellipse has the semi-axes A and B along its frame's x and y. It is a circle if they are equal.
type Ellipse struct {
	smooth
	Frame Transform
	A, B  float64
}

// Eval implements Curve.
func (c *Ellipse) Eval(t float64) (p, d Vec) {
	sin, cos := math.Sincos(t)
	f := &c.Frame
	return f.Origin.AddScaled(f.X, c.A*cos).AddScaled(f.Y, c.B*sin), f.X.Scale(-c.A*sin).AddScaled(f.Y, c.B*cos)
}

// Span implements Curve.
func (c *Ellipse) Span() Span { return fullTurn }

// Project implements Curve.
func (c *Ellipse) Project(p Vec) float64 {
	q := c.Frame.Local(p)
	t := math.Atan2(q.Y/c.B, q.X/c.A)
	if c.A != c.B {
		t, _ = descendCurve(c, p, t)
	}
	return fullTurn.Wrap(t)
}

// Hyperbola is (A cosh t, B sinh t) in its frame.
type Hyperbola struct {
	smooth
	Frame Transform
	A, B  float64
}

// Eval implements Curve.
func (c *Hyperbola) Eval(t float64) (p, d Vec) {
	sinh, cosh := math.Sinh(t), math.Cosh(t)
	return c.Frame.Point(Vec{X: c.A * cosh, Y: c.B * sinh}), c.Frame.Dir(Vec{X: c.A * sinh, Y: c.B * cosh})
}

// Span implements Curve.
func (c *Hyperbola) Span() Span { return unbounded }

// Project implements Curve.
func (c *Hyperbola) Project(p Vec) float64 {
	t, _ := descendCurve(c, p, math.Asinh(c.Frame.Local(p).Y/c.B))
	return t
}

// Parabola is (Focal t², 2 Focal t) in its frame.
type Parabola struct {
	smooth
	Frame Transform
	Focal float64
}

// Eval implements Curve.
func (c *Parabola) Eval(t float64) (p, d Vec) {
	f := c.Focal
	return c.Frame.Point(Vec{X: f * t * t, Y: 2 * f * t}), c.Frame.Dir(Vec{X: 2 * f * t, Y: 2 * f})
}

// Span implements Curve.
func (c *Parabola) Span() Span { return unbounded }

// Project implements Curve.
func (c *Parabola) Project(p Vec) float64 {
	t, _ := descendCurve(c, p, c.Frame.Local(p).Y/(2*c.Focal))
	return t
}
