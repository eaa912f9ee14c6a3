package diffview

import (
	"cmp"
	"context"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"math"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/text"
)

var (
	ink   = color.RGBA{0x1c, 0x21, 0x28, 0xff}
	faint = color.RGBA{0x57, 0x60, 0x6a, 0xff}
)

// sheet is the picture as it is laid out.
type sheet struct {
	*image.RGBA
	em float64
}

// Picture shows the old model, the new one and the changes through one camera, above a legend and the first changes.
func Picture(ctx context.Context, c Comparison, o Options) (*image.RGBA, error) {
	const leastWidth, leastHeight, mostLines = 600, 300, 12
	size := cmp.Or(o.Size, image.Pt(1920, 800))
	if size.X < leastWidth || size.Y < leastHeight {
		return nil, fmt.Errorf("three views and a legend do not fit in %dx%d pixels: they need at least %dx%d", size.X, size.Y, leastWidth, leastHeight)
	}
	s := sheet{image.NewRGBA(image.Rectangle{Max: size}), max(min(float64(size.X)/110, float64(size.Y)/45), 9)}
	draw.Draw(s, s.Rect, image.White, image.Point{}, draw.Src)
	gap, line := int(s.em), int(1.7*s.em)
	listed := min(len(c.Changes), mostLines)
	rows := (listed + 1) / 2
	top := int(2.6 * s.em)
	cell := image.Pt((size.X-4*gap)/3, size.Y-top-(rows+2)*line-gap)

	studio := newStudio(c.Result, o)
	shot, err := studio.shoot(ctx, cmp.Or(o.View, "iso"), cell)
	if err != nil {
		return nil, err
	}
	oldName, newName := c.shortNames()
	if c.Aligned {
		oldName += ", moved onto the new"
	}
	var frame image.Rectangle
	for i, panel := range []struct {
		title, note string
		picture     *image.RGBA
	}{{"Old", oldName, shot.old}, {"New", newName, shot.now}, {"Changes", "hidden ones show through", shot.changes}} {
		frame = image.Rectangle{Max: cell}.Add(image.Pt(gap+i*(cell.X+gap), top))
		draw.Draw(s, frame, panel.picture, image.Point{}, draw.Src)
		s.caption(float64(frame.Min.X), float64(top)-1.1*s.em, float64(cell.X), panel.title, panel.note)
	}
	s.callouts(c, shot, frame, listed)

	y := float64(frame.Max.Y) + 1.1*float64(line)
	start := s.legend(studio.legend, float64(size.X-gap), y)
	tally := c.Tally()
	if listed < len(c.Changes) {
		tally = fmt.Sprintf("The first %d of %s", listed, tally)
	}
	s.caption(s.em, y, start-2*s.em, tally, "")
	width := float64(size.X-2*gap) / 2
	for i, change := range c.Changes[:listed] {
		x, y := s.em+float64(i/rows)*width, y+float64((i%rows+1)*line)+s.em/4
		s.badge(geom.UV{U: x + 0.7*s.em, V: y}, i+1)
		s.caption(x+2*s.em, y, width-3*s.em, change.Subject, strings.ReplaceAll(change.Summary, " -> ", " → "))
	}
	return s.RGBA, nil
}

// shortNames drops the folders, unless they are what tells the files apart.
func (c Comparison) shortNames() (old, now string) {
	if old, now = filepath.Base(c.OldName), filepath.Base(c.NewName); old == now {
		return c.OldName, c.NewName
	}
	return old, now
}

func (s sheet) caption(x, y, width float64, title, note string) {
	bold, plain := text.Style{Size: s.em, Bold: true, Color: ink}, text.Style{Size: s.em, Color: faint}
	room := width
	if note != "" {
		room /= 2
	}
	end := bold.Draw(s, x, y, bold.Fit(title, room)) + 0.6*s.em
	plain.Draw(s, end, y, plain.Fit(note, x+width-end))
}

// legend ends at right, and returns where it starts.
func (s sheet) legend(list []key, right, y float64) float64 {
	label, size := text.Style{Size: s.em, Color: ink}, image.Pt(int(1.7*s.em), int(1.15*s.em))
	for _, k := range slices.Backward(list) {
		right -= label.Width(k.label)
		label.Draw(s, right, y, k.label)
		right -= float64(size.X) + 0.4*s.em
		draw.Draw(s, image.Rectangle{Max: size}.Add(image.Pt(int(right), int(y)-size.Y/2)), k.swatch(size), image.Point{}, draw.Src)
		right -= s.em
	}
	return right
}

// callouts puts each change's number beside the first of its places, clear of the other numbers.
func (s sheet) callouts(c Comparison, shot *shot, frame image.Rectangle, count int) {
	var spots []geom.UV
	var numbers []int
	for i, change := range c.Changes[:count] {
		if len(change.Places) == 0 {
			continue
		}
		if x, y := shot.locate(change.Places[0]); x >= 0 && x <= 1 && y >= 0 && y <= 1 {
			spots = append(spots, geom.UV{U: float64(frame.Min.X) + x*float64(frame.Dx()), V: float64(frame.Min.Y) + y*float64(frame.Dy())})
			numbers = append(numbers, i+1)
		}
	}
	labels := spread(spots, frame, s.em)
	for i, at := range labels {
		s.stroke(spots[i], at, 0.04*s.em, ink)
		s.stroke(spots[i], spots[i], 0.15*s.em, ink)
	}
	for i, at := range labels {
		s.badge(at, numbers[i])
	}
}

// spread finds room for a label near each spot, by looking outward in a spiral.
func spread(spots []geom.UV, frame image.Rectangle, em float64) (labels []geom.UV) {
	for _, spot := range spots {
		at := spot
		for try := range 48 {
			sin, cos := math.Sincos(-1 + 2.4*float64(try))
			at = spot.Add(geom.UV{U: cos, V: sin}.Scale(em * (2.6 + 0.12*float64(try))))
			crowds := func(other geom.UV) bool { return math.Hypot(other.U-at.U, other.V-at.V) < 1.7*em }
			if image.Pt(int(at.U), int(at.V)).In(frame.Inset(int(em))) && !slices.ContainsFunc(labels, crowds) && !slices.ContainsFunc(spots, crowds) {
				break
			}
		}
		labels = append(labels, at)
	}
	return labels
}

func (s sheet) badge(at geom.UV, number int) {
	s.stroke(at, at, 0.78*s.em, color.White)
	s.stroke(at, at, 0.68*s.em, ink)
	style, digits := text.Style{Size: 0.78 * s.em, Bold: true, Color: color.White}, strconv.Itoa(number)
	style.Draw(s, at.U-style.Width(digits)/2, at.V, digits)
}

// stroke draws a smooth line with round ends, which is a disc if they coincide.
func (s sheet) stroke(from, to geom.UV, radius float64, c color.Color) {
	mask := image.NewAlpha(image.Rect(int(from.U), int(from.V), int(to.U), int(to.V)).Inset(-int(radius) - 2))
	a, b := geom.Vec{X: from.U, Y: from.V}, geom.Vec{X: to.U, Y: to.V}
	for y := mask.Rect.Min.Y; y < mask.Rect.Max.Y; y++ {
		for x := mask.Rect.Min.X; x < mask.Rect.Max.X; x++ {
			distance := math.Sqrt(geom.Vec{X: float64(x) + 0.5, Y: float64(y) + 0.5}.SegmentDist2(a, b))
			mask.SetAlpha(x, y, color.Alpha{uint8(255 * geom.Clamp(radius+0.5-distance, 0, 1))})
		}
	}
	draw.DrawMask(s, mask.Rect, image.NewUniform(c), image.Point{}, mask, mask.Rect.Min, draw.Over)
}
