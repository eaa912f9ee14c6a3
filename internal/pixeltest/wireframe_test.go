package pixeltest

import (
	"math"
	"testing"

	g "github.com/stepshade/stepshade/internal/stepgen"
)

func sphere(f *g.File, centre g.Vec, radius float64) g.Ref {
	return f.Turn(g.Along(centre, g.Y), g.Path(g.P(0, -radius).Arc(math.Pi), g.P(0, radius))).Faces[0]
}

// tube lies along y from 10 to 90, about x = 50. Its angle u starts at +x and first goes under.
func tube(f *g.File, radius float64) g.Ref {
	return f.Turn(g.Along(g.V(50, 0, 0), g.Y), g.Path(g.P(radius, 10), g.P(radius, 90))).Faces[0]
}

func TestBoundaryFollowsHoles(t *testing.T) {
	f := g.New()
	face := f.Flat(g.Z, f.Polygon(g.V(10, 10, 0), g.V(90, 10, 0), g.V(90, 90, 0), g.V(10, 90, 0)), g.Loop{f.Ring(g.At(50, 50, 0), 15).Reversed()})
	p := shoot(t, f, plan(), faces(f, face), styled(f, face, f.Boundary(f.Pen(red, 2))))
	p.wantRow(50, red, lines(2, 10, 35, 65, 90)...)
	p.want(20, 20, white)
}

func TestCurveStyleRenderingGivesItsColour(t *testing.T) {
	f := g.New()
	face := tile(f, 10.125, 10, 90.125, 90, 0)
	pen := f.Add("CURVE_STYLE_RENDERING", g.ConstantShading, f.Add("SURFACE_RENDERING_PROPERTIES", f.Color(green)))
	p := shoot(t, f, plan(), faces(f, face), styled(f, face, f.Boundary(pen)))
	p.want(10.125, 50, green)
	p.want(50, 50, white)
}

func TestSilhouetteFollowsTheCamera(t *testing.T) {
	// From 60 away, the tangents to a sphere of radius 30 are 30 degrees off the axis.
	for central, radius := range map[bool]float64{false: 30, true: 60 * math.Tan(math.Pi/6)} {
		f, c := g.New(), plan()
		c.Central, c.Eye.Z, c.Front, c.HLHSR = central, 60, 50, g.True
		ball := sphere(f, g.V(50, 50, 0), 30)
		p := shoot(t, f, c, faces(f, ball), styled(f, ball, f.Silhouette(f.Pen(red, 1.5))))
		p.wantRow(50, red, lines(1.5, 50-radius, 50+radius)...)
		for degree := range 360 {
			sin, cos := math.Sincos(float64(degree) * math.Pi / 180)
			p.want(50+radius*cos, 50+radius*sin, red)
		}
	}
}

func TestSilhouetteOfATorusHasTwoRings(t *testing.T) {
	f := g.New()
	torus := f.Turn(g.At(50, 50, 0), g.Circle(28, 0, 10)).Faces[0]
	shoot(t, f, plan(), faces(f, torus), styled(f, torus, f.Silhouette(f.Pen(red, 1)))).wantColumn(50, red, lines(1, 12, 32, 68, 88)...)
}

func TestParameterLinesOnACylinder(t *testing.T) {
	f := g.New()
	face := tube(f, 40)
	p := shoot(t, f, plan(), faces(f, face), styled(f, face, f.ParameterLines(f.Pen(red, 1), 5, 3)))
	// The angle has a full period, so there is a line at each fifth of it.
	p.wantRow(20, red, lines(1, 50+40*math.Cos(4*math.Pi/5), 50+40*math.Cos(2*math.Pi/5), 90)...)
	p.wantColumn(45, red, lines(1, 30, 50, 70)...)
}

func TestParameterLinesOnASphere(t *testing.T) {
	f := g.New()
	ball := sphere(f, g.V(50, 50, 0), 40)
	p := shoot(t, f, plan(), faces(f, ball), styled(f, ball, f.ParameterLines(f.Pen(red, 1), 0, 5)))
	high := 40 * math.Sin(math.Pi/3)
	p.wantColumn(45, red, lines(1, 50-high, 30, 50, 70, 50+high)...)
	p.wantRow(50, red, span{10, 90})
}

// vault is a quadratic arch over x from 10 to 90, with a knot at x = 50, and straight along y,
// with a knot at y = 30. In plan, x = 10 + 40u and y = 10 + 20v. It has a hole from 40 to 60 in x and y.
func vault(f *g.File) g.Ref {
	var net [][]g.Vec
	for _, xz := range [][2]float64{{10, 0}, {30, 20}, {70, 20}, {90, 0}} {
		net = append(net, []g.Vec{g.V(xz[0], 10, xz[1]), g.V(xz[0], 30, xz[1]), g.V(xz[0], 90, xz[1])})
	}
	surface := f.SplineSurface(g.SplineSurface{UDegree: 2, VDegree: 1, Points: net,
		UKnots: []float64{0, 0, 0, 1, 2, 2, 2}, VKnots: []float64{0, 0, 1, 4, 4}})
	outline := func(low, high float64) g.Loop {
		// The height is 20 - (x-50)²/80, which a quadratic Bézier curve follows exactly.
		drop := (high - 50) * (high - 50) / 80
		arch := func(y float64) g.Edge {
			ps := []g.Vec{g.V(low, y, 20-drop), g.V(50, y, 20+drop), g.V(high, y, 20-drop)}
			return f.Edge(f.SplineCurve(g.SplineCurve{Form: g.Bezier, Degree: 2, Points: ps}), ps[0], ps[2])
		}
		near, far := arch(low), arch(high)
		return g.Loop{near, f.Segment(near.To, far.To), far.Reversed(), f.Segment(far.From, near.From)}
	}
	return f.Face(surface, true, outline(10, 90), outline(40, 60).Reversed())
}

func TestWireframeOnATrimmedSpline(t *testing.T) {
	show := func(t *testing.T, style func(*g.File, g.Ref) g.Ref) picture {
		f, c := g.New(), plan()
		c.HLHSR = g.True
		face := vault(f)
		return shoot(t, f, c, faces(f, face), styled(f, face, f.FillArea(blue), style(f, f.Pen(red, 1))))
	}
	t.Run("parameter lines", func(t *testing.T) {
		p := show(t, func(f *g.File, pen g.Ref) g.Ref { return f.ParameterLines(pen, 3, 1) })
		p.wantRow(20, red, lines(1, 30, 50, 70)...)
		p.wantRow(45, red, lines(1, 30, 70)...)
		p.wantRow(50, red, span{10, 40}, span{60, 90})
	})
	t.Run("segmentation", func(t *testing.T) {
		p := show(t, (*g.File).Segmentation)
		p.wantRow(80, red, lines(1, 50)...)
		p.wantColumn(20, red, lines(1, 30)...)
		p.wantColumn(50, red, span{10, 40}, span{60, 90})
	})
	t.Run("control grid", func(t *testing.T) {
		p := show(t, (*g.File).ControlGrid)
		p.wantRow(50, red, lines(1, 10, 30, 70, 90)...)
		p.wantColumn(35, red, lines(1, 10, 30, 90)...)
	})
	t.Run("boundary", func(t *testing.T) {
		show(t, (*g.File).Boundary).wantColumn(45, red, lines(1, 10, 40, 60, 90)...)
	})
}

func TestOnlySplinesHaveGridsAndSegments(t *testing.T) {
	f := g.New()
	face, pen := tube(f, 30), f.Pen(red, 1)
	shoot(t, f, plan(), faces(f, face), styled(f, face, f.FillArea(blue), f.ControlGrid(pen), f.Segmentation(pen))).wantBox(blue, 20, 10, 80, 90)
}
