package render

import (
	"errors"
	"fmt"
	"image/color"
	"math"

	"github.com/stepshade/stepshade/internal/engine"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
)

// Options say what picture to draw. The zero value gives the default picture.
type Options struct {
	// Width and Height are in pixels, up to 16384. Leave both 0 for the default: 1024 by 768,
	// or the shape of a presentation area with a longer side of 1024.
	Width, Height int

	// View is iso, front, back, left, right, top or bottom; the name of one of the scene's saved views
	// or presentation areas; or all, for a labelled sheet. The scene's own names are tried first, and
	// letter case is ignored last. The default is the scene's first area if it has one and none of the
	// camera's options below is set, and otherwise iso. An area has its own cameras, and ignores them.
	View string
	// Eye places the camera, in place of a built-in view; a saved view keeps its sections and PMI.
	// It looks at Target, or else at the model's middle. With neither, the model's outline is centred.
	// Both are in millimetres.
	Eye, Target *[3]float64
	// Up is the model's up axis. The default is z.
	Up [3]float64
	// OrthoHeight is the picture's height in millimetres, in a parallel projection.
	// FieldOfView is its vertical angle in degrees, in a perspective one.
	// With neither, the projection is parallel and the model fills the picture.
	OrthoHeight, FieldOfView float64

	Mode Mode
	// Show and Hide change the layers that the mode draws.
	Show, Hide Layers
	// ColorBy paints the faces by a property, in place of their styles. A legend takes the right side of
	// the picture and the model is framed in the rest. Presentation areas cannot be drawn this way.
	ColorBy ColorBy
	// Opaque ignores transparency.
	Opaque bool
	// Sections cut the model, but not its annotations, and cut solids are capped. There may be up to 6.
	Sections []scene.Plane
	// OnlyParts, unless empty, are all that is drawn, and HideParts are left out. Each is the name or the
	// number of a part, or one place in the scene's tree: "/1/3" is the third child of the first root.
	OnlyParts, HideParts []string
	// Explode moves parts away from the model's middle, by this share of their distance from it.
	Explode float64

	// Background is a light grey if nil, or white in the line modes, or an area's own.
	// It must be opaque, or color.Transparent.
	Background color.Color
	// Samples is the least number of samples a pixel, up to 16. 1 turns anti-aliasing off, and 0 means 4.
	Samples int
}

// Mode says how faces are drawn.
type Mode int

// The modes. Each draws all layers but Isolines and PMI, and Wireframe paints Faces only if they are shown.
// A saved view adds its own PMI, and an area the parameter lines that its styles ask for.
const (
	Shaded     Mode = iota // lit by soft studio lights
	Flat                   // the file's colours exactly, unlit
	Wireframe              // lines only; those behind faces are fainter
	HiddenLine             // faces are not painted, but hide the lines behind them
	Normals                // the world-space normal n of the side in view, as the colour (n+1)/2
)

// Layers is a set of the kinds of thing in a picture. Combine them with |.
type Layers uint

// The layers.
const (
	Faces       Layers = 1 << iota
	Edges              // where faces meet or end, except seams
	Silhouettes        // where a curved face turns away from the eye
	Isolines           // parameter lines of faces
	Curves             // free curves
	Points             // free points
	PMI                // graphic annotations

	allLayers = PMI<<1 - 1
)

const (
	maxSections = engine.MaxPlanes - 2 // a camera may have front and back planes too
	maxSide     = 16384
	maxExplode  = 100
)

// Validate reports what is wrong with the options, as far as can be told without a scene.
func (o Options) Validate() error {
	switch {
	case (o.Width != 0 || o.Height != 0) && (min(o.Width, o.Height) < 1 || max(o.Width, o.Height) > maxSide):
		return fmt.Errorf("the size is %dx%d, but each side must be from 1 to %d pixels", o.Width, o.Height, maxSide)
	case o.Samples < 0 || o.Samples > engine.MaxSamples:
		return fmt.Errorf("the number of samples is %d, but must be from 1 to %d", o.Samples, engine.MaxSamples)
	case !(o.Explode >= 0 && o.Explode <= maxExplode):
		return fmt.Errorf("the explosion is %v, but must be from 0 to %d", o.Explode, maxExplode)
	case o.Mode < Shaded || o.Mode > Normals:
		return fmt.Errorf("there is no mode %d", o.Mode)
	case o.ColorBy < ByStyle || o.ColorBy > ByPart:
		return fmt.Errorf("there is no property %d to colour by", o.ColorBy)
	case o.ColorBy != ByStyle && !o.paintsFaces():
		return errors.New("colouring by a property needs painted faces: use the shaded or flat mode, and do not hide faces")
	case (o.Show|o.Hide)&^allLayers != 0:
		return errors.New("a layer to show or hide does not exist")
	case o.Show&o.Hide != 0:
		return errors.New("a layer cannot be both shown and hidden")
	}
	if o.Background != nil {
		if _, _, _, alpha := o.Background.RGBA(); alpha != 0 && alpha != 0xffff {
			return errors.New("the background must be opaque or wholly transparent")
		}
	}
	if len(o.Sections) > maxSections {
		return fmt.Errorf("there are %d sections, but at most %d can be drawn", len(o.Sections), maxSections)
	}
	for _, plane := range o.Sections {
		if normal := geom.FromArray(plane.Normal); !geom.FromArray(plane.Point).Finite() || !normal.Finite() || normal.Unit() == (geom.Vec{}) {
			return errors.New("a section needs a finite point, and a finite normal that is not zero")
		}
	}
	return o.validateCamera()
}

func (o Options) validateCamera() error {
	for _, v := range [...]*[3]float64{o.Eye, o.Target, &o.Up} {
		if v != nil && !geom.FromArray(*v).Finite() {
			return errors.New("the eye, target and up axis must be finite")
		}
	}
	switch {
	case !(o.OrthoHeight >= 0) || math.IsInf(o.OrthoHeight, 0):
		return fmt.Errorf("the picture's height is %v mm, but must be positive and finite", o.OrthoHeight)
	case !(o.FieldOfView >= 0 && o.FieldOfView < 180):
		return fmt.Errorf("the field of view is %v degrees, but must be between 0 and 180", o.FieldOfView)
	case o.OrthoHeight > 0 && o.FieldOfView > 0:
		return errors.New("give a height for a parallel picture or a field of view for a perspective one, not both")
	case o.Eye != nil && o.Target != nil && *o.Eye == *o.Target:
		return errors.New("the eye is at the target, so it looks in no direction")
	}
	return nil
}
