// Package brep turns the instances of a representation into faces, loops and edges on
// exact geometry, in millimetres. It knows neither triangulation nor styles.
//
// Reading has four steps, so that the costly ones can run in parallel: Collect, then
// ReadFace for each face, then LinkEdges, then ReadEdge and ReadCurve for each of those.
package brep

import (
	"sync"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/schema"
)

// Shape is the geometry of one representation.
type Shape struct {
	Items  []Item
	Faces  []Face
	Edges  []Edge
	Curves []Curve
	Points []Point
	Solids []Solid
	Faults []Fault

	units schema.Units
	// Faces may share a spline, and meshes a list of coordinates; each is decoded once.
	splines     cache[*geom.SplineSurface]
	coordinates cache[[]geom.Vec]
}

// Item is anything that a style can be assigned to. Parents come before their children.
type Item struct {
	Entity schema.Entity
	Parent int32 // -1 for an item of the representation itself
}

// Fault is an item that cannot be drawn, other than a face.
type Fault struct {
	Entity schema.Entity
	Err    error
}

// Face is a region of a surface, or a ready mesh.
type Face struct {
	Item int32
	Err  error // why it could not be read

	Surface geom.Surface
	// Reversed is set if the front is opposite to the surface's normal.
	Reversed bool
	// Loops have the face on their left, seen from the front, if the file is right.
	Loops [][]Use
	// Window bounds the face where no loop does. Natural says that it is the outer bound.
	Window  [2]geom.Span
	Natural bool

	Mesh    *Mesh // instead of a surface
	InSolid bool

	turned bool // by an oriented face or shell
	place  *geom.Transform
}

// Use is an edge as part of a loop.
type Use struct {
	Edge     int32
	Reversed bool
	key      edgeKey
}

// edgeKey tells edges apart: by an edge or curve instance, or by two corners of a polygon.
type edgeKey struct{ entity, end schema.Entity }

// Edge runs along an arc from Start to End, which in a sloppy file are off the arc.
type Edge struct {
	Entity         schema.Entity
	Face, LastFace int32 // the first and the last that use it
	Err            error
	Arc            geom.Arc // with no curve, the edge is straight
	Start, End     geom.Vec
	Seam           bool // one face uses it twice

	key edgeKey
}

// Mesh is triangles as the file gives them.
type Mesh struct {
	Positions []geom.Vec
	Normals   []geom.Vec // none, one for all, or one for each position
	Triangles [][3]uint32
}

// Curve is a free curve: an edge, or polylines as the file gives them.
type Curve struct {
	Item int32
	Edge
	Strips [][]geom.Vec

	place *geom.Transform
}

// Point is a free point.
type Point struct {
	Item     int32
	Position geom.Vec
}

// Solid is a run of faces that should enclose a volume.
type Solid struct {
	Entity               schema.Entity
	FirstFace, FaceCount int
}

// cache decodes each instance once, whichever goroutine asks first.
type cache[T any] struct {
	mu      sync.Mutex
	entries map[schema.Entity]func() (T, error)
}

func (c *cache[T]) get(e schema.Entity, decode func() (T, error)) (T, error) {
	c.mu.Lock()
	entry := c.entries[e]
	if entry == nil {
		if c.entries == nil {
			c.entries = map[schema.Entity]func() (T, error){}
		}
		entry = sync.OnceValues(decode)
		c.entries[e] = entry
	}
	c.mu.Unlock()
	return entry()
}
