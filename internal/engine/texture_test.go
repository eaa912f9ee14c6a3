package engine_test

import (
	"image"
	"image/color"
	"testing"

	"github.com/stepshade/stepshade/internal/compose"
	"github.com/stepshade/stepshade/internal/engine"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/glcontext"
	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/styles"
)

func TestTexturesShareOneDrawCall(t *testing.T) {
	shape := &scene.Shape{Faces: []scene.Face{{
		Kind: scene.SurfacePlane, Positions: [][3]float32{{0, 0, 0}, {1, 0, 0}, {0, 1, 0}},
		Normals: [][3]float32{{0, 0, 1}, {0, 0, 1}, {0, 0, 1}}, Triangles: [][3]uint32{{0, 1, 2}},
	}}}
	const count = 20
	var s scene.Scene
	for i := range count {
		img, place := image.NewRGBA(image.Rect(0, 0, 1, 1)), geom.Identity()
		img.SetRGBA(0, 0, color.RGBA{R: uint8(i), A: 255})
		place.Origin.X = float64(i)
		side := &styles.Surface{Paint: styles.Filled, Texture: &styles.Texture{Image: img}}
		s.Instances = append(s.Instances, scene.Instance{Shape: shape, Look: &scene.Look{Faces: []styles.Style{{Front: side}}}, WorldFromShape: place.Matrix()})
	}
	stage := compose.NewStage(&s)
	frame, err := stage.Frame(compose.Request{
		Size: image.Pt(10*count, 10), Mode: compose.Flat, Hide: engine.Edges,
		Aim: compose.Aim{View: "top", Target: &[3]float64{count / 2, 0.5, 0}, OrthoHeight: 1},
	})
	if err != nil {
		t.Fatal(err)
	}
	var img *image.RGBA
	if err := glcontext.Do(t.Context(), func() (err error) {
		defer stage.Release()
		img, err = renderer.Image(t.Context(), frame)
		return err
	}); err != nil {
		t.Fatal(err)
	}
	if renderer.Stats.DrawCalls != 1 {
		t.Errorf("there were %d draw calls", renderer.Stats.DrawCalls)
	}
	for i := range count {
		if got := img.RGBAAt(10*i+2, 7); got != (color.RGBA{R: uint8(i), A: 255}) {
			t.Errorf("instance %d is %v", i, got)
		}
	}
}
