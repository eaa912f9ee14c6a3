package viewer

import (
	"slices"

	"github.com/stepshade/stepshade/internal/arrange"
	"github.com/stepshade/stepshade/internal/ui"
)

// outline is the assembly tree as it is unfolded.
type outline struct {
	tree *arrange.Tree
	open []bool // by row
	rows []int  // those that are not folded away, in order
	list ui.List
}

// newOutline unfolds the roots, and as many more levels as fit on a screen.
func newOutline(tree *arrange.Tree) outline {
	const screenful = 28
	var counts []int // by depth
	for _, row := range tree.Rows {
		if row.Depth == len(counts) {
			counts = append(counts, 0)
		}
		counts[row.Depth]++
	}
	deepest := 0
	for rows := 0; deepest+1 < len(counts); deepest++ {
		if rows += counts[deepest]; rows > 1 && rows+counts[deepest+1] > screenful {
			break
		}
	}
	o := outline{tree: tree, open: make([]bool, len(tree.Rows))}
	for i, row := range tree.Rows {
		o.open[i] = row.Depth < deepest
	}
	o.flatten()
	return o
}

func (o *outline) flatten() {
	o.rows = o.rows[:0]
	for i := 0; i < len(o.open); {
		if o.rows = append(o.rows, i); o.open[i] {
			i++
		} else {
			i = o.tree.Rows[i].End
		}
	}
}

func (o *outline) toggle(row int) {
	o.open[row] = !o.open[row]
	o.flatten()
}

// reveal unfolds the way to a row, and scrolls to it.
func (o *outline) reveal(row int) {
	for above := o.tree.Rows[row].Parent; above >= 0; above = o.tree.Rows[above].Parent {
		o.open[above] = true
	}
	o.flatten()
	o.list.Reveal(o.place(row))
}

// place returns where a row is in the list, or -1.
func (o *outline) place(row int) int {
	if at, found := slices.BinarySearch(o.rows, row); found {
		return at
	}
	return -1
}
