package diff

import (
	"context"
	"slices"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
)

// link joins an old element of a shape to a new one.
type link struct {
	old, now *patch
	// how is empty if their geometry is the same. It follows a noun, as in "moved 2 mm along z".
	how     string
	shift   geom.Vec // if it only moved
	trimmed bool     // only its edges changed
}

// overlay is what comes of laying an old body on a new one.
type overlay struct {
	fit
	old, now       *body
	links          []link
	removed, added []*patch
	kept           int  // old elements that are the same
	recut          bool // some of those are divided differently

	boxes     []geom.Box // of the old patches, in the new shape's coordinates
	unmatched int
	explained bool
}

func (o *overlay) same() bool { return o.unmatched == 0 }

// newOverlay links the elements that are the same. Of coincident ones, those that look alike go together.
func newOverlay(ctx context.Context, old, now *body, f fit, oldLooks, newLooks []*traits) *overlay {
	o := &overlay{fit: f, old: old, now: now, removed: old.patches, added: now.patches}
	for _, p := range old.patches {
		o.boxes = append(o.boxes, p.boxUnder(f.to))
	}
	for _, alike := range []bool{true, false} {
		o.round(ctx, meshSlack, func(a, b *patch) bool {
			return (oldLooks[a.index] == newLooks[b.index]) == alike && boxesAgree(o.boxes[a.index], b.box, f.tolerance)
		}, func(a, b *patch) (link, bool) { return link{}, samePatch(a, b, f) })
	}
	if ctx.Err() == nil {
		o.linkRecutFaces(ctx)
		o.linkRecutCurves()
	}
	o.kept, o.unmatched = len(old.patches)-len(o.removed), len(o.removed)+len(o.added)
	for _, p := range slices.Concat(old.patches, now.patches) {
		p.outline, p.skin = nil, nil // they take several times the memory of the mesh
	}
	return o
}

// round links what it can of the elements that are left. Their middles may be a share of their size apart.
func (o *overlay) round(ctx context.Context, share float64, plausible func(a, b *patch) bool, test func(a, b *patch) (link, bool)) {
	o.removed, o.added = pairing[*patch]{
		oldAt:     func(p *patch) geom.Vec { return o.boxes[p.index].Center() },
		newAt:     func(p *patch) geom.Vec { return p.box.Center() },
		reach:     func(p *patch) float64 { return share*(o.boxes[p.index].Diagonal()+o.tolerance) + 2*o.tolerance },
		plausible: func(a, b *patch) bool { return a.form == b.form && plausible(a, b) },
		accept: func(a, b *patch) bool {
			l, ok := test(a, b)
			if ok {
				l.old, l.now = a, b
				o.links = append(o.links, l)
			}
			return ok
		},
	}.run(ctx, o.removed, o.added)
}

func only(patches []*patch, f form) []*patch {
	return slices.DeleteFunc(slices.Clone(patches), func(p *patch) bool { return p.form != f || p.failed() })
}

// linkRecutFaces finds the faces that cover the same ground in other pieces, such as a cylinder and its halves.
func (o *overlay) linkRecutFaces(ctx context.Context) {
	old, now := only(o.removed, faceForm), only(o.added, faceForm)
	if len(old) == 0 || len(now) == 0 || len(old)+len(now) == 2 {
		return
	}
	var touching []link
	covering(ctx, old, now, o.fit, func(a, b *patch) { touching = append(touching, link{old: a, now: b}) })
	covering(ctx, now, old, o.reversed(), func(b, a *patch) { touching = append(touching, link{old: a, now: b}) })

	// Union and find, over the old faces and then the new.
	leader, offset := make([]int, len(o.old.patches)+len(o.now.patches)), len(o.old.patches)
	for i := range leader {
		leader[i] = i
	}
	find := func(i int) int {
		for ; leader[i] != i; i = leader[i] {
			leader[i] = leader[leader[i]]
		}
		return i
	}
	for _, l := range touching {
		leader[find(l.old.index)] = find(offset + l.now.index)
	}
	var clusters groups[int, link]
	seen := map[link]bool{}
	for _, l := range touching {
		if !seen[l] {
			seen[l] = true
			clusters.add(find(l.old.index), l)
		}
	}
	var found []link
	for _, key := range clusters.keys {
		var a, b []int
		for _, l := range clusters.members[key] {
			a, b = append(a, l.old.index), append(b, l.now.index)
		}
		slices.Sort(a)
		slices.Sort(b)
		if len(a) > 1 && ctx.Err() == nil && samePatch(o.old.join(slices.Compact(a)), o.now.join(slices.Compact(b)), o.fit) {
			found = append(found, clusters.members[key]...)
		}
	}
	o.takeRecut(found)
}

// covering calls found for each face of onto that some points of a face of from lie on.
func covering(ctx context.Context, from, onto []*patch, f fit, found func(from, onto *patch)) {
	var faces []*scene.Face
	owners := map[*scene.Face]*patch{}
	for _, p := range onto {
		faces, owners[p.faces[0]] = append(faces, p.faces[0]), p
	}
	target := newSkin(faces)
	for _, p := range from {
		for sample := range samples(p.faces[0], 8) {
			if ctx.Err() != nil {
				return
			}
			point, _ := sample.middle()
			normal := f.to.Dir(sample.normal())
			l := target.land(f.to.Point(point), normal, f.tolerance)
			if l.gap <= f.tolerance && l.offset <= l.sag()+f.tolerance && normal.Dot(l.normal()) > 0 {
				found(p, owners[l.face])
			}
		}
	}
}

// linkRecutCurves finds the curves that run along the other side's, in other pieces.
func (o *overlay) linkRecutCurves() {
	old, now := only(o.removed, curveForm), only(o.added, curveForm)
	if len(old) == 0 || len(now) == 0 {
		return
	}
	along := func(from, onto []*patch, f fit) map[*patch]*patch {
		var lines []line
		for _, p := range onto {
			lines = append(lines, p.lines[0])
		}
		target, partners := newOutline(lines), map[*patch]*patch{}
		for _, p := range from {
			if l := &p.lines[0]; target.holds(p.lines, f) {
				inner := l.at(len(l.points) / 2)
				if len(l.points) == 2 {
					inner = inner.Lerp(l.at(0), 0.5)
				}
				if i := target.find(f.to.Point(inner), f.tolerance); i >= 0 {
					partners[p] = onto[i]
				}
			}
		}
		return partners
	}
	forth, back := along(old, now, o.fit), along(now, old, o.reversed())
	var found []link
	for _, a := range old {
		if b := forth[a]; back[b] != nil {
			found = append(found, link{old: a, now: b})
		}
	}
	for _, b := range now {
		if a := back[b]; forth[a] != nil && forth[a] != b {
			found = append(found, link{old: a, now: b})
		}
	}
	o.takeRecut(found)
}

func (o *overlay) takeRecut(links []link) {
	taken := map[*patch]bool{}
	for _, l := range links {
		taken[l.old], taken[l.now], o.recut = true, true, true
	}
	isTaken := func(p *patch) bool { return taken[p] }
	o.links = append(o.links, links...)
	o.removed, o.added = slices.DeleteFunc(slices.Clone(o.removed), isTaken), slices.DeleteFunc(slices.Clone(o.added), isTaken)
}
