package viewer

import (
	"image"
	"image/color"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/pick"
	"github.com/stepshade/stepshade/internal/ui"
)

// markInk stands out from the blues and greys that most models have.
var markInk = color.RGBA{0xd6, 0x1f, 0x69, 0xff}

// paintMarks paints what belongs to places in the model: the selected face's border, the ruler and the pivot.
func (v *Viewer) paintMarks() {
	c, chosen := &v.canvas, v.doc.selection
	if s, exists := v.sight(chosen.panel); exists && chosen.face >= 0 && chosen.finding >= 0 {
		// A face that failed has nothing to tint.
		project := s.projector()
		for _, pen := range []struct {
			width float64
			ink   color.RGBA
		}{{5, ui.Paper}, {2.5, markInk}} {
			eachBorder(&s, chosen.instance, chosen.face, func(a, b geom.Vec) {
				from, seenFrom := project(a)
				if to, seenTo := project(b); seenFrom && seenTo {
					c.Line(from, to, pen.width, pen.ink)
				}
			})
		}
	}
	if v.measuring {
		v.paintRuler()
	}
	if d := v.drag; d != nil && d.moved && !d.pans {
		if s, exists := v.sight(d.panel); exists {
			if at, seen := s.projector()(d.grip); seen {
				c.Disc(at, 4.5, ui.Paper)
				c.Disc(at, 3, ui.Ink)
			}
		}
	}
}

func (v *Viewer) paintRuler() {
	c, r := &v.canvas, v.doc.ruler
	place := func(s *sight, spot pick.Spot) (ui.Point, bool) {
		return s.projector()(spot.Point.Add(s.Pose(spot.Instance).Offset))
	}
	var ends []ui.Point
	if s, exists := v.sight(r.panel); exists {
		for _, spot := range r.spots {
			if at, seen := place(&s, spot); seen {
				ends = append(ends, at)
			}
		}
	}
	if len(ends) == 2 {
		c.Line(ends[0], ends[1], 4, ui.Paper)
		c.Line(ends[0], ends[1], 2, markInk)
	}
	for _, at := range ends {
		c.Disc(at, 5.5, ui.Paper)
		c.Disc(at, 4, markInk)
	}
	if len(ends) == 2 {
		middle := ui.Point{X: (ends[0].X + ends[1].X) / 2, Y: (ends[0].Y + ends[1].Y) / 2}
		v.paintTag(middle, markInk, millimetres(r.spots[0].Point.Dist(r.spots[1].Point)))
	}
	if s, found := v.sightAt(v.pointer); found && v.drag == nil && !v.pace.hurried && !v.canvas.Shielded() {
		spot, found := v.snap(&s)
		if !found || spot.Kind == pick.OnFace {
			return
		}
		if at, seen := place(&s, spot); seen {
			c.Disc(at, 6.5, markInk)
			c.Disc(at, 4, ui.Paper)
			v.paintTag(at, ui.Ink, string(spot.Kind))
		}
	}
}

// paintTag writes a label above a point.
func (v *Viewer) paintTag(at ui.Point, ground color.RGBA, label string) {
	font := ui.Font{Color: ui.Paper, Bold: true, Size: 12}
	half := v.canvas.Width(font, label)/2 + v.px(8)
	const far = 1 << 20 // beyond any window
	r := image.Rect(-half, -v.px(34), half, -v.px(12)).Add(image.Pt(int(geom.Clamp(at.X, -far, far)), int(geom.Clamp(at.Y, -far, far))))
	v.canvas.Round(r, 5, ground)
	v.canvas.Centred(r, font, label)
}
