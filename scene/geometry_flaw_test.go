package scene_test

import g "github.com/stepshade/stepshade/internal/stepgen"

// flawCases has what exporters get wrong or leave out.
func flawCases() []geometryCase {
	const slop = 0.004 // 4000 times the file's uncertainty, and too little to move the measures
	sloppyRims := func(surface func(*g.File) g.Ref) func(*g.File) {
		return func(f *g.File) {
			bottom := closedEdge(f, f.Circle(g.At(0, 0, -slop), 10+slop), g.V(10, -slop, 0))
			top := closedEdge(f, f.Circle(g.At(slop, 0, 20+slop), 10-slop), g.V(10+slop, slop, 20))
			seamedDrum(f, surface(f), bottom, top)
		}
	}
	frame := func(name string, bounds func(f *g.File, outer, hole g.Loop) []g.Ref) geometryCase {
		return geometryCase{name: "bounds/" + name, area: 400 - 100, front: facing(g.Z), build: func(f *g.File) {
			sheetPart(f, f.FaceOf(f.Plane(g.World), true, bounds(f, flatRect(f, 0, 0, 20, 20), flatRect(f, 5, 5, 15, 15).Reversed())...))
		}}
	}
	defaulted := func(name string, placement func(*g.File) g.Ref) geometryCase {
		return geometryCase{name: "optional/" + name, area: canArea, volume: canVolume, build: func(f *g.File) {
			at := placement(f)
			bottom := closedEdge(f, f.Item("CIRCLE", at, g.Real(10)), g.V(10, 0, 0))
			seamedDrum(f, f.Item("CYLINDRICAL_SURFACE", at, g.Real(10)), bottom, rim(f, 10, 20))
		}}
	}
	placed := func(f *g.File, axis, ref g.Value) g.Ref {
		return f.Item("AXIS2_PLACEMENT_3D", f.Point(g.Origin), axis, ref)
	}
	far := g.V(4e7, -3e7, 1e7) // where float32 steps by whole millimetres
	return []geometryCase{
		{name: "sloppy/rims off a cylinder", area: canArea, volume: canVolume,
			build: sloppyRims(func(f *g.File) g.Ref { return f.Cylinder(g.World, 10) })},
		{name: "sloppy/rims off a spline", area: canArea, volume: canVolume,
			build: sloppyRims(func(f *g.File) g.Ref { return f.SplineSurface(splineTube(10)) })},
		{name: "sloppy/vertices off their curves", area: 50 * pi, front: facing(g.Z), build: func(f *g.File) {
			east, west := g.V(10+slop, -slop, slop), g.V(-10+slop, slop, -slop)
			sheetPart(f, f.Face(f.Plane(g.World), true, g.Loop{f.Edge(f.Circle(g.World, 10), east, west), f.Edge(f.Line(g.Origin, g.X), west, east)}))
		}},
		{name: "sloppy/vertex past the end of a spline", area: 25 * pi, front: facing(g.Z), build: func(f *g.File) {
			arc := f.Edge(f.SplineCurve(conicSpline(g.WithKnots, splineForms[0].knots, true)), g.V(10, -slop, 0), g.V(-slop, 10, 0))
			sheetPart(f, f.Flat(g.Z, g.Loop{arc, f.Segment(arc.To, g.Origin), f.Segment(g.Origin, arc.From)}))
		}},
		{name: "touching/hole at a corner", area: 400 - 37.5, front: facing(g.Z), build: func(f *g.File) {
			sheetPart(f, f.Flat(g.Z, flatRect(f, 0, 0, 20, 20), f.Polygon(g.Origin, g.V(5, 10, 0), g.V(10, 5, 0))))
		}},
		{name: "touching/hole in the middle of an edge", area: 400 - 50, front: facing(g.Z), build: func(f *g.File) {
			sheetPart(f, f.Flat(g.Z, flatRect(f, 0, 0, 20, 20), f.Polygon(g.V(10, 0, 0), g.V(5, 10, 0), g.V(15, 10, 0))))
		}},
		{name: "touching/tangent circles", area: 84 * pi, front: facing(g.Z), build: func(f *g.File) {
			sheetPart(f, f.Flat(g.Z, rim(f, 10, 0), g.Loop{f.Ring(g.At(6, 0, 0), 4).Reversed()}))
		}},
		{name: "touching/two holes", area: 400 - 50, front: facing(g.Z), build: func(f *g.File) {
			sheetPart(f, f.Flat(g.Z, flatRect(f, 0, 0, 20, 20), flatRect(f, 5, 5, 10, 10).Reversed(), flatRect(f, 10, 10, 15, 15).Reversed()))
		}},
		{name: "touching/nearly, in a thin ring", area: (100 - 9.95*9.95) * pi, front: facing(g.Z), build: func(f *g.File) {
			sheetPart(f, f.Flat(g.Z, rim(f, 10, 0), g.Loop{f.Arc(g.Origin, g.Z, polar(9.95, 0.1, 0), -2*pi)}))
		}},
		frame("no outer bound, hole first", func(f *g.File, outer, hole g.Loop) []g.Ref { return []g.Ref{f.Bound(hole), f.Bound(outer)} }),
		frame("hole marked as outer", func(f *g.File, outer, hole g.Loop) []g.Ref { return []g.Ref{f.OuterBound(hole), f.Bound(outer)} }),
		frame("both marked as outer", func(f *g.File, outer, hole g.Loop) []g.Ref { return []g.Ref{f.OuterBound(hole), f.OuterBound(outer)} }),
		frame("hole wound like the outer bound", func(f *g.File, outer, hole g.Loop) []g.Ref {
			return []g.Ref{f.OuterBound(outer), f.Bound(hole.Reversed())}
		}),
		{name: "bounds/hole in a cylinder marked as outer", area: canSide - 100, front: offAxis, build: func(f *g.File) {
			sheetPart(f, f.FaceOf(f.Cylinder(g.World, 10), true,
				f.OuterBound(window(f, 1, 2, 5, 15).Reversed()), f.Bound(rim(f, 10, 20).Reversed()), f.Bound(rim(f, 10, 0))))
		}},
		defaulted("no axis or ref_direction", func(f *g.File) g.Ref { return placed(f, g.Unset, g.Unset) }),
		defaulted("no axis", func(f *g.File) g.Ref { return placed(f, g.Unset, f.Direction(g.Y)) }),
		defaulted("slanted ref_direction", func(f *g.File) g.Ref {
			return placed(f, f.Item("DIRECTION", g.Reals(0, 0, 7)), f.Item("DIRECTION", g.Reals(2, 0, 2)))
		}),
		// With its axis along x, a placement's own x defaults to the world's y.
		{name: "optional/no ref_direction with the axis along x", length: 5 * pi, via: []g.Vec{g.V(0, 10, 0), g.V(0, 0, 10)}, build: func(f *g.File) {
			curvePart(f, f.Trim(f.Item("CIRCLE", placed(f, f.Direction(g.X), g.Unset), g.Real(10)), 0, pi/2, true))
		}},
		{name: "far from the origin/geometry", area: doughnutArea, volume: doughnutVolume, via: []g.Vec{far.AddScaled(g.X, 25)}, build: func(f *g.File) {
			f.Part("far", f.Revolve(g.Along(far, g.Z), g.Circle(20, 0, 5)).Ref)
		}},
		{name: "far from the origin/placement", area: 600, volume: 1000, via: []g.Vec{far.Add(g.V(10, 10, 10))}, build: func(f *g.File) {
			f.Assembly("far", f.Part("cube", cube(f, g.World, 10).Ref).At(g.Along(far, g.Z)))
		}},
	}
}
