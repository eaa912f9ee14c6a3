package scene_test

import (
	"math"

	g "github.com/stepshade/stepshade/internal/stepgen"
)

// splineForms has a quadratic knot vector over 0 to 1 for each way of writing knots.
var splineForms = []struct {
	name  string
	form  g.Form
	knots []float64
}{
	{"with knots", g.WithKnots, []float64{0, 0, 0, 0.2, 0.7, 1, 1, 1}},
	{"unclamped", g.WithKnots, []float64{-0.4, -0.1, 0, 0.3, 1, 1.2, 1.7}},
	{"Bezier", g.Bezier, []float64{0, 0, 0, 1, 1, 1}},
	{"piecewise Bezier", g.Bezier, []float64{0, 0, 0, 0.5, 0.5, 1, 1, 1}},
	{"uniform", g.Uniform, []float64{-0.5, -0.25, 0, 0.25, 0.5, 0.75, 1, 1.25, 1.5}},
	{"quasi-uniform", g.QuasiUniform, []float64{0, 0, 0, 0.25, 0.5, 0.75, 1, 1, 1}},
}

// conicSpline is exactly the same curve from (10, 0) to (0, 10) on any knots, because its control
// points are the curve's blossom at pairs of knots. It is a quarter circle if rational, else a parabola.
func conicSpline(form g.Form, knots []float64, rational bool) g.SplineCurve {
	c := g.SplineCurve{Form: form, Degree: 2, Knots: knots}
	for i := range len(knots) - 3 {
		a, b := knots[i+1], knots[i+2]
		if rational {
			c.Points = append(c.Points, g.V(1-a*b, a+b, 0).Scale(10/(1+a*b)))
			c.Weights = append(c.Weights, 1+a*b)
		} else {
			c.Points = append(c.Points, g.V(1-a*b, a+b-a*b, 0).Scale(10))
		}
	}
	return c
}

// cornerLength is that of the parabola from (10, 0) to (0, 10) whose tangents meet at (10, 10).
var cornerLength = parabolaLength(math.Sqrt2/20, 10/math.Sqrt2)

// raised returns a curve moved along z.
func raised(c g.SplineCurve, z float64) g.SplineCurve {
	points := make([]g.Vec, len(c.Points))
	for i, p := range c.Points {
		points[i] = p.AddScaled(g.Z, z)
	}
	c.Points = points
	return c
}

// ruled returns the surface that runs along two curves in u, and from the first to the second in v.
func ruled(a, b g.SplineCurve) g.SplineSurface {
	s := g.SplineSurface{Form: a.Form, UDegree: a.Degree, VDegree: 1, UKnots: a.Knots, VKnots: []float64{0, 0, 1, 1}}
	for i := range a.Points {
		s.Points = append(s.Points, []g.Vec{a.Points[i], b.Points[i]})
	}
	for _, w := range a.Weights {
		s.Weights = append(s.Weights, []float64{w, w})
	}
	return s
}

// coil lies exactly on a cylinder about the z axis. With no pitch, one turn of it is a circle.
func coil(radius, z, pitch float64, turns int) g.SplineCurve {
	c := g.SplineCurve{Degree: 2, Knots: []float64{0}}
	for i := range 8*turns + 1 {
		weight := 1 / math.Sqrt2
		if i%2 == 0 {
			weight, c.Knots = 1, append(c.Knots, float64(i/2), float64(i/2))
		}
		c.Points = append(c.Points, polar(radius/weight, float64(i)*pi/4, z+pitch*float64(i)/8))
		c.Weights = append(c.Weights, weight)
	}
	c.Knots = append(c.Knots, float64(4*turns))
	return c
}

// splineTube is a cylinder from z = 0 to 20.
func splineTube(radius float64) g.SplineSurface {
	return ruled(coil(radius, 0, 0, 1), coil(radius, 20, 0, 1))
}

// lathed turns a rational curve, whose x is the radius and y the height, about the z axis.
func lathed(meridian g.SplineCurve) g.SplineSurface {
	circle := coil(1, 0, 0, 1)
	s := g.SplineSurface{UDegree: 2, VDegree: meridian.Degree, UKnots: circle.Knots, VKnots: meridian.Knots}
	for i, radial := range circle.Points {
		var points []g.Vec
		var weights []float64
		for j, p := range meridian.Points {
			points = append(points, radial.Scale(p.X).AddScaled(g.Z, p.Y))
			weights = append(weights, circle.Weights[i]*meridian.Weights[j])
		}
		s.Points, s.Weights = append(s.Points, points), append(s.Weights, weights)
	}
	return s
}

// saddle is z = x y / 10 over the square from -10 to 10.
var saddle = g.SplineSurface{Form: g.Bezier, UDegree: 1, VDegree: 1,
	Points: [][]g.Vec{{g.V(-10, -10, 10), g.V(-10, 10, -10)}, {g.V(10, -10, -10), g.V(10, 10, 10)}}}

func saddleArea(half float64) float64 {
	return integral(-half, half, func(x float64) float64 {
		return integral(-half, half, func(y float64) float64 { return math.Sqrt(1 + (x*x+y*y)/100) })
	})
}

func splineCases() []geometryCase {
	square := func(f *g.File, half float64) g.Loop {
		z := half * half / 10
		return f.Polygon(g.V(-half, -half, z), g.V(half, -half, -z), g.V(half, half, z), g.V(-half, half, -z))
	}
	cases := []geometryCase{
		{name: "spline surface/saddle", area: saddleArea(10), front: facing(g.Z), build: func(f *g.File) {
			sheetPart(f, f.Face(f.SplineSurface(saddle), true, square(f, 10)))
		}},
		{name: "spline surface/trimmed saddle from below", area: saddleArea(8) - saddleArea(3), front: facing(minusZ), build: func(f *g.File) {
			sheetPart(f, f.Face(f.SplineSurface(saddle), false, square(f, 8).Reversed(), square(f, 3)))
		}},
	}
	for _, form := range splineForms {
		for _, rational := range []bool{false, true} {
			name, length, middle := form.name, cornerLength, g.V(7.5, 7.5, 0)
			if rational {
				name, length, middle = "rational "+name, 5*pi, polar(10, pi/4, 0)
			}
			low := conicSpline(form.form, form.knots, rational)
			high := raised(low, 20)
			cases = append(cases,
				geometryCase{name: "spline curve/" + name, length: length, via: []g.Vec{middle},
					build: func(f *g.File) { curvePart(f, f.SplineCurve(low)) }},
				geometryCase{name: "spline surface/" + name, area: 20 * length, front: offAxis, build: func(f *g.File) {
					bottom := f.Edge(f.SplineCurve(low), g.V(10, 0, 0), g.V(0, 10, 0))
					top := f.Edge(f.SplineCurve(high), g.V(10, 0, 20), g.V(0, 10, 20))
					sheetPart(f, f.Face(f.SplineSurface(ruled(low, high)), true,
						g.Loop{bottom, f.Segment(bottom.To, top.To), top.Reversed(), f.Segment(top.From, bottom.From)}))
				}})
		}
	}
	return cases
}

// closedSplineCases has splines that are closed and do not say so.
func closedSplineCases() []geometryCase {
	// Four parabolas round a square, on a net whose first and last rows differ.
	unclamped := g.SplineCurve{Form: g.Uniform, Degree: 2, Points: []g.Vec{
		g.V(10, -10, 0), g.V(10, 10, 0), g.V(-10, 10, 0), g.V(-10, -10, 0), g.V(10, -10, 0), g.V(10, 10, 0)}}
	const section = 1000.0 / 3
	rounded := func(start g.Vec, closeUp func(*g.File, g.Ref, g.Loop, g.Loop)) func(*g.File) {
		return func(f *g.File) {
			top := raised(unclamped, 20)
			closeUp(f, f.SplineSurface(ruled(unclamped, top)),
				closedEdge(f, f.SplineCurve(unclamped), start), closedEdge(f, f.SplineCurve(top), start.AddScaled(g.Z, 20)))
		}
	}
	const w = math.Sqrt2 / 2
	half := g.SplineCurve{Degree: 2, Knots: []float64{0, 0, 0, 1, 1, 2, 2, 2}, Weights: []float64{1, w, 1, w, 1},
		Points: []g.Vec{g.V(0, -10, 0), g.V(10, -10, 0), g.V(10, 0, 0), g.V(10, 10, 0), g.V(0, 10, 0)}}
	return []geometryCase{
		{name: "closed spline/seam", area: canArea, volume: canVolume, build: func(f *g.File) { canOn(f, f.SplineSurface(splineTube(10))) }},
		{name: "closed spline/two rims", area: canArea, volume: canVolume, build: func(f *g.File) {
			drum(f, f.SplineSurface(splineTube(10)), rim(f, 10, 0), rim(f, 10, 20))
		}},
		{name: "closed spline/unclamped", area: 80*cornerLength + 2*section, volume: 20 * section, build: rounded(g.V(10, 0, 0), seamedDrum)},
		{name: "closed spline/unclamped with two rims", area: 80*cornerLength + 2*section, volume: 20 * section, build: rounded(g.V(10, 0, 0), drum)},
		{name: "closed spline/vertex away from the ends", area: 80*cornerLength + 2*section, volume: 20 * section, build: rounded(g.V(-7.5, 7.5, 0), seamedDrum)},
		{name: "closed spline/sphere", area: ballArea, volume: ballVolume, build: func(f *g.File) {
			seam := f.Arc(g.Origin, g.Y, g.V(0, 0, -10), -pi)
			solidPart(f, f.Face(f.SplineSurface(lathed(half)), true, g.Loop{seam, seam.Reversed()}))
		}},
		{name: "closed spline/dome with one rim", area: 300 * pi, volume: ballVolume / 2, build: func(f *g.File) {
			solidPart(f, f.Face(f.SplineSurface(lathed(half)), true, rim(f, 10, 0)), f.Flat(minusZ, rim(f, 10, 0).Reversed()))
		}},
		{name: "closed spline/torus", area: doughnutArea, volume: doughnutVolume, build: func(f *g.File) {
			meridian := coil(5, 0, 0, 1)
			for i := range meridian.Points {
				meridian.Points[i].X += 20
			}
			seam := f.Arc(g.V(20, 0, 0), g.Y, g.V(25, 0, 0), -2*pi)
			solidPart(f, f.Face(f.SplineSurface(lathed(meridian)), true, seamed(rim(f, 25, 0), seam, rim(f, 25, 0))))
		}},
		thread(),
	}
}

// thread is three turns of a square thread. The turns are nearer to each other than the thread is deep.
func thread() geometryCase {
	const turns, pitch, width, root, crest = 3, 1.0, 0.5, 8.0, 10.0
	flank := turns * 2 * pi * integral(root, crest, func(r float64) float64 { return math.Hypot(r, pitch/(2*pi)) })
	return geometryCase{
		name:   "thread/square",
		area:   2*flank + turns*2*pi*(root+crest)*width + 2*(crest-root)*width,
		volume: turns * pi * (crest*crest - root*root) * width,
		build: func(f *g.File) {
			curves := []g.SplineCurve{coil(root, 0, pitch, turns), coil(crest, 0, pitch, turns), coil(crest, width, pitch, turns), coil(root, width, pitch, turns)}
			var e [4]g.Edge
			for i, c := range curves {
				e[i] = f.Edge(f.SplineCurve(c), c.Points[0], c.Points[len(c.Points)-1])
			}
			between := func(a, b g.Edge) g.Loop {
				return g.Loop{a, f.Segment(a.To, b.To), b.Reversed(), f.Segment(b.From, a.From)}
			}
			solidPart(f,
				f.Face(f.SplineSurface(ruled(curves[0], curves[1])), true, between(e[0], e[1])),
				f.Face(f.Cylinder(g.World, crest), true, between(e[1], e[2])),
				f.Face(f.SplineSurface(ruled(curves[2], curves[3])), true, between(e[2], e[3])),
				f.Face(f.Cylinder(g.World, root), false, between(e[3], e[0])),
				f.Flat(g.V(0, -1, 0), f.Polygon(e[0].From, e[1].From, e[2].From, e[3].From)),
				f.Flat(g.Y, f.Polygon(e[3].To, e[2].To, e[1].To, e[0].To)))
		},
	}
}
