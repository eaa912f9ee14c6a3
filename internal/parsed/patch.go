package parsed

import "github.com/stepshade/stepshade/internal/geom"

// Patch ties a face's mesh to the exact surface that it was made from.
type Patch struct {
	Surface geom.Surface // nil if the file gives triangles only, or the face failed
	Origin  geom.Vec     // of the shape, in the surface's coordinates
	// Params has the parameters of each position, measured from ParamOrigin to keep them precise.
	Params      [][2]float32
	ParamOrigin geom.UV
}

// Sealed holds a Patch in a public struct that embeds it. It has no exported field or method,
// so it adds nothing to that struct's API, and only PatchOf opens it.
type Sealed struct{ patch Patch }

// Seal wraps a patch.
func Seal(patch Patch) Sealed { return Sealed{patch} }

func (s *Sealed) open() *Patch { return &s.patch }

// PatchOf returns the patch of a *scene.Face. That of a face that no load made is the zero Patch.
func PatchOf(face interface{ open() *Patch }) *Patch { return face.open() }
