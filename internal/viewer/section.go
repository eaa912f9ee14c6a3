package viewer

import (
	"image"
	"math"

	"github.com/stepshade/stepshade/internal/camera"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/ui"
	"github.com/stepshade/stepshade/internal/words"
	"github.com/stepshade/stepshade/scene"
)

// section is a plane square to an axis.
type section struct {
	axis int
	at   float64
	keep float64 // 1 for the side toward which the axis points, or -1
}

func (s *section) plane() (p scene.Plane) {
	p.Point[s.axis], p.Normal[s.axis] = s.at, s.keep
	return p
}

func (v *Viewer) toward() (toward [3]float64) {
	if s, found := v.currentSight(); found {
		return camera.ShotOf(s.Camera).Toward.Unit().Array()
	}
	return toward
}

// toggleSection cuts across the axis that is nearest the line of sight.
func (v *Viewer) toggleSection() {
	if v.doc.section != nil {
		v.setSection(nil)
		return
	}
	toward, axis := v.toward(), 0
	for i := range toward {
		if math.Abs(toward[i]) > math.Abs(toward[axis])+1e-6 {
			axis = i
		}
	}
	v.cutAcross(axis)
}

// cutAcross takes off the near half.
func (v *Viewer) cutAcross(axis int) {
	v.setSection(&section{axis, v.doc.extent.Center().Array()[axis], -math.Copysign(1, v.toward()[axis])})
}

func (v *Viewer) setSection(s *section) {
	v.holdStill()
	v.doc.section = s
	v.changed()
}

// mostExplosion is at the slider's end.
const mostExplosion = 2

func (v *Viewer) setExplosion(amount float64) {
	v.leaveArea()
	v.doc.explosion = math.Round(100*amount) / 100
	v.doc.repose()
	v.changed()
}

func (v *Viewer) toggleExplosion() {
	if v.exploding = !v.exploding && v.doc.explosion == 0; v.exploding {
		v.setExplosion(mostExplosion * 0.4)
	} else {
		v.setExplosion(0)
	}
	if _, moved := v.doc.cameras[0]; moved {
		v.fit()
	}
}

// paintSliders paints a card for each of the section and the explosion that is on, upward from a height.
func (v *Viewer) paintSliders(bottom int) (top int) {
	c, d, port := &v.canvas, v.doc, v.viewport()
	width := min(v.px(480), port.Dx()-v.px(2*gizmoSize))
	if width < v.px(400) { // there is no room beside the gizmo
		width = min(v.px(480), port.Dx()-v.px(2*gap))
		if v.exploding || d.explosion > 0 || d.section != nil {
			bottom -= v.px(gizmoSize - gap)
		}
	}
	card := func(title string) image.Rectangle {
		r := image.Rect(0, -v.px(ui.RowHeight+12), width, 0)
		r = r.Add(image.Pt(port.Min.X+(port.Dx()-r.Dx())/2, bottom))
		bottom = r.Min.Y - v.px(6)
		c.Card(r)
		r = r.Inset(v.px(6))
		c.Text(r.Add(image.Pt(v.px(6), 0)), ui.Bold, title)
		r.Min.X += v.px(64)
		return r
	}
	slider := func(r image.Rectangle, name, value string, share float64, set func(float64)) {
		room := min(v.px(84), r.Dx()*2/5)
		r.Max.X -= room
		c.Slider(r, name, geom.Clamp(share, 0, 1), func(share float64) { set(share); v.hurry() })
		c.Text(image.Rect(r.Max.X+v.px(6), r.Min.Y, r.Max.X+room, r.Max.Y), ui.Plain, value)
	}
	if v.exploding || d.explosion > 0 {
		slider(card("Explode"), "explode slider", words.Decimals(100*d.explosion, 0)+"%", d.explosion/mostExplosion,
			func(share float64) { v.exploding = true; v.setExplosion(share * mostExplosion) })
	}
	if s := d.section; s != nil {
		r := card("Section")
		var buttons []ui.Button
		for axis, name := range []string{"X", "Y", "Z"} {
			buttons = append(buttons, ui.Button{Label: name, Tip: "Cut across this axis", On: axis == s.axis, Click: func() { v.cutAcross(axis) }})
		}
		r.Min.X = c.Buttons(r, append(buttons, ui.Button{Label: "Flip", Tip: "Keep the other side", Click: func() { v.setSection(&section{s.axis, s.at, -s.keep}) }})...)
		low, high := d.extent.Min.Array()[s.axis], d.extent.Max.Array()[s.axis]
		slider(r, "section slider", words.Decimals(s.at, placesFor(d.extent.Diagonal()))+" mm", (s.at-low)/max(high-low, 1e-9),
			func(share float64) { v.setSection(&section{s.axis, low + share*(high-low), s.keep}) })
	}
	return bottom
}
