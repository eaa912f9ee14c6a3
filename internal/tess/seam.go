package tess

// A band between two rims that wind round a surface needs a seam before it can lie flat.
//
// The seam is built as bridges between samples that are already there, so it adds no point to an
// edge and the neighbouring faces still fit. From the top of the lower rim, a bridge goes up to
// whatever is in view (Eberly, "Triangulation by Ear Clipping"). If that is a hole, the hole
// becomes part of the rim and the next bridge starts from its top.

import (
	"math"
	"slices"

	"github.com/stepshade/stepshade/internal/geom"
)

// band works as though the rims wound along u; they are transposed if not.
type band struct {
	*mesher
	along, across geom.Span
	transposed    bool
}

func (m *mesher) joinRims(axis int) error {
	b := band{m, m.spans[axis], m.spans[1-axis], axis == 1}
	b.transpose()
	defer b.transpose()
	for {
		lower := b.lowerRim()
		if lower < 0 {
			return nil
		}
		rim := m.rings[lower]
		m.rings = slices.Delete(m.rings, lower, lower+1)
		for rim.winds() {
			if err := b.bridge(&rim); err != nil {
				return err
			}
		}
		m.rings = append(m.rings, rim)
	}
}

func (b band) transpose() {
	for i := 0; b.transposed && i < len(b.rings); i++ {
		b.rings[i].transpose()
	}
}

// lowerRim returns the winding ring that has the face above it, made to run forward, or -1.
func (b band) lowerRim() int {
	lower, lowest := -1, math.Inf(1)
	for i := range b.rings {
		r := &b.rings[i]
		if !r.winds() {
			continue
		}
		level := 0.0
		for j := range r.nodes {
			level += (r.nodes[j].uv.V + r.after(j).V) / 2 * (r.after(j).U - r.nodes[j].uv.U) / r.offset.U
		}
		if b.across.Periodic { // there is no up and down, so the direction has to tell
			level = -r.offset.U
		}
		if level < lowest {
			lower, lowest = i, level
		}
	}
	if lower >= 0 && b.rings[lower].offset.U < 0 {
		b.rings[lower].reverse()
		b.contrary = true
	}
	return lower
}

// bridge joins the nearest ring above the rim to it.
func (b band) bridge(rim *ring) error {
	if !b.spend(len(b.outline) + len(rim.nodes)) {
		return errBudget
	}
	top := 0
	for i := range rim.nodes {
		if rim.nodes[i].uv.V > rim.nodes[top].uv.V {
			top = i
		}
	}
	from := rim.nodes[top]
	index, landing, ok := b.inView(from.uv)
	if !ok {
		return errOpen
	}
	other := b.rings[index]
	b.rings = slices.Delete(b.rings, index, index+1)
	if other.winds() && other.offset.U > 0 || !other.winds() && other.area() > 0 {
		other.reverse()
		landing = len(other.nodes) - 1 - landing
	}
	shift(other.nodes, b.above(other.nodes[landing].uv, from.uv).Sub(other.nodes[landing].uv))

	// Up the bridge, round the other ring, and down again. What follows is moved by that ring's offset.
	to := other.nodes[landing]
	from.next, to.next = noSegment, noSegment
	steps := b.steps(from.uv, to.uv)
	nodes := slices.Concat(rim.nodes[:top], []node{from}, steps, other.nodes[landing:])
	moved := len(nodes)
	slices.Reverse(steps)
	nodes = slices.Concat(nodes, other.nodes[:landing], []node{to}, steps, rim.nodes[top:])
	shift(nodes[moved:], other.offset)
	*rim = ring{nodes, rim.offset.Add(other.offset)}
	return nil
}

// above returns p in the period that is nearest to origin along the band, and next above it across.
func (b band) above(p, origin geom.UV) geom.UV {
	const clear = 1e-6 // a rim that is level with the origin is a whole period up
	return geom.UV{U: b.along.Nearest(p.U, origin.U), V: b.across.Nearest(p.V, origin.V+(0.5+clear)*b.across.Length())}
}

// inView finds a node of a ring that a straight bridge from origin can reach.
func (b band) inView(origin geom.UV) (ringIndex, nodeIndex int, ok bool) {
	height := math.Inf(1)
	var end geom.UV
	for i := range b.rings {
		r := &b.rings[i]
		for j := range r.nodes {
			p := b.above(r.nodes[j].uv, origin).Sub(origin)
			q := p.Add(r.after(j).Sub(r.nodes[j].uv))
			slack := 1e-9 * b.along.Length()
			if min(p.U, q.U) > slack || max(p.U, q.U) < -slack || p.U == q.U {
				continue
			}
			hit := p.Lerp(q, geom.Clamp(p.U/(p.U-q.U), 0, 1)).V
			if hit < -1e-9*(1+math.Abs(origin.V)) || hit >= height {
				continue
			}
			// The nearer end, if it is high enough to keep the bridge clear of the rim.
			if math.Abs(q.U) < math.Abs(p.U) && q.V >= hit/2 || p.V < hit/2 {
				height, ringIndex, nodeIndex, end = hit, i, (j+1)%len(r.nodes), q
			} else {
				height, ringIndex, nodeIndex, end = hit, i, j, p
			}
		}
	}
	if math.IsInf(height, 1) {
		return 0, 0, false
	}
	// A node inside the triangle of the origin, the hit and that end may be in the way: take the most upright.
	hit, best, side := geom.UV{V: height}, end, math.Copysign(1, end.U)
	for i := range b.rings {
		for j := range b.rings[i].nodes {
			p := b.above(b.rings[i].nodes[j].uv, origin).Sub(origin)
			if p.V > 0 && side*p.U >= 0 && side*best.Cross(p) > 0 && side*hit.Sub(end).Cross(p.Sub(end)) > 0 {
				ringIndex, nodeIndex, best = i, j, p
			}
		}
	}
	return ringIndex, nodeIndex, true
}

// steps returns the nodes between the ends of a bridge.
func (b band) steps(from, to geom.UV) (nodes []node) {
	swap := func(p geom.UV) geom.UV { return p }
	axis := 1
	if b.transposed {
		swap, axis = func(p geom.UV) geom.UV { return geom.UV{U: p.V, V: p.U} }, 0
	}
	if !(to.V > from.V) {
		return nil
	}
	breaks, _ := b.breaks(nil, axis, window{swap(from), swap(geom.UV{U: from.U + b.along.Length(), V: to.V})})
	for _, v := range breaks[1 : len(breaks)-1] {
		uv := from.Lerp(to, (v-from.V)/(to.V-from.V))
		n := b.nodeAt(swap(uv))
		n.uv = uv
		nodes = append(nodes, n)
	}
	return nodes
}
