// Package render draws a scene as an image, through OpenGL 3.3 and with no display.
//
// It uses a GPU if there is one, and otherwise a software driver such as Mesa's llvmpipe.
// The process has one OpenGL context, made on first use. Any goroutine may call this package;
// pictures are drawn one at a time. On one machine, the same input gives the same pixels.
package render

import (
	"cmp"
	"context"
	"errors"
	"image"

	"github.com/stepshade/stepshade/internal/compose"
	"github.com/stepshade/stepshade/internal/engine"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/glcontext"
	"github.com/stepshade/stepshade/internal/progress"
	"github.com/stepshade/stepshade/scene"
)

// renderer is used only on the context's thread.
var renderer engine.Renderer

// Image draws a scene. The error is for bad options, cancellation, or OpenGL that is missing or fails.
func Image(ctx context.Context, s *scene.Scene, options Options) (*image.RGBA, error) {
	if s == nil {
		return nil, errors.New("there is no scene to draw")
	}
	if err := options.Validate(); err != nil {
		return nil, err
	}
	if options.Eye != nil && options.View != "" {
		if subject, err := compose.Find(s, options.View); err == nil && subject.View == nil {
			return nil, errors.New("give a view or an eye, not both, unless the view is one that the file has saved")
		}
	}
	if options.ColorBy != ByStyle { // first, so that a part keeps its colour when others are left out
		return withLegend(ctx, s, options)
	}
	if len(options.OnlyParts)+len(options.HideParts) > 0 || options.Explode != 0 {
		return arranged(ctx, s, options)
	}
	if subject, err := compose.Find(s, options.View); err == nil && subject.Standard == compose.All {
		return sheet(ctx, s, options)
	}
	progress.Begin(ctx, progress.Composing)
	stage := compose.NewStage(s)
	frame, err := stage.Frame(options.request())
	if err != nil {
		return nil, err
	}
	var img *image.RGBA
	progress.Begin(ctx, progress.Waiting)
	err = glcontext.Do(ctx, func() (err error) {
		progress.Begin(ctx, progress.Drawing)
		defer stage.Release()
		img, err = renderer.Image(ctx, frame)
		return err
	})
	return img, err
}

// Prepare starts OpenGL and compiles the shaders that the options are likely to need, or says why
// it cannot. It is optional: run it beside [scene.Load] and the first picture comes sooner.
func Prepare(ctx context.Context, options Options) error {
	if err := options.Validate(); err != nil {
		return err
	}
	// Drivers finish compiling only when they first draw.
	corners := [][3]float32{{1, 0, 0}, {0, 0, 1}, {0, -1, 0}}
	shape := &scene.Shape{
		Faces: []scene.Face{{Kind: scene.SurfacePlane, Positions: corners, Normals: corners, Triangles: [][3]uint32{{0, 1, 2}}}},
		Edges: []scene.Edge{{Points: corners}},
	}
	triangle := &scene.Scene{Instances: []scene.Instance{{Shape: shape, WorldFromShape: geom.Identity().Matrix()}}}
	small := Options{Width: 16, Height: 16, Mode: options.Mode, Show: options.Show, Hide: options.Hide, Samples: options.Samples}
	frame, err := compose.NewStage(triangle).Frame(small.request())
	if err != nil {
		return err
	}
	return glcontext.Do(ctx, func() error {
		defer frame.Panels[0].Model.Release()
		if _, err := renderer.Image(ctx, frame); err != nil {
			return err
		}
		return renderer.Reserve(image.Pt(cmp.Or(options.Width, compose.DefaultWidth), cmp.Or(options.Height, compose.DefaultHeight)), frame.Samples)
	})
}
