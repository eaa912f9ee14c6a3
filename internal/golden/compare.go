// Package golden compares a picture with an accepted one, forgiving what differs between drivers.
//
// Drivers round colours differently, by 2 or 3 levels, and decide differently which samples an edge
// covers. So a pixel is right if it is within 3 levels, or if it is a mix of the colours around that place
// in the other picture, both ways round. The inside of a face has only one colour around it, and a new
// hue is no mix of the old ones, so even a face of a few pixels cannot change its colour unseen.
package golden

import (
	"image"
	"math"
)

const (
	levels = 3
	// One pixel in this many may be wrong if it stands alone, as where two faces touch at the same depth.
	pixelsPerSpeck = 10_000
)

// shade is a premultiplied colour, in levels.
type shade [4]float64

func shadeAt(img *image.RGBA, x, y int) shade {
	p := img.Pix[img.PixOffset(x, y):][:4]
	return shade{float64(p[0]), float64(p[1]), float64(p[2]), float64(p[3])}
}

func (a shade) plus(b shade, times float64) shade {
	return shade{a[0] + times*b[0], a[1] + times*b[1], a[2] + times*b[2], a[3] + times*b[3]}
}

func (a shade) dot(b shade) float64 { return a[0]*b[0] + a[1]*b[1] + a[2]*b[2] + a[3]*b[3] }

func (a shade) largest() float64 {
	return max(math.Abs(a[0]), math.Abs(a[1]), math.Abs(a[2]), math.Abs(a[3]))
}

// wrongPixels returns where two pictures with the same bounds differ, row by row. It is empty if they match.
func wrongPixels(got, want *image.RGBA) (wrong []image.Point) {
	for y := got.Rect.Min.Y; y < got.Rect.Max.Y; y++ {
		for x := got.Rect.Min.X; x < got.Rect.Max.X; x++ {
			a, b := shadeAt(got, x, y), shadeAt(want, x, y)
			if a.plus(b, -1).largest() > levels && (!mixesAround(want, x, y, a) || !mixesAround(got, x, y, b)) {
				wrong = append(wrong, image.Pt(x, y))
			}
		}
	}
	if len(wrong) <= got.Rect.Dx()*got.Rect.Dy()/pixelsPerSpeck && allAlone(wrong) {
		return nil
	}
	return wrong
}

func allAlone(points []image.Point) bool {
	earlier := make(map[image.Point]bool, len(points))
	for _, p := range points {
		for _, step := range [...]image.Point{{-1, 0}, {-1, -1}, {0, -1}, {1, -1}} {
			if earlier[p.Add(step)] {
				return false
			}
		}
		earlier[p] = true
	}
	return true
}

// mixesAround reports whether c could be a mix of the 9 colours around (x, y). A thin line that straddles
// two pixels shows half its colour in each, so a mix may overshoot by the difference between any two.
//
// The mixes form a convex set. Gilbert's method walks toward its point nearest c, and stops when it
// is near enough or has found a plane that keeps the whole set away.
func mixesAround(img *image.RGBA, x, y int, c shade) bool {
	around := make([]shade, 0, 9)
	box := image.Rect(x-1, y-1, x+2, y+2).Intersect(img.Rect)
	for j := box.Min.Y; j < box.Max.Y; j++ {
		for i := box.Min.X; i < box.Max.X; i++ {
			around = append(around, shadeAt(img, i, j))
		}
	}
	const steps = 32
	nearest := shadeAt(img, x, y)
	for range steps {
		toward := c.plus(nearest, -1)
		if toward.largest() <= levels {
			break
		}
		most, least := around[0], around[0]
		for _, s := range around {
			if s.dot(toward) > most.dot(toward) {
				most = s
			} else if s.dot(toward) < least.dot(toward) {
				least = s
			}
		}
		step := most.plus(most, 1).plus(least, -1).plus(nearest, -1)
		rounding := levels * (math.Abs(toward[0]) + math.Abs(toward[1]) + math.Abs(toward[2]) + math.Abs(toward[3]))
		if toward.dot(toward)-step.dot(toward) > rounding {
			return false
		}
		if step.dot(toward) <= 0 {
			break
		}
		nearest = nearest.plus(step, min(step.dot(toward)/step.dot(step), 1))
	}
	return true
}
