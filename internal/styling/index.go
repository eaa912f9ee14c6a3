package styling

import (
	"cmp"
	"slices"

	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/styles"
)

// The budget for styles that depend on their place: about a second, and 200 MB.
const (
	maxWork   = 200_000_000
	maxTrails = 1_000_000
	// lookupWork is the cost of a map lookup, in steps along a trail.
	lookupWork = 8
)

// trigger is an item within a context.
type trigger struct {
	item    int
	context schema.Entity
}

// index files the rules so that an item with a style for each of many instances costs no more than one with a few.
func (s *Sheet) index() {
	if len(s.rules) == 0 {
		return
	}
	slices.SortStableFunc(s.rules, func(a, b rule) int {
		if a.item != b.item {
			return cmp.Compare(a.item, b.item)
		}
		return cmp.Or(trueFirst(a.absolute, b.absolute), trueFirst(b.fallback, a.fallback),
			cmp.Compare(b.overrides, a.overrides), cmp.Compare(b.specific, a.specific), cmp.Compare(b.id, a.id))
	})
	uses := map[schema.Entity]int{}
	for i := range s.rules {
		for _, condition := range s.rules[i].conditions {
			uses[condition]++
		}
	}
	s.first, s.conditional = make([]int32, s.model.Len()), map[trigger][]int32{}
	var stronger styles.Style // what the item's plain rules so far add up to
	for i := range s.rules {
		r := &s.rules[i]
		visible := r.style
		visible.Hidden = false
		switch {
		case len(r.conditions) > 0:
			key := trigger{r.item, slices.MinFunc(r.conditions, func(a, b schema.Entity) int { return uses[a] - uses[b] })}
			s.conditional[key] = append(s.conditional[key], int32(i))
			s.first[r.item] = cmp.Or(s.first[r.item], -1)
		case s.first[r.item] <= 0:
			s.plain, stronger = append(s.plain, int32(i)), visible
			s.first[r.item] = int32(len(s.plain))
		case stronger.Over(visible) != stronger:
			s.plain, stronger = append(s.plain, int32(i)), stronger.Over(visible)
		}
	}
}

func trueFirst(a, b bool) int {
	switch {
	case a == b:
		return 0
	case a:
		return -1
	}
	return 1
}

// applying returns the places in rules of those that apply to an item, the strongest first.
// The slice is good until the next call.
func (s *Sheet) applying(item int, within *trail) []int32 {
	found := s.candidates[:0]
	for i := int(s.first[item]) - 1; i >= 0 && i < len(s.plain) && s.rules[s.plain[i]].item == item; i++ {
		found = append(found, s.plain[i])
	}
	for t := within; t != nil && s.spend(lookupWork); t = t.outer {
		for _, i := range s.conditional[trigger{item, t.entity}] {
			if r := &s.rules[i]; s.spend(len(r.conditions)*within.length) && r.applies(within) {
				found = append(found, i)
			}
		}
	}
	slices.Sort(found)
	s.candidates = found
	return found
}

// spend reports whether the budget allows some more work, and makes a finding when it first does not.
func (s *Sheet) spend(work int) bool {
	if s.work > maxWork {
		return false
	}
	if s.work += work; s.work > maxWork {
		s.Findings = append(s.Findings, TooMany())
	}
	return s.work <= maxWork
}

// TooMany returns the finding for a model whose instances are styled in more ways than can be worked out.
func TooMany() diag.Finding {
	return diag.Finding{
		Severity: diag.Warning, Code: CodeStylesTooMany, Offset: diag.NoOffset, Lost: true,
		Message: "too many instances have styles of their own; some are shown without them",
	}
}
