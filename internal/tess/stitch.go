package tess

import (
	"github.com/stepshade/stepshade/internal/cdt"
	"github.com/stepshade/stepshade/internal/geom"
)

// stitch closes the slivers between the triangles and the face's edges. They open where a sloppy
// outline crosses or touches itself, so that the triangulation has a vertex that the neighbour lacks.
func (m *mesher) stitch() {
	if len(m.triangles) == 0 || !m.face.InSolid || !m.frayed() || !m.spend(30*len(m.triangles)) {
		return
	}
	// What the outline has and the triangles' rim lacks forms closed loops round the slivers.
	type side [2]geom.Vec
	var order []side
	count, vertex := map[side]int{}, map[geom.Vec]cdt.Vertex{}
	add := func(a, b geom.Vec) {
		if back := (side{b, a}); count[back] > 0 {
			count[back]--
		} else if a != b {
			count[side{a, b}]++
			order = append(order, side{a, b})
		}
	}
	for _, t := range m.triangles {
		for j, v := range t {
			add(m.nodes[t[(j+1)%3]].pos, m.nodes[v].pos)
			vertex[m.nodes[v].pos] = v
		}
	}
	for from, to := range m.stretches {
		if m.contrary {
			from, to = to, from
		}
		n := m.outlineNodes[from]
		add(n.pos, m.outlineNodes[to].pos)
		if _, known := vertex[n.pos]; !known {
			vertex[n.pos], m.nodes = cdt.Vertex(len(m.nodes)), append(m.nodes, *n)
		}
	}
	var links [][2]cdt.Vertex
	for _, s := range order {
		for ; count[s] > 0; count[s]-- {
			links = append(links, [2]cdt.Vertex{vertex[s[0]], vertex[s[1]]})
		}
	}
	for _, loop := range cycles(links) {
		m.patch(loop)
	}
}

// frayed reports whether any stretch of the outline is not a side of exactly the triangles that it should be.
func (m *mesher) frayed() bool {
	if len(m.cdt.Crossings()) > 0 {
		return true
	}
	for from, to := range m.stretches {
		a, b := m.vertices[from], m.vertices[to]
		if m.nodes[a].pos != m.outlineNodes[from].pos || a != b && !m.cdt.Joined(a, b) {
			return true
		}
	}
	return false
}

// cycles takes apart links, of which as many leave each vertex as arrive, into simple loops.
func cycles(links [][2]cdt.Vertex) (loops [][]cdt.Vertex) {
	leaving, place := map[cdt.Vertex][]cdt.Vertex{}, map[cdt.Vertex]int{}
	for _, link := range links {
		leaving[link[0]] = append(leaving[link[0]], link[1])
	}
	for _, link := range links {
		var path []cdt.Vertex
		for at := link[0]; ; at, leaving[at] = leaving[at][0], leaving[at][1:] {
			if i, seen := place[at]; seen && i < len(path) && path[i] == at {
				loops, path = append(loops, append([]cdt.Vertex(nil), path[i:]...)), path[:i]
			}
			if len(leaving[at]) == 0 {
				break
			}
			place[at], path = len(path), append(path, at)
		}
	}
	return loops
}

// patch fills a loop if it is a sliver, by cutting off the smallest ear again and again.
// A wider gap is a real hole, and is left for the watertightness check to find.
func (m *mesher) patch(loop []cdt.Vertex) {
	const longest = 256 // the search for ears is quadratic
	var ears [][3]cdt.Vertex
	var area, length float64
	width := 0.01 * m.size
	for i, v := range loop {
		// An edge that is off the surface may double back over it, and leave a gap as wide as its misfit.
		width = max(width, m.nodes[v].pos.Dist(m.nodes[v].foot))
		length += m.nodes[v].pos.Dist(m.nodes[loop[(i+1)%len(loop)]].pos)
	}
	for n := len(loop); n >= 3 && n <= longest && m.spend(n/4); n-- {
		best, least := 0, 0.0
		for i := range n {
			a, b, c := m.nodes[loop[(i+n-1)%n]].pos, m.nodes[loop[i]].pos, m.nodes[loop[(i+1)%n]].pos
			if ear := a.Sub(b).Cross(c.Sub(b)).Len() / 2; i == 0 || ear < least {
				best, least = i, ear
			}
		}
		ears, area = append(ears, [3]cdt.Vertex{loop[(best+n-1)%n], loop[best], loop[(best+1)%n]}), area+least
		loop = append(loop[:best], loop[best+1:]...)
	}
	if area <= length*min(m.tolerance.Chord, width)/2 {
		m.triangles = append(m.triangles, ears...)
	}
}
