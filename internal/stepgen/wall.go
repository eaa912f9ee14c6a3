package stepgen

import (
	"math"
	"slices"

	"github.com/stepshade/stepshade/internal/geom"
)

// A wall is a section led along a plan, as a moulding is led round a room. Both are made of
// lines and arcs, so every face is exactly a plane, cylinder, cone, sphere or torus.
// Extrusion is the case of a straight section, and revolution that of a plan of no size.

// negligible is far below the file's uncertainty and far above rounding noise.
const negligible = 1e-9

// Wall is a band of faces.
type Wall struct {
	// Faces has the faces of the section's first span in the plan's order, then those of the next.
	Faces []Ref
	// Start and End are the edges at the two ends of the section. They run the same way as the plan.
	Start, End Loop
}

// Wall leads a section along a plan that lies in a frame's xy plane. The section's x is the
// distance to the right of the plan, and its y the height. The faces' fronts are to the right of
// the section: outside, if it rises from an anticlockwise plan.
// At a sharp corner of the plan the section must be straight, and upright if an arc meets there.
func (f *File) Wall(at Frame, plan, section Profile) Wall {
	legs := make([]leg, len(plan))
	for i, s := range plan {
		before, after := plan[(i+len(plan)-1)%len(plan)], plan[(i+1)%len(plan)]
		legs[i] = leg{at, s, mitre(at, s.From, before, s, section), mitre(at, s.To, s, after, section)}
	}
	return f.wall(legs, section)
}

// Turn leads a section once round a frame's z axis. The section's x is the radius, and its
// y the height. The faces' fronts are to the right of the section.
func (f *File) Turn(at Frame, section Profile) Wall {
	start := post{at.Origin, at.X, at.Z}
	return f.wall([]leg{{at, Span{Turn: 2 * math.Pi}, start, start}}, section)
}

// Revolve returns the solid that an anticlockwise profile sweeps about a frame's z axis.
// The profile's x is the radius. It has one face for each span that is not on the axis, in order.
func (f *File) Revolve(at Frame, profile Profile) Solid { return f.Solid(f.Turn(at, profile).Faces...) }

// Extrude returns the solid that an outline with holes, all anticlockwise, sweeps along a frame's
// z axis. Its faces are the bottom, the top, and then one for each span of the outline and the holes.
func (f *File) Extrude(at Frame, outline Profile, height float64, holes ...Profile) Solid {
	outer := f.Wall(at, outline, Path(P(0, 0), P(0, height)))
	sides := outer.Faces
	var below, above []Loop
	for _, hole := range holes {
		inner := f.Wall(at, hole, Path(P(0, height), P(0, 0)))
		sides = append(sides, inner.Faces...)
		below, above = append(below, inner.End), append(above, inner.Start.Reversed())
	}
	ends := []Ref{f.Flat(at.Z.Scale(-1), outer.Start.Reversed(), below...), f.Flat(at.Z, outer.End, above...)}
	return f.Solid(slices.Concat(ends, sides)...)
}

// post is where the section stands at one end of a span of the plan.
type post struct{ foot, right, up Vec }

func (p post) point(s Vec) Vec { return p.foot.AddScaled(p.right, s.X).AddScaled(p.up, s.Y) }

// leg is a span of the plan in its place.
type leg struct {
	at         Frame
	plan       Span
	start, end post
}

// mitre returns the post at p, which is the end of in, the start of out, or both.
func mitre(at Frame, p Vec, in, out Span, section Profile) post {
	a, b := in.right(in.To), out.right(out.From)
	if cellOf(in.To) != cellOf(p) {
		a = b
	} else if cellOf(out.From) != cellOf(p) {
		b = a
	}
	if a.Dist(b) > negligible {
		curved := in.Turn != 0 || out.Turn != 0
		for _, s := range section {
			if s.Turn != 0 || curved && (s.From.X != 0 || s.To.X != 0) {
				panic("stepgen: the section would meet itself in a curve that is no line or arc")
			}
		}
	}
	return post{at.Point(p), at.Dir(a.Add(b).Scale(1 / (1 + a.Dot(b)))), at.Z}
}

func (f *File) wall(legs []leg, section Profile) Wall {
	var w Wall
	for _, s := range section {
		for _, l := range legs {
			if face := f.panel(l, s); face != 0 {
				w.Faces = append(w.Faces, face)
			}
		}
	}
	for _, l := range legs {
		w.Start = append(w.Start, f.rail(l, section[0].From)...)
		w.End = append(w.End, f.rail(l, section[len(section)-1].To)...)
	}
	return w
}

// rail returns the edge that a point of the section traces, or none if the point is on the axis.
func (f *File) rail(l leg, p Vec) Loop {
	if l.plan.Turn == 0 {
		return Loop{f.Segment(l.start.point(p), l.end.point(p))}
	}
	if l.radius(p) < negligible {
		return nil
	}
	return Loop{f.Arc(l.axis(p).Origin, l.at.Z, l.start.point(p), l.plan.Turn)}
}

// upright returns the edge of a span of the section at a post.
func (f *File) upright(p post, s Span) Edge {
	if s.Turn == 0 {
		return f.Segment(p.point(s.From), p.point(s.To))
	}
	return f.Arc(p.point(s.Center), p.right.Cross(p.up), p.point(s.From), s.Turn)
}

// radius returns how far a point of the section is from the axis of a curved leg.
func (l leg) radius(p Vec) float64 { return l.plan.radius() + l.plan.side()*p.X }

// axis returns the frame on the axis of a curved leg, at the height of a point of the section.
func (l leg) axis(p Vec) Frame {
	return geom.Frame(l.at.Point(l.plan.Center.AddScaled(Z, p.Y)), l.at.Z, l.start.right.Scale(l.plan.side()))
}

// panel writes the face that a span of the section sweeps along a leg, or returns 0 if it sweeps none.
func (f *File) panel(l leg, s Span) Ref {
	first, last := f.rail(l, s.From), f.rail(l, s.To).Reversed()
	if s.Turn == 0 && first == nil && len(last) == 0 {
		return 0
	}
	if step := s.To.Sub(s.From); s.Turn == 0 && math.Abs(step.Y) < negligible && l.plan.Turn == 2*math.Pi {
		// A disc or a flat ring needs no seam.
		outer, inner := first, last
		if step.X > 0 {
			outer, inner = last, first
		}
		if len(inner) == 0 {
			return f.Flat(l.at.Z.Scale(-step.X), outer)
		}
		return f.Flat(l.at.Z.Scale(-step.X), outer, inner)
	}
	loop := slices.Concat(first, Loop{f.upright(l.end, s)}, last, Loop{f.upright(l.start, s).Reversed()})
	surface, sameSense := f.panelSurface(l, s)
	return f.FaceOf(surface, sameSense, f.OuterBound(loop))
}

func (f *File) panelSurface(l leg, s Span) (surface Ref, sameSense Bool) {
	step := s.To.Sub(s.From)
	outward := Bool(l.plan.side()*step.Y > 0)
	switch ahead := l.end.foot.Sub(l.start.foot); {
	case l.plan.Turn == 0 && s.Turn == 0:
		corner := l.start.point(s.From)
		return f.Plane(Along(corner, ahead.Cross(l.start.point(s.To).Sub(corner)))), true
	case l.plan.Turn == 0:
		return f.Cylinder(Along(l.start.point(s.Center), ahead), s.radius()), s.Turn > 0
	case s.Turn != 0:
		return f.tube(l.axis(s.Center), l.radius(s.Center), s.radius()), s.Turn > 0
	case math.Abs(step.Y) < negligible:
		return f.Plane(l.axis(s.From)), step.X < 0
	case math.Abs(step.X) < negligible:
		return f.Cylinder(l.axis(s.From), l.radius(s.From)), outward
	}
	narrow, wide := s.From, s.To
	if l.radius(narrow) > l.radius(wide) {
		narrow, wide = wide, narrow
	}
	at := l.axis(wide)
	at = geom.Frame(at.Origin, at.Z.Scale(wide.Y-narrow.Y), at.X)
	return f.Cone(at, l.radius(wide), math.Atan(math.Abs(step.X/step.Y))), outward
}

// tube writes the surface that a circle sweeps about an axis in its plane.
func (f *File) tube(at Frame, major, minor float64) Ref {
	switch {
	case major < -negligible:
		panic("stepgen: the centre of an arc lies beyond the axis")
	case major < negligible:
		return f.Sphere(at, minor)
	case major < minor:
		return f.Item("DEGENERATE_TOROIDAL_SURFACE", f.Placement(at), Real(major), Real(minor), True)
	}
	return f.Torus(at, major, minor)
}
