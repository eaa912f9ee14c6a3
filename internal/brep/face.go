package brep

import (
	"slices"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/schema"
)

// ReadFace decodes the surface and the loops of one face, or sets its Err. It returns the work that took.
func (s *Shape) ReadFace(i int) (work int) {
	f, r := &s.Faces[i], s.reader()
	switch e := s.Items[f.Item].Entity; {
	case e.Is(schema.Face):
		r.face(e, f)
	case e.Is(schema.Surface):
		r.bareSurface(e, f)
	case e.Is(schema.TessellatedItem):
		f.Mesh = r.mesh(e, f.place)
	default:
		r.unexpected(e, "a face")
	}
	if f.Err = r.err; f.Err != nil {
		f.Surface, f.Loops = nil, r.soundLoops
	}
	if f.turned {
		f.Reversed = !f.Reversed
		for _, loop := range f.Loops {
			reverse(loop)
		}
	}
	return r.spent()
}

func reverse(loop []Use) {
	slices.Reverse(loop)
	for i := range loop {
		loop[i].Reversed = !loop[i].Reversed
	}
}

func (f *Face) lieOn(s surface) {
	f.Surface, f.Window, f.Reversed = s.Surface, s.window, s.reversed()
}

func (r *reader) face(e schema.Entity, f *Face) {
	for item := range e.Get("bounds").Items() {
		bound := item.Entity()
		if !r.expect(bound, schema.FaceBound, "a bound") {
			return
		}
		if loop := r.loop(bound.Ref("bound")); len(loop) > 0 {
			if isFalse(bound.Get("orientation")) {
				reverse(loop)
			}
			f.Loops = append(f.Loops, loop)
		}
	}
	if r.err == nil {
		r.soundLoops = f.Loops
	}
	carrier := e
	for i := 0; i < maxDepth && !carrier.Is(schema.FaceSurface) && carrier.Is(schema.Subface); i++ {
		carrier = carrier.Ref("parent_face")
	}
	if !carrier.Is(schema.FaceSurface) {
		f.Surface = r.planeThrough(e, f.Loops)
		return
	}
	f.lieOn(r.surface(carrier.Ref("face_geometry")))
	f.Reversed = f.Reversed != isFalse(carrier.Get("same_sense"))
}

// loop returns nothing for a vertex_loop: poles are found from the surface.
func (r *reader) loop(e schema.Entity) []Use {
	var buffer [16]Use
	loop := buffer[:0]
	switch {
	case e.Is(schema.Path):
		for item := range e.Get("edge_list").Items() {
			use := Use{key: edgeKey{entity: item.Entity()}}
			for i := 0; i < maxDepth && use.key.entity.Is(schema.OrientedEdge); i++ {
				use.Reversed = use.Reversed != isFalse(use.key.entity.Get("orientation"))
				use.key.entity = use.key.entity.Ref("edge_element")
			}
			r.work += 4
			r.expect(use.key.entity, schema.Edge, "an edge")
			loop = append(loop, use)
		}
	case e.Is(schema.PolyLoop):
		for item := range e.Get("polygon").Items() {
			r.work += 4
			r.expect(item.Entity(), schema.Point, "a point")
			loop = append(loop, Use{key: edgeKey{entity: item.Entity()}})
		}
		for i := range loop {
			loop[i].key.end = loop[(i+1)%len(loop)].key.entity
		}
		for i, use := range loop {
			if use.key.entity.ID() > use.key.end.ID() { // so that both neighbours name the side alike
				loop[i] = Use{Reversed: true, key: edgeKey{use.key.end, use.key.entity}}
			}
		}
	case !e.Is(schema.VertexLoop):
		r.unexpected(e, "a loop")
	}
	return slices.Clone(loop)
}

// planeThrough serves a face that has no surface, as in a faceted solid. It takes the normal
// of the largest loop, by Newell's method.
func (r *reader) planeThrough(e schema.Entity, loops [][]Use) geom.Surface {
	var origin, normal geom.Vec
	for _, loop := range loops {
		var first, sum geom.Vec
		for i, use := range loop {
			edge := Edge{key: use.key}
			r.edge(&edge)
			if use.Reversed {
				edge.Start, edge.End = edge.End, edge.Start
			}
			if i == 0 {
				first = edge.Start
			}
			sum = sum.Add(edge.Start.Sub(first).Cross(edge.End.Sub(first)))
		}
		if sum.Len() > normal.Len() {
			origin, normal = first, sum
		}
	}
	if len(loops) == 0 {
		r.fail(e, "has neither a surface nor bounds")
	}
	return &geom.Plane{Frame: geom.Frame(origin, normal, geom.Vec{})}
}

// bareSurface reads a surface that is drawn with no face round it.
func (r *reader) bareSurface(e schema.Entity, f *Face) {
	f.lieOn(r.surface(e))
	f.Natural = !isFalse(e.Get("implicit_outer"))
	for item := range e.Get("boundaries").Items() {
		r.expect(item.Entity(), schema.Curve, "a boundary curve")
		f.Loops = append(f.Loops, []Use{{key: edgeKey{entity: item.Entity()}}})
	}
}
