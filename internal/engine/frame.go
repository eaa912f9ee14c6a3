package engine

import (
	"image"

	"github.com/stepshade/stepshade/internal/camera"
	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/styles"
)

// Frame is one picture.
type Frame struct {
	// Region is the part of the picture to draw, in pixels with y up: all of it, or one tile.
	Region image.Rectangle
	// Samples is the least number of samples a pixel, up to MaxSamples. 1 turns anti-aliasing off.
	Samples    int
	Background *styles.Color // nil leaves it transparent
	Panels     []Panel       // in the order of painting
}

// MaxSamples is the most samples that a pixel can have.
const MaxSamples = 16

// grid returns the samples along one side of a pixel. It is a power of two, so halving resolves it.
func (f *Frame) grid() int {
	switch {
	case f.Samples > 4:
		return 4
	case f.Samples > 1:
		return 2
	}
	return 1
}

// Panel is a model as one camera sees it.
type Panel struct {
	Model    *Model
	Camera   scene.Camera    // its window, eye and projection are used
	Viewport camera.Viewport // in pixels
	Settings
}

// Settings say how a model is drawn. They can change between frames at no cost.
type Settings struct {
	Shading Shading
	Layers  Layers
	Opaque  bool // ignore transparency
	// SeeThrough shows lines and points that are behind faces.
	SeeThrough bool
	// LineWidth is that of unstyled edges, in pixels.
	LineWidth float64
}

// Shading says how faces are coloured.
type Shading int

// The ways to colour faces.
const (
	Studio    Shading = iota // lit by soft lights that follow the camera
	Flat                     // the file's colours, exactly
	Normals                  // the world-space normal of the side in view
	DepthOnly                // not at all, though they hide what is behind them
)

// Layers is a set of the kinds of thing that are drawn.
type Layers uint

// The layers.
const (
	Faces Layers = 1 << iota
	Edges
	Silhouettes
	Curves
	Points
)

// Stats counts the work of one frame.
type Stats struct {
	DrawCalls         int
	TransparentLayers int
}
