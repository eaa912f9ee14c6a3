// Package silhouette finds where a meshed surface turns away from the viewer.
//
// It traces the zeros of N·V, interpolated across each triangle (Hertzmann and Zorin,
// "Illustrating smooth surfaces", 2000). Unlike the mesh's own outline, these form smooth chains
// that move steadily with the camera. They lie a little inside that outline, where the mesh would
// hide them, so each point is moved out to it.
package silhouette

import (
	"cmp"
	"math"
	"slices"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
)

// Viewer is in the face's coordinates: the eye of a perspective, or else the unit vector against the rays.
type Viewer struct {
	geom.Vec
	Perspective bool
}

// Tracer keeps its buffers from one face to the next. The zero value is ready to use.
type Tracer struct {
	facing   []float32
	segments []segment
	points   [][3]float32
}

// side is an edge of the mesh that the silhouette crosses: the vertex that faces the viewer
// in the high half, and the one that faces away in the low half.
type side uint64

type segment struct {
	from, to        side
	continues, done bool // another segment leads to it; it has been drawn
}

// edgeOn is the cosine below which a normal counts as facing the viewer, so that rounding
// draws no lines all over a cylinder that is seen along its axis.
const edgeOn = 1e-4

// Trace calls draw with each chain of the face's silhouette. The points are valid during the call.
func (t *Tracer) Trace(face *scene.Face, viewer Viewer, draw func(points [][3]float32)) {
	if !t.classify(face, viewer) {
		return
	}
	t.segments = t.segments[:0]
	for _, corners := range face.Triangles {
		if a := t.facing[corners[0]] > 0; a == (t.facing[corners[1]] > 0) && a == (t.facing[corners[2]] > 0) {
			continue
		}
		var s segment
		for i, a := range corners {
			b := corners[(i+1)%3]
			if frontA, frontB := t.facing[a] > 0, t.facing[b] > 0; frontA && !frontB {
				s.from = side(a)<<32 | side(b)
			} else if frontB && !frontA {
				s.to = side(b)<<32 | side(a)
			}
		}
		t.segments = append(t.segments, s)
	}
	slices.SortFunc(t.segments, func(a, b segment) int { return cmp.Compare(a.from, b.from) })
	for i := range t.segments {
		if next := t.after(&t.segments[i]); next != nil {
			next.continues = true
		}
	}
	// Open chains go first, from their starts. What remains are loops.
	for _, loops := range [...]bool{false, true} {
		for i := range t.segments {
			if s := &t.segments[i]; !s.done && s.continues == loops {
				draw(t.chain(s, face, viewer))
			}
		}
	}
}

// classify works out N·V at each vertex, and reports whether it takes both signs.
func (t *Tracer) classify(face *scene.Face, viewer Viewer) bool {
	t.facing = slices.Grow(t.facing[:0], len(face.Normals))[:len(face.Normals)]
	front := 0
	for i, n := range face.Normals {
		toward := viewer.Vec
		if viewer.Perspective {
			toward = toward.Sub(geom.From32(face.Positions[i])).Unit()
		}
		if t.facing[i] = float32(toward.Dot(geom.From32(n)) + edgeOn); t.facing[i] > 0 {
			front++
		}
	}
	return front > 0 && front < len(t.facing)
}

func (t *Tracer) after(s *segment) *segment {
	i, found := slices.BinarySearchFunc(t.segments, s.to, func(s segment, at side) int { return cmp.Compare(s.from, at) })
	if !found {
		return nil
	}
	return &t.segments[i]
}

func (t *Tracer) chain(s *segment, face *scene.Face, viewer Viewer) [][3]float32 {
	t.points = append(t.points[:0], t.crossing(s.from, face, viewer))
	for ; s != nil && !s.done; s = t.after(s) {
		s.done = true
		t.points = append(t.points, t.crossing(s.to, face, viewer))
	}
	return t.points
}

// crossing returns the silhouette's point on a side.
func (t *Tracer) crossing(s side, face *scene.Face, viewer Viewer) [3]float32 {
	i, j := uint32(s>>32), uint32(s)
	share := float64(t.facing[i] / (t.facing[i] - t.facing[j]))
	a, b := geom.From32(face.Positions[i]), geom.From32(face.Positions[j])
	na, nb := geom.From32(face.Normals[i]), geom.From32(face.Normals[j])
	p, n := a.Lerp(b, share), na.Lerp(nb, share).Unit()
	bend := b.Sub(a).Dot(nb.Sub(na)) // eight times the surface's height over the side; negative if hollow

	switch face.Kind {
	case scene.SurfaceCylinder, scene.SurfaceCone, scene.SurfaceExtrusion:
		// The outline of a surface that bends one way runs through the outer end of the side.
		n = n.Scale(math.Copysign(1, bend))
		return p.AddScaled(n, max(a.Sub(p).Dot(n), b.Sub(p).Dot(n), 0)).Array32()
	}
	// Elsewhere, go out to the true surface, and forward past the facets that stand proud of a saddle.
	toward := viewer.Vec
	if viewer.Perspective {
		toward = toward.Sub(p).Unit()
	}
	return p.AddScaled(n, share*(1-share)/2*bend).AddScaled(toward, math.Abs(bend)).Array32()
}
