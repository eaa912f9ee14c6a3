package viewer

import (
	"cmp"
	"image/color"
	"slices"

	"github.com/stepshade/stepshade/internal/camera"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/ui"
)

// gizmoSize is the side of the corner that the gizmo takes, in points.
const gizmoSize = 112

var axes = [3]struct {
	name      string
	direction geom.Vec
	ink       color.RGBA
}{
	{"X", geom.Vec{X: 1}, color.RGBA{0xd5, 0x4b, 0x2f, 0xff}},
	{"Y", geom.Vec{Y: 1}, color.RGBA{0x1f, 0x92, 0x63, 0xff}},
	{"Z", geom.Vec{Z: 1}, color.RGBA{0x24, 0x74, 0xd0, 0xff}},
}

// viewFrom returns the name of the built-in view that looks from a direction.
func (v *Viewer) viewFrom(direction geom.Vec) string {
	return slices.MaxFunc(camera.Names, func(a, b string) int {
		towardA, _, _ := camera.Named(a, v.up())
		towardB, _, _ := camera.Named(b, v.up())
		return cmp.Compare(towardA.Unit().Dot(direction), towardB.Unit().Dot(direction))
	})
}

// paintGizmo paints the axes at the bottom right. A click on an end looks from there, and one on the middle from a corner.
func (v *Viewer) paintGizmo() {
	s, exists := v.sight(0)
	if !exists || v.doc.subject().Area != nil || v.doc.empty() {
		return
	}
	c := &v.canvas
	middle := ui.Point{X: float64(s.viewport.Max.X - v.px(gizmoSize/2)), Y: float64(s.viewport.Max.Y - v.px(gizmoSize/2))}
	right, up := geom.FromArray(s.Camera.Right).Unit(), geom.FromArray(s.Camera.Up).Unit()
	type end struct {
		axis        int
		sign, depth float64
	}
	var ends []end
	for i, axis := range axes {
		depth := axis.direction.Dot(right.Cross(up))
		ends = append(ends, end{i, 1, depth}, end{i, -1, -depth})
	}
	slices.SortStableFunc(ends, func(a, b end) int { return cmp.Compare(a.depth, b.depth) })
	c.Disc(middle, 49, color.RGBA{0xb0, 0xb0, 0xb0, 0xb0})
	c.Add(ui.Zone{Rect: ui.Around(middle, 12*v.scale), Name: "gizmo iso", Tip: "The iso view  (0)", Click: func() { v.showView("iso") }})
	for _, e := range ends {
		axis := axes[e.axis]
		direction, arm := axis.direction.Scale(e.sign), 35*v.scale
		at := ui.Point{X: middle.X + arm*direction.Dot(right), Y: middle.Y - arm*direction.Dot(up)}
		if e.depth > 0.999 { // it is looked along already, so a click goes round to the other side
			direction = direction.Scale(-1)
		}
		name := v.viewFrom(direction)
		zone := ui.Zone{Rect: ui.Around(at, 10*v.scale), Name: "gizmo " + name, Tip: "The " + name + " view", Click: func() { v.showView(name) }}
		if e.sign > 0 {
			c.Line(middle, at, 2, axis.ink)
			c.Disc(at, 9.5, axis.ink)
			c.Centred(zone.Rect, ui.Font{Color: ui.Paper, Bold: true, Size: 11}, axis.name)
		} else {
			c.Disc(at, 7, axis.ink)
			c.Disc(at, 5.5, ui.Paper)
		}
		c.Add(zone)
	}
}
