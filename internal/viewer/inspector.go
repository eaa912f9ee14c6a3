package viewer

import (
	"fmt"
	"image"
	"image/color"

	"github.com/stepshade/stepshade/internal/ui"
	"github.com/stepshade/stepshade/styles"
)

// Lengths in points.
const (
	inspectorWidth = 300
	nameColumn     = 82
	padding        = 12
	swatchRoom     = 20
)

// paintInspector paints the sheet in a card at the top right.
func (v *Viewer) paintInspector(keys commands) {
	c, port, s := &v.canvas, v.viewport(), v.inspect()
	if s.title == "" {
		return
	}
	width := min(v.px(inspectorWidth), port.Dx()-v.px(2*gap))
	inner := width - v.px(2*padding)
	count, texts := 0, make([][]string, len(s.facts))
	for i, f := range s.facts {
		texts[i] = c.Wrap(ui.Plain, f.text, inner-v.px(nameColumn), 6)
		count += len(texts[i])
	}
	var note []string
	if s.note != "" {
		note = c.Wrap(ui.Quiet, s.note, inner, 4)
	}
	var buttons []ui.Button
	for _, key := range []string{"H", "I", "Z", "Ctrl+Shift+C"} {
		b := keys[key].button()
		if b.Name = "inspector " + b.Label; b.Click != nil && (key == "Ctrl+Shift+C" || v.doc.selection.panel >= 0) {
			buttons = append(buttons, b)
		}
	}
	height := v.px(40) + v.px(ui.LineHeight)*(count+len(note)) + v.px(ui.RowHeight+18)
	r := image.Rect(-width, 0, 0, height).Add(image.Pt(port.Max.X-v.px(gap), port.Min.Y+v.px(gap)))
	c.Card(r)
	v.closeButton(r, "close inspector", v.escape)
	foot := image.Rect(r.Min.X, r.Max.Y-v.px(ui.RowHeight+12), r.Max.X, r.Max.Y)
	c.Fill(image.Rect(foot.Min.X+v.hairline(), foot.Min.Y, foot.Max.X-v.hairline(), foot.Min.Y+v.hairline()), ui.Wash)
	c.Buttons(foot.Inset(v.px(6)).Sub(image.Pt(v.px(2), 0)), buttons...)

	r.Min.X, r.Max.X = r.Min.X+v.px(padding), r.Max.X-v.px(padding)
	c.Text(image.Rect(r.Min.X, r.Min.Y, r.Max.X-v.px(22), r.Min.Y+v.px(38)), ui.Font{Color: ui.Ink, Bold: true, Size: 14}, s.title)
	r.Min.Y += v.px(38)
	for i, f := range s.facts {
		value := r
		value.Min.X += v.px(nameColumn)
		c.Lines(image.Rect(r.Min.X, r.Min.Y, value.Min.X-v.px(2), r.Max.Y), ui.Quiet, []string{f.name})
		if f.swatch != nil {
			value = v.paintSwatch(value, *f.swatch)
		}
		r.Min.Y = c.Lines(value, ui.Plain, texts[i])
	}
	c.Lines(r, ui.Quiet, note)
}

// paintSwatch paints a colour at the start of a rectangle's first line, and returns the room beside it.
func (v *Viewer) paintSwatch(r image.Rectangle, paint styles.Color) image.Rectangle {
	level := func(x float64) uint8 { return uint8(255*min(max(x, 0), 1) + 0.5) }
	box := image.Rect(0, 0, v.px(13), v.px(13)).Add(r.Min).Add(image.Pt(0, v.px(3)))
	v.canvas.Round(box, 3, ui.Faint)
	v.canvas.Round(box.Inset(v.hairline()), 2, color.RGBA{level(paint.R), level(paint.G), level(paint.B), 255})
	r.Min.X += v.px(swatchRoom)
	return r
}

// paintLegend says what the colours mean, in a card at the top left.
func (v *Viewer) paintLegend() {
	c, port, legend := &v.canvas, v.viewport(), v.doc.legend
	if legend == nil {
		return
	}
	entries, note := legend.Entries, legend.Note
	if room := max(port.Dy()/v.px(ui.LineHeight)-6, 1); len(entries) > room {
		entries, note = entries[:room:room], fmt.Sprintf("and %d more", len(entries)-room)
	}
	if legend.Missing != nil {
		entries = append(entries[:len(entries):len(entries)], *legend.Missing)
	}
	const widest = 220
	width := max(c.Width(ui.Bold, legend.Title), min(c.Width(ui.Quiet, note), v.px(widest)))
	for _, e := range entries {
		width = max(width, min(c.Width(ui.Plain, e.Label)+v.px(swatchRoom), v.px(widest)))
	}
	var lines []string
	if note != "" {
		lines = c.Wrap(ui.Quiet, note, width, 3)
	}
	r := image.Rect(0, 0, width+v.px(2*padding)+2, v.px(ui.LineHeight)*(1+len(entries)+len(lines))+v.px(2*padding))
	r = r.Add(port.Min).Add(image.Pt(v.px(gap), v.px(gap)))
	c.Card(r)
	r = r.Inset(v.px(padding))
	r.Min.Y = c.Lines(r.Sub(image.Pt(0, v.px(3))), ui.Bold, []string{legend.Title}) + v.px(4)
	for _, e := range entries {
		r.Min.Y = c.Lines(v.paintSwatch(r, e.Color), ui.Plain, []string{e.Label})
	}
	c.Lines(r, ui.Quiet, lines)
}
