package scene

import "github.com/stepshade/stepshade/internal/parsed"

// Box is an axis-aligned box.
type Box struct{ Min, Max [3]float64 }

// Shape is geometry that is meshed once, however often it is placed. Its coordinates are
// measured from near its own middle, so that float32 suffices far from the file's origin.
type Shape struct {
	Faces  []Face
	Edges  []Edge
	Curves []Curve // free curves, which bound no face
	Points []Point
	Solids []Solid
	Bounds Box // of all of these
}

// SurfaceKind names the kind of surface that a face lies on.
type SurfaceKind string

// The kinds of surface. More may be added.
const (
	SurfacePlane      SurfaceKind = "plane"
	SurfaceCylinder   SurfaceKind = "cylinder"
	SurfaceCone       SurfaceKind = "cone"
	SurfaceSphere     SurfaceKind = "sphere"
	SurfaceTorus      SurfaceKind = "torus"
	SurfaceBSpline    SurfaceKind = "B-spline"
	SurfaceExtrusion  SurfaceKind = "extrusion"
	SurfaceRevolution SurfaceKind = "revolution"
	SurfaceOffset     SurfaceKind = "offset"
	SurfaceMesh       SurfaceKind = "mesh" // the file gives triangles only
)

// Face is the mesh of one face. Faces that share an edge have the same positions along it.
type Face struct {
	ID     int64
	Kind   SurfaceKind // empty if the face failed
	Radius float64     // of a cylinder, a sphere or a torus's tube; otherwise 0
	Area   float64     // of the mesh, in mm²
	Failed bool        // it could not be meshed and has no triangles

	Positions [][3]float32
	Normals   [][3]float32 // of unit length, toward the front
	Triangles [][3]uint32  // anticlockwise seen from the front
	Edges     []int32      // indices into the shape's Edges, each once

	sealedPatch
}

// sealedPatch is embedded under this name so that the field is not exported.
type sealedPatch = parsed.Sealed

// Edge is where faces meet or end.
type Edge struct {
	ID     int64 // 0 where the file has no edge, as round a bare surface or a given mesh
	Points [][3]float32
	// Seam is set where a face meets only itself, as along the side of a cylinder.
	Seam bool
	// Radius and Center are set if the edge is a circle or an arc.
	Radius float64
	Center [3]float32
}

// Curve is a free curve as a polyline.
type Curve struct {
	ID     int64
	Points [][3]float32
}

// Point is a free point.
type Point struct {
	ID       int64
	Position [3]float32
}

// Solid is a run of a shape's faces that is meant to enclose a volume.
type Solid struct {
	ID                   int64
	Name                 string
	FirstFace, FaceCount int // the run is Faces[FirstFace:][:FaceCount]
	// Watertight is set if the meshes of the faces close up with no gap.
	Watertight bool
	// Volume, in mm³, and Centroid, in the shape's coordinates, allow for the curvature that the
	// mesh leaves out. They are estimates unless the solid is watertight.
	Volume   float64
	Centroid [3]float64
}
