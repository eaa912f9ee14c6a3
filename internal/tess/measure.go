package tess

import (
	"errors"
	"math"

	"github.com/stepshade/stepshade/internal/geom"
)

var errNotFinite = errors.New("its surface gives numbers that are not finite")

// Measure has the sums over a face that add up to the properties of a solid.
type Measure struct {
	Area   float64  // of the triangles
	Volume float64  // between the origin and the curved surface
	Moment geom.Vec // of that volume about the origin

	// rim is a checksum of the directed edges of all triangles, in which an edge and its opposite cancel.
	rim uint64
}

// Join adds another face.
func (m *Measure) Join(other Measure) {
	m.Area, m.Volume, m.Moment, m.rim = m.Area+other.Area, m.Volume+other.Volume, m.Moment.Add(other.Moment), m.rim+other.rim
}

// Watertight reports whether each edge of a triangle is met by another that runs the other way
// between the same two positions. The chance of a false yes is about 2^-60.
func (m *Measure) Watertight() bool { return m.rim == 0 }

// add takes in a triangle and the lens between it and the surface. The normals give the bulge at
// the middle of each side, and a quadratic through those has their mean as its mean height.
func (m *Measure) add(a, b, c *corner) {
	area := b.pos.Sub(a.pos).Cross(c.pos.Sub(a.pos)).Len() / 2
	bulge := func(p, q *corner) float64 { return q.normal.Sub(p.normal).Dot(q.pos.Sub(p.pos)) / 8 }
	lens := area * (bulge(a, b) + bulge(b, c) + bulge(c, a)) / 3
	cone := a.pos.Dot(b.pos.Cross(c.pos)) / 6
	m.Area += area
	m.Volume += cone + lens
	m.Moment = m.Moment.AddScaled(a.pos.Add(b.pos).Add(c.pos), cone/4+lens/3)
}

func (m *Measure) addRim(a, b, c [3]float32) {
	a1, a2 := hashes(a)
	b1, b2 := hashes(b)
	c1, c2 := hashes(c)
	m.rim += a1*(b2-c2) + b1*(c2-a2) + c1*(a2-b2)
}

func hashes(p [3]float32) (first, second uint64) {
	bits := func(x float32) uint64 { return uint64(math.Float32bits(x + 0)) } // adding 0 turns -0 into 0
	first = mix(mix(bits(p[0])<<32|bits(p[1])) + bits(p[2]))
	return first, mix(first)
}

// mix scatters the bits of x with two rounds of multiply and shift.
func mix(x uint64) uint64 {
	const odd = 0x9e3779b97f4a7c15 // 2^64 over the golden ratio
	x = (x ^ x>>31 + odd) * odd
	x = (x ^ x>>29) * odd
	return x ^ x>>32
}
