package check_test

import (
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stepshade/stepshade/assets"
	g "github.com/stepshade/stepshade/internal/stepgen"
	"github.com/stepshade/stepshade/scene"
)

func TestSamplesAreClean(t *testing.T) {
	expect(t, string(assets.Sample()))
	expect(t, string(assets.Presentation()))
}

func TestMissingInstances(t *testing.T) {
	testBreaches(t, "", []breach{
		{"missing-instance", "a", "a=UNHEARD_OF('#5',((#part,TYPED((#nowhere)))))\nb=UNHEARD_OF(#nowhere)"},
		{"missing-instance", "a", "a=(ONE('(')TWO(#part,#nowhere))"},
		{"", "", "a=UNHEARD_OF('#99999')"},
		{"syntax", "a", "a=UNHEARD_OF(,@)\nb=UNHEARD_OF(#a)"},
	})
	text, _ := sheet("a=UNHEARD_OF(#b)\nb=CUT_HERE()")
	expect(t, text[:strings.Index(text, "HERE")], "truncated")
}

func TestOpenSolid(t *testing.T) {
	f := g.New()
	faces := cube(f).Faces
	open := f.Solid(faces[1:]...)
	f.Part("cup", open.Ref)
	says(t, expect(t, string(f.Bytes()), "solid-unused", "solid-open")[1], open.Ref, "4 edges")

	f = g.New()
	square := f.Polygon(g.V(0, 0, 0), g.V(1, 0, 0), g.V(1, 1, 0), g.V(0, 1, 0))
	f.Product("leaf", "SHAPE_REPRESENTATION", f.Sheet(f.Flat(g.Z, square)))
	expect(t, string(f.Bytes()))
}

func TestOpenFacets(t *testing.T) {
	const corners = `a=CARTESIAN_POINT('',(0.,0.,0.))
		b=CARTESIAN_POINT('',(1.,0.,0.))
		c=CARTESIAN_POINT('',(0.,1.,0.))
		d=CARTESIAN_POINT('',(0.,0.,1.))
		points=COORDINATES_LIST('',4,((0.,0.,0.),(1.,0.,0.),(0.,1.,0.),(0.,0.,1.)))
		more=SHAPE_REPRESENTATION('',(#body),#context)
		join=SHAPE_REPRESENTATION_RELATIONSHIP('','',#shape,#more)
		`
	faceted := corners + "body=FACETED_BREP('',#shell)\nshell=CLOSED_SHELL('',(#acb,#abd,#bcd,#cad))"
	for _, name := range []string{"acb", "abd", "bcd", "cad"} {
		faceted += fmt.Sprintf("\n%[1]s=FACE('',(#%[1]sBound))\n%[1]sBound=FACE_OUTER_BOUND('',#%[1]sLoop,.T.)\n%[1]sLoop=POLY_LOOP('',(#%c,#%c,#%c))",
			name, name[0], name[1], name[2])
	}
	testBreaches(t, faceted, []breach{{"solid-open", "body", "shell=CLOSED_SHELL('',(#acb,#abd,#bcd))"}})
	const mesh = "mesh=TRIANGULATED_FACE('',#points,4,(),$,(),((1,3,2),(1,2,4),(2,3,4)"
	testBreaches(t, corners+"body=TESSELLATED_SOLID('',(#mesh),$)\n"+mesh+",(3,1,4)))", []breach{{"solid-open", "body", mesh + "))"}})
}

// References that lead anywhere, in cycles too, must give findings and nothing worse.
func TestScrambledReferences(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	text, ids := sheet(soundArea, soundProperties)
	start := strings.Index(text, "#10001=")
	targets := append(slices.Sorted(maps.Values(ids)), 0)
	failed := 0
	for range 150 {
		scrambled := regexp.MustCompile(`[(,]#\d+`).ReplaceAllStringFunc(text[start:], func(old string) string {
			if random.IntN(12) > 0 {
				return old
			}
			if target := targets[random.IntN(len(targets))]; target != 0 {
				return old[:1] + target.String()
			}
			return old[:1] + "$"
		})
		first := run(t, text[:start]+scrambled).Findings
		if again := run(t, text[:start]+scrambled).Findings; !slices.Equal(first, again) {
			t.Fatalf("two runs differ:\n%v\n%v", first, again)
		}
		failed += min(len(first), 1)
	}
	if failed < 140 {
		t.Errorf("only %d files had findings", failed)
	}
}

// state writes validation properties in millimetres, and returns their definition.
func state(f *g.File, of g.Ref, volume, area float64, centroid g.Vec) g.Ref {
	measure := func(name string, value, power float64) g.Ref {
		mm := f.Shared("SI_UNIT", g.Raw("*"), g.Enum("MILLI"), g.Enum("METRE"))
		unit := f.Add("DERIVED_UNIT", g.Refs(f.Add("DERIVED_UNIT_ELEMENT", mm, g.Real(power))))
		return f.Add("MEASURE_REPRESENTATION_ITEM", g.Str(name), g.Rec("NUMERIC_MEASURE", g.Real(value)), unit)
	}
	definition := f.Add("PROPERTY_DEFINITION", g.Str("geometric validation property"), g.NoName, of)
	f.Add("PROPERTY_DEFINITION_REPRESENTATION", definition, f.Item("REPRESENTATION", g.Refs(
		measure("volume measure", volume, 3), measure("surface area measure", area, 2),
		f.Add("CARTESIAN_POINT", g.Str("centre point"), g.Reals(centroid.X, centroid.Y, centroid.Z))), f.Context()))
	return definition
}

func TestValidation(t *testing.T) {
	for _, c := range []struct {
		volume, area float64
		centroid     g.Vec
		code, words  string
	}{
		{1000, 600, g.V(5, 5, 5), "", ""},
		{1009, 595, g.V(5.1, 5, 5), "", ""},
		{0, 0, g.V(0, 0, 0), "", ""},
		{1020, 600, g.V(5, 5, 5), "validation-volume", "1020 mm³, but its geometry has 1000 mm³ (-2.0%)"},
		{1000, 6, g.V(5, 5, 5), "validation-area", "100 times as much"},
		{1000, 600, g.V(5, 5, 5.5), "validation-centroid", "0.5 mm away"},
	} {
		f := g.New()
		part := f.Part("cube", cube(f).Ref)
		f.Assembly("moved", part.At(g.Along(g.V(100, 0, 0), g.V(1, 1, 0))))
		definition := state(f, part.DefinitionShape, c.volume, c.area, c.centroid)
		if c.code == "" {
			expect(t, string(f.Bytes()))
		} else {
			says(t, expect(t, string(f.Bytes()), c.code)[0], definition, c.words)
		}
	}
}

func agrees(t *testing.T, f *g.File, figures int, options ...scene.Option) {
	t.Helper()
	if got := run(t, string(f.Bytes()), options...); got.Compared != figures || got.Agreed != figures || len(got.Findings) > 0 {
		t.Errorf("got %+v, want %d figures that agree", got, figures)
	}
}

func TestValidationOfAnAssembly(t *testing.T) {
	f := g.New()
	light, heavy := f.Part("light", cube(f).Ref), f.Part("heavy", f.Extrude(g.At(20, 0, 0), g.Rect(0, 0, 10, 10), 10).Ref)
	for part, density := range map[g.Ref]float64{light.Definition: 1, heavy.Definition: 3} {
		unit := f.Add("DERIVED_UNIT", g.Refs(
			f.Add("DERIVED_UNIT_ELEMENT", f.Add("SI_UNIT", g.Raw("*"), g.Unset, g.Enum("GRAM")), g.Real(1)),
			f.Add("DERIVED_UNIT_ELEMENT", f.Add("SI_UNIT", g.Raw("*"), g.Enum("CENTI"), g.Enum("METRE")), g.Real(-3))))
		value := f.Add("MEASURE_REPRESENTATION_ITEM", g.Str("density measure"), g.Rec("NUMERIC_MEASURE", g.Real(density)), unit)
		f.Add("PROPERTY_DEFINITION_REPRESENTATION", f.Add("PROPERTY_DEFINITION", g.Str("material property"), g.Str("density"), part),
			f.Add("REPRESENTATION", g.Str("density"), g.Refs(value), f.Context()))
	}
	pair := func() g.Ref { return f.Assembly("pair", light.At(g.World), heavy.At(g.At(20, 0, 0))).DefinitionShape }
	state(f, pair(), 2000, 1200, g.V(25, 5, 5))
	state(f, pair(), 2000, 1200, g.V(35, 5, 5)) // the centre of mass
	agrees(t, f, 6)
	state(f, pair(), 2000, 1200, g.V(30, 5, 5))
	expect(t, string(f.Bytes()), "validation-centroid")
}

func TestValidationOfAnAspect(t *testing.T) {
	f := g.New()
	first := cube(f)
	part := f.Part("two", first.Ref, f.Extrude(g.At(20, 0, 0), g.Rect(0, 0, 10, 10), 10).Ref)
	aspect := func() g.Ref {
		aspect := f.Item("SHAPE_ASPECT", g.NoName, part.DefinitionShape, g.Bool(false))
		f.Item("GEOMETRIC_ITEM_SPECIFIC_USAGE", g.NoName, aspect, part.Shape, first.Ref)
		return aspect
	}
	state(f, aspect(), 1000, 600, g.V(5, 5, 5))
	state(f, aspect(), 2000, 1200, g.V(15, 5, 5)) // meant for the whole part
	agrees(t, f, 6)
	state(f, aspect(), 1500, 600, g.V(5, 5, 5))
	expect(t, string(f.Bytes()), "validation-volume")
}

// A small part in a large model has a coarse mesh, which must not be blamed on the file.
func TestValidationOfCoarseMeshes(t *testing.T) {
	f := g.New()
	coin := f.Part("coin", f.Extrude(g.World, g.Circle(0, 0, 1), 0.1).Ref)
	ball := f.Part("ball", f.Solid(f.FaceOf(f.Sphere(g.World, 1), true, f.VertexBound(g.V(0, 0, 1)))).Ref)
	f.Assembly("wide", coin.At(g.World), ball.At(g.At(5000, 0, 0)))
	state(f, coin.DefinitionShape, 0.1*math.Pi, 2.2*math.Pi, g.V(0, 0, 0.05))
	state(f, ball.DefinitionShape, 4*math.Pi/3, 4*math.Pi, g.V(0, 0, 0))
	agrees(t, f, 6)
	agrees(t, f, 6, scene.WithQuality(scene.QualityFine))
}
