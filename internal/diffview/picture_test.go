package diffview

import (
	"bytes"
	"image"
	"image/color"
	"testing"

	"github.com/stepshade/stepshade/internal/diff"
	g "github.com/stepshade/stepshade/internal/stepgen"
	"github.com/stepshade/stepshade/scene"
)

// crate is a red cube of 40 mm about the origin, with cubes of 8 mm inside it at the given x.
func crate(name string, xs ...float64) []byte {
	f := g.New()
	cube := func(half float64) g.Ref {
		return f.Extrude(g.At(0, 0, -half), g.Rect(-half, -half, half, half), 2*half).Ref
	}
	outer := cube(20)
	f.Paint(0xff0000, outer)
	components := []g.Component{f.Part("crate", outer).At(g.World)}
	for _, x := range xs {
		components = append(components, f.Part(name, cube(4)).At(g.At(x, 0, 0)))
	}
	f.Assembly("load", components...)
	return f.Bytes()
}

func comparison(t *testing.T, old, now []byte) Comparison {
	t.Helper()
	var scenes [2]*scene.Scene
	for i, data := range [][]byte{old, now} {
		var err error
		if scenes[i], err = scene.Read(t.Context(), bytes.NewReader(data), "test.step"); err != nil {
			t.Fatal(err)
		}
	}
	r, err := diff.Compare(t.Context(), scenes[0], scenes[1], diff.DefaultTolerance)
	if err != nil {
		t.Fatal(err)
	}
	return Comparison{r, "old.step", "new.step", diff.DefaultTolerance}
}

// around returns the colours of 8 by 8 pixels at a point of the model.
func around(s *shot, img *image.RGBA, p [3]float64) (colors []color.RGBA) {
	x, y := s.locate(p)
	for i := range 64 {
		colors = append(colors, img.RGBAAt(int(x*float64(img.Rect.Dx()))+i%8-4, int(y*float64(img.Rect.Dy()))+i/8-4))
	}
	return colors
}

func TestHiddenChangesShowThrough(t *testing.T) {
	for _, c := range []struct {
		name      string
		old, now  []float64
		tinted    func(c color.RGBA) bool
		patterned bool
	}{
		{"Added", nil, []float64{10}, func(c color.RGBA) bool { return int(c.B) > int(c.R)+50 }, false},
		{"Removed", []float64{10}, nil, func(c color.RGBA) bool { return int(c.R) > int(c.B)+50 }, true},
	} {
		t.Run(c.name, func(t *testing.T) {
			studio := newStudio(comparison(t, crate("core", c.old...), crate("core", c.now...)).Result, Options{})
			if len(studio.legend) != 2 || studio.legend[0].label != c.name {
				t.Errorf("the legend is %v", studio.legend)
			}
			s, err := studio.shoot(t.Context(), "front", image.Pt(200, 160))
			if err != nil {
				t.Fatal(err)
			}
			if !bytes.Equal(s.old.Pix, s.now.Pix) {
				t.Error("old and new differ, though the change is out of sight")
			}
			darkest, lightest := 255, 0
			for _, pixel := range around(s, s.changes, [3]float64{10, 0, 0}) {
				if !c.tinted(pixel) {
					t.Fatalf("the change is drawn in %v", pixel)
				}
				darkest, lightest = min(darkest, int(pixel.G)), max(lightest, int(pixel.G))
			}
			if got := lightest-darkest > 20; got != c.patterned {
				t.Errorf("its green runs from %d to %d", darkest, lightest)
			}
			if p := around(s, s.changes, [3]float64{-10, 0, 0})[0]; max(p.R, p.G, p.B)-min(p.R, p.G, p.B) > 15 {
				t.Errorf("the unchanged crate is drawn in %v, not grey", p)
			}
		})
	}
}

func TestOneCameraHoldsBothModels(t *testing.T) {
	s, err := newStudio(comparison(t, crate("core", -60), crate("core", 90)).Result, Options{}).shoot(t.Context(), "front", image.Pt(400, 160))
	if err != nil {
		t.Fatal(err)
	}
	for _, probe := range []struct {
		img   *image.RGBA
		x     float64
		empty bool
	}{{s.old, -60, false}, {s.old, 90, true}, {s.now, -60, true}, {s.now, 90, false}} {
		if pixel := around(s, probe.img, [3]float64{probe.x, 0, 0})[0]; (pixel == paper) != probe.empty || pixel.A == 0 {
			t.Errorf("at x = %v the pixel is %v", probe.x, pixel)
		}
	}
}
