package colorby

import (
	"github.com/stepshade/stepshade/internal/appearance"
	"github.com/stepshade/stepshade/styles"
)

// unknown is the colour of a face with no value.
var unknown = appearance.RGB(0xd4d4d4)

// hues are those of Okabe and Ito ("Color Universal Design"), which red-green colour blindness leaves distinct.
var hues = [...]uint32{0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00, 0xf0e442}

// distinctColors is the number of categories after which colours repeat.
const distinctColors = 3 * len(hues)

// category returns the i-th colour: the hues, then dark shades of them, then pale ones.
func category(i int) styles.Color {
	c := appearance.RGB(hues[i%len(hues)])
	switch i % distinctColors / len(hues) {
	case 1:
		return mix(c, styles.Color{}, 0.5)
	case 2:
		return mix(c, appearance.RGB(0xffffff), 0.5)
	}
	return c
}

// ramp is an ordered scale. Each darkens as it goes, so its order survives any colour blindness.
type ramp []uint32

// soleRamp is like viridis, but ends light enough to show shading and edges.
// It serves when all values are on one scale. Otherwise each scale has a hue of its own.
var (
	soleRamp   = ramp{0xfde725, 0x6ccd5a, 0x22a088, 0x3670a0, 0x62409a}
	scaleRamps = [...]ramp{{0x8cc8f0, 0x0b4a94}, {0xffc95c, 0xa83c00}, {0xf0a8d0, 0x7a1f5c}, {0x8fe0c0, 0x00604a}}
)

// step returns the i-th of n colours, evenly spaced.
func (r ramp) step(i, n int) styles.Color {
	at := 0.5
	if n > 1 {
		at = float64(i) / float64(n-1)
	}
	at *= float64(len(r) - 1)
	low := min(int(at), len(r)-2)
	return mix(appearance.RGB(r[low]), appearance.RGB(r[low+1]), at-float64(low))
}

func mix(a, b styles.Color, t float64) styles.Color {
	return styles.Color{R: a.R + (b.R-a.R)*t, G: a.G + (b.G-a.G)*t, B: a.B + (b.B-a.B)*t}
}
