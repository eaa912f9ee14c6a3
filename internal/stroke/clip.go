package stroke

import (
	"math"

	"github.com/stepshade/stepshade/internal/camera"
	"github.com/stepshade/stepshade/internal/geom"
)

// Planes keep the points at which none of them is negative.
type Planes []camera.Row

// Keep returns the shares of the way from p to q between which a segment is kept. If none is, from exceeds to.
func (planes Planes) Keep(p, q geom.Vec) (from, to float64) {
	from, to = 0, 1
	for i := range planes {
		from, to = within(planes[i].At(p), planes[i].At(q), 0, math.Inf(1), from, to)
	}
	return from, to
}

// clipped adds the parts of a line that the planes keep. Its pattern runs on through the others.
func (b *Builder) clipped(screenFromShape *camera.Matrix, points [][3]float32, pen *Pen) {
	length := func(p, q geom.Vec) float64 {
		if len(pen.Dashes) == 0 {
			return 0
		}
		from, to := project(screenFromShape, p), project(screenFromShape, q)
		if min(from.w, to.w) <= 0 {
			return 0
		}
		return math.Sqrt(gap2(b.divide(from), b.divide(to)))
	}
	var walked, phase float64
	flush := func() {
		b.line(screenFromShape, b.piece, pen, phase)
		b.piece = b.piece[:0]
	}
	for i := 1; i < len(points); i++ {
		p, q := geom.From32(points[i-1]), geom.From32(points[i])
		from, to := b.Planes.Keep(p, q)
		if from < to {
			if start := p.Lerp(q, from); len(b.piece) == 0 {
				b.piece, phase = append(b.piece, start.Array32()), walked+length(p, start)
			}
			b.piece = append(b.piece, p.Lerp(q, to).Array32())
		}
		if from >= to || to < 1 {
			flush()
		}
		walked += length(p, q)
	}
	flush()
}
