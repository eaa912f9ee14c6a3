package tess

// Repairs for faces whose flags or edges are wrong.

import (
	"math"
	"slices"

	"github.com/stepshade/stepshade/internal/brep"
	"github.com/stepshade/stepshade/internal/geom"
)

// Repair says how a face that could not be meshed as it stands was drawn all the same.
type Repair int

// The repairs.
const (
	NoRepair   Repair = iota
	RepairArc         // an arc was taken the short way round
	RepairFlat        // it spans its edges but does not follow its surface
)

// mostOfClosed reports whether the face takes up more than half of a closed surface, as one
// does whose sense or loops are the wrong way round.
func (m *mesher) mostOfClosed() bool {
	if !m.closed() || len(m.face.Loops) == 0 || len(m.rings) == 0 || m.oddTorus() {
		return false
	}
	outer := m.largest()
	area := math.Abs(outer.area())
	for i := range m.rings {
		if r := &m.rings[i]; r != outer {
			area -= math.Abs(r.area())
		}
	}
	return area > 0.55*m.spans[0].Length()*m.spans[1].Length()
}

// heedNeighbours corrects the face's flags where the faces round it contradict them, and reports
// whether that changes which side of the loops it is on. Loops are wrong if they run the same way as
// the neighbours'. The sense is wrong if a neighbour faces the opposite way: solids have no knife edges.
func (m *mesher) heedNeighbours() bool {
	const most = 64 // edges to look at
	var alike, opposed int
	knife := false
	for _, loop := range m.face.Loops {
		for _, use := range loop {
			edge := &m.shape.Edges[use.Edge]
			other := edge.Face + edge.LastFace - m.faceIndex
			if edge.Face == edge.LastFace || other != edge.Face && other != edge.LastFace || alike+opposed == most {
				continue
			}
			neighbour := &m.shape.Faces[other]
			if neighbour.Surface == nil {
				continue
			}
			if slices.ContainsFunc(neighbour.Loops, func(loop []brep.Use) bool { return slices.Contains(loop, use) }) {
				alike++
			} else {
				opposed++
			}
			points := m.samples(use.Edge)
			m.work += geom.SearchEffort(neighbour.Surface)
			p := points[len(points)/2]
			knife = knife || m.frontAt(m.face, p).Dot(m.frontAt(neighbour, p)) < -0.99
		}
	}
	before := m.reversed != m.backward
	m.reversed, m.backward = m.face.Reversed != knife, alike > opposed
	return before != (m.reversed != m.backward)
}

// frontAt returns the normal of a face's front near p, or zero where that is in doubt.
func (m *mesher) frontAt(face *brep.Face, p geom.Vec) geom.Vec {
	if torus, ok := face.Surface.(*geom.Torus); ok && torus.Major != 0 && (torus.Major < 0 || torus.Crosses()) {
		return geom.Vec{}
	}
	_, du, dv := face.Surface.Eval(face.Surface.Project(p, geom.Hint{Enough: m.tolerance.Chord}))
	normal, ok := geom.NormalFrom(du, dv)
	switch {
	case !ok:
		return geom.Vec{}
	case face.Reversed:
		return normal.Scale(-1)
	}
	return normal
}

// takeShortWays serves a face whose loop winds round its surface only because arcs take the long
// way round their circles. It tries the short way for the longest first. The neighbours keep the
// arcs as the file has them, since they may be sound.
func (m *mesher) takeShortWays() bool {
	// A lone rim is a fault of another kind: it has no sides that run along the surface.
	if len(m.face.Loops) != 1 || len(m.face.Loops[0]) < 4 {
		return false
	}
	m.round, m.own = maxRounds, map[int32]Polyline{}
	const mostArcs = 4
	for range mostArcs {
		longest, share := int32(-1), 0.5+1e-6
		for _, use := range m.face.Loops[0] {
			e := &m.shape.Edges[use.Edge]
			if _, done := m.own[use.Edge]; done || e.Arc.Curve == nil || !e.Arc.Curve.Span().Periodic || e.Start == e.End {
				continue
			}
			if s := math.Abs(e.Arc.To-e.Arc.From) / e.Arc.Curve.Span().Length(); s > share && s < 1-1e-9 {
				longest, share = use.Edge, s
			}
		}
		if longest < 0 {
			break
		}
		e := m.shape.Edges[longest]
		e.Arc.To -= math.Copysign(e.Arc.Curve.Span().Length(), e.Arc.To-e.Arc.From)
		m.own[longest] = m.divider.sample(&e, m.tolerance)
		if m.attempt(true) == nil {
			m.repair = RepairArc
			return true
		}
	}
	m.own = nil
	return false
}

// flatten is the last resort: it fills the loops in the plane that fits them best. It reports
// whether that is near enough to the truth, because it hugs the surface or is too small to tell.
func (m *mesher) flatten() bool {
	var area, origin geom.Vec
	for _, loop := range m.loops(true) {
		nodes := m.gather(nil, loop)
		if own := vectorArea(nodes); own.Len() > area.Len() {
			area, origin = own, nodes[0].pos
		}
	}
	if area == (geom.Vec{}) {
		return false
	}
	m.surface, m.reversed, m.backward, m.repair = &geom.Plane{Frame: geom.Frame(origin, area, geom.Vec{})}, false, false, RepairFlat
	m.round = maxRounds // take the edges as they are
	if m.outlineFace(true) != nil || m.fill() != nil {
		return false
	}
	if m.size < m.tolerance.Speck {
		return true
	}
	for t := range m.cdt.Triangles() {
		middle := m.nodes[t[0]].pos.Add(m.nodes[t[1]].pos).Add(m.nodes[t[2]].pos).Scale(1.0 / 3)
		p, _, _ := m.face.Surface.Eval(m.face.Surface.Project(middle, geom.Hint{Enough: m.tolerance.Chord}))
		if !m.spend(geom.SearchEffort(m.face.Surface)) || !(p.Dist(middle) < 2*diagonalChord*m.tolerance.Chord) {
			return false
		}
	}
	return true
}

// vectorArea returns the normal of a polygon times its area.
func vectorArea(nodes []node) (sum geom.Vec) {
	for i := 2; i < len(nodes); i++ {
		sum = sum.AddScaled(nodes[i-1].pos.Sub(nodes[0].pos).Cross(nodes[i].pos.Sub(nodes[0].pos)), 0.5)
	}
	return sum
}
