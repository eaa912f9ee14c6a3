package cdt

import "math/bits"

// InsertAll inserts points and appends their vertices to dst; equal points get one vertex.
// Neighbours in the list should be near each other, as along an outline. Going from coarse to fine
// then keeps both the walks and the runs of flips short.
func (m *Mesh) InsertAll(dst []Vertex, points []Point) []Vertex {
	if len(points) == 0 {
		return dst
	}
	first := len(dst)
	dst = append(dst, make([]Vertex, len(points))...)
	vertices := dst[first:]
	vertices[0] = m.insert(points[0], 0)
	for stride := 1 << bits.Len(uint(len(points))); stride > 0; stride /= 2 {
		for i := stride; i < len(points); i += 2 * stride {
			vertices[i] = m.insert(points[i], vertices[i-stride])
		}
	}
	return dst
}

// InsertInside inserts p if it is inside, on no segment and not there already.
// The search starts from the vertex near.
func (m *Mesh) InsertInside(p Point, near Vertex) (v Vertex, ok bool) {
	h, where := m.locate(p, near)
	if !m.inside[h/3] || where == atVertex || where == onEdge && m.halves[h].mark != 0 {
		return m.from(h), false
	}
	return m.split(p, h, where), true
}

func (m *Mesh) insert(p Point, near Vertex) Vertex {
	h, where := m.locate(p, near)
	if where == atVertex {
		return m.from(h)
	}
	return m.split(p, h, where)
}

type location int

const (
	inTriangle location = iota
	onEdge
	atVertex // the start of the half edge
)

// locate walks toward p. Segments can make a fixed rule go round in circles, so the choice
// between two ways out of a triangle is pseudo-random.
func (m *Mesh) locate(p Point, near Vertex) (half, location) {
	h := m.leaving[near]
	for random := uint32(1); ; random = random*1664525 + 1013904223 {
		m.work++
		next, prev := h.next(), h.prev()
		a, b, c := m.start(h), m.start(next), m.start(prev)
		ab, bc, ca := orient(a, b, p), orient(b, c, p), orient(c, a, p)
		switch {
		case bc < 0 && (ca >= 0 || random>>31 == 0):
			h = m.halves[next].twin
		case ca < 0:
			h = m.halves[prev].twin
		case ab < 0:
			h = m.halves[h].twin
		case p == a:
			return h, atVertex
		case p == b:
			return next, atVertex
		case p == c:
			return prev, atVertex
		case ab == 0:
			return h, onEdge
		case bc == 0:
			return next, onEdge
		case ca == 0:
			return prev, onEdge
		default:
			return h, inTriangle
		}
	}
}

// split adds a vertex in h's triangle or on h itself, and restores the Delaunay rule round it.
func (m *Mesh) split(p Point, h half, where location) Vertex {
	v := Vertex(len(m.points))
	m.points, m.leaving = append(m.points, p), append(m.leaving, 0)
	if where == inTriangle {
		ab, bc, ca := m.halves[h], m.halves[h.next()], m.halves[h.prev()]
		t0, t1, t2 := h-h%3, m.newTriangle(m.inside[h/3]), m.newTriangle(m.inside[h/3])
		m.set(t0, ab.from, bc.from, v, ab.side, side{twin: t1 + 2}, side{twin: t2 + 1})
		m.set(t1, bc.from, ca.from, v, bc.side, side{twin: t2 + 2}, side{twin: t0 + 1})
		m.set(t2, ca.from, ab.from, v, ca.side, side{twin: t0 + 2}, side{twin: t1 + 1})
		m.stack = append(m.stack[:0], t0, t1, t2)
	} else {
		q, k := m.quadAt(h), m.halves[h].mark
		t0, t1, t2, t3 := q.left, m.newTriangle(m.inside[q.left/3]), q.right, m.newTriangle(m.inside[q.right/3])
		m.set(t0, q.b, q.c, v, q.bc, side{twin: t1 + 2}, side{t3 + 1, k})
		m.set(t1, q.c, q.a, v, q.ca, side{t2 + 2, k}, side{twin: t0 + 1})
		m.set(t2, q.a, q.d, v, q.ad, side{twin: t3 + 2}, side{t1 + 1, k})
		m.set(t3, q.d, q.b, v, q.db, side{t0 + 2, k}, side{twin: t2 + 1})
		m.stack = append(m.stack[:0], t0, t1, t2, t3)
	}
	for len(m.stack) > 0 {
		h, m.stack = m.stack[len(m.stack)-1], m.stack[:len(m.stack)-1]
		if m.illegal(h) {
			ad, db := m.flip(h)
			m.stack = append(m.stack, ad, db)
		}
	}
	return v
}
