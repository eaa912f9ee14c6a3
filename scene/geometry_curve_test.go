package scene_test

import (
	"math"

	g "github.com/stepshade/stepshade/internal/stepgen"
)

func curvePart(f *g.File, curves ...g.Ref) {
	f.Product("curves", "GEOMETRICALLY_BOUNDED_WIREFRAME_SHAPE_REPRESENTATION", f.Item("GEOMETRIC_CURVE_SET", g.Refs(curves...)))
}

func compositeSegment(f *g.File, curve g.Ref, sameSense g.Bool) g.Ref {
	return f.Add("COMPOSITE_CURVE_SEGMENT", g.Enum("CONTINUOUS"), sameSense, curve)
}

// hyperbolaLength is that of (3 cosh t, 4 sinh t) from t = -1 to 1.
var hyperbolaLength = integral(-1, 1, func(t float64) float64 { return math.Hypot(3*math.Sinh(t), 4*math.Cosh(t)) })

// curveCases has free curves.
func curveCases() []geometryCase {
	curve := func(name string, length float64, via g.Vec, write func(*g.File) g.Ref) geometryCase {
		return geometryCase{name: "curve/" + name, length: length, via: []g.Vec{via}, build: func(f *g.File) { curvePart(f, write(f)) }}
	}
	circle := func(f *g.File) g.Ref { return f.Circle(g.World, 10) }
	quarter := conicSpline(g.WithKnots, splineForms[0].knots, true)
	return []geometryCase{
		curve("circle", 20*pi, g.V(0, -10, 0), circle),
		curve("ellipse", ellipseLength(10, 4, 0, 2*pi), g.V(0, 4, 0), func(f *g.File) g.Ref { return f.Ellipse(g.World, 10, 4) }),
		curve("polyline", 17, g.V(3, 4, 0), func(f *g.File) g.Ref { return f.Polyline(g.Origin, g.V(3, 4, 0), g.V(3, 4, 12)) }),
		curve("line by parameter", 15, g.V(12, 16, 0), func(f *g.File) g.Ref { return f.Trim(f.Line(g.Origin, g.V(3, 4, 0)), 1, 4, true) }),
		curve("line by point", 7, g.V(-2, 0, 0), func(f *g.File) g.Ref {
			return f.TrimAt(f.Line(g.Origin, g.X), g.V(5, 0, 0), g.V(-2, 0, 0), false)
		}),
		curve("line in inches", 3*25.4, g.V(4*25.4, 0, 0), func(f *g.File) g.Ref {
			f.SetUnits(g.Units{Length: g.Inch, Degrees: true})
			return f.Trim(f.Line(g.Origin, g.X), 1, 4, true)
		}),
		curve("arc by parameter", 20, polar(10, 2, 0), func(f *g.File) g.Ref { return f.Trim(circle(f), 1, 3, true) }),
		curve("arc across zero", 10*(2*pi-4), g.V(10, 0, 0), func(f *g.File) g.Ref { return f.Trim(circle(f), 5, 1, true) }),
		curve("arc against the sense", 10*(2*pi-2), g.V(0, -10, 0), func(f *g.File) g.Ref { return f.Trim(circle(f), 1, 3, false) }),
		curve("arc of a full turn", 20*pi, g.V(-10, 0, 0), func(f *g.File) g.Ref { return f.Trim(circle(f), 0, 2*pi, true) }),
		curve("arc in degrees", 5*pi, g.V(0, 10, 0), func(f *g.File) g.Ref {
			f.SetUnits(g.Units{Degrees: true})
			return f.Trim(circle(f), 45, 135, true)
		}),
		curve("arc by point", 15*pi, g.V(-10, 0, 0), func(f *g.File) g.Ref { return f.TrimAt(circle(f), g.V(0, 10, 0), g.V(10, 0, 0), true) }),
		curve("arc of an ellipse", ellipseLength(10, 4, 0.5, 2), g.V(0, 4, 0), func(f *g.File) g.Ref {
			return f.Trim(f.Ellipse(g.World, 10, 4), 0.5, 2, true)
		}),
		curve("hyperbola", hyperbolaLength, g.V(3, 0, 0), func(f *g.File) g.Ref { return f.Trim(f.Placed("HYPERBOLA", g.World, 3, 4), -1, 1, true) }),
		curve("parabola", parabolaLength(0.1, 10), g.V(10, 10, 0), func(f *g.File) g.Ref {
			return f.Trim(f.Placed("PARABOLA", g.World, 2.5), -2, 2, true)
		}),
		curve("trimmed polyline", 8.5, g.V(3, 4, 6), func(f *g.File) g.Ref {
			return f.Trim(f.Polyline(g.Origin, g.V(3, 4, 0), g.V(3, 4, 12)), 0.5, 1.5, true)
		}),
		curve("spline by parameter", 20*math.Atan(0.5), g.V(6, 8, 0), func(f *g.File) g.Ref { return f.Trim(f.SplineCurve(quarter), 0, 0.5, true) }),
		curve("spline by point", 10*math.Atan2(6, 8), g.V(0, 10, 0), func(f *g.File) g.Ref {
			return f.TrimAt(f.SplineCurve(quarter), g.V(6, 8, 0), g.V(0, 10, 0), true)
		}),
		curve("composite", 20+10*pi, g.V(0, 10, 0), func(f *g.File) g.Ref {
			return f.Item("COMPOSITE_CURVE", g.Refs(
				compositeSegment(f, f.Trim(circle(f), 0, pi, true), true),
				compositeSegment(f, f.Polyline(g.V(10, 0, 0), g.V(-10, 0, 0)), false)), g.False)
		}),
		// The offset is along ref_direction × tangent, which here is inward.
		curve("offset", 8*pi, g.V(0, 8, 0), func(f *g.File) g.Ref {
			return f.Item("OFFSET_CURVE_3D", f.Trim(circle(f), 0, pi, true), g.Real(2), g.False, f.Direction(g.Z))
		}),
		curve("pcurve", math.Hypot(40*pi, 20), g.V(-10, 0, 5), func(f *g.File) g.Ref {
			return f.Pcurve(f.Cylinder(g.World, 10), g.Origin, g.V(4*pi, 20, 0))
		}),
		curve("surface_curve", 20*pi, g.V(0, 10, 0), func(f *g.File) g.Ref {
			return f.Item("SURFACE_CURVE", circle(f), g.Refs(f.Plane(g.World)), g.Enum("CURVE_3D"))
		}),
	}
}

// edgeCases has each kind of curve as the edge of a face.
func edgeCases() []geometryCase {
	// chord is the plane face between a curve and the straight way back.
	chord := func(name string, area float64, edge func(*g.File) g.Edge) geometryCase {
		return geometryCase{name: "edge/" + name, area: area, front: facing(g.Z), build: func(f *g.File) {
			e := edge(f)
			sheetPart(f, f.Flat(g.Z, g.Loop{e, f.Segment(e.To, e.From)}))
		}}
	}
	east, north, west := g.V(10, 0, 0), g.V(0, 10, 0), g.V(-10, 0, 0)
	return []geometryCase{
		chord("ellipse", 20*pi, func(f *g.File) g.Edge { return f.Edge(f.Ellipse(g.World, 10, 4), east, west) }),
		chord("parabola", 400.0/3, func(f *g.File) g.Edge {
			return f.Edge(f.Placed("PARABOLA", g.World, 2.5), g.V(10, -10, 0), g.V(10, 10, 0)).Reversed()
		}),
		chord("hyperbola", 12*(math.Sinh(2)*math.Cosh(2)-2), func(f *g.File) g.Edge {
			x, y := 3*math.Cosh(2), 4*math.Sinh(2)
			return f.Edge(f.Placed("HYPERBOLA", g.World, 3, 4), g.V(x, -y, 0), g.V(x, y, 0)).Reversed()
		}),
		chord("polyline", 100, func(f *g.File) g.Edge { return f.Edge(f.Polyline(east, north, west), east, west) }),
		chord("trimmed_curve", 50*pi, func(f *g.File) g.Edge { return f.Edge(f.Trim(f.Circle(g.World, 10), 0, pi, true), east, west) }),
		chord("trimmed_curve against the sense", 50*pi, func(f *g.File) g.Edge {
			return f.Edge(f.Trim(f.Circle(g.World, 10), pi, 0, false), west, east).Reversed()
		}),
		chord("composite_curve", 25*pi+50, func(f *g.File) g.Edge {
			return f.Edge(f.Item("COMPOSITE_CURVE", g.Refs(
				compositeSegment(f, f.Trim(f.Circle(g.World, 10), 0, pi/2, true), true),
				compositeSegment(f, f.Polyline(west, north), false)), g.False), east, west)
		}),
		chord("against its circle", 75*pi+50, func(f *g.File) g.Edge {
			edge := f.Item("EDGE_CURVE", f.Vertex(east), f.Vertex(north), f.Circle(g.World, 10), g.False)
			return g.Edge{Ref: edge, From: north, To: east}
		}),
		chord("across the ends of a closed spline", 50*pi, func(f *g.File) g.Edge {
			return f.Edge(f.SplineCurve(coil(10, 0, 0, 1)), g.V(0, -10, 0), north)
		}),
		{name: "edge/seam_curve and intersection_curve", area: canSide + 100*pi*(1+math.Hypot(1, 0.5)), volume: canVolume, build: func(f *g.File) {
			side, lid := f.Cylinder(g.World, 10), g.Along(g.V(0, 0, 20), g.V(-0.5, 0, 1))
			plane, high := f.Plane(lid), g.V(10, 0, 25)
			top := closedEdge(f, f.Item("INTERSECTION_CURVE", f.Ellipse(lid, math.Hypot(10, 5), 10), g.Refs(side, plane), g.Enum("CURVE_3D")), high)
			seam := f.Item("SEAM_CURVE", f.Line(east, g.Z), g.Refs(
				f.Pcurve(side, g.V(2*pi, 0, 0), g.V(2*pi, 25, 0)), f.Pcurve(side, g.Origin, g.V(0, 25, 0))), g.Enum("PCURVE_S1"))
			solidPart(f, f.Face(side, true, seamed(rim(f, 10, 0), f.Edge(seam, east, high), top)),
				f.Face(plane, true, top), f.Flat(minusZ, rim(f, 10, 0).Reversed()))
		}},
		{name: "edge/pcurve", area: 200, front: offAxis, build: func(f *g.File) {
			side, corner, tip := f.Cylinder(g.World, 10), polar(10, 2, 0), g.V(10, 0, 20)
			sheetPart(f, f.Face(side, true, g.Loop{
				f.Arc(g.Origin, g.Z, east, 2), f.Edge(f.Pcurve(side, g.V(2, 0, 0), g.V(0, 20, 0)), corner, tip), f.Segment(tip, east)}))
		}},
	}
}
