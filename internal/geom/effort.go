package geom

// CurveEffort estimates the work of one evaluation, where that of a circle is 1.
func CurveEffort(c Curve) int {
	switch c := c.(type) {
	case *SplineCurve:
		return c.basis.effort()
	case *MappedCurve:
		return 3 * (c.MapEffort + CurveEffort(c.Curve))
	case *Chain:
		return c.effort
	}
	return 1
}

// SurfaceEffort estimates the work of one evaluation, where that of a cylinder is 1.
func SurfaceEffort(s Surface) int {
	switch s := s.(type) {
	case *SplineSurface:
		return s.basis[0].effort() + s.basis[1].effort() + (s.basis[0].degree+1)*(s.basis[1].degree+1)/16
	case *Offset:
		return 5 * SurfaceEffort(s.Surface)
	case *Extrusion:
		return CurveEffort(s.Curve)
	case *Revolution:
		return 1 + CurveEffort(s.curve)
	}
	return 1
}

func (b *Basis) effort() int { return 1 + b.degree*b.degree/32 }

// SearchEffort estimates the work of one projection with no hint.
func SearchEffort(s Surface) int {
	pieces := func(axis int) int {
		span := s.Spans()[axis]
		return 1 + len(s.Knots(axis, span.Min, span.Max))
	}
	switch s := s.(type) {
	case *Plane, *Cone, *Torus:
		return 1
	case *SplineSurface:
		return len(s.net)/4 + 32*SurfaceEffort(s)
	}
	return (pieces(0)*pieces(1) + 32) * SurfaceEffort(s)
}
