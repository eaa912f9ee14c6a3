// Package styles has the plain values that say how faces, curves and points look
// (ISO 10303-46), and the rule for which of them wins.
//
// Lengths are millimetres on paper: they do not change with the camera's scale.
package styles

import (
	"fmt"
	"image"
	"math"
)

// Color has channels from 0 to 1, as the file gives them, with no gamma step.
type Color struct{ R, G, B float64 }

// String returns the colour as #rrggbb.
func (c Color) String() string {
	level := func(x float64) int { return int(math.Round(255 * min(max(x, 0), 1))) }
	return fmt.Sprintf("#%02x%02x%02x", level(c.R), level(c.G), level(c.B))
}

// Paint says how the area of a face is coloured.
type Paint int

// The ways to colour the area of a face.
const (
	Unpainted Paint = iota // the style has only curves
	Filled                 // surface_style_fill_area: unlit inside a presentation area
	Rendered               // surface_style_rendering: always lit
)

// Shading says where lighting is computed.
type Shading int

// The rendering methods of ISO 10303-46.
const (
	NormalShading   Shading = iota // per pixel, from interpolated normals
	DotShading                     // dot products at vertices, the rest per pixel
	ColorShading                   // at vertices
	ConstantShading                // once a facet
)

// Reflectance has the coefficients of the lighting equation.
type Reflectance struct {
	Ambient, Diffuse, Specular float64
	SpecularExponent           float64
	SpecularColor              Color
}

// Texture is an image on a face. It keeps its proportions, and is centred and just large enough to
// cover the face. The face's colour shows where the image is transparent.
type Texture struct {
	Image *image.RGBA
	Angle float64 // in radians, anticlockwise seen from the front
}

// Surface is the style of one side of a face.
type Surface struct {
	StyledItem int64 // the instance that assigned this style, or 0

	Paint        Paint
	Color        Color
	Transparency float64 // the share of light that passes
	Shading      Shading
	Reflectance  *Reflectance // nil if the file gives none
	Texture      *Texture     // nil unless a visual appearance gives one

	// The wireframe styles. Each is nil unless the file asks for those curves.
	Boundary, Silhouette, Segmentation, ControlGrid, ParameterLines *Curve
	// UCount and VCount are the numbers of parameter lines of constant u and constant v.
	UCount, VCount int
}

// Curve is the style of a curve or an edge.
type Curve struct {
	Color  Color
	Width  float64   // 0 if the file gives none
	Dashes []float64 // lengths of dash, gap, dash, gap and so on; empty for a continuous line
}

// Marker is the symbol drawn at a point.
type Marker int

// The markers of ISO 10303-46.
const (
	MarkerDot Marker = iota
	MarkerX
	MarkerPlus
	MarkerAsterisk
	MarkerRing
	MarkerSquare
	MarkerTriangle
)

// Point is the style of a point.
type Point struct {
	Color  Color
	Marker Marker
	Size   float64 // 0 if the file gives none
}

// Style is all that applies to one item. A nil field is unstyled.
type Style struct {
	// Front is the side that the face's normal points to.
	Front, Back *Surface
	Curve       *Curve
	Point       *Point
	Hidden      bool
}

// Over returns the style of an item that has s of its own and inherits outer.
// Surface, curve and point styles flow separately, and what is inside a hidden item is hidden.
func (s Style) Over(outer Style) Style {
	if s.Front == nil && s.Back == nil {
		s.Front, s.Back = outer.Front, outer.Back
	}
	if s.Curve == nil {
		s.Curve = outer.Curve
	}
	if s.Point == nil {
		s.Point = outer.Point
	}
	s.Hidden = s.Hidden || outer.Hidden
	return s
}

// Painted returns the side that gives the face its colour, the front for choice, or nil if neither does.
func (s Style) Painted() *Surface {
	for _, side := range [...]*Surface{s.Front, s.Back} {
		if side != nil && side.Paint != Unpainted {
			return side
		}
	}
	return nil
}
