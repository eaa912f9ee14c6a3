package diff

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/stepshade/stepshade/internal/words"
	"github.com/stepshade/stepshade/scene"
)

type partPair struct{ old, now *scene.Part }

// kinship pairs parts and assemblies, by climbing from the shapes that were paired.
type kinship struct {
	oldNames, newNames map[string]bool
	climbed            map[[2]*scene.Node]bool
	parts              groups[partPair, *scene.Node]
	regrouped          groups[[3]string, *scene.Node] // a part, its old assembly and its new one
	relabelled         []string                       // occurrences
}

func namesIn(s *scene.Scene) map[string]bool {
	names := map[string]bool{}
	for _, part := range s.Parts {
		names[fold(part.Name)] = true
	}
	return names
}

// holder returns the assembly that a person would say a node is in. Nameless wrappers do not count.
func holder(node *scene.Node) *scene.Node {
	parent := node.Parent
	for parent != nil && parent.Parent != nil && givenName(parent.Part.Name) == "" {
		parent = parent.Parent
	}
	return parent
}

func (k *kinship) climb(a, b *scene.Node) {
	for !k.climbed[[2]*scene.Node{a, b}] {
		k.climbed[[2]*scene.Node{a, b}] = true
		k.parts.add(partPair{a.Part, b.Part}, b)
		if from, to := occurrenceName(a), occurrenceName(b); from != to {
			k.relabelled = append(k.relabelled, labelOf(b)+": "+cmp.Or(from, unnamed)+arrow+cmp.Or(to, unnamed))
		}
		if named(a) != a || named(b) != b {
			a, b = named(a), named(b)
			continue
		}
		above, aboveNow := holder(a), holder(b)
		if above == nil && aboveNow == nil {
			return
		}
		if above == nil || aboveNow == nil || !k.sameAssembly(above, aboveNow) {
			title := func(node *scene.Node) string {
				if node == nil {
					return "the top level"
				}
				return nameOf(node.Part)
			}
			k.regrouped.add([3]string{labelOf(b), title(above), title(aboveNow)}, b)
			return
		}
		a, b = above, aboveNow
	}
}

// sameAssembly takes one for renamed only if neither name is in the other file.
func (k *kinship) sameAssembly(a, b *scene.Node) bool {
	from, to := fold(a.Part.Name), fold(b.Part.Name)
	if a.Parent == nil || b.Parent == nil {
		return from == to || a.Parent == b.Parent
	}
	return from == to || !k.newNames[from] && !k.oldNames[to]
}

// structure words the changes to names, to what is in which assembly, and to the properties of whole parts.
func (m *matching) structure(old, now *scene.Scene) (changes []Change) {
	k := kinship{oldNames: namesIn(old), newNames: namesIn(now), climbed: map[[2]*scene.Node]bool{}}
	for _, p := range m.pairs {
		if p.old.Node != nil && p.now.Node != nil {
			k.climb(p.old.Node, p.now.Node)
		}
	}
	changes = k.pairRest(old, now)
	for _, key := range k.regrouped.keys {
		changes = append(changes, Change{Kind: Structure, Subject: key[0], Count: len(k.regrouped.members[key]), Summary: "was in " + key[1] + ", now in " + key[2]})
	}
	changes = append(changes, k.renames()...)
	said, described := map[string]bool{}, map[*scene.Part]bool{}
	for _, key := range k.parts.keys {
		lines := contrast(m.record(key.old).whole, m.record(key.now).whole)
		// Many exporters repeat the name as the number.
		if a, b := key.old, key.now; a.Number != b.Number && (a.Number != a.Name || b.Number != b.Name) && fold(a.Number) != fold(b.Number) {
			lines = append(lines, "part number "+cmp.Or(a.Number, "none")+arrow+cmp.Or(b.Number, "none"))
		}
		if len(lines) == 0 {
			continue
		}
		described[key.now] = true
		change := listing(Property, nameOf(key.now), lines, "property value")
		if change.Count = len(k.parts.members[key]); !said[change.Subject+strings.Join(lines, "\n")] {
			said[change.Subject+strings.Join(lines, "\n")], changes = true, append(changes, change)
		}
	}
	places := map[string][][3]float64{}
	for _, p := range m.pairs {
		if part := p.now.part(); described[part] {
			p.now.mark, places[nameOf(part)] = max(p.now.mark, MarkProperty), append(places[nameOf(part)], p.now.place().Array())
		}
	}
	for i, change := range changes {
		if change.Kind == Property {
			changes[i].Places = places[change.Subject]
		}
	}
	return changes
}

// listing puts a few short lines in the summary, and more in the details.
func listing(kind Kind, subject string, lines []string, noun string) Change {
	const room = 100
	if summary := strings.Join(lines, ", "); len(lines) == 1 || len(summary) <= room {
		return Change{Kind: kind, Subject: subject, Summary: summary}
	}
	return Change{Kind: kind, Subject: subject, Summary: words.Count(len(lines), noun) + " changed", Details: lines}
}

// pairRest pairs by name the parts that no shape leads to, and words the empty ones that came or went.
func (k *kinship) pairRest(old, now *scene.Scene) (changes []Change) {
	paired := [2]map[*scene.Part]bool{{}, {}}
	for _, key := range k.parts.keys {
		paired[0][key.old], paired[1][key.now] = true, true
	}
	var empty [2]groups[string, *scene.Node]
	for side, s := range [2]*scene.Scene{old, now} {
		var visit func(nodes []*scene.Node)
		visit = func(nodes []*scene.Node) {
			for _, node := range nodes {
				if len(node.Children)+len(node.Part.Shapes) == 0 && !paired[side][node.Part] {
					empty[side].add(labelOf(node), node)
				}
				visit(node.Children)
			}
		}
		visit(s.Roots)
		for _, nodes := range empty[side].members { // so that namesakes meet their like
			slices.SortStableFunc(nodes, func(a, b *scene.Node) int { return cmp.Compare(a.Part.Number, b.Part.Number) })
		}
	}
	for _, name := range distinct(slices.Concat(empty[0].keys, empty[1].keys)) {
		before, after := empty[0].members[name], empty[1].members[name]
		for i := range min(len(before), len(after)) {
			k.parts.add(partPair{before[i].Part, after[i].Part}, after[i])
		}
		if more := len(after) - len(before); more > 0 {
			changes = append(changes, Change{Kind: Added, Subject: name, Count: more, Summary: fmt.Sprintf("%d added, with no geometry", more)})
		} else if more < 0 {
			changes = append(changes, Change{Kind: Removed, Subject: name, Count: -more, Summary: fmt.Sprintf("%d removed, with no geometry", -more)})
		}
	}
	return changes
}

func (k *kinship) renames() (changes []Change) {
	var renamed groups[[2]string, *scene.Node]
	for _, key := range k.parts.keys {
		from, to := givenName(key.old.Name), givenName(key.now.Name)
		wrapped := slices.ContainsFunc(k.parts.members[key], func(node *scene.Node) bool { return named(node) != node })
		if from != to && !wrapped && (from != "" || !k.oldNames[fold(to)]) {
			for _, node := range k.parts.members[key] {
				renamed.add([2]string{nameOf(key.old), nameOf(key.now)}, node)
			}
		}
	}
	var respelled []string
	for _, names := range renamed.keys {
		if fold(names[0]) == fold(names[1]) {
			respelled = append(respelled, names[0]+arrow+names[1])
		} else {
			changes = append(changes, Change{Kind: Name, Subject: names[1], Count: len(renamed.members[names]), Summary: "renamed from " + names[0]})
		}
	}
	if slices.Sort(respelled); len(respelled) > 0 {
		changes = append(changes, Change{Kind: Name, Subject: words.Count(len(respelled), "part"), Summary: "renamed only in spelling", Details: respelled})
	}
	if slices.Sort(k.relabelled); len(k.relabelled) > 0 {
		changes = append(changes, Change{Kind: Name, Subject: words.Count(len(k.relabelled), "occurrence"), Summary: "renamed", Details: slices.Compact(k.relabelled)})
	}
	return changes
}
