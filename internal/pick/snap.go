package pick

import (
	"cmp"
	"math"
	"slices"

	"github.com/stepshade/stepshade/internal/arrange"
	"github.com/stepshade/stepshade/internal/camera"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
)

// Kind says what a spot is on.
type Kind string

// The kinds of spot.
const (
	Vertex Kind = "vertex"
	Centre Kind = "circle centre"
	OnFace Kind = "point on a face"
)

// Spot is a point to measure from.
type Spot struct {
	Kind     Kind
	Instance int
	// Point is where the file has it, whatever the instance's pose.
	Point geom.Vec
	// Radius is that of a centre's circle.
	Radius float64
}

// candidate is a spot near the cursor, which counts if the point that the cursor is near can be seen.
type candidate struct {
	Spot
	near geom.Vec
	miss float64
}

// triedCandidates bounds the rays cast for one move of the cursor.
const triedCandidates = 48

// Snap returns the visible vertex or circle centre nearest a ray, or else the point of a face that it hits.
// Pointing at a circle stands for its centre. The ray reaches as far to each side as beside does.
func (w *World) Snap(ray, beside camera.Ray) (Spot, bool) {
	s := snapper{ray: ray, beside: beside}
	for i := range w.Instances {
		if !w.Pose(i).Hidden {
			s.gather(w, i)
		}
	}
	slices.SortStableFunc(s.found, func(a, b candidate) int { return cmp.Compare(a.miss, b.miss) })
	for _, c := range s.found[:min(len(s.found), triedCandidates)] {
		if w.sees(c.near, s.reach(c.near)/4) {
			return c.Spot, true
		}
	}
	hit, found := w.Cast(ray)
	if !found {
		return Spot{}, false
	}
	return Spot{Kind: OnFace, Instance: hit.Instance, Point: hit.Point.Sub(w.Pose(hit.Instance).Offset)}, true
}

func (w *World) sees(p geom.Vec, slack float64) bool {
	ray := camera.RayTo(w.Camera, p)
	along := p.Sub(ray.Origin).Dot(ray.Direction)
	if from, to := span(ray, slices.Concat(w.Camera.Clip, w.Camera.Sections)); along < from-slack || along > to+slack {
		return false
	}
	hit, found := w.Cast(ray)
	return !found || hit.along > along-slack
}

type snapper struct {
	ray, beside camera.Ray
	found       []candidate
}

func (s *snapper) foot(p geom.Vec) float64 { return p.Sub(s.ray.Origin).Dot(s.ray.Direction) }

// reach is how far from the ray a point at that depth may be.
func (s *snapper) reach(p geom.Vec) float64 { return s.ray.At(s.foot(p)).Dist(s.beside.At(s.foot(p))) }

// miss is the distance of a point from the ray, as a share of the reach.
func (s *snapper) miss(p geom.Vec) float64 { return p.Dist(s.ray.At(s.foot(p))) / s.reach(p) }

func (s *snapper) gather(w *World, instance int) {
	in, pose := &w.Instances[instance], w.Pose(instance)
	box := arrange.Bounds(in, pose)
	if middle := box.Center(); (s.miss(middle)-2)*s.reach(middle) > box.Diagonal() { // an arc's centre may lie outside the box
		return
	}
	place := pose.Place(in)
	offer := func(kind Kind, point, near geom.Vec, radius, handicap float64) {
		if miss := s.miss(near); miss < 1 && s.foot(near) > s.ray.Near {
			s.found = append(s.found, candidate{Spot{kind, instance, point.Sub(pose.Offset), radius}, near, miss + handicap})
		}
	}
	vertex := func(p [3]float32) {
		point := place.Point(geom.From32(p))
		offer(Vertex, point, point, 0, 0)
	}
	ends := func(points [][3]float32) {
		if len(points) > 1 && points[0] != points[len(points)-1] { // where a closed curve starts is no corner
			vertex(points[0])
			vertex(points[len(points)-1])
		}
	}
	for e, shown := range shownEdges(in) {
		edge := &in.Shape.Edges[e]
		if !shown || edge.Seam {
			continue
		}
		if ends(edge.Points); edge.Radius > 0 {
			centre, radius := place.Point(geom.From32(edge.Center)), edge.Radius*place.X.Len()
			offer(Centre, centre, centre, radius, 0)
			if (s.miss(centre)-1)*s.reach(centre) < radius {
				offer(Centre, centre, s.nearest(edge.Points, &place), radius, 1)
			}
		}
	}
	for i, curve := range in.Shape.Curves {
		if !in.Look.Curves[i].Hidden {
			ends(curve.Points)
		}
	}
	for i, point := range in.Shape.Points {
		if !in.Look.Points[i].Hidden {
			vertex(point.Position)
		}
	}
}

// nearest returns the point of a polyline that is nearest the ray.
func (s *snapper) nearest(points [][3]float32, place *geom.Transform) (best geom.Vec) {
	least := math.Inf(1)
	for i := 1; i < len(points); i++ {
		a, b := place.Point(geom.From32(points[i-1])), place.Point(geom.From32(points[i]))
		start, step := a.Sub(s.ray.Origin).Reject(s.ray.Direction), b.Sub(a).Reject(s.ray.Direction)
		p := a.Lerp(b, geom.Clamp(-start.Dot(step)/step.Dot(step), 0, 1))
		if miss := s.miss(p); miss < least {
			best, least = p, miss
		}
	}
	return best
}

// shownEdges says for each edge of an instance whether it bounds a face that is not hidden.
func shownEdges(in *scene.Instance) []bool {
	shown := make([]bool, len(in.Shape.Edges))
	for i := range in.Shape.Faces {
		for _, e := range in.Shape.Faces[i].Edges {
			shown[e] = shown[e] || !in.Look.Faces[i].Hidden
		}
	}
	return shown
}
