package render

import (
	"cmp"
	"fmt"
	"image"
	"math"
	"strings"

	"github.com/stepshade/stepshade/internal/camera"
	"github.com/stepshade/stepshade/internal/engine"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/styles"
)

// frame turns valid options into the ordinary picture of a model.
func (o Options) frame(model *engine.Model) (engine.Frame, error) {
	size := image.Pt(cmp.Or(o.Width, defaultWidth), cmp.Or(o.Height, defaultHeight))
	panel := engine.Panel{
		Model:    model,
		Viewport: camera.Viewport{Right: geom.UV{U: float64(size.X)}, Up: geom.UV{V: float64(size.Y)}},
		Settings: o.settings(size),
	}
	shot, err := o.shot(size)
	if err != nil {
		return engine.Frame{}, err
	}
	reach := func(direction geom.Vec) float64 { return model.Reach(panel.Layers, direction) }
	if panel.Camera, err = camera.Fit(shot, model.Bounds(panel.Layers), reach); err != nil {
		return engine.Frame{}, err
	}
	return engine.Frame{
		Region:     image.Rectangle{Max: size},
		Samples:    cmp.Or(o.Samples, defaultSamples),
		Background: o.background(),
		Panels:     []engine.Panel{panel},
	}, nil
}

func (o Options) shot(size image.Point) (camera.Shot, error) {
	axis := cmp.Or(geom.FromArray(o.Up).Unit(), geom.Vec{Z: 1})
	toward, up, ok := camera.Named(cmp.Or(o.View, "iso"), axis)
	if !ok {
		return camera.Shot{}, fmt.Errorf("there is no view %q: choose from %s", o.View, strings.Join(camera.Names, ", "))
	}
	point := func(p *[3]float64) *geom.Vec {
		if p == nil {
			return nil
		}
		return new(geom.FromArray(*p))
	}
	return camera.Shot{
		Toward: toward, Up: up, Eye: point(o.Eye), Target: point(o.Target),
		Height: o.OrthoHeight, FOV: o.FieldOfView * math.Pi / 180, Aspect: float64(size.X) / float64(size.Y),
	}, nil
}

var engineLayers = map[Layers]engine.Layers{
	Faces: engine.Faces, Edges: engine.Edges, Silhouettes: engine.Silhouettes, Curves: engine.Curves, Points: engine.Points,
}

func (o Options) settings(size image.Point) engine.Settings {
	// Lines thicken in a large picture, so that it looks the same when scaled to fit a screen.
	s := engine.Settings{Opaque: o.Opaque, LineWidth: geom.Clamp(float64(min(size.X, size.Y))/640, 1, 4)}
	layers := Faces | Edges | Silhouettes | Curves | Points
	switch o.Mode {
	case Shaded:
		s.Shading = engine.Studio
	case Flat:
		s.Shading = engine.Flat
	case Normals:
		s.Shading = engine.Normals
	case HiddenLine:
		s.Shading = engine.DepthOnly
	case Wireframe:
		s.SeeThrough = true
		layers &^= Faces
	}
	layers = (layers | o.Show) &^ o.Hide
	for public, own := range engineLayers {
		if layers&public != 0 {
			s.Layers |= own
		}
	}
	return s
}

func (o Options) background() *styles.Color {
	if o.Background == nil {
		if o.Mode == Wireframe || o.Mode == HiddenLine {
			return &styles.Color{R: 1, G: 1, B: 1}
		}
		return &styles.Color{R: 0.945, G: 0.953, B: 0.965}
	}
	r, g, b, alpha := o.Background.RGBA()
	if alpha == 0 {
		return nil
	}
	return &styles.Color{R: float64(r) / 0xffff, G: float64(g) / 0xffff, B: float64(b) / 0xffff}
}
