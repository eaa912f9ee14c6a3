package diff

import (
	"math"
	"slices"

	"github.com/stepshade/stepshade/internal/exact"
	"github.com/stepshade/stepshade/internal/geom"
)

// toleranceFor is in the units of a new item's shape. Meshes are float32, which sets a floor for large ones.
func (c *comparer) toleranceFor(a, b *item) float64 {
	reach := func(it *item) float64 { return max(it.bounds().Min.Len(), it.bounds().Max.Len()) * it.scale() }
	const rounding, least = 1e-6, 1e-9
	return max(c.tolerance, least, rounding*max(reach(a), reach(b))) / b.scale()
}

// asPlaced lays a on b as they stand in the world, after a motion of a.
func (c *comparer) asPlaced(a, b *item, motion geom.Transform) fit {
	return fit{b.world.Inverse().Mul(motion).Mul(a.world), c.toleranceFor(a, b)}
}

// asDrawn lays a on b by their parts' own axes.
func (c *comparer) asDrawn(a, b *item) fit {
	f := fit{geom.Identity(), c.toleranceFor(a, b)}
	from, knowsFrom := exact.Origin(a.shape)
	if to, knowsTo := exact.Origin(b.shape); knowsFrom && knowsTo {
		f.to.Origin = from.Sub(to)
	}
	return f
}

type bodyPair struct{ old, now *body }

// overlayKey has a fit in steps well below its tolerance, so that a part placed many times is compared once.
type overlayKey struct {
	bodyPair
	tolerance float32
	steps     [16]float64
}

func (c *comparer) overlay(a, b *item, f fit) *overlay {
	key := overlayKey{bodyPair{a.body, b.body}, float32(f.tolerance), f.to.Matrix()}
	for i, x := range key.steps[:15] {
		if i < 12 {
			x *= a.bounds().Diagonal()
		}
		key.steps[i] = math.Round(16 * x / float64(key.tolerance))
	}
	o := c.overlays[key]
	if o == nil {
		o = newOverlay(c.ctx, a.body, b.body, f, a.look.of, b.look.of)
		c.overlays[key] = o
	}
	return o
}

// best lays two shapes together in the way that leaves most of them the same.
func (c *comparer) best(a, b *item) *overlay {
	key := bodyPair{a.body, b.body}
	if c.bests[key] != nil {
		return c.bests[key]
	}
	best := c.overlay(a, b, c.asDrawn(a, b))
	consider := func(f fit, lead float64) {
		o := c.overlay(a, b, f)
		if !o.same() && o != best && lead < 1 {
			o.explain(c.ctx)
			best.explain(c.ctx)
		}
		if o.same() || o.likeness() > best.likeness()+lead {
			best = o
		}
	}
	placed := c.asPlaced(a, b, geom.Identity())
	if !best.same() && (a.centre().Dist(b.centre()) < a.spread() || b.landmarked().share(a.landmarked(), placed) > 0) {
		consider(placed, 0)
	}
	if !best.same() {
		// A guess has to do clearly better, or a box that grew at the top might be said to have moved.
		// If some faces stayed, it has to be perfect: a plate is not turned over because its holes moved.
		lead := 0.25
		if best.kept > 2 {
			lead = 1
		}
		if to, share := align(a.landmarked(), b.landmarked(), placed); share > b.landmarked().share(a.landmarked(), best.fit) {
			consider(fit{to, placed.tolerance}, lead)
		}
	}
	if !best.same() && len(a.landmarked().list) == 0 { // a ball
		consider(placed.shifted(b.bounds().Center().Sub(placed.to.Point(a.bounds().Center()))), 1)
	}
	c.bests[key] = best
	return best
}

// likeness runs from 0 to 1. A face that kept its surface counts half.
func (o *overlay) likeness() float64 {
	if o.same() {
		return 1
	}
	sum := float64(o.kept)
	for _, l := range o.links {
		if l.trimmed {
			sum += 0.5
		}
	}
	return sum / float64(max(len(o.old.patches), len(o.now.patches)))
}

// wholeMotion finds out whether the model as a whole was moved, turned or scaled.
func (c *comparer) wholeMotion(old, now []*item) (geom.Transform, bool) {
	if len(old) < 2 || len(now) < 2 {
		return geom.Identity(), false
	}
	box := geom.EmptyBox()
	gather := func(items []*item) *landmarks {
		// The largest of each item's, so that a part placed thousands of times costs little.
		const budget = 40_000
		var list []landmark
		anyFaces := slices.ContainsFunc(items, (*item).hasFaces)
		for _, it := range items {
			if !it.hasFaces() && anyFaces {
				continue // datums come and go
			}
			own := it.landmarked().list
			for _, l := range own[max(len(own)-max(budget/max(len(old), len(now)), 1), 0):] {
				list = append(list, landmark{it.world.Point(l.at), l.size * it.scale()})
			}
		}
		return newLandmarks(list)
	}
	for _, it := range now {
		box.Join(it.bounds().Transformed(it.world))
	}
	from, to := gather(old), gather(now)
	still := fit{geom.Identity(), max(c.tolerance, 1e-6*box.Diagonal())}
	stayed := to.share(from, still)
	// If much stayed, it is the rest that moved, however large it is.
	if stayed > 0.05 {
		return still.to, false
	}
	motion, share := align(from, to, still)
	// Parts move on their own all the time, but a scale is nearly always a mistaken unit.
	return motion, share >= 0.3 || share >= 0.1 && !similar(motion.X.Len(), 1, 0.01, 0)
}
