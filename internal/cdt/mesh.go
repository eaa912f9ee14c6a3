// Package cdt makes constrained Delaunay triangulations in the plane.
//
// Points are inserted one at a time and edges flipped until Delaunay (Lawson, 1977); segments are
// forced in by flipping the edges that cross them (Sloan, 1993). Coordinates are integers, so the
// predicates are exact. Segments may touch, overlap or cross: a crossing gets a vertex of its own.
// Inside is what an odd number of segments separates from far away.
//
// Use a Mesh in this order: Reset, InsertAll, Constrain, Classify, InsertInside, Triangles.
package cdt

import (
	"iter"
	"slices"
)

// MaxCoordinate is the largest magnitude of a coordinate.
const MaxCoordinate = 1 << 27

// Point is a place on the integer grid.
type Point struct{ X, Y int32 }

// Vertex numbers a distinct point, in the order of insertion from FirstVertex.
type Vertex int32

// FirstVertex follows the four corners of the frame that holds everything.
const FirstVertex Vertex = 4

// half is a directed edge: triangle t has the halves 3t, 3t+1 and 3t+2, anticlockwise.
type half int32

const noHalf half = -1

func (h half) next() half {
	if uint32(h)%3 == 2 {
		return h - 2
	}
	return h + 1
}

func (h half) prev() half {
	if uint32(h)%3 == 0 {
		return h + 2
	}
	return h - 1
}

// mark is 0 on a free edge. On a segment it has the tag plus one, and in the lowest bit
// whether an odd number of segments lie there.
type mark int32

func (k mark) tag() int32 { return int32(k>>1) - 1 }

type halfEdge struct {
	from Vertex
	side
}

// side is what a half edge takes along when its triangle is rebuilt.
type side struct {
	twin half
	mark mark
}

// Mesh is a triangulation. It keeps its buffers from one use to the next.
type Mesh struct {
	points    []Point
	leaving   []half // one half edge from each vertex
	halves    []halfEdge
	inside    []bool // by triangle
	crossings []Crossing

	stack   []half
	blocked [][2]Vertex
	work    int
}

// Reset empties the mesh.
func (m *Mesh) Reset() {
	const far = 3 * MaxCoordinate
	m.points = append(m.points[:0], Point{-far, -far}, Point{far, -far}, Point{far, far}, Point{-far, far})
	m.leaving = append(m.leaving[:0], 0, 0, 0, 0)
	m.halves, m.inside, m.crossings, m.work = m.halves[:0], m.inside[:0], m.crossings[:0], 0
	lower, upper, border := m.newTriangle(false), m.newTriangle(false), side{twin: noHalf}
	m.set(lower, 0, 1, 2, border, border, side{twin: upper})
	m.set(upper, 0, 2, 3, side{twin: lower + 2}, border, border)
}

// Reserve makes room for more vertices, which is cheaper than growing step by step.
func (m *Mesh) Reserve(vertices int) {
	m.points, m.leaving = slices.Grow(m.points, vertices), slices.Grow(m.leaving, vertices)
	m.halves, m.inside = slices.Grow(m.halves, 6*vertices), slices.Grow(m.inside, 2*vertices)
}

// Len returns one more than the highest vertex.
func (m *Mesh) Len() int { return len(m.points) }

// Work counts the steps of walking and flipping so far.
func (m *Mesh) Work() int { return m.work }

// At returns the place of a vertex.
func (m *Mesh) At(v Vertex) Point { return m.points[v] }

// Triangles yields the triangles that are inside, anticlockwise.
func (m *Mesh) Triangles() iter.Seq[[3]Vertex] {
	return func(yield func([3]Vertex) bool) {
		for t, inside := range m.inside {
			if h := m.halves[3*t : 3*t+3]; inside && !yield([3]Vertex{h[0].from, h[1].from, h[2].from}) {
				return
			}
		}
	}
}

// Diagonal is an edge from A to B between two inside triangles, whose other corners are Left and Right.
type Diagonal struct{ A, B, Left, Right Vertex }

// Diagonals yields, once each, the inside edges that are not segments.
func (m *Mesh) Diagonals() iter.Seq[Diagonal] {
	return func(yield func(Diagonal) bool) {
		for i, e := range m.halves {
			h := half(i)
			if e.twin > h && e.mark == 0 && m.inside[h/3] &&
				!yield(Diagonal{e.from, m.from(e.twin), m.from(h.prev()), m.from(e.twin.prev())}) {
				return
			}
		}
	}
}

func (m *Mesh) from(h half) Vertex { return m.halves[h].from }

func (m *Mesh) start(h half) Point { return m.points[m.halves[h].from] }

func (m *Mesh) newTriangle(inside bool) half {
	m.halves, m.inside = append(m.halves, halfEdge{}, halfEdge{}, halfEdge{}), append(m.inside, inside)
	return half(len(m.halves) - 3)
}

// set fills the triangle whose first half is h, and points its neighbours back at it.
func (m *Mesh) set(h half, a, b, c Vertex, ab, bc, ca side) {
	m.setHalf(h, a, ab)
	m.setHalf(h+1, b, bc)
	m.setHalf(h+2, c, ca)
}

func (m *Mesh) setHalf(h half, from Vertex, s side) {
	m.halves[h], m.leaving[from] = halfEdge{from, s}, h
	if s.twin != noHalf {
		m.halves[s.twin].twin = h
	}
}

// quad is the two triangles a b c and b a d on either side of an edge, with its four outer sides.
type quad struct {
	a, b, c, d     Vertex
	bc, ca, ad, db side
	left, right    half // the first halves of the two triangles
}

func (m *Mesh) quadAt(h half) quad {
	twin := m.halves[h].twin
	bc, ca, ad, db := m.halves[h.next()], m.halves[h.prev()], m.halves[twin.next()], m.halves[twin.prev()]
	return quad{ad.from, bc.from, ca.from, db.from, bc.side, ca.side, ad.side, db.side, h - h%3, twin - twin%3}
}

// flip replaces the edge a b by c d. It returns the halves a d and d b, which face c.
func (m *Mesh) flip(h half) (ad, db half) {
	q := m.quadAt(h)
	m.set(q.left, q.a, q.d, q.c, q.ad, side{twin: q.right + 2}, q.ca)
	m.set(q.right, q.d, q.b, q.c, q.db, q.bc, side{twin: q.left + 1})
	m.work++
	return q.left, q.right
}

// illegal reports whether a free edge breaks the Delaunay rule.
func (m *Mesh) illegal(h half) bool {
	e := m.halves[h]
	return e.mark == 0 && e.twin != noHalf &&
		inCircle(m.points[e.from], m.start(e.twin), m.start(h.prev()), m.start(e.twin.prev()))
}

// Joined reports whether an edge runs between two vertices.
func (m *Mesh) Joined(a, b Vertex) bool { return m.find(a, b) != noHalf }
