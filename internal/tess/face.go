package tess

import (
	"errors"
	"math"
	"slices"

	"github.com/stepshade/stepshade/internal/brep"
	"github.com/stepshade/stepshade/internal/cdt"
	"github.com/stepshade/stepshade/internal/geom"
)

// mesher meshes one face after another, and keeps its buffers between them.
type mesher struct {
	shape     *brep.Shape
	face      *brep.Face
	faceIndex int32
	edges     []Polyline
	tolerance Tolerance
	round     int     // how often the edges have been refined
	splits    []split // what this face asks of its edges

	surface geom.Surface
	spans   [2]geom.Span
	poles   []geom.Pole
	size    float64 // the diagonal of the outline
	// reversed says that the front is opposite to the surface's normal, and backward that the loops
	// have the face on their right. They are as the file says unless the neighbours prove it wrong.
	reversed, backward bool

	outline      []node // backs the rings
	rings        []ring
	borders      [][]geom.Vec
	repair       Repair
	own          map[int32]Polyline // edges that this face takes otherwise than its neighbours
	effort, work int                // of one evaluation, and of all so far
	contrary     bool               // the rings turned out to have the face on their right
	grid         grid
	divider      divider

	cdt      cdt.Mesh
	nodes    []node // by vertex of the triangulation
	points   []cdt.Point
	vertices []cdt.Vertex // by point
	segments []segment    // by point, which is also its tag
	scratch
}

// maxRounds is how often edges are refined before faces must make do with them.
const maxRounds = 5

var errEmpty = errors.New("its bounds enclose nothing on its surface")

// ask requests a split, unless it is too late for that.
func (m *mesher) ask(s split) {
	if m.round < maxRounds && s.edge >= 0 {
		m.splits = append(m.splits, s)
	}
}

// triangulate leaves the face's triangles in m.cdt and m.nodes, unless it fails or asks for splits.
func (m *mesher) triangulate() error {
	m.reversed, m.backward, m.repair, m.own = m.face.Reversed, false, NoRepair, nil
	err := m.attempt(true)
	// A seam helps only if the loop runs the right way along every edge. The rims alone are harder to get wrong.
	if len(m.splits) == 0 && (err != nil || len(m.cdt.Crossings()) > 0) && m.hasSeam() {
		if m.attempt(false) != nil || err == nil && len(m.cdt.Crossings()) > 0 {
			err = m.attempt(true)
		} else {
			err = nil
		}
	}
	if err == nil || len(m.splits) > 0 || m.takeShortWays() || m.flatten() {
		return nil
	}
	return err
}

func (m *mesher) hasSeam() bool {
	if !m.spans[0].Periodic && !m.spans[1].Periodic {
		return false
	}
	return slices.ContainsFunc(m.face.Loops, func(loop []brep.Use) bool {
		return slices.ContainsFunc(loop, func(use brep.Use) bool { return m.shape.Edges[use.Edge].Seam })
	})
}

func (m *mesher) attempt(seams bool) error {
	m.surface = m.face.Surface
	err := m.outlineFace(seams)
	if err == nil && len(m.splits) == 0 && m.mostOfClosed() && m.heedNeighbours() {
		err = m.outlineFace(seams)
	}
	if err != nil || len(m.splits) > 0 {
		return err
	}
	return m.fill()
}

func (m *mesher) outlineFace(seams bool) error {
	m.splits, m.borders, m.nodes, m.contrary = m.splits[:0], nil, m.nodes[:0], false
	m.cdt.Reset()
	m.effort = geom.SurfaceEffort(m.surface)
	if m.trace(m.loops(seams)); !m.spend(0) {
		return errBudget
	}
	if len(m.splits) > 0 {
		return nil
	}
	if len(m.rings) == 0 && len(m.face.Loops) > 0 && !m.closed() && !m.face.Natural && seams {
		return nil // a face of no size
	}
	return m.layout()
}

func (m *mesher) fill() error {
	if !m.fitGrid(windowOf(m.rings...)) {
		return nil
	}
	err := m.constrain()
	if m.spend(m.cdt.Work() / 4); err != nil {
		return err
	}
	for _, crossing := range m.cdt.Crossings() {
		for _, tag := range crossing.Tags {
			m.askFiner(m.segments[tag])
		}
	}
	if len(m.splits) > 0 {
		return nil
	}
	m.cdt.Classify()
	if _, flat := m.surface.(*geom.Plane); !flat {
		m.seed()
		m.refine()
		m.askUncrumpled()
	}
	return nil
}

// askFiner asks to halve a segment that crosses another, if that could help: if it is not
// straight in the parameter plane already, and not tiny.
func (m *mesher) askFiner(s segment) {
	if s.edge < 0 {
		return
	}
	edge := &m.edges[s.edge]
	if _, flat := m.surface.(*geom.Plane); flat && edge.params == nil {
		return
	}
	if edge.Points[s.index].Dist(edge.Points[s.index+1]) > 1e-3*m.size {
		m.ask(split{segment: s, parts: 2})
	}
}

// constrain puts the rings into the triangulation.
func (m *mesher) constrain() error {
	m.points, m.segments, m.outlineNodes = m.points[:0], m.segments[:0], m.outlineNodes[:0]
	m.ringEnds = m.ringEnds[:0]
	for i := range m.rings {
		r := &m.rings[i]
		for j := range r.nodes {
			if !m.spend(0) {
				return errBudget
			}
			m.addOutline(&r.nodes[j])
			if pole := r.nodes[j].pole; pole != nil && pole == r.nodes[(j+1)%len(r.nodes)].pole {
				m.dividePassage(r.nodes[j], r.after(j))
			}
		}
		m.ringEnds = append(m.ringEnds, len(m.points))
	}
	m.vertices = m.cdt.InsertAll(m.vertices[:0], m.points)
	m.nodes = append(m.nodes[:0], make([]node, m.cdt.Len())...)
	for i, v := range slices.Backward(m.vertices) {
		m.nodes[v] = *m.outlineNodes[i]
	}
	for from, to := range m.stretches {
		n := &m.nodes[m.vertices[from]]
		n.next, n.follower = m.segments[from], m.vertices[to]
		if err := m.cdt.Constrain(m.vertices[from], m.vertices[to], int32(from)); err != nil {
			return err
		}
	}
	for v := cdt.Vertex(len(m.nodes)); int(v) < m.cdt.Len(); v++ {
		m.nodes = append(m.nodes, m.nodeAt(m.grid.params(m.cdt.At(v))))
	}
	return nil
}

// stretches yields the two ends of each stretch of the outline, as indices into m.points.
func (m *mesher) stretches(yield func(from, to int) bool) {
	first := 0
	for _, end := range m.ringEnds {
		for i := first; i < end; i++ {
			to := i + 1
			if to == end {
				to = first
			}
			if !yield(i, to) {
				return
			}
		}
		first = end
	}
}

func (m *mesher) addOutline(n *node) {
	m.points, m.segments = append(m.points, m.grid.point(n.uv)), append(m.segments, n.next)
	m.outlineNodes = append(m.outlineNodes, n)
}

// dividePassage adds a pole node at each line of the grid, so that triangles fan out squarely.
func (m *mesher) dividePassage(from node, to geom.UV) {
	axis := 1 - from.pole.Axis
	a, b := m.grid.cell(axis, from.uv.At(axis)), m.grid.cell(axis, to.At(axis))
	step := math.Copysign(1, b-a)
	for line := math.Round(a + step*0.75); step*(b-line) > 0.25; line += step {
		m.work += workPerNode
		n := from
		n.uv = n.uv.With(axis, m.grid.breaks[axis][int(line)])
		m.addOutline(&n)
	}
}
