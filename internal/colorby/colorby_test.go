package colorby

import (
	"fmt"
	"image"
	"slices"
	"strings"
	"testing"

	"github.com/stepshade/stepshade/internal/text"
	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/scene/property"
	"github.com/stepshade/stepshade/styles"
)

var (
	micrometre = property.Unit{Symbol: "µm", Factor: 1e-6, Dimension: property.Dimension{Length: 1}}
	microinch  = property.Unit{Symbol: "µin", Factor: 25.4e-9, Dimension: property.Dimension{Length: 1}}
)

func number(name string, x float64, unit property.Unit) property.Value {
	return property.Value{Name: name, Form: property.FormNumber, Number: x, Unit: unit}
}

func word(name, text string) property.Value {
	return property.Value{Name: name, Form: property.FormText, Text: text}
}

// on is a condition of a face or, for 0, of the whole part.
func on(face int64, kind property.ConditionKind, values ...property.Value) *property.Condition {
	c := &property.Condition{Kind: kind, Values: values}
	if face > 0 {
		c.Region = &property.Region{Faces: []int64{face}}
	}
	return c
}

// paint returns the legend's labels, and the label of each face of a part, found by its colour.
func paint(by Property, faceCount int, conditions ...*property.Condition) (legend *Legend, labels, faces string) {
	shape := &scene.Shape{}
	for i := range faceCount {
		shape.Faces = append(shape.Faces, scene.Face{ID: int64(i + 1)})
	}
	node := &scene.Node{Part: &scene.Part{Conditions: conditions}}
	instances, legend := Paint(&scene.Scene{Instances: []scene.Instance{{Shape: shape, Node: node}}}, by)
	entries, meaning := legend.Entries, map[styles.Color]string{}
	if legend.Missing != nil {
		entries = append(slices.Clone(entries), *legend.Missing)
	}
	for _, e := range entries {
		labels, meaning[e.Color] = labels+"|"+e.Label, e.Label
	}
	for _, style := range instances[0].Look.Faces {
		faces += "|" + meaning[style.Front.Color]
	}
	return legend, labels[1:], faces[1:]
}

func TestValuesAndLabels(t *testing.T) {
	const texture, hardness, treatment = property.SurfaceTexture, property.Hardness, property.TreatmentResult
	hv := property.Unit{Symbol: "HV"}
	for _, c := range []struct {
		by                  Property
		conditions          []*property.Condition
		labels, faces, note string
	}{
		{Roughness, []*property.Condition{
			on(1, texture, number("Rz", 4, micrometre), number("Ra", 0.8128, micrometre)),
			on(2, texture, number("RA", 32, microinch)), on(0, texture, number("Ra", 12.5, micrometre)),
		}, "Ra 0.8128 µm|Ra 12.5 µm", "Ra 0.8128 µm|Ra 0.8128 µm|Ra 12.5 µm", ""},
		{Hardness, []*property.Condition{
			on(1, hardness, property.Value{Name: "hardness", Form: property.FormRange, Unit: hv, Lower: new(number("", 655, hv)), Upper: new(number("", 700, hv))}),
			on(2, hardness, number("hardness", 60, property.Unit{Symbol: "HRC"})),
			on(3, hardness, word("measuring method", "brinell"), number("hardness", 60, property.Unit{})),
		}, "60 HRC|655 to 700 HV|brinell 60", "655 to 700 HV|60 HRC|brinell 60", "do not compare"},
		{Treatment, []*property.Condition{on(2, treatment, word("result", "ground")), on(0, treatment, word("result", "hardened"))},
			"hardened|hardened + ground", "hardened|hardened + ground|hardened", ""},
		{Coating, []*property.Condition{on(3, property.Coating, word("material", "zinc"))}, "zinc|not given", "not given|not given|zinc", ""},
		{Material, nil, "not given", "not given|not given|not given", "gives no material"},
	} {
		legend, labels, faces := paint(c.by, 3, c.conditions...)
		if labels != c.labels || faces != c.faces || !strings.Contains(legend.Note, c.note) || c.note == "" && legend.Note != "" {
			t.Errorf("%s has the labels %s, the faces %s and the note %q", legend.Title, labels, faces, legend.Note)
		}
	}
}

func TestManyNumbersShareStepsThatDarken(t *testing.T) {
	var conditions []*property.Condition
	for i := range int64(14) {
		conditions = append(conditions, on(i+1, property.SurfaceTexture, number("Ra", float64(14-i), micrometre)))
	}
	legend, _, faces := paint(Roughness, 14, conditions...)
	if len(legend.Entries) != 7 || !strings.HasPrefix(faces, "Ra 13 to 14 µm|Ra 13 to 14 µm|Ra 11 to 12 µm") {
		t.Errorf("there are %d steps, and the faces are %s", len(legend.Entries), faces)
	}
	light := 1.0
	for _, e := range legend.Entries {
		next := 0.21*e.Color.R + 0.72*e.Color.G + 0.07*e.Color.B
		if next >= light {
			t.Errorf("%s is no darker than the step before", e.Label)
		}
		light = next
	}
}

func TestLongLegendIsCutWithACount(t *testing.T) {
	legend := &Legend{Title: "Part", Missing: &Entry{unknown, "not given"}}
	for i := range 40 {
		legend.Entries = append(legend.Entries, Entry{category(i), fmt.Sprint("part ", i)})
	}
	// The title ends 34.5 down and rows are 16.5 high, which leaves room for 4 entries, the count and the grey.
	box := image.Rect(0, 0, 120, 140)
	got, want := image.NewRGBA(box), image.NewRGBA(box)
	legend.Draw(got, box, 10)
	(&Legend{Title: "Part", Entries: legend.Entries[:4]}).Draw(want, box, 10)
	p := pen{img: want, em: 10, x: 11, y: 34.5 + 4*16.5}
	p.write(text.Style{Size: 10, Color: faint}, 0, []string{"and 36 more"})
	p.swatch(unknown)
	p.write(text.Style{Size: 10, Color: faint}, indent, []string{"not given"})
	if !slices.Equal(got.Pix, want.Pix) {
		t.Error("the legend is not four entries, the count and the grey")
	}
}
