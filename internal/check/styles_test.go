package check_test

import (
	"fmt"
	"testing"

	g "github.com/stepshade/stepshade/internal/stepgen"
)

// paintNamed defines a surface style assignment with a name.
func paintNamed(name, rgb, side string) string {
	return fmt.Sprintf(`%[1]sRGB=COLOUR_RGB('',%[2]s)
		%[1]sLit=SURFACE_STYLE_RENDERING(.NORMAL_SHADING.,#%[1]sRGB)
		%[1]sSide=SURFACE_SIDE_STYLE('',(#%[1]sLit))
		%[1]sUse=SURFACE_STYLE_USAGE(.%[3]s.,#%[1]sSide)
		%[1]s=PRESENTATION_STYLE_ASSIGNMENT((#%[1]sUse))
		`, name, rgb, side)
}

func TestStyles(t *testing.T) {
	sound := paintNamed("red", "1.,0.,0.", "BOTH") + paintNamed("blue", "0.,0.,1.", "BOTH") + "one=STYLED_ITEM('',(#red),#solid)"
	const two = "two=STYLED_ITEM('',(#blue),#solid)\n"
	const pens = `thin=CURVE_STYLE('',$,POSITIVE_LENGTH_MEASURE(1.),#redRGB)
		thick=CURVE_STYLE('',$,POSITIVE_LENGTH_MEASURE(2.),#redRGB)
		blue=PRESENTATION_STYLE_ASSIGNMENT((#thin))
		`
	const inContexts = "red=PRESENTATION_STYLE_BY_CONTEXT((#redUse),#shape)\nblue=PRESENTATION_STYLE_BY_CONTEXT((#blueUse),#"
	const overrides = "two=OVER_RIDING_STYLED_ITEM('',(#blue),#solid,#one)\n"
	const loose = "point=CARTESIAN_POINT('',(1.,2.,3.))\ntwo=STYLED_ITEM('',(#blue),#point)\n"
	testBreaches(t, sound, []breach{
		{"style-conflict", "one", two},
		{"", "", two + paintNamed("blue", "1.,0.,0.", "BOTH")},
		{"", "", two + paintNamed("red", "1.,0.,0.", "POSITIVE") + paintNamed("blue", "0.,0.,1.", "NEGATIVE")},
		{"", "", two + pens},
		{"style-conflict", "one", two + pens + "red=PRESENTATION_STYLE_ASSIGNMENT((#thick))"},
		{"", "", "two=STYLED_ITEM('',(#blue),#face)"},
		{"", "", overrides},
		{"style-conflict", "two", overrides + "three=OVER_RIDING_STYLED_ITEM('',(#red),#solid,#one)"},
		{"", "", two + "a=MDSPR('',(#one),#context)\nb=MDSPR('',(#two),#context)"},
		{"style-conflict", "one", two + "a=MDSPR('',(#one,#two),#context)\nb=MDSPR('',(#one,#two),#context)"},
		{"", "", two + inContexts + "origin)"},
		{"style-conflict", "one", two + inContexts + "shape)"},

		{"style-dangling", "two", "two=STYLED_ITEM('',(#blue),$)"},
		{"style-dangling", "two", loose},
		{"style-dangling", "two", loose + "layer=PRESENTATION_LAYER_ASSIGNMENT('','',(#point))"},
		{"", "", "set=GEOMETRIC_SET('',(#face))\ntwo=STYLED_ITEM('',(#blue),#set)"},
		{"missing-instance", "two", "two=STYLED_ITEM('',(#blue),#nowhere)"},
	})
}

func TestConflictNamesTheColours(t *testing.T) {
	f := g.New()
	solid := cube(f)
	f.Part("cube", solid.Ref)
	loser := f.Style(f.Fill(0xcc3333), solid.Ref)
	f.Paint(0x3366ff, solid.Ref)
	says(t, expect(t, string(f.Bytes()), "style-conflict")[0], loser, "#cc3333 and #3366ff")
}

func TestUnstyledFaces(t *testing.T) {
	f := g.New()
	solid := cube(f)
	part := f.Part("cube", solid.Ref)
	f.Assembly("pair", part.At(g.World), part.At(g.At(20, 0, 0)))
	expect(t, string(f.Bytes()))

	f.Paint(0xcc3333, solid.Faces[:4]...)
	says(t, expect(t, string(f.Bytes()), "faces-unstyled")[0], solid.Faces[4], `part "cube" has no style on 2 of its 6 faces`)

	f.Paint(0xcc3333, solid.Faces[4])
	f.Add("INVISIBILITY", g.Refs(f.Add("PRESENTATION_LAYER_ASSIGNMENT", g.NoName, g.NoName, g.Refs(solid.Faces[5]))))
	expect(t, string(f.Bytes()))
}
