package cdt

import (
	"errors"
	"math"
)

// ErrTangled means that the segments cross so often that the work limit was reached.
var ErrTangled = errors.New("the outline is too tangled")

// Crossing records that two segments cross, by their tags, and the vertex that joins them.
type Crossing struct {
	Tags   [2]int32
	Vertex Vertex
}

// Crossings lists the crossings found so far.
func (m *Mesh) Crossings() []Crossing { return m.crossings }

// The limits are far above what any real outline needs; they end runaway input.
const (
	maxCrossings = 4096
	workBase     = 1 << 22
	workPerPoint = 1 << 10
)

func (m *Mesh) exhausted() bool {
	return len(m.crossings) > maxCrossings || m.work > workBase+workPerPoint*len(m.points)
}

// Constrain makes the segment from a to b part of the mesh. The tag, from 0 up, names it in crossings.
func (m *Mesh) Constrain(a, b Vertex, tag int32) error {
	return m.constrain(a, b, mark(tag+1)<<1|1)
}

func (m *Mesh) constrain(a, b Vertex, k mark) error {
	for a != b {
		if m.exhausted() {
			return ErrTangled
		}
		h, along := m.toward(a, b)
		if !along {
			end, crossed := m.trace(h, b)
			if crossed != noHalf {
				return m.cross(a, b, k, crossed)
			}
			if h = m.clear(a, end); h == noHalf {
				return ErrTangled
			}
		}
		a = m.from(h.next())
		m.setMark(h, k^m.halves[h].mark&1)
		m.relax()
	}
	return nil
}

func (m *Mesh) setMark(h half, k mark) { m.halves[h].mark, m.halves[m.halves[h].twin].mark = k, k }

// toward finds the half edge from a that runs along the way to b, or else the one whose
// triangle the way enters.
func (m *Mesh) toward(a, b Vertex) (h half, along bool) {
	pa, pb := m.points[a], m.points[b]
	for h = m.leaving[a]; ; h = m.halves[h.prev()].twin {
		m.work++
		if right := orient(pa, m.start(h.next()), pb); right >= 0 && orient(pa, m.start(h.prev()), pb) < 0 {
			return h, right == 0
		}
	}
}

// trace lists in m.blocked the edges that cross the way from the start of h to b. It stops at the
// first vertex on the way, or at a segment, which it returns.
func (m *Mesh) trace(h half, b Vertex) (end Vertex, crossed half) {
	pa, pb := m.start(h), m.points[b]
	m.blocked = m.blocked[:0]
	for h = h.next(); m.halves[h].mark == 0; {
		m.work++
		twin := m.halves[h].twin
		m.blocked = append(m.blocked, [2]Vertex{m.from(h), m.from(twin)})
		switch turn := orient(pa, pb, m.start(twin.prev())); {
		case turn == 0:
			return m.from(twin.prev()), noHalf
		case turn > 0:
			h = twin.next()
		default:
			h = twin.prev()
		}
	}
	m.blocked = m.blocked[:0]
	return 0, h
}

// find returns the half edge from a to b, if there is one. Both ends are searched in step,
// since one may be the hub of a large fan.
func (m *Mesh) find(a, b Vertex) half {
	if a < FirstVertex && b < FirstVertex {
		return noHalf
	}
	fromA, fromB := m.leaving[a], m.leaving[b]
	for {
		m.work++
		if a >= FirstVertex {
			if m.from(fromA.next()) == b {
				return fromA
			}
			if fromA = m.halves[fromA.prev()].twin; fromA == m.leaving[a] {
				return noHalf
			}
		}
		if b >= FirstVertex {
			if m.from(fromB.next()) == a {
				return m.halves[fromB].twin
			}
			if fromB = m.halves[fromB.prev()].twin; fromB == m.leaving[b] {
				return noHalf
			}
		}
	}
}

// clear flips the blocking edges out of the way from a to b and returns that half edge.
// It leaves the new edges in m.blocked, for relax.
func (m *Mesh) clear(a, b Vertex) half {
	pa, pb := m.points[a], m.points[b]
	queue := m.blocked
	var made [][2]Vertex
	for ; len(queue) > 0; queue = queue[1:] {
		if m.exhausted() {
			return noHalf
		}
		h := m.find(queue[0][0], queue[0][1])
		q := m.quadAt(h)
		c, d := m.points[q.c], m.points[q.d]
		if orient(c, d, m.points[q.a]) >= 0 || orient(c, d, m.points[q.b]) <= 0 {
			queue = append(queue, queue[0]) // not convex yet
			continue
		}
		m.flip(h)
		if sc, sd := orient(pa, pb, c), orient(pa, pb, d); sc > 0 && sd < 0 || sc < 0 && sd > 0 {
			queue = append(queue, [2]Vertex{q.c, q.d})
		} else {
			made = append(made, [2]Vertex{q.c, q.d})
		}
	}
	m.blocked = append(m.blocked[:0], made...)
	return m.find(a, b)
}

// relax restores the Delaunay rule, starting from the edges in m.blocked.
func (m *Mesh) relax() {
	for len(m.blocked) > 0 {
		e := m.blocked[len(m.blocked)-1]
		m.blocked = m.blocked[:len(m.blocked)-1]
		if h := m.find(e[0], e[1]); h != noHalf && m.illegal(h) {
			q := m.quadAt(h)
			m.flip(h)
			m.blocked = append(m.blocked, [2]Vertex{q.a, q.d}, [2]Vertex{q.d, q.b}, [2]Vertex{q.b, q.c}, [2]Vertex{q.c, q.a})
		}
	}
}

// cross lifts the segment that is in the way from a to b, and lays both again through the
// grid point nearest to where they meet.
func (m *Mesh) cross(a, b Vertex, k mark, crossed half) error {
	c, d, lifted := m.from(crossed), m.from(crossed.next()), m.halves[crossed].mark
	pa, pb, pc, pd := m.points[a], m.points[b], m.points[c], m.points[d]
	sc, sd := float64(orient(pa, pb, pc)), float64(orient(pa, pb, pd))
	between := func(from, to int32) int32 { return from + int32(math.Round(float64(to-from)*sc/(sc-sd))) }
	m.setMark(crossed, 0)
	m.blocked = append(m.blocked, [2]Vertex{c, d})
	m.relax()
	x := m.insert(Point{between(pc.X, pd.X), between(pc.Y, pd.Y)}, c)
	m.crossings = append(m.crossings, Crossing{[2]int32{k.tag(), lifted.tag()}, x})
	for _, s := range [...]struct {
		from, to Vertex
		mark     mark
	}{{c, x, lifted}, {x, d, lifted}, {a, x, k}, {x, b, k}} {
		if err := m.constrain(s.from, s.to, s.mark); err != nil {
			return err
		}
	}
	return nil
}

// Classify marks the triangles that are inside. The segments must form closed loops.
func (m *Mesh) Classify() {
	seen := make([]bool, len(m.inside))
	first := m.leaving[0] / 3
	seen[first], m.inside[first] = true, false
	m.stack = append(m.stack[:0], first)
	for len(m.stack) > 0 {
		t := m.stack[len(m.stack)-1]
		m.stack = m.stack[:len(m.stack)-1]
		for _, e := range m.halves[3*t : 3*t+3] {
			if other := e.twin / 3; e.twin != noHalf && !seen[other] {
				seen[other], m.inside[other] = true, m.inside[t] != (e.mark&1 == 1)
				m.stack = append(m.stack, other)
			}
		}
	}
}
