package tess

// Tracing maps the samples of a face's loops to the surface's parameters.

import (
	"math"
	"slices"

	"github.com/stepshade/stepshade/internal/brep"
	"github.com/stepshade/stepshade/internal/geom"
)

// trace fills m.rings, and asks for splits where the samples are too sparse to follow.
func (m *mesher) trace(loops [][]brep.Use) {
	m.rings, m.outline = m.rings[:0], m.outline[:0]
	box := geom.EmptyBox()
	for _, loop := range loops {
		first := len(m.outline)
		m.outline = m.gather(m.outline, loop)
		if nodes := m.outline[first:len(m.outline):len(m.outline)]; len(nodes) > 1 {
			m.rings = append(m.rings, ring{nodes: nodes})
		}
	}
	for i := range m.outline {
		box.Add(m.outline[i].pos)
	}
	m.size = box.Diagonal()
	m.chooseSheet()
	m.spans, m.poles = m.surface.Spans(), m.surface.Poles()
	for i := range m.rings {
		r := &m.rings[i]
		if m.reversed != m.backward {
			r.reverse()
		}
		m.markPoles(r)
		m.project(r)
		m.checkSpacing(r)
	}
	m.rings = slices.DeleteFunc(m.rings, func(r ring) bool { return len(r.nodes) == 0 })
	m.passPoles()
}

// chooseSheet takes the sheet of a self-crossing torus that the edges lie on. Files often do not say.
func (m *mesher) chooseSheet() {
	torus, ok := m.surface.(*geom.Torus)
	if !ok || torus.Major == 0 || !torus.Crosses() {
		return
	}
	other := *torus
	other.Across = !other.Across
	misfit := func(s geom.Surface) (sum float64) {
		for i := range m.outline {
			p, _, _ := s.Eval(s.Project(m.outline[i].pos, geom.Hint{}))
			sum += p.Dist(m.outline[i].pos)
		}
		return sum
	}
	if misfit(&other) < misfit(torus)/2-1e-6*m.size {
		m.surface = &other
	}
}

// markPoles finds the nodes that are at a pole, judged against the distance to their neighbours,
// and starts the ring at one that is not.
func (m *mesher) markPoles(r *ring) {
	if len(m.poles) == 0 {
		return
	}
	n := len(r.nodes)
	for i := range r.nodes {
		p := r.nodes[i].pos
		reach := max(0.02*min(p.Dist(r.nodes[(i+1)%n].pos), p.Dist(r.nodes[(i+n-1)%n].pos)), 1e-6*m.size)
		for k := range m.poles {
			if p.Dist(m.poles[k].Point) <= reach {
				r.nodes[i].pole = &m.poles[k]
			}
		}
	}
	start := slices.IndexFunc(r.nodes, func(n node) bool { return n.pole == nil })
	if start < 0 { // straight from pole to pole: there is nothing to go by
		for i := range r.nodes {
			m.ask(split{segment: r.nodes[i].next, parts: 2})
		}
		r.nodes = nil
	} else if start > 0 {
		r.nodes = slices.Concat(r.nodes[start:], r.nodes[:start])
	}
}

// project gives parameters to the nodes that are not at a pole, each in the period nearest to the one before.
func (m *mesher) project(r *ring) {
	if len(r.nodes) == 0 {
		return
	}
	hint := geom.Hint{Enough: min(0.1*m.tolerance.Chord, 1e-3*m.size)}
	last, jumped := r.nodes[0].uv, false
	for i := range r.nodes {
		n := &r.nodes[i]
		if n.pole != nil {
			hint.Known = false
			continue
		}
		if !m.spend(3*m.effort) || !hint.Known && !m.spend(geom.SearchEffort(m.surface)) {
			return
		}
		uv := m.surface.Project(n.pos, hint)
		if i > 0 {
			jumped = jumped || m.leaps(last, uv)
			uv = m.nearest(uv, last)
		}
		m.place(n, uv)
		// Once a search has found nothing nearer, the edge is sloppy, and searching again is waste.
		if off := n.foot.Dist(n.pos); off > hint.Enough {
			hint.Enough = 2 * off
		}
		last, hint.Near, hint.Known = uv, uv, true
	}
	if _, spline := m.surface.(*geom.SplineSurface); spline && (jumped || m.leaps(last, r.nodes[0].uv)) {
		m.retrace(r, hint)
	}
	if n := r.nodes[len(r.nodes)-1]; n.pole == nil {
		last = n.uv
	}
	r.offset = m.periods(m.nearest(r.nodes[0].uv, last).Sub(r.nodes[0].uv))
}

// leaps reports whether a step crosses most of a parameter that is not periodic.
func (m *mesher) leaps(from, to geom.UV) bool {
	return !m.spans[0].Periodic && math.Abs(to.U-from.U) > 0.7*m.spans[0].Length() ||
		!m.spans[1].Periodic && math.Abs(to.V-from.V) > 0.7*m.spans[1].Length()
}

// retrace goes round backward. Where two sides of a surface touch, a point has two sets of
// parameters, and the way forward may have picked the set that suits only the points behind.
func (m *mesher) retrace(r *ring, hint geom.Hint) {
	n := len(r.nodes)
	for step := 2*n - 1; step >= 0; step-- {
		this, next, before := &r.nodes[step%n], &r.nodes[(step+1)%n], &r.nodes[(step+n-1)%n]
		if this.pole != nil || next.pole != nil || !m.leaps(this.uv, next.uv) {
			continue
		}
		// A point that has come straight from the interior is on the right side already.
		if before.pole == nil && !m.leaps(before.uv, this.uv) && m.surfaceStep(before, this) && m.surfaceStep(this, next) {
			continue
		}
		if !m.spend(geom.SearchEffort(m.surface)) {
			return
		}
		hint.Near, hint.Known = next.uv, true
		other := *this
		m.place(&other, m.nearest(m.surface.Project(this.pos, hint), this.uv))
		if other.foot.Dist(this.pos) <= max(hint.Enough, 2*this.foot.Dist(this.pos)) {
			*this = other
		}
	}
}

// surfaceStep reports whether the straight way between two nodes' parameters stays near their chord.
func (m *mesher) surfaceStep(a, b *node) bool {
	p, _, _ := m.surface.Eval(a.uv.Lerp(m.nearest(b.uv, a.uv), 0.5))
	return p.SegmentDist2(a.foot, b.foot) < 0.1*a.foot.Dist2(b.foot)
}

func (m *mesher) place(n *node, uv geom.UV) {
	p, du, dv := m.surface.Eval(uv)
	m.work += m.effort
	n.uv, n.foot, n.normal, n.frame = uv, p, geom.Vec{}, geom.Vec{}
	if normal, ok := geom.NormalFrom(du, dv); ok {
		n.normal, n.frame = normal, du.Unit().Add(dv.Unit()).Unit()
	}
}

func (m *mesher) nearest(uv, ref geom.UV) geom.UV {
	return geom.UV{U: m.spans[0].Nearest(uv.U, ref.U), V: m.spans[1].Nearest(uv.V, ref.V)}
}

// periods rounds an offset to whole periods.
func (m *mesher) periods(offset geom.UV) (whole geom.UV) {
	for axis, span := range m.spans {
		if span.Periodic {
			whole = whole.With(axis, span.Length()*math.Round(offset.At(axis)/span.Length()))
		}
	}
	return whole
}

// checkSpacing asks for splits where an edge, though fine as a curve, crosses too much of the
// surface in one step: past a pole, along a steep helix, or down a twisted strip.
func (m *mesher) checkSpacing(r *ring) {
	if _, flat := m.surface.(*geom.Plane); flat {
		return
	}
	for i := range r.nodes {
		a, b := &r.nodes[i], &r.nodes[(i+1)%len(r.nodes)]
		if a.pole != nil || b.pole != nil {
			continue
		}
		length, step := a.pos.Dist(b.pos), r.after(i).Sub(a.uv)
		for axis, span := range m.spans {
			if span.Periodic && math.Abs(step.At(axis)) > 0.26*span.Length() && length > 1e-4*m.size {
				m.ask(split{segment: a.next, parts: 2, through: m.poleNear(a.pos, length)})
			}
		}
		turn := max(angle(a.normal, b.normal), angle(a.frame, b.frame))
		if m.round < twistRounds && turn > 1.4*m.tolerance.Angle && length > m.tolerance.Chord {
			m.ask(split{segment: a.next, parts: wholeSteps(turn / m.tolerance.Angle), through: m.poleNear(a.pos, length)})
		}
	}
}

// twistRounds is few because across a crease the normals differ however short the step.
const twistRounds = 2

func (m *mesher) poleNear(p geom.Vec, reach float64) *geom.Vec {
	for i := range m.poles {
		if m.poles[i].Point.Dist(p) < reach {
			return &m.poles[i].Point
		}
	}
	return nil
}
