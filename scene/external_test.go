package scene_test

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	g "github.com/stepshade/stepshade/internal/stepgen"
	"github.com/stepshade/stepshade/scene"
)

func documentFile(f *g.File, id string) g.Ref {
	return f.Add("DOCUMENT_FILE", g.Str(id), g.NoName, g.NoName, f.Shared("DOCUMENT_TYPE", g.NoName), g.NoName, g.Unset)
}

// placeholder writes a product whose shape is in another file.
func placeholder(f *g.File, name, path string) g.Part {
	part := f.Product(name, "SHAPE_REPRESENTATION")
	f.Add("APPLIED_DOCUMENT_REFERENCE", documentFile(f, path), g.NoName, g.Refs(part.Definition))
	return part
}

// referring returns an assembly that places a part from each path, 10 mm apart.
func referring(name string, paths ...string) *g.File {
	f := g.New()
	var components []g.Component
	for i, path := range paths {
		components = append(components, placeholder(f, "part", path).At(g.At(10*float64(i), 0, 0)))
	}
	f.Assembly(name, components...)
	return f
}

func blockFile() *g.File {
	f := g.New()
	solid := writeBlock(f)
	f.Part("block", solid.Ref)
	f.Paint(red, solid.Ref)
	f.Paint(blue, solid.Faces[0])
	return f
}

type fileSet map[string]*g.File

// write returns the path of top.step in a new folder.
func (files fileSet) write(t *testing.T) string {
	t.Helper()
	dir := filepath.Join(t.TempDir(), "model")
	for name, f := range files {
		path := filepath.Join(dir, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, f.Bytes(), 0o644)); err != nil {
			t.Fatal(err)
		}
	}
	return filepath.Join(dir, "top.step")
}

func loadExpecting(t *testing.T, path string, codes ...string) *scene.Scene {
	t.Helper()
	s, err := scene.Load(t.Context(), path)
	if err != nil {
		t.Fatal(err)
	}
	if !slices.EqualFunc(s.Findings, codes, func(f scene.Finding, code string) bool { return f.Code == code }) {
		t.Fatalf("findings %v, want %v", s.Findings, codes)
	}
	return s
}

func TestNestedFilesAreReadOnce(t *testing.T) {
	s := loadExpecting(t, fileSet{
		"top.step":        referring("top", `sub\PAIR.STP`, "./Sub/block.stp"),
		"Sub/pair.stp":    referring("pair", "BLOCK.stp", "../sub/Block.stp"),
		"Sub/block.stp":   blockFile(),
		"Sub/ignored.stp": g.New(),
	}.write(t))
	if got := outline(s.Roots) + " " + colorsOf(s); got != "top(part(part part) part) brrrrr brrrrr brrrrr" {
		t.Fatalf("got %s", got)
	}
	wantBounds(t, s, g.V(0, 0, 0), g.V(11, 2, 3))
	for _, in := range s.Instances {
		if part := in.Node.Part; part.Count != 3 || len(part.Shapes) != 1 || in.Shape != part.Shapes[0] {
			t.Errorf("the part is not shared: %+v", part)
		}
	}
}

func TestFormsOfReference(t *testing.T) {
	located := func(id, source string) func(*g.File, g.Part) {
		return func(f *g.File, part g.Part) {
			file := documentFile(f, "42")
			f.Add("APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT", g.Str(id), f.Item("IDENTIFICATION_ROLE", g.Unset),
				f.Add("EXTERNAL_SOURCE", g.Rec("IDENTIFIER", g.Str(source))), g.Refs(file))
			f.Add("APPLIED_DOCUMENT_REFERENCE", file, g.NoName, g.Refs(part.Definition))
		}
	}
	for name, refer := range map[string]func(*g.File, g.Part){
		"name and folder": located("block.stp", "sub"),
		"source alone":    located("", "sub/block.stp"),
		"external definition": func(f *g.File, part g.Part) {
			f.Add("PROPERTY_DEFINITION_REPRESENTATION", f.Item("PROPERTY_DEFINITION", g.NoName, documentFile(f, "sub/block.stp")), part.Shape)
		},
		"managed document": func(f *g.File, part g.Part) {
			version, document := f.Item("PRODUCT_DEFINITION_FORMATION", g.NoName, g.Unset), f.Item("DOCUMENT", g.NoName, g.NoName, g.Unset)
			files := g.Refs(documentFile(f, "block.native"), documentFile(f, "sub/block.stp"))
			f.Item("PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS", g.NoName, version, g.Unset, files)
			f.Item("DOCUMENT_PRODUCT_EQUIVALENCE", g.NoName, document, version)
			f.Add("APPLIED_DOCUMENT_REFERENCE", document, g.NoName, g.Refs(part.Definition))
		},
	} {
		t.Run(name, func(t *testing.T) {
			f := g.New()
			refer(f, f.Product("part", "SHAPE_REPRESENTATION"))
			wantBounds(t, loadExpecting(t, fileSet{"top.step": f, "sub/block.stp": blockFile()}.write(t)), g.V(0, 0, 0), g.V(1, 2, 3))
		})
	}
}

func TestOnlyTheFolderIsRead(t *testing.T) {
	outside := fileSet{"top.step": blockFile()}.write(t)
	for _, name := range []string{"../block.stp", "sub/../../block.stp", filepath.Join(outside, "..", "other.stp"), "file:///block.stp", "link.stp", "sub", "none.stp"} {
		top := fileSet{
			"top.step": referring("top", name), "../block.stp": blockFile(), "sub/empty.stp": g.New(),
		}.write(t)
		if err := os.Link(outside, filepath.Join(outside, "..", "other.stp")); err != nil && !errors.Is(err, os.ErrExist) {
			t.Skip(err)
		}
		if err := os.Symlink(outside, filepath.Join(filepath.Dir(top), "link.stp")); err != nil {
			t.Skip(err)
		}
		if s := loadExpecting(t, top, "nothing-to-draw", "part-external"); !s.Findings[1].Lost {
			t.Errorf("%s: %+v", name, s.Findings[1])
		}
	}
	readExpecting(t, referring("top", outside, outside).Bytes(), "nothing-to-draw", "part-external", "part-external")
}

func TestForeignPathFallsBackOnItsLastPart(t *testing.T) {
	top := fileSet{"top.step": referring("top", `C:\work\BLOCK.STP`), "block.stp": blockFile()}.write(t)
	wantBounds(t, loadExpecting(t, top, "part-path-ignored"), g.V(0, 0, 0), g.V(1, 2, 3))
}

func TestCycleBetweenFiles(t *testing.T) {
	s := loadExpecting(t, fileSet{
		"top.step": referring("top", "a.stp"), "a.stp": referring("a", "block.stp", "TOP.step"), "block.stp": blockFile(),
	}.write(t), "assembly-cycle")
	if f := s.Findings[0]; len(s.Instances) != 1 || filepath.Base(f.File) != "a.stp" || f.Line == 0 {
		t.Errorf("%d instances, %v", len(s.Instances), f)
	}
}

func TestLimitsHoldAcrossFiles(t *testing.T) {
	for _, c := range []struct {
		files, copies int
		refusal       string
	}{{300, 1, "256 levels"}, {40, 2, "10 million"}} {
		files, next := fileSet{"block.stp": blockFile()}, "block.stp"
		for i := range c.files {
			name := fmt.Sprintf("%d.stp", i)
			files[name], next = referring("level", slices.Repeat([]string{next}, c.copies)...), name
		}
		files["top.step"] = referring("top", next)
		if _, err := scene.Load(t.Context(), files.write(t)); !errors.Is(err, scene.ErrLimit) || !strings.Contains(err.Error(), c.refusal) {
			t.Errorf("%+v: %v", c, err)
		}
	}
}

func TestInstanceColorReachesIntoAnotherFile(t *testing.T) {
	f := twins{File: g.New()}
	part := placeholder(f.File, "block", "block.stp")
	f.Assembly("top", part.At(g.World), part.At(g.At(5, 0, 0)))
	f.override(green, part.Shape, f.Style(f.Fill(blue), part.Shape), f.link(1))
	if got := colorsOf(loadExpecting(t, fileSet{"top.step": f.File, "block.stp": blockFile()}.write(t))); got != "brrrrr bggggg" {
		t.Errorf("got %s", got)
	}
}

func TestOneProductOfALibraryFile(t *testing.T) {
	library := blockFile()
	library.Part("part", library.Extrude(g.World, g.Rect(5, 5, 6, 6), 1).Ref)
	s := loadExpecting(t, fileSet{"top.step": referring("top", "library.stp"), "library.stp": library}.write(t))
	wantBounds(t, s, g.V(5, 5, 0), g.V(6, 6, 1))
}
