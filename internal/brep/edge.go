package brep

import (
	"math"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/schema"
)

// LinkEdges lists the edges of all faces, each once, and points the loops at them.
func (s *Shape) LinkEdges() {
	uses := 0
	for i := range s.Faces {
		for _, loop := range s.Faces[i].Loops {
			uses += len(loop)
		}
	}
	s.Edges = make([]Edge, 0, (uses+1)/2)
	known := make(map[uint64]int32, uses/2)
	for i := range s.Faces {
		for _, loop := range s.Faces[i].Loops {
			for j := range loop {
				use := &loop[j]
				id := uint64(use.key.entity.Index())
				if use.key.end.Valid() {
					id |= uint64(use.key.end.Index()+1) << 32
				}
				index, found := known[id]
				if found {
					s.Edges[index].Seam = s.Edges[index].Face == int32(i)
					s.Edges[index].LastFace = int32(i)
				} else {
					index = int32(len(s.Edges))
					known[id] = index
					s.Edges = append(s.Edges, Edge{Entity: use.key.entity, Face: int32(i), LastFace: int32(i), key: use.key})
				}
				use.Edge = index
			}
		}
	}
}

// ReadEdge decodes one edge, or sets its Err. It returns the work that took.
func (s *Shape) ReadEdge(i int) (work int) {
	r := s.reader()
	r.edge(&s.Edges[i])
	s.Edges[i].Err = r.err
	return r.spent()
}

// ReadCurve decodes one free curve, or sets its Err. It returns the work that took.
func (s *Shape) ReadCurve(i int) (work int) {
	c, r := &s.Curves[i], s.reader()
	switch e := c.Entity; {
	case e.Is(schema.TessellatedItem):
		c.Strips = r.strips(e, c.place)
	case e.Is(schema.PolyLoop):
		if corners := r.points(nil, e.Get("polygon")); len(corners) > 0 {
			c.Strips = [][]geom.Vec{append(corners, corners[0])}
		}
	case e.Is(schema.Polyline):
		c.Strips = [][]geom.Vec{r.points(nil, e.Get("points"))}
	default:
		c.key.entity = e
		r.edge(&c.Edge)
	}
	c.Err = r.err
	return r.spent()
}

func (r *reader) edge(edge *Edge) {
	e := edge.key.entity
	switch {
	case edge.key.end.Valid():
		edge.Start, edge.End = r.point(e), r.point(edge.key.end)
	case e.Is(schema.Curve):
		r.wholeCurve(e, edge)
	default:
		edge.Start, edge.End = r.vertex(e.Ref("edge_start")), r.vertex(e.Ref("edge_end"))
		for i := 0; i < maxDepth && !e.Is(schema.EdgeCurve) && e.Is(schema.Subedge); i++ {
			e = e.Ref("parent_edge")
		}
		if e.Is(schema.EdgeCurve) {
			r.edgeCurve(e, edge)
		}
	}
}

func (r *reader) vertex(e schema.Entity) geom.Vec {
	if e.Is(schema.VertexPoint) {
		e = e.Ref("vertex_geometry")
	}
	return r.point(e)
}

func (r *reader) wholeCurve(e schema.Entity, edge *Edge) {
	c := r.curve(e)
	if r.err == nil && !c.bounded() {
		r.err = ErrUnbounded
	}
	if r.err != nil {
		return
	}
	edge.Arc = c.Arc
	edge.Start, _ = c.Curve.Eval(c.From)
	edge.End, _ = c.Curve.Eval(c.To)
	if span := c.Curve.Span(); span.Periodic && math.Abs(c.To-c.From) >= (1-1e-9)*span.Length() {
		edge.End = edge.Start
	}
}

func (r *reader) edgeCurve(e schema.Entity, edge *Edge) {
	geometry := e.Ref("edge_geometry")
	if geometry.Is(schema.SurfaceCurve) {
		geometry = geometry.Ref("curve_3d")
	}
	if geometry.Is(schema.Line) {
		return // the vertices say it all
	}
	c := r.curve(geometry)
	if _, straight := c.Curve.(*geom.Line); straight || r.err != nil {
		return
	}
	forward := !isFalse(e.Get("same_sense")) == (c.From <= c.To)
	from, to := r.project(c.Curve, edge.Start), r.project(c.Curve, edge.End)
	edge.Arc = arcBetween(c.Curve, from, to, forward)
	if span := c.Curve.Span(); !span.Periodic && from == to && c.bounded() && nearlyClosed(c, edge.Start) {
		edge.Arc = geom.Arc{Curve: c.Curve, From: min(c.From, c.To), To: max(c.From, c.To)}
		if !forward {
			edge.Arc = edge.Arc.Reversed()
		}
	}
}

// nearlyClosed reports whether a curve is meant to start and end at the vertex, though its ends do not meet.
func nearlyClosed(c curve, vertex geom.Vec) bool {
	start, _ := c.Curve.Eval(c.From)
	middle, _ := c.Curve.Eval((c.From + c.To) / 2)
	end, _ := c.Curve.Eval(c.To)
	return max(start.Dist(vertex), end.Dist(vertex)) < 0.1*middle.Dist(vertex)
}
