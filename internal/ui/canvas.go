// Package ui has the few widgets of the window. They are painted afresh for each frame into an image
// that lies over the picture, and leave zones behind that the pointer's events are sent to.
package ui

import (
	"image"
	"image/color"
	"math"
)

// tile is the side of the squares in which painting is tracked, so that only those are cleared and uploaded.
const tile = 32

// Canvas is the overlay of one window. Rectangles are in the window's own pixels, with y down.
type Canvas struct {
	Image *image.RGBA
	// Scale is the pixels in a point: 2 on a high-density screen.
	Scale float64

	clip    image.Rectangle
	columns int
	touched []bool
	pointer
	shielded bool
	hovered  string // the zone of the last frame that the pointer is over
}

// Begin starts a frame, with nothing painted and no zones.
func (c *Canvas) Begin(size image.Point, scale float64) {
	if c.Image == nil || c.Image.Rect.Size() != size {
		c.Image, c.columns = image.NewRGBA(image.Rectangle{Max: size}), (size.X+tile-1)/tile
		c.touched = make([]bool, c.columns*((size.Y+tile-1)/tile))
	}
	for _, r := range c.Patches() {
		for y := r.Min.Y; y < r.Max.Y; y++ {
			clear(c.row(r, y))
		}
	}
	clear(c.touched)
	under, shielded := c.Under()
	c.shielded = shielded
	c.Scale, c.clip, c.zones, c.hovered = scale, c.Image.Rect, c.zones[:0], under.Name
}

func (c *Canvas) row(r image.Rectangle, y int) []byte {
	return c.Image.Pix[c.Image.PixOffset(r.Min.X, y):][:4*r.Dx()]
}

// Patches returns rectangles that cover all that was painted, and do not overlap.
func (c *Canvas) Patches() (patches []image.Rectangle) {
	for i, touched := range c.touched {
		if !touched {
			continue
		}
		corner := image.Pt(i%c.columns, i/c.columns).Mul(tile)
		r := image.Rectangle{corner, corner.Add(image.Pt(tile, tile))}.Intersect(c.Image.Rect)
		if i%c.columns > 0 && c.touched[i-1] {
			patches[len(patches)-1].Max.X = r.Max.X
		} else {
			patches = append(patches, r)
		}
	}
	return patches
}

// touch returns the part of a rectangle that may be painted, and notes that it is.
func (c *Canvas) touch(r image.Rectangle) image.Rectangle {
	r = r.Intersect(c.clip)
	for y := r.Min.Y / tile; y*tile < r.Max.Y; y++ {
		for x := r.Min.X / tile; x*tile < r.Max.X; x++ {
			c.touched[y*c.columns+x] = true
		}
	}
	return r
}

// Within confines painting and zones to a rectangle while paint runs.
func (c *Canvas) Within(r image.Rectangle, paint func()) {
	outer := c.clip
	c.clip = r.Intersect(outer)
	paint()
	c.clip = outer
}

// Px turns points into pixels.
func (c *Canvas) Px(points float64) int { return int(math.Round(points * c.Scale)) }

// Fill paints a rectangle in an opaque colour.
func (c *Canvas) Fill(r image.Rectangle, ink color.RGBA) {
	if r = c.touch(r); r.Empty() {
		return
	}
	first := c.row(r, r.Min.Y)
	for done := copy(first, []byte{ink.R, ink.G, ink.B, ink.A}); done < len(first); {
		done += copy(first[done:], first[:done])
	}
	for y := r.Min.Y + 1; y < r.Max.Y; y++ {
		copy(c.row(r, y), first)
	}
}

// shade paints the pixels of a rectangle that are within a figure, given the signed distance from its border.
func (c *Canvas) shade(r image.Rectangle, ink color.RGBA, distance func(x, y float64) float64) {
	r = c.touch(r)
	for y := r.Min.Y; y < r.Max.Y; y++ {
		row := c.row(r, y)
		for x := r.Min.X; x < r.Max.X; x, row = x+1, row[4:] {
			if cover := min(0.5-distance(float64(x)+0.5, float64(y)+0.5), 1); cover > 0 {
				keep := 1 - cover*float64(ink.A)/255
				for i, level := range [4]uint8{ink.R, ink.G, ink.B, ink.A} {
					row[i] = uint8(float64(level)*cover + float64(row[i])*keep + 0.5)
				}
			}
		}
	}
}

// Round paints a rectangle with corners of a radius in points, in an opaque colour.
func (c *Canvas) Round(r image.Rectangle, radius float64, ink color.RGBA) {
	n := min(c.Px(radius), r.Dx()/2, r.Dy()/2)
	inner := r.Inset(n)
	c.Fill(image.Rect(inner.Min.X, r.Min.Y, inner.Max.X, r.Max.Y), ink)
	c.Fill(image.Rect(r.Min.X, inner.Min.Y, r.Max.X, inner.Max.Y), ink)
	for _, x := range [2][2]int{{r.Min.X, inner.Min.X}, {r.Max.X, inner.Max.X}} {
		for _, y := range [2][2]int{{r.Min.Y, inner.Min.Y}, {r.Max.Y, inner.Max.Y}} {
			c.shade(image.Rect(x[0], y[0], x[1], y[1]), ink, func(px, py float64) float64 {
				return math.Hypot(px-float64(x[1]), py-float64(y[1])) - float64(n)
			})
		}
	}
}

// Point is a place in pixels that need not be whole.
type Point struct{ X, Y float64 }

// Middle returns that of a rectangle.
func Middle(r image.Rectangle) Point {
	return Point{float64(r.Min.X+r.Max.X) / 2, float64(r.Min.Y+r.Max.Y) / 2}
}

// Around returns the square about a point that reaches some pixels to each side.
func Around(p Point, reach float64) image.Rectangle {
	return image.Rect(int(math.Floor(p.X-reach)), int(math.Floor(p.Y-reach)), int(math.Ceil(p.X+reach)), int(math.Ceil(p.Y+reach)))
}

// Disc paints a circle of a radius in points.
func (c *Canvas) Disc(at Point, radius float64, ink color.RGBA) { c.Line(at, at, 2*radius, ink) }

// Line paints a segment with round ends, of a width in points.
func (c *Canvas) Line(a, b Point, width float64, ink color.RGBA) {
	half := width * c.Scale / 2
	a, b, seen := cut(a, b, c.clip.Inset(-int(half)-2))
	if !seen {
		return
	}
	dx, dy := b.X-a.X, b.Y-a.Y
	length2 := max(dx*dx+dy*dy, 1e-9)
	distance := func(x, y float64) float64 {
		t := min(max(((x-a.X)*dx+(y-a.Y)*dy)/length2, 0), 1)
		x, y = x-a.X-t*dx, y-a.Y-t*dy
		return math.Sqrt(x*x+y*y) - half
	}
	// Bands keep the work in proportion to the length.
	const band = 8
	box := Around(a, half+1).Union(Around(b, half+1))
	for y := box.Min.Y; y < box.Max.Y; y += band {
		strip := image.Rect(box.Min.X, y, box.Max.X, min(y+band, box.Max.Y))
		if p, q, seen := cut(a, b, strip.Inset(-int(half)-2)); seen {
			c.shade(Around(p, half+1).Union(Around(q, half+1)).Intersect(strip), ink, distance)
		}
	}
}

// cut returns the part of a segment that is in a rectangle.
func cut(a, b Point, r image.Rectangle) (p, q Point, seen bool) {
	from, to := 0.0, 1.0
	for _, side := range [4][2]float64{
		{a.X - float64(r.Min.X), b.X - a.X}, {float64(r.Max.X) - a.X, a.X - b.X},
		{a.Y - float64(r.Min.Y), b.Y - a.Y}, {float64(r.Max.Y) - a.Y, a.Y - b.Y},
	} {
		switch room, climb := side[0], side[1]; {
		case climb > 0:
			from = max(from, -room/climb)
		case climb < 0:
			to = min(to, -room/climb)
		case !(room >= 0):
			return a, b, false
		}
	}
	at := func(t float64) Point { return Point{a.X + t*(b.X-a.X), a.Y + t*(b.Y-a.Y)} }
	return at(from), at(to), from <= to
}
