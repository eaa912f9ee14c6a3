package render

import (
	"image"
	"math"
	"testing"

	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/styles"
)

// pixel is the paper size of one pixel, in millimetres.
const pixel = 25.4 / 96

func TestCurveWidthIsLimited(t *testing.T) {
	for width, want := range map[float64]int{0.01: 1, 2 * pixel: 2, 3 * pixel: 3, 50: 4} {
		img := draw(t, plan(), curve(styles.Curve{Color: red, Width: width}, [3]float32{-30, 0.25, 0}, [3]float32{30, 0.25, 0}))
		if got := extent(img).Size(); got != image.Pt(60, want) {
			t.Errorf("a line %.2f mm wide covers %v, want 60 by %d", width, got, want)
		}
	}
}

func TestDashesRunOnAcrossVertices(t *testing.T) {
	style := styles.Curve{Color: red, Width: 2 * pixel, Dashes: []float64{10 * pixel, 5 * pixel}}
	// It starts far outside the picture, a whole number of patterns before its left side.
	img := draw(t, plan(), curve(style, [3]float32{-50 - 15e4, 0, 0}, [3]float32{-27, 0, 0}, [3]float32{12, 0, 0}, [3]float32{43, 0, 0}))
	for x := range 100 {
		want := white
		if x%15 < 10 && x < 93 {
			want = red
		}
		wantPixel(t, img, x, 50, want)
	}
}

func TestCornersAreMitred(t *testing.T) {
	loop := [][3]float32{{-20, -20, 0}, {20, -20, 0}, {20, 20, 0}, {-20, 20, 0}, {-20, -20, 0}}
	img := draw(t, plan(), curve(styles.Curve{Color: red, Width: 4 * pixel}, loop...))
	if got, want := count(img, img.Rect, red), 44*44-36*36; got != want {
		t.Errorf("the outline has %d pixels, want %d", got, want)
	}
}

func TestMarkers(t *testing.T) {
	// Whether each is inked at its centre, the middle of its top and its top corner.
	for marker, want := range map[styles.Marker][3]bool{
		styles.MarkerDot: {true, true, false}, styles.MarkerX: {true, false, true}, styles.MarkerPlus: {true, true, false},
		styles.MarkerAsterisk: {true, true, true}, styles.MarkerRing: {false, true, false}, styles.MarkerSquare: {false, true, true},
		styles.MarkerTriangle: {false, true, false},
	} {
		style := styles.Style{Point: &styles.Point{Color: red, Marker: marker, Size: 40 * pixel}}
		img := draw(t, plan(), styled(&scene.Shape{Points: []scene.Point{{}}}, style))
		got := [3]bool{near(img.RGBAAt(50, 50), red, 0), near(img.RGBAAt(50, 33), red, 0), near(img.RGBAAt(67, 32), red, 0)}
		if box := extent(img); got != want || !box.In(image.Rect(30, 30, 70, 70)) || box.Dx() < 39 {
			t.Errorf("marker %d covers %v and is inked at %v, want %v", marker, box, got, want)
		}
	}
}

func TestLinesWinOnAFaceButHideBehindAThinWall(t *testing.T) {
	for _, fov := range []float64{0, 50} {
		for _, eye := range [][3]float64{{0, 0, 100}, {50, -60, 70}, {20, -100, 25}} {
			options := plan()
			options.View, options.Eye = "", &eye
			if options.FieldOfView = fov; fov > 0 {
				options.OrthoHeight = 0
			}
			line := func(z float32) scene.Instance {
				return curve(styles.Curve{Color: red, Width: 4 * pixel}, [3]float32{-20, -9, z}, [3]float32{20, 7, z})
			}
			inked := func(instances ...scene.Instance) int {
				return count(draw(t, options, instances...), image.Rect(0, 0, 100, 100), red)
			}
			wall := painted(square(45, 0), blue)
			if got, want := inked(wall, line(0)), inked(line(0)); got != want || want == 0 {
				t.Errorf("from %v, angle %v: %d of a line's %d pixels show on its face", eye, fov, got, want)
			}
			if got := inked(wall, line(-0.5)); got != 0 {
				t.Errorf("from %v, angle %v: %d pixels show through a wall half a pixel thick", eye, fov, got)
			}
		}
	}
}

func TestLinesAndGlass(t *testing.T) {
	line := func(y, z float32) scene.Instance {
		return curve(styles.Curve{Color: red, Width: 4 * pixel}, [3]float32{-40, y, z}, [3]float32{40, y, z})
	}
	img := draw(t, plan(), styled(square(30, 0), styles.Style{Front: fill(blue, 0.5)}), line(20, 10), line(0, 0), line(-20, -10))
	wantPixel(t, img, 50, 30, red)
	wantPixel(t, img, 50, 50, red)
	wantPixel(t, img, 50, 70, styles.Color{R: 0.5, B: 0.5})
	wantPixel(t, img, 15, 70, red)
}

func TestLineModes(t *testing.T) {
	style := styles.Style{Front: fill(blue, 0), Curve: &styles.Curve{Color: red, Width: 2 * pixel}}
	for mode, want := range map[Mode][2]styles.Color{Flat: {blue, blue}, HiddenLine: {white, white}, Wireframe: {white, {R: 1, G: 0.65, B: 0.65}}} {
		options := plan()
		options.Mode, options.Hide = mode, 0
		img := draw(t, options, styled(square(30, 0), style), styled(square(10, -5), style))
		wantPixel(t, img, 80, 50, red)
		wantPixel(t, img, 50, 50, want[0])
		wantPixel(t, img, 60, 50, want[1])
	}
}

func TestSeamsAreNotDrawn(t *testing.T) {
	shape, options := square(30, 0), plan()
	shape.Edges[1].Seam, options.Hide = true, Faces
	img := draw(t, options, styled(shape, styles.Style{Curve: &styles.Curve{Color: red, Width: 2 * pixel}}))
	wantPixel(t, img, 20, 50, red)
	wantPixel(t, img, 80, 50, white)
}

func TestEdgesShowOnBlackAndWhite(t *testing.T) {
	for _, paint := range []styles.Color{black, white} {
		img := draw(t, Options{Width: 201, Height: 201}, painted(cube(1), paint))
		edge := float64(img.RGBAAt(100, 150).G)
		if left, right := float64(img.RGBAAt(95, 150).G), float64(img.RGBAAt(105, 150).G); min(math.Abs(edge-left), math.Abs(edge-right)) < 35 {
			t.Errorf("on %v an edge has level %v, between faces of %v and %v", paint, edge, left, right)
		}
	}
}

func TestDenseDetailKeepsItsColour(t *testing.T) {
	var tiles []scene.Instance
	tile, options := painted(square(0.5, 0), red), plan()
	for i := range 400 {
		tiles = append(tiles, moved(tile, vec(float64(i%20-10), float64(i/20-10), 0)))
	}
	options.Hide, options.Samples = 0, 4
	if got := draw(t, options, tiles...).RGBAAt(50, 50); got.R < 140 {
		t.Errorf("red tiles one pixel wide come out as %v", got)
	}
}

func TestSilhouetteFollowsTheCamera(t *testing.T) {
	side := fill(blue, 0)
	side.Silhouette = &styles.Curve{Color: red, Width: 3 * pixel}
	ball := styled(sphere(30), styles.Style{Front: side})
	for _, eye := range [][3]float64{{60, 0, 0}, {20, -40, 40}} {
		// From 60 away, the sphere subtends a half angle of 30 degrees.
		for fov, radius := range map[float64]float64{0: 30, 90: 50 * math.Tan(math.Pi/6)} {
			options := plan()
			options.View, options.Eye, options.Hide = "", &eye, 0
			if options.FieldOfView = fov; fov > 0 {
				options.OrthoHeight = 0
			}
			img := draw(t, options, ball)
			for degrees := 0.0; degrees < 360; degrees += 3 {
				sin, cos := math.Sincos(degrees * math.Pi / 180)
				wantPixel(t, img, int(50+radius*cos), int(50+radius*sin), red)
				wantPixel(t, img, int(50+(radius-3)*cos), int(50+(radius-3)*sin), blue)
			}
		}
	}
}

func TestLineThroughTheEyeIsCut(t *testing.T) {
	options := plan()
	options.View, options.Eye, options.OrthoHeight, options.FieldOfView = "", &[3]float64{0, 0, 50}, 0, 90
	img := draw(t, options, curve(styles.Curve{Color: red, Width: 2 * pixel}, [3]float32{10, 0, 0}, [3]float32{10, 0, 500}))
	if got, want := extent(img), image.Rect(60, 49, 100, 51); got != want {
		t.Errorf("the line covers %v, want %v", got, want)
	}
}

func TestLinesThatWouldVanishAreRecoloured(t *testing.T) {
	options := plan()
	options.Hide = 0
	alike := styled(square(20.5, 0), styles.Style{Front: fill(green, 0), Curve: &styles.Curve{Color: green}})
	if got := draw(t, options, alike).RGBAAt(70, 50); got.G > 80 {
		t.Errorf("an edge styled like its face is %v, want a dark outline", got)
	}

	line := curve(styles.Curve{Color: white, Width: 2 * pixel}, [3]float32{-30, 0, 0}, [3]float32{30, 0, 0})
	wantPixel(t, draw(t, options, line), 50, 50, white) // flat colours are exact
	options.Mode = Wireframe
	if got := draw(t, options, line).RGBAAt(50, 50); got.G > 80 {
		t.Errorf("a white curve on white is %v, want it dark", got)
	}
}
