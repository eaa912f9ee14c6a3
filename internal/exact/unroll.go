package exact

import (
	"math"

	"github.com/stepshade/stepshade/internal/geom"
)

// Unrolled lays the face out flat, as a texture covers it: a point for each position, in millimetres
// from the middle of a rectangle of the given size, seen from the front. The axes are the surface's
// parameters, each at its mean scale. A face that has none is projected on a plane.
func (f Face) Unrolled() (points [][2]float32, size [2]float32) {
	flat := f.alongParameters()
	if flat == nil {
		flat = f.projected()
	}
	area := 0.0
	for _, t := range f.Triangles {
		area += flat[t[1]].Sub(flat[t[0]]).Cross(flat[t[2]].Sub(flat[t[0]]))
	}
	box := geom.EmptyBox()
	for i := range flat {
		if area < 0 { // the face's front is the surface's back
			flat[i].U = -flat[i].U
		}
		box.Add(geom.Vec{X: flat[i].U, Y: flat[i].V})
	}
	if box.Empty() {
		return make([][2]float32, len(flat)), size
	}
	middle, points := box.Center(), make([][2]float32, len(flat))
	for i, p := range flat {
		points[i] = [2]float32{float32(p.U - middle.X), float32(p.V - middle.Y)}
	}
	return points, [2]float32{float32(box.Max.X - box.Min.X), float32(box.Max.Y - box.Min.Y)}
}

func (f Face) alongParameters() []geom.UV {
	if f.Surface == nil || len(f.Params) != len(f.Positions) {
		return nil
	}
	flat := make([]geom.UV, len(f.Params))
	var scale geom.UV
	for i, p := range f.Params {
		flat[i] = geom.UV{U: float64(p[0]), V: float64(p[1])}
		_, du, dv := f.Surface.Eval(f.ParamOrigin.Add(flat[i]))
		scale = scale.Add(geom.UV{U: du.Len(), V: dv.Len()}.Scale(1 / float64(len(flat))))
	}
	if area := scale.U * scale.V; !(area > 0) || math.IsInf(area, 0) {
		return nil
	}
	for i, p := range flat {
		flat[i] = geom.UV{U: p.U * scale.U, V: p.V * scale.V}
	}
	return flat
}

// projected looks along the face's mean normal, with z up if it can be.
func (f Face) projected() []geom.UV {
	var normal geom.Vec
	for _, t := range f.Triangles {
		a := geom.From32(f.Positions[t[0]])
		normal = normal.Add(geom.From32(f.Positions[t[1]]).Sub(a).Cross(geom.From32(f.Positions[t[2]]).Sub(a)))
	}
	right, up := geom.Vec{X: 1}, geom.Vec{Y: 1}
	if across := (geom.Vec{Z: 1}).Cross(normal.Unit()); across.Len() > 1e-3 {
		right = across.Unit()
		up = normal.Unit().Cross(right)
	}
	flat := make([]geom.UV, len(f.Positions))
	for i, p := range f.Positions {
		flat[i] = geom.UV{U: geom.From32(p).Dot(right), V: geom.From32(p).Dot(up)}
	}
	return flat
}
