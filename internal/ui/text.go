package ui

import (
	"image"
	"image/color"
	"math"
	"strings"

	"github.com/stepshade/stepshade/internal/text"
)

// The colours of the theme.
var (
	Paper  = color.RGBA{0xff, 0xff, 0xff, 0xff}
	Rule   = color.RGBA{0xd3, 0xd8, 0xdf, 0xff}
	Wash   = color.RGBA{0xea, 0xed, 0xf1, 0xff}
	Ink    = color.RGBA{0x1f, 0x25, 0x2d, 0xff}
	Faint  = color.RGBA{0x62, 0x6b, 0x78, 0xff}
	Dim    = color.RGBA{0xa6, 0xad, 0xb7, 0xff}
	Accent = color.RGBA{0x0b, 0x62, 0xc4, 0xff}
	Tint   = color.RGBA{0xdc, 0xeb, 0xfc, 0xff}
	Alarm  = color.RGBA{0xc2, 0x2f, 0x22, 0xff}
	Amber  = color.RGBA{0xa8, 0x62, 0x00, 0xff}
)

// Font is a way to write. Its size is in points, and 0 is the usual one.
type Font struct {
	Color color.RGBA
	Bold  bool
	Size  float64
}

// The usual fonts.
var (
	Plain = Font{Color: Ink}
	Bold  = Font{Color: Ink, Bold: true}
	Quiet = Font{Color: Faint}
)

// LineHeight is that of a line in a paragraph, in points.
const LineHeight = 19

func (c *Canvas) style(f Font) text.Style {
	if f.Size == 0 {
		f.Size = 13
	}
	return text.Style{Size: f.Size * c.Scale, Bold: f.Bold, Color: f.Color}
}

// Width returns the pixels that a line of text takes.
func (c *Canvas) Width(f Font, line string) int { return int(math.Ceil(c.style(f).Width(line))) }

// Text writes a line from the left of a rectangle, shortened to fit it.
func (c *Canvas) Text(r image.Rectangle, f Font, line string) {
	style := c.style(f)
	line = style.Fit(line, float64(r.Dx()))
	r.Max.X = min(r.Max.X, r.Min.X+c.Width(f, line)) + 1
	if seen := c.touch(r); !seen.Empty() {
		style.Draw(c.Image.SubImage(seen).(*image.RGBA), float64(r.Min.X), Middle(r).Y, line)
	}
}

// Centred writes a line in the middle of a rectangle.
func (c *Canvas) Centred(r image.Rectangle, f Font, line string) {
	r.Min.X += max(r.Dx()-c.Width(f, line), 0) / 2
	c.Text(r, f, line)
}

// Wrap breaks a text into at most some lines of a width in pixels, between words where it can.
func (c *Canvas) Wrap(f Font, paragraph string, width, most int) (lines []string) {
	style := c.style(f)
	for len(lines) < most-1 {
		head := strings.TrimSuffix(style.Fit(paragraph, float64(width)), "…")
		// Fit mends unprintable text, so only the count of characters carries over.
		runes, count := []rune(paragraph), len([]rune(head))
		if count >= len(runes) || count == 0 {
			break
		}
		if space := strings.LastIndexByte(string(runes[:count+1]), ' '); space > 0 {
			count = len([]rune(string(runes[:count+1])[:space]))
		}
		lines, paragraph = append(lines, string(runes[:count])), strings.TrimLeft(string(runes[count:]), " ")
	}
	return append(lines, paragraph)
}

// Lines writes lines downward from the top of a rectangle, and returns where they end.
func (c *Canvas) Lines(r image.Rectangle, f Font, lines []string) int {
	for _, line := range lines {
		r.Max.Y = r.Min.Y + c.Px(LineHeight)
		c.Text(r, f, line)
		r.Min.Y = r.Max.Y
	}
	return r.Min.Y
}
