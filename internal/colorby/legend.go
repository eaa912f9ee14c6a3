package colorby

import (
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"math"
	"strings"

	"github.com/stepshade/stepshade/internal/text"
	"github.com/stepshade/stepshade/styles"
)

// Legend says what the colours of a picture mean.
type Legend struct {
	Title   string
	Entries []Entry
	// Missing is the entry for the faces that have no value, or nil if there are none.
	Missing *Entry
	// Note is a sentence under the entries, or empty.
	Note string
}

// Entry is a colour and its meaning.
type Entry struct {
	Color styles.Color
	Label string
}

var (
	paper = color.Gray{0xff}
	rule  = color.Gray{0xc8}
	ink   = color.Gray{0x20}
	faint = color.Gray{0x60}
)

// Lengths in ems.
const (
	margin    = 1.1
	swatch    = 1.1
	indent    = 1.7
	rowHeight = 1.65
	lineStep  = 1.25 // within a label or a note
)

const mostLines = 3 // of a label or a note

// TextSize returns the size of a legend's text, in pixels, that suits a picture.
func TextSize(picture image.Point) float64 {
	return math.Round(max(min(float64(picture.X)/68, float64(picture.Y)/40), 10))
}

// Width returns how many pixels the legend would like, at most limit. Longer labels are wrapped.
func (l *Legend) Width(em float64, limit int) int {
	plain := text.Style{Size: em}
	width := max(text.Style{Size: em, Bold: true}.Width(l.Title), min(plain.Width(l.Note), 11*em))
	for _, e := range l.Entries {
		width = max(width, indent*em+plain.Width(plain.Fit(e.Label, float64(limit))))
	}
	if l.Missing != nil {
		width = max(width, indent*em+plain.Width(l.Missing.Label))
	}
	return min(int(width+2*margin*em)+2, limit)
}

// Room returns the size that the legend leaves for the model in a picture.
func (l *Legend) Room(picture image.Point) image.Point {
	em := TextSize(picture)
	return image.Pt(picture.X-l.Width(em, min(picture.X*2/5, int(19*em))), picture.Y)
}

// Beside returns a picture with the model in its Room, and the legend on the right.
func (l *Legend) Beside(model *image.RGBA, picture image.Point) *image.RGBA {
	img := image.NewRGBA(image.Rectangle{Max: picture})
	draw.Draw(img, model.Rect, model, image.Point{}, draw.Src)
	l.Draw(img, image.Rect(model.Rect.Max.X, 0, picture.X, picture.Y), TextSize(picture))
	return img
}

// Draw fills a box with the legend, as a panel with a rule on its left. Entries that do not fit are counted instead.
func (l *Legend) Draw(img *image.RGBA, box image.Rectangle, em float64) {
	p := pen{
		img: img.SubImage(box).(*image.RGBA), em: em, x: float64(box.Min.X) + margin*em,
		y: float64(box.Min.Y) + (margin+0.5)*em, width: float64(box.Dx()) - 2*margin*em,
	}
	p.fill(box, rule)
	p.fill(image.Rect(box.Min.X+1, box.Min.Y, box.Max.X, box.Max.Y), paper)
	title := text.Style{Size: em, Bold: true, Color: ink}
	p.write(title, 0, []string{title.Fit(l.Title, p.width)})
	p.y += 0.2 * em

	plain, small := text.Style{Size: em, Color: ink}, text.Style{Size: em, Color: faint}
	note := wrap(small, l.Note, p.width)
	room := float64(box.Max.Y) - p.y - p.height(note)
	if l.Missing != nil {
		room -= rowHeight * em
	}
	for i, e := range l.Entries {
		label := wrap(plain, e.Label, p.width-indent*em)
		spare := rowHeight * em // for the count
		if i == len(l.Entries)-1 {
			spare = 0
		}
		if room -= p.height(label); room < spare {
			p.write(small, 0, []string{fmt.Sprintf("and %d more", len(l.Entries)-i)})
			break
		}
		p.swatch(e.Color)
		p.write(plain, indent, label)
	}
	if l.Missing != nil {
		p.swatch(l.Missing.Color)
		p.write(small, indent, []string{small.Fit(l.Missing.Label, p.width-indent*em)})
	}
	p.write(small, 0, note)
}

// pen writes rows downward. y is the middle of the next line.
type pen struct {
	img             *image.RGBA
	em, x, y, width float64
}

func (p *pen) fill(box image.Rectangle, c color.Color) {
	draw.Draw(p.img, box, image.NewUniform(c), image.Point{}, draw.Src)
}

func (p *pen) height(lines []string) float64 {
	if len(lines) == 0 {
		return 0
	}
	return (rowHeight + lineStep*float64(len(lines)-1)) * p.em
}

func (p *pen) write(style text.Style, inset float64, lines []string) {
	for i, line := range lines {
		style.Draw(p.img, p.x+inset*p.em, p.y+lineStep*p.em*float64(i), line)
	}
	p.y += p.height(lines)
}

func (p *pen) swatch(c styles.Color) {
	side := int(swatch * p.em)
	box := image.Rect(0, 0, side, side).Add(image.Pt(int(p.x), int(math.Round(p.y-float64(side)/2))))
	level := func(x float64) uint8 { return uint8(255*x + 0.5) }
	p.fill(box, faint)
	p.fill(box.Inset(1), color.RGBA{level(c.R), level(c.G), level(c.B), 255})
}

// wrap breaks a text between words. What is still too long is cut.
func wrap(style text.Style, s string, width float64) (lines []string) {
	for words := strings.Fields(s); len(words) > 0; {
		n := len(words)
		if len(lines) < mostLines-1 {
			for n = 1; n < len(words) && style.Width(strings.Join(words[:n+1], " ")) <= width; {
				n++
			}
		}
		lines, words = append(lines, style.Fit(strings.Join(words[:n], " "), width)), words[n:]
	}
	return lines
}
