package viewer

import (
	"image"
	"time"

	"github.com/stepshade/stepshade/internal/geom"
)

// Button is one of the mouse's.
type Button int

// The buttons.
const (
	Left Button = iota
	Middle
	Right
)

// drag is a press on the picture, until its release.
type drag struct {
	button      Button
	panel       int
	pans        bool
	start, last image.Point
	moved       bool // far enough not to be a click
	grip, axis  geom.Vec
}

const (
	clickSlop   = 4 // points that the pointer may move in a click
	doubleClick = 350 * time.Millisecond
)

func (v *Viewer) near(a, b image.Point) bool {
	return b.In(image.Rectangle{a, a.Add(image.Pt(1, 1))}.Inset(-v.px(clickSlop)))
}

// Move takes the pointer's place in the window's pixels.
func (v *Viewer) Move(to image.Point) {
	v.pointer = to
	if d := v.drag; d != nil {
		s, exists := v.sight(d.panel)
		if d.moved = d.moved || !v.near(d.start, to); !exists || !d.moved {
			return
		}
		if d.pans {
			v.pan(&s, d.grip, to)
		} else {
			v.orbit(&s, d.grip, d.axis, to.Sub(d.last))
		}
		d.last = to
		v.hurry()
		return
	}
	if v.canvas.Move(to) || v.measuring {
		v.repaint = true
	}
}

// refreshZones makes the widgets fit the state. Events come in batches, with no frame between them.
func (v *Viewer) refreshZones() {
	if v.repaint {
		v.paint()
	}
	v.repaint = true
}

// Press starts a click or a drag. Shift makes the left button pan.
func (v *Viewer) Press(button Button, shift bool) {
	if v.drag != nil || v.canvas.Dragging() {
		return
	}
	v.refreshZones()
	if _, onWidget := v.canvas.Under(); onWidget {
		if button == Left {
			v.canvas.Press()
		}
		return
	}
	if s, found := v.sightAt(v.pointer); found {
		grip, onModel := s.grip(v.pointer)
		pans := button != Left || shift
		if !onModel && !pans {
			grip = s.ray(s.centre()).Level(s.Camera, grip)
			if at, seen := s.projector()(s.middle()); seen && image.Pt(int(at.X), int(at.Y)).In(s.viewport) {
				grip = s.middle()
			}
		}
		v.drag = &drag{button: button, panel: s.index, pans: pans, start: v.pointer, last: v.pointer, grip: grip, axis: v.turntable(s.Camera)}
	}
}

// Release ends a click or a drag.
func (v *Viewer) Release(button Button) {
	d := v.drag
	switch v.repaint = true; {
	case d == nil && button == Left:
		v.refreshZones()
		v.canvas.Release()
	case d == nil: // a key or a reload has ended the drag
	case d.button != button:
		return
	case !d.moved && button == Left:
		v.click()
	}
	v.drag = nil
	v.canvas.Move(v.pointer)
	v.settle()
}

// secondClick reports whether a click makes a double one with the last.
func (v *Viewer) secondClick() bool {
	second := v.now().Sub(v.clickedAt) < doubleClick && v.near(v.clicked, v.pointer)
	if v.clicked, v.clickedAt = v.pointer, v.now(); second {
		v.clickedAt = time.Time{}
	}
	return second
}

func (v *Viewer) click() {
	switch s, found := v.sightAt(v.pointer); {
	case !found:
	case v.measuring:
		v.measureAt(&s)
	default:
		if v.selectAt(&s, v.pointer); v.secondClick() {
			v.fitSelection()
		}
	}
}

// Scroll takes the notches that the wheel turned away from the user.
func (v *Viewer) Scroll(notches float64) {
	if v.repaint = true; v.drag == nil && v.canvas.Scroll(notches) {
		return
	}
	if s, found := v.sightAt(v.pointer); found {
		v.zoom(&s, v.pointer, notches)
	}
}
