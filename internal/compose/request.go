// Package compose turns a scene and a request into an engine.Frame: the ordinary picture, a saved
// view or a presentation area, with sections and annotations. It serves PNGs and the window alike.
package compose

import (
	"image"
	"image/color"

	"github.com/stepshade/stepshade/internal/engine"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/styles"
)

// The size of a picture that is given none.
const DefaultWidth, DefaultHeight = 1024, 768

const defaultSamples = 4

// ghost is the opacity of hidden lines in a wireframe. At full strength they could not be told from the near ones.
const ghost = 0.35

// Request says what to draw. Its fields mean what those of render.Options do, and are taken to be valid.
type Request struct {
	Size image.Point
	Aim
	// Camera, unless nil, takes the place of the window and the eye that Aim gives. An area ignores it.
	Camera     *scene.Camera
	Mode       Mode
	Show, Hide engine.Layers
	Opaque     bool
	Sections   []scene.Plane
	Background color.Color
	Samples    int
}

// Mode says how faces are drawn.
type Mode int

// The modes, as in package render.
const (
	Shaded Mode = iota
	Flat
	Wireframe
	HiddenLine
	Normals
)

func (m Mode) linesOnly() bool { return m == Wireframe || m == HiddenLine }

// settings returns those for a picture that shows the extra layers by default.
func (r *Request) settings(size image.Point, extra engine.Layers) engine.Settings {
	// Lines thicken in a large picture, so that it looks the same when scaled to fit a screen.
	s := engine.Settings{Opaque: r.Opaque, LineWidth: geom.Clamp(float64(min(size.X, size.Y))/640, 1, 4)}
	layers := engine.Faces | engine.Edges | engine.Silhouettes | engine.Curves | engine.Points | extra
	switch r.Mode {
	case Shaded:
		s.Shading = engine.Studio
	case Flat:
		s.Shading = engine.Flat
	case Normals:
		s.Shading = engine.Normals
	case HiddenLine:
		s.Shading = engine.DepthOnly
	case Wireframe:
		if s.Ghost = ghost; r.Show&engine.Faces == 0 {
			s.Shading = engine.DepthOnly
		}
	}
	s.Layers = (layers | r.Show) &^ r.Hide
	return s
}

// background returns the colour asked for, or else white for lines alone, or else the file's. nil is transparent.
func (r *Request) background(own *styles.Color) *styles.Color {
	switch {
	case r.Background != nil:
		red, green, blue, alpha := r.Background.RGBA()
		if alpha == 0 {
			return nil
		}
		return &styles.Color{R: float64(red) / 0xffff, G: float64(green) / 0xffff, B: float64(blue) / 0xffff}
	case r.Mode.linesOnly():
		return &styles.Color{R: 1, G: 1, B: 1}
	case own != nil:
		return own
	}
	return &styles.Color{R: 0.945, G: 0.953, B: 0.965}
}
