package brep

import (
	"errors"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/schema"
)

// ErrUnbounded marks a free line or surface that has no ends, such as a datum, and so cannot be drawn.
var ErrUnbounded = errors.New("it has no bounds")

// Collect finds the solids, faces, free curves and points among a representation's items.
// It passes over mapped items, placements and whatever else is not geometry. It also returns the work that took.
func Collect(items []schema.Entity, units schema.Units) (shape *Shape, work int) {
	c := collector{Shape: &Shape{units: units}, seen: map[schema.Entity]bool{}}
	for _, e := range items {
		c.visit(e, within{parent: -1})
	}
	return c.Shape, c.work + 10*len(c.Items)
}

type collector struct {
	*Shape
	seen map[schema.Entity]bool // the containers, each of which is walked once
	work int
}

// within is what an item takes from those that contain it.
type within struct {
	parent  int32
	depth   int
	turned  bool
	inSolid bool
	inShell bool // where only faces belong
	inMesh  bool // whose edges follow from its faces
	place   *geom.Transform
}

// containers lists the attributes through which an item holds others.
var containers = []struct {
	kind       schema.Type
	attributes []string
}{
	{schema.OrientedFace, []string{"face_element"}},
	{schema.OrientedClosedShell, []string{"closed_shell_element"}},
	{schema.OrientedOpenShell, []string{"open_shell_element"}},
	{schema.ConnectedFaceSet, []string{"cfs_faces"}},
	{schema.ManifoldSolidBrep, []string{"outer", "voids"}},
	{schema.ShellBasedSurfaceModel, []string{"sbsm_boundary"}},
	{schema.FaceBasedSurfaceModel, []string{"fbsm_faces"}},
	{schema.GeometricSet, []string{"elements"}},
	{schema.RectangularCompositeSurface, []string{"segments"}},
	{schema.SurfacePatch, []string{"parent_surface"}},
	{schema.EdgeBasedWireframeModel, []string{"ebwm_boundary"}},
	{schema.ConnectedEdgeSet, []string{"ces_edges"}},
	{schema.ShellBasedWireframeModel, []string{"sbwm_boundary"}},
	{schema.WireShell, []string{"wire_shell_extent"}},
	{schema.VertexShell, []string{"vertex_shell_extent"}},
	{schema.VertexLoop, []string{"loop_vertex"}},
	{schema.OrientedPath, []string{"path_element"}},
	{schema.Path, []string{"edge_list"}},
	{schema.OrientedEdge, []string{"edge_element"}},
	{schema.TessellatedSolid, []string{"items"}},
	{schema.TessellatedShell, []string{"items"}},
	{schema.TessellatedWire, []string{"items"}},
	{schema.TessellatedGeometricSet, []string{"children"}},
	{schema.AnnotationFillArea, []string{"boundaries"}},
}

func (c *collector) add(e schema.Entity, in within) int32 {
	c.Items = append(c.Items, Item{e, in.parent})
	return int32(len(c.Items) - 1)
}

func (c *collector) visit(e schema.Entity, in within) {
	if e.Is(schema.RepositionedTessellatedItem) {
		r := c.reader()
		place := r.placement(e.Ref("location"))
		if in.place != nil {
			place = in.place.Mul(place)
		}
		if in.place = &place; c.lost(e, r.err) {
			return
		}
	}
	if !e.Is(schema.FaceSurface) {
		for _, container := range containers {
			if e.Is(container.kind) {
				c.open(e, container.attributes, in)
				return
			}
		}
	}
	c.leaf(e, in)
}

func (c *collector) open(e schema.Entity, attributes []string, in within) {
	if in.depth > maxDepth {
		c.lost(e, errors.New("it contains itself, or is nested past the limit"))
		return
	}
	// An oriented item may be shared, as where two solids meet, and holds only one other.
	oriented := !e.Get("orientation").Null()
	if !oriented && c.seen[e] {
		return
	}
	c.seen[e] = true
	in.parent, in.depth, in.turned = c.add(e, in), in.depth+1, in.turned != isFalse(e.Get("orientation"))
	in.inShell = e.Is(schema.ConnectedFaceSet) && !oriented || e.Is(schema.OrientedFace)
	in.inMesh = e.Is(schema.TessellatedSolid) || e.Is(schema.TessellatedShell)
	solid := !in.inSolid && (e.Is(schema.ManifoldSolidBrep) || e.Is(schema.TessellatedSolid) || e.Is(schema.ClosedShell))
	in.inSolid = in.inSolid || solid
	first := len(c.Faces)
	for _, attribute := range attributes {
		c.visitAll(e.Get(attribute), in)
	}
	if solid && len(c.Faces) > first {
		c.Solids = append(c.Solids, Solid{e, first, len(c.Faces) - first})
	}
}

func (c *collector) visitAll(v schema.Value, in within) {
	if !v.IsList() && !v.Null() {
		c.visit(v.Entity(), in)
	}
	for item := range v.Items() {
		c.visitAll(item, in)
	}
}

func (c *collector) leaf(e schema.Entity, in within) {
	r := c.reader()
	r.work = c.work / 8 // so that many costly items together meet the reader's limit too
	defer func() { c.work += r.spent() - c.work/8 }()
	switch {
	case in.inShell, e.Is(schema.Face), e.Is(schema.TessellatedFace), e.Is(schema.TessellatedSurfaceSet):
		c.Faces = append(c.Faces, Face{Item: c.add(e, in), InSolid: in.inSolid, turned: in.turned, place: in.place})
	case e.Is(schema.Surface):
		s := r.surface(e)
		if r.err == nil && !e.Is(schema.CurveBoundedSurface) && (!s.window[0].Bounded() || !s.window[1].Bounded()) {
			c.lost(e, ErrUnbounded)
			return
		}
		c.Faces = append(c.Faces, Face{Item: c.add(e, in)})
	case in.inMesh && (e.Is(schema.TessellatedEdge) || e.Is(schema.TessellatedVertex)):
	case e.Is(schema.Curve), e.Is(schema.Edge), e.Is(schema.PolyLoop), e.Is(schema.TessellatedCurveSet), e.Is(schema.TessellatedEdge):
		c.Curves = append(c.Curves, Curve{Item: c.add(e, in), Edge: Edge{Entity: e}, place: in.place})
	case e.Is(schema.Point), e.Is(schema.Vertex):
		if p := r.point(e); !c.lost(e, r.err) {
			c.Points = append(c.Points, Point{c.add(e, in), p})
		}
	case e.Is(schema.TessellatedPointSet), e.Is(schema.TessellatedVertex):
		if points := r.meshPoints(e, in.place); !c.lost(e, r.err) {
			item := c.add(e, in)
			for _, p := range points {
				c.Points = append(c.Points, Point{item, p})
			}
		}
	case e.Is(schema.SolidModel):
		c.lost(e, errors.New("only solids given by their boundary are supported"))
	case !e.Valid() || in.inSolid:
		r.unexpected(e, "geometry")
		if in.parent >= 0 {
			e = c.Items[in.parent].Entity
		}
		c.lost(e, r.err)
	}
}

// lost records a fault, if there is one.
func (c *collector) lost(e schema.Entity, err error) bool {
	if err != nil {
		c.Faults = append(c.Faults, Fault{e, err})
	}
	return err != nil
}
