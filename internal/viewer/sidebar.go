package viewer

import (
	"fmt"
	"image"
	"slices"

	"github.com/stepshade/stepshade/internal/camera"
	"github.com/stepshade/stepshade/internal/ui"
	"github.com/stepshade/stepshade/scene"
)

type tab int

const (
	partsTab tab = iota
	viewsTab
	findingsTab
)

const (
	listRow         = 24 // points
	findingRow      = 46
	indent          = 14
	inspectorHeight = 290
)

func (v *Viewer) paintSidebar(keys commands) {
	c, port := &v.canvas, v.viewport()
	r := image.Rect(0, port.Min.Y, port.Min.X-v.hairline(), port.Max.Y)
	c.Fill(image.Rect(r.Max.X, r.Min.Y, port.Min.X, r.Max.Y), ui.Rule)
	c.Fill(r, ui.Paper)
	c.Add(ui.Zone{Rect: r})
	if d := v.doc; d != nil {
		c.Within(r, func() {
			var tabs []ui.Button
			for i, count := range []int{0, len(d.scene.Areas) + len(d.scene.Views), len(d.scene.Findings)} {
				name := []string{"Parts", "Views", "Findings"}[i]
				tabs = append(tabs, ui.Button{Name: name, Label: name, On: v.tab == tab(i), Click: func() { v.tab = tab(i) }})
				if count > 0 {
					tabs[i].Label += fmt.Sprintf(" %d", count)
				}
			}
			c.Buttons(image.Rect(r.Min.X, r.Min.Y, r.Max.X, r.Min.Y+v.px(toolbarHeight)).Inset(v.px(6)), tabs...)
			r.Min.Y += v.px(toolbarHeight)
			// Its height is fixed, so that the list does not move under a click.
			lower, s := r, v.inspect()
			lower.Min.Y = r.Max.Y - min(v.px(inspectorHeight), r.Dy()/2)
			r.Max.Y = lower.Min.Y - v.hairline()
			c.Fill(image.Rect(r.Min.X, r.Max.Y, r.Max.X, lower.Min.Y), ui.Rule)
			v.paintInspector(lower, &s, keys)
			switch v.tab {
			case partsTab:
				v.paintParts(r)
			case viewsTab:
				v.paintViews(r)
			case findingsTab:
				v.paintFindings(r)
			}
		})
	}
	c.Add(ui.Zone{
		Rect: image.Rect(port.Min.X-v.px(1), port.Min.Y, port.Min.X+v.px(4), port.Max.Y), Name: "splitter", Tip: "Drag to widen the panel",
		Drag: func(at image.Point) {
			v.sidebarWidth = max(float64(at.X)/v.scale, 200)
			v.hurry()
			v.changed()
		},
	})
}

func (v *Viewer) paintParts(r image.Rectangle) {
	c, d := &v.canvas, v.doc
	c.List(r, "parts", &d.outline.list, len(d.outline.rows), listRow, func(i int, r image.Rectangle) {
		at := d.outline.rows[i]
		row := &d.tree.Rows[at]
		name, path := nameOf(row.Node.Part), d.tree.Path(at)
		c.Row(ui.Zone{Rect: r, Name: "part " + path, Tip: name, Click: func() {
			if v.selectRow(at); v.secondClick() {
				v.fitSelection()
			}
		}}, at == d.selection.row)
		cell := func(points float64) image.Rectangle {
			r.Min.X += v.px(points)
			return image.Rect(r.Min.X-v.px(points), r.Min.Y, r.Min.X, r.Max.Y)
		}
		r.Min.X += min(v.px(float64(4+indent*row.Depth)), r.Dx()/2)
		if fold := cell(18); row.End > at+1 {
			icon := ui.Forward
			if d.outline.open[at] {
				icon = ui.Down
			}
			c.Icon(fold, icon, ui.Faint)
			c.Add(ui.Zone{Rect: fold, Name: "fold " + path, Click: func() { d.outline.toggle(at) }})
		}
		box, font, mark := cell(20), ui.Plain, ui.Tick
		hidden := d.isHidden(at)
		if _, some := d.tally.Of(at, row.End); hidden {
			font, mark = ui.Font{Color: ui.Dim}, nil
		} else if some > 0 {
			mark = ui.Dash
		}
		c.Check(box, mark)
		c.Add(ui.Zone{Rect: box, Name: "check " + path, Tip: "Show or hide " + name, Click: func() { v.setHidden(at, !hidden) }})
		cell(4)
		c.Text(r, font, name)
	})
}

// viewNames lists the file's own views, and then the built-in ones.
func (d *document) viewNames() []string { return slices.Concat(d.ownViews(), camera.Names) }

func (v *Viewer) paintViews(r image.Rectangle) {
	c, d := &v.canvas, v.doc
	names := d.viewNames()
	c.List(r, "views", &d.viewList, len(names), listRow, func(i int, r image.Rectangle) {
		c.Row(ui.Zone{Rect: r, Name: "view " + names[i], Tip: names[i], Click: func() { v.showView(names[i]) }}, names[i] == d.view)
		label, kind := names[i], "saved"
		if i < len(d.scene.Areas) {
			kind = "area"
		} else if i >= len(names)-len(camera.Names) {
			label, kind = capital(label), ""
		}
		r.Min.X, r.Max.X = r.Min.X+v.px(15), r.Max.X-v.px(gap)-c.Width(ui.Quiet, kind)
		c.Text(image.Rect(r.Min.X, r.Min.Y, r.Max.X-v.px(6), r.Max.Y), ui.Plain, label)
		c.Text(image.Rect(r.Max.X, r.Min.Y, r.Max.X+v.px(60), r.Max.Y), ui.Quiet, kind)
	})
}

func (v *Viewer) paintFindings(r image.Rectangle) {
	c, d := &v.canvas, v.doc
	if len(d.scene.Findings) == 0 {
		c.Lines(r.Inset(v.px(15)), ui.Quiet, c.Wrap(ui.Quiet, "Nothing was wrong in reading this file.", r.Dx()-v.px(30), 3))
	}
	c.List(r, "findings", &d.findings, len(d.scene.Findings), findingRow, func(i int, r image.Rectangle) {
		f := &d.scene.Findings[i]
		c.Row(ui.Zone{Rect: r, Name: fmt.Sprint("finding ", i), Tip: f.Message, Click: func() { v.showFinding(i) }}, i == d.selection.finding)
		ink, title := ui.Amber, f.Code
		if f.Lost || f.Severity == scene.SeverityError {
			ink = ui.Alarm
		}
		if f.ID != 0 {
			title = fmt.Sprintf("#%d  %s", f.ID, f.Code)
		}
		c.Disc(ui.Point{X: float64(r.Min.X + v.px(15)), Y: float64(r.Min.Y + v.px(14))}, 4, ink)
		r = image.Rect(r.Min.X+v.px(26), r.Min.Y+v.px(4), r.Max.X-v.px(4), r.Max.Y)
		r.Min.Y = c.Lines(r, ui.Plain, []string{title})
		c.Lines(r, ui.Quiet, []string{f.Message})
	})
}

// nextView goes through the file's own views, and round again.
func (v *Viewer) nextView() {
	names := v.doc.ownViews()
	at := (slices.Index(names, v.doc.view) + 1) % len(names)
	v.showView(names[at])
	v.doc.viewList.Reveal(at)
}

// stepList moves the choice in the side panel.
func (v *Viewer) stepList(by int) {
	d := v.doc
	step := func(at, count int, choose func(int)) {
		if count > 0 {
			choose(min(max(at+by, 0), count-1))
		}
	}
	switch v.tab {
	case partsTab:
		step(d.outline.place(d.selection.row), len(d.outline.rows), func(i int) { v.selectRow(d.outline.rows[i]) })
	case viewsTab:
		names := d.viewNames()
		step(slices.Index(names, d.view), len(names), func(i int) { v.showView(names[i]); d.viewList.Reveal(i) })
	case findingsTab:
		step(d.selection.finding, len(d.scene.Findings), v.showFinding)
	}
}
