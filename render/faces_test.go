package render

import (
	"image"
	"image/color"
	"math"
	"slices"
	"testing"

	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/styles"
)

func TestFlatColourIsExact(t *testing.T) {
	paint := styles.Color{R: 0.8, G: 0.2, B: 0.4}
	img := draw(t, plan(), moved(painted(square(10, 0), paint), vec(20, 30, 0)))
	if got, want := extent(img), image.Rect(60, 10, 80, 30); got != want {
		t.Errorf("the square covers %v, want %v", got, want)
	}
	if got, want := img.RGBAAt(70, 20), (color.RGBA{204, 51, 102, 255}); got != want {
		t.Errorf("its colour is %v, want %v", got, want)
	}
}

func TestSides(t *testing.T) {
	both := styles.Style{Front: fill(red, 0), Back: fill(blue, 0)}
	for name, test := range map[string]struct {
		style        styles.Style
		mirror       bool
		above, below styles.Color
	}{
		"each its own":    {both, false, red, blue},
		"mirrored":        {both, true, red, blue},
		"one serves both": {styles.Style{Back: fill(green, 0)}, false, green, green},
		"one transparent": {styles.Style{Front: fill(red, 0), Back: fill(black, 0.5)}, false, red, styles.Color{R: 0.5, G: 0.5, B: 0.5}},
		"unstyled":        {styles.Style{}, false, styles.Color{R: 0.76, G: 0.79, B: 0.83}, styles.Color{R: 0.76, G: 0.79, B: 0.83}},
		"hidden":          {styles.Style{Front: fill(red, 0), Hidden: true}, false, white, white},
	} {
		t.Run(name, func(t *testing.T) {
			instance, options := styled(square(10, 0), test.style), plan()
			if test.mirror {
				instance.WorldFromShape[0] = -1
			}
			wantPixel(t, draw(t, options, instance), 50, 50, test.above)
			options.View = "bottom"
			wantPixel(t, draw(t, options, instance), 50, 50, test.below)
		})
	}
}

func TestHiddenFaceShowsWhatIsBehind(t *testing.T) {
	box := styled(cube(20), styles.Style{Front: fill(red, 0), Back: fill(blue, 0)})
	box.Look.Faces[4].Hidden = true // the top
	wantPixel(t, draw(t, plan(), box), 50, 50, blue)
}

func TestNormals(t *testing.T) {
	options := plan()
	options.Mode, options.View = Normals, "front"
	for _, mirror := range []float64{1, -1} {
		ball := painted(sphere(40), red)
		ball.WorldFromShape[0] = mirror
		x, z := 20.5/40, 9.5/40
		want := styles.Color{R: (1 + x) / 2, G: (1 - math.Sqrt(1-x*x-z*z)) / 2, B: (1 + z) / 2}
		wantPixel(t, draw(t, options, ball), 70, 40, want)
	}
	options.View = "bottom"
	wantPixel(t, draw(t, options, painted(square(10, 0), red)), 50, 50, styles.Color{R: 0.5, G: 0.5})
}

func TestStudioLightShowsForm(t *testing.T) {
	for _, paint := range []styles.Color{black, white, red} {
		img := draw(t, Options{Width: 200, Height: 200}, painted(cube(1), paint))
		top, left, right := int(img.RGBAAt(100, 55).R), int(img.RGBAAt(60, 125).R), int(img.RGBAAt(140, 125).R)
		if top-left < 8 || left-right < 8 || top == 255 || right < 15 {
			t.Errorf("a %v cube has levels %d, %d and %d; want three that differ and are not clipped", paint, top, left, right)
		}
	}
}

func TestSmallerOfCoincidentFacesWins(t *testing.T) {
	options := plan()
	options.View, options.Eye = "", &[3]float64{31, -47, 53}
	label, plate := painted(square(13, 0), red), painted(square(37, 0), blue)
	want := count(draw(t, options, label), image.Rect(0, 0, 100, 100), red)
	for _, img := range []*image.RGBA{draw(t, options, label, plate), draw(t, options, plate, label)} {
		if got := count(img, img.Rect, red); got != want {
			t.Errorf("%d of the label's %d pixels show", got, want)
		}
	}
}

func TestTransparencyIsSortedPerPixel(t *testing.T) {
	tilted := func(slope float64, c styles.Color) scene.Instance {
		return styled(addQuad(&scene.Shape{}, vec(0, 0, 0), vec(30, 0, 30*slope), vec(0, 30, 0)), styles.Style{Front: fill(c, 0.4)})
	}
	instances := []scene.Instance{tilted(1, red), tilted(-1, blue), painted(square(40, -50), green), painted(square(5, 50), black)}
	for range 2 {
		img := draw(t, plan(), instances...)
		wantPixel(t, img, 70, 50, styles.Color{R: 0.6, G: 0.16, B: 0.24})
		wantPixel(t, img, 30, 50, styles.Color{R: 0.24, G: 0.16, B: 0.6})
		wantPixel(t, img, 50, 50, black)
		if got := renderer.Stats.TransparentLayers; got != 2 {
			t.Errorf("%d layers were peeled, want 2", got)
		}
		slices.Reverse(instances)
	}

	options := plan()
	options.Opaque = true
	wantPixel(t, draw(t, options, instances...), 70, 50, red)
	if got := renderer.Stats.TransparentLayers; got != 0 {
		t.Errorf("%d layers were peeled for an opaque picture", got)
	}
}

func TestLayersPastTheLimitStillShow(t *testing.T) {
	var sheets []scene.Instance
	for z := range 40 {
		sheets = append(sheets, styled(square(20, float64(z)), styles.Style{Front: fill(black, 242.0/255)}))
	}
	level := math.Pow(242.0/255, 40)
	if got := draw(t, plan(), sheets...).RGBAAt(50, 50); !near(got, styles.Color{R: level, G: level, B: level}, 5) {
		t.Errorf("got %v, want level %.0f", got, 255*level)
	}
}

func TestAntiAliasingAndAlpha(t *testing.T) {
	for _, samples := range []int{0, 16} {
		options := plan()
		options.Samples, options.Background = samples, color.Transparent
		img := draw(t, options, painted(square(10.5, 0), red))
		if half := img.RGBAAt(60, 50); half.A < 126 || half.A > 129 || half.R != half.A {
			t.Errorf("with %d samples a half-covered pixel is %v", samples, half)
		}
		if img.RGBAAt(61, 50) != (color.RGBA{}) || img.RGBAAt(59, 50) != (color.RGBA{255, 0, 0, 255}) {
			t.Errorf("with %d samples the pixels beside the border are %v and %v", samples, img.RGBAAt(59, 50), img.RGBAAt(61, 50))
		}
	}
}

func TestDrawCallsDoNotGrow(t *testing.T) {
	for _, n := range []int{1, 30} {
		shape := &scene.Shape{}
		var instances []scene.Instance
		for i := range n {
			addQuad(shape, vec(float64(3*i), 0, 0), vec(1, 0, 0), vec(0, 1, 0))
		}
		for i := range n {
			instance := moved(painted(shape, styles.Color{R: float64(i) / 30}), vec(0, float64(3*i), 0))
			instance.WorldFromShape[10] = float64(1 - 2*(i%2))
			instances = append(instances, instance)
		}
		draw(t, Options{Width: 300, Height: 300}, instances...)
		if got := renderer.Stats.DrawCalls; got != 2 {
			t.Errorf("%d faces in %d places take %d draws, want one for faces and one for lines", n, n, got)
		}
	}
}
