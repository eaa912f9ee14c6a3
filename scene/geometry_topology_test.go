package scene_test

import g "github.com/stepshade/stepshade/internal/stepgen"

// cubeCorners and cubeQuads make a cube of side 10. The quads count from 1, anticlockwise from outside.
var (
	cubeCorners = []g.Vec{g.V(0, 0, 0), g.V(10, 0, 0), g.V(10, 10, 0), g.V(0, 10, 0), g.V(0, 0, 10), g.V(10, 0, 10), g.V(10, 10, 10), g.V(0, 10, 10)}
	cubeQuads   = [][]int{{1, 4, 3, 2}, {5, 6, 7, 8}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 4, 8, 7}, {4, 1, 5, 8}}
)

func quadCorners(quad []int) (corners []g.Vec, normal g.Vec) {
	for _, i := range quad {
		corners = append(corners, cubeCorners[i-1])
	}
	return corners, corners[1].Sub(corners[0]).Cross(corners[2].Sub(corners[0])).Unit()
}

func topologyCases() []geometryCase {
	faceted := func(face func(f *g.File, bounds g.List, plane g.Frame) g.Ref) func(*g.File) {
		return func(f *g.File) {
			var faces g.List
			for _, quad := range cubeQuads {
				corners, normal := quadCorners(quad)
				bound := f.Item("FACE_OUTER_BOUND", f.Item("POLY_LOOP", f.Points(corners...)), g.True)
				faces = append(faces, face(f, g.Refs(bound), g.Along(corners[0], normal)))
			}
			f.Product("cube", "FACETED_BREP_SHAPE_REPRESENTATION", f.Item("FACETED_BREP", f.Item("CLOSED_SHELL", faces)))
		}
	}
	cubeShell := func(f *g.File, corner, side float64) g.Ref {
		wall := f.Wall(g.At(corner, corner, corner), g.Rect(0, 0, side, side), g.Path(g.P(0, 0), g.P(0, side)))
		return f.Item("CLOSED_SHELL", g.Refs(append(wall.Faces, f.Flat(minusZ, wall.Start.Reversed()), f.Flat(g.Z, wall.End))...))
	}
	void := func(f *g.File, shell g.Ref) g.Ref { return f.Item("ORIENTED_CLOSED_SHELL", g.Derived, shell, g.False) }
	return []geometryCase{
		{name: "faceted_brep/face_surface", area: 600, volume: 1000, build: faceted(func(f *g.File, bounds g.List, plane g.Frame) g.Ref {
			return f.Item("FACE_SURFACE", bounds, f.Plane(plane), g.True)
		})},
		{name: "faceted_brep/faces with no surface", area: 600, volume: 1000, build: faceted(func(f *g.File, bounds g.List, _ g.Frame) g.Ref {
			return f.Item("FACE", bounds)
		})},
		{name: "brep_with_voids", area: 5400 + 96 + ballArea, volume: 27000 - 64 - ballVolume, build: func(f *g.File) {
			ball := f.Turn(g.At(18, 18, 18), g.Path(g.P(0, -10).Arc(pi), g.P(0, 10)))
			voids := g.Refs(void(f, f.Item("CLOSED_SHELL", g.Refs(ball.Faces...))), void(f, cubeShell(f, 1, 4)))
			f.Part("hollow", f.Item("BREP_WITH_VOIDS", cubeShell(f, 0, 30), voids))
		}},
		{name: "two solids in one part", area: 750, volume: 1125, build: func(f *g.File) {
			f.Part("pair", cube(f, g.World, 10).Ref, cube(f, g.At(20, 0, 0), 5).Ref)
		}},
		{name: "oriented/face", area: canArea, volume: canVolume, build: func(f *g.File) {
			bottom, top := rim(f, 10, 0), rim(f, 10, 20)
			inward := f.Face(f.Cylinder(g.World, 10), false, bottom.Reversed(), top)
			capped(f, f.Item("ORIENTED_FACE", g.Derived, inward, g.False), bottom, top)
		}},
		{name: "oriented/open shell", area: 200, front: facing(minusZ), build: func(f *g.File) {
			shell := f.Item("OPEN_SHELL", g.Refs(f.Flat(g.Z, flatRect(f, 0, 0, 20, 10))))
			f.Product("sheet", "MANIFOLD_SURFACE_SHAPE_REPRESENTATION",
				f.Item("SHELL_BASED_SURFACE_MODEL", g.Refs(f.Item("ORIENTED_OPEN_SHELL", g.Derived, shell, g.False))))
		}},
		{name: "oriented/bound", area: 300 * pi, volume: ballVolume / 2, via: []g.Vec{g.V(10, 0, 0)}, front: func(p g.Vec) g.Vec { return p.Sub(g.Z) },
			build: func(f *g.File) {
				bound := f.Item("FACE_BOUND", f.EdgeLoop(rim(f, 10, 0).Reversed()), g.False)
				solidPart(f, f.FaceOf(f.Sphere(g.World, 10), true, bound), f.Flat(minusZ, rim(f, 10, 0).Reversed()))
			}},
		{name: "wireframe/edge based", length: 60 + 10*pi, build: func(f *g.File) {
			edges := g.Refs(f.Ring(g.World, 5).Ref)
			for _, e := range flatRect(f, 0, 0, 20, 10) {
				edges = append(edges, e.Ref)
			}
			f.Product("wires", "EDGE_BASED_WIREFRAME_SHAPE_REPRESENTATION",
				f.Item("EDGE_BASED_WIREFRAME_MODEL", g.Refs(f.Item("CONNECTED_EDGE_SET", edges))))
		}},
		{name: "wireframe/shell based", length: 60, build: func(f *g.File) {
			f.Product("wires", "SHELL_BASED_WIREFRAME_SHAPE_REPRESENTATION",
				f.Item("SHELL_BASED_WIREFRAME_MODEL", g.Refs(f.Item("WIRE_SHELL", g.Refs(f.EdgeLoop(flatRect(f, 0, 0, 20, 10)))))))
		}},
	}
}

func structureCases() []geometryCase {
	block := func(f *g.File) g.Part { return f.Part("cube", cube(f, g.World, 10).Ref) }
	loose := func(f *g.File) g.Ref {
		return f.Item("ADVANCED_BREP_SHAPE_REPRESENTATION", g.Refs(f.Placement(g.World), cube(f, g.World, 10).Ref), f.Context())
	}
	operator := func(f *g.File, x g.Vec, scale float64) g.Ref {
		return f.Item("CARTESIAN_TRANSFORMATION_OPERATOR_3D", g.NoName, g.NoName,
			f.Direction(x), f.Direction(g.Y), f.Point(g.V(100, 0, 0)), g.Real(scale), f.Direction(g.Z))
	}
	tipped := g.Along(g.V(100, 0, 0), g.Y) // takes the corner (10, 10, 10) to (110, 10, -10)
	corner := []g.Vec{g.V(110, 10, -10)}
	return []geometryCase{
		{name: "assembly/nested", area: 2400, volume: 4000, via: []g.Vec{g.V(110, 60, -10), g.V(10, 10, 60)}, build: func(f *g.File) {
			part := block(f)
			pair := f.Assembly("pair", part.At(g.World), part.At(g.At(0, 0, 50)))
			f.Assembly("four", pair.At(g.World), pair.At(tipped))
		}},
		{name: "assembly/reversed relationship", area: 600, volume: 1000, via: corner, build: func(f *g.File) {
			f.Assembly("one", g.Component{Part: block(f), At: tipped, Swapped: true})
		}},
		{name: "assembly/plain relationship", area: 600, volume: 1000, build: func(f *g.File) {
			f.Item("SHAPE_REPRESENTATION_RELATIONSHIP", g.NoName, f.Product("cube", "SHAPE_REPRESENTATION").Shape, loose(f))
		}},
		{name: "mapped_item/placed", area: 600, volume: 1000, via: corner, build: func(f *g.File) {
			f.Product("one", "SHAPE_REPRESENTATION", f.Mapped(loose(f), f.Placement(tipped)))
		}},
		{name: "mapped_item/scaled", area: 2400, volume: 8000, via: []g.Vec{g.V(120, 20, 20)}, build: func(f *g.File) {
			f.Product("large", "SHAPE_REPRESENTATION", f.Mapped(loose(f), operator(f, g.X, 2)))
		}},
		{name: "mapped_item/mirrored", area: 600, volume: 1000, via: []g.Vec{g.V(90, 10, 10)}, build: func(f *g.File) {
			f.Product("mirrored", "SHAPE_REPRESENTATION", f.Mapped(loose(f), operator(f, g.V(-1, 0, 0), 1)))
		}},
		{name: "units/cone in inches and degrees", area: 256 * pi * 25.4 * 25.4, volume: 416 * pi * 25.4 * 25.4 * 25.4, build: func(f *g.File) {
			f.SetUnits(g.Units{Length: g.Inch, Degrees: true})
			revolvedPart(f, g.Path(g.P(0, 0), g.P(10, 0), g.P(4, 8), g.P(0, 8)))
		}},
		{name: "units/metres", area: doughnutArea, volume: doughnutVolume, build: func(f *g.File) {
			f.SetUnits(g.Units{Length: g.Metre})
			revolvedPart(f, g.Circle(0.02, 0, 0.005))
		}},
		{name: "units/centimetres in millimetres", area: 60000, volume: 1e6, via: []g.Vec{g.V(200, 100, -100)}, build: func(f *g.File) {
			f.SetUnits(g.Units{Length: g.Centimetre})
			part := block(f)
			f.SetUnits(g.Units{})
			f.Assembly("mixed", part.At(tipped))
		}},
		{name: "units/millimetres in centimetres", area: 600, volume: 1000, via: []g.Vec{g.V(1010, 10, -10)}, build: func(f *g.File) {
			part := block(f)
			f.SetUnits(g.Units{Length: g.Centimetre})
			f.Assembly("mixed", part.At(tipped))
		}},
	}
}
