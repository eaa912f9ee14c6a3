package stroke

import (
	"math"

	"github.com/stepshade/stepshade/internal/geom"
)

// mitreLimit is the cosine of the sharpest turn that gets a mitre. Sharper ones are bevelled.
const mitreLimit = -0.3

// solid is an inset that gives full coverage.
const solid = 1

func direction(p, q geom.Vec) geom.UV {
	d := geom.UV{U: q.X - p.X, V: q.Y - p.Y}
	return d.Scale(1 / math.Sqrt(d.Dot(d)+math.SmallestNonzeroFloat32))
}

func leftOf(d geom.UV) geom.UV { return geom.UV{U: -d.V, V: d.U} }

// strip adds a continuous line through screen points.
func (b *Builder) strip(points []geom.Vec, pen *Pen) {
	n := len(points)
	if n < 2 {
		return
	}
	start := b.begin()
	in := direction(points[0], points[1])
	closed := n > 3 && gap2(points[0], points[n-1]) < 1e-6
	if closed {
		b.join(points[0], direction(points[n-2], points[n-1]), in, pen)
	} else {
		b.rung(points[0], in.Scale(-pen.Overshoot), leftOf(in), pen)
	}
	for i := 1; i < n-1; i++ {
		out := direction(points[i], points[i+1])
		b.join(points[i], in, out, pen)
		in = out
	}
	if closed {
		b.Vertices = append(b.Vertices, b.Vertices[start+1:start+3]...)
	} else {
		b.rung(points[n-1], in.Scale(pen.Overshoot), leftOf(in), pen)
	}
	b.end(start)
}

func (b *Builder) join(p geom.Vec, in, out geom.UV, pen *Pen) {
	if cos := in.Dot(out); cos > mitreLimit {
		b.rung(p, geom.UV{}, leftOf(in.Add(out)).Scale(1/(1+cos)), pen)
		return
	}
	b.rung(p, geom.UV{}, leftOf(in), pen)
	b.rung(p, geom.UV{}, leftOf(out), pen)
}

// rung adds the two vertices either side of p. across is in half widths.
func (b *Builder) rung(p geom.Vec, shift, across geom.UV, pen *Pen) {
	half := pen.Width / 2
	near, far := float32(solid), float32(solid)
	if b.Smooth {
		half += 0.5
		near, far = 0, float32(2*half)
	}
	x, y, anchor := p.X+shift.U, p.Y+shift.V, p.Array32()
	dx, dy := across.U*half, across.V*half
	b.Vertices = append(b.Vertices,
		Vertex{[2]float32{float32(x + dx), float32(y + dy)}, anchor, [2]float32{near, far}, pen.Color},
		Vertex{[2]float32{float32(x - dx), float32(y - dy)}, anchor, [2]float32{far, near}, pen.Color})
}

// begin and end repeat a piece's first and last vertex, so that only empty triangles link it to the next.
func (b *Builder) begin() (start int) {
	b.Vertices = append(b.Vertices, Vertex{})
	return len(b.Vertices) - 1
}

func (b *Builder) end(start int) {
	b.Vertices[start] = b.Vertices[start+1]
	b.Vertices = append(b.Vertices, b.Vertices[len(b.Vertices)-1])
}
