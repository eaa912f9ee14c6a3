package scene_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	g "github.com/stepshade/stepshade/internal/stepgen"
	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/styles"
)

const red, green, blue = 0xff0000, 0x00ff00, 0x0000ff

// colorsOf gives a letter for each face of each instance: its colour's, - if unstyled, or a dot if hidden.
func colorsOf(s *scene.Scene) string {
	letters := map[string]string{"#ff0000": "r", "#00ff00": "g", "#0000ff": "b"}
	var b strings.Builder
	for _, in := range s.Instances {
		for _, style := range in.Look.Faces {
			switch {
			case style.Hidden:
				b.WriteString(".")
			case style.Painted() == nil:
				b.WriteString("-")
			default:
				b.WriteString(letters[style.Painted().Color.String()])
			}
		}
		b.WriteString(" ")
	}
	return strings.TrimSpace(b.String())
}

// twins is an assembly of two blocks.
type twins struct {
	*g.File
	solid g.Solid
	block g.Part
}

func (f twins) override(c g.RGB, item, under g.Ref, path ...g.Ref) g.Ref {
	if len(path) == 0 {
		return f.Item("OVER_RIDING_STYLED_ITEM", g.Refs(f.Fill(c)), item, under)
	}
	return f.Item("CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM", g.Refs(f.Fill(c)), item, under, g.Refs(path...))
}

func (f twins) paintWithin(c g.RGB, item, context g.Ref) {
	f.Fill(c)
	usages := refsOf(f.File, "=SURFACE_STYLE_USAGE")
	f.Style(f.Add("PRESENTATION_STYLE_BY_CONTEXT", g.Refs(usages[len(usages)-1]), context), item)
}

func (f twins) hide(items ...g.Ref) { f.Add("INVISIBILITY", g.Refs(items...)) }
func (f twins) redSolid() g.Ref     { return f.Style(f.Fill(red), f.solid.Ref) }
func (f twins) link(i int) g.Ref    { return refsOf(f.File, "WITH_TRANSFORMATION")[i] }

func TestWhichStyleWins(t *testing.T) {
	for _, c := range []struct {
		name, want string
		write      func(f twins)
	}{
		{"none", "------ ------", func(twins) {}},
		{"representation", "rrrrrr rrrrrr", func(f twins) { f.Paint(red, f.block.Shape) }},
		{"innermost", "bggggg bggggg", func(f twins) {
			f.Paint(blue, f.solid.Faces[0])
			f.Paint(green, f.solid.Shell)
			f.Paint(red, f.solid.Ref, f.block.Shape)
		}},
		{"higher number", "gggggg gggggg", func(f twins) { f.redSolid(); f.Paint(green, f.solid.Ref) }},
		{"override", "gggggg gggggg", func(f twins) { f.override(green, f.solid.Ref, f.redSolid()); f.Paint(blue, f.solid.Ref) }},
		{"one instance", "rrrrrr gggggg", func(f twins) { f.override(green, f.solid.Ref, f.redSolid(), f.link(1)) }},
		{"override from outside", "gggggg rrrrrr", func(f twins) { f.override(green, f.block.Shape, f.redSolid(), f.link(0)) }},
		{"path in either order", "rrrrrr gggggg rrrrrr rrrrrr", func(f twins) {
			twins := g.Part{Definition: refsOf(f.File, "=PRODUCT_DEFINITION(")[1], Shape: refsOf(f.File, "=SHAPE_REPRESENTATION(")[0], Origin: f.block.Origin}
			f.Assembly("top", twins.At(g.World), twins.At(g.At(0, 9, 0)))
			f.override(green, f.solid.Ref, f.redSolid(), f.link(1), f.link(2))
		}},
		{"older instance colour", "rrrrrr bbbbbb", func(f twins) {
			shape := f.Item("SHAPE_REPRESENTATION", g.Refs(f.block.Origin), f.Context())
			usage := refsOf(f.File, "NEXT_ASSEMBLY")[1]
			f.Add("SHAPE_DEFINITION_REPRESENTATION", f.Item("PRODUCT_DEFINITION_SHAPE", g.NoName, usage), shape)
			f.paintWithin(blue, f.solid.Ref, shape)
			f.redSolid()
		}},
		{"contexts", "g----- g-----", func(f twins) {
			f.paintWithin(green, f.solid.Faces[0], f.solid.Shell)
			f.paintWithin(blue, f.solid.Faces[1], f.Item("REPRESENTATION", g.Refs(), f.Context()))
		}},
		{"hidden instance", "...... rrrrrr", func(f twins) { f.hide(f.override(green, f.solid.Ref, f.redSolid(), f.link(0))) }},
		{"hidden but overridden", "gggggg ......", func(f twins) {
			under := f.redSolid()
			f.hide(under)
			f.override(green, f.solid.Ref, under, f.link(0))
		}},
		{"hidden layer", "-.-.-- -.-.--", func(f twins) {
			f.hide(f.Item("PRESENTATION_LAYER_ASSIGNMENT", g.NoName, g.Refs(f.solid.Faces[1], f.Style(f.Fill(red), f.solid.Faces[3]))))
		}},
		{"hidden representation", "...... ......", func(f twins) { f.hide(f.block.Shape) }},
		{"saved view", "rrrrrr rrrrrr", func(f twins) {
			under, camera := f.redSolid(), f.Camera(fromAbove)
			view := f.Item("DRAUGHTING_MODEL", g.Refs(camera, f.override(green, f.solid.Faces[0], under)), f.Context())
			f.Add("CONTEXT_DEPENDENT_INVISIBILITY", g.Refs(under), view)
		}},
	} {
		t.Run(c.name, func(t *testing.T) {
			f := twins{File: g.New()}
			f.solid = writeBlock(f.File)
			f.block = f.Part("block", f.solid.Ref)
			f.Assembly("twins", f.block.At(g.World), f.block.At(g.At(5, 0, 0)))
			c.write(f)
			s := readExpecting(t, f.Bytes())
			if got := colorsOf(s); got != c.want {
				t.Errorf("got %s, want %s", got, c.want)
			}
			if looks := strings.Fields(c.want); (looks[0] == looks[1]) != (s.Instances[0].Look == s.Instances[1].Look) {
				t.Error("a look must be shared exactly if the instances are styled alike")
			}
		})
	}
}

func TestStyleValues(t *testing.T) {
	f := g.New()
	solid := writeBlock(f)
	f.Part("block", solid.Ref)
	const data = `#9000=STYLED_ITEM('',(#9001),SOLID);#9001=PRESENTATION_STYLE_ASSIGNMENT((#9002,#9003,#9020,#9030));
#9002=SURFACE_STYLE_USAGE(.POSITIVE.,#9004);#9003=SURFACE_STYLE_USAGE(.NEGATIVE.,#9005);
#9004=SURFACE_SIDE_STYLE('',(#9006,#9009));#9005=SURFACE_SIDE_STYLE('',(#9009,#9012,#9013,#9014));
#9006=SURFACE_STYLE_RENDERING_WITH_PROPERTIES(.DOT_SHADING.,#9040,(#9007,#9008));#9007=SURFACE_STYLE_TRANSPARENT(0.25);
#9008=SURFACE_STYLE_REFLECTANCE_AMBIENT_DIFFUSE_SPECULAR(0.1,0.2,0.3,40.,#9041);
#9009=SURFACE_STYLE_FILL_AREA(#9010);#9010=FILL_AREA_STYLE('',(#9011));#9011=FILL_AREA_STYLE_COLOUR('',#9041);
#9012=SURFACE_STYLE_BOUNDARY(#9020);#9013=SURFACE_STYLE_SILHOUETTE(#9022);
#9014=SURFACE_STYLE_PARAMETER_LINE(#9024,(V_DIRECTION_COUNT(2),U_DIRECTION_COUNT(5)));
#9020=CURVE_STYLE('',#9021,POSITIVE_LENGTH_MEASURE(0.5),#9040);#9021=DRAUGHTING_PRE_DEFINED_CURVE_FONT('chain');
#9022=CURVE_STYLE_RENDERING(.LINEAR_COLOUR.,#9023);#9023=SURFACE_RENDERING_PROPERTIES(#9041);
#9024=CURVE_STYLE('',#9025,DESCRIPTIVE_MEASURE('thin'),#9041);#9025=CURVE_STYLE_FONT('',(#9026));#9026=CURVE_STYLE_FONT_PATTERN(6.,3.);
#9030=POINT_STYLE('',MARKER_TYPE(.RING.),POSITIVE_LENGTH_MEASURE(8.),#9040);
#9040=COLOUR_RGB('',0.5,1.5,0.);#9041=DRAUGHTING_PRE_DEFINED_COLOUR('cyan');`
	text := strings.Replace(string(f.Bytes()), "DATA;", "DATA;"+strings.Replace(data, "SOLID", solid.Ref.String(), 1), 1)

	lime, cyan := styles.Color{R: 0.5, G: 1}, styles.Color{G: 1, B: 1}
	chain := &styles.Curve{Color: lime, Width: 0.5, Dashes: []float64{7, 1, 1, 1}}
	want := styles.Style{
		Front: &styles.Surface{
			StyledItem: 9000, Paint: styles.Rendered, Color: lime, Transparency: 0.25, Shading: styles.DotShading,
			Reflectance: &styles.Reflectance{Ambient: 0.1, Diffuse: 0.2, Specular: 0.3, SpecularExponent: 40, SpecularColor: cyan},
		},
		Back: &styles.Surface{
			StyledItem: 9000, Paint: styles.Filled, Color: cyan, Boundary: chain, Silhouette: &styles.Curve{Color: cyan},
			ParameterLines: &styles.Curve{Color: cyan, Dashes: []float64{6, 3}}, UCount: 5, VCount: 2,
		},
		Curve: chain,
		Point: &styles.Point{Color: lime, Marker: styles.MarkerRing, Size: 8},
	}
	look := readExpecting(t, []byte(text)).Instances[0].Look
	if diff := cmp.Diff(want, look.Faces[0]) + cmp.Diff(chain, look.Edges[0]); diff != "" {
		t.Error(diff)
	}
}

func TestMissingColorIsReported(t *testing.T) {
	f := g.New()
	solid := writeBlock(f)
	f.Part("block", solid.Ref)
	f.Paint(red, solid.Faces...)
	if got := colorsOf(readExpecting(t, without(f.Bytes(), "COLOUR_RGB"), "missing-instance")); got != "------" {
		t.Errorf("got %s", got)
	}
}
