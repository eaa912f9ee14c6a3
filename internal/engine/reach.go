package engine

import (
	"math"

	"github.com/stepshade/stepshade/internal/camera"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/stroke"
	"github.com/stepshade/stepshade/scene"
)

// Reach returns the greatest value of direction·p over what the layers show, or -Inf if that is nothing.
func (m *Model) Reach(layers Layers, direction geom.Vec) float64 {
	best := math.Inf(-1)
	for _, b := range m.batches {
		for i := range b.placements {
			t, l := &b.placements[i].worldFromShape, b.placements[i].look
			d := geom.Vec{X: direction.Dot(t.X), Y: direction.Dot(t.Y), Z: direction.Dot(t.Z)}
			offset, box := direction.Dot(t.Origin), b.bounds
			corner := max(d.X*box.Min.X, d.X*box.Max.X) + max(d.Y*box.Min.Y, d.Y*box.Max.Y) + max(d.Z*box.Min.Z, d.Z*box.Max.Z)
			if box.Empty() || offset+corner <= best {
				continue
			}
			l.eachRun(layers, func(points [][3]float32) {
				for _, p := range points {
					if reach := offset + d.Dot(geom.From32(p)); reach > best {
						best = reach
					}
				}
			})
		}
	}
	return best
}

// reachWithin is like Reach for the part of a model that planes keep.
func (m *Model) reachWithin(layers Layers, direction geom.Vec, planes []scene.Plane) float64 {
	best := math.Inf(-1)
	var cut stroke.Planes
	for _, b := range m.batches {
		for _, place := range b.placements {
			cut = cut[:0]
			for _, plane := range planes {
				normal := geom.FromArray(plane.Normal)
				row := camera.Row{Vec: normal, W: -normal.Dot(geom.FromArray(plane.Point))}
				cut = append(cut, row.Mul(&place.worldFromShape))
			}
			height := (&camera.Row{Vec: direction}).Mul(&place.worldFromShape)
			place.look.eachSegment(layers, func(p, q geom.Vec) {
				if hp, hq := height.At(p), height.At(q); max(hp, hq) > best {
					if from, to := cut.Keep(p, q); from <= to {
						best = max(best, hp+(hq-hp)*from, hp+(hq-hp)*to)
					}
				}
			})
		}
	}
	return best
}

// eachRun visits all the points that the layers show.
func (l *look) eachRun(layers Layers, visit func(points [][3]float32)) {
	for i := 0; layers&ofFaces != 0 && i < len(l.styled); i++ {
		visit(l.styled[i].face.Positions)
	}
	l.eachLine(layers, visit)
}

// eachSegment visits the sides of all triangles and lines that the layers show. A point is a segment of no length.
func (l *look) eachSegment(layers Layers, visit func(p, q geom.Vec)) {
	for i := 0; layers&ofFaces != 0 && i < len(l.styled); i++ {
		face := l.styled[i].face
		for _, t := range face.Triangles {
			for j := range t {
				visit(geom.From32(face.Positions[t[j]]), geom.From32(face.Positions[t[(j+1)%3]]))
			}
		}
	}
	l.eachLine(layers, func(points [][3]float32) {
		for i, p := range points {
			visit(geom.From32(points[max(i-1, 0)]), geom.From32(p))
		}
	})
}

func (l *look) eachLine(layers Layers, visit func(points [][3]float32)) {
	if layers&ofFaces != 0 {
		for i := range l.nets {
			visit(l.nets[i].points)
		}
		for i := range l.edges {
			visit(l.edges[i].points)
		}
	}
	for i := 0; layers&Curves != 0 && i < len(l.curves); i++ {
		visit(l.curves[i].points)
	}
	for i := 0; layers&Points != 0 && i < len(l.points); i++ {
		visit([][3]float32{l.points[i].position})
	}
}
