package engine

import (
	"math"

	"github.com/stepshade/stepshade/internal/camera"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/silhouette"
	"github.com/stepshade/stepshade/scene"
)

// A closed shape hides the backs of its own faces, and the edges between them, so those need not be drawn.
// To get that wrong would lose faces, so any doubt about a shape counts against it.

// isClosed reports whether all faces of a shape belong to watertight solids, in shells that face outward.
func isClosed(shape *scene.Shape, measures []faceMeasure) bool {
	covered := 0
	for _, solid := range shape.Solids {
		if !solid.Watertight || solid.FirstFace != covered {
			return false
		}
		covered += solid.FaceCount
	}
	if covered != len(shape.Faces) || covered == 0 {
		return false
	}
	// Faces that share edges make a shell, which is named for one of them.
	shell, firstUser := make([]int, covered), make([]int, len(shape.Edges))
	find := func(face int) int {
		for ; shell[face] != face; face = shell[face] {
			shell[face] = shell[shell[face]]
		}
		return face
	}
	for i := range shape.Faces {
		shell[i] = i
		for _, e := range shape.Faces[i].Edges {
			if firstUser[e] == 0 {
				firstUser[e] = i + 1
			}
			shell[find(i)] = find(firstUser[e] - 1)
		}
	}
	volumes := make([]float64, covered)
	for i := range shape.Faces {
		volumes[find(i)] += measures[i].volume
	}
	for i, volume := range volumes {
		if shell[i] == i && !(volume > 0) {
			return false
		}
	}
	return true
}

// cone holds the normals of a face: those of its surface, and those of its triangles.
type cone struct {
	axis   geom.Vec
	spread float64 // the sine of its half angle, or more than 1 if that is past a right angle
	middle geom.Vec
	radius float64 // of a ball around the face
}

// measureTriangles gives a face's cone, and the signed volume between it and the origin.
func measureTriangles(face *scene.Face, bounds geom.Box) (c cone, volume float64) {
	for _, n := range face.Normals {
		c.axis = c.axis.Add(geom.From32(n))
	}
	c.axis, c.middle, c.radius = c.axis.Unit(), bounds.Center(), bounds.Diagonal()/2
	least := 1.0
	for _, n := range face.Normals {
		least = min(least, c.axis.Dot(geom.From32(n)))
	}
	for _, t := range face.Triangles {
		a := geom.From32(face.Positions[t[0]])
		normal := geom.From32(face.Positions[t[1]]).Sub(a).Cross(geom.From32(face.Positions[t[2]]).Sub(a))
		volume += a.Dot(normal) / 6
		if length := normal.Len(); length > 0 && face.Kind != scene.SurfacePlane {
			least = min(least, c.axis.Dot(normal)/length)
		}
	}
	if c.spread = 2; least > 0 && len(face.Triangles) > 0 {
		c.spread = math.Sqrt(max(1-least*least, 0))
	}
	return c, volume
}

// aspect says which side of a face is in view, if all of it is clearly turned one way.
func (c *cone) aspect(viewer *silhouette.Viewer) aspect {
	const margin = 0.02 // of the cosine, so that the edges of a face seen edge on are kept
	toward, bound := viewer.Vec, c.spread+margin
	if viewer.Perspective {
		toward = toward.Sub(c.middle)
		bound = bound*toward.Len() + c.radius
	}
	switch facing := toward.Dot(c.axis); {
	case facing > bound:
		return frontInView
	case facing < -bound:
		return backInView
	}
	return bothInView
}

// hidesOwnBack reports whether an instance is closed, whole, opaque and seen from outside.
func (p *pass) hidesOwnBack(g *group, l *look, screenFromShape *camera.Matrix) bool {
	if !l.closed || l.glass && !g.opaque || g.layers&Faces == 0 || len(g.planes) > 0 {
		return false
	}
	for i := 0; p.view.Perspective && i < 8; i++ {
		if screenFromShape.Z.At(l.faceBounds.Corner(i)) < 0 { // the near plane may cut it open
			return false
		}
	}
	return true
}
