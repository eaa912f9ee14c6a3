package engine

import (
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/stroke"
	"github.com/stepshade/stepshade/styles"
)

// neutral is the colour of an unstyled face.
var neutral = styles.Color{R: 0.76, G: 0.79, B: 0.83}

// satin is the finish of a face whose style gives no reflectances.
var satin = styles.Reflectance{Ambient: 1, Diffuse: 1, Specular: 0.4, SpecularExponent: 24, SpecularColor: styles.Color{R: 1, G: 1, B: 1}}

// faceSides is one texel of the table of looks, as face.vert reads it.
type faceSides [2]struct{ color, finish [4]uint8 }

// Opacities of faces, of 255. Only a hidden face has 0: a clear one has 1, so that Opaque can show it.
const (
	faintest = 1
	full     = 255
)

func (s *faceSides) opaque() bool { return min(s[0].color[3], s[1].color[3]) == full }

// sidesOf packs a face's style. One painted side serves both.
func sidesOf(style styles.Style) (sides faceSides) {
	if style.Hidden {
		return sides
	}
	for i, side := range [...]*styles.Surface{style.Front, style.Back} {
		if side == nil || side.Paint == styles.Unpainted {
			side = style.Painted()
		}
		if side == nil {
			side = &styles.Surface{Color: neutral}
		}
		finish := &satin
		if side.Reflectance != nil {
			finish = side.Reflectance
		}
		sides[i].color = bytesOf(side.Color, max(1-side.Transparency, faintest/255.0))
		sides[i].finish = [4]uint8{
			level(finish.Ambient), level(finish.Diffuse),
			level(finish.Specular * luminance(finish.SpecularColor)), level(finish.SpecularExponent / 255),
		}
	}
	return sides
}

func paintOf(style styles.Style) styles.Color {
	if side := style.Painted(); side != nil {
		return side.Color
	}
	return neutral
}

func level(x float64) uint8 { return uint8(255*geom.Clamp(x, 0, 1) + 0.5) }

func bytesOf(c styles.Color, alpha float64) [4]uint8 {
	return [4]uint8{level(c.R), level(c.G), level(c.B), level(alpha)}
}

func luminance(c styles.Color) float64 { return 0.3*c.R + 0.59*c.G + 0.11*c.B }

// pixelsPerMillimetre converts the paper sizes of styles, at 96 pixels an inch.
const pixelsPerMillimetre = 96 / 25.4

// Sizes in pixels.
const (
	minWidth, maxWidth                = 1, 4
	minMarker, plainMarker, maxMarker = 3, 5, 64
	vanishingRoom, crowdedRoom        = 0.25, 8
)

// ink returns the colour of an unstyled line against the background.
func (p *pass) ink() styles.Color {
	if p.background != nil && luminance(*p.background) < 0.35 {
		return styles.Color{R: 0.88, G: 0.9, B: 0.92}
	}
	return styles.Color{R: 0.1, G: 0.11, B: 0.13}
}

// outlineOf returns the colour of an unstyled line on a face: a dark shade of its paint, or a
// light one where the paint is too dark for that to show.
func outlineOf(c styles.Color) styles.Color {
	if max(c.R, c.G, 0.6*c.B) < 0.27 {
		return styles.Color{R: 0.42 + 0.5*c.R, G: 0.43 + 0.5*c.G, B: 0.45 + 0.5*c.B}
	}
	return styles.Color{R: 0.2 * c.R, G: 0.2 * c.G, B: 0.21 * c.B}
}

// facesPainted reports whether lines on faces are seen against their paint.
func (p *pass) facesPainted() bool { return p.Layers&Faces != 0 && p.Shading != DepthOnly }

// curvePen returns the pen for a style, which may be nil.
func (p *pass) curvePen(style *styles.Curve) stroke.Pen {
	grid := float64(p.grid)
	if style == nil {
		return stroke.Pen{Color: bytesOf(p.ink(), 1), Width: p.LineWidth * grid}
	}
	width := p.LineWidth
	if style.Width > 0 {
		width = geom.Clamp(style.Width*pixelsPerMillimetre, minWidth, maxWidth)
	}
	return stroke.Pen{Color: bytesOf(style.Color, 1), Width: width * grid, Dashes: style.Dashes, DashScale: pixelsPerMillimetre * grid}
}

// outlinePen returns the pen for an edge or a silhouette, at scale pixels a millimetre.
// It fades around small detail, which would otherwise turn to a blot, and at last is not drawn.
func (p *pass) outlinePen(s *lineStyle, scale float64) (pen stroke.Pen, drawn bool) {
	room, least := s.room*scale/p.LineWidth, 0.5
	pen = p.curvePen(s.style)
	if p.facesPainted() {
		if room < vanishingRoom {
			return pen, false
		}
		if least = 0.1; s.style == nil {
			pen.Color = bytesOf(outlineOf(s.paint), 1)
		}
	}
	pen.Color[3] = level(max(least, room/crowdedRoom))
	if len(pen.Dashes) == 0 {
		pen.Overshoot = pen.Width / 4
	}
	return pen, true
}

// marker returns the symbol, size in samples and colour for a style, which may be nil.
func (p *pass) marker(style *styles.Point) (styles.Marker, float64, [4]uint8) {
	if style == nil {
		style = &styles.Point{Color: p.ink()}
	}
	size := plainMarker * p.LineWidth
	if style.Size > 0 {
		size = geom.Clamp(style.Size*pixelsPerMillimetre, minMarker, maxMarker)
	}
	return style.Marker, size * float64(p.grid), bytesOf(style.Color, 1)
}
