// Package stroke lays lines and markers out on the screen as one triangle strip.
//
// Core OpenGL has no wide lines. Doing this on the CPU, in float64, makes dashes and joins exact
// under any projection, drops detail finer than a sample, and leaves the driver one plain draw,
// which suits a software rasteriser. Lengths are in samples. It knows no OpenGL.
package stroke

import (
	"math"

	"github.com/stepshade/stepshade/internal/camera"
	"github.com/stepshade/stepshade/internal/geom"
)

// Vertex is a corner of the strip.
type Vertex struct {
	Position [2]float32
	Anchor   [3]float32 // the point that decides visibility: x, y and depth
	Inset    [2]float32 // coverage is the lesser of the two, limited to 0 to 1
	Color    [4]uint8
}

// Pen says how a line is drawn.
type Pen struct {
	Color  [4]uint8 // not premultiplied
	Width  float64
	Dashes []float64 // dash, gap and so on, in units of DashScale; empty for a continuous line
	// DashScale is the samples in one unit of Dashes.
	DashScale float64
	// Overshoot lengthens both ends, which closes the corner where two lines meet.
	Overshoot float64
}

// Builder collects a strip. Its buffers are reused from frame to frame.
type Builder struct {
	Vertices []Vertex

	Width, Height float64 // of the target
	Smooth        bool    // fade the borders of lines over one sample
	// Lift is taken from depth, before division by W, so that a line wins over the face it lies on.
	Lift float64
	// Planes cut what is added, and are in the coordinates of the points given.
	Planes Planes

	run, dash []geom.Vec // screen points: x, y and depth
	piece     [][3]float32
}

// depthNoise is the rounding error of a depth that has been through float32 and a rasteriser.
const depthNoise = 1e-6

// minStep is the shortest segment kept, squared. Dropping a point moves the line by a fraction of it.
const minStep = 1.5 * 1.5

// homogeneous is a screen point before division.
type homogeneous struct {
	geom.Vec
	w float64
}

func project(m *camera.Matrix, p geom.Vec) homogeneous {
	return homogeneous{geom.Vec{X: m.X.At(p), Y: m.Y.At(p), Z: m.Z.At(p)}, m.W.At(p)}
}

func (b *Builder) divide(h homogeneous) geom.Vec {
	s := 1 / h.w
	return geom.Vec{X: h.X * s, Y: h.Y * s, Z: (h.Z-b.Lift)*s - depthNoise}
}

// Polyline adds a line through points, cut by the planes and at the near plane.
func (b *Builder) Polyline(screenFromShape *camera.Matrix, points [][3]float32, pen *Pen) {
	if len(b.Planes) > 0 {
		b.clipped(screenFromShape, points, pen)
	} else {
		b.line(screenFromShape, points, pen, 0)
	}
}

// line starts phase samples into the pen's pattern.
func (b *Builder) line(screenFromShape *camera.Matrix, points [][3]float32, pen *Pen, phase float64) {
	b.run = b.run[:0]
	var last homogeneous
	for i, point := range points {
		h := project(screenFromShape, geom.From32(point))
		if i > 0 && (h.Z >= 0) != (last.Z >= 0) {
			t := last.Z / (last.Z - h.Z)
			b.extend(b.divide(homogeneous{last.Lerp(h.Vec, t), last.w + (h.w-last.w)*t}), true)
			if h.Z < 0 {
				b.finishRun(pen, phase)
			}
		}
		if h.Z >= 0 {
			b.extend(b.divide(h), i == len(points)-1)
		}
		last = h
	}
	b.finishRun(pen, phase)
}

// extend adds a point to the run unless it is too close to matter. An end always counts.
func (b *Builder) extend(p geom.Vec, end bool) {
	n := len(b.run)
	switch {
	case !p.Finite():
	case n == 0 || gap2(b.run[n-1], p) >= minStep:
		b.run = append(b.run, p)
	case end && n > 1 && gap2(b.run[n-2], p) > 0:
		b.run[n-1] = p
	case end && gap2(b.run[n-1], p) > 0.01:
		b.run = append(b.run, p)
	}
}

func gap2(p, q geom.Vec) float64 { return (p.X-q.X)*(p.X-q.X) + (p.Y-q.Y)*(p.Y-q.Y) }

// finishRun draws the parts of the run that are near the target. Cutting the rest keeps
// coordinates within float32's precision and the number of dashes bounded, however far the zoom.
func (b *Builder) finishRun(pen *Pen, phase float64) {
	run := b.run
	b.run = run[:0]
	room := 2*pen.Width + 2
	inside := len(pen.Dashes) == 0
	for i := 0; inside && i < len(run); i++ {
		inside = b.near(run[i], room)
	}
	if inside {
		b.strip(run, pen)
		return
	}
	d := newDasher(b, pen)
	d.skip(phase)
	for i := 1; i < len(run); i++ {
		p, q := run[i-1], run[i]
		length := math.Sqrt(gap2(p, q))
		from, to := within(p.X, q.X, -room, b.Width+room, 0, 1)
		from, to = within(p.Y, q.Y, -room, b.Height+room, from, to)
		if from >= to {
			d.skip(length)
			continue
		}
		d.skip(from * length)
		d.draw(p.Lerp(q, from), p.Lerp(q, to))
		d.skip((1 - to) * length)
	}
	d.lift()
}

func (b *Builder) near(p geom.Vec, room float64) bool {
	return p.X >= -room && p.X <= b.Width+room && p.Y >= -room && p.Y <= b.Height+room
}

// within narrows a range of shares of the way from p to q, to where the value is between low and high.
func within(p, q, low, high, from, to float64) (float64, float64) {
	if p == q {
		if p < low || p > high {
			return 1, 0
		}
		return from, to
	}
	s, t := (low-p)/(q-p), (high-p)/(q-p)
	return max(from, min(s, t)), min(to, max(s, t))
}
