package ui

import (
	"image"
	"slices"
)

// Zone is a part of the window that answers the pointer. One with no functions only shields what is under it.
type Zone struct {
	Rect image.Rectangle
	// Name tells it from the others, from frame to frame.
	Name string
	// Tip is shown while the pointer is over it.
	Tip   string
	Click func()
	// Drag is called when it is pressed, and for each move until it is released.
	Drag func(at image.Point)
	// Scroll takes the notches that the wheel turned away from the user.
	Scroll func(notches float64)
}

type pointer struct {
	zones []Zone
	at    image.Point
	held  *Zone
}

// Add makes a zone, over those made before it.
func (c *Canvas) Add(z Zone) {
	if z.Rect = z.Rect.Intersect(c.clip); !z.Rect.Empty() {
		c.zones = append(c.zones, z)
	}
}

// Find returns the zone of a name in the last frame.
func (p *pointer) Find(name string) (Zone, bool) {
	if i := slices.IndexFunc(p.zones, func(z Zone) bool { return z.Name == name }); i >= 0 {
		return p.zones[i], true
	}
	return Zone{}, false
}

// Under returns the top zone at the pointer.
func (p *pointer) Under() (Zone, bool) {
	for _, z := range slices.Backward(p.zones) {
		if p.at.In(z.Rect) {
			return z, true
		}
	}
	return Zone{}, false
}

// Move follows the pointer, and reports whether the widgets need painting again.
func (p *pointer) Move(to image.Point) bool {
	before, _ := p.Under()
	if p.at = to; p.Dragging() {
		p.held.Drag(to)
		return true
	}
	after, _ := p.Under()
	return before.Name != after.Name
}

// Dragging reports whether a zone is being dragged.
func (p *pointer) Dragging() bool { return p.held != nil && p.held.Drag != nil }

// Press takes hold of the zone under the pointer, and reports whether there is one.
func (p *pointer) Press() bool {
	z, found := p.Under()
	if found {
		p.held = &z
	}
	if p.Dragging() {
		z.Drag(p.at)
	}
	return found
}

// Release clicks the zone that is held, if it is still there and the pointer is over it.
func (p *pointer) Release() {
	held := p.held
	p.held = nil
	if z, found := p.Under(); found && held != nil && held.Click != nil && z.Name == held.Name && z.Click != nil {
		z.Click()
	}
}

// Forget drops the zones, and lets go of any that is held.
func (p *pointer) Forget() { p.zones, p.held = nil, nil }

// Scroll turns the wheel on the top zone under the pointer that scrolls, and reports whether any zone is there.
func (p *pointer) Scroll(notches float64) bool {
	for _, z := range slices.Backward(p.zones) {
		if z.Scroll != nil && p.at.In(z.Rect) {
			z.Scroll(notches)
			break
		}
	}
	_, found := p.Under()
	return found
}

// Shielded reports, while a frame is painted, whether the pointer was over a zone of the last one.
func (c *Canvas) Shielded() bool { return c.shielded }

func (c *Canvas) hovers(name string) bool { return name != "" && name == c.hovered }
