package compose

import (
	"image"
	"math"
	"testing"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/styles"
)

func TestAreaGivesTheDefaultSize(t *testing.T) {
	s := areaOf(above(50))
	s.Areas[0].Width = 50
	if got := frameOf(t, NewStage(s), Request{}).Region.Size(); got != image.Pt(512, 1024) {
		t.Errorf("the size is %v", got)
	}
}

func TestOutlineCutsAPanelAcrossTiles(t *testing.T) {
	s := areaOf(above(50), front(square(60, 0), fill(blue, 0)))
	s.Areas[0].Panels[0].Outline = [][2]float64{{50, 0}, {100, 50}, {50, 100}, {0, 50}}
	r := plain()
	r.Size, r.Samples = image.Pt(2000, 100), 16
	img := draw(t, s, r)
	for x := 955; x < 1045; x++ {
		wantPixel(t, img, x, 50, blue)
	}
	wantPixel(t, img, 970, 20, white)
	wantPixel(t, img, 980, 30, blue)
}

func TestShadingMethods(t *testing.T) {
	// A highlight lies between the corners, whose normals lean outward by 30 degrees.
	shape := square(40, 0)
	face := &shape.Faces[0]
	for i, p := range face.Positions {
		face.Normals[i] = [3]float32{p[0] / 80, 0, float32(math.Sqrt(0.75))}
	}
	c := above(50)
	c.Lights = make([]scene.Light, scene.MaxLights) // only the last shines
	c.Lights[scene.MaxLights-1] = scene.Light{Kind: scene.DirectionalLight, Color: white, Direction: vec{0, 0, -1}}
	finish := &styles.Reflectance{Diffuse: 0.5, Specular: 0.4, SpecularExponent: 2, SpecularColor: white}
	atCorners := 0.5*math.Sqrt(0.75) + 0.4*0.25
	for method, want := range map[styles.Shading][2]float64{
		styles.NormalShading: {0.9, atCorners}, styles.ConstantShading: {0.9, 0.9},
		styles.ColorShading: {atCorners, atCorners}, styles.DotShading: {atCorners, atCorners},
	} {
		side := &styles.Surface{Paint: styles.Rendered, Color: white, Shading: method, Reflectance: finish}
		r := plain()
		r.Size = image.Pt(400, 400)
		img := draw(t, areaOf(c, front(shape, side)), r)
		wantPixel(t, img, 200, 200, grey(want[0]))
		wantPixel(t, img, 40, 200, grey(want[1]))
	}

	// With the left corners upright, R·V runs from 1 to 0.5. Dot shading squares it after interpolating.
	face.Normals[0], face.Normals[3] = [3]float32{0, 0, 1}, [3]float32{0, 0, 1}
	finish.Diffuse, finish.Specular = 0, 1
	for method, want := range map[styles.Shading]float64{styles.DotShading: 0.75 * 0.75, styles.ColorShading: 0.625} {
		side := &styles.Surface{Paint: styles.Rendered, Color: white, Shading: method, Reflectance: finish}
		wantPixel(t, draw(t, areaOf(c, front(shape, side)), plain()), 50, 50, grey(want))
	}
}

func TestSidesSurviveMirroring(t *testing.T) {
	for _, scale := range []vec{{1, 1, 1}, {-1, 1, 1}, {1, 1, -1}} {
		for _, mirroredView := range []bool{false, true} {
			instance := styled(square(30, 0), geom.Vec{}, styles.Style{Front: fill(red, 0), Back: fill(blue, 0.5)})
			instance.WorldFromShape[0], instance.WorldFromShape[10] = scale[0], scale[2]
			c, want := above(50), red
			if mirroredView {
				c.Corner[0], c.Right[0] = 50, -100
			}
			if scale[2] < 0 {
				want = styles.Color{R: 0.5, G: 0.5, B: 1}
			}
			wantPixel(t, draw(t, areaOf(c, instance), plain()), 50, 50, want)
		}
	}
}

func TestBoundaryIsMitredInThePenOfTheSideInView(t *testing.T) {
	side := func(c styles.Color) *styles.Surface {
		return &styles.Surface{Boundary: &styles.Curve{Color: c, Width: 10}}
	}
	for z, want := range map[float64]styles.Color{100: red, -100: green} {
		c := above(50)
		c.Eye[2] = z
		img := draw(t, areaOf(c, styled(square(30, 0), geom.Vec{}, styles.Style{Front: side(red), Back: side(green)})), plain())
		for _, at := range []image.Point{{16, 16}, {83, 16}, {16, 83}, {83, 83}} {
			wantPixel(t, img, at.X, at.Y, want)
		}
		wantPixel(t, img, 50, 50, white)
	}
}

func TestLinesBetweenLayersOfGlass(t *testing.T) {
	img := draw(t, areaOf(above(50), front(square(30, 10), fill(blue, 0.5)), front(square(30, -10), fill(green, 0.5)),
		redLine(20, 20), redLine(0, 0), redLine(-20, -20)), plain())
	wantPixel(t, img, 50, 30, red)
	wantPixel(t, img, 50, 50, styles.Color{R: 0.5, B: 0.5})
	wantPixel(t, img, 50, 70, styles.Color{R: 0.25, G: 0.25, B: 0.5})
	wantPixel(t, img, 10, 70, red)
}

func TestLineModesDrawAnAreaOnWhite(t *testing.T) {
	s, r := areaOf(above(50), front(square(30, 0), fill(red, 0))), plain()
	s.Areas[0].Background, s.Areas[0].Panels[0].Background = &blue, &green
	r.Mode, r.Background = HiddenLine, nil
	wantPixel(t, draw(t, s, r), 50, 50, white)
}

func TestHiding(t *testing.T) {
	bare := &styles.Surface{Boundary: &styles.Curve{}}
	// What shows of a line behind an unfilled face, and behind a filled one.
	for hiding, want := range map[scene.Hiding][2]styles.Color{
		scene.FilledFacesHide: {red, blue}, scene.StyledFacesHide: {white, blue}, scene.NoFacesHide: {red, red},
	} {
		c := above(50)
		c.Hiding = hiding
		img := draw(t, areaOf(c, front(square(30, 0), bare), front(square(10, 5), fill(blue, 0)), redLine(0, -5)), plain())
		wantPixel(t, img, 25, 50, want[0])
		wantPixel(t, img, 50, 50, want[1])
	}
}
