package diff

import (
	"math"
	"slices"
	"strconv"

	"github.com/stepshade/stepshade/internal/geom"
)

// pair is an old item and what became of it.
type pair struct {
	old, now *item
	overlay  *overlay
	moved    bool
	motion   geom.Transform // from its old place in the world to its new one
}

// matching pairs the items of two files, from the surest evidence to the weakest.
type matching struct {
	*comparer
	pairs          []*pair
	removed, added []*item
}

func byTrail(it *item) string { return it.trail + "/" + byLook(it) }
func byLook(it *item) string  { return strconv.FormatUint(it.look.digest, 36) }
func byLabel(it *item) string { return it.folded }
func byForm(it *item) string  { return strconv.FormatBool(it.hasFaces()) }
func byCounts(it *item) string {
	return strconv.Itoa(len(it.shape.Faces)) + "/" + strconv.Itoa(len(it.patches))
}

// byMeasure spares namesakes from being tried on each other. Rounding may part equals, so a round without it follows.
func byMeasure(it *item) string {
	return "/" + byCounts(it) + "/" + strconv.FormatFloat(it.landmarked().total, 'g', 5, 64)
}

func (c *comparer) match(old, now []*item) *matching {
	m := &matching{comparer: c, removed: old, added: now}
	m.inPlace(byTrail, geom.Identity())
	m.inPlace(byLabel, geom.Identity())
	m.followLeaders()
	m.elsewhere(func(it *item) string { return byTrail(it) + byMeasure(it) })
	m.elsewhere(func(it *item) string { return byLabel(it) + byMeasure(it) })
	m.elsewhere(byTrail)
	m.elsewhere(byLabel)
	m.inPlace(byLook, geom.Identity())
	m.inPlace(byForm, geom.Identity())
	m.reshaped(byTrail, 1)
	m.reshaped(byLabel, 1)
	m.reshaped(byLabel, anywhere)
	m.elsewhere(byCounts)
	m.reshaped(byForm, 0.5)
	return m
}

func (m *matching) round(key func(*item) string, share float64, motion geom.Transform, plausible func(a, b *item) bool, test func(a, b *item) *overlay) {
	m.removed, m.added = pairing[*item]{
		oldAt:     func(it *item) geom.Vec { return motion.Point(it.centre()) },
		newAt:     (*item).centre,
		reach:     func(it *item) float64 { return share*(it.spread()+m.tolerance) + 2*m.tolerance },
		plausible: func(a, b *item) bool { return a.hasFaces() == b.hasFaces() && plausible(a, b) },
		accept: func(a, b *item) bool {
			o := test(a, b)
			if o == nil {
				return false
			}
			p := &pair{old: a, now: b, overlay: o, motion: b.world.Mul(o.to).Mul(a.world.Inverse())}
			p.moved = apart(o.to, m.asPlaced(a, b, geom.Identity()).to, a.bounds()) > o.tolerance
			a.pair, b.pair, m.pairs = p, p, append(m.pairs, p)
			return true
		},
	}.within(m.ctx, m.removed, m.added, key)
}

func (m *matching) sameSize(a, b *item) bool {
	return similar(a.spread(), b.spread(), meshSlack, 2*m.tolerance)
}

// inPlace pairs the items that fill the same space after a motion, however their parts' own axes lie.
func (m *matching) inPlace(key func(*item) string, motion geom.Transform) {
	m.round(key, meshSlack, motion, m.sameSize, func(a, b *item) *overlay {
		placed, own := m.asPlaced(a, b, motion), m.asDrawn(a, b)
		if apart(placed.to, own.to, a.bounds()) <= placed.tolerance {
			return ifSame(m.overlay(a, b, own))
		}
		if len(a.landmarked().list) > 0 && b.landmarked().share(a.landmarked(), placed) == 0 && !sameMiddle(a, b, placed) {
			return nil
		}
		o := ifSame(m.overlay(a, b, placed))
		// A diode that was turned round fills the same space, but was not repainted.
		if o != nil && restyled(o, a, b) {
			if turned := ifSame(m.overlay(a, b, own)); turned != nil && !restyled(turned, a, b) {
				return turned
			}
		}
		return o
	})
}

// sameMiddle lets through a turned part whose landmarks are all on its seams.
func sameMiddle(a, b *item, f fit) bool {
	return f.to.Point(a.middle).Dist(b.middle) <= b.size/200+f.tolerance
}

func restyled(o *overlay, a, b *item) bool {
	return slices.ContainsFunc(o.links, func(l link) bool { return a.look.of[l.old.index] != b.look.of[l.now.index] })
}

func ifSame(o *overlay) *overlay {
	if o.same() {
		return o
	}
	return nil
}

// followLeaders pairs the parts that occur once, and then whatever moved as they did. So the screws
// of an assembly that moved go with it, and not to whichever screw is now nearest.
func (m *matching) followLeaders() {
	counts := map[string][2]int{}
	for side, items := range [2][]*item{m.removed, m.added} {
		for _, it := range items {
			count := counts[byLabel(it)]
			count[side]++
			counts[byLabel(it)] = count
		}
	}
	first := len(m.pairs)
	m.elsewhere(func(it *item) string {
		if counts[byLabel(it)] != [2]int{1, 1} {
			return ""
		}
		return byLabel(it)
	})
	const mostMotions = 8
	var tried []geom.Transform
	for _, p := range m.pairs[first:] {
		if len(tried) < mostMotions && !slices.ContainsFunc(tried, func(t geom.Transform) bool { return m.movesAs(p, t) }) {
			tried = append(tried, p.motion)
			m.inPlace(byLabel, p.motion)
		}
	}
}

func (c *comparer) movesAs(p *pair, motion geom.Transform) bool {
	return apart(p.overlay.to, c.asPlaced(p.old, p.now, motion).to, p.old.bounds()) <= p.overlay.tolerance
}

// elsewhere pairs the items that have the same shape.
func (m *matching) elsewhere(key func(*item) string) {
	m.round(key, anywhere, geom.Identity(), func(a, b *item) bool {
		return similar(a.size, b.size, meshSlack, 2*m.tolerance) || m.sameSize(a, b)
	}, func(a, b *item) *overlay { return ifSame(m.best(a, b)) })
}

// reshaped pairs the items that are the same part by their names, or that have much in common.
func (m *matching) reshaped(key func(*item) string, share float64) {
	shapes := map[string]map[*body]bool{}
	sort := func(it *item) string { return byForm(it) + byLabel(it) }
	for _, it := range slices.Concat(m.removed, m.added) {
		if shapes[sort(it)] == nil {
			shapes[sort(it)] = map[*body]bool{}
		}
		shapes[sort(it)][it.body] = true
	}
	lone := len(m.pairs) == 0 && len(m.removed) == 1 && len(m.added) == 1
	unambiguous := func(a, b *item) bool { return byLabel(a) == byLabel(b) && len(shapes[sort(a)]) == 2 }
	m.round(key, share, geom.Identity(), func(a, b *item) bool {
		return unambiguous(a, b) || similar(a.spread(), b.spread(), 0.5, m.tolerance)
	}, func(a, b *item) *overlay {
		o := m.best(a, b)
		o.explain(m.ctx)
		// Parts of other names have to show more: one may have replaced the other.
		need := 0.5
		if byLabel(a) == byLabel(b) || lone {
			need = 0.1
		}
		inPlace := a.centre().Dist(b.centre()) < a.spread()/2
		if unambiguous(a, b) || o.likeness() >= need || inPlace && byLabel(a) == byLabel(b) {
			return o
		}
		return nil
	})
}

// apart returns how far two transforms disagree on any point of a box.
func apart(s, t geom.Transform, box geom.Box) (distance float64) {
	for i := range 8 {
		distance = math.Max(distance, s.Point(box.Corner(i)).Dist(t.Point(box.Corner(i))))
	}
	return distance
}
