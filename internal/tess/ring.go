package tess

import (
	"math"
	"slices"

	"github.com/stepshade/stepshade/internal/cdt"
	"github.com/stepshade/stepshade/internal/geom"
)

// node is a vertex of a face's mesh.
type node struct {
	pos      geom.Vec
	uv       geom.UV
	foot     geom.Vec   // on the surface, which pos may be off
	normal   geom.Vec   // zero where the surface has none
	frame    geom.Vec   // between the two tangents, to tell how the parameter lines turn
	pole     *geom.Pole // if it is at one
	next     segment    // the stretch of outline that starts here
	follower cdt.Vertex // at which that stretch ends
}

// ring is a loop in the parameter plane, with the face on its left.
type ring struct {
	nodes []node
	// offset is how far from its start the loop ends: whole periods, if it winds round the surface.
	offset geom.UV
}

func (r *ring) winds() bool { return r.offset != geom.UV{} }

// after returns where the stretch from node i ends.
func (r *ring) after(i int) geom.UV {
	if i+1 < len(r.nodes) {
		return r.nodes[i+1].uv
	}
	return r.nodes[0].uv.Add(r.offset)
}

func (r *ring) reverse() {
	slices.Reverse(r.nodes)
	closing := r.nodes[0].next
	for i := 1; i < len(r.nodes); i++ {
		r.nodes[i-1].next = r.nodes[i].next
	}
	r.nodes[len(r.nodes)-1].next = closing
	r.offset = r.offset.Scale(-1)
}

func shift(nodes []node, by geom.UV) {
	for i := range nodes {
		nodes[i].uv = nodes[i].uv.Add(by)
	}
}

// transpose swaps u and v, and turns the ring round to keep the face on its left.
func (r *ring) transpose() {
	for i := range r.nodes {
		uv := &r.nodes[i].uv
		uv.U, uv.V = uv.V, uv.U
	}
	r.offset.U, r.offset.V = r.offset.V, r.offset.U
	r.reverse()
}

// area is positive for an outer bound and negative for a hole.
func (r *ring) area() (sum float64) {
	origin := r.nodes[0].uv
	for i := range r.nodes {
		sum += r.nodes[i].uv.Sub(origin).Cross(r.after(i).Sub(origin)) / 2
	}
	return sum
}

func (r *ring) contains(p geom.UV) (inside bool) {
	for i := range r.nodes {
		a, b := r.nodes[i].uv, r.after(i)
		if (a.V > p.V) != (b.V > p.V) && p.U < a.U+(b.U-a.U)*(p.V-a.V)/(b.V-a.V) {
			inside = !inside
		}
	}
	return inside
}

// window is a rectangle of the parameter plane.
type window struct{ lo, hi geom.UV }

func windowOf(rings ...ring) window {
	inf := math.Inf(1)
	w := window{geom.UV{U: inf, V: inf}, geom.UV{U: -inf, V: -inf}}
	for _, r := range rings {
		for i := range r.nodes {
			uv := r.nodes[i].uv
			w.lo.U, w.lo.V, w.hi.U, w.hi.V = min(w.lo.U, uv.U), min(w.lo.V, uv.V), max(w.hi.U, uv.U), max(w.hi.V, uv.V)
		}
	}
	return w
}

func (w window) size() geom.UV { return w.hi.Sub(w.lo) }

func (w window) middle() geom.UV { return w.lo.Lerp(w.hi, 0.5) }
