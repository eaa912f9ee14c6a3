package engine

import (
	"math"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/stroke"
	"github.com/stepshade/stepshade/styles"
)

// pixelsPerMillimetre converts the paper sizes of styles, at 96 pixels an inch.
const pixelsPerMillimetre = 96 / 25.4

// Sizes in pixels.
const (
	minWidth, maxWidth                = 1, 4
	minMarker, plainMarker, maxMarker = 3, 5, 64
	vanishingRoom, crowdedRoom        = 0.25, 8
	maxPaperMark                      = 4096
)

// ink returns the colour of an unstyled line against the background.
func (p *pass) ink() styles.Color {
	if p.background != nil && Luminance(*p.background) < 0.35 {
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

// distinct returns an edge's style, or nil if the edge could not be told from its face. Many exporters
// give a solid one colour for surfaces and curves alike, and do not mean its edges to vanish.
func distinct(style *styles.Curve, paint styles.Color) *styles.Curve {
	if style != nil && len(style.Dashes) == 0 && difference(style.Color, paint) < 0.25 {
		return nil
	}
	return style
}

func difference(a, b styles.Color) float64 {
	return max(math.Abs(a.R-b.R), math.Abs(a.G-b.G), math.Abs(a.B-b.B))
}

// lost reports whether a line of the file's colour would vanish into the background, as the white
// ones of systems with dark screens do. Flat pictures promise exact colours, so there none is.
func (p *pass) lost(c styles.Color) bool {
	return p.Shading != Flat && p.background != nil && difference(c, *p.background) < 0.22
}

// legible returns a colour of the file's, or ink if it would be lost.
func (p *pass) legible(c styles.Color) [4]uint8 {
	if p.lost(c) {
		c = p.ink()
	}
	return bytesOf(c, 1)
}

// facesPainted reports whether lines on faces are seen against their paint.
func (p *pass) facesPainted() bool { return p.Layers&Faces != 0 && p.Shading != DepthOnly }

// paperSize returns the samples in a size on paper, or in plain pixels if the file gives none.
// Nothing is thinner than a pixel.
func (p *pass) paperSize(millimetres, plain float64) float64 {
	if millimetres > 0 {
		plain = geom.Clamp(millimetres*p.PaperScale, minWidth, maxPaperMark)
	}
	return plain * float64(p.grid)
}

// curvePen returns the pen for a style, which may be nil.
func (p *pass) curvePen(style *styles.Curve) stroke.Pen {
	grid := float64(p.grid)
	if style == nil {
		return stroke.Pen{Color: bytesOf(p.ink(), 1), Width: p.LineWidth * grid}
	}
	if p.Model.exact {
		width := p.paperSize(style.Width, p.LineWidth)
		return stroke.Pen{Color: bytesOf(style.Color, 1), Width: width, Dashes: style.Dashes, DashScale: p.PaperScale * grid}
	}
	width := p.LineWidth
	if style.Width > 0 {
		width = geom.Clamp(style.Width*pixelsPerMillimetre, minWidth, maxWidth)
	}
	return stroke.Pen{Color: p.legible(style.Color), Width: width * grid, Dashes: style.Dashes, DashScale: pixelsPerMillimetre * grid}
}

// outlinePen returns the pen for an edge or a silhouette, at scale pixels a millimetre.
// It fades around small detail, which would otherwise turn to a blot, and at last is not drawn.
func (p *pass) outlinePen(s *lineStyle, scale float64) (pen stroke.Pen, drawn bool) {
	room, least := s.room*scale/p.LineWidth, 0.5
	pen = p.curvePen(s.style)
	if p.Model.exact && s.style != nil {
		return pen, true
	}
	if p.facesPainted() {
		if room < vanishingRoom {
			return pen, false
		}
		if least = 0.1; s.style == nil || p.lost(s.style.Color) {
			pen.Color = bytesOf(outlineOf(s.paint), 1)
		}
	}
	pen.Color[3] = level(max(least, room/crowdedRoom))
	if s.light {
		pen.Color[3] = level(0.45 * min(room/crowdedRoom, 1))
	} else if len(pen.Dashes) == 0 {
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
	if p.Model.exact {
		return style.Marker, p.paperSize(style.Size, size), bytesOf(style.Color, 1)
	}
	if style.Size > 0 {
		size = geom.Clamp(style.Size*pixelsPerMillimetre, minMarker, maxMarker)
	}
	return style.Marker, size * float64(p.grid), p.legible(style.Color)
}
