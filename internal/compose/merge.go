package compose

import (
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/styles"
)

// merge copies instances into one, or none, so that many small shapes take one draw call.
// The copy has meshes and styles only: no surfaces and no solids.
func merge(instances []scene.Instance) []scene.Instance {
	box := geom.EmptyBox()
	var usable []scene.Instance
	for _, in := range instances {
		if t := geom.FromMatrix(in.WorldFromShape); in.Shape != nil && t.Finite() {
			usable = append(usable, in)
			box.Add(t.Origin)
		}
	}
	if len(usable) == 0 {
		return nil
	}
	worldFromMerged := geom.Identity()
	worldFromMerged.Origin = box.Center()
	merged := scene.Instance{Shape: &scene.Shape{}, Look: &scene.Look{}, WorldFromShape: worldFromMerged.Matrix()}
	for _, in := range usable {
		t := geom.FromMatrix(in.WorldFromShape)
		t.Origin = t.Origin.Sub(worldFromMerged.Origin)
		appendShape(merged.Shape, in.Shape, &t)
		var from scene.Look
		if in.Look != nil {
			from = *in.Look
		}
		look := merged.Look
		look.Faces = appendStyles(look.Faces, from.Faces, len(in.Shape.Faces))
		look.Edges = appendStyles(look.Edges, from.Edges, len(in.Shape.Edges))
		look.Curves = appendStyles(look.Curves, from.Curves, len(in.Shape.Curves))
		look.Points = appendStyles(look.Points, from.Points, len(in.Shape.Points))
	}
	return []scene.Instance{merged}
}

// appendStyles adds exactly count styles, though the look be short.
func appendStyles[T styles.Style | *styles.Curve](to, from []T, count int) []T {
	to = append(to, make([]T, count)...)
	copy(to[len(to)-count:], from)
	return to
}

func appendShape(to, from *scene.Shape, t *geom.Transform) {
	firstEdge, scale := int32(len(to.Edges)), t.X.Len()
	for i := range from.Faces {
		f := &from.Faces[i]
		face := scene.Face{
			ID: f.ID, Kind: f.Kind, Area: f.Area * scale * scale, Triangles: f.Triangles,
			Positions: mapped(f.Positions, t.Point),
			Normals:   mapped(f.Normals, func(n geom.Vec) geom.Vec { return t.Dir(n).Unit() }),
		}
		if t.Det() < 0 {
			face.Triangles = make([][3]uint32, len(f.Triangles))
			for j, corners := range f.Triangles {
				face.Triangles[j] = [3]uint32{corners[0], corners[2], corners[1]}
			}
		}
		for _, e := range f.Edges {
			face.Edges = append(face.Edges, firstEdge+e)
		}
		to.Faces = append(to.Faces, face)
	}
	for _, e := range from.Edges {
		to.Edges = append(to.Edges, scene.Edge{ID: e.ID, Seam: e.Seam, Points: mapped(e.Points, t.Point)})
	}
	for _, c := range from.Curves {
		to.Curves = append(to.Curves, scene.Curve{ID: c.ID, Points: mapped(c.Points, t.Point)})
	}
	for _, p := range from.Points {
		to.Points = append(to.Points, scene.Point{ID: p.ID, Position: t.Point(geom.From32(p.Position)).Array32()})
	}
}

func mapped(points [][3]float32, move func(geom.Vec) geom.Vec) [][3]float32 {
	moved := make([][3]float32, len(points))
	for i, p := range points {
		moved[i] = move(geom.From32(p)).Array32()
	}
	return moved
}
