package tess

import (
	"math"
	"slices"

	"github.com/stepshade/stepshade/internal/brep"
	"github.com/stepshade/stepshade/internal/geom"
)

func (m *mesher) samples(edge int32) []geom.Vec {
	if own, found := m.own[edge]; found {
		return own.Points
	}
	return m.edges[edge].Points
}

func (m *mesher) ends(use brep.Use) (start, end geom.Vec) {
	points := m.samples(use.Edge)
	if use.Reversed {
		return points[len(points)-1], points[0]
	}
	return points[0], points[len(points)-1]
}

func (m *mesher) connected(loop []brep.Use) bool {
	_, at := m.ends(loop[len(loop)-1])
	for _, use := range loop {
		start, end := m.ends(use)
		if start != at {
			return false
		}
		at = end
	}
	return true
}

// maxRechained bounds the quadratic search for the next edge.
const maxRechained = 2000

// rechain puts edges that are out of order or the wrong way round end to end, as one loop or several.
// It departs from the file's order only for an edge that is plainly nearer.
func (m *mesher) rechain(uses []brep.Use) (loops [][]brep.Use) {
	if len(uses) > maxRechained || !m.spend(len(uses)*len(uses)/4) {
		return [][]brep.Use{uses}
	}
	const plainly = 0.1
	rest := slices.Clone(uses)
	for len(rest) > 0 {
		loop := []brep.Use{rest[0]}
		home, at := m.ends(rest[0])
		for rest = rest[1:]; len(rest) > 0; {
			best, turn, gap := 0, false, math.Inf(1)
			for _, turned := range [2]bool{false, true} {
				for i, use := range rest {
					use.Reversed = use.Reversed != turned
					if start, _ := m.ends(use); start.Dist(at) < plainly*gap {
						best, turn, gap = i, turned, start.Dist(at)
					}
				}
			}
			if at.Dist(home) < plainly*gap {
				break
			}
			next := rest[best]
			next.Reversed = next.Reversed != turn
			_, at = m.ends(next)
			loop, rest = append(loop, next), slices.Delete(rest, best, best+1)
		}
		loops = append(loops, loop)
	}
	return loops
}

// loops returns the face's loops, each in order. Without seams, the edges that a loop uses twice are left out.
func (m *mesher) loops(seams bool) (loops [][]brep.Use) {
	for _, loop := range m.face.Loops {
		if !seams {
			loop = withoutSeams(loop)
		}
		switch {
		case len(loop) == 0:
		case m.connected(loop):
			loops = append(loops, loop)
		default:
			loops = append(loops, m.rechain(loop)...)
		}
	}
	return loops
}

func withoutSeams(loop []brep.Use) []brep.Use {
	uses := map[int32]int{}
	for _, use := range loop {
		uses[use.Edge]++
	}
	return slices.DeleteFunc(slices.Clone(loop), func(use brep.Use) bool { return uses[use.Edge] == 2 })
}

// gather appends the samples of a loop, each once, with a straight stretch across any gap.
func (m *mesher) gather(nodes []node, loop []brep.Use) []node {
	first := len(nodes)
	add := func(p geom.Vec, next segment) {
		if n := len(nodes); n > first && nodes[n-1].pos == p {
			nodes = nodes[:n-1]
		}
		nodes = append(nodes, node{pos: p, next: next})
	}
	for _, use := range loop {
		points := m.samples(use.Edge)
		last := len(points) - 1
		if !m.spend(workPerNode * last) {
			break
		}
		for i := range last {
			if use.Reversed {
				add(points[last-i], segment{use.Edge, int32(last - i - 1)})
			} else {
				add(points[i], segment{use.Edge, int32(i)})
			}
		}
		_, end := m.ends(use)
		add(end, noSegment)
	}
	if n := len(nodes); n > first+1 && nodes[n-1].pos == nodes[first].pos {
		nodes = nodes[:n-1]
	}
	return nodes
}
