package scene

import "github.com/stepshade/stepshade/internal/geom"

// Bounds returns the tightest box around the visible faces of the ordinary picture, or, if there
// are none, around its visible curves and points. It is the zero Box if nothing is visible.
// Each call works it out anew.
func (s *Scene) Bounds() Box {
	box := boundsOf(s.Instances, faceVertices)
	if box.Empty() {
		box = boundsOf(s.Instances, wireVertices)
	}
	if box.Empty() {
		return Box{}
	}
	return Box{box.Min.Array(), box.Max.Array()}
}

// vertexSource visits runs of the visible vertices of an instance.
type vertexSource func(in *Instance, visit func([][3]float32))

func faceVertices(in *Instance, visit func([][3]float32)) {
	for i := range in.Shape.Faces {
		if face := &in.Shape.Faces[i]; len(face.Triangles) > 0 && !in.Look.Faces[i].Hidden {
			visit(face.Positions)
		}
	}
}

func wireVertices(in *Instance, visit func([][3]float32)) {
	for i, curve := range in.Shape.Curves {
		if !in.Look.Curves[i].Hidden {
			visit(curve.Points)
		}
	}
	for i, point := range in.Shape.Points {
		if !in.Look.Points[i].Hidden {
			visit([][3]float32{point.Position})
		}
	}
}

// boundsOf goes through the vertices once for each way that a shape is turned, however often it is moved.
func boundsOf(instances []Instance, vertices vertexSource) geom.Box {
	type pose struct {
		shape *Shape
		look  *Look
		turn  geom.Transform
	}
	known := map[pose]geom.Box{}
	all := geom.EmptyBox()
	for i := range instances {
		in := &instances[i]
		turn := geom.FromMatrix(in.WorldFromShape)
		move := turn.Origin
		turn.Origin = geom.Vec{}
		box, ok := known[pose{in.Shape, in.Look, turn}]
		if !ok {
			box = geom.EmptyBox()
			vertices(in, func(points [][3]float32) {
				for _, p := range points {
					box.Add(turn.Dir(geom.From32(p)))
				}
			})
			known[pose{in.Shape, in.Look, turn}] = box
		}
		if !box.Empty() {
			all.Add(box.Min.Add(move))
			all.Add(box.Max.Add(move))
		}
	}
	return all
}
