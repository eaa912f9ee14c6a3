package diff

import (
	"iter"
	"math"
	"slices"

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
	q, exact := f.face.Project(p.Array(), f.index)
	return geom.FromArray(q), exact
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

// land finds the surface nearest to p, among the few faces whose triangles are about the nearest.
func (s *skin) land(p geom.Vec, tolerance float64) landing {
	const mostFaces = 4
	var near []landing
	reach := anywhere
	s.index.search(p, reach, func(i int) float64 {
		l := landing{facet: s.facets[i], offset: s.facets[i].distance(p)}
		at := slices.IndexFunc(near, func(known landing) bool { return known.face == l.face })
		switch {
		case at < 0 && l.offset < reach:
			near = append(near, l)
		case at >= 0 && l.offset < near[at].offset:
			near[at] = l
		default:
			return reach
		}
		slices.SortFunc(near, func(a, b landing) int {
			return byDistance(candidate{distance: a.offset}, candidate{distance: b.offset})
		})
		near, reach = near[:min(len(near), mostFaces)], near[0].offset+min(near[0].offset, near[0].sag())+tolerance
		return reach
	})
	best := landing{gap: anywhere}
	for _, l := range near {
		if l.offset > reach || best.gap <= tolerance {
			break
		}
		var q geom.Vec
		if q, l.exact = l.project(p); l.exact {
			l.gap = q.Dist(p)
		}
		if !l.exact || l.offset < l.gap && l.sag() == 0 {
			l.gap = l.offset
		}
		if l.gap < best.gap {
			best = l
		}
	}
	return best
}

// gap measures how far some faces stray from the skin's surfaces. It gives up once that is over limit.
// facing is positive if their fronts agree. Where either side is only triangles, and remeshed
// is set, their sag is forgiven.
func (s *skin) gap(faces []*scene.Face, f fit, remeshed bool, limit float64) (gap, facing float64) {
	for _, face := range faces {
		for from := range samples(face, enoughSamples(face)) {
			middle, exact := from.middle()
			a, b, c := from.corners()
			points := []geom.Vec{middle, a, b, c}
			if exact {
				points = points[:1]
			}
			for i, p := range points {
				l := s.land(f.to.Point(p), f.tolerance)
				if l.face == nil {
					return anywhere, 0
				}
				if !l.exact && (remeshed || exact) {
					l.gap -= l.sag()
				}
				if !exact && i == 0 && (remeshed || l.exact) {
					l.gap -= from.sag() * f.scale()
				}
				if gap = max(gap, l.gap); gap > limit {
					return gap, 0
				}
				facing += f.to.Dir(from.normal()).Unit().Dot(l.normal()) * b.Sub(a).Cross(c.Sub(a)).Len()
			}
		}
	}
	return gap, facing
}
