// Package text draws single lines of text into images.
//
// The Go fonts are built in, with Latin, Greek and Cyrillic. Other scripts come from the system's
// fonts, which are looked for only when such a character turns up. Glyphs are not shaped.
// Any goroutine may call this package.
package text

import (
	"image"
	"image/color"
	"image/draw"
	"math"

	"github.com/stepshade/stepshade/internal/diag"
)

// Style is a size, a weight and a colour.
type Style struct {
	Size  float64 // of the em, in pixels
	Bold  bool
	Color color.Color
}

// Width returns how many pixels a line takes.
func (s Style) Width(line string) (width float64) {
	for _, r := range diag.Printable(line) {
		width += glyphFor(glyphKey{r, s.Size, s.Bold, 0}).advance
	}
	return width
}

// Fit shortens a line, with an ellipsis, until it is no wider than width.
func (s Style) Fit(line string, width float64) string {
	line = diag.Printable(line)
	end, used, room := 0, 0.0, width-s.Width("…")
	for i, r := range line {
		if used <= room {
			end = i
		}
		if used += glyphFor(glyphKey{r, s.Size, s.Bold, 0}).advance; used > width {
			return line[:end] + "…"
		}
	}
	return line
}

// Draw paints a line that starts at x, with the middle of its capitals at y. It returns where the line ends.
func (s Style) Draw(dst draw.Image, x, y float64, line string) (end float64) {
	const capHeight = 0.72 // of the em
	ink, baseline := image.NewUniform(s.Color), int(math.Round(y+capHeight*s.Size/2))
	for _, r := range diag.Printable(line) {
		if x > float64(dst.Bounds().Max.X) {
			break
		}
		whole := math.Floor(x)
		g := glyphFor(glyphKey{r, s.Size, s.Bold, int((x - whole) * phases)})
		draw.DrawMask(dst, g.mask.Rect.Add(image.Pt(int(whole), baseline)), ink, image.Point{}, g.mask, g.mask.Rect.Min, draw.Over)
		x += g.advance
	}
	return x
}
