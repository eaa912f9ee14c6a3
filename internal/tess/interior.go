package tess

// The interior of a curved face gets the corners of its grid, and then the middle of every
// edge that still strays from the surface.

import (
	"math"
	"slices"

	"github.com/stepshade/stepshade/internal/cdt"
	"github.com/stepshade/stepshade/internal/geom"
)

// seed inserts the corners of the grid that are inside and not hard by the outline.
func (m *mesher) seed() {
	columns, rows := m.grid.cells(0), m.grid.cells(1)
	if columns < 2 || rows < 2 {
		return
	}
	m.crowded = append(m.crowded[:0], make([]bool, (columns+1)*(rows+1))...)
	for from, to := range m.stretches {
		a, b := m.grid.inCells(m.points[from]), m.grid.inCells(m.points[to])
		const clearance, stride = 0.35, 0.25 // in cells
		steps := math.Ceil(max(math.Abs(b.U-a.U), math.Abs(b.V-a.V)) / stride)
		if !m.spend(int(steps) / 8) {
			return
		}
		for i := 0.0; i < steps; i++ {
			p := a.Lerp(b, i/steps)
			if u, v := math.Round(p.U), math.Round(p.V); math.Abs(p.U-u) < clearance && math.Abs(p.V-v) < clearance {
				m.crowded[int(v)*(columns+1)+int(u)] = true
			}
		}
	}
	m.cdt.Reserve(columns * rows)
	m.nodes = slices.Grow(m.nodes, columns*rows)
	// Coarse to fine, since row by row would flip long fans again and again.
	near := cdt.FirstVertex
	for stride := 1 << math.Ilogb(float64(max(columns, rows))); stride > 0; stride /= 2 {
		for row := 0; row < rows; row += stride {
			for column := 0; column < columns; column += stride {
				if (row|column)&stride != 0 && row > 0 && column > 0 && !m.crowded[row*(columns+1)+column] {
					uv := geom.UV{U: m.grid.breaks[0][column], V: m.grid.breaks[1][row]}
					var added bool
					if near, added = m.cdt.InsertInside(m.grid.point(uv), near); added {
						m.nodes = append(m.nodes, m.interiorNode(uv))
					}
				}
			}
		}
	}
}

func (m *mesher) interiorNode(uv geom.UV) (n node) {
	m.work += workPerNode
	m.place(&n, uv)
	n.pos = n.foot
	return n
}

const (
	maxPasses = 6
	// The diagonal of a cell bends along both parameters, so it is allowed more than a side.
	diagonalChord = 2
	diagonalAngle = 1.6
)

func (m *mesher) refine() {
	budget := len(m.nodes) + min(8*len(m.nodes)+256, maxCells)
	checked := cdt.Vertex(0) // an edge between older vertices has been seen before
	for range maxPasses {
		m.suspects = m.suspects[:0]
		for d := range m.cdt.Diagonals() {
			if max(d.A, d.B) >= checked && m.suspect(d) {
				m.suspects = append(m.suspects, d)
			}
		}
		checked = cdt.Vertex(len(m.nodes))
		for _, d := range m.suspects {
			if len(m.nodes) < budget && m.spend(0) && m.cdt.Joined(d.A, d.B) {
				m.splitIfAstray(d.A, d.B)
			}
		}
		if int(checked) == len(m.nodes) {
			return
		}
	}
}

// suspect estimates from the normals at its ends whether an edge strays, which costs no evaluation.
func (m *mesher) suspect(d cdt.Diagonal) bool {
	a, b := &m.nodes[d.A], &m.nodes[d.B]
	if a.pole != nil || b.pole != nil {
		return a.pole != b.pole
	}
	span := m.grid.inCells(m.cdt.At(d.A)).Sub(m.grid.inCells(m.cdt.At(d.B)))
	chord := b.foot.Sub(a.foot)
	return max(math.Abs(span.U), math.Abs(span.V)) > 1.6 ||
		angle(a.normal, b.normal) > diagonalAngle*m.tolerance.Angle ||
		(math.Abs(a.normal.Dot(chord))+math.Abs(b.normal.Dot(chord)))/8 > diagonalChord*m.tolerance.Chord
}

func (m *mesher) splitIfAstray(va, vb cdt.Vertex) {
	a, b := &m.nodes[va], &m.nodes[vb]
	pa, pb := m.cdt.At(va), m.cdt.At(vb)
	if a.pole != nil {
		a, b, pa, pb = b, a, pb, pa
	}
	p := cdt.Point{X: (pa.X + pb.X) / 2, Y: (pa.Y + pb.Y) / 2}
	if b.pole != nil && a.pole == nil { // in space, the edge runs straight at the pole
		if b.pole.Axis == 1 {
			p.X = pa.X
		} else {
			p.Y = pa.Y
		}
	}
	middle := m.interiorNode(m.grid.params(p))
	limit := diagonalChord * m.tolerance.Chord
	turn := angle(a.normal, middle.normal) + angle(middle.normal, b.normal)
	// Across a crease the normals differ however short the edge, so tiny edges are left alone.
	if middle.foot.SegmentDist2(a.foot, b.foot) > limit*limit ||
		turn > diagonalAngle*m.tolerance.Angle && a.foot.Dist(b.foot) > min(limit, 0.05*m.size) {
		if _, added := m.cdt.InsertInside(p, va); added {
			m.nodes = append(m.nodes, middle)
		}
	}
}

// crumpleRounds is few because matching one band's rims can upset the next band.
const crumpleRounds = 4

// askUncrumpled serves a band that is narrower than the sag of its rims. Unless their samples stand
// opposite each other, its triangles zigzag across the surface like a Schwarz lantern.
func (m *mesher) askUncrumpled() {
	if m.round >= crumpleRounds {
		return
	}
	var area, excess float64
	for t := range m.cdt.Triangles() {
		a, b, c := &m.nodes[t[0]], &m.nodes[t[1]], &m.nodes[t[2]]
		facet, normal := b.foot.Sub(a.foot).Cross(c.foot.Sub(a.foot)), a.normal.Add(b.normal).Add(c.normal).Unit()
		own := facet.Len()
		area += own
		const tilted = 0.9 // the cosine of 26 degrees
		if flat := facet.Dot(normal); flat < tilted*own && normal != (geom.Vec{}) {
			excess += own - flat
			for j, v := range t {
				if n := &m.nodes[v]; n.follower == t[(j+1)%3] || n.follower == t[(j+2)%3] {
					apex := m.nodes[t[0]+t[1]+t[2]-v-n.follower].pos
					m.ask(split{segment: n.next, parts: 2, through: &apex})
				}
			}
		}
	}
	if excess < 0.02*area {
		m.splits = m.splits[:0]
	}
}
