package diff

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/words"
	"github.com/stepshade/stepshade/scene"
)

// changes words what a matching found, and marks its items.
func (m *matching) changes() []Change {
	return slices.Concat(m.strays(m.added, Added, MarkAdded), m.strays(m.removed, Removed, MarkRemoved), m.moves(), m.edits())
}

// copies counts the places where some items' parts occur.
func copies(items []*item) int {
	count, seen := 0, map[*scene.Node]bool{}
	for _, it := range items {
		if it.Node == nil || !seen[it.Node] {
			count, seen[it.Node] = count+1, true
		}
	}
	return count
}

// totals counts the copies of each label among the paired items and some others.
func (m *matching) totals(side func(*pair) *item, others []*item) map[string]int {
	var all groups[string, *item]
	for _, p := range m.pairs {
		all.add(side(p).label, side(p))
	}
	for _, it := range others {
		all.add(it.label, it)
	}
	totals := map[string]int{}
	for label, items := range all.members {
		totals[label] = copies(items)
	}
	return totals
}

func (m *matching) oldTotals() map[string]int {
	return m.totals(func(p *pair) *item { return p.old }, m.removed)
}

func (m *matching) newTotals() map[string]int {
	return m.totals(func(p *pair) *item { return p.now }, m.added)
}

func byPlace(a, b *item) int {
	p, q := a.place().Array(), b.place().Array()
	return slices.CompareFunc(p[:], q[:], func(x, y float64) int { return cmp.Compare(math.Round(100*x), math.Round(100*y)) })
}

// where tells one copy of a part from the others.
func where(it *item) string {
	said := "at " + position(it.place())
	if it.Node != nil {
		if name := occurrenceName(named(it.Node)); name != "" {
			return name + " " + said
		}
	}
	return said
}

func contents(items []*item) string {
	counts := map[form]int{}
	for _, it := range items {
		counts[faceForm] += len(it.shape.Faces)
		counts[curveForm] += len(it.shape.Curves)
		counts[pointForm] += len(it.shape.Points)
	}
	return formCounts(counts)
}

func formCounts(counts map[form]int) string {
	var said []string
	for _, f := range []form{faceForm, curveForm, pointForm} {
		if counts[f] > 0 {
			said = append(said, words.Count(counts[f], string(f)))
		}
	}
	return strings.Join(said, " and ")
}

// strays words the items that have no partner. One whose part lives on is a change of that part's geometry.
func (m *matching) strays(items []*item, kind Kind, mark Mark) (changes []Change) {
	livesOn := map[*scene.Node]bool{}
	for _, p := range m.pairs {
		livesOn[p.old.Node], livesOn[p.now.Node] = p.old.Node != nil, p.now.Node != nil
	}
	type key struct {
		label string
		piece bool
	}
	var byPart groups[key, *item]
	for _, it := range items {
		it.mark = mark
		byPart.add(key{it.label, livesOn[it.Node]}, it)
	}
	before, after := m.oldTotals(), m.newTotals()
	for _, k := range byPart.keys {
		members := byPart.members[k]
		slices.SortStableFunc(members, byPlace)
		change := Change{Kind: kind, Subject: k.label, Count: copies(members)}
		var first []*item
		seen := map[*scene.Node]bool{}
		for _, it := range members {
			if it.Node == members[0].Node {
				first = append(first, it)
			}
			if it.Node == nil || !seen[it.Node] {
				seen[it.Node] = true
				change.Places, change.Details = append(change.Places, it.place().Array()), append(change.Details, where(it))
			}
		}
		switch change.Summary = fmt.Sprintf("%d %s", change.Count, kind); {
		case k.piece:
			change.Kind, change.Details = Geometry, nil
			change.Summary = contents(first) + " " + string(kind) + inCopies(change.Count, max(before[k.label], after[k.label]))
		case change.Count == 1:
			change.Summary, change.Details = string(kind)+" "+change.Details[0], nil
		}
		if !k.piece && before[k.label] > 0 && after[k.label] > 0 {
			change.Summary += fmt.Sprintf(" (%d%s%d in all)", before[k.label], arrow, after[k.label])
		}
		changes = append(changes, change)
	}
	return changes
}

func inCopies(count, total int) string {
	switch {
	case total <= 1:
		return ""
	case count >= total && total == 2:
		return " (both copies)"
	case count >= total:
		return fmt.Sprintf(" (all %d copies)", total)
	}
	return fmt.Sprintf(" (%d of %d copies)", count, total)
}

// carriers finds the assemblies, in the new file, whose contents all moved as one.
func (m *matching) carriers() map[*scene.Node][]*pair {
	inside, broken := map[*scene.Node][]*pair{}, map[*scene.Node]bool{}
	for _, p := range m.pairs {
		// All above a broken assembly is broken too.
		for node, breaks := p.now.Node, !p.moved; node != nil && !broken[node]; node = node.Parent {
			if breaks = breaks || len(inside[node]) > 0 && !m.movesAs(p, inside[node][0].motion); breaks {
				broken[node] = true
				delete(inside, node)
			} else {
				inside[node] = append(inside[node], p)
			}
		}
	}
	return inside
}

func (m *matching) moves() (changes []Change) {
	type move struct {
		said, where string
		place       geom.Vec
	}
	var byPart groups[string, move]
	inside, done, totals := m.carriers(), map[*scene.Node]bool{}, m.newTotals()
	moved := slices.DeleteFunc(slices.Clone(m.pairs), func(p *pair) bool { return !p.moved })
	slices.SortStableFunc(moved, func(a, b *pair) int { return byPlace(a.old, b.old) })
	for _, p := range moved {
		p.old.mark, p.now.mark = MarkMoved, MarkMoved
		label, from, together := p.now.label, where(p.old), []*pair{p}
		var top *scene.Node
		for node := p.now.Node; inside[node] != nil; node = node.Parent {
			if len(inside[node]) > len(together) {
				top, together = node, inside[node]
			}
		}
		if done[top] {
			continue
		}
		box := geom.EmptyBox()
		for _, member := range together {
			box.Join(member.old.bounds().Transformed(member.old.world))
		}
		if top != nil {
			done[top], label, from = true, labelOf(top), strings.TrimSpace(occurrenceName(top)+" at "+position(box.Center()))
			totals[label] = max(totals[label], named(top).Part.Count)
		}
		byPart.add(label, move{motionWords(p.motion, box.Center(), box.Diagonal(), m.tolerance), from, p.motion.Point(box.Center())})
	}
	for _, label := range byPart.keys {
		list := byPart.members[label]
		change := Change{Kind: Placement, Subject: label, Count: len(list), Summary: list[0].said}
		alike := !slices.ContainsFunc(list, func(one move) bool { return one.said != list[0].said })
		for _, one := range list {
			change.Places = append(change.Places, one.place.Array())
			if !alike {
				change.Summary, change.Details = "moved", append(change.Details, "was "+one.where+": "+one.said)
			} else if len(list) < totals[label] {
				change.Details = append(change.Details, "was "+one.where)
			}
		}
		change.Summary += inCopies(len(list), totals[label])
		changes = append(changes, change)
	}
	return changes
}

func (m *matching) notes() []string {
	var labels []string
	for _, p := range m.pairs {
		if p.overlay.recut {
			labels = append(labels, p.now.label)
		}
	}
	if len(labels) == 0 {
		return nil
	}
	slices.Sort(labels)
	return []string{"the same surfaces or curves are divided into other pieces, which is no change, in " + someOf(slices.Compact(labels))}
}

func someOf(names []string) string {
	const shown = 5
	if len(names) > shown+1 {
		return fmt.Sprintf("%s and %d more", strings.Join(names[:shown], ", "), len(names)-shown)
	}
	return strings.Join(names, ", ")
}
