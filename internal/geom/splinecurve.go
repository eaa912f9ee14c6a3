package geom

// SplineCurve is a B-spline curve, rational or not.
type SplineCurve struct {
	basis  Basis
	points []weighted
}

// NewSplineCurve makes a curve with as many points as the basis was made for. Weights may be nil.
// A curve whose ends meet is periodic, whatever its file says.
func NewSplineCurve(basis Basis, points []Vec, weights []float64) (*SplineCurve, error) {
	net, err := weigh(points, weights)
	if err != nil {
		return nil, err
	}
	c := &SplineCurve{basis, net}
	c.basis.span.Periodic = endsMeet(c)
	return c, nil
}

// NewPolyline returns the curve that reaches points[i] at the parameter i.
func NewPolyline(points []Vec) (*SplineCurve, error) {
	knots := make([]float64, len(points)+2)
	for i := range knots {
		knots[i] = float64(min(max(i-1, 0), len(points)-1))
	}
	basis, err := NewBasis(1, len(points), knots)
	if err != nil {
		return nil, err
	}
	return NewSplineCurve(basis, points, nil)
}

// Degree returns the degree; a curve of degree 1 is straight between its knots.
func (c *SplineCurve) Degree() int { return c.basis.degree }

// Eval implements Curve.
func (c *SplineCurve) Eval(t float64) (p, d Vec) {
	var w weights
	var sum, slope weighted
	first := c.basis.eval(t, &w)
	for i, point := range c.points[first : first+c.basis.degree+1] {
		sum, slope = sum.addScaled(point, w.value[i]), slope.addScaled(point, w.slope[i])
	}
	p = sum.Scale(1 / sum.w)
	return p, slope.derivative(p, 1/sum.w)
}

// Span implements Curve.
func (c *SplineCurve) Span() Span { return c.basis.span }

// Project implements Curve.
func (c *SplineCurve) Project(p Vec) float64 {
	// Most edges run from one end of their spline to the other.
	span := c.basis.span
	start, _ := c.Eval(span.Min)
	end, _ := c.Eval(span.Max)
	same := 1e-14 * start.Dist2(end)
	switch {
	case p.Dist2(start) <= same:
		return span.Min
	case p.Dist2(end) <= same:
		return span.Max
	}
	return searchCurve(c, p)
}

// Knots implements Curve.
func (c *SplineCurve) Knots(lo, hi float64) []Knot {
	return knotsBetween(c.basis.distinct, c.basis.span, lo, hi)
}
