package stroke

import (
	"math"

	"github.com/stepshade/stepshade/internal/geom"
)

// dasher walks along a line, carrying the pattern across its vertices.
type dasher struct {
	b      *Builder
	pen    *Pen
	period float64 // of the pattern; 0 for a continuous line
	index  int     // of the present dash (even) or gap (odd)
	left   float64 // of it
}

func newDasher(b *Builder, pen *Pen) dasher {
	b.dash = b.dash[:0]
	d := dasher{b: b, pen: pen, left: math.Inf(1)}
	period := 0.0
	for i := range pen.Dashes {
		period += d.length(i)
	}
	// A pattern finer than a sample cannot be seen, and could take without end to walk.
	if period >= 1 && period <= math.MaxFloat32 {
		d.period, d.left = period, d.length(0)
	}
	return d
}

func (d *dasher) length(i int) float64 { return max(d.pen.Dashes[i], 0) * d.pen.DashScale }

func (d *dasher) next() {
	d.index = (d.index + 1) % len(d.pen.Dashes)
	d.left = d.length(d.index)
}

// lift ends the present dash.
func (d *dasher) lift() {
	d.b.strip(d.b.dash, d.pen)
	d.b.dash = d.b.dash[:0]
}

// skip moves along the pattern without drawing.
func (d *dasher) skip(distance float64) {
	if distance == 0 {
		return
	}
	d.lift()
	if d.period == 0 {
		return
	}
	for distance = math.Mod(distance, d.period); distance > d.left; d.next() {
		distance -= d.left
	}
	d.left -= distance
}

func (d *dasher) draw(p, q geom.Vec) {
	length, done := math.Sqrt(gap2(p, q)), 0.0
	for done < length {
		step := min(d.left, length-done)
		if d.index%2 == 0 && step > 1e-6 {
			if len(d.b.dash) == 0 {
				d.b.dash = append(d.b.dash, p.Lerp(q, done/length))
			}
			d.b.dash = append(d.b.dash, p.Lerp(q, (done+step)/length))
		}
		if d.left -= step; d.left > 0 {
			return
		}
		done += step
		d.lift()
		d.next()
	}
}
