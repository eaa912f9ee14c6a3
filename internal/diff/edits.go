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

// edit is what happened inside one shape. The copies of a part share it.
type edit struct {
	*pair              // the first that it happened to
	changes            []Change
	spots              []geom.Vec // of each change, in the new shape's coordinates
	oldMarks, newMarks []Mark
}

// edits words the changes to geometry, style and the properties of faces.
func (m *matching) edits() (changes []Change) {
	type cause struct {
		overlay          *overlay
		oldLook, newLook *dressing
		oldPart, newPart *scene.Part
		label            string
	}
	type wording struct {
		kind           Kind
		label, summary string
	}
	type occasion struct {
		item  *item
		edit  *edit
		index int
	}
	known := map[cause]*edit{}
	var merged groups[wording, occasion]
	for _, p := range m.pairs {
		key := cause{p.overlay, p.old.look, p.now.look, p.old.part(), p.now.part(), p.now.label}
		if known[key] == nil {
			known[key] = m.edit(p)
		}
		e := known[key]
		for i, change := range e.changes {
			p.old.marks, p.now.marks = &e.oldMarks, &e.newMarks
			merged.add(wording{change.Kind, p.now.label, change.Summary}, occasion{p.now, e, i})
		}
	}
	totals := m.newTotals()
	for _, key := range merged.keys {
		change := Change{Kind: key.kind, Subject: key.label}
		var items []*item
		taken := map[*edit]bool{}
		for _, o := range merged.members[key] {
			items, change.Places = append(items, o.item), append(change.Places, o.item.world.Point(o.edit.spots[o.index]).Array())
			if one := o.edit.changes[o.index]; !taken[o.edit] {
				taken[o.edit] = true
				change.Details, change.OldIDs, change.NewIDs = append(change.Details, one.Details...), append(change.OldIDs, one.OldIDs...), append(change.NewIDs, one.NewIDs...)
			}
		}
		change.Count = copies(items)
		change.Summary = key.summary + inCopies(change.Count, totals[key.label])
		change.Details, change.OldIDs, change.NewIDs = distinct(change.Details), sortedIDs(change.OldIDs), sortedIDs(change.NewIDs)
		changes = append(changes, change)
	}
	return changes
}

func sortedIDs(ids []int64) []int64 { return slices.Compact(slices.Sorted(slices.Values(ids))) }

func distinct(lines []string) []string {
	seen := map[string]bool{}
	return slices.DeleteFunc(lines, func(line string) bool {
		was := seen[line]
		seen[line] = true
		return was
	})
}

func (m *matching) edit(p *pair) *edit {
	o := p.overlay
	e := &edit{pair: p, oldMarks: make([]Mark, len(o.old.patches)), newMarks: make([]Mark, len(o.now.patches))}
	if !o.same() {
		o.explain(m.ctx)
		e.addGeometry()
	}
	var restyled, described groups[string, link]
	before, after := m.record(p.old.part()), m.record(p.now.part())
	for _, l := range o.links {
		if from, to := p.old.look.of[l.old.index], p.now.look.of[l.now.index]; from != to {
			restyled.add(m.restyling(from, to), l)
		}
		if from, to := before.faces[l.old.id], after.faces[l.now.id]; len(from)+len(to) > 0 {
			described.add(strings.Join(contrast(from, to), ", "), l)
		}
	}
	e.addEach(restyled, Style, MarkRestyled)
	e.addEach(described, Property, MarkProperty)
	return e
}

func (e *edit) addEach(byWords groups[string, link], kind Kind, mark Mark) {
	for _, said := range byWords.keys {
		if said == "" {
			continue
		}
		change, counts, seen := Change{Kind: kind}, map[form]int{}, map[*patch]bool{}
		for _, l := range byWords.members[said] {
			change.OldIDs, change.NewIDs = append(change.OldIDs, l.old.id), append(change.NewIDs, l.now.id)
			if e.newMarks[l.now.index] = max(e.newMarks[l.now.index], mark); !seen[l.now] {
				seen[l.now] = true
				counts[l.now.form]++
			}
		}
		change.Summary = formCounts(counts) + " " + said
		largest := slices.MaxFunc(byWords.members[said], func(a, b link) int { return cmp.Compare(a.now.box.Diagonal(), b.now.box.Diagonal()) })
		e.changes, e.spots = append(e.changes, change), append(e.spots, largest.now.box.Center())
	}
}

func (e *edit) addGeometry() {
	type phrase struct {
		mark      Mark
		noun, how string
	}
	o, change := e.overlay, Change{Kind: Geometry}
	var spots groups[phrase, geom.Vec]
	counts := map[Mark]map[form]int{MarkAdded: {}, MarkRemoved: {}, MarkReshaped: {}}
	for _, p := range o.added {
		e.newMarks[p.index], change.NewIDs = MarkAdded, append(change.NewIDs, p.id)
		spots.add(phrase{MarkAdded, p.noun(), "added"}, p.box.Center())
		counts[MarkAdded][p.form]++
	}
	for _, p := range o.removed {
		e.oldMarks[p.index], change.OldIDs = MarkRemoved, append(change.OldIDs, p.id)
		spots.add(phrase{MarkRemoved, p.noun(), "removed"}, o.boxes[p.index].Center())
		counts[MarkRemoved][p.form]++
	}
	for _, l := range o.links {
		said := phrase{MarkReshaped, l.now.noun(), l.how}
		switch {
		case l.how == "":
			continue
		case l.trimmed:
			said.mark, said.noun = MarkTrimmed, "face"
		case l.old.failed() != l.now.failed():
			said.noun, e.oldMarks[l.old.index] = "face", MarkReshaped // the new one may have nothing to draw
		case l.shift != geom.Vec{}:
			said.noun, said.how = string(l.now.form), shiftWords(e.now.world.Dir(l.shift))
		}
		e.newMarks[l.now.index] = said.mark
		change.OldIDs, change.NewIDs = append(change.OldIDs, l.old.id), append(change.NewIDs, l.now.id)
		spots.add(said, l.now.box.Center())
		counts[MarkReshaped][l.now.form]++
	}
	slices.SortFunc(spots.keys, func(a, b phrase) int {
		return cmp.Or(cmp.Compare(b.mark, a.mark), cmp.Compare(len(spots.members[b]), len(spots.members[a])), cmp.Compare(a.noun+a.how, b.noun+b.how))
	})
	for _, said := range spots.keys {
		at := spots.members[said]
		detail := words.Count(len(at), said.noun) + " " + said.how
		if box := boxAround(0, at...); said.mark != MarkTrimmed && len(at) <= 2 {
			detail += ", at " + position(e.now.world.Point(box.Center()))
		}
		change.Details = append(change.Details, detail)
	}
	var summary []string
	for _, mark := range []Mark{MarkReshaped, MarkAdded, MarkRemoved} {
		if len(counts[mark]) > 0 {
			summary = append(summary, formCounts(counts[mark])+map[Mark]string{MarkReshaped: " changed", MarkAdded: " added", MarkRemoved: " removed"}[mark])
		}
	}
	change.Summary = strings.Join(append([]string{strings.Join(summary, ", ")}, e.measures()...), "; ")
	e.changes, e.spots = append(e.changes, change), append(e.spots, spots.members[spots.keys[0]][0])
}

// measures gives the size and the volume, where they changed by more than meshing accounts for.
func (e *edit) measures() (said []string) {
	from := geom.EmptyBox()
	for _, box := range e.overlay.boxes {
		from.Join(box)
	}
	scale, to := e.now.scale(), e.now.bounds()
	a, b := from.Max.Sub(from.Min).Scale(scale), to.Max.Sub(to.Min).Scale(scale)
	size := func(v geom.Vec) string { return digits(v.X, 4) + " × " + digits(v.Y, 4) + " × " + digits(v.Z, 4) }
	if a.Dist(b) > 0.005*b.Len() {
		said = append(said, "size "+size(a)+arrow+size(b)+" mm")
	}
	before, after := volume(e.old.shape)*math.Abs(e.overlay.to.Det()), volume(e.now.shape)
	if before > 0 && after > 0 && !similar(before, after, 0.001, 0) {
		said = append(said, fmt.Sprintf("volume %+.1f%%", 100*(after/before-1)))
	}
	return said
}

// volume is 0 unless all solids are closed.
func volume(shape *scene.Shape) (sum float64) {
	for _, solid := range shape.Solids {
		if !solid.Watertight {
			return 0
		}
		sum += solid.Volume
	}
	return sum
}
