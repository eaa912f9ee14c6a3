package tess

// Layout turns a face's rings into closed outlines in one piece of the parameter plane.
//
// What is inside follows from crossing outlines, so on an open surface the direction of a loop does
// not matter. On a closed one it does: it tells a patch of a sphere from the sphere with a hole.

import (
	"errors"
	"math"
	"slices"

	"github.com/stepshade/stepshade/internal/geom"
)

var (
	errOpen    = errors.New("its bounds do not enclose a part of its surface")
	errWinding = errors.New("its bounds wind round its surface in a way that encloses nothing")
)

func (m *mesher) layout() error {
	if _, flat := m.surface.(*geom.Plane); flat && !m.face.Natural && len(m.rings) > 0 {
		m.contrary = m.largest().area() < 0
		return nil
	}
	m.rings = slices.DeleteFunc(m.rings, m.isSlit)
	axis, winding := -1, 0
	for _, r := range m.rings {
		if !r.winds() {
			continue
		}
		along := 0
		if r.offset.U == 0 {
			along = 1
		}
		if axis >= 0 && axis != along || r.offset.At(1-along) != 0 || math.Abs(r.offset.At(along)) > 1.5*m.spans[along].Length() {
			return errWinding
		}
		axis, winding = along, winding+1
	}
	var err error
	switch {
	case winding%2 == 1:
		err = m.closeCap(axis)
	case winding == 0 && (m.face.Natural || len(m.rings) == 0 || m.onlyHoles()):
		axis, err = m.addNaturalBounds()
	}
	if err == nil && axis >= 0 {
		err = m.joinRims(axis)
	}
	if err == nil {
		m.contrary = m.contrary || m.largest().area() < 0
		m.placeHoles()
	}
	return err
}

// isSlit reports whether a ring only runs out and back on a closed surface, as some files bound a whole torus.
func (m *mesher) isSlit(r ring) bool {
	w := windowOf(r).size()
	return m.closed() && !r.winds() && math.Abs(r.area()) <= 1e-9*w.Dot(w)
}

// closed reports whether the surface has no border.
func (m *mesher) closed() bool {
	u, v := m.spans[0].Periodic, m.spans[1].Periodic
	return u && v || (u || v) && len(m.poles) >= 2
}

func (m *mesher) largest() *ring {
	best, most := &m.rings[0], 0.0
	for i := range m.rings {
		if area := math.Abs(m.rings[i].area()); area > most {
			best, most = &m.rings[i], area
		}
	}
	return best
}

// onlyHoles reports whether the face is a closed surface but for its loops. A loop that spans
// a period or passes a pole is taken as an outer bound whichever way it runs.
func (m *mesher) onlyHoles() bool {
	if !m.closed() || m.oddTorus() {
		return false
	}
	outer := m.largest()
	size := windowOf(*outer).size()
	for axis, span := range m.spans {
		if span.Periodic && size.At(axis) > 0.999*span.Length() {
			return false
		}
	}
	for i := range m.rings {
		r := &m.rings[i]
		if r.area() > 0 || slices.ContainsFunc(r.nodes, func(n node) bool { return n.pole != nil }) {
			return false
		}
	}
	return true
}

// oddTorus reports a torus on whose normal exporters disagree, so that only the loops tell the front.
func (m *mesher) oddTorus() bool {
	torus, ok := m.surface.(*geom.Torus)
	return ok && (torus.Across || torus.Major < 0)
}

// turnsOddTorus reports whether the front of an odd torus is opposite to what its sense says.
// With no loop to tell, the normal points out of the enclosed volume, as in ISO 10303-42.
func (m *mesher) turnsOddTorus() bool {
	if torus, ok := m.surface.(*geom.Torus); ok && m.face.HasOnlySeams() {
		return torus.Across
	}
	return m.oddTorus() && m.contrary
}

// closeCap adds the rim that a lone winding ring lacks: a pole, on its left for choice.
func (m *mesher) closeCap(axis int) error {
	r := &m.rings[slices.IndexFunc(m.rings, func(r ring) bool { return r.winds() })]
	direction, level := math.Copysign(1, r.offset.At(axis)), windowOf(*r).middle().At(1-axis)
	left := direction
	if axis == 1 {
		left = -left
	}
	for _, side := range [2]float64{left, -left} {
		var nearest *geom.Pole
		var at float64
		for i := range m.poles {
			pole := &m.poles[i]
			place := m.spans[pole.Axis].Nearest(pole.At, level+side*m.spans[pole.Axis].Length()/2)
			if pole.Axis != axis && side*(place-level) > 0 && (nearest == nil || side*place < side*at) {
				nearest, at = pole, place
			}
		}
		if nearest != nil {
			m.rings = append(m.rings, m.poleRing(nearest, at, r.nodes[0].uv.At(axis), -direction))
			return nil
		}
	}
	return errOpen
}

// placeHoles moves each ring by whole periods into the largest.
func (m *mesher) placeHoles() {
	if len(m.rings) < 2 || !m.spans[0].Periodic && !m.spans[1].Periodic {
		return
	}
	outer := m.largest()
	w := windowOf(*outer)
	// A face may wind round many times, like a thread, so that its middle is no guide.
	var candidates []geom.UV
	for axis, span := range m.spans {
		for k := 1.0; span.Periodic && k <= min(w.size().At(axis)/span.Length()/2+0.5, 64); k++ {
			candidates = append(candidates, geom.UV{}.With(axis, k*span.Length()), geom.UV{}.With(axis, -k*span.Length()))
		}
	}
	for i := range m.rings {
		r := &m.rings[i]
		if r == outer {
			continue
		}
		shift(r.nodes, m.periods(w.middle().Sub(windowOf(*r).middle())))
		if len(candidates) == 0 {
			continue
		}
		inside := func(by geom.UV) (count int) {
			for k := 0; k < 3 && m.spend(len(outer.nodes)/32); k++ {
				if outer.contains(r.nodes[k*len(r.nodes)/3].uv.Add(by)) {
					count++
				}
			}
			return count
		}
		best, most := geom.UV{}, inside(geom.UV{})
		for k := 0; k < len(candidates) && most < 2; k++ {
			if count := inside(candidates[k]); count > most {
				best, most = candidates[k], count
			}
		}
		shift(r.nodes, best)
	}
}
