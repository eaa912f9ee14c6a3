package pixeltest

import (
	"bytes"
	"image"
	"image/color"
	"image/jpeg"
	"image/png"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stepshade/stepshade/internal/geom"
	g "github.com/stepshade/stepshade/internal/stepgen"
	"github.com/stepshade/stepshade/render"
	"github.com/stepshade/stepshade/scene"
)

// flatPlan shows the square from (0, 0) to (100, 100) in the faces' own colours.
var flatPlan = render.Options{
	View: "top", Target: &[3]float64{50, 50, 0}, OrthoHeight: side, Mode: render.Flat,
	Hide: render.Edges | render.Silhouettes, Background: color.White,
}

// appear gives a face, or with 0 the whole part, a visual appearance from pairs of a name and a text.
func appear(f *g.File, part g.Part, face g.Ref, pairs ...g.Str) g.Ref {
	target := part.DefinitionShape
	if face != 0 {
		target = f.Add("SHAPE_ASPECT", g.NoName, g.NoName, part.DefinitionShape, g.True)
		f.Item("GEOMETRIC_ITEM_SPECIFIC_USAGE", g.NoName, target, part.Shape, face)
	}
	var items []g.Ref
	for i := 0; i < len(pairs); i += 2 {
		items = append(items, f.Add("DESCRIPTIVE_REPRESENTATION_ITEM", pairs[i], pairs[i+1]))
	}
	const name g.Str = "visual appearance"
	representation := f.Add("VISUAL_APPEARANCE_REPRESENTATION", name, g.Refs(items...), f.Context())
	f.Add("PROPERTY_DEFINITION_REPRESENTATION", f.Add("PROPERTY_DEFINITION", name, g.NoName, target), representation)
	return representation
}

func mapTexture(f *g.File, representation g.Ref, name string) {
	file := f.Add("DOCUMENT_FILE", g.Str(name), g.NoName, g.Unset, f.Shared("DOCUMENT_TYPE", g.NoName), g.NoName, g.Unset)
	f.Add("PROPERTY_DEFINITION_REPRESENTATION", f.Add("PROPERTY_DEFINITION", g.Str("texture map"), g.NoName, file), representation)
}

// quarters encodes an image whose top has red then green, and whose bottom has blue then nothing.
func quarters(t *testing.T, width, height int, asJPEG bool) []byte {
	img, colors := image.NewRGBA(image.Rect(0, 0, width, height)), [2][2]color.RGBA{{{255, 0, 0, 255}, {0, 255, 0, 255}}, {{0, 0, 255, 255}, {}}}
	for i := range width * height {
		img.SetRGBA(i%width, i/width, colors[2*(i/width)/height][2*(i%width)/width])
	}
	var data bytes.Buffer
	err := png.Encode(&data, img)
	if asJPEG {
		data.Reset()
		err = jpeg.Encode(&data, img, &jpeg.Options{Quality: 100})
	}
	if err != nil {
		t.Fatal(err)
	}
	return data.Bytes()
}

// loadBeside loads a file from a folder that has the others too. A name may lead one level up.
func loadBeside(t *testing.T, f *g.File, others map[string][]byte) *scene.Scene {
	dir := filepath.Join(t.TempDir(), "model")
	if err := os.Mkdir(dir, 0o700); err != nil {
		t.Fatal(err)
	}
	others["test.step"] = f.Bytes()
	for name, data := range others {
		if err := os.WriteFile(filepath.Join(dir, name), data, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	s, err := scene.Load(t.Context(), filepath.Join(dir, "test.step"))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestAppearancePrecedence(t *testing.T) {
	f := g.New()
	var tiles []g.Ref
	for x := 0.0; x < 70; x += 10 {
		tiles = append(tiles, tile(f, x, 10, x+10, 30, 0))
	}
	painted := f.Sheet(tiles[:5]...)
	part := f.Product("tiles", "SHAPE_REPRESENTATION", painted, f.Sheet(tiles[5:]...))
	f.Paint(green, painted)
	f.Paint(red, tiles[0])
	appear(f, part, 0, "colour id", "#123456", "lustre", "matt")
	for _, i := range []int{0, 1, 6} {
		appear(f, part, tiles[i], "colour id", "RAL 5010", "colour name", "gentian blue", "lustre", "satin")
	}
	appear(f, part, tiles[2], "colour id", "RAL 5010", "lustre", "gloss")
	appear(f, part, tiles[3], "colour id", "#000", "lustre", "gloss", "transparency", "20 %")
	p := draw(t, f, flatPlan)
	for i, want := range []g.RGB{
		red,      // the face's own style
		blue,     // the face's appearance beats what it inherits
		green,    // which fills in for an unknown colour
		0x333333, // a fifth of the white behind it
		green,    // and beats the part's appearance
		0x123456, // the part's appearance
		blue,     // the face's beats that
	} {
		p.want(10*float64(i)+5, 20, want)
	}
}

func TestLustreIsAHighlight(t *testing.T) {
	brightest := func(lustre g.Str) (most uint8) {
		f, options := g.New(), flatPlan
		appear(f, sheet(f, sphere(f, g.V(50, 50, 0), 40)), 0, "colour id", "red", "lustre", lustre)
		options.Mode, options.Background = render.Shaded, color.Black
		for i, pix := 1, draw(t, f, options).img.Pix; i < len(pix); i += 4 {
			most = max(most, pix[i])
		}
		return most
	}
	// At its peak a highlight mixes in white by half the gloss.
	for lustre, want := range map[g.Str]int{"matt": 0, "satin": 64, "high gloss": 127} {
		if got := int(brightest(lustre)); got < want-3 || got > want+3 {
			t.Errorf("%s red has green up to %d, want %d", lustre, got, want)
		}
	}
}

func TestTextureIsTurnedAndNeverMirrored(t *testing.T) {
	const under g.RGB = 0xffff00
	// The colours are those at the top left, top right, bottom left and bottom right.
	for name, c := range map[string]struct {
		orientation g.Str
		want        [4]g.RGB
	}{
		"a.png": {"0", [4]g.RGB{red, green, blue, under}},
		"b.png": {"90 deg", [4]g.RGB{green, under, red, blue}},
		"c.jpg": {"-90", [4]g.RGB{blue, red, black, green}},
	} {
		t.Run(name, func(t *testing.T) {
			f := g.New()
			square := func(x float64) g.Loop {
				return f.Polygon(g.V(x, 10, 0), g.V(x+30, 10, 0), g.V(x+30, 40, 0), g.V(x, 40, 0))
			}
			up := f.Face(f.Plane(g.World), true, square(10))
			reversed := f.Face(f.Plane(geom.Frame(g.Origin, g.V(0, 0, -1), g.V(-1, 0, 0))), false, square(60))
			plain := tile(f, 10, 60, 40, 90, 0)
			part := sheet(f, up, reversed, plain)
			f.Paint(blue, plain)
			mapTexture(f, appear(f, part, 0, "colour id", "yellow", "lustre", "matt", "orientation", c.orientation), name)
			p := drawScene(t, loadBeside(t, f, map[string][]byte{name: quarters(t, 64, 64, name == "c.jpg")}), flatPlan)
			for i, want := range c.want {
				x, y := 15*float64(i%2), 32.5-15*float64(i/2)
				p.want(17.5+x, y, want)
				p.want(67.5+x, y, want)
			}
			p.wantBox(blue, 10, 60, 40, 90)
		})
	}
}

func TestImagesOfDifferentSizesCoverTheirFaces(t *testing.T) {
	f := g.New()
	wide := f.Face(f.Plane(g.World), true, f.Polygon(g.V(10, 10, 0), g.V(90, 10, 0), g.V(90, 30, 0), g.V(10, 30, 0)))
	other := tile(f, 10, 50, 30, 70, 0)
	part := sheet(f, wide, other)
	mapTexture(f, appear(f, part, wide, "colour id", "black", "lustre", "matt", "orientation", "45"), "wide.png")
	mapTexture(f, appear(f, part, other, "colour id", "black", "lustre", "matt", "transparency", "0.2"), "dot.png")
	p := drawScene(t, loadBeside(t, f, map[string][]byte{"wide.png": quarters(t, 512, 128, false), "dot.png": quarters(t, 1, 1, false)}), flatPlan)
	// The quarters meet at (50, 20), and their borders run at 45 degrees only if nothing is stretched.
	p.want(56, 28, green)
	p.want(58, 26, black)
	p.want(44, 28, green)
	p.want(42, 26, red)
	p.want(20, 60, 0xff3333)
}

func TestUnusableTextureLeavesTheColour(t *testing.T) {
	good := quarters(t, 64, 64, false)
	huge := quarters(t, 8, 8, true)
	copy(huge[bytes.Index(huge, []byte{0xff, 0xc0})+5:], "\x40\x00\x40\x00") // the size in the frame's header
	for name, want := range map[string]string{
		"../above.png": "outside the model's folder", "absent.png": "not in the model's folder",
		"cut.png": "damaged", "text.png": "neither a PNG nor a JPEG", "huge.jpg": "16384x16384 pixels",
	} {
		f := g.New()
		mapTexture(f, appear(f, sheet(f, tile(f, 10, 10, 40, 40, 0)), 0, "colour id", "black", "lustre", "matt"), name)
		s := loadBeside(t, f, map[string][]byte{"../above.png": good, "cut.png": good[:len(good)/2], "text.png": []byte("text"), "huge.jpg": huge})
		if len(s.Findings) != 1 || s.Findings[0].Code != "texture-unusable" || !strings.Contains(s.Findings[0].Message, want) {
			t.Errorf("%s gives %v, want one finding that says %q", name, s.Findings, want)
		}
		drawScene(t, s, flatPlan).wantBox(black, 10, 10, 40, 40)
	}
}
