package arrange

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
)

func node(name string, children ...*scene.Node) *scene.Node {
	return &scene.Node{Part: &scene.Part{Name: name}, Children: children}
}

// machine has the rows top, arm, bolt, pin, base, bolt and foot. Each bit of drawn gives one a cube, at x = 10 row.
func machine(drawn int) *Tree {
	s := &scene.Scene{Roots: []*scene.Node{node("top", node("arm", node("bolt"), node("pin")), node("base", node("bolt"))), node("foot")}}
	shape := &scene.Shape{Bounds: scene.Box{Min: [3]float64{-1, -1, -1}, Max: [3]float64{1, 1, 1}}}
	for i, row := range NewTree(s).Rows {
		if place := geom.Identity(); drawn>>i&1 == 1 {
			place.Origin.X = float64(10 * i)
			s.Instances = append(s.Instances, scene.Instance{Shape: shape, Node: row.Node, WorldFromShape: place.Matrix()})
		}
	}
	return NewTree(s)
}

const leaves = 0b1101100

func TestFind(t *testing.T) {
	tree := machine(leaves)
	tree.Rows[6].Node.Part.Number = "/1/1"
	for text, want := range map[string][]int{"BOLT": {2, 5}, "/1/1": {1}, "/1/2/1": {5}, "/2": {6}, "/3": nil, "/1/": nil, "/": nil, "1": nil, "": nil, "/2/1": nil} {
		if got, err := tree.Find(text); !slices.Equal(got, want) || (err != nil) != (want == nil) {
			t.Errorf("%q gives %v, %v, want %v", text, got, err, want)
		}
	}
}

func TestDescribeIsBrief(t *testing.T) {
	for _, c := range []struct {
		drawn         int
		only, without []string
		want          string
	}{
		{leaves, nil, nil, "[] []"},
		{leaves, nil, []string{"bolt", "pin"}, "[] [/1]"},
		{leaves, []string{"pin"}, nil, "[/1/1/2] []"},
		{leaves | 1, nil, []string{"pin"}, "[] [/1/1/2]"},
		{leaves | 3, []string{"arm"}, []string{"pin"}, "[/1/1] [/1/1/2]"},
	} {
		tree := machine(c.drawn)
		h, err := tree.Choose(c.only, c.without)
		if got := fmt.Sprint(tree.Describe(h)); err != nil || got != c.want {
			t.Errorf("%+v gives %s, %v", c, got, err)
		}
	}
}

func TestDescribeUndoesEveryChoice(t *testing.T) {
	const all = 1 << 7
	for drawn := range all {
		tree := machine(drawn)
		paths := func(bits int) (paths []string) {
			for row := range tree.Rows {
				if bits>>row&1 == 1 {
					paths = append(paths, tree.Path(row))
				}
			}
			return paths
		}
		tried := map[string]bool{}
		for bits := drawn % 7; bits < all*all; bits += 7 {
			h, _ := tree.Choose(paths(bits%all), paths(bits/all))
			if key := fmt.Sprint(h); !tried[key] {
				tried[key] = true
				again, err := tree.Choose(tree.Describe(h))
				if err != nil || !slices.Equal(tree.Poses(h, 0), tree.Poses(again, 0)) {
					t.Fatalf("with geometry in %07b, %v came back as %v, %v", drawn, h, again, err)
				}
			}
		}
	}
}

func TestAnExplosionIsAboutTheMiddleOfAllParts(t *testing.T) {
	tree := machine(leaves) // at 20, 30, 50 and 60
	h, _ := tree.Choose(nil, []string{"foot"})
	var got []float64
	for _, in := range Apply(tree.instances, tree.Poses(h, 0.5)) {
		got = append(got, geom.FromMatrix(in.WorldFromShape).Origin.X)
	}
	if want := []float64{10, 25, 55}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestKeysOutlastAnInsertion(t *testing.T) {
	keys := func(children ...*scene.Node) []Key {
		return NewTree(&scene.Scene{Roots: []*scene.Node{node("top", children...)}}).Keys()
	}
	old, now := keys(node("bolt"), node("bolt")), keys(node("nut"), node("bolt"), node("bolt"))
	if !slices.Equal(old[1:], now[2:]) || old[1] == old[2] || slices.Contains(old, now[1]) {
		t.Errorf("%v became %v", old, now)
	}
}
