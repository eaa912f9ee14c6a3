package compose

import (
	"bytes"
	"image/color"
	"math"
	"strings"
	"testing"

	"github.com/stepshade/stepshade/assets"
	"github.com/stepshade/stepshade/internal/engine"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/styles"
)

func TestFind(t *testing.T) {
	s := areaOf(above(50))
	s.Views = []*scene.View{{Name: "Top"}, {Name: "left"}}
	for name, want := range map[string]Subject{
		"Top": {View: s.Views[0]}, "top": {Standard: "top"}, "TOP": {View: s.Views[0]}, "left": {View: s.Views[1]},
		"SHEET": {Area: s.Areas[0]}, "Iso": {Standard: "iso"}, "all": {Standard: All},
	} {
		if got, err := Find(s, name); got != want || err != nil {
			t.Errorf("%s gives %+v, %v", name, got, err)
		}
	}
	if _, err := Find(s, "other"); err == nil || !strings.Contains(err.Error(), `bottom, all, "sheet", "Top", "left"`) {
		t.Errorf("got %v", err)
	}
	if got, _ := (Aim{Eye: &vec{1, 1, 1}}).Subject(s); got.Area != nil {
		t.Error("an eye is given, but the area is chosen")
	}
}

func TestSavedViewIsReframedOnlyIfItMustBe(t *testing.T) {
	const fitted = 60 / 0.9
	for half, want := range map[float64]float64{50: 100, 20: fitted, 500: fitted} {
		s := &scene.Scene{Instances: []scene.Instance{front(cube(30), nil)}, Views: []*scene.View{{Name: "v", Camera: above(half)}}}
		r := plain()
		r.View = "v"
		if up := frameOf(t, NewStage(s), r).Panels[0].Camera.Up; math.Abs(up[1]-want) > 1e-9 {
			t.Errorf("a window of side %v gets the up side %v, want %v", 2*half, up, want)
		}
	}
}

func TestSectionIsCappedAndSparesAnnotations(t *testing.T) {
	c := above(50)
	c.Sections = []scene.Plane{{Normal: vec{0, 0, -1}}}
	note := styled(square(4, 0), geom.Vec{X: 40, Z: 20}, styles.Style{Curve: &styles.Curve{Color: white}})
	other := styled(square(4, 0), geom.Vec{X: -40}, styles.Style{Front: fill(blue, 0)})
	s := &scene.Scene{
		// The red square is inside the cube, and only the cap can hide it.
		Instances:   []scene.Instance{front(cube(30), fill(green, 0)), front(square(9, -5), fill(red, 0)), front(square(20, 35), fill(red, 0))},
		Annotations: []scene.Instance{note, other},
		Views:       []*scene.View{{Name: "v", Camera: c, Annotations: []scene.Instance{note}}},
	}
	r := plain()
	r.View, r.Mode, r.Hide = "v", Flat, engine.Edges
	img := draw(t, s, r)
	wantPixel(t, img, 50, 50, green)
	wantPixel(t, img, 90, 50, white) // flat colours are exact
	wantPixel(t, img, 10, 50, white)

	r.Show = engine.Notes
	wantPixel(t, draw(t, s, r), 10, 50, blue)
	r.Show, r.Mode = 0, Shaded
	wantPixel(t, draw(t, s, r), 90, 50, grey(0.1))
	r.Background = color.Black
	wantPixel(t, draw(t, s, r), 90, 50, white)
}

func TestFramingCountsAnnotationsAndCuts(t *testing.T) {
	s := &scene.Scene{Instances: []scene.Instance{front(cube(9), nil)}, Annotations: []scene.Instance{redLine(0, 0)}}
	for want, r := range map[float64]Request{
		20:  {},
		100: {Show: engine.Notes},
		10:  {Sections: []scene.Plane{{Normal: vec{1, 0, 0}}, {Normal: vec{0, 1, 0}}}},
	} {
		r.Size, r.View = plain().Size, "top"
		if got := frameOf(t, NewStage(s), r).Panels[0].Camera.Right[0]; math.Abs(got-want) > 1e-4 {
			t.Errorf("the window is %v wide, want %v", got, want)
		}
	}
}

func TestDrawCallsDoNotGrow(t *testing.T) {
	s, shape, r := &scene.Scene{}, cube(1), plain()
	r.Show, r.Sections = engine.Notes, []scene.Plane{{Normal: vec{0, 0, -1}}}
	for i := range 50 {
		at := geom.Vec{X: 3 * float64(i)}
		s.Instances = append(s.Instances, styled(shape, at, styles.Style{}))
		s.Annotations = append(s.Annotations, styled(square(1, 5), at, styles.Style{}))
	}
	if draw(t, s, r); renderer.Stats.DrawCalls != 4 {
		t.Errorf("%d draw calls, want one each for the cubes, caps, annotations and lines", renderer.Stats.DrawCalls)
	}
}

func TestModelsLastFromFrameToFrame(t *testing.T) {
	stage, r := NewStage(&scene.Scene{Instances: []scene.Instance{front(cube(9), nil)}}), plain()
	r.Sections = []scene.Plane{{Normal: vec{0, 0, 1}}}
	first := frameOf(t, stage, r).Panels[0]
	r.View, r.Mode = "top", HiddenLine
	if next := frameOf(t, stage, r).Panels[0]; next.Model != first.Model || next.Caps != first.Caps {
		t.Error("another view makes new models")
	}
	r.Sections[0].Point[2] = 1
	if next := frameOf(t, stage, r).Panels[0]; next.Model != first.Model || next.Caps == first.Caps || len(stage.retired) != 1 {
		t.Error("a moved section must replace the caps and nothing else")
	}
}

func TestIsolinesNeedNoStyle(t *testing.T) {
	s, err := scene.Read(t.Context(), bytes.NewReader(assets.Sample()), "sample")
	if err != nil {
		t.Fatal(err)
	}
	// The one line of each direction halves a plane, such as the underside of the base.
	r := Request{Size: plain().Size, Aim: Aim{View: "bottom"}, Mode: HiddenLine}
	ink := func() (sum int) {
		img := draw(t, s, r)
		for x := 47; x < 53; x++ {
			sum += 255 - int(img.RGBAAt(x, 40).G)
		}
		return sum
	}
	without := ink()
	r.Show = engine.Isolines
	if with := ink(); without != 0 || with < 50 {
		t.Errorf("the middle of the base has %d of ink with isolines, and %d without", with, without)
	}
}
