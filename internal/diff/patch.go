package diff

// Two faces are the same if their edges run together and their surfaces coincide. Both are tested
// with points that lie on the exact geometry, against the other side's exact geometry, so the
// triangles that each happened to get have no say. Meshes serve only to find what is near.

import (
	"slices"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
)

// fit lays an old shape on a new one.
type fit struct {
	to        geom.Transform
	tolerance float64 // in the new shape's units
}

func (f fit) scale() float64 { return f.to.X.Len() }

func (f fit) reversed() fit { return fit{f.to.Inverse(), f.tolerance / f.scale()} }

func (f fit) shifted(by geom.Vec) fit {
	f.to.Origin = f.to.Origin.Add(by)
	return f
}

// form tells the elements of a shape apart. Its values are nouns.
type form string

const (
	faceForm  form = "face"
	curveForm form = "curve"
	pointForm form = "point"
)

// patch is a face, a free curve or a free point; or several faces taken as one.
type patch struct {
	form  form
	index int // among the body's faces, then curves, then points
	id    int64
	faces []*scene.Face
	lines []line // without seams and the edges between its own faces
	box   geom.Box

	outline *outline // made when first needed
	skin    *skin
}

func (p *patch) failed() bool { return p.form == faceForm && p.faces[0].Failed }

func (p *patch) edges() *outline {
	if p.outline == nil {
		p.outline = newOutline(p.lines)
	}
	return p.outline
}

func (p *patch) surface() *skin {
	if p.skin == nil {
		p.skin = newSkin(p.faces)
	}
	return p.skin
}

// boxUnder returns the tight box after a transform. A patch with no points at all is at the origin.
func (p *patch) boxUnder(t geom.Transform) geom.Box {
	box := geom.EmptyBox()
	add := func(points [][3]float32) {
		for _, point := range points {
			box.Add(t.Point(geom.From32(point)))
		}
	}
	for _, face := range p.faces {
		add(face.Positions)
	}
	for _, l := range p.lines {
		add(l.points)
	}
	if box.Empty() {
		return geom.Box{}
	}
	return box
}

// meshSlack is the share of its size by which the box or the middle of a mesh may depend on the meshing.
const meshSlack = 0.06

func boxesAgree(a, b geom.Box, tolerance float64) bool {
	return max(a.Min.Dist(b.Min), a.Max.Dist(b.Max)) <= meshSlack*max(a.Diagonal(), b.Diagonal())+2*tolerance
}

// samePatch is for patches whose boxes agree: two halves of a sphere pass all of its tests.
func samePatch(a, b *patch, f fit) bool {
	if a.form != b.form || a.failed() != b.failed() {
		return false
	}
	if len(a.faces) == 1 && len(b.faces) == 1 && sameMesh(a.faces[0], b.faces[0], f) {
		return true
	}
	if !sameOutline(a, b, f) {
		return false
	}
	if a.form != faceForm || a.failed() {
		return true
	}
	gap, facing := surfaceGap(a, b, f, f.tolerance)
	return gap <= f.tolerance && facing >= 0
}

func sameOutline(a, b *patch, f fit) bool {
	return b.edges().holds(a.lines, f) && a.edges().holds(b.lines, f.reversed())
}

// surfaceGap is skin.gap both ways.
func surfaceGap(a, b *patch, f fit, limit float64) (gap, facing float64) {
	if len(a.surface().facets) == 0 && len(b.surface().facets) == 0 {
		return 0, 0
	}
	remeshed := len(a.surface().facets) != len(b.surface().facets)
	if gap, facing = b.surface().gap(a.faces, f, remeshed, limit); gap > limit {
		return gap, 0
	}
	back, _ := a.surface().gap(b.faces, f.reversed(), remeshed, limit/f.scale())
	return max(gap, back*f.scale()), facing
}

// sameMesh is the short way, for faces that were meshed alike.
func sameMesh(a, b *scene.Face, f fit) bool {
	if len(a.Triangles) == 0 || len(a.Positions) != len(b.Positions) || !slices.Equal(a.Triangles, b.Triangles) {
		return false
	}
	near := func(p, q geom.Vec) bool { return f.to.Point(p).Dist(q) <= f.tolerance }
	for i, p := range a.Positions {
		if !near(geom.From32(p), geom.From32(b.Positions[i])) {
			return false
		}
	}
	for from := range samples(a, enoughSamples(a)) {
		p, _ := from.middle()
		if q, _ := (facet{b, from.index}).middle(); !near(p, q) {
			return false
		}
	}
	return f.to.Dir(facet{a, 0}.normal()).Dot(facet{b, 0}.normal()) >= 0
}
