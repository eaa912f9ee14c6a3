package tess

import (
	"math"
	"slices"

	"github.com/stepshade/stepshade/internal/cdt"
	"github.com/stepshade/stepshade/internal/geom"
)

// Mesh is the triangles of one face, with positions measured from the shape's origin.
type Mesh struct {
	Err error // why there are none

	Positions, Normals [][3]float32
	Triangles          [][3]uint32
	// Params are the surface's parameters at each position, measured from ParamOrigin.
	Params      [][2]float32
	ParamOrigin geom.UV
	// Borders bound the face where it has no edge.
	Borders [][]geom.Vec
	Measure Measure
	Repair  Repair

	contrary bool // its loops, as the file has them, run clockwise round its front
}

// scratch has the buffers of a mesher that mean nothing from one step to the next.
type scratch struct {
	outlineNodes []*node
	ringEnds     []int
	crowded      []bool
	suspects     []cdt.Diagonal
	triangles    [][3]cdt.Vertex
	index        []uint32
	corners      []corner
}

// output turns the triangulation into a mesh.
func (m *mesher) output(origin geom.Vec) Mesh {
	m.collectTriangles()
	m.stitch()
	if len(m.triangles) == 0 {
		if m.enclosesArea() {
			return Mesh{Err: errEmpty}
		}
		return Mesh{}
	}
	reversed := m.reversed != m.turnsOddTorus()
	side := 1.0
	if reversed {
		side = -1
	}
	// An index of 0 is unused, so that a cleared buffer means none.
	m.index = append(m.index[:0], make([]uint32, len(m.nodes))...)
	m.corners = slices.Grow(m.corners[:0], len(m.nodes))
	out := Mesh{Triangles: make([][3]uint32, len(m.triangles)), ParamOrigin: m.nodes[m.triangles[0][0]].uv, Borders: m.borders}
	out.Repair, out.contrary = m.repair, m.contrary != m.turnsOddTorus() != m.backward
	out.Params = make([][2]float32, 0, len(m.nodes)-int(cdt.FirstVertex))
	for i, t := range m.triangles {
		if reversed {
			t[1], t[2] = t[2], t[1]
		}
		for j, v := range t {
			if m.index[v] == 0 {
				n := &m.nodes[v]
				uv := n.uv.Sub(out.ParamOrigin)
				m.corners = append(m.corners, corner{n.pos.Sub(origin), m.normal(n, t).Scale(side)})
				out.Params = append(out.Params, [2]float32{float32(uv.U), float32(uv.V)})
				m.index[v] = uint32(len(m.corners))
			}
			out.Triangles[i][j] = m.index[v] - 1
		}
	}
	out.finish(m.corners)
	return out
}

// collectTriangles leaves out those that have collapsed into a pole.
func (m *mesher) collectTriangles() {
	m.triangles = slices.Grow(m.triangles[:0], 2*len(m.nodes))
	for t := range m.cdt.Triangles() {
		if a, b, c := m.nodes[t[0]].pos, m.nodes[t[1]].pos, m.nodes[t[2]].pos; a != b && b != c && c != a {
			m.triangles = append(m.triangles, t)
		}
	}
}

// enclosesArea tells a face that was lost from one that really has no width.
func (m *mesher) enclosesArea() bool {
	var area geom.Vec
	for _, r := range m.rings {
		area = area.Add(vectorArea(r.nodes))
	}
	return !(area.Len() <= 0.1*m.size*min(m.tolerance.Chord, 0.1*m.size))
}

// normal returns the surface's normal at a corner of the triangle t.
func (m *mesher) normal(n *node, t [3]cdt.Vertex) geom.Vec {
	if n.normal != (geom.Vec{}) {
		return n.normal
	}
	inside := m.nodes[t[0]].uv.Add(m.nodes[t[1]].uv).Add(m.nodes[t[2]].uv).Scale(1.0 / 3)
	at := n.uv
	if n.pole != nil {
		// A spline's pole is seldom exact, and its derivative there is noise.
		inside = at.With(n.pole.Axis, inside.At(n.pole.Axis))
		at = at.Lerp(inside, 0.02)
	}
	if normal := geom.Normal(m.surface, at, inside); normal != (geom.Vec{}) {
		return normal
	}
	return geom.Vec{Z: 1}
}

// corner is a vertex of a mesh at full precision.
type corner struct{ pos, normal geom.Vec }

// finish stores the corners and measures the triangles.
func (out *Mesh) finish(corners []corner) {
	both := make([][3]float32, 2*len(corners))
	out.Positions, out.Normals = both[:len(corners):len(corners)], both[len(corners):]
	for i, c := range corners {
		out.Positions[i], out.Normals[i] = c.pos.Array32(), c.normal.Array32()
	}
	for _, t := range out.Triangles {
		out.Measure.add(&corners[t[0]], &corners[t[1]], &corners[t[2]])
		out.Measure.addRim(out.Positions[t[0]], out.Positions[t[1]], out.Positions[t[2]])
	}
	const largest = 1e36 // whose root still fits a float32 with room for transforms
	if !(out.Measure.Area+math.Abs(out.Measure.Volume) < largest*largest) || !out.Measure.Moment.Finite() {
		*out = Mesh{Err: errNotFinite}
	}
}
