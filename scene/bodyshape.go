package scene

import (
	"errors"
	"math"
	"slices"

	"github.com/stepshade/stepshade/internal/brep"
	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/parsed"
	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/internal/tess"
)

const (
	codeFaceFailed   diag.Code = "face-failed"
	codeFaceRepaired diag.Code = "face-repaired"
	codeItemFailed   diag.Code = "item-failed"
	codeUnbounded    diag.Code = "item-unbounded"
)

// shapeBuilder puts the results of meshing into their public form.
type shapeBuilder struct {
	*body
	job    *tess.Job
	bounds geom.Box
}

func (b *body) takeShape(job *tess.Job) {
	b.shape = new(Shape)
	s := shapeBuilder{b, job, geom.EmptyBox()}
	s.addEdges()
	s.addFaces()
	s.addSolids()
	s.addCurves()
	for _, p := range b.exact.Points {
		b.pointItems = append(b.pointItems, p.Item)
		b.shape.Points = append(b.shape.Points, Point{b.items[p.Item].Entity.ID(), s.local([]geom.Vec{p.Position})[0]})
	}
	for _, fault := range b.exact.Faults {
		s.reportItem(fault.Entity, fault.Err)
	}
	if !s.bounds.Empty() {
		b.shape.Bounds = Box{s.bounds.Min.Array(), s.bounds.Max.Array()}
	}
	if len(b.shape.Faces)+len(b.shape.Curves)+len(b.shape.Points) == 0 {
		b.shape = nil
	}
	b.exact = nil
}

func (s *shapeBuilder) reportItem(e schema.Entity, err error) {
	if errors.Is(err, brep.ErrUnbounded) {
		s.findings = append(s.findings, e.Finding(diag.Warning, codeUnbounded, "%s is not drawn: %v", e.TypeName(), err))
	} else {
		s.findings = append(s.findings, e.Loss(codeItemFailed, "%s is not drawn in full: %v", e.TypeName(), err))
	}
}

// local converts points to the shape's coordinates, and counts them in its bounds.
func (s *shapeBuilder) local(points []geom.Vec) [][3]float32 {
	out := make([][3]float32, len(points))
	for i, p := range points {
		out[i] = p.Sub(s.origin).Array32()
		s.bounds.Add(geom.From32(out[i]))
	}
	return out
}

// drawable reports whether all points fit a float32.
func drawable(points []geom.Vec) bool {
	return !slices.ContainsFunc(points, func(p geom.Vec) bool { return !(p.Dot(p) < 1e60) })
}

func (s *shapeBuilder) addEdges() {
	s.shape.Edges = make([]Edge, 0, len(s.exact.Edges))
	for i := range s.exact.Edges {
		exact := &s.exact.Edges[i]
		edge := Edge{ID: exact.Entity.ID(), Seam: exact.Seam}
		if points := s.job.Edges[i].Points; drawable(points) {
			edge.Points = s.local(points)
		}
		if circle, ok := exact.Arc.Curve.(*geom.Ellipse); ok && circle.A == circle.B {
			edge.Radius, edge.Center = math.Abs(circle.A), circle.Frame.Origin.Sub(s.origin).Array32()
		}
		s.addEdge(edge, exact.Entity, exact.Face)
	}
}

func (s *shapeBuilder) addEdge(edge Edge, e schema.Entity, face int32) {
	s.shape.Edges, s.edgeEntities, s.edgeFaces = append(s.shape.Edges, edge), append(s.edgeEntities, e), append(s.edgeFaces, face)
}

func (s *shapeBuilder) addFaces() {
	s.shape.Faces, s.faceItems = make([]Face, len(s.exact.Faces)), make([]int32, len(s.exact.Faces))
	edges := make([]int32, 0, 2*len(s.exact.Edges))
	lastFace := make([]int, len(s.exact.Edges)) // from 1
	for i := range s.exact.Faces {
		exact, mesh := &s.exact.Faces[i], &s.job.Faces[i]
		e, first := s.items[exact.Item].Entity, len(edges)
		for _, loop := range exact.Loops {
			for _, use := range loop {
				if lastFace[use.Edge] != i+1 {
					edges, lastFace[use.Edge] = append(edges, use.Edge), i+1
				}
			}
		}
		for _, border := range mesh.Borders {
			edges = append(edges, int32(len(s.shape.Edges)))
			s.addEdge(Edge{Points: s.local(border)}, schema.Entity{}, int32(i))
		}
		face := Face{
			ID: e.ID(), Area: mesh.Measure.Area, Failed: mesh.Err != nil,
			Positions: mesh.Positions, Normals: mesh.Normals, Triangles: mesh.Triangles, Edges: slices.Clip(edges[first:]),
		}
		patch := parsed.Patch{Origin: s.origin, Params: mesh.Params, ParamOrigin: mesh.ParamOrigin}
		if face.Failed {
			s.findings = append(s.findings, s.faceLoss(exact.Item, mesh.Err))
		} else {
			patch.Surface = exact.Surface
			face.Kind, face.Radius = describe(exact.Surface)
		}
		switch mesh.Repair {
		case tess.RepairFlat:
			patch.Params = nil
			s.findings = append(s.findings, e.Finding(diag.Warning, codeFaceRepaired, "the face's bounds do not fit its surface; it is drawn flat between them"))
		case tess.RepairArc:
			s.findings = append(s.findings, e.Finding(diag.Warning, codeFaceRepaired, "an arc of the face runs the wrong way round its circle; the face is drawn with the short way, but its neighbour may stick out"))
		case tess.NoRepair:
		}
		for _, p := range face.Positions {
			s.bounds.Add(geom.From32(p))
		}
		face.sealedPatch = parsed.Seal(patch)
		s.shape.Faces[i], s.faceItems[i] = face, exact.Item
	}
}

// faceLoss points at the shell if the face itself is not in the file.
func (s *shapeBuilder) faceLoss(item int32, err error) diag.Finding {
	e := s.items[item].Entity
	if parent := s.items[item].Parent; !e.Valid() && parent >= 0 {
		e = s.items[parent].Entity
		return e.Loss(codeFaceFailed, "a face of this %s is not drawn: %v", e.TypeName(), err)
	}
	return e.Loss(codeFaceFailed, "the face is not drawn: %v", err)
}

func describe(surface geom.Surface) (kind SurfaceKind, radius float64) {
	switch s := surface.(type) {
	case *geom.Plane:
		return SurfacePlane, 0
	case *geom.Cone:
		if s.Slope == 0 {
			return SurfaceCylinder, s.Radius
		}
		return SurfaceCone, 0
	case *geom.Torus:
		if s.Major == 0 {
			return SurfaceSphere, s.Minor
		}
		return SurfaceTorus, s.Minor
	case *geom.SplineSurface:
		return SurfaceBSpline, 0
	case *geom.Extrusion:
		return SurfaceExtrusion, 0
	case *geom.Revolution:
		return SurfaceRevolution, 0
	case *geom.Offset:
		return SurfaceOffset, 0
	}
	return SurfaceMesh, 0
}

func (s *shapeBuilder) addSolids() {
	for _, exact := range s.exact.Solids {
		var sum tess.Measure
		whole := true
		for _, mesh := range s.job.Faces[exact.FirstFace:][:exact.FaceCount] {
			sum.Join(mesh.Measure)
			whole = whole && mesh.Err == nil
		}
		solid := Solid{
			ID: exact.Entity.ID(), Name: exact.Entity.Get("name").Text(), FirstFace: exact.FirstFace, FaceCount: exact.FaceCount,
			Watertight: whole && sum.Area > 0 && sum.Watertight(), Volume: math.Abs(sum.Volume),
		}
		if centroid := sum.Moment.Scale(1 / sum.Volume); centroid.Finite() {
			solid.Centroid = centroid.Array()
		}
		s.shape.Solids = append(s.shape.Solids, solid)
	}
}

func (s *shapeBuilder) addCurves() {
	for i := range s.exact.Curves {
		exact := &s.exact.Curves[i]
		strips, err := exact.Strips, exact.Err
		if strips == nil {
			strips = [][]geom.Vec{s.job.Curves[i].Points}
		}
		if err == nil && !drawable(strips[0]) {
			err = errors.New("it gives numbers that are not finite")
		}
		if err != nil {
			s.reportItem(exact.Entity, err)
			continue
		}
		for _, strip := range strips {
			if len(strip) > 1 {
				s.shape.Curves, s.curveItems = append(s.shape.Curves, Curve{exact.Entity.ID(), s.local(strip)}), append(s.curveItems, exact.Item)
			}
		}
	}
}
