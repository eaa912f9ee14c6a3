package pixeltest

import (
	"math"
	"testing"

	g "github.com/stepshade/stepshade/internal/stepgen"
	"github.com/stepshade/stepshade/render"
	"github.com/stepshade/stepshade/scene"
)

const surfaceColor, highlight g.RGB = 0xcc8040, 0x60c0ff

type material struct{ ka, kd, ks, exponent float64 }

var glossy = material{0.3, 0.6, 0.4, 6}

func (m material) rendering(f *g.File, method g.Enum) g.Ref {
	return f.Rendering(method, surfaceColor, f.Glossy(m.ka, m.kd, m.ks, m.exponent, highlight))
}

func times(a, b g.Vec) g.Vec { return g.V(a.X*b.X, a.Y*b.Y, a.Z*b.Z) }

// dots returns N·L and R·V.
func dots(n, l, v g.Vec) (nl, rv float64) { return n.Dot(l), n.Scale(2 * n.Dot(l)).Sub(l).Dot(v) }

func (m material) term(nl, rv float64) g.Vec {
	if nl <= 0 {
		return g.Vec{}
	}
	return surfaceColor.Channels().Scale(m.kd*nl).AddScaled(highlight.Channels(), m.ks*math.Pow(max(rv, 0), m.exponent))
}

// light is ambient if it has neither a direction nor an attenuation, and directional if it has only the first.
type light g.Lamp

func (l light) write(f *g.File) g.Ref {
	switch {
	case l.Constant != 0:
		return f.Lamp(g.Lamp(l))
	case l.Along != g.Vec{}:
		return f.DirectionalLight(l.Color, l.Along)
	}
	return f.AmbientLight(l.Color)
}

// shade is the lighting equation at the point p with the normal n, seen from the direction v.
func (m material) shade(p, n, v g.Vec, lights ...light) (sum g.Vec) {
	for _, l := range lights {
		reflected := surfaceColor.Channels().Scale(m.ka)
		if toLight := l.At.Sub(p).Unit(); l.Constant != 0 {
			share := 1 / (l.Constant + l.Distance*l.At.Dist(p))
			if c := -l.Along.Unit().Dot(toLight); l.Spread != 0 && c < math.Cos(l.Spread) {
				share = 0
			} else if l.Spread != 0 {
				share *= math.Pow(c, l.Concentration)
			}
			reflected = m.term(dots(n, toLight, v)).Scale(share)
		} else if l.Along != (g.Vec{}) {
			reflected = m.term(dots(n, l.Along.Unit().Scale(-1), v))
		}
		sum = sum.Add(times(l.Color.Channels(), reflected))
	}
	return g.V(min(sum.X, 1), min(sum.Y, 1), min(sum.Z, 1))
}

func litPlan(f *g.File, lights ...light) g.Camera {
	c := plan()
	for _, l := range lights {
		c.Lights = append(c.Lights, l.write(f))
	}
	return c
}

// wantFloor checks a floor that fills the picture, at points all over it.
func wantFloor(t *testing.T, f *g.File, c g.Camera, rendering g.Ref, m material, lights ...light) {
	t.Helper()
	floor := tile(f, 0, 0, 100, 100, 0)
	p := shoot(t, f, c, faces(f, floor), styled(f, floor, rendering))
	for _, x := range []float64{5, 30, 45, 70, 95} {
		for _, y := range []float64{10, 50, 80} {
			at, toEye := middle(x, y), g.Z
			if c.Central {
				toEye = c.Eye.Sub(at).Unit()
			}
			p.wantValue(x, y, m.shade(at, g.Z, toEye, lights...))
		}
	}
}

var (
	ambient = light{Color: 0xc0e0ff}
	sun     = light{Color: 0xffe0c0, Along: g.V(1, -0.5, -3)}
	bulb    = light{Color: 0xffffff, At: g.V(30, 60, 40), Constant: 0.6, Distance: 0.01}
	spot    = light{Color: 0xffffc0, At: g.V(35, 50, 60), Along: g.V(0.2, 0, -1), Constant: 0.8, Distance: 0.004, Concentration: 4, Spread: 0.55}
)

func ring(n int) []light {
	lights := make([]light, n)
	for i := range lights {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(n))
		lights[i] = light{Color: 0x30 << (i % 3 * 8), At: g.V(50+40*cos, 50+40*sin, 30), Constant: 0.5, Distance: 0.005}
	}
	return lights
}

func TestLights(t *testing.T) {
	for name, lights := range map[string][]light{
		"ambient": {ambient}, "directional": {sun}, "positional": {bulb}, "spot": {spot},
		"from behind":        {ambient, {Color: white, Along: g.V(1, 0, 0.2)}},
		"all four saturated": {ambient, sun, bulb, spot},
		"sixteen":            ring(16),
	} {
		t.Run(name, func(t *testing.T) {
			for _, central := range []bool{false, true} {
				f := g.New()
				c := litPlan(f, lights...)
				c.Central = central
				wantFloor(t, f, c, glossy.rendering(f, g.NormalShading), glossy, lights...)
			}
		})
	}
}

func TestLightsFollowTheFilesUnits(t *testing.T) {
	f := g.New()
	f.SetUnits(g.Units{Length: g.Inch, Degrees: true})
	wantFloor(t, f, litPlan(f, spot), glossy.rendering(f, g.NormalShading), glossy, spot)
}

func TestSeventeenthLightIsDroppedWithAWarning(t *testing.T) {
	for n, findings := range map[int]int{scene.MaxLights: 0, scene.MaxLights + 1: 1} {
		f, lights := g.New(), ring(n)
		floor := tile(f, 0, 0, 100, 100, 0)
		image := f.CameraImage(litPlan(f, lights...), whole, faces(f, floor), styled(f, floor, glossy.rendering(f, g.NormalShading)))
		whiteArea(f, whole, f.PlaceView(f.View("view", image), 0, 0, 0))
		s := load(t, f)
		if len(s.Findings) != findings {
			t.Errorf("%d lights give the findings %v, want %d", n, s.Findings, findings)
		}
		drawScene(t, s, render.Options{}).wantValue(85, 40, glossy.shade(middle(85, 40), g.Z, g.Z, lights[:scene.MaxLights]...))
	}
}

func TestReflectances(t *testing.T) {
	for name, test := range map[string]struct {
		properties func(f *g.File) []g.Ref
		want       material
	}{
		"none":     {func(*g.File) []g.Ref { return nil }, material{ka: 1, kd: 1}},
		"ambient":  {func(f *g.File) []g.Ref { return []g.Ref{f.Ambient(0.7)} }, material{ka: 0.7}},
		"diffuse":  {func(f *g.File) []g.Ref { return []g.Ref{f.Matte(0.2, 0.5)} }, material{ka: 0.2, kd: 0.5}},
		"specular": {func(f *g.File) []g.Ref { return []g.Ref{f.Glossy(0.1, 0.3, 0.8, 12, highlight)} }, material{0.1, 0.3, 0.8, 12}},
	} {
		t.Run(name, func(t *testing.T) {
			f := g.New()
			wantFloor(t, f, litPlan(f, ambient, bulb), f.Rendering(g.NormalShading, surfaceColor, test.properties(f)...), test.want, ambient, bulb)
		})
	}
}

// One facet has normals that lean apart, so that each method gives another colour.
func TestShadingMethods(t *testing.T) {
	corners := []g.Vec{g.V(10, 10, 0), g.V(90, 10, 0), g.V(10, 90, 0)}
	var normals []g.Vec
	for i := range corners {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / 3)
		normals = append(normals, g.V(0.4*cos, 0.4*sin, 1).Unit())
	}
	m, lamp := material{0, 0.4, 0.7, 5}, light{Color: white, Along: g.V(-0.4, 0, -1)}
	toLight := lamp.Along.Unit().Scale(-1)

	for _, at := range []g.Vec{middle(26, 26), middle(20, 35)} {
		b, c := (at.X-10)/80, (at.Y-10)/80
		var colour, normal g.Vec
		var nl, rv float64
		for i, weight := range []float64{1 - b - c, b, c} {
			cornerNL, cornerRV := dots(normals[i], toLight, g.Z)
			nl, rv = nl+weight*cornerNL, rv+weight*cornerRV
			colour, normal = colour.AddScaled(m.term(cornerNL, cornerRV), weight), normal.AddScaled(normals[i], weight)
		}
		want := map[g.Enum]g.Vec{
			g.ConstantShading: m.shade(at, g.Z, g.Z, lamp), g.ColourShading: colour,
			g.DotShading: m.term(nl, rv), g.NormalShading: m.shade(at, normal.Unit(), g.Z, lamp),
		}
		for method, value := range want {
			t.Run(string(method), func(t *testing.T) {
				for other, otherValue := range want {
					if other != method && levels(value, otherValue) < 8 {
						t.Fatalf("the fixture cannot tell this method from %s", other)
					}
				}
				f := g.New()
				facet := f.Item("TRIANGULATED_FACE", f.Item("COORDINATES_LIST", g.Int(3), g.Triples(corners...)),
					g.Int(3), g.Triples(normals...), g.Unset, g.List{}, g.List{g.Ints(1, 2, 3)})
				part := f.Product("facet", "TESSELLATED_SHAPE_REPRESENTATION", f.Item("TESSELLATED_SHELL", g.Refs(facet), g.Unset))
				shoot(t, f, litPlan(f, lamp), f.Show(part), styled(f, facet, m.rendering(f, method))).wantValue(at.X, at.Y, value)
			})
		}
	}
}

func TestSphereIsLitByItsTrueNormals(t *testing.T) {
	f, centre := g.New(), g.V(50, 50, 0)
	ball := sphere(f, centre, 40)
	p := shoot(t, f, litPlan(f, ambient, sun), faces(f, ball), styled(f, ball, glossy.rendering(f, g.NormalShading)))
	for _, at := range []g.Vec{middle(50, 50), middle(40, 55), middle(25, 40), middle(70, 30)} {
		at.Z = math.Sqrt(40*40 - math.Pow(at.Dist(centre), 2))
		p.wantValue(at.X, at.Y, glossy.shade(at, at.Sub(centre).Unit(), g.Z, ambient, sun))
	}
}
