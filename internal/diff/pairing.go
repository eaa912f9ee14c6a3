package diff

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/stepshade/stepshade/internal/geom"
)

var anywhere = math.Inf(1)

// pairing is one round of matching old things with new ones, the nearest first.
// The work for each old thing is bounded, so that a heap of things in one place stays cheap.
type pairing[T comparable] struct {
	oldAt, newAt func(T) geom.Vec
	reach        func(old T) float64
	// plausible is a quick test. accept is the costly one, and records the pair if it passes.
	plausible, accept func(old, now T) bool
}

const (
	mostGlances = 1024 // calls of plausible for one old thing
	mostTries   = 12   // calls of accept
)

type candidate struct {
	index    int
	distance float64
}

func byDistance(a, b candidate) int { return cmp.Compare(a.distance, b.distance) }

// run returns what is left of each side, in its order.
func (p pairing[T]) run(ctx context.Context, old, now []T) (oldLeft, newLeft []T) {
	if len(old) == 0 || len(now) == 0 {
		return old, now
	}
	boxes := make([]geom.Box, len(now))
	for i, n := range now {
		boxes[i] = boxAround(0, p.newAt(n))
	}
	free := newTree(boxes)
	var queue []candidate
	for i, o := range old {
		if ctx.Err() != nil {
			return old, now
		}
		if near := p.nearest(free, o, now, 1); len(near) > 0 {
			queue = append(queue, candidate{i, near[0].distance})
		}
	}
	slices.SortStableFunc(queue, byDistance)
	paired := make([]bool, len(old))
	for _, next := range queue {
		o := old[next.index]
		try := func(near []candidate) bool {
			return slices.ContainsFunc(near, func(c candidate) bool {
				if ctx.Err() != nil || !p.accept(o, now[c.index]) {
					return false
				}
				free.strike(c.index)
				return true
			})
		}
		// The nearest is nearly always the one, and is much cheaper to find alone.
		first := p.nearest(free, o, now, 1)
		paired[next.index] = len(first) > 0 && (try(first) ||
			try(slices.DeleteFunc(p.nearest(free, o, now, mostTries), func(c candidate) bool { return c == first[0] })))
	}
	for i, o := range old {
		if !paired[i] {
			oldLeft = append(oldLeft, o)
		}
	}
	for i, n := range now {
		if free.leaf[i] >= 0 {
			newLeft = append(newLeft, n)
		}
	}
	return oldLeft, newLeft
}

func (p pairing[T]) nearest(free *tree, old T, now []T, count int) (found []candidate) {
	at, reach, glances := p.oldAt(old), p.reach(old), 0
	free.search(at, reach, func(i int) float64 {
		if glances++; glances > mostGlances {
			return 0
		}
		if p.plausible(old, now[i]) {
			found = append(found, candidate{i, boxDistance(&free.boxes[i], at)})
			slices.SortStableFunc(found, byDistance)
			if len(found) >= count {
				found, reach = found[:count], found[count-1].distance
			}
		}
		return reach
	})
	return found
}

// within runs the round apart for each key. Things whose key is empty sit it out.
func (p pairing[T]) within(ctx context.Context, old, now []T, key func(T) string) (oldLeft, newLeft []T) {
	if len(old) == 0 || len(now) == 0 {
		return old, now
	}
	var oldGroups, newGroups groups[string, T]
	for _, o := range old {
		oldGroups.add(key(o), o)
	}
	for _, n := range now {
		newGroups.add(key(n), n)
	}
	for _, k := range oldGroups.keys {
		left := oldGroups.members[k]
		if k != "" && len(newGroups.members[k]) > 0 {
			left, newGroups.members[k] = p.run(ctx, left, newGroups.members[k])
		}
		oldLeft = append(oldLeft, left...)
	}
	for _, k := range newGroups.keys {
		newLeft = append(newLeft, newGroups.members[k]...)
	}
	return oldLeft, newLeft
}

// groups is a map of lists that remembers the order of its keys.
type groups[K comparable, V comparable] struct {
	keys    []K
	members map[K][]V
}

func (g *groups[K, V]) add(key K, value V) {
	if g.members == nil {
		g.members = map[K][]V{}
	}
	if _, known := g.members[key]; !known {
		g.keys = append(g.keys, key)
	}
	g.members[key] = append(g.members[key], value)
}

func similar(a, b, share, margin float64) bool { return math.Abs(a-b) <= share*max(a, b)+margin }
