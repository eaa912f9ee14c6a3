package render

import (
	"bytes"
	"context"
	"errors"
	"image"
	"image/color"
	"math"
	"strings"
	"sync"
	"testing"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/styles"
)

func TestModelFillsThePicture(t *testing.T) {
	rod := addQuad(&scene.Shape{}, vec(7, 8, 9), vec(50, 40, 0), vec(0, 0, 3))
	for name, shape := range map[string]*scene.Shape{"cube": cube(3), "sphere": sphere(1e-3), "rod": rod} {
		for _, fov := range []float64{0, 40} {
			box := extent(draw(t, Options{Width: 300, Height: 200, FieldOfView: fov, Hide: Edges | Silhouettes}, painted(shape, red)))
			fillsWidth := box.Min.X <= 11 && box.Max.X >= 289
			fillsHeight := box.Min.Y <= 11 && box.Max.Y >= 189
			if !box.In(image.Rect(9, 9, 291, 191)) || !fillsWidth && !fillsHeight {
				t.Errorf("the %s at angle %v covers %v, want a margin of 10", name, fov, box)
			}
		}
	}
}

func TestNamedViews(t *testing.T) {
	// A ball on each positive axis shows where that axis points.
	var balls []scene.Instance
	colors := []styles.Color{red, green, blue}
	for i, at := range []geom.Vec{{X: 30}, {Y: 30}, {Z: 30}} {
		balls = append(balls, moved(painted(sphere(3), colors[i]), at))
	}
	for _, test := range []struct {
		view string
		up   [3]float64
		want [3]image.Point
	}{
		{view: "front", want: [3]image.Point{{80, 50}, {50, 50}, {50, 20}}},
		{view: "back", want: [3]image.Point{{20, 50}, {50, 50}, {50, 20}}},
		{view: "right", want: [3]image.Point{{50, 50}, {80, 50}, {50, 20}}},
		{view: "left", want: [3]image.Point{{50, 50}, {20, 50}, {50, 20}}},
		{view: "top", want: [3]image.Point{{80, 50}, {50, 20}, {50, 50}}},
		{view: "bottom", want: [3]image.Point{{80, 50}, {50, 80}, {50, 50}}},
		{view: "iso", want: [3]image.Point{{71, 62}, {71, 38}, {50, 25}}},
		{view: "iso", up: [3]float64{0, 1, 0}, want: [3]image.Point{{71, 62}, {50, 25}, {29, 62}}},
	} {
		t.Run(test.view, func(t *testing.T) {
			options := plan()
			options.View, options.Up = test.view, test.up
			img := draw(t, options, balls...)
			for i, at := range test.want {
				wantPixel(t, img, at.X, at.Y, colors[i])
			}
		})
	}
}

func TestFarFromTheOriginIsExact(t *testing.T) {
	options, ball := plan(), painted(sphere(30), red)
	options.Mode, options.Hide = Shaded, 0
	want := draw(t, options, ball)
	far := vec(1e10, -3e10, 2e10)
	options.Target = new(far.Array())
	if got := draw(t, options, moved(ball, far)); !bytes.Equal(got.Pix, want.Pix) {
		t.Error("the picture changes with the model's place")
	}
}

func TestTilesJoinUp(t *testing.T) {
	options := plan()
	options.Width, options.Height, options.Samples = 2200, 100, 16
	line := curve(styles.Curve{Color: red, Width: 2 * pixel}, [3]float32{-1100, 20, 0}, [3]float32{1100, 20, 0})
	img := draw(t, options, painted(addQuad(&scene.Shape{}, vec(0, 20, 0), vec(1000, 0, 0), vec(0, 10, 0)), blue), line)
	if got := count(img, img.Rect, red); got != 2200*2 {
		t.Errorf("the line has %d pixels, want %d", got, 2200*2)
	}
	if got := count(img, image.Rect(100, 20, 2100, 40), blue); got != 2000*18 {
		t.Errorf("the face has %d pixels, want %d", got, 2000*18)
	}
}

func TestAnyGoroutineGetsTheSamePixels(t *testing.T) {
	s := &scene.Scene{Instances: []scene.Instance{painted(sphere(1), red), styled(cube(0.8), styles.Style{Front: fill(blue, 0.5)})}}
	options := Options{Width: 120, Height: 90}
	want := draw(t, options, s.Instances...)
	var group sync.WaitGroup
	for range 6 {
		group.Go(func() {
			if err := Prepare(t.Context(), Options{Mode: Normals}); err != nil {
				t.Error(err)
			}
			if got, err := Image(t.Context(), s, options); err != nil || !bytes.Equal(got.Pix, want.Pix) {
				t.Errorf("the picture differs; error: %v", err)
			}
		})
	}
	group.Wait()
}

func TestEmptySceneGivesTheBackground(t *testing.T) {
	img := draw(t, Options{})
	if img.Rect != image.Rect(0, 0, 1024, 768) || !extent(img).Empty() || !img.Opaque() {
		t.Errorf("got a picture of %v with something in %v", img.Rect, extent(img))
	}
}

func TestCancellation(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Image(ctx, &scene.Scene{}, Options{}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestBadInput(t *testing.T) {
	origin := &[3]float64{}
	for want, options := range map[string]Options{
		"each side":      {Width: 20000, Height: 10},
		"size is 10x0":   {Width: 10},
		"samples":        {Samples: 17},
		"no mode":        {Mode: 9},
		"both shown":     {Show: Edges, Hide: Edges | Faces},
		"no view":        {View: "sideways"},
		"view or an eye": {View: "top", Eye: origin},
		"no direction":   {Eye: origin},
		"finite":         {Target: &[3]float64{math.NaN()}},
		"0 and 180":      {FieldOfView: 180},
		"not both":       {FieldOfView: 30, OrthoHeight: 10},
		"camera":         {OrthoHeight: 1e-300},
		"background":     {Background: color.Alpha{A: 7}},
	} {
		_, err := Image(t.Context(), &scene.Scene{Instances: []scene.Instance{painted(cube(1), red)}}, options)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got error %v, want one with %q", err, want)
		}
	}

	broken := square(1, 0)
	broken.Faces[0].ID, broken.Faces[0].Triangles[0][0] = 7, 99
	_, err := Image(t.Context(), &scene.Scene{Instances: []scene.Instance{painted(broken, red)}}, Options{})
	if err == nil || !strings.Contains(err.Error(), "face #7") {
		t.Errorf("got error %v for an index out of range", err)
	}
}
