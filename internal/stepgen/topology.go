package stepgen

import (
	"math"

	"github.com/stepshade/stepshade/internal/geom"
)

// cell is a point rounded to the file's uncertainty. Points in one cell are the same point.
type cell [3]int64

func cellOf(p Vec) cell {
	round := func(x float64) int64 { return int64(math.Round(x * 1e6)) }
	return cell{round(p.X), round(p.Y), round(p.Z)}
}

// Vertex returns the one vertex at a point.
func (f *File) Vertex(p Vec) Ref {
	ref, ok := f.vertices[cellOf(p)]
	if !ok {
		ref = f.Item("VERTEX_POINT", f.Point(p))
		f.vertices[cellOf(p)] = ref
	}
	return ref
}

// Edge is an edge_curve and a direction of travel on it.
type Edge struct {
	Ref      Ref
	From, To Vec
	Forward  Bool
}

// Reversed returns the same edge, travelled the other way.
func (e Edge) Reversed() Edge { return Edge{e.Ref, e.To, e.From, !e.Forward} }

// Edge writes an edge that runs the same way as its curve.
func (f *File) Edge(curve Ref, from, to Vec) Edge {
	return Edge{f.Item("EDGE_CURVE", f.Vertex(from), f.Vertex(to), curve, True), from, to, true}
}

// Segment returns the one straight edge between two points.
func (f *File) Segment(from, to Vec) Edge {
	return f.sharedEdge(func(t float64) Vec { return from.Lerp(to, t) },
		func() Ref { return f.Line(from, to.Sub(from).Unit()) })
}

// Arc returns the one edge that starts at a point and turns about an axis through a centre,
// anticlockwise if the angle is positive.
func (f *File) Arc(center, axis, from Vec, angle float64) Edge {
	at, radius := geom.Frame(center, axis.Scale(angle), from.Sub(center)), from.Dist(center)
	return f.sharedEdge(func(t float64) Vec {
		sin, cos := math.Sincos(t * math.Abs(angle))
		return at.Point(V(radius*cos, radius*sin, 0))
	}, func() Ref { return f.Circle(at, radius) })
}

// Ring returns the one edge that goes once round a frame's z axis, from and to its x axis.
func (f *File) Ring(at Frame, radius float64) Edge {
	return f.Arc(at.Origin, at.Z, at.Origin.AddScaled(at.X, radius), 2*math.Pi)
}

// sharedEdge knows an edge by a point off its middle too, which tells the two directions of a ring apart.
func (f *File) sharedEdge(point func(t float64) Vec, curve func() Ref) Edge {
	from, to := point(0), point(1)
	key := [3]cell{cellOf(from), cellOf(point(1.0 / 3)), cellOf(to)}
	edge, ok := f.edges[key]
	if !ok {
		edge = f.Edge(curve(), from, to)
		f.edges[key] = edge
		f.edges[[3]cell{key[2], cellOf(point(2.0 / 3)), key[0]}] = edge.Reversed()
	}
	return edge
}

// Loop is a chain of edges. Seen from a face's front, the face lies to its left.
type Loop []Edge

// Reversed returns the same chain, travelled the other way.
func (l Loop) Reversed() Loop {
	back := make(Loop, len(l))
	for i, edge := range l {
		back[len(l)-1-i] = edge.Reversed()
	}
	return back
}

// Polygon returns the closed loop of straight edges through some points.
func (f *File) Polygon(ps ...Vec) Loop {
	loop := make(Loop, len(ps))
	for i, p := range ps {
		loop[i] = f.Segment(p, ps[(i+1)%len(ps)])
	}
	return loop
}

// EdgeLoop writes an edge_loop.
func (f *File) EdgeLoop(loop Loop) Ref {
	return f.Item("EDGE_LOOP", listOf(loop, func(e Edge) Ref {
		return f.Item("ORIENTED_EDGE", Derived, Derived, e.Ref, e.Forward)
	}))
}

// Bound writes a face_bound.
func (f *File) Bound(loop Loop) Ref { return f.Item("FACE_BOUND", f.EdgeLoop(loop), True) }

// OuterBound writes a face_outer_bound.
func (f *File) OuterBound(loop Loop) Ref { return f.Item("FACE_OUTER_BOUND", f.EdgeLoop(loop), True) }

// VertexBound writes a face_bound that is a single vertex.
func (f *File) VertexBound(p Vec) Ref {
	return f.Item("FACE_BOUND", f.Item("VERTEX_LOOP", f.Vertex(p)), True)
}

// FaceOf writes an advanced_face with the given bounds. Its front is the side of
// the surface's normal if sameSense is set.
func (f *File) FaceOf(surface Ref, sameSense Bool, bounds ...Ref) Ref {
	return f.Item("ADVANCED_FACE", Refs(bounds...), surface, sameSense)
}

// Face is like FaceOf for loops, none of which is marked as the outer one.
func (f *File) Face(surface Ref, sameSense Bool, loops ...Loop) Ref {
	bounds := make([]Ref, len(loops))
	for i, loop := range loops {
		bounds[i] = f.Bound(loop)
	}
	return f.FaceOf(surface, sameSense, bounds...)
}

// Flat writes a plane face whose front looks along normal.
func (f *File) Flat(normal Vec, outer Loop, holes ...Loop) Ref {
	bounds := []Ref{f.OuterBound(outer)}
	for _, hole := range holes {
		bounds = append(bounds, f.Bound(hole))
	}
	return f.FaceOf(f.Plane(Along(outer[0].From, normal)), True, bounds...)
}

// Solid is a manifold_solid_brep with its shell and faces.
type Solid struct {
	Ref, Shell Ref
	Faces      []Ref
}

// Solid writes a solid whose faces have their fronts outside.
func (f *File) Solid(faces ...Ref) Solid {
	shell := f.Item("CLOSED_SHELL", Refs(faces...))
	return Solid{f.Item("MANIFOLD_SOLID_BREP", shell), shell, faces}
}

// Sheet writes a shell_based_surface_model of one open shell.
func (f *File) Sheet(faces ...Ref) Ref {
	return f.Item("SHELL_BASED_SURFACE_MODEL", Refs(f.Item("OPEN_SHELL", Refs(faces...))))
}
