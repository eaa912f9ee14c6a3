package geom

// Transform is an affine map, given by the images of the three axes and of the origin.
// With unit axes at right angles it is also a local frame.
type Transform struct{ X, Y, Z, Origin Vec }

// Identity returns the map that changes nothing.
func Identity() Transform { return Transform{X: Vec{X: 1}, Y: Vec{Y: 1}, Z: Vec{Z: 1}} }

// Frame builds a right-handed frame with the given z axis, whose x axis is as near to x as can be.
// Axes that are zero or parallel get defaults.
func Frame(origin, z, x Vec) Transform {
	if z = z.Unit(); z == (Vec{}) {
		z = Vec{Z: 1}
	}
	const parallel = 1e-9 // below this, what is left of x is rounding noise
	if x = x.Unit().Reject(z); x.Len() < parallel {
		x = Vec{X: 1}.Reject(z)
	}
	if x.Len() < parallel {
		x = z.Perpendicular()
	}
	x = x.Unit()
	return Transform{x, z.Cross(x), z, origin}
}

// FromMatrix converts from a column-major matrix whose last row is 0 0 0 1.
func FromMatrix(m [16]float64) Transform {
	return Transform{Vec{m[0], m[1], m[2]}, Vec{m[4], m[5], m[6]}, Vec{m[8], m[9], m[10]}, Vec{m[12], m[13], m[14]}}
}

// Matrix converts to a column-major matrix.
func (t Transform) Matrix() [16]float64 {
	return [16]float64{
		t.X.X, t.X.Y, t.X.Z, 0,
		t.Y.X, t.Y.Y, t.Y.Z, 0,
		t.Z.X, t.Z.Y, t.Z.Z, 0,
		t.Origin.X, t.Origin.Y, t.Origin.Z, 1,
	}
}

// Dir maps a direction.
func (t *Transform) Dir(d Vec) Vec {
	return Vec{
		t.X.X*d.X + t.Y.X*d.Y + t.Z.X*d.Z,
		t.X.Y*d.X + t.Y.Y*d.Y + t.Z.Y*d.Z,
		t.X.Z*d.X + t.Y.Z*d.Y + t.Z.Z*d.Z,
	}
}

// Point maps a point.
func (t *Transform) Point(p Vec) Vec { return t.Dir(p).Add(t.Origin) }

// Local returns the coordinates of p in t, which must be a frame.
func (t *Transform) Local(p Vec) Vec {
	d := p.Sub(t.Origin)
	return Vec{d.Dot(t.X), d.Dot(t.Y), d.Dot(t.Z)}
}

// Mul returns the map that applies u and then t, as in worldFromPart.Mul(partFromShape).
func (t Transform) Mul(u Transform) Transform {
	return Transform{t.Dir(u.X), t.Dir(u.Y), t.Dir(u.Z), t.Point(u.Origin)}
}

// Det returns the factor by which volumes change. It is negative for a mirror.
func (t Transform) Det() float64 { return t.X.Dot(t.Y.Cross(t.Z)) }

// Inverse returns the opposite map. It is not finite if t flattens space.
func (t Transform) Inverse() Transform {
	s := 1 / t.Det()
	a, b, c := t.Y.Cross(t.Z).Scale(s), t.Z.Cross(t.X).Scale(s), t.X.Cross(t.Y).Scale(s)
	inverse := Transform{X: Vec{a.X, b.X, c.X}, Y: Vec{a.Y, b.Y, c.Y}, Z: Vec{a.Z, b.Z, c.Z}}
	inverse.Origin = inverse.Dir(t.Origin).Scale(-1)
	return inverse
}

// Finite reports whether no entry is infinite or NaN.
func (t Transform) Finite() bool {
	return t.X.Finite() && t.Y.Finite() && t.Z.Finite() && t.Origin.Finite()
}
