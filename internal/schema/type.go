// Package schema gives the instances of a file their meaning in EXPRESS: subtypes, attributes
// by name, short names, units, and who refers to whom. It knows no geometry.
//
// The files named table_*.go list the entities that this module reads, one a line.
// A Model and all that it hands out are safe for concurrent readers.
package schema

import (
	"slices"
	"strings"
)

// Type is an entity in the table.
type Type uint16

// maxTypes sizes typeSet. Raise it when the table outgrows it.
const maxTypes = 512

type definition struct {
	name       string
	attributes string // its own, in order, separated by spaces
	supertypes []Type
}

var (
	table  = make([]definition, 0, maxTypes)
	byName = make(map[string]Type, maxTypes) // short names too, all in lower case
)

// define adds an entity to the table. A short name may follow the name, after a space.
func define(names, attributes string, supertypes ...Type) Type {
	t := Type(len(table))
	name, short, hasShort := strings.Cut(names, " ")
	table, byName[name] = append(table, definition{name, attributes, supertypes}), t
	if hasShort {
		byName[short] = t
	}
	return t
}

// String returns the entity's name in lower case.
func (t Type) String() string { return table[t].name }

// lineage appends t and its supertypes in the order in which a simple instance lists their attributes.
func (t Type) lineage(types []Type) []Type {
	if slices.Contains(types, t) {
		return types
	}
	for _, super := range table[t].supertypes {
		types = super.lineage(types)
	}
	return append(types, t)
}

type typeSet [maxTypes / 64]uint64

func (s *typeSet) add(t Type)      { s[t/64] |= 1 << (t % 64) }
func (s *typeSet) has(t Type) bool { return s[t/64]&(1<<(t%64)) != 0 }
