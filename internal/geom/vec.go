// Package geom has vectors, transforms, curves and surfaces. It knows nothing of STEP.
package geom

import "math"

// Vec is a point or a direction in space.
type Vec struct{ X, Y, Z float64 }

// FromArray converts from the form that the public packages use.
func FromArray(a [3]float64) Vec { return Vec{a[0], a[1], a[2]} }

// From32 widens a mesh coordinate.
func From32(a [3]float32) Vec { return Vec{float64(a[0]), float64(a[1]), float64(a[2])} }

// Array converts to the form that the public packages use.
func (a Vec) Array() [3]float64 { return [3]float64{a.X, a.Y, a.Z} }

// Array32 narrows to a mesh coordinate.
func (a Vec) Array32() [3]float32 { return [3]float32{float32(a.X), float32(a.Y), float32(a.Z)} }

// Add returns a + b.
func (a Vec) Add(b Vec) Vec { return Vec{a.X + b.X, a.Y + b.Y, a.Z + b.Z} }

// Sub returns a - b.
func (a Vec) Sub(b Vec) Vec { return Vec{a.X - b.X, a.Y - b.Y, a.Z - b.Z} }

// Scale returns s a.
func (a Vec) Scale(s float64) Vec { return Vec{a.X * s, a.Y * s, a.Z * s} }

// AddScaled returns a + s b.
func (a Vec) AddScaled(b Vec, s float64) Vec { return Vec{a.X + b.X*s, a.Y + b.Y*s, a.Z + b.Z*s} }

// Dot returns the scalar product.
func (a Vec) Dot(b Vec) float64 { return a.X*b.X + a.Y*b.Y + a.Z*b.Z }

// Cross returns the vector product.
func (a Vec) Cross(b Vec) Vec {
	return Vec{a.Y*b.Z - a.Z*b.Y, a.Z*b.X - a.X*b.Z, a.X*b.Y - a.Y*b.X}
}

// Len returns the length.
func (a Vec) Len() float64 { return math.Sqrt(a.Dot(a)) }

// Dist returns the distance between two points.
func (a Vec) Dist(b Vec) float64 { return math.Sqrt(a.Dist2(b)) }

// Dist2 returns the squared distance between two points.
func (a Vec) Dist2(b Vec) float64 {
	x, y, z := a.X-b.X, a.Y-b.Y, a.Z-b.Z
	return x*x + y*y + z*z
}

// Unit returns a with length 1, or the zero vector if a has no direction.
func (a Vec) Unit() Vec {
	if l := a.Len(); l > 0 && l <= math.MaxFloat64 {
		return a.Scale(1 / l)
	}
	return Vec{}
}

// Lerp returns the point at share t of the way from a to b.
func (a Vec) Lerp(b Vec, t float64) Vec { return a.AddScaled(b.Sub(a), t) }

// Reject returns the part of a that is perpendicular to the unit vector n.
func (a Vec) Reject(n Vec) Vec { return a.AddScaled(n, -a.Dot(n)) }

// Perpendicular returns some unit vector at a right angle to the unit vector a.
func (a Vec) Perpendicular() Vec {
	if math.Abs(a.X) < 0.9 {
		return Vec{X: 1}.Reject(a).Unit()
	}
	return Vec{Y: 1}.Reject(a).Unit()
}

// Finite reports whether no coordinate is infinite or NaN.
func (a Vec) Finite() bool { return math.Abs(a.X)+math.Abs(a.Y)+math.Abs(a.Z) <= math.MaxFloat64 }

// SegmentDist2 returns the squared distance from a to the segment pq.
func (a Vec) SegmentDist2(p, q Vec) float64 {
	along, t := q.Sub(p), 0.0
	if l2 := along.Dot(along); l2 > 0 {
		t = Clamp(a.Sub(p).Dot(along)/l2, 0, 1)
	}
	return a.Dist2(p.AddScaled(along, t))
}

// Clamp limits x to the range from lo to hi. NaN becomes lo.
func Clamp(x, lo, hi float64) float64 {
	if x > hi {
		return hi
	}
	if x >= lo {
		return x
	}
	return lo
}

// UV is a point or a direction in a surface's parameter plane.
type UV struct{ U, V float64 }

// Add returns a + b.
func (a UV) Add(b UV) UV { return UV{a.U + b.U, a.V + b.V} }

// Sub returns a - b.
func (a UV) Sub(b UV) UV { return UV{a.U - b.U, a.V - b.V} }

// Scale returns s a.
func (a UV) Scale(s float64) UV { return UV{a.U * s, a.V * s} }

// Dot returns the scalar product.
func (a UV) Dot(b UV) float64 { return a.U*b.U + a.V*b.V }

// Cross is positive when b lies to the left of a.
func (a UV) Cross(b UV) float64 { return a.U*b.V - a.V*b.U }

// Lerp returns the point at share t of the way from a to b.
func (a UV) Lerp(b UV, t float64) UV { return UV{a.U + (b.U-a.U)*t, a.V + (b.V-a.V)*t} }

// At returns U for axis 0 and V for axis 1.
func (a UV) At(axis int) float64 {
	if axis == 0 {
		return a.U
	}
	return a.V
}

// With returns a with the coordinate of one axis replaced.
func (a UV) With(axis int, x float64) UV {
	if axis == 0 {
		return UV{x, a.V}
	}
	return UV{a.U, x}
}
