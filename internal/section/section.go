// Package section makes the flat faces that close solids where planes cut them.
//
// The triangles of a solid that cross a plane leave closed outlines in it, since neighbours share
// their positions exactly. Those are triangulated, trimmed by the other planes, and hatched.
package section

import (
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/styles"
)

// hatchLines is the number of lines of hatching across the whole model's diagonal.
const hatchLines = 120

// Caps returns an instance for each of the given ones that has a solid cut open. It has the same
// place and node, and one face for each solid and plane, with the solid's ID and main colour.
func Caps(instances []scene.Instance, planes []scene.Plane) []scene.Instance {
	if len(planes) == 0 {
		return nil
	}
	model := geom.EmptyBox()
	for _, in := range instances {
		if in.Shape != nil && len(in.Shape.Solids) > 0 {
			model.Join(geom.BoxFrom(in.Shape.Bounds).Transformed(geom.FromMatrix(in.WorldFromShape)))
		}
	}
	c := cutter{}
	var caps []scene.Instance
	for _, in := range instances {
		if in.Shape == nil || len(in.Shape.Solids) == 0 {
			continue
		}
		worldFromShape := geom.FromMatrix(in.WorldFromShape)
		c.begin(in.Shape, worldFromShape, planes, model.Diagonal()/hatchLines/worldFromShape.X.Len())
		for i := range c.planes {
			for j := 0; j < len(in.Shape.Solids) && c.planes[i].crosses(geom.BoxFrom(in.Shape.Bounds)); j++ {
				c.cut(in, in.Shape.Solids[j], i)
			}
		}
		if len(c.shape.Faces) > 0 {
			c.shape.Bounds = in.Shape.Bounds
			caps = append(caps, scene.Instance{Shape: c.shape, Look: c.look, Node: in.Node, WorldFromShape: in.WorldFromShape})
		}
	}
	return caps
}

// plane is in the coordinates of a shape. Its frame's z axis points to the side that is kept.
type plane struct{ geom.Transform }

func (p *plane) height(v geom.Vec) float64 { return v.Sub(p.Origin).Dot(p.Z) }

func (p *plane) crosses(box geom.Box) bool {
	below := 0
	for i := range 8 {
		if p.height(box.Corner(i)) < 0 {
			below++
		}
	}
	return below > 0 && below < 8
}

// mainStyle returns the style that paints most of a solid. It is hidden only if all faces are.
func mainStyle(in scene.Instance, solid scene.Solid) styles.Style {
	if in.Look == nil || len(in.Look.Faces) < solid.FirstFace+solid.FaceCount {
		return styles.Style{}
	}
	best, most, areas := styles.Style{Hidden: true}, -1.0, map[styles.Color]float64{}
	for i := solid.FirstFace; i < solid.FirstFace+solid.FaceCount; i++ {
		style, color := in.Look.Faces[i], styles.Color{R: -1}
		if style.Hidden {
			continue
		}
		side := style.Painted()
		if side != nil {
			color = side.Color
		} else {
			side = style.Front // its line styles still apply
		}
		if areas[color] += in.Shape.Faces[i].Area; areas[color] > most {
			best, most = styles.Style{Front: side, Back: side}, areas[color]
		}
	}
	return best
}

// hatchPen is darker than a light cap and lighter than a dark one.
func hatchPen(style styles.Style) *styles.Curve {
	c := styles.Color{R: 0.75, G: 0.75, B: 0.75}
	if style.Painted() != nil {
		c = style.Front.Color
	}
	keep, add := 0.45, 0.0
	if c.R+2*c.G+c.B < 1 {
		keep, add = 0.6, 0.3
	}
	return &styles.Curve{Color: styles.Color{R: keep*c.R + add, G: keep*c.G + add, B: keep*c.B + add}, Width: 0.2}
}
