package check

import (
	"slices"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/internal/words"
	"github.com/stepshade/stepshade/scene"
)

const codeSolidOpen code = "solid-open"

// openSolids finds the solids with edges that only one face has. A gap in the mesh alone is
// not enough, since that may be the mesher's doing and not the file's.
func (c *checker) openSolids() {
	for _, body := range c.Bodies {
		if body.Shape == nil {
			continue
		}
		for _, solid := range body.Shape.Solids {
			e, faces := c.Model.ByID(solid.ID), facesOf(body.Shape, solid)
			if solid.Watertight || slices.ContainsFunc(faces, func(f scene.Face) bool { return f.Failed }) || !c.first(e, "solid") {
				continue
			}
			free := freeEdges(body.Shape, faces)
			switch {
			case e.Is(schema.TessellatedItem):
				c.warn(e, codeSolidOpen, "the solid is not closed: its triangles leave gaps")
			case len(free) > 0 && free[0].ID != 0:
				c.warn(e, codeSolidOpen, "the solid is not closed: it has %s with a face on one side only, starting with #%d", words.Count(len(free), "edge"), free[0].ID)
			case len(free) > 0:
				c.warn(e, codeSolidOpen, "the solid is not closed: it has %s with a face on one side only", words.Count(len(free), "edge"))
			}
		}
	}
}

func facesOf(shape *scene.Shape, solid scene.Solid) []scene.Face {
	return shape.Faces[solid.FirstFace:][:solid.FaceCount]
}

// freeEdges returns the edges that only one of the faces has, but for seams and those that are only a point, as at a pole.
func freeEdges(shape *scene.Shape, faces []scene.Face) (free []*scene.Edge) {
	uses := map[int32]int{}
	for _, face := range faces {
		for _, i := range face.Edges {
			uses[i]++
		}
	}
	speck := 1e-6 * geom.BoxFrom(shape.Bounds).Diagonal()
	for _, face := range faces {
		for _, i := range face.Edges {
			edge := &shape.Edges[i]
			isAway := func(p [3]float32) bool { return geom.From32(p).Dist(geom.From32(edge.Points[0])) > speck }
			if uses[i] == 1 && !edge.Seam && slices.ContainsFunc(edge.Points, isAway) {
				free = append(free, edge)
			}
		}
	}
	return free
}
