package schema

import (
	"slices"
	"strings"

	"github.com/stepshade/stepshade/internal/p21"
)

// Model is a file's instances as entities.
type Model struct {
	file  *p21.File
	kinds []kind // in the order of the file's types
}

// kind is what the instances with the same entity names have in common.
type kind struct {
	types      typeSet
	name       string
	attributes []attribute
	instances  []int32
}

// attribute says where a value is. The part is -1 in a simple instance.
type attribute struct {
	name           string
	part, position int32
}

// New gives a file's instances their meaning. It decodes none of them.
func New(file *p21.File) *Model {
	m := &Model{file: file, kinds: make([]kind, len(file.Types))}
	counts := make([]int, len(m.kinds))
	for i := range file.Len() {
		counts[file.TypeIndex(i)]++
	}
	room := make([]int32, file.Len())
	for i, t := range file.Types {
		m.kinds[i] = newKind(t)
		m.kinds[i].instances, room = room[:0], room[counts[i]:]
	}
	for i := range file.Len() {
		k := &m.kinds[file.TypeIndex(i)]
		k.instances = append(k.instances, int32(i))
	}
	return m
}

func newKind(written p21.Type) kind {
	var k kind
	var leaves []string
	var known []Type
	var inherited typeSet
	for part, name := range written.Names {
		name = strings.ToLower(name)
		t, ok := byName[name]
		if !ok {
			leaves = append(leaves, name)
			continue
		}
		if slices.Contains(known, t) {
			continue
		}
		known = append(known, t)
		for _, super := range t.lineage(nil) {
			k.types.add(super)
			if super != t {
				inherited.add(super)
			}
			if !written.Complex {
				k.addAttributes(super, -1, len(k.attributes))
			}
		}
		if written.Complex {
			k.addAttributes(t, part, 0)
		}
	}
	for _, t := range known {
		if !inherited.has(t) {
			leaves = append(leaves, t.String())
		}
	}
	k.name = strings.Join(leaves, " and ")
	return k
}

func (k *kind) addAttributes(t Type, part, position int) {
	for name := range strings.FieldsSeq(table[t].attributes) {
		k.attributes = append(k.attributes, attribute{name, int32(part), int32(position)})
		position++
	}
}

// Len returns the number of instances.
func (m *Model) Len() int { return m.file.Len() }

// At returns the instance with the given index, from 0 to Len()-1.
func (m *Model) At(index int) Entity { return Entity{m, int64(index) + 1} }

// ByID returns the instance with the given number. If there is none the entity is not valid.
func (m *Model) ByID(id int64) Entity {
	if id <= 0 {
		return Entity{}
	}
	if index := m.file.Index(id); index >= 0 {
		return m.At(index)
	}
	return Entity{m, -id}
}

// All returns a new slice of the instances of t and its subtypes, in file order.
func (m *Model) All(t Type) []Entity {
	var indices []int32
	for i := range m.kinds {
		if k := &m.kinds[i]; k.types.has(t) {
			indices = append(indices, k.instances...)
		}
	}
	slices.Sort(indices)
	all := make([]Entity, len(indices))
	for i, index := range indices {
		all[i] = m.At(int(index))
	}
	return all
}

// Referrers answers who refers to whom through one attribute of the instances of t: it maps
// each entity named there, alone or in a list, to those that name it, in file order.
func (m *Model) Referrers(t Type, attribute string) map[Entity][]Entity {
	referrers := map[Entity][]Entity{}
	for _, e := range m.All(t) {
		for target := range e.Get(attribute).Entities() {
			referrers[target] = append(referrers[target], e)
		}
	}
	return referrers
}

// Header returns the parameter at a position in the header record with the given upper-case name.
func (m *Model) Header(record string, position int) Value {
	return Value{m, m.file.Header(record).At(position)}
}
