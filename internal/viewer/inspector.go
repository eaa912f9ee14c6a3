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
	nameColumn = 76
	padding    = 12
	swatchRoom = 20
)

// inspectorLine is one line of a sheet as it is wrapped. A note has no name and takes the whole width.
type inspectorLine struct {
	fact
	note bool
}

func (v *Viewer) wrapSheet(s *sheet, width int) (lines []inspectorLine) {
	width -= v.px(2 * padding)
	for _, f := range s.facts {
		for _, text := range v.canvas.Wrap(ui.Plain, f.text, width-v.px(nameColumn), 8) {
			lines, f = append(lines, inspectorLine{fact: fact{f.name, text, f.swatch}}), fact{}
		}
	}
	if s.note != "" {
		for _, text := range v.canvas.Wrap(ui.Quiet, s.note, width, 4) {
			lines = append(lines, inspectorLine{fact{text: text}, true})
		}
	}
	return lines
}

// paintFloatingInspector stands in for the side panel's, in a card at the top right.
func (v *Viewer) paintFloatingInspector(keys commands) {
	if v.sidebar || !v.inspecting() {
		return
	}
	port, s := v.viewport(), v.inspect()
	width := min(v.px(defaultSidebar), port.Dx()-v.px(2*gap))
	height := v.px(ui.LineHeight)*len(v.wrapSheet(&s, width-2*v.hairline())) + 2*v.px(toolbarHeight) + v.px(gap)
	r := image.Rect(-width, 0, 0, min(height, port.Dy()-v.px(gizmoSize+gap))).Add(image.Pt(port.Max.X-v.px(gap), port.Min.Y+v.px(gap)))
	v.canvas.Card(r)
	v.paintInspector(r.Inset(v.hairline()), &s, keys)
}

// paintInspector paints a sheet's title, its lines, and what can be done with its subject.
func (v *Viewer) paintInspector(r image.Rectangle, s *sheet, keys commands) {
	c := &v.canvas
	head := image.Rect(r.Min.X+v.px(padding), r.Min.Y, r.Max.X-v.px(34), r.Min.Y+v.px(toolbarHeight))
	c.Text(head, ui.Font{Color: ui.Ink, Bold: true, Size: 14}, s.title)
	if v.inspecting() {
		v.closeButton(r, "close inspector", v.stopInspecting)
		foot := image.Rect(r.Min.X, r.Max.Y-v.px(toolbarHeight), r.Max.X, r.Max.Y)
		var buttons []ui.Button
		for _, key := range []string{"H", "I", "Z", "Ctrl+Shift+C"} {
			b := keys[key].button()
			if b.Name = "inspector " + b.Label; b.Click != nil && (key == "Ctrl+Shift+C" || v.doc.selection.panel >= 0) {
				buttons = append(buttons, b)
			}
		}
		c.Fill(image.Rect(foot.Min.X, foot.Min.Y, foot.Max.X, foot.Min.Y+v.hairline()), ui.Wash)
		c.Buttons(foot.Inset(v.px(6)).Sub(image.Pt(v.px(2), 0)), buttons...)
		r.Max.Y = foot.Min.Y
	}
	r.Min.Y = head.Max.Y - v.px(2)
	lines := v.wrapSheet(s, r.Dx())
	c.List(r, "inspector", &v.doc.sheetList, len(lines), ui.LineHeight, func(i int, r image.Rectangle) {
		r.Min.X += v.px(padding)
		line, value := lines[i], r
		if line.note {
			c.Text(r, ui.Quiet, line.text)
			return
		}
		value.Min.X += v.px(nameColumn)
		c.Text(image.Rect(r.Min.X, r.Min.Y, value.Min.X-v.px(2), r.Max.Y), ui.Quiet, line.name)
		if line.swatch != nil {
			value = v.paintSwatch(value, *line.swatch)
		}
		c.Text(value, ui.Plain, line.text)
	})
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
