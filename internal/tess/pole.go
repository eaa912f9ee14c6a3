package tess

// A pole is one point in space but a line in the parameter plane. A loop that passes through it
// arrives at one place on that line and leaves from another.

import (
	"math"

	"github.com/stepshade/stepshade/internal/geom"
)

// passage is the stretch of a ring along a pole's line, from the node at index to the next.
type passage struct {
	ring, index int
	axis        int // the parameter that runs along it
}

// passPoles gives each pole node a passage. Along a periodic parameter the passage may be longer
// by whole periods: first the rule that the face is on the left decides, and then, since files
// get that wrong, the need for the windings of all rings to cancel.
func (m *mesher) passPoles() {
	if len(m.poles) == 0 {
		return
	}
	var passages []passage
	var winding geom.UV
	for i := range m.rings {
		passages = m.openPoles(passages, i)
		winding = winding.Add(m.rings[i].offset)
	}
	for i := 0; i < len(passages) && m.spend(len(m.outline)); i++ {
		var best passage
		var by geom.UV
		shortest := math.Inf(1)
		for _, p := range passages {
			span, r := m.spans[p.axis], &m.rings[p.ring]
			if !span.Periodic || math.Abs(winding.At(p.axis)) < span.Length()/2 {
				continue
			}
			change := -math.Copysign(span.Length(), winding.At(p.axis))
			if length := math.Abs(r.after(p.index).At(p.axis) - r.nodes[p.index].uv.At(p.axis) + change); length < shortest {
				best, by, shortest = p, geom.UV{}.With(p.axis, change), length
			}
		}
		// A lone passage on a closed surface may rightly leave the other pole inside the face,
		// unless its two edges are so nearly tangent that their order is in doubt.
		if by == (geom.UV{}) || len(passages) == 1 && m.closed() && shortest > 0.02*math.Abs(by.At(best.axis)) && !m.oddTorus() {
			return
		}
		r := &m.rings[best.ring]
		shift(r.nodes[best.index+1:], by)
		r.offset, winding = m.periods(r.offset.Add(by)), winding.Add(by)
	}
}

// openPoles replaces each run of pole nodes in a ring by the two ends of its passage.
func (m *mesher) openPoles(passages []passage, index int) []passage {
	r := &m.rings[index]
	nodes := make([]node, 0, len(r.nodes)+4)
	var moved geom.UV
	for i := 0; i < len(r.nodes); i++ {
		n := r.nodes[i]
		if n.pole == nil {
			n.uv = n.uv.Add(moved)
			nodes = append(nodes, n)
			continue
		}
		for i+1 < len(r.nodes) && r.nodes[i+1].pole != nil && r.nodes[i+1].pole.Point == n.pole.Point {
			i++
		}
		before, after := nodes[len(nodes)-1], r.nodes[(i+1)%len(r.nodes)]
		after.uv = r.after(i).Add(moved)
		if after.pole != nil { // straight on to another pole
			after.uv = before.uv
		}
		pole := m.nearerPole(n.pole, before.uv)
		at, free := m.spans[pole.Axis].Nearest(pole.At, before.uv.At(pole.Axis)), 1-pole.Axis
		if span := m.spans[free]; span.Periodic {
			change := geom.UV{}.With(free, passageChange(span, pole.Axis, at, before, after))
			moved, after.uv = moved.Add(change), after.uv.Add(change)
		}
		passages = append(passages, passage{index, len(nodes), free})
		nodes = append(nodes,
			node{pos: n.pos, foot: pole.Point, uv: before.uv.With(pole.Axis, at), pole: pole, next: noSegment},
			node{pos: r.nodes[i].pos, foot: pole.Point, uv: after.uv.With(pole.Axis, at), pole: pole, next: r.nodes[i].next})
	}
	r.nodes, r.offset = nodes, m.periods(r.offset.Add(moved))
	return passages
}

// nearerPole chooses between poles that are one point in space, as on a torus that just touches its axis.
func (m *mesher) nearerPole(pole *geom.Pole, uv geom.UV) *geom.Pole {
	away := func(p *geom.Pole) float64 { return math.Abs(p.At-uv.At(p.Axis)) / m.spans[p.Axis].Length() }
	for i := range m.poles {
		if other := &m.poles[i]; other.Point.Dist(pole.Point) <= 1e-3*m.size && away(other) < away(pole) {
			pole = other
		}
	}
	return pole
}

// passageChange returns the whole periods to add to a passage so that the face is on its left.
func passageChange(span geom.Span, poleAxis int, poleAt float64, before, after node) float64 {
	forward := 1.0
	if (poleAt > before.uv.At(poleAxis)) == (poleAxis == 1) {
		forward = -1
	}
	step := forward * (after.uv.At(1-poleAxis) - before.uv.At(1-poleAxis))
	periods := -math.Floor(step / span.Length())
	if before.pos == after.pos { // up a seam and down again: once round
		periods = 1 - math.Round(step/span.Length())
	}
	return forward * periods * span.Length()
}

// poleRing is the line of a pole as a ring that winds once round, in the given direction.
func (m *mesher) poleRing(pole *geom.Pole, at, from, direction float64) ring {
	free := 1 - pole.Axis
	uv := geom.UV{U: from, V: from}.With(pole.Axis, at)
	r := ring{offset: geom.UV{}.With(free, direction*m.spans[free].Length())}
	steps := m.tolerance.steps(0, 2*math.Pi)
	for i := range steps {
		at := uv.Add(r.offset.Scale(float64(i) / float64(steps)))
		r.nodes = append(r.nodes, node{pos: pole.Point, foot: pole.Point, uv: at, pole: pole, next: noSegment})
	}
	return r
}
