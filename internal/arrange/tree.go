// Package arrange lays an assembly out as rows, and hides its parts or moves them apart.
package arrange

import (
	"fmt"
	"hash/maphash"
	"slices"
	"strconv"
	"strings"

	"github.com/stepshade/stepshade/scene"
)

// Tree has the nodes of a scene in the order of an outline, so that a node and all below it are one run of rows.
type Tree struct {
	Rows []Row
	// RowOf gives the row of each of the scene's instances, or -1 for one that has no node.
	RowOf []int

	instances []scene.Instance
}

// Row is a node in its place in the outline.
type Row struct {
	Node   *scene.Node
	Parent int // -1 for a root
	End    int // the row after the last one below it
	Depth  int
	// Drawn is set if the node has geometry of its own.
	Drawn bool

	ordinal int // among its siblings, from 1
}

// NewTree lays out a scene's assemblies.
func NewTree(s *scene.Scene) *Tree {
	t := &Tree{instances: s.Instances, RowOf: make([]int, len(s.Instances))}
	rows := map[*scene.Node]int{}
	var add func(nodes []*scene.Node, parent, depth int)
	add = func(nodes []*scene.Node, parent, depth int) {
		for i, node := range nodes {
			at := len(t.Rows)
			rows[node], t.Rows = at, append(t.Rows, Row{Node: node, Parent: parent, Depth: depth, ordinal: i + 1})
			add(node.Children, at, depth+1)
			t.Rows[at].End = len(t.Rows)
		}
	}
	add(s.Roots, -1, 0)
	for i, instance := range s.Instances {
		row, known := rows[instance.Node]
		if t.RowOf[i] = -1; known {
			t.RowOf[i], t.Rows[row].Drawn = row, true
		}
	}
	return t
}

// Within reports whether a row is top or below it.
func (t *Tree) Within(row, top int) bool { return top <= row && row < t.Rows[top].End }

// Path names a row by its place: /1/3 is the third component of the first root.
func (t *Tree) Path(row int) string {
	var steps []string
	for ; row >= 0; row = t.Rows[row].Parent {
		steps = append(steps, strconv.Itoa(t.Rows[row].ordinal))
	}
	slices.Reverse(steps)
	return "/" + strings.Join(steps, "/")
}

// Keys names each row by the names that lead to it, which outlast most edits of a file as places do not.
func (t *Tree) Keys() []Key {
	keys, seen := make([]Key, len(t.Rows)), map[Key]uint64{}
	for i, row := range t.Rows {
		var above Key
		if row.Parent >= 0 {
			above = keys[row.Parent]
		}
		named := above.with(row.Node.Part.Name)
		keys[i] = named.with(strconv.FormatUint(seen[named], 10))
		seen[named]++
	}
	return keys
}

// Find returns the rows that a text names: the one at that Path, or else all with a part of that name or number.
func (t *Tree) Find(text string) (rows []int, err error) {
	if row, found := t.at(text); found {
		return []int{row}, nil
	}
	for i, row := range t.Rows {
		if part := row.Node.Part; text != "" && (strings.EqualFold(part.Name, text) || part.Number == text) {
			rows = append(rows, i)
		}
	}
	if len(rows) == 0 {
		return nil, fmt.Errorf("there is no part %q", text)
	}
	return rows, nil
}

func (t *Tree) at(path string) (row int, found bool) {
	steps, isPath := strings.CutPrefix(path, "/")
	first, end := 0, len(t.Rows)
	for step := range strings.SplitSeq(steps, "/") {
		for row = first; row < end && strconv.Itoa(t.Rows[row].ordinal) != step; {
			row = t.Rows[row].End
		}
		if !isPath || row >= end {
			return 0, false
		}
		first, end = row+1, t.Rows[row].End
	}
	return row, true
}

// Key is a hash that stands for a row in each load of a file.
type Key uint64

var seed = maphash.MakeSeed()

func (k Key) with(text string) Key {
	type step struct {
		above Key
		text  string
	}
	return Key(maphash.Comparable(seed, step{k, text}))
}
