package scene_test

import (
	"math"

	g "github.com/stepshade/stepshade/internal/stepgen"
)

func seamCases() []geometryCase {
	pierced := func(name string, surface func(*g.File) g.Ref) geometryCase {
		return geometryCase{name: "hole across the seam/" + name, area: canSide - 200, front: offAxis, build: func(f *g.File) {
			sheetPart(f, f.Face(surface(f), true, rim(f, 10, 0), rim(f, 10, 20).Reversed(), window(f, -1, 1, 5, 15).Reversed()))
		}}
	}
	turnedRim := func(f *g.File, angle, z float64) g.Loop {
		return g.Loop{f.Arc(g.V(0, 0, z), g.Z, polar(10, angle, z), 2*pi)}
	}
	return []geometryCase{
		{name: "two rims/cylinder", area: canArea, volume: canVolume, build: func(f *g.File) {
			drum(f, f.Cylinder(g.World, 10), rim(f, 10, 0), rim(f, 10, 20))
		}},
		{name: "two rims/vertices at other angles", area: canArea, volume: canVolume, build: func(f *g.File) {
			drum(f, f.Cylinder(g.Along(g.V(0, 0, 50), minusZ), 10), turnedRim(f, 1, 0), turnedRim(f, 4, 20))
		}},
		{name: "two rims/cone", area: 256 * pi, volume: 416 * pi, build: func(f *g.File) {
			drum(f, f.Cone(g.World, 4, math.Atan2(6, 8)), rim(f, 4, 0), rim(f, 10, 8))
		}},
		{name: "two rims/sphere", area: (240 + 128) * pi, volume: 1056 * pi, build: func(f *g.File) {
			drum(f, f.Sphere(g.World, 10), rim(f, 8, -6), rim(f, 8, 6))
		}},
		// The same two circles bound either half of the torus. Only their direction tells which.
		{name: "two rims/outside of a torus", area: 10*pi*(20*pi+10) + 800*pi, volume: 4000*pi + 500*pi*pi + 500*pi/3, build: func(f *g.File) {
			drum(f, f.Torus(g.World, 20, 5), rim(f, 20, -5), rim(f, 20, 5))
		}},
		{name: "two rims/inside of a torus", area: 10*pi*(20*pi-10) + 800*pi, volume: 4000*pi - 500*pi*pi + 500*pi/3, build: func(f *g.File) {
			bottom, top := rim(f, 20, -5), rim(f, 20, 5)
			capped(f, f.Face(f.Torus(g.World, 20, 5), false, bottom, top.Reversed()), bottom, top)
		}},
		{name: "two rims/elbow across the seam", area: doughnutArea*0.75 + 50*pi, volume: doughnutVolume * 0.75, build: func(f *g.File) {
			start := g.Loop{f.Ring(g.Along(g.V(0, -20, 0), g.X), 5)}
			end := g.Loop{f.Ring(g.Along(g.V(-20, 0, 0), g.V(0, -1, 0)), 5)}
			solidPart(f, f.Face(f.Torus(g.World, 20, 5), true, start, end.Reversed()),
				f.Flat(g.V(-1, 0, 0), start.Reversed()), f.Flat(g.V(0, -1, 0), end))
		}},
		pierced("cylinder", func(f *g.File) g.Ref { return f.Cylinder(g.World, 10) }),
		pierced("spline", func(f *g.File) g.Ref { return f.SplineSurface(splineTube(10)) }),
		pierced("spline with a shifted domain", func(f *g.File) g.Ref {
			tube := splineTube(10)
			for i := range tube.UKnots {
				tube.UKnots[i] += 4
			}
			return f.SplineSurface(tube)
		}),
		{name: "hole across the seam/seam edge elsewhere", area: canSide - 300, front: offAxis, build: func(f *g.File) {
			outer := seamed(turnedRim(f, 2, 0), f.Segment(polar(10, 2, 0), polar(10, 2, 20)), turnedRim(f, 2, 20))
			sheetPart(f, f.Face(f.Cylinder(g.World, 10), true, outer, window(f, -1, 1, 5, 15).Reversed(), window(f, 2.7, 3.7, 5, 15).Reversed()))
		}},
		{name: "hole across the seam/patch", area: 600 - 100, front: offAxis, build: func(f *g.File) {
			sheetPart(f, f.Face(f.Cylinder(g.World, 10), true, window(f, -1.5, 1.5, 0, 20), window(f, 0.2, 1.2, 5, 15).Reversed()))
		}},
		slicedBall("hole across the seam/sphere", g.X, 6),
	}
}

// slicedBall is what remains of the ball behind a plane at a distance along a normal.
func slicedBall(name string, normal g.Vec, distance float64) geometryCase {
	height, radius := 10+distance, math.Sqrt(100-distance*distance)
	return geometryCase{name: name, area: 20*pi*height + pi*radius*radius, volume: pi * height * height * (30 - height) / 3,
		front: func(p g.Vec) g.Vec { return p.AddScaled(normal, 10-height/2) },
		build: func(f *g.File) {
			cut := g.Loop{f.Ring(g.Along(normal.Scale(distance), normal), radius)}
			solidPart(f, f.Face(f.Sphere(g.World, 10), true, cut.Reversed()), f.Flat(normal, cut))
		}}
}

func poleCases() []geometryCase {
	// The cone stands on its apex, and has the radius 6 at the height 8.
	const coneArea, coneVolume = 96 * pi, 96 * pi
	cone := func(f *g.File) g.Ref { return f.Cone(g.At(0, 0, 8), 6, math.Atan2(6, 8)) }
	south := g.V(0, 0, -10)
	return []geometryCase{
		{name: "apex/seam edge", area: coneArea, volume: coneVolume, build: func(f *g.File) { revolvedPart(f, g.Path(g.P(0, 0), g.P(6, 8), g.P(0, 8))) }},
		{name: "apex/vertex_loop", area: coneArea, volume: coneVolume, build: func(f *g.File) {
			solidPart(f, f.FaceOf(cone(f), true, f.VertexBound(g.Origin), f.Bound(rim(f, 6, 8).Reversed())), f.Flat(g.Z, rim(f, 6, 8)))
		}},
		{name: "apex/closed by nothing", area: coneArea, volume: coneVolume, build: func(f *g.File) {
			solidPart(f, f.Face(f.Cone(g.World, 0, math.Atan2(6, 8)), true, rim(f, 6, 8).Reversed()), f.Flat(g.Z, rim(f, 6, 8)))
		}},
		{name: "apex/half a cone", area: coneArea/2 + 48, volume: coneVolume / 2, build: func(f *g.File) {
			arc := f.Arc(g.V(0, 0, 8), g.Z, g.V(6, 0, 8), pi)
			solidPart(f, f.Face(cone(f), true, g.Loop{arc.Reversed(), f.Segment(arc.From, g.Origin), f.Segment(g.Origin, arc.To)}),
				f.Flat(g.Z, g.Loop{arc, f.Segment(arc.To, arc.From)}), f.Flat(g.V(0, -1, 0), f.Polygon(g.Origin, arc.From, arc.To)))
		}},
		{name: "pole/vertex_loop", area: 300 * pi, volume: ballVolume / 2, build: func(f *g.File) {
			solidPart(f, f.FaceOf(f.Sphere(g.World, 10), true, f.Bound(rim(f, 10, 0).Reversed()), f.VertexBound(south)), f.Flat(g.Z, rim(f, 10, 0)))
		}},
		slicedBall("pole/small dome closed by nothing", minusZ, -6),
		slicedBall("pole/large dome closed by nothing", g.Z, 8),
		slicedBall("pole/tilted dome", g.V(0.6, 0, -0.8), -5),
		slicedBall("pole/edge through both", g.Y, 0),
		slicedBall("pole/edge through one", g.V(0, 0.8, 0.6), 6),
		slicedBall("pole/vertex on one", g.V(-0.8, 0, 0.6), 6),
		slicedBall("pole/edge just beside one", g.Y, 0.01),
		{name: "pole/wedge", area: 200 * pi, volume: ballVolume / 4, build: func(f *g.File) {
			front, side, axis := f.Arc(g.Origin, g.Y, south, -pi), f.Arc(g.Origin, g.X, south, pi), f.Segment(south, g.V(0, 0, 10))
			solidPart(f, f.Face(f.Sphere(g.World, 10), true, g.Loop{side, front.Reversed()}),
				f.Flat(g.V(0, -1, 0), g.Loop{front, axis.Reversed()}), f.Flat(g.V(-1, 0, 0), g.Loop{axis, side.Reversed()}))
		}},
		{name: "whole sphere/vertex_loop at a pole", area: ballArea, volume: ballVolume, build: func(f *g.File) {
			solidPart(f, f.FaceOf(f.Sphere(g.World, 10), true, f.VertexBound(south)))
		}},
		{name: "whole sphere/vertex_loop on the equator", area: ballArea, volume: ballVolume, build: func(f *g.File) {
			solidPart(f, f.FaceOf(f.Sphere(g.World, 10), true, f.VertexBound(g.V(0, 10, 0))))
		}},
		{name: "whole sphere/edge out and back along the equator", area: ballArea, volume: ballVolume, build: func(f *g.File) {
			edge := f.Arc(g.Origin, g.Z, g.V(10, 0, 0), pi)
			solidPart(f, f.Face(f.Sphere(g.World, 10), true, g.Loop{edge, edge.Reversed()}))
		}},
	}
}

// spindle is the solid inside the circle of radius 10 about (major, 0) as it turns about
// the z axis, between the latitudes -v and v. The ends are flat, or points if they reach the axis.
func spindle(name string, major, v float64, build func(*g.File)) geometryCase {
	radius := func(v float64) float64 { return major + 10*math.Cos(v) }
	return geometryCase{name: "odd torus/" + name, build: build,
		area:   20*pi*integral(-v, v, radius) + 2*pi*radius(v)*radius(v),
		volume: 10 * pi * integral(-v, v, func(v float64) float64 { return radius(v) * radius(v) * math.Cos(v) })}
}

func torusCases() []geometryCase {
	pointed := func(major float64) func(*g.File) {
		return func(f *g.File) {
			surface := f.Item("DEGENERATE_TOROIDAL_SURFACE", f.Placement(g.World), g.Real(6), g.Real(10), g.Bool(major > 0))
			seam := f.Arc(g.V(major, 0, 0), g.Y, g.V(0, 0, -8), -2*math.Acos(-major/10))
			solidPart(f, f.Face(surface, true, g.Loop{seam, seam.Reversed()}))
		}
	}
	barrel := func(major float64) func(*g.File) {
		return func(f *g.File) { drum(f, f.Torus(g.World, major, 10), rim(f, major+8, -6), rim(f, major+8, 6)) }
	}
	return []geometryCase{
		{name: "whole torus/vertex_loop", area: doughnutArea, volume: doughnutVolume, build: func(f *g.File) {
			solidPart(f, f.FaceOf(f.Torus(g.World, 20, 5), true, f.VertexBound(g.V(25, 0, 0))))
		}},
		{name: "whole torus/edge out and back", area: doughnutArea, volume: doughnutVolume, build: func(f *g.File) {
			edge := f.Ring(g.World, 15)
			solidPart(f, f.Face(f.Torus(g.World, 20, 5), true, g.Loop{edge, edge.Reversed()}))
		}},
		spindle("degenerate outer", 6, math.Acos(-0.6), pointed(6)),
		spindle("degenerate inner", -6, math.Acos(0.6), pointed(-6)),
		spindle("minor radius above the major", 4, math.Asin(0.6), barrel(4)),
		spindle("negative major radius", -4, math.Asin(0.6), barrel(-4)),
		spindle("equal radii", 10, pi, func(f *g.File) { revolvedPart(f, g.Path(g.P(0, 0).Arc(pi), g.P(20, 0).Arc(pi), g.P(0, 0))) }),
	}
}
