package diff

// To find how a shape was moved when the file does not say, three of its landmarks are looked for
// among the other shape's, by their sizes and distances. Each find gives a transform, and the one
// that brings most landmarks home wins. The search is bounded, and gives up on shapes that have
// neither edges nor points.

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
)

// landmark is an exact point with a size: an arc's centre and radius, or the middle of two ends and their distance.
type landmark struct {
	at   geom.Vec
	size float64
}

func (l *line) landmark() landmark {
	if l.radius > 0 {
		return landmark{l.center, l.radius}
	}
	if circle, ok := l.asCircle(); ok {
		return circle
	}
	from, to := l.at(0), l.at(len(l.points)-1)
	return landmark{from.Lerp(to, 0.5), from.Dist(to)}
}

// asCircle knows the arcs that some exporters write as splines. A shallow one does not fix its centre.
func (l *line) asCircle() (landmark, bool) {
	if len(l.points) < 5 {
		return landmark{}, false
	}
	a := l.at(0)
	u, v := l.at(len(l.points)/3).Sub(a), l.at(2*len(l.points)/3).Sub(a)
	n := u.Cross(v)
	centre := a.AddScaled(v.Scale(u.Dot(u)).Sub(u.Scale(v.Dot(v))).Cross(n), 0.5/n.Dot(n))
	radius := centre.Dist(a)
	return landmark{centre, radius}, radius < 2*v.Len() && !slices.ContainsFunc(l.points, func(p [3]float32) bool {
		return math.Abs(geom.From32(p).Dist(centre)-radius) > 1e-4*radius
	})
}

// landmarks are sorted by size and place, so that the order of a file has no say.
type landmarks struct {
	list  []landmark
	index *tree
	total float64 // of their sizes
}

func newLandmarks(list []landmark) *landmarks {
	slices.SortFunc(list, func(a, b landmark) int {
		return cmp.Or(cmp.Compare(a.size, b.size), cmp.Compare(a.at.X, b.at.X), cmp.Compare(a.at.Y, b.at.Y), cmp.Compare(a.at.Z, b.at.Z))
	})
	list = slices.Compact(list)
	boxes, total := make([]geom.Box, len(list)), 0.0
	for i, l := range list {
		boxes[i], total = boxAround(0, l.at), total+l.size
	}
	return &landmarks{list, newTree(boxes), total}
}

func (b *body) landmarked() *landmarks {
	if b.landmarks != nil {
		return b.landmarks
	}
	var list []landmark
	for i, faces := range b.edgeFaces {
		edge := &b.shape.Edges[i]
		if len(faces) == 2 { // where a cylinder is split is the exporter's whim
			p, q := &b.shape.Faces[faces[0]], &b.shape.Faces[faces[1]]
			if p.Kind == scene.SurfaceCylinder && q.Kind == p.Kind && q.Radius == p.Radius && edge.Radius == 0 {
				continue
			}
		}
		if l := lineOf(edge); !edge.Seam && len(edge.Points) > 0 {
			list = append(list, l.landmark())
		}
	}
	for _, p := range b.patches[len(b.shape.Faces):] {
		list = append(list, p.lines[0].landmark())
	}
	b.landmarks = newLandmarks(list)
	return b.landmarks
}

func (m *landmarks) sized(size, tolerance float64) []landmark {
	first := sort.Search(len(m.list), func(i int) bool { return m.list[i].size >= size-tolerance })
	end := sort.Search(len(m.list), func(i int) bool { return m.list[i].size > size+tolerance })
	return m.list[first:end]
}

// share estimates how many of the old landmarks a fit brings onto these, from 0 to 1.
func (m *landmarks) share(old *landmarks, f fit) float64 {
	const probes = 64
	var hits, tried float64
	for i := 0; i < len(old.list); i += len(old.list)/probes + 1 {
		l := old.list[i]
		if tried++; m.index.has(f.to.Point(l.at), 2*f.tolerance, func(j int) bool {
			return math.Abs(m.list[j].size-l.size*f.scale()) <= 2*f.tolerance
		}) {
			hits++
		}
	}
	return hits / max(tried, 1)
}

// aligner keeps the best transform so far. Of equally good ones it keeps the least turned from start.
type aligner struct {
	old, now  *landmarks
	start     geom.Transform
	tolerance float64

	best         geom.Transform
	share, level float64
	work         int
}

// align returns the turn, shift and perhaps scale that best lay old on now, and the share that it brings home.
func align(old, now *landmarks, start fit) (geom.Transform, float64) {
	a := aligner{old: old, now: now, start: start.to, tolerance: start.tolerance, level: -anywhere}
	a.consider(start.to)
	if len(old.list) == 0 || len(now.list) == 0 {
		return a.best, a.share
	}
	a.search(start.scale())
	ratio := now.list[len(now.list)-1].size / old.list[len(old.list)-1].size
	if !(ratio > 1e-9 && ratio < 1e9) {
		return a.best, a.share
	}
	// A wrong unit scales everything. Its factor is exact, and holds even if the longest edge changed.
	for _, scale := range []float64{25.4, 1 / 25.4, 10, 0.1, 1000, 0.001, ratio} {
		if a.share < 0.5 && similar(scale, ratio, 0.5, 0) {
			a.search(scale)
		}
	}
	return a.best, a.share
}

func (a *aligner) consider(t geom.Transform) {
	a.work -= 500
	share := a.now.share(a.old, fit{t, a.tolerance})
	level := t.X.Unit().Dot(a.start.X.Unit()) + t.Y.Unit().Dot(a.start.Y.Unit()) + t.Z.Unit().Dot(a.start.Z.Unit())
	if share > a.share || share == a.share && level > a.level+1e-6 {
		a.best, a.share, a.level = t, share, level
	}
}

func (a *aligner) search(scale float64) {
	partners := func(l landmark) []landmark { return a.now.sized(l.size*scale, 2*a.tolerance) }
	// Rare sizes leave few ways to go wrong. Long edges are the likelier to be in both.
	pool := slices.DeleteFunc(slices.Clone(a.old.list), func(l landmark) bool { return len(partners(l)) == 0 })
	slices.Reverse(pool)
	slices.SortStableFunc(pool, func(p, q landmark) int { return cmp.Compare(len(partners(p)), len(partners(q))) })
	const poolSize, attempts, work = 96, 8, 150_000
	pool = pool[:min(len(pool), poolSize)]
	for i := 0; i < len(pool) && a.share < 1; i += len(pool)/attempts + 1 {
		// Each attempt draws on other landmarks, in case those of the last were among what changed.
		p, rest := pool[i], pool[i:]
		q := slices.MaxFunc(rest, func(x, y landmark) int { return cmp.Compare(x.at.Dist(p.at), y.at.Dist(p.at)) })
		off := func(l landmark) float64 { return l.at.Sub(p.at).Reject(q.at.Sub(p.at).Unit()).Len() }
		r := slices.MaxFunc(rest, func(x, y landmark) int { return cmp.Compare(off(x), off(y)) })
		a.work = work
		a.findTriangle(p, q, r, off(r)*scale < 10*a.tolerance, scale, partners)
	}
}

func (a *aligner) findTriangle(p, q, r landmark, inLine bool, scale float64, partners func(landmark) []landmark) {
	apart := func(from, to, newFrom, newTo landmark) bool {
		a.work--
		return math.Abs(from.at.Dist(to.at)*scale-newFrom.at.Dist(newTo.at)) <= 4*a.tolerance
	}
	try := func(axis, side, newOrigin, newAxis, newSide geom.Vec) {
		to := geom.Frame(newOrigin, newAxis, newSide)
		to.X, to.Y, to.Z = to.X.Scale(scale), to.Y.Scale(scale), to.Z.Scale(scale)
		a.consider(to.Mul(geom.Frame(p.at, axis, side).Inverse()))
	}
	axis := q.at.Sub(p.at)
	for _, p2 := range partners(p) {
		shifted := a.start
		shifted.Origin = p2.at.Sub(shifted.Dir(p.at))
		a.consider(shifted)
		for _, q2 := range partners(q) {
			if a.work < 0 {
				return
			}
			if !apart(p, q, p2, q2) || axis.Len()*scale < 10*a.tolerance {
				continue
			}
			newAxis := q2.at.Sub(p2.at)
			if inLine { // as in a turned part: take the least turn
				side := cmp.Or(a.start.Dir(axis).Unit().Cross(newAxis.Unit()).Unit(), newAxis.Unit().Perpendicular())
				back := a.start.Inverse()
				try(axis, back.Dir(side), p2.at, newAxis, side)
				continue
			}
			for _, r2 := range partners(r) {
				if apart(p, r, p2, r2) && apart(q, r, q2, r2) && a.work >= 0 {
					try(axis, r.at.Sub(p.at), p2.at, newAxis, r2.at.Sub(p2.at))
				}
			}
		}
	}
}
