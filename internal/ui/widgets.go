package ui

import (
	"image"
	"image/color"
	"math"
)

// RowHeight is that of a button or a row of a list, in points.
const RowHeight = 26

// Card paints a panel that floats over the picture, and shields it from the pointer.
func (c *Canvas) Card(r image.Rectangle) {
	c.Round(r, 7, Rule)
	c.Round(r.Inset(max(c.Px(1), 1)), 6, Paper)
	c.Add(Zone{Rect: r})
}

// Button is a label to click.
type Button struct {
	Name       string // of its zone; the label if empty
	Label, Tip string
	Icon       Icon // after the label
	On         bool
	Click      func() // nil greys it out
}

// ButtonWidth returns the pixels that a button takes.
func (c *Canvas) ButtonWidth(b Button) int {
	switch {
	case b.Label == "":
		return c.Px(RowHeight)
	case b.Icon != nil:
		return c.Width(Plain, b.Label) + c.Px(32)
	}
	return max(c.Width(Plain, b.Label)+c.Px(18), c.Px(RowHeight))
}

// Button paints a button in a rectangle.
func (c *Canvas) Button(r image.Rectangle, b Button) {
	if b.Name == "" {
		b.Name = b.Label
	}
	font := Plain
	switch {
	case b.Click == nil:
		font.Color = Dim
	case b.On:
		c.Round(r, 5, Tint)
		font.Color = Accent
	case c.hovers(b.Name):
		c.Round(r, 5, Wash)
	}
	label, icon := r, r
	if b.Icon != nil && b.Label != "" {
		label.Max.X, icon.Min.X = r.Max.X-c.Px(14), r.Max.X-c.Px(24)
	}
	c.Centred(label, font, b.Label)
	c.Icon(icon, b.Icon, font.Color)
	c.Add(Zone{Rect: r, Name: b.Name, Tip: b.Tip, Click: b.Click})
}

// Buttons paints a row of buttons from the left of a rectangle, and returns where they end.
func (c *Canvas) Buttons(r image.Rectangle, buttons ...Button) int {
	for _, b := range buttons {
		r.Max.X = r.Min.X + c.ButtonWidth(b)
		c.Button(r, b)
		r.Min.X = r.Max.X + c.Px(2)
	}
	return r.Min.X
}

// Slider paints a knob at a share from 0 to 1 of its way.
func (c *Canvas) Slider(r image.Rectangle, name string, share float64, set func(share float64)) {
	const knob = 7
	left, right, y := float64(r.Min.X+c.Px(knob+1)), float64(r.Max.X-c.Px(knob+1)), Middle(r).Y
	at := Point{left + share*(right-left), y}
	c.Line(Point{left, y}, Point{right, y}, 4, Rule)
	c.Line(Point{left, y}, at, 4, Accent)
	c.Disc(at, knob, Accent)
	c.Disc(at, knob-2, Paper)
	clamped := func(x float64) { set(min(max(x, 0), 1)) }
	c.Add(Zone{
		Rect: r, Name: name,
		Drag:   func(p image.Point) { clamped((float64(p.X) - left) / max(right-left, 1)) },
		Scroll: func(notches float64) { share += notches / 200; clamped(share) },
	})
}

// Row paints the ground of a list's row, and makes it a zone.
func (c *Canvas) Row(z Zone, chosen bool) {
	if chosen {
		c.Fill(z.Rect, Tint)
	} else if c.hovers(z.Name) {
		c.Fill(z.Rect, Wash)
	}
	c.Add(z)
}

// List is the place of a list that scrolls. Only the rows in view are painted, so it may be of any length.
type List struct {
	top    float64 // in rows
	wanted int     // the row to bring into view, plus 1
}

// Reveal makes the next frame show a row.
func (l *List) Reveal(row int) { l.wanted = row + 1 }

// List paints rows of a height in points, with a scroll bar if they do not fit.
func (c *Canvas) List(r image.Rectangle, name string, l *List, count int, height float64, row func(i int, r image.Rectangle)) {
	step := c.Px(height)
	page := float64(r.Dy()) / float64(step)
	if wanted := float64(l.wanted - 1); l.wanted > 0 {
		l.top, l.wanted = min(max(l.top, wanted+1-page), wanted), 0
	}
	spare := max(float64(count)-page, 0)
	l.top = min(max(l.top, 0), spare)
	c.Within(r, func() {
		c.Add(Zone{Rect: r, Scroll: func(notches float64) { l.top -= 3 * notches }})
		track := r
		if spare > 0 {
			r.Max.X -= c.Px(10)
		}
		for i := int(l.top); i < min(count, int(math.Ceil(l.top+page))); i++ {
			y := r.Min.Y + int((float64(i)-l.top)*float64(step))
			row(i, image.Rect(r.Min.X, y, r.Max.X, y+step))
		}
		if track.Min.X = r.Max.X; spare == 0 {
			return
		}
		length := max(int(float64(r.Dy())*page/float64(count)), c.Px(28))
		travel := float64(max(r.Dy()-length, 1))
		y := r.Min.Y + int(travel*l.top/spare)
		c.Round(image.Rect(track.Min.X, y, track.Max.X, y+length).Inset(c.Px(2)), 3, Dim)
		c.Add(Zone{Rect: track, Name: name + " scroll bar", Drag: func(p image.Point) { l.top = spare * float64(p.Y-r.Min.Y-length/2) / travel }})
	})
}

// Item is a choice in a menu. One with no label is a rule.
type Item struct {
	Label, Key string
	On         bool
	Click      func()
}

// Menu paints items under a button. Any click closes it.
func (c *Canvas) Menu(button image.Rectangle, items []Item, closeMenu func()) {
	c.Add(Zone{Rect: c.Image.Rect, Click: closeMenu})
	width, height := 0, c.Px(8)
	heightOf := func(item Item) int {
		if item.Label == "" {
			return c.Px(9)
		}
		return c.Px(RowHeight)
	}
	for _, item := range items {
		width, height = max(width, c.Width(Plain, item.Label+item.Key)+c.Px(72)), height+heightOf(item)
	}
	r := image.Rect(0, 0, width, height).Add(image.Pt(min(button.Min.X, c.Image.Rect.Max.X-width), button.Max.Y+c.Px(4)))
	c.Card(r)
	r = r.Inset(c.Px(4))
	for _, item := range items {
		r.Max.Y = r.Min.Y + heightOf(item)
		if y := int(Middle(r).Y); item.Label == "" {
			c.Fill(image.Rect(r.Min.X, y, r.Max.X, y+max(c.Px(1), 1)), Wash)
		} else {
			c.Row(Zone{Rect: r, Name: "menu " + item.Label, Click: func() { closeMenu(); item.Click() }}, false)
			mark := image.Rect(r.Min.X, r.Min.Y, r.Min.X+c.Px(RowHeight), r.Max.Y)
			if item.On {
				c.Icon(mark, Tick, Accent)
			}
			c.Text(image.Rect(mark.Max.X, r.Min.Y, r.Max.X, r.Max.Y), Plain, item.Label)
			c.Text(image.Rect(r.Max.X-c.Width(Quiet, item.Key)-c.Px(8), r.Min.Y, r.Max.X, r.Max.Y), Quiet, item.Key)
		}
		r.Min.Y = r.Max.Y
	}
}

// Icon is some polylines, in points from its middle.
type Icon [][]Point

// The icons.
var (
	Tick     = Icon{{{-4, 0}, {-1.2, 3}, {4, -3}}}
	Dash     = Icon{{{-3.5, 0}, {3.5, 0}}}
	Cross    = Icon{{{-4, -4}, {4, 4}}, {{-4, 4}, {4, -4}}}
	Down     = Icon{{{-3.5, -1.5}, {0, 2}, {3.5, -1.5}}}
	Forward  = Icon{{{-1.5, -3.5}, {2, 0}, {-1.5, 3.5}}}
	Backward = Icon{{{1.5, -3.5}, {-2, 0}, {1.5, 3.5}}}
	Sidebar  = Icon{{{-7, -5.5}, {7, -5.5}, {7, 5.5}, {-7, 5.5}, {-7, -5.5}}, {{-2, -5.5}, {-2, 5.5}}}
)

// Icon paints an icon in the middle of a rectangle.
func (c *Canvas) Icon(r image.Rectangle, icon Icon, ink color.RGBA) {
	middle := Middle(r)
	at := func(p Point) Point { return Point{middle.X + p.X*c.Scale, middle.Y + p.Y*c.Scale} }
	for _, line := range icon {
		for i := 1; i < len(line); i++ {
			c.Line(at(line[i-1]), at(line[i]), 1.5, ink)
		}
	}
}

// Check paints a box in the middle of a rectangle, with an icon in it or empty.
func (c *Canvas) Check(r image.Rectangle, icon Icon) {
	box := Around(Point{math.Round(Middle(r).X), math.Round(Middle(r).Y)}, float64(c.Px(7)))
	if icon == nil {
		c.Round(box, 3, Dim)
		c.Round(box.Inset(max(c.Px(1), 1)), 2, Paper)
		return
	}
	c.Round(box, 3, Faint)
	c.Icon(box, icon, Paper)
}
