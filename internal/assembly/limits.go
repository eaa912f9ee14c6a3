package assembly

import (
	"cmp"
	"fmt"

	"github.com/stepshade/stepshade/internal/diag"
)

// The limits on a model's structure.
const (
	MaxLevels = 256
	MaxPlaced = 10_000_000
)

var (
	errTooDeep = fmt.Errorf("the assembly is nested past the %w of %d levels", diag.ErrLimit, MaxLevels)
	errTooMany = fmt.Errorf("the assembly is past the %w of %d million placed instances", diag.ErrLimit, MaxPlaced/1_000_000)
)

type visitState uint8

const (
	unseen visitState = iota
	open
	counted
)

// tally says what a vertex would expand to.
type tally struct {
	state                      visitState
	levels, placements, bodies int
}

func (t *tally) add(child tally, places bool) error {
	if places {
		child.levels++
		child.placements++
	}
	t.levels = max(t.levels, child.levels)
	t.placements += child.placements
	t.bodies += child.bodies
	switch {
	case t.levels > MaxLevels:
		return errTooDeep
	case t.placements > MaxPlaced || t.bodies > MaxPlaced:
		return errTooMany
	}
	return nil
}

// count works out the tally of v, which is first met at the given level. On the way it lists
// the bodies, and cuts the links that close a cycle or lead to an empty representation.
func (r *reader) count(v *Vertex, level int) error {
	if v.state == counted {
		return nil
	}
	if level > MaxLevels {
		return errTooDeep
	}
	v.state = open
	if len(v.Items) > 0 {
		v.Body, v.bodies = len(r.graph.Bodies), 1
		r.graph.Bodies = append(r.graph.Bodies, v)
	}
	kept := v.Links[:0]
	for _, link := range v.Links {
		if link.To.state == open {
			r.report(cmp.Or(link.Usage, link.Via, v.Entity).Loss(CodeCycle,
				"this puts #%d inside itself; the link is not followed", link.To.Entity.ID()))
			continue
		}
		childLevel := level
		if link.places {
			childLevel++
		}
		if err := r.count(link.To, childLevel); err != nil {
			return err
		}
		if err := v.add(link.To.tally, link.places); err != nil {
			return err
		}
		if link.To.Product != nil || leadsToShape(link) {
			kept = append(kept, link)
		} else if v.Product != nil && !link.places {
			v.EmptyShapes = append(v.EmptyShapes, link.To.Entity)
		}
	}
	v.Links, v.state = kept, counted
	return nil
}
