package scene_test

import (
	"math"

	g "github.com/stepshade/stepshade/internal/stepgen"
)

func elementaryCases() []geometryCase {
	// A fillet of radius 2 takes away this much of a corner, whose centroid is this far in from it.
	const spandrel, inset = 4 - pi, 2 * (10 - 3*pi) / (12 - 3*pi)
	return []geometryCase{
		{name: "plane/cube", area: 600, volume: 1000, build: func(f *g.File) { f.Part("cube", cube(f, g.World, 10).Ref) }},
		{name: "plane/concave outline", area: 2*300 + 80*5, volume: 1500, build: func(f *g.File) {
			outline := g.Outline(g.P(0, 0), g.P(20, 0), g.P(20, 10), g.P(10, 10), g.P(10, 20), g.P(0, 20))
			f.Part("angle", f.Extrude(g.World, outline, 5).Ref)
		}},
		{name: "plane/rounded plate with holes", area: 2*(700-4*spandrel-16*pi) + 5*(144+12*pi), volume: 5 * (700 - 4*spandrel - 16*pi),
			build: func(f *g.File) {
				f.Part("plate", f.Extrude(g.World, g.RoundedRect(0, 0, 40, 20, 2), 5, g.Circle(10, 10, 4), g.Rect(22, 5, 32, 15)).Ref)
			}},
		{name: "cylinder/can", area: canArea, volume: canVolume, build: func(f *g.File) { canOn(f, f.Cylinder(g.World, 10)) }},
		{name: "cylinder/two halves", area: canArea, volume: canVolume, build: func(f *g.File) {
			f.Part("can", f.Extrude(g.World, g.Outline(g.P(10, 0).Arc(pi), g.P(-10, 0).Arc(pi)), 20).Ref)
		}},
		{name: "cylinder/tilted tube", area: (400 + 320 + 72) * pi, volume: 720 * pi, build: func(f *g.File) {
			f.Part("tube", f.Revolve(g.Along(g.V(3, 4, 5), g.V(1, 2, -3)), g.Rect(8, 0, 10, 20)).Ref)
		}},
		{name: "cylinder/long wire", area: 1000*pi + pi/2, volume: 250 * pi, build: func(f *g.File) {
			revolvedPart(f, g.Rect(0, 0, 0.5, 1000))
		}},
		{name: "cone/frustum", area: (100 + 16 + 140) * pi, volume: 416 * pi, build: func(f *g.File) {
			revolvedPart(f, g.Path(g.P(0, 0), g.P(10, 0), g.P(4, 8), g.P(0, 8)))
		}},
		{name: "cone/countersink", area: (160 + 96 + 36 + 100) * pi, volume: (800 - 224) * pi, build: func(f *g.File) {
			revolvedPart(f, g.Outline(g.P(2, 0), g.P(10, 0), g.P(10, 8), g.P(8, 8)))
		}},
		{name: "sphere/ball", area: ballArea, volume: ballVolume, build: func(f *g.File) {
			revolvedPart(f, g.Path(g.P(0, -10).Arc(pi), g.P(0, 10)))
		}},
		{name: "sphere/bowl", area: (200 + 128 + 36) * pi, volume: 2 * pi * (1000 - 512) / 3, build: func(f *g.File) {
			revolvedPart(f, g.Path(g.P(0, -10).Arc(pi/2), g.P(10, 0), g.P(8, 0).Arc(-pi/2), g.P(0, -8)))
		}},
		{name: "torus/doughnut", area: doughnutArea, volume: doughnutVolume, build: func(f *g.File) { revolvedPart(f, g.Circle(20, 0, 5)) }},
		{name: "torus/fillet", area: (100+360+64)*pi + 4*pi*(4*pi+2), volume: canVolume - 2*pi*(10-inset)*spandrel,
			build: func(f *g.File) { revolvedPart(f, g.Path(g.P(0, 0), g.P(10, 0), g.P(10, 20).Round(2), g.P(0, 20))) }},
		{name: "torus/groove", area: canArea - 80*pi + 4*pi*(10*pi-4), volume: canVolume - 2*pi*(20*pi-16.0/3),
			build: func(f *g.File) {
				revolvedPart(f, g.Path(g.P(0, 0), g.P(10, 0), g.P(10, 8).Arc(-pi), g.P(10, 12), g.P(10, 20), g.P(0, 20)))
			}},
	}
}

func sweptCases() []geometryCase {
	upright := g.Along(g.V(20, 0, 0), g.V(0, -1, 0)) // its x is the radius, and its y the height
	return []geometryCase{
		{name: "extrusion/ellipse", area: 20*ellipseLength(10, 5, 0, 2*pi) + 100*pi, volume: 1000 * pi, build: func(f *g.File) {
			bottom, top := f.Ellipse(g.World, 10, 5), f.Ellipse(g.At(0, 0, 20), 10, 5)
			seamedDrum(f, f.Extrusion(bottom, g.Z), closedEdge(f, bottom, g.V(10, 0, 0)), closedEdge(f, top, g.V(10, 0, 20)))
		}},
		{name: "extrusion/oblique circle", area: 200*pi + ellipseLength(10*math.Hypot(20, 10), 200, 0, 2*pi), volume: canVolume,
			build: func(f *g.File) {
				drum(f, f.Extrusion(f.Circle(g.World, 10), g.V(10, 0, 20)), rim(f, 10, 0), g.Loop{f.Ring(g.At(10, 0, 20), 10)})
			}},
		{name: "extrusion/spline", area: canArea, volume: canVolume, build: func(f *g.File) {
			canOn(f, f.Extrusion(f.SplineCurve(coil(10, 0, 0, 1)), g.V(0, 0, 3)))
		}},
		{name: "revolution/line", area: 256 * pi, volume: 416 * pi, build: func(f *g.File) {
			seamedDrum(f, f.Revolution(f.Line(g.V(10, 0, 0), g.V(-6, 0, 8)), g.World), rim(f, 10, 0), rim(f, 4, 8))
		}},
		{name: "revolution/skew line", volume: pi * (2000 + 2000.0/3), // r² = 100 + z²
			area: 400*pi + 2*pi*integral(-10, 10, func(z float64) float64 { return math.Sqrt(100 + 2*z*z) }),
			build: func(f *g.File) {
				drum(f, f.Revolution(f.Line(g.V(10, 0, 0), g.V(0, 1, 1)), g.World), rim(f, 10*math.Sqrt2, -10), rim(f, 10*math.Sqrt2, 10))
			}},
		{name: "revolution/circle", area: doughnutArea, volume: doughnutVolume, build: func(f *g.File) {
			meridian := f.Circle(upright, 5)
			solidPart(f, f.Face(f.Revolution(meridian, g.World), true,
				seamed(rim(f, 25, 0), f.Edge(meridian, g.V(25, 0, 0), g.V(25, 0, 0)), rim(f, 25, 0))))
		}},
		{name: "revolution/spline to the axis", area: 100*pi + 50*pi*(math.Pow(5, 1.5)-1)/3, volume: 500 * pi, build: func(f *g.File) {
			parabola := g.SplineCurve{Form: g.Bezier, Degree: 2, Points: []g.Vec{g.V(10, 0, 0), g.V(5, 0, 10), g.V(0, 0, 10)}}
			solidPart(f, f.Face(f.Revolution(f.SplineCurve(parabola), g.World), true, rim(f, 10, 0)), f.Flat(minusZ, rim(f, 10, 0).Reversed()))
		}},
		{name: "offset/cylinder", area: canArea, volume: canVolume, build: func(f *g.File) {
			canOn(f, f.Item("OFFSET_SURFACE", f.Cylinder(g.World, 7), g.Real(3), g.False))
		}},
		{name: "offset/spline inward", area: canArea, volume: canVolume, build: func(f *g.File) {
			canOn(f, f.Item("OFFSET_SURFACE", f.SplineSurface(splineTube(14)), g.Real(-4), g.False))
		}},
		{name: "offset/plane", area: 200, front: facing(g.Z), build: func(f *g.File) {
			sheetPart(f, f.Face(f.Item("OFFSET_SURFACE", f.Plane(g.At(0, 0, -5)), g.Real(5), g.False), true, flatRect(f, 0, 0, 20, 10)))
		}},
	}
}

// boundedCases has the surfaces that carry their own bounds, and so need no face.
func boundedCases() []geometryCase {
	show := func(f *g.File, surface g.Ref) {
		f.Product("surface", "GEOMETRICALLY_BOUNDED_SURFACE_SHAPE_REPRESENTATION", f.Item("GEOMETRIC_SET", g.Refs(surface)))
	}
	trim := func(f *g.File, basis g.Ref, u1, u2, v1, v2 float64) g.Ref {
		return f.Item("RECTANGULAR_TRIMMED_SURFACE", basis, g.Real(u1), g.Real(u2), g.Real(v1), g.Real(v2), g.True, g.True)
	}
	boundary := func(f *g.File, entity string, curve g.Ref) g.Ref {
		return f.Item(entity, g.Refs(f.Add("COMPOSITE_CURVE_SEGMENT", g.Enum("CONTINUOUS"), g.True, curve)), g.False)
	}
	on := func(f *g.File, surface, curve g.Ref) g.Ref {
		return f.Item("SURFACE_CURVE", curve, g.Refs(surface), g.Enum("CURVE_3D"))
	}
	return []geometryCase{
		{name: "rectangular_trimmed_surface/under a face", area: canArea, volume: canVolume, build: func(f *g.File) {
			canOn(f, trim(f, f.Cylinder(g.World, 10), 0, 2*pi, -5, 25))
		}},
		{name: "rectangular_trimmed_surface/plane", area: 200, front: facing(g.Z), via: []g.Vec{g.V(-5, 2, 0), g.V(15, 12, 0)},
			build: func(f *g.File) { show(f, trim(f, f.Plane(g.World), -5, 15, 2, 12)) }},
		{name: "rectangular_trimmed_surface/cylinder in degrees", area: canSide / 4, front: offAxis, via: []g.Vec{g.V(-10, 0, 20)},
			build: func(f *g.File) {
				f.SetUnits(g.Units{Degrees: true})
				show(f, trim(f, f.Cylinder(g.World, 10), 90, 180, 0, 20))
			}},
		{name: "curve_bounded_surface/plane with a hole", area: 400 - 25*pi, front: facing(g.Z), build: func(f *g.File) {
			plane := f.Plane(g.World)
			square := f.Polyline(g.V(-10, -10, 0), g.V(10, -10, 0), g.V(10, 10, 0), g.V(-10, 10, 0), g.V(-10, -10, 0))
			hole := f.Trim(f.Circle(g.Along(g.Origin, minusZ), 5), 0, 2*pi, true)
			show(f, f.Item("CURVE_BOUNDED_SURFACE", plane, g.Refs(
				boundary(f, "OUTER_BOUNDARY_CURVE", on(f, plane, square)), boundary(f, "BOUNDARY_CURVE", on(f, plane, hole))), g.False))
		}},
		{name: "curve_bounded_surface/pcurve on a cylinder", area: 200, front: offAxis, build: func(f *g.File) {
			side := f.Cylinder(g.World, 10)
			triangle := f.Pcurve(side, g.V(1, 0, 0), g.V(3, 0, 0), g.V(1, 20, 0), g.V(1, 0, 0))
			show(f, f.Item("CURVE_BOUNDED_SURFACE", side, g.Refs(boundary(f, "OUTER_BOUNDARY_CURVE", triangle)), g.False))
		}},
		{name: "curve_bounded_surface/implicit outer", area: 400 - 36, front: facing(g.Z), build: func(f *g.File) {
			patch := trim(f, f.Plane(g.World), 0, 20, 0, 20)
			hole := f.Polyline(g.V(4, 4, 0), g.V(4, 10, 0), g.V(10, 10, 0), g.V(10, 4, 0), g.V(4, 4, 0))
			show(f, f.Item("CURVE_BOUNDED_SURFACE", patch, g.Refs(boundary(f, "BOUNDARY_CURVE", on(f, patch, hole))), g.True))
		}},
	}
}
