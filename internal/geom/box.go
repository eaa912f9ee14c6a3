package geom

import "math"

// Box is an axis-aligned box. Start from EmptyBox: the zero value holds the origin.
type Box struct{ Min, Max Vec }

// EmptyBox returns a box that holds nothing.
func EmptyBox() Box {
	inf := math.Inf(1)
	return Box{Vec{inf, inf, inf}, Vec{-inf, -inf, -inf}}
}

// BoxFrom converts a box of the public API.
func BoxFrom(b struct{ Min, Max [3]float64 }) Box { return Box{FromArray(b.Min), FromArray(b.Max)} }

// Empty reports whether the box holds nothing.
func (b Box) Empty() bool { return b.Min.X > b.Max.X }

// Add grows the box to hold p.
func (b *Box) Add(p Vec) {
	grow(&b.Min.X, &b.Max.X, p.X)
	grow(&b.Min.Y, &b.Max.Y, p.Y)
	grow(&b.Min.Z, &b.Max.Z, p.Z)
}

// grow compares by hand, which ignores NaN and is faster than min and max.
func grow(lo, hi *float64, x float64) {
	if x < *lo {
		*lo = x
	}
	if x > *hi {
		*hi = x
	}
}

// Join grows the box to hold another.
func (b *Box) Join(other Box) {
	if !other.Empty() {
		b.Add(other.Min)
		b.Add(other.Max)
	}
}

// Center returns the middle, or the origin for an empty box.
func (b Box) Center() Vec {
	if b.Empty() {
		return Vec{}
	}
	return b.Min.Lerp(b.Max, 0.5)
}

// Diagonal returns the distance between opposite corners, or 0 for an empty box.
func (b Box) Diagonal() float64 {
	if b.Empty() {
		return 0
	}
	return b.Min.Dist(b.Max)
}

// Corner returns one of the eight corners; bits 0, 1 and 2 of i choose the high x, y and z.
func (b Box) Corner(i int) Vec {
	p := b.Min
	if i&1 != 0 {
		p.X = b.Max.X
	}
	if i&2 != 0 {
		p.Y = b.Max.Y
	}
	if i&4 != 0 {
		p.Z = b.Max.Z
	}
	return p
}

// Transformed returns the box around b's image under t.
func (b Box) Transformed(t Transform) Box {
	out := EmptyBox()
	for i := 0; i < 8 && !b.Empty(); i++ {
		out.Add(t.Point(b.Corner(i)))
	}
	return out
}
