package tess

// The natural bounds of a face are the sides of its surface, where no loop bounds it.

import (
	"cmp"
	"math"
	"slices"

	"github.com/stepshade/stepshade/internal/geom"
)

// addNaturalBounds adds a rectangle, or two rims if the face runs all the way round.
// It returns the axis that the rims wind along, or -1.
func (m *mesher) addNaturalBounds() (axis int, err error) {
	spans := m.face.Window
	if m.surface != m.face.Surface || !m.face.Natural {
		spans = m.spans
	}
	if !spans[0].Bounded() || !spans[1].Bounded() {
		return -1, errOpen
	}
	w := window{geom.UV{U: spans[0].Min, V: spans[1].Min}, geom.UV{U: spans[0].Max, V: spans[1].Max}}
	axis = slices.IndexFunc(spans[:], func(s geom.Span) bool { return s.Periodic })
	if axis < 0 {
		m.addRectangle(w)
		return -1, nil
	}
	closed := spans[1-axis].Periodic
	if closed {
		start, ok := m.clearLevel(1 - axis)
		if !ok {
			axis = 1 - axis
			if start, ok = m.clearLevel(1 - axis); !ok {
				return -1, errWinding
			}
		}
		w.lo, w.hi = w.lo.With(1-axis, start), w.hi.With(1-axis, start+spans[1-axis].Length())
	}
	breaks, _ := m.breaks(nil, axis, w)
	for i, level := range [2]float64{w.lo.At(1 - axis), w.hi.At(1 - axis)} {
		nodes := m.side(axis, breaks, level, !closed)
		r := ring{nodes[:len(nodes)-1], geom.UV{}.With(axis, m.spans[axis].Length())}
		if (i == 1) == (axis == 0) {
			r.reverse()
		}
		m.rings = append(m.rings, r)
	}
	return axis, nil
}

func (m *mesher) addRectangle(w window) {
	us, _ := m.breaks(nil, 0, w)
	vs, _ := m.breaks(nil, 1, w)
	sides := [4][]node{m.side(0, us, w.lo.V, true), m.side(1, vs, w.hi.U, true), m.side(0, us, w.hi.V, true), m.side(1, vs, w.lo.U, true)}
	slices.Reverse(sides[2])
	slices.Reverse(sides[3])
	var r ring
	for i, side := range sides {
		if corner := sides[(i+3)%4]; corner[len(corner)-1].pole != nil {
			side[0] = corner[len(corner)-1]
		}
		r.nodes = append(r.nodes, side[:len(side)-1]...)
	}
	m.rings = append(m.rings, r)
}

// side samples the line along one parameter at a level of the other. A border is drawn as an edge.
func (m *mesher) side(axis int, breaks []float64, level float64, border bool) []node {
	var pole *geom.Pole
	for i := range m.poles {
		if p := &m.poles[i]; p.Axis != axis && math.Abs(p.At-level) <= 1e-9*(1+math.Abs(level)) {
			pole = p
		}
	}
	nodes, points := make([]node, len(breaks)), make([]geom.Vec, len(breaks))
	for i, t := range breaks {
		uv := geom.UV{U: level, V: level}.With(axis, t)
		if nodes[i] = m.nodeAt(uv); pole != nil {
			nodes[i] = node{pos: pole.Point, foot: pole.Point, uv: uv, pole: pole, next: noSegment}
		}
		points[i] = nodes[i].pos
	}
	if border && pole == nil {
		m.borders = append(m.borders, points)
	}
	return nodes
}

// nodeAt makes a node on the surface. Periodic parameters are rounded, so that the two sides of
// a seam get the very same position.
func (m *mesher) nodeAt(uv geom.UV) node {
	at := uv
	for axis, span := range m.spans {
		if span.Periodic {
			const grain = 1 << 30
			share := math.Round((uv.At(axis)-span.Min)/span.Length()*grain) / grain
			at = at.With(axis, span.Min+span.Length()*(share-math.Floor(share)))
		}
	}
	n := node{next: noSegment}
	m.place(&n, at)
	n.pos, n.uv = n.foot, uv
	return n
}

// clearLevel finds a value of a periodic parameter that no ring reaches: the middle of the widest gap.
func (m *mesher) clearLevel(axis int) (level float64, ok bool) {
	span := m.spans[axis]
	if len(m.rings) == 0 {
		return span.Min, true
	}
	var taken [][2]float64
	for _, r := range m.rings {
		w := windowOf(r)
		lo := span.Wrap(w.lo.At(axis))
		taken = append(taken, [2]float64{lo, lo + w.size().At(axis)}, [2]float64{lo + span.Length(), lo + span.Length() + w.size().At(axis)})
	}
	slices.SortFunc(taken, func(a, b [2]float64) int { return cmp.Compare(a[0], b[0]) })
	reached, widest := taken[0][1], 0.0
	for _, t := range taken[1:] {
		// Only in the second period is it known what reaches over from the first.
		if t[0]-reached > widest && t[0] >= span.Max {
			level, widest = (t[0]+reached)/2, t[0]-reached
		}
		reached = max(reached, t[1])
	}
	return level, widest > 0
}
