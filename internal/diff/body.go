package diff

import (
	"math"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
)

// body is a shape made ready for comparing.
type body struct {
	shape   *scene.Shape
	patches []*patch
	// middle and size are the mean and the spread of its faces, or else of its curves and points.
	middle    geom.Vec
	size      float64
	edgeFaces [][]int
	landmarks *landmarks // made when first needed
}

func newBody(shape *scene.Shape) *body {
	b := &body{shape: shape, edgeFaces: make([][]int, len(shape.Edges))}
	add := func(p *patch) {
		p.index, p.box = len(b.patches), p.boxUnder(geom.Identity())
		b.patches = append(b.patches, p)
	}
	for i := range shape.Faces {
		add(b.join([]int{i}))
		for _, edge := range shape.Faces[i].Edges {
			b.edgeFaces[edge] = append(b.edgeFaces[edge], i)
		}
	}
	for _, curve := range shape.Curves {
		add(&patch{form: curveForm, id: curve.ID, lines: []line{{points: curve.Points}}})
	}
	for _, point := range shape.Points {
		add(&patch{form: pointForm, id: point.ID, lines: []line{{points: [][3]float32{point.Position}}}})
	}
	b.measure()
	return b
}

// join makes one patch of some faces.
func (b *body) join(faces []int) *patch {
	p, uses := &patch{form: faceForm, id: b.shape.Faces[faces[0]].ID}, map[int32]int{}
	for _, i := range faces {
		p.faces = append(p.faces, &b.shape.Faces[i])
		for _, edge := range b.shape.Faces[i].Edges {
			uses[edge]++
		}
	}
	for _, face := range p.faces {
		for _, i := range face.Edges {
			edge := &b.shape.Edges[i]
			atPole := len(edge.Points) == 2 && edge.Points[0] == edge.Points[1]
			if uses[i] == 1 && !edge.Seam && !atPole && len(edge.Points) > 0 {
				p.lines = append(p.lines, lineOf(edge))
			}
		}
	}
	return p
}

func lineOf(edge *scene.Edge) line { return line{edge.Points, edge.Radius, geom.From32(edge.Center)} }

func (b *body) hasFaces() bool { return len(b.shape.Faces) > 0 }

func (b *body) bounds() geom.Box {
	return geom.BoxFrom(b.shape.Bounds)
}

func (b *body) measure() {
	var total, squares float64
	var sum geom.Vec
	add := func(p geom.Vec, weight float64) {
		total, sum, squares = total+weight, sum.AddScaled(p, weight), squares+weight*p.Dot(p)
	}
	// Both rules of integration are exact for squares, so a flat face counts alike however it is cut up.
	for i := range b.shape.Faces {
		for f := range samples(&b.shape.Faces[i], math.MaxInt) {
			p, q, r := f.corners()
			area := q.Sub(p).Cross(r.Sub(p)).Len()
			add(p.Lerp(q, 0.5), area)
			add(q.Lerp(r, 0.5), area)
			add(r.Lerp(p, 0.5), area)
		}
	}
	if total == 0 {
		for _, curve := range b.shape.Curves {
			for i := 1; i < len(curve.Points); i++ {
				p, q := geom.From32(curve.Points[i-1]), geom.From32(curve.Points[i])
				add(p, p.Dist(q))
				add(p.Lerp(q, 0.5), 4*p.Dist(q))
				add(q, p.Dist(q))
			}
		}
	}
	if total == 0 {
		for _, p := range b.patches {
			add(p.box.Center(), 1)
		}
	}
	if total > 0 {
		b.middle = sum.Scale(1 / total)
		b.size = math.Sqrt(max(squares/total-b.middle.Dot(b.middle), 0))
	}
}
