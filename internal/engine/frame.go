package engine

import (
	"image"

	"github.com/stepshade/stepshade/internal/camera"
	"github.com/stepshade/stepshade/internal/geom"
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
	Model *Model // nil for a background alone
	// Caps close the solids that the camera's sections cut, and Notes are annotations, drawn unlit.
	// Sections cut neither, and either may be nil.
	Caps, Notes *Model
	// Camera's lights act only on an exact model. Its ClipSides is left to Outline.
	Camera   scene.Camera
	Viewport camera.Viewport // in pixels
	// Outline, unless nil, is the convex polygon in pixels outside which nothing is drawn.
	Outline []geom.UV
	// Background, unless nil, fills the outline.
	Background *styles.Color
	// Selection may be nil.
	Selection *Selection
	Settings
}

// Settings say how a model is drawn. They can change between frames at no cost.
type Settings struct {
	Shading Shading
	Layers  Layers
	Opaque  bool // ignore transparency
	// Ghost is the opacity of lines and points that are behind faces.
	Ghost float64
	// LineWidth is that of unstyled edges, in pixels.
	LineWidth float64
	// PaperScale is the pixels in a millimetre of an exact model's widths, dashes and markers.
	PaperScale float64
}

// Shading says how faces are coloured.
type Shading int

// The ways to colour faces.
const (
	Studio    Shading = iota // lit by soft lights that follow the camera; an exact model, as it is styled
	Flat                     // the file's colours, exactly
	Normals                  // the world-space normal of the side in view
	DepthOnly                // not at all, though they hide what is behind them
)

// Layers is a set of the kinds of thing that are drawn.
type Layers uint

// The layers.
const (
	Faces Layers = 1 << iota
	Edges        // and the segmentation curves and control grids that styles ask for
	Silhouettes
	Curves
	Points
	StyledIsolines // the parameter lines that styles ask for
	Isolines       // parameter lines on all other faces
	Notes
)

// Stats counts the work of one frame.
type Stats struct {
	DrawCalls         int
	TransparentLayers int
}
