package cdt

import (
	"math"
	"math/bits"
)

// orient is positive if c lies to the left of the line from a to b. Coordinates have 30 bits, so it is exact.
func orient(a, b, c Point) int64 {
	return int64(b.X-a.X)*int64(c.Y-a.Y) - int64(b.Y-a.Y)*int64(c.X-a.X)
}

// inCircle reports whether d lies strictly inside the circle through the anticlockwise a, b and c.
// The determinant is a sum of three products of exact 62-bit factors. Floating point settles
// all but near ties, and those take 128-bit integers.
func inCircle(a, b, c, d Point) bool {
	ax, ay := int64(a.X-d.X), int64(a.Y-d.Y)
	bx, by := int64(b.X-d.X), int64(b.Y-d.Y)
	cx, cy := int64(c.X-d.X), int64(c.Y-d.Y)
	liftA, liftB, liftC := ax*ax+ay*ay, bx*bx+by*by, cx*cx+cy*cy
	areaA, areaB, areaC := bx*cy-by*cx, cx*ay-cy*ax, ax*by-ay*bx

	p, q, r := float64(liftA)*float64(areaA), float64(liftB)*float64(areaB), float64(liftC)*float64(areaC)
	const roundoff = 1e-15 // five roundings of 2^-53 each, with room to spare
	if det := p + q + r; math.Abs(det) > roundoff*(math.Abs(p)+math.Abs(q)+math.Abs(r)) {
		return det > 0
	}
	det := int128{}.addProduct(liftA, areaA).addProduct(liftB, areaB).addProduct(liftC, areaC)
	return int64(det.hi) >= 0 && det != int128{}
}

type int128 struct{ hi, lo uint64 }

// addProduct returns s + a b, for a that is not negative.
func (s int128) addProduct(a, b int64) int128 {
	hi, lo := bits.Mul64(uint64(a), uint64(b))
	if b < 0 {
		hi -= uint64(a)
	}
	lo, carry := bits.Add64(s.lo, lo, 0)
	return int128{s.hi + hi + carry, lo}
}
