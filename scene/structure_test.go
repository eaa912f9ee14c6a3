package scene_test

import (
	"bytes"
	"context"
	"errors"
	"io/fs"
	"path/filepath"
	"strings"
	"testing"

	g "github.com/stepshade/stepshade/internal/stepgen"
	"github.com/stepshade/stepshade/scene"
)

func TestNestedAssemblySharesItsShape(t *testing.T) {
	for _, swapped := range []bool{false, true} {
		f := g.New()
		block := f.Part("block", writeBlock(f).Ref)
		pair := f.Assembly("pair", block.At(g.World), g.Component{Name: "far", Part: block, At: g.At(10, 0, 0), Swapped: swapped})
		turned := g.Frame{X: g.Y, Y: g.V(-1, 0, 0), Z: g.Z, Origin: g.V(0, 0, 100)}
		f.Assembly("top", pair.At(g.World), g.Component{Part: pair, At: turned, Swapped: swapped})

		s := readExpecting(t, f.Bytes())
		if got := outline(s.Roots); got != "top(pair(block block:far) pair(block block:far))" {
			t.Errorf("tree %s", got)
		}
		wantBounds(t, s, g.V(-2, 0, 0), g.V(11, 11, 103))
		part := s.Parts[2]
		if len(s.Instances) != 4 || part.Count != 4 || len(part.Shapes) != 1 || len(s.Parts[0].Shapes) != 0 {
			t.Fatalf("%d instances of %+v", len(s.Instances), part)
		}
		for _, in := range s.Instances {
			if in.Shape != part.Shapes[0] || in.Look != s.Instances[0].Look || in.Node.Part != part {
				t.Errorf("instance %+v is not shared", in)
			}
		}
	}
}

func TestEachRepresentationHasItsUnits(t *testing.T) {
	f := g.New()
	f.SetUnits(g.Units{Length: g.Inch})
	block := f.Part("block", writeBlock(f).Ref)
	f.SetUnits(g.Units{Length: g.Centimetre})
	f.Assembly("top", block.At(g.At(1, 0, 0)))
	wantBounds(t, readExpecting(t, f.Bytes()), g.V(10, 0, 0), g.V(35.4, 50.8, 76.2))
}

func TestPlainRelationshipsEitherWayRound(t *testing.T) {
	for _, swapped := range []bool{false, true} {
		f := g.New()
		a := f.Product("block", "SHAPE_REPRESENTATION").Shape
		b := f.Item("ADVANCED_BREP_SHAPE_REPRESENTATION", g.Refs(writeBlock(f).Ref), f.Context())
		if swapped {
			a, b = b, a
		}
		f.Item("SHAPE_REPRESENTATION_RELATIONSHIP", g.NoName, a, b)
		if s := readExpecting(t, f.Bytes()); outline(s.Roots) != "block" || len(s.Instances) != 1 {
			t.Errorf("tree %s with %d instances", outline(s.Roots), len(s.Instances))
		}
	}
}

func TestMappedItemWithScaleAndMirror(t *testing.T) {
	f := g.New()
	block := f.Part("block", writeBlock(f).Ref)
	operator := f.Item("CARTESIAN_TRANSFORMATION_OPERATOR_3D", g.NoName, g.NoName,
		f.Direction(g.V(-1, 0, 0)), f.Direction(g.Y), f.Point(g.V(0, 0, 5)), g.Real(2), f.Direction(g.Z))
	top := f.Product("top", "SHAPE_REPRESENTATION", f.Mapped(block.Shape, operator))
	f.Add("NEXT_ASSEMBLY_USAGE_OCCURRENCE", g.NoName, g.Str("left"), g.NoName, top.Definition, block.Definition, g.Unset)
	s := readExpecting(t, f.Bytes())
	if got := outline(s.Roots); got != "top(block:left)" {
		t.Errorf("tree %s", got)
	}
	wantBounds(t, s, g.V(-2, 0, 5), g.V(0, 4, 11))
}

func TestOnePlacementWrittenTwice(t *testing.T) {
	f := g.New()
	block := f.Part("block", writeBlock(f).Ref)
	top := f.Assembly("top", block.At(g.At(5, 0, 0)))
	mapped := f.Item("SHAPE_REPRESENTATION", g.Refs(f.Mapped(block.Shape, f.Placement(g.At(5, 0, 0)))), f.Context())
	f.Item("SHAPE_REPRESENTATION_RELATIONSHIP", g.NoName, top.Shape, mapped)
	if got := outline(readExpecting(t, f.Bytes()).Roots); got != "top(block)" {
		t.Errorf("tree %s", got)
	}
}

func TestOnlyTheModelIsDrawn(t *testing.T) {
	f := g.New()
	solid := writeBlock(f)
	block := f.Part("block", solid.Ref)
	line := f.Item("GEOMETRIC_CURVE_SET", g.Refs(f.Polyline(g.V(0, 0, 0), g.V(50, 0, 0))))
	construction := f.Item("CONSTRUCTIVE_GEOMETRY_REPRESENTATION", g.Refs(line), f.Context())
	f.Item("CONSTRUCTIVE_GEOMETRY_REPRESENTATION_RELATIONSHIP", g.NoName, block.Shape, construction)
	note := f.Item("ANNOTATION_OCCURRENCE", g.Refs(f.Fill(0)), line)
	selection := f.Item("SHAPE_REPRESENTATION", g.Refs(solid.Ref), f.Context())
	f.Item("DRAUGHTING_MODEL", g.Refs(note, f.Mapped(selection, f.Placement(g.World))), f.Context())
	if s := readExpecting(t, f.Bytes()); len(s.Instances) != 1 || len(s.Instances[0].Shape.Curves) > 0 {
		t.Errorf("instances %+v", s.Instances)
	}
}

func TestCurvesBoundAModelWithNoFaces(t *testing.T) {
	f := g.New()
	f.Product("wire", "SHAPE_REPRESENTATION", f.Item("GEOMETRIC_CURVE_SET", g.Refs(f.Polyline(g.V(1, 0, 0), g.V(5, 6, 7)))))
	wantBounds(t, readExpecting(t, f.Bytes()), g.V(1, 0, 0), g.V(5, 6, 7))
}

func TestBrokenStructureStillShows(t *testing.T) {
	f := g.New()
	f.Assembly("top", f.Part("block", writeBlock(f).Ref).At(g.At(5, 0, 0)))
	for _, c := range []struct {
		dropped string
		x       float64
		codes   []string
	}{
		{"CONTEXT_DEPENDENT_SHAPE", 5, nil},
		{"PRODUCT", 5, []string{"missing-instance"}},
		{"ITEM_DEFINED_TRANSFORMATION", 0, []string{"placement-invalid"}},
	} {
		wantBounds(t, readExpecting(t, without(f.Bytes(), c.dropped), c.codes...), g.V(c.x, 0, 0), g.V(c.x+1, 2, 3))
	}
}

func TestFilesWithNoProducts(t *testing.T) {
	f := g.New()
	readExpecting(t, f.Bytes(), "nothing-to-draw")
	solid := writeBlock(f)
	wantBounds(t, readExpecting(t, f.Bytes(), "solid-unused"), g.V(0, 0, 0), g.V(1, 2, 3))
	shape := f.Item("SHAPE_REPRESENTATION", g.Refs(solid.Ref), f.Context())
	wantBounds(t, readExpecting(t, f.Bytes()), g.V(0, 0, 0), g.V(1, 2, 3))
	f.Item("SHAPE_REPRESENTATION", g.Refs(f.Mapped(shape, f.Placement(g.At(5, 0, 0)))), f.Context())
	wantBounds(t, readExpecting(t, f.Bytes()), g.V(5, 0, 0), g.V(6, 2, 3))
}

func TestCycleIsCut(t *testing.T) {
	f := g.New()
	block := f.Part("block", writeBlock(f).Ref)
	top := f.Assembly("top", block.At(g.World))
	f.Add("NEXT_ASSEMBLY_USAGE_OCCURRENCE", g.NoName, g.NoName, g.NoName, block.Definition, top.Definition, g.Unset)
	s := readExpecting(t, f.Bytes(), "assembly-cycle", "placement-missing")
	if len(s.Instances) != 1 || s.Findings[0].Line == 0 || !s.Findings[0].Lost {
		t.Errorf("%d instances, %+v", len(s.Instances), s.Findings[0])
	}
}

func TestStructureLimits(t *testing.T) {
	for _, c := range []struct {
		levels, copies int
		refusal        string
	}{{255, 1, ""}, {256, 1, "256 levels"}, {70, 2, "10 million"}} {
		f := g.New()
		part := f.Part("block", writeBlock(f).Ref)
		for range c.levels {
			part = f.Assembly("level", []g.Component{part.At(g.World), part.At(g.At(1, 0, 0))}[:c.copies]...)
		}
		_, err := tryRead(t, f.Bytes())
		if c.refusal == "" && err != nil || c.refusal != "" && (!errors.Is(err, scene.ErrLimit) || !strings.Contains(err.Error(), c.refusal)) {
			t.Errorf("%+v: %v", c, err)
		}
	}
}

func TestLoadErrors(t *testing.T) {
	path := filepath.Join(t.TempDir(), "none.step")
	if _, err := scene.Load(t.Context(), path); !errors.Is(err, fs.ErrNotExist) || strings.Count(err.Error(), path) != 1 {
		t.Errorf("missing file: %v", err)
	}
	if _, err := tryRead(t, []byte("hello")); !errors.Is(err, scene.ErrNotSTEP) {
		t.Errorf("not STEP: %v", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := scene.Read(ctx, bytes.NewReader(g.New().Bytes()), "a"); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: %v", err)
	}
}
