package scene_test

import (
	"slices"
	"strings"
	"testing"

	g "github.com/stepshade/stepshade/internal/stepgen"
)

func triangleMesh(f *g.File) g.Ref {
	points := f.Item("COORDINATES_LIST", g.Int(3), g.Triples(g.V(0, 0, 0), g.V(9, 0, 0), g.V(0, 9, 0)))
	face := f.Item("TRIANGULATED_FACE", points, g.Int(3), g.List{}, g.Unset, g.List{}, g.List{g.Ints(1, 2, 3)})
	return f.Item("TESSELLATED_SHELL", g.Refs(face), g.Unset)
}

func TestShapeIsShownOnce(t *testing.T) {
	shape := func(f *g.File, kind string, item g.Ref) g.Ref { return f.Item(kind, g.Refs(item), f.Context()) }
	describe := func(f *g.File, target, representation g.Ref) {
		f.Add("SHAPE_DEFINITION_REPRESENTATION", f.Item("PRODUCT_DEFINITION_SHAPE", g.NoName, target), representation)
	}
	aspect := func(f *g.File, part g.Part) g.Ref {
		return f.Item("SHAPE_ASPECT", g.NoName, f.Item("PRODUCT_DEFINITION_SHAPE", g.NoName, part.Definition), g.Bool(true))
	}
	for name, write := range map[string]func(f *g.File, solid g.Ref){
		"mesh beside it": func(f *g.File, solid g.Ref) {
			describe(f, f.Part("block", solid).Definition, shape(f, "TESSELLATED_SHAPE_REPRESENTATION", triangleMesh(f)))
		},
		"in two representations": func(f *g.File, solid g.Ref) {
			f.Item("SHAPE_REPRESENTATION_RELATIONSHIP", g.NoName, f.Part("block", solid).Shape, shape(f, "SHAPE_REPRESENTATION", solid))
		},
		"only in an aspect": func(f *g.File, solid g.Ref) {
			wire := f.Item("GEOMETRIC_CURVE_SET", g.Refs(f.Polyline(g.V(0, 0, 0), g.V(1, 0, 0))))
			describe(f, aspect(f, f.Product("block", "SHAPE_REPRESENTATION", wire)), shape(f, "SHAPE_REPRESENTATION", solid))
		},
		"in an aspect too": func(f *g.File, solid g.Ref) {
			describe(f, aspect(f, f.Part("block", solid)), shape(f, "SHAPE_REPRESENTATION", solid))
		},
		"placed twice, with rounding": func(f *g.File, solid g.Ref) {
			block := f.Part("block", solid)
			top := f.Assembly("top", block.At(g.World))
			describe(f, top.Definition, shape(f, "SHAPE_REPRESENTATION", f.Mapped(block.Shape, f.Placement(g.At(1e-8, 0, 0)))))
		},
	} {
		t.Run(name, func(t *testing.T) {
			f := g.New()
			write(f, writeBlock(f).Ref)
			if got := colorsOf(readExpecting(t, f.Bytes())); got != "------" {
				t.Errorf("faces %q", got)
			}
		})
	}
}

func TestEachOfManyInstancesHasItsColor(t *testing.T) {
	const count = 15_000 // comparing each instance with each style would be past the budget
	f := twins{File: g.New()}
	f.solid = writeBlock(f.File)
	block, under := f.Part("block", f.solid.Ref), f.redSolid()
	items := make([]g.Ref, count)
	for i := range items {
		items[i] = f.Mapped(block.Shape, f.Placement(g.At(float64(i), 0, 0)))
		f.override([]g.RGB{green, blue}[i%2], f.solid.Ref, under, items[i])
	}
	f.Product("top", "SHAPE_REPRESENTATION", items...)
	if got := colorsOf(readExpecting(t, f.Bytes())); got+" " != strings.Repeat("gggggg bbbbbb ", count/2) {
		t.Errorf("colours start %.40s", got)
	}
}

func TestStylesOfTooManyPathsAreGivenUp(t *testing.T) {
	const levels = 13
	f := twins{File: g.New()}
	f.solid = writeBlock(f.File)
	shape, under := f.Part("block", f.solid.Ref).Shape, f.redSolid()
	for range levels {
		a, b := f.Mapped(shape, f.Placement(g.World)), f.Mapped(shape, f.Placement(g.At(1, 0, 0)))
		f.override(green, f.solid.Ref, under, append(slices.Repeat([]g.Ref{b}, 999), a)...)
		f.override(blue, f.solid.Ref, under, b)
		shape = f.Item("SHAPE_REPRESENTATION", g.Refs(a, b), f.Context())
	}
	f.Product("top", "SHAPE_REPRESENTATION", f.Mapped(shape, f.Placement(g.World)))
	if s := readExpecting(t, f.Bytes(), "styles-too-many"); len(s.Instances) != 1<<levels {
		t.Errorf("%d instances", len(s.Instances))
	}
}

func TestOneHiddenLayerIsEnough(t *testing.T) {
	f := twins{File: g.New()}
	f.solid = writeBlock(f.File)
	f.Part("block", f.solid.Ref)
	f.Item("PRESENTATION_LAYER_ASSIGNMENT", g.NoName, g.Refs(f.solid.Faces...))
	f.hide(f.Item("PRESENTATION_LAYER_ASSIGNMENT", g.NoName, g.Refs(f.solid.Faces[0])))
	if got := colorsOf(readExpecting(t, f.Bytes())); got != ".-----" {
		t.Errorf("got %s", got)
	}
}
