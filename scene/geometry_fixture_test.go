package scene_test

import (
	"math"
	"slices"

	g "github.com/stepshade/stepshade/internal/stepgen"
)

// geometryCase is a small file and its exact measures, in millimetres.
type geometryCase struct {
	name   string
	area   float64
	volume float64 // 0 unless the file holds solids
	length float64 // of the free curves
	// front gives roughly where the front of an open surface looks at a point.
	front func(g.Vec) g.Vec
	// via has points on edges or free curves, for shapes whose size does not tell where they are.
	via   []g.Vec
	build func(*g.File)
}

func geometryCases() []geometryCase {
	return slices.Concat(elementaryCases(), sweptCases(), boundedCases(), splineCases(), closedSplineCases(),
		curveCases(), edgeCases(), topologyCases(), structureCases(), tessellatedCases(),
		seamCases(), poleCases(), torusCases(), flawCases(), repairCases())
}

func (c geometryCase) file() []byte {
	f := g.New()
	c.build(f)
	return f.Bytes()
}

const pi = math.Pi

// The can is the cylinder of radius 10 from z = 0 to 20, on which many cases are variations.
const (
	canSide   = 400 * pi
	canArea   = canSide + 200*pi
	canVolume = 2000 * pi
)

// The ball has radius 10, and the doughnut the radii 20 and 5.
const (
	ballArea       = 400 * pi
	ballVolume     = 4000 * pi / 3
	doughnutArea   = 400 * pi * pi
	doughnutVolume = 1000 * pi * pi
)

var minusZ = g.V(0, 0, -1)

func facing(d g.Vec) func(g.Vec) g.Vec { return func(g.Vec) g.Vec { return d } }

func offAxis(p g.Vec) g.Vec { return g.V(p.X, p.Y, 0) }

func polar(radius, angle, z float64) g.Vec {
	return g.V(radius*math.Cos(angle), radius*math.Sin(angle), z)
}

func solidPart(f *g.File, faces ...g.Ref) { f.Part("solid", f.Solid(faces...).Ref) }

func sheetPart(f *g.File, faces ...g.Ref) {
	f.Product("sheet", "MANIFOLD_SURFACE_SHAPE_REPRESENTATION", f.Sheet(faces...))
}

func revolvedPart(f *g.File, profile g.Profile) { f.Part("revolved", f.Revolve(g.World, profile).Ref) }

// cube has one corner at the frame's origin.
func cube(f *g.File, at g.Frame, side float64) g.Solid {
	return f.Extrude(at, g.Rect(0, 0, side, side), side)
}

// rim is a loop of one circle, anticlockwise about the z axis.
func rim(f *g.File, radius, z float64) g.Loop { return g.Loop{f.Ring(g.At(0, 0, z), radius)} }

// closedEdge is a loop of one edge.
func closedEdge(f *g.File, curve g.Ref, vertex g.Vec) g.Loop {
	return g.Loop{f.Edge(curve, vertex, vertex)}
}

// seamed joins two anticlockwise rims into one loop by an edge from the lower to the upper.
func seamed(bottom g.Loop, seam g.Edge, top g.Loop) g.Loop {
	return slices.Concat(bottom, g.Loop{seam}, top.Reversed(), g.Loop{seam.Reversed()})
}

// capped writes the solid of a side face and flat ends inside two anticlockwise rims.
func capped(f *g.File, side g.Ref, bottom, top g.Loop) {
	solidPart(f, side, f.Flat(minusZ, bottom.Reversed()), f.Flat(g.Z, top))
}

// drum writes the solid inside a surface between two rims, with no seam edge.
func drum(f *g.File, surface g.Ref, bottom, top g.Loop) {
	capped(f, f.Face(surface, true, bottom, top.Reversed()), bottom, top)
}

// seamedDrum is like drum, with a straight seam edge.
func seamedDrum(f *g.File, surface g.Ref, bottom, top g.Loop) {
	capped(f, f.Face(surface, true, seamed(bottom, f.Segment(bottom[0].From, top[0].From), top)), bottom, top)
}

func canOn(f *g.File, surface g.Ref) { seamedDrum(f, surface, rim(f, 10, 0), rim(f, 10, 20)) }

// window is the anticlockwise loop on the can's side between two angles and two heights.
func window(f *g.File, from, to, low, high float64) g.Loop {
	bottom := f.Arc(g.V(0, 0, low), g.Z, polar(10, from, low), to-from)
	top := f.Arc(g.V(0, 0, high), g.Z, polar(10, to, high), from-to)
	return g.Loop{bottom, f.Segment(bottom.To, top.From), top, f.Segment(top.To, bottom.From)}
}

// flatRect is an anticlockwise loop in the xy plane.
func flatRect(f *g.File, x0, y0, x1, y1 float64) g.Loop {
	return f.Polygon(g.V(x0, y0, 0), g.V(x1, y0, 0), g.V(x1, y1, 0), g.V(x0, y1, 0))
}

// integral uses Simpson's rule, which is exact to many digits for the smooth functions here.
func integral(from, to float64, y func(float64) float64) float64 {
	const steps = 100
	h, sum := (to-from)/steps, 0.0
	for i := range steps {
		x := from + h*float64(i)
		sum += y(x) + 4*y(x+h/2) + y(x+h)
	}
	return sum * h / 6
}

func ellipseLength(a, b, from, to float64) float64 {
	return integral(from, to, func(t float64) float64 { return math.Hypot(a*math.Sin(t), b*math.Cos(t)) })
}

// parabolaLength is that of y = k x² from -half to half.
func parabolaLength(k, half float64) float64 {
	return integral(-half, half, func(x float64) float64 { return math.Hypot(1, 2*k*x) })
}
