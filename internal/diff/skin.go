package diff

import (
	"cmp"
	"iter"
	"math"
	"slices"

	"github.com/stepshade/stepshade/internal/exact"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
)

// facet is one triangle of a face.
type facet struct {
	face  *scene.Face
	index int
}

func (f facet) corners() (a, b, c geom.Vec) {
	t := f.face.Triangles[f.index]
	return geom.From32(f.face.Positions[t[0]]), geom.From32(f.face.Positions[t[1]]), geom.From32(f.face.Positions[t[2]])
}

func (f facet) normal() (sum geom.Vec) {
	for _, corner := range f.face.Triangles[f.index] {
		sum = sum.Add(geom.From32(f.face.Normals[corner]))
	}
	return sum.Unit()
}

// sag is a generous guess, from the normals, at how far the surface is from the triangle.
func (f facet) sag() (sag float64) {
	t := f.face.Triangles[f.index]
	for i, p := range t {
		q := t[(i+1)%3]
		turn := geom.From32(f.face.Normals[q]).Sub(geom.From32(f.face.Normals[p]))
		sag = max(sag, math.Abs(turn.Dot(geom.From32(f.face.Positions[q]).Sub(geom.From32(f.face.Positions[p]))))/4)
	}
	return sag
}

func (f facet) project(p geom.Vec) (geom.Vec, bool) {
	return exact.Of(f.face).Project(p, f.index)
}

// middle returns the point of the exact surface, if there is one, above the triangle's middle.
func (f facet) middle() (p geom.Vec, exact bool) {
	a, b, c := f.corners()
	return f.project(a.Add(b).Add(c).Scale(1.0 / 3))
}

func (f facet) distance(p geom.Vec) float64 {
	a, b, c := f.corners()
	n := b.Sub(a).Cross(c.Sub(a))
	inside := func(from, to geom.Vec) bool { return to.Sub(from).Cross(p.Sub(from)).Dot(n) > 0 }
	if inside(a, b) && inside(b, c) && inside(c, a) {
		return math.Abs(p.Sub(a).Dot(n.Unit()))
	}
	return math.Sqrt(min(p.SegmentDist2(a, b), p.SegmentDist2(b, c), p.SegmentDist2(c, a)))
}

// samples yields at most about limit triangles of a face, evenly through its list.
func samples(face *scene.Face, limit int) iter.Seq[facet] {
	return func(yield func(facet) bool) {
		for i, step := 0, len(face.Triangles)/limit+1; i < len(face.Triangles) && yield(facet{face, i}); i += step {
		}
	}
}

// enoughSamples is few for a surface that a few points settle, and all for one that may change anywhere.
func enoughSamples(face *scene.Face) int {
	switch face.Kind {
	case scene.SurfacePlane, scene.SurfaceCylinder, scene.SurfaceCone, scene.SurfaceSphere, scene.SurfaceTorus:
		return 24
	}
	return math.MaxInt
}

// skin is some faces, made ready for finding points on them.
type skin struct {
	facets []facet
	index  *tree
}

func newSkin(faces []*scene.Face) *skin {
	s := new(skin)
	var boxes []geom.Box
	for _, face := range faces {
		for f := range samples(face, math.MaxInt) {
			a, b, c := f.corners()
			s.facets, boxes = append(s.facets, f), append(boxes, boxAround(0, a, b, c))
		}
	}
	s.index = newTree(boxes)
	return s
}

// landing is where a point meets a skin.
type landing struct {
	facet
	gap    float64 // to the exact surface, which runs on past the face's edges; or else to the triangle
	offset float64 // to the triangle
	exact  bool
}

// land finds the surface nearest to p. The nearest triangle may be of the face next door, or on the far
// side of a crease or of a thin wall. If it does not lead to p, a few that face the right way are tried.
func (s *skin) land(p, normal geom.Vec, tolerance float64) landing {
	nearest := s.nearest(p, geom.Vec{}, 1, anywhere)
	if len(nearest) == 0 {
		return landing{gap: anywhere}
	}
	best := nearest[0].measured(p)
	if best.gap <= tolerance && best.normal().Dot(normal) >= 0 {
		return best
	}
	const tries = 12
	for _, l := range s.nearest(p, normal, tries, 4*best.offset+best.sag()+tolerance) {
		if l.offset > l.sag()+tolerance {
			continue
		}
		if l = l.measured(p); l.gap <= tolerance {
			return l
		} else if l.gap < best.gap {
			best = l
		}
	}
	return best
}

// nearest leaves out the triangles that face against a normal.
func (s *skin) nearest(p, normal geom.Vec, count int, reach float64) (near []landing) {
	s.index.search(p, reach, func(i int) float64 {
		if l := (landing{facet: s.facets[i], offset: s.facets[i].distance(p)}); l.offset < reach && l.normal().Dot(normal) >= 0 {
			at, _ := slices.BinarySearchFunc(near, l.offset, func(known landing, offset float64) int { return cmp.Compare(known.offset, offset) })
			if near = slices.Insert(near, at, l); len(near) >= count {
				near, reach = near[:count], near[count-1].offset
			}
		}
		return reach
	})
	return near
}

func (l landing) measured(p geom.Vec) landing {
	var q geom.Vec
	q, l.exact = l.project(p)
	switch miss := q.Sub(p); {
	case !l.exact:
		l.gap = l.offset
	case l.offset <= l.sag() && math.Abs(miss.Dot(l.normal())) < miss.Len()/2:
		l.gap = 0 // the search stuck beside p, as at a fold, and the triangle sees nothing wrong
	case miss.Len() > 2*(l.offset+l.sag()):
		l.gap = l.offset // the search ran off
	default:
		l.gap = miss.Len()
	}
	return l
}

// gap measures how far some faces stray from the skin's surfaces. It gives up once that is over limit.
// facing is positive if their fronts agree. Where either side is only triangles, and remeshed
// is set, their sag is forgiven.
func (s *skin) gap(faces []*scene.Face, f fit, remeshed bool, limit float64) (gap, facing float64) {
	for _, face := range faces {
		count, spare := enoughSamples(face), 0
		if remeshed { // of a spline's thousands of samples, the odd one is lost in a fold
			spare = min(count, len(face.Triangles)) / 1000
		}
		if limit == anywhere { // only to put a figure on it
			count, spare = min(count, 2000), 0
		}
		for from := range samples(face, count) {
			normal := f.to.Dir(from.normal()).Unit()
			middle, exact := from.middle()
			a, b, c := from.corners()
			points := []geom.Vec{middle, a, b, c}
			if exact {
				points = points[:1]
			}
			for i, p := range points {
				l := s.land(f.to.Point(p), normal, f.tolerance)
				if l.face == nil {
					return anywhere, 0
				}
				if !l.exact && (remeshed || exact) {
					l.gap -= l.sag()
				}
				if !exact && i == 0 && (remeshed || l.exact) {
					l.gap -= from.sag() * f.scale()
				}
				if exact && l.gap > f.tolerance && spare > 0 {
					spare--
					continue
				}
				if gap = max(gap, l.gap); gap > limit {
					return gap, 0
				}
				facing += normal.Dot(l.normal()) * b.Sub(a).Cross(c.Sub(a)).Len()
			}
		}
	}
	return gap, facing
}
