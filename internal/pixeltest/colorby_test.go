package pixeltest

import (
	"image/color"
	"slices"
	"strings"
	"testing"

	g "github.com/stepshade/stepshade/internal/stepgen"
	"github.com/stepshade/stepshade/render"
	"github.com/stepshade/stepshade/scene/property"
)

// runs lists the colours along a row or a column that last for at least 8 pixels, but for white.
func runs(at func(i int) color.RGBA) (found []g.RGB) {
	for i, length := 1, 1; i < pixels; i++ {
		if length++; at(i) != at(i-1) {
			length = 1
		}
		if c := g.RGB(at(i).R)<<16 | g.RGB(at(i).G)<<8 | g.RGB(at(i).B); length == 8 && c != white {
			found = append(found, c)
		}
	}
	return found
}

func TestColorByPaintsFacesAsTheLegendSays(t *testing.T) {
	f := g.New()
	tiles := []g.Ref{tile(f, 0, 0, 30, 10, 0), tile(f, 30, 0, 60, 10, 0), tile(f, 60, 0, 90, 10, 0)}
	sheet(f, tiles...)
	f.Paint(red, tiles...)
	s := load(t, f)
	for i, name := range []string{"steel", "brass"} {
		s.Parts[0].Materials = append(s.Parts[0].Materials, &property.Material{Name: name, Region: &property.Region{Faces: []int64{int64(tiles[i])}}})
	}
	options := flatPlan
	options.Target, options.OrthoHeight, options.ColorBy = nil, 0, render.ByMaterial
	img := drawScene(t, s, options).img

	const brass, steel, none g.RGB = 0x0072b2, 0xe69f00, 0xd4d4d4
	row := func(x int) color.RGBA { return img.RGBAAt(x, pixels/2) }
	if got := runs(row); !slices.Equal(got, []g.RGB{steel, brass, none}) {
		t.Errorf("the faces are %06x", got)
	}
	rule := pixels - 1
	for rule > 0 && row(rule).R == 255 {
		rule--
	}
	if row(rule-2).R != 255 || row(rule).R != 0xc8 {
		t.Errorf("the model is not clear of the legend at x = %d", rule)
	}
	if got := runs(func(y int) color.RGBA { return img.RGBAAt(rule+16, y) }); !slices.Equal(got, []g.RGB{brass, steel, none}) {
		t.Errorf("the swatches are %06x", got)
	}
	if s.Instances[0].Look.Faces[0].Front.Color.String() != "#ff0000" {
		t.Error("the scene was changed")
	}
}

func TestColorByAndAreas(t *testing.T) {
	f := g.New()
	whiteArea(f, whole, f.PlaceView(flag(f, whole), 0, 0, 0))
	s := load(t, f)
	for _, view := range []string{"", "all"} {
		if _, err := render.Image(t.Context(), s, render.Options{ColorBy: render.ByPart, View: view, Width: 400, Height: 300}); err != nil {
			t.Errorf("view %q: %v", view, err)
		}
	}
	for want, options := range map[string]render.Options{
		"has its own styles": {View: "area"}, "needs painted faces": {Mode: render.HiddenLine}, "does not fit": {Width: 64, Height: 64},
	} {
		options.ColorBy = render.ByPart
		if _, err := render.Image(t.Context(), s, options); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("the error is %v, want %q", err, want)
		}
	}
}
