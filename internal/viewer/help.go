package viewer

import (
	"image"

	"github.com/stepshade/stepshade/internal/ui"
)

// helpColumns has keys and what they do. A line with no key is a heading.
var helpColumns = [2][][2]string{{
	{"", "Move"},
	{"Drag", "Turn about the point under the pointer"},
	{"Shift-drag", "Pan; also the middle or right button"},
	{"Wheel, + -", "Zoom"},
	{"F", "Fit"},
	{"R", "Reset the view"},
	{"0 to 6", "Iso, front, back, left, right, top, bottom"},
	{"V", "The next saved view"},
	{"P", "Parallel or perspective"},
	{"U", "Z or Y up"},
	{"", "Show"},
	{"W", "Shaded, flat, wireframe, hidden line"},
	{"C", "Colour by a property"},
	{"E, O, L", "Edges, silhouettes, isolines"},
	{"T", "PMI"},
	{"Tab", "The side panel"},
}, {
	{"", "Inspect"},
	{"Click", "Select a face"},
	{"Z, double-click", "Zoom to the selection"},
	{"Up, Down", "Step through the side panel"},
	{"H, I, A", "Hide, isolate, show all"},
	{"M", "Measure"},
	{"S", "Section"},
	{"X", "Explode"},
	{"Ctrl+Shift+C", "Copy what the inspector says"},
	{"Esc", "Close, or select nothing"},
	{"", "Files"},
	{"Ctrl+O", "Open; or drop a file on the window"},
	{"Left, Right", "The previous and next file"},
	{"F5", "Reload; saving the file does too"},
	{"Ctrl+S", "Save a screenshot"},
	{"Ctrl+C", "Copy the render command"},
	{"Ctrl+Q", "Quit"},
}}

func (v *Viewer) paintHelp() {
	const width, line, keyColumn, margin = 760, 22, 104, 22
	c, closeHelp := &v.canvas, func() { v.help = false }
	size := image.Pt(min(v.px(width), v.size.X), v.px(line*float64(max(len(helpColumns[0]), len(helpColumns[1])))+2*margin+gap))
	card := image.Rectangle{Max: size}.Add(v.size.Sub(size).Div(2))
	c.Card(card)
	c.Add(ui.Zone{Rect: c.Image.Rect, Click: closeHelp})
	v.closeButton(card, "close help", closeHelp)
	card = card.Inset(v.px(margin))
	for i, column := range helpColumns {
		r := image.Rect(card.Min.X+i*(card.Dx()/2+v.px(gap)), card.Min.Y, card.Min.X+(i+1)*card.Dx()/2, card.Min.Y+v.px(line))
		for j, entry := range column {
			if entry[0] == "" {
				r = r.Add(image.Pt(0, min(j, 1)*v.px(gap)))
				c.Text(r, ui.Bold, entry[1])
			} else {
				c.Text(r, ui.Font{Color: ui.Accent}, entry[0])
				c.Text(image.Rect(r.Min.X+v.px(keyColumn), r.Min.Y, r.Max.X, r.Max.Y), ui.Plain, entry[1])
			}
			r = r.Add(image.Pt(0, v.px(line)))
		}
	}
}
