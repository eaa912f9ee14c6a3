package scene_test

import g "github.com/stepshade/stepshade/internal/stepgen"

// tessellatedCases has the meshes of AP242, all on the corners of one cube.
func tessellatedCases() []geometryCase {
	corners := func(f *g.File) g.Ref {
		return f.Shared("COORDINATES_LIST", g.NoName, g.Int(8), g.Triples(cubeCorners...))
	}
	show := func(f *g.File, item g.Ref) { f.Product("mesh", "TESSELLATED_SHAPE_REPRESENTATION", item) }
	box := func(name string, face func(f *g.File, quad []int, normal g.Vec) g.Ref) geometryCase {
		return geometryCase{name: "tessellated/" + name, area: 600, volume: 1000, build: func(f *g.File) {
			var faces g.List
			for _, quad := range cubeQuads {
				_, normal := quadCorners(quad)
				faces = append(faces, face(f, quad, normal))
			}
			show(f, f.Item("TESSELLATED_SOLID", faces, g.Unset))
		}}
	}
	none, halves := g.List{}, g.List{g.Ints(1, 2, 3), g.Ints(1, 3, 4)}
	lid := func(f *g.File) g.Ref {
		return f.Item("TRIANGULATED_SURFACE_SET", corners(f), g.Int(4), g.Triples(g.Z), g.Ints(5, 6, 7, 8), halves)
	}
	outward := func(p g.Vec) g.Vec { return p.Sub(g.V(5, 5, 5)) }
	return []geometryCase{
		box("triangulated_face with one normal", func(f *g.File, quad []int, n g.Vec) g.Ref {
			return f.Item("TRIANGULATED_FACE", corners(f), g.Int(4), g.Triples(n), g.Unset, g.Ints(quad...), halves)
		}),
		box("triangulated_face with a normal at each point", func(f *g.File, quad []int, n g.Vec) g.Ref {
			return f.Item("TRIANGULATED_FACE", corners(f), g.Int(4), g.Triples(n, n, n, n), g.Unset, g.Ints(quad...), halves)
		}),
		box("triangulated_face with no normals or pnindex", func(f *g.File, q []int, _ g.Vec) g.Ref {
			return f.Item("TRIANGULATED_FACE", corners(f), g.Int(8), none, g.Unset, none, g.List{g.Ints(q[:3]...), g.Ints(q[0], q[2], q[3])})
		}),
		box("complex_triangulated_face of strips", func(f *g.File, quad []int, n g.Vec) g.Ref {
			return f.Item("COMPLEX_TRIANGULATED_FACE", corners(f), g.Int(4), g.Triples(n), g.Unset, g.Ints(quad...), g.List{g.Ints(1, 2, 4, 3)}, none)
		}),
		box("complex_triangulated_face of fans", func(f *g.File, quad []int, _ g.Vec) g.Ref {
			return f.Item("COMPLEX_TRIANGULATED_FACE", corners(f), g.Int(4), none, g.Unset, g.Ints(quad...), none, g.List{g.Ints(1, 2, 3, 4)})
		}),
		{name: "tessellated/shell", area: 100, front: facing(g.Z), build: func(f *g.File) {
			face := f.Item("TRIANGULATED_FACE", corners(f), g.Int(4), none, g.Unset, g.Ints(5, 6, 7, 8), halves)
			show(f, f.Item("TESSELLATED_SHELL", g.Refs(face), g.Unset))
		}},
		{name: "tessellated/triangulated_surface_set", area: 100, front: facing(g.Z), via: []g.Vec{g.V(10, 10, 10)},
			build: func(f *g.File) { show(f, lid(f)) }},
		{name: "tessellated/complex_triangulated_surface_set", area: 500, front: outward, build: func(f *g.File) {
			walls, floor := g.Ints(5, 1, 6, 2, 7, 3, 8, 4, 5, 1), g.Ints(1, 4, 3, 2)
			show(f, f.Item("COMPLEX_TRIANGULATED_SURFACE_SET", corners(f), g.Int(8), none, none, g.List{walls}, g.List{floor}))
		}},
		{name: "tessellated/repositioned", area: 100, front: facing(g.Y), via: []g.Vec{g.V(110, 10, -10)}, build: func(f *g.File) {
			show(f, f.Complex(g.Rec("REPOSITIONED_TESSELLATED_ITEM", f.Placement(g.Along(g.V(100, 0, 0), g.Y))),
				g.Rec("TESSELLATED_GEOMETRIC_SET", g.Refs(lid(f))), g.Rec("TESSELLATED_ITEM"),
				g.Rec("GEOMETRIC_REPRESENTATION_ITEM"), g.Rec("REPRESENTATION_ITEM", g.NoName)))
		}},
		{name: "tessellated/curve set", length: 50, build: func(f *g.File) {
			show(f, f.Item("TESSELLATED_CURVE_SET", corners(f), g.List{g.Ints(1, 2, 3, 4, 1), g.Ints(3, 7)}))
		}},
		{name: "tessellated/wire", length: 30, build: func(f *g.File) {
			edge := func(strip ...int) g.Ref { return f.Item("TESSELLATED_EDGE", corners(f), g.Unset, g.Ints(strip...)) }
			show(f, f.Item("TESSELLATED_WIRE", g.Refs(edge(1, 2, 3), edge(3, 7)), g.Unset))
		}},
	}
}
