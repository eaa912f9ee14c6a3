package pixeltest

import (
	"image/color"
	"strings"
	"testing"

	g "github.com/stepshade/stepshade/internal/stepgen"
	"github.com/stepshade/stepshade/render"
)

// pair has a red block from x = 30 to 40 and a blue one from 60 to 70, and a saved view that cuts both off at y = 50.
func pair() *g.File {
	f := g.New()
	block := func(name string, c g.RGB, x float64) g.Component {
		solid := f.Extrude(g.World, g.Rect(0, 40, 10, 60), 5)
		f.Paint(c, solid.Ref)
		return f.Part(name, solid.Ref).At(g.At(x, 0, 0))
	}
	c := dialects["older"]
	c.Name, c.Sections = "cut", []g.Frame{g.Along(g.V(0, 50, 0), g.Y)}
	f.SavedView(c, f.Assembly("pair", block("left", red, 30), block("right", blue, 60)))
	return f
}

func fromAbove(o render.Options) render.Options {
	o.Eye, o.Target, o.Up, o.OrthoHeight = &[3]float64{50, 50, 200}, &[3]float64{50, 50, 0}, [3]float64{0, 1, 0}, side
	o.Mode, o.Hide, o.Background = render.Flat, render.Edges, color.White
	return o
}

func TestPartsAreHiddenAndMovedApart(t *testing.T) {
	s := load(t, pair())
	for _, c := range []struct {
		render.Options
		reds, blues []span
	}{
		{render.Options{HideParts: []string{"Left"}}, nil, []span{{60, 70}}},
		{render.Options{OnlyParts: []string{"/1/1"}}, []span{{30, 40}}, nil},
		{render.Options{Explode: 1}, []span{{15, 25}}, []span{{75, 85}}},
		{render.Options{Explode: 1, OnlyParts: []string{"pair"}, HideParts: []string{"right"}}, []span{{15, 25}}, nil},
	} {
		p := drawScene(t, s, fromAbove(c.Options))
		p.wantRow(50, red, c.reds...)
		p.wantRow(50, blue, c.blues...)
	}
	if _, err := render.Image(t.Context(), s, render.Options{HideParts: []string{"middle"}}); err == nil || !strings.Contains(err.Error(), `no part "middle"`) {
		t.Errorf("an unknown part gives %v", err)
	}
}

func TestASavedViewKeepsItsSectionFromAnotherEye(t *testing.T) {
	s, o := load(t, pair()), fromAbove(render.Options{View: "cut"})
	o.Eye[0], o.Target[0] = 60, 60
	drawScene(t, s, o).wantBox(red, 20, 40, 30, 50)
	o.View = "top"
	if _, err := render.Image(t.Context(), s, o); err == nil || !strings.Contains(err.Error(), "not both") {
		t.Errorf("a built-in view with an eye gives %v", err)
	}
}
