// Package exact answers questions about a scene's faces that need their surfaces as well as their meshes.
package exact

import (
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/parsed"
	"github.com/stepshade/stepshade/scene"
)

// Face is a mesh with the surface that it follows.
type Face struct {
	*scene.Face
	*parsed.Patch
}

// Of returns a face with its surface.
func Of(f *scene.Face) Face { return Face{f, parsed.PatchOf(f)} }

// Origin returns where a shape's origin lies in the coordinates that the file gives its geometry in.
// It reports false for a shape without faces.
func Origin(s *scene.Shape) (geom.Vec, bool) {
	if len(s.Faces) == 0 {
		return geom.Vec{}, false
	}
	return Of(&s.Faces[0]).Origin, true
}
