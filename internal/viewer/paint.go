package viewer

import (
	"cmp"
	"image"
	"math"
	"path/filepath"
	"time"

	"github.com/stepshade/stepshade/internal/ui"
)

// chrome is the state of the window's panels.
type chrome struct {
	size    image.Point
	scale   float64
	pointer image.Point
	// The last click, to tell a double one.
	clicked   image.Point
	clickedAt time.Time

	sidebar, help        bool
	sidebarWidth         float64 // in points; 0 for the default
	measuring, exploding bool
	tab                  tab
	menu                 string // the name of the button whose menu is open

	problem    string
	toast      string
	toastUntil time.Time
}

// Lengths in points.
const (
	toolbarHeight  = 38
	statusHeight   = 26
	defaultSidebar = 288
	gap            = 10 // around cards
)

func (c *chrome) px(points float64) int { return int(math.Round(points * c.scale)) }

func (c *chrome) hairline() int { return max(c.px(1), 1) }

// viewport is where the picture is.
func (c *chrome) viewport() image.Rectangle {
	r := image.Rect(0, c.px(toolbarHeight), c.size.X, max(c.size.Y-c.px(statusHeight), c.px(toolbarHeight)))
	if c.sidebar {
		r.Min.X = min(c.px(cmp.Or(c.sidebarWidth, defaultSidebar)), c.size.X*2/5)
	}
	return r
}

// paint paints everything but the picture, from back to front.
func (v *Viewer) paint() {
	c, port := &v.canvas, v.viewport()
	c.Begin(v.size, v.scale)
	keys := v.commands()
	c.Within(port, func() {
		bottom := port.Max.Y - v.px(gap)
		if v.doc != nil {
			v.paintMarks()
			v.paintGizmo()
			v.paintLegend()
			v.paintFloatingInspector(keys)
			bottom = v.paintSliders(bottom)
		}
		v.paintMessages(bottom)
	})
	if v.sidebar {
		v.paintSidebar(keys)
	}
	menu := v.paintToolbar(keys)
	v.paintStatus(keys)
	if v.help {
		v.paintHelp()
	}
	menu()
	v.repaint = false
}

// paintMessages paints the progress of a load, the last problem, and a passing message above a height.
func (v *Viewer) paintMessages(bottom int) {
	c, port := &v.canvas, v.viewport()
	centred := func(width, top, height int) image.Rectangle {
		width = min(width, port.Dx()-v.px(2*gap))
		return image.Rect(0, 0, width, height).Add(image.Pt(port.Min.X+(port.Dx()-width)/2, top))
	}
	top := port.Min.Y + v.px(gap)
	if v.doc == nil || v.doc.empty() {
		top = port.Min.Y + port.Dy()*2/5
	}
	switch loading := v.files.loading; {
	case loading != nil:
		r := centred(v.px(340), top, v.px(54))
		c.Card(r)
		r = r.Inset(v.px(gap + 2))
		name := "the sample"
		if v.files.current != "" {
			name = filepath.Base(v.files.current)
		}
		c.Lines(r.Sub(image.Pt(0, v.px(3))), ui.Plain, []string{"Opening " + name + ": " + loading.stage.String() + "…"})
		r.Min.Y = r.Max.Y - v.px(6)
		c.Round(r, 3, ui.Wash)
		r.Max.X = r.Min.X + max(int(float64(r.Dx())*loading.stage.Share()), v.px(6))
		c.Round(r, 3, ui.Accent)
	case v.problem != "":
		width := min(v.px(520), port.Dx()-v.px(2*gap))
		lines := c.Wrap(ui.Plain, v.problem, width-v.px(60), 5)
		if v.doc == nil {
			lines = append(lines, "Drop a STEP file here to open it.")
		} else if v.doc.path != v.files.current {
			lines = append(lines, "Still showing "+filepath.Base(v.doc.scene.Name)+".")
		}
		r := centred(width, top, v.px(float64(ui.LineHeight*len(lines)+2*gap)))
		c.Card(r)
		c.Round(image.Rect(r.Min.X, r.Min.Y, r.Min.X+v.px(4), r.Max.Y-v.px(2*gap)).Add(image.Pt(v.px(gap), v.px(gap))), 2, ui.Alarm)
		c.Lines(image.Rect(r.Min.X+v.px(24), r.Min.Y+v.px(gap), r.Max.X-v.px(36), r.Max.Y), ui.Plain, lines)
		v.closeButton(r, "close problem", func() { v.problem = "" })
	case v.doc != nil && v.doc.empty():
		c.Centred(centred(port.Dx(), top, v.px(ui.RowHeight)), ui.Font{Color: ui.Faint, Size: 16}, "This file has no faces, curves or points to draw.")
	}
	if v.toast != "" {
		r := centred(c.Width(ui.Plain, v.toast)+v.px(28), bottom-v.px(30), v.px(30))
		c.Round(r, 7, ui.Ink)
		c.Centred(r.Inset(v.px(4)), ui.Font{Color: ui.Paper}, v.toast)
	}
}

// closeButton paints a cross in the corner of a card.
func (v *Viewer) closeButton(card image.Rectangle, name string, click func()) {
	corner := image.Pt(card.Max.X-v.px(6), card.Min.Y+v.px(6))
	v.canvas.Button(image.Rect(-v.px(ui.RowHeight), 0, 0, v.px(ui.RowHeight)).Add(corner), ui.Button{Name: name, Icon: ui.Cross, Tip: "Close  (Esc)", Click: click})
}
