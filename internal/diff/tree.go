package diff

import (
	"cmp"
	"math"
	"slices"

	"github.com/stepshade/stepshade/internal/geom"
)

// tree is a hierarchy of boxes, searched from near to far. Its entries can be struck out.
type tree struct {
	boxes []geom.Box
	order []int32 // of the entries; each node has a run of them
	nodes []treeNode
	leaf  []int32 // of each entry, or -1 once it is struck out
}

type treeNode struct {
	box                 geom.Box
	first, end          int32
	parent, left, right int32 // a leaf has no left
	alive               int32
}

func newTree(boxes []geom.Box) *tree {
	t := &tree{boxes: boxes, order: make([]int32, len(boxes)), leaf: make([]int32, len(boxes))}
	for i := range t.order {
		t.order[i] = int32(i)
	}
	t.build(0, int32(len(boxes)), -1)
	return t
}

func (t *tree) build(first, end, parent int32) int32 {
	const leafSize = 8
	at, run := int32(len(t.nodes)), t.order[first:end]
	box, middles := geom.EmptyBox(), geom.EmptyBox()
	for _, i := range run {
		box.Join(t.boxes[i])
		middles.Add(t.boxes[i].Center())
		t.leaf[i] = at
	}
	t.nodes = append(t.nodes, treeNode{box: box, first: first, end: end, parent: parent, alive: end - first})
	if len(run) > leafSize {
		sides := middles.Max.Sub(middles.Min).Array()
		axis := slices.Index(sides[:], max(sides[0], sides[1], sides[2]))
		key := func(i int32) float64 { return t.boxes[i].Min.Add(t.boxes[i].Max).Array()[max(axis, 0)] }
		slices.SortFunc(run, func(a, b int32) int { return cmp.Compare(key(a), key(b)) })
		left := t.build(first, (first+end)/2, at)
		right := t.build((first+end)/2, end, at)
		t.nodes[at].left, t.nodes[at].right = left, right
	}
	return at
}

func (t *tree) strike(i int) {
	for at := t.leaf[i]; at >= 0; at = t.nodes[at].parent {
		t.nodes[at].alive--
	}
	t.leaf[i] = -1
}

// search visits the entries whose boxes are nearer to p than reach. Each visit returns the reach
// from then on, and 0 ends the search.
func (t *tree) search(p geom.Vec, reach float64, visit func(i int) float64) {
	t.descend(0, p, reach, visit)
}

func (t *tree) descend(at int32, p geom.Vec, reach float64, visit func(i int) float64) float64 {
	node := &t.nodes[at]
	if node.alive == 0 || !(boxDistance(&node.box, p) < reach) {
		return reach
	}
	if node.left == 0 {
		for _, i := range t.order[node.first:node.end] {
			if t.leaf[i] >= 0 && boxDistance(&t.boxes[i], p) < reach {
				reach = visit(int(i))
			}
		}
		return reach
	}
	near, far := node.left, node.right
	if boxDistance(&t.nodes[far].box, p) < boxDistance(&t.nodes[near].box, p) {
		near, far = far, near
	}
	return t.descend(far, p, t.descend(near, p, reach, visit), visit)
}

// has reports whether any entry within reach of p passes a test.
func (t *tree) has(p geom.Vec, reach float64, test func(i int) bool) (found bool) {
	t.search(p, reach, func(i int) float64 {
		if found = test(i); found {
			return 0
		}
		return reach
	})
	return found
}

func boxDistance(b *geom.Box, p geom.Vec) float64 {
	x, y, z := max(b.Min.X-p.X, p.X-b.Max.X, 0), max(b.Min.Y-p.Y, p.Y-b.Max.Y, 0), max(b.Min.Z-p.Z, p.Z-b.Max.Z, 0)
	return math.Sqrt(x*x + y*y + z*z)
}

func boxAround(margin float64, points ...geom.Vec) geom.Box {
	box, pad := geom.EmptyBox(), geom.Vec{X: margin, Y: margin, Z: margin}
	for _, p := range points {
		box.Add(p)
	}
	return geom.Box{Min: box.Min.Sub(pad), Max: box.Max.Add(pad)}
}
