package main

import (
	"bytes"
	"encoding/json"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	g "github.com/stepshade/stepshade/internal/stepgen"
)

func runInfo(t *testing.T, file []byte, flags ...string) (stdout, stderr string) {
	t.Helper()
	var out, warnings strings.Builder
	root := newRootCommand()
	root.SetArgs(append([]string{"info", "-"}, flags...))
	root.SetIn(bytes.NewReader(file))
	root.SetOut(&out)
	root.SetErr(&warnings)
	if err := root.ExecuteContext(t.Context()); err != nil {
		t.Fatal(err)
	}
	return out.String(), warnings.String()
}

// Each block is 1 by 2 by 3.
func TestInfoSheet(t *testing.T) {
	f := g.New()
	solid := f.Extrude(g.World, g.Rect(0, 0, 1, 2), 3)
	block := f.Part("block", solid.Ref)
	f.Paint(0x3366ff, solid.Ref)
	pair := f.Assembly("pair", block.At(g.World), block.At(g.At(10, 0, 0)))
	pin := func() g.Component { return f.Part("pin", f.Extrude(g.World, g.Rect(0, 0, 1, 2), 3).Ref).At(g.World) }
	f.Assembly("top", pair.At(g.World), pin(), f.Assembly("spare", pair.At(g.At(0, 0, -0.5))).At(g.World), pin())

	got, warnings := runInfo(t, f.Bytes())
	_, got, _ = strings.Cut(got, "\n\n")
	const want = `Parts
  top
  ├─ pair
  │  └─ block × 2
  ├─ pin (2 parts of this name)
  └─ spare
     └─ pair (as above)

Geometry
  Contents    6 solids, 36 faces, 72 triangles
  Size        11 × 2 × 3.5 mm
  Bounds      (0, 0, -0.5) to (11, 2, 3)
  Area        132 mm²
  Volume      36 mm³

Colours
  #3366ff      66.7%  88 mm²
  unstyled     33.3%  44 mm²
`
	if diff := cmp.Diff(want, got); diff != "" || warnings != "" {
		t.Error(diff, warnings)
	}
}

func TestInfoJSONCountsWhatIsVisible(t *testing.T) {
	f := g.New()
	square := func(side float64) g.Ref {
		return f.Flat(g.Z, f.Polygon(g.V(0, 0, 0), g.V(side, 0, 0), g.V(side, side, 0), g.V(0, side, 0)))
	}
	shown, hidden, broken := square(2), square(9), f.FaceOf(99999, g.True)
	plate := f.Product("plate", "SHAPE_REPRESENTATION", f.Sheet(shown, hidden, broken))
	f.Paint(0xcc3333, shown)
	f.Add("INVISIBILITY", g.Refs(f.Style(f.Fill(0), hidden)))
	tripled := f.Item("CARTESIAN_TRANSFORMATION_OPERATOR_3D", g.NoName, g.NoName, g.Unset, g.Unset, f.Point(g.V(0, 0, 1)), g.Real(3), g.Unset)
	f.Product("top", "SHAPE_REPRESENTATION", f.Mapped(plate.Shape, tripled), f.Mapped(plate.Shape, plate.Origin))

	type part struct {
		Name  string
		Count int
	}
	type facts struct {
		Area      float64
		Bounds    struct{ Min, Max [3]float64 }
		Colours   map[string]float64
		Failed    []g.Ref           `json:"failed_faces"`
		FaceAreas map[g.Ref]float64 `json:"face_areas"`
		Parts     []part
	}
	want := facts{
		Area: 40, Colours: map[string]float64{"#cc3333": 40}, Failed: []g.Ref{broken},
		FaceAreas: map[g.Ref]float64{shown: 4, hidden: 81}, Parts: []part{{"top", 1}, {"plate", 2}},
	}
	want.Bounds.Max = [3]float64{6, 6, 1}
	text, warnings := runInfo(t, f.Bytes(), "--json", "--faces")
	var got facts
	if err := json.Unmarshal([]byte(text), &got); err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(want, got); diff != "" || !strings.Contains(warnings, "#99999") {
		t.Error(diff, warnings)
	}
	if text, _ := runInfo(t, f.Bytes(), "--json"); strings.Contains(text, "face_areas") {
		t.Error("face areas were not asked for")
	}
}

func TestInfoKeepsNamesOffTheTerminal(t *testing.T) {
	f := g.New()
	f.Part("NAME", f.Extrude(g.World, g.Rect(0, 0, 1, 2), 3).Ref)
	file := bytes.ReplaceAll(f.Bytes(), []byte("'NAME'"), []byte(`'Tr\X\E4ger\X\1B[2J\X\9B\X2\202E\X0\'`))
	for _, flags := range [][]string{nil, {"--json"}} {
		if got, _ := runInfo(t, file, flags...); !strings.Contains(got, "Träger") || strings.ContainsAny(got, "\x1b\u009b\u202e") {
			t.Errorf("%v: %q", flags, got)
		}
	}
}
