package scene

import (
	"slices"

	"github.com/stepshade/stepshade/internal/geom"
)

// outline is a convex polygon in an area, anticlockwise.
type outline []geom.UV

func flat(v geom.Vec) geom.UV { return geom.UV{U: v.X, V: v.Y} }

// sides returns the corner and the two sides of a box that lies in a placed view.
func (b box) sides(areaFromView geom.Transform) (corner, right, up geom.UV) {
	t := areaFromView.Mul(b.frame)
	return flat(t.Origin), flat(t.X).Scale(b.width), flat(t.Y).Scale(b.height)
}

func (b box) outline(areaFromView geom.Transform) outline {
	corner, right, up := b.sides(areaFromView)
	o := outline{corner, corner.Add(right), corner.Add(right).Add(up), corner.Add(up)}
	if right.Cross(up) < 0 {
		slices.Reverse(o)
	}
	return o
}

// within returns the part of o that lies inside the other, or nil if that has no area.
func (o outline) within(other outline) outline {
	for i, from := range other {
		side := other[(i+1)%len(other)].Sub(from)
		var kept outline
		for j, p := range o {
			q := o[(j+1)%len(o)]
			inP, inQ := side.Cross(p.Sub(from)), side.Cross(q.Sub(from))
			if inP >= 0 {
				kept = append(kept, p)
			}
			if inP*inQ < 0 {
				kept = append(kept, p.Lerp(q, inP/(inP-inQ)))
			}
		}
		o = kept
	}
	if !(o.area() > 0 && other.area() > 0) {
		return nil
	}
	return o
}

func (o outline) area() (area float64) {
	for i := 2; i < len(o); i++ {
		area += o[i-1].Sub(o[0]).Cross(o[i].Sub(o[0])) / 2
	}
	return area
}

func (o outline) points() [][2]float64 {
	points := make([][2]float64, len(o))
	for i, p := range o {
		points[i] = pair(p)
	}
	return points
}

func pair(p geom.UV) [2]float64 { return [2]float64{p.U, p.V} }
