package engine

import (
	"github.com/stepshade/stepshade/internal/appearance"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/styles"
)

// neutral is the colour of an unstyled face.
var neutral = appearance.Neutral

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
			level(finish.Specular * Luminance(finish.SpecularColor)), level(finish.SpecularExponent / 255),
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

// Luminance returns how light a colour looks, from 0 to 1.
func Luminance(c styles.Color) float64 { return 0.3*c.R + 0.59*c.G + 0.11*c.B }
