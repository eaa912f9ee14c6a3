package pixeltest

import (
	"math"
	"slices"
	"testing"

	g "github.com/stepshade/stepshade/internal/stepgen"
	"github.com/stepshade/stepshade/render"
)

// flag is a view whose viewport is blue, with a red bottom-left quarter.
func flag(f *g.File, viewport g.Box) g.Ref {
	return f.View("flag", f.CameraImage(plan(), viewport, slices.Concat(patch(f, blue, 0, 0, 100, 100, 0), patch(f, red, 0, 0, 50, 50, 1))...))
}

func TestAreaIsScaledToFitAndCentred(t *testing.T) {
	f := g.New()
	area := f.Area("wide", f.PlaceView(flag(f, g.Box{Width: 60, Height: 60}), 30, 40, 0))
	f.Size(area, g.Box{X: 10, Y: 20, Width: 200, Height: 100})
	f.Background(area, green)
	p := draw(t, f, render.Options{})
	// The point (x, y) of the area lands at ((x-10)/2, 25+(y-20)/2).
	p.wantBox(red, 10, 35, 25, 50)
	p.wantRow(60, blue, span{10, 40})
	p.wantRow(60, green, span{0, 10}, span{40, 100})
}

func TestAreaAndViewsClipAndHaveBackgrounds(t *testing.T) {
	f := g.New()
	small := flag(f, g.Box{X: 10, Y: 10, Width: 40, Height: 40})
	f.Size(small, g.Box{Width: 40, Height: 35})
	f.Background(small, green)
	whiteArea(f, g.Box{Width: 100, Height: 80}, f.PlaceView(small, 5, 5, 0), f.PlaceView(flag(f, g.Box{Width: 40, Height: 40}), 55, 50, 0))
	p := draw(t, f, render.Options{})
	// The area starts at y = 10.
	p.wantBox(red, 15, 25, 35, 45)
	p.wantRow(30, green, span{5, 15})
	p.wantRow(30, blue, span{35, 45})
	p.wantColumn(40, blue, span{25, 50})
	p.wantColumn(85, blue, span{60, 90})
	p.want(50, 30, white)
}

func TestAreaTakesItsSizeFromItsSet(t *testing.T) {
	f := g.New()
	area := f.Area("in a set", f.PlaceView(flag(f, g.Box{Width: 20, Height: 20}), 10, 20, 0))
	f.Size(f.Add("AREA_IN_SET", area, f.Add("PRESENTATION_SET")), g.Box{Width: 50, Height: 50})
	draw(t, f, render.Options{}).wantBox(red, 20, 40, 40, 60)
}

func TestNestedViewsTurnTogether(t *testing.T) {
	f := g.New()
	outer := f.View("outer", f.PlaceView(flag(f, g.Box{Width: 40, Height: 40}), 10, 20, 0))
	whiteArea(f, whole, f.PlaceView(outer, 90, 5, math.Pi/2))
	p := draw(t, f, render.Options{})
	// The point (x, y) of the inner view lands at (90-(y+20), 5+(x+10)).
	p.wantBox(red, 50, 15, 70, 35)
	p.wantRow(45, blue, span{30, 70})
}

func TestTurnedViewClipsToItsTurnedSize(t *testing.T) {
	f := g.New()
	view := flag(f, g.Box{X: -50, Y: -50, Width: 200, Height: 200})
	f.Size(view, g.Box{Width: 30 * math.Sqrt2, Height: 30 * math.Sqrt2})
	whiteArea(f, whole, f.PlaceView(view, 50, 20, math.Pi/4))
	p := draw(t, f, render.Options{})
	for _, y := range []float64{25, 45, 70} {
		half := 30 - math.Abs(middle(0, y).Y-50)
		p.wantRow(y, red, span{50 - half, 50 + half})
	}
}

func TestInchArea(t *testing.T) {
	for name, model := range map[string]g.Length{"inch model": g.Inch, "millimetre model": g.Millimetre} {
		t.Run(name, func(t *testing.T) {
			// The area is 4 inches wide, so an inch is 25 units of the picture.
			f, size := g.New(), g.Box{Width: 4, Height: 4}
			f.SetUnits(g.Units{Length: model})
			solid, own, dashed := f.Polyline(g.V(10, 20, 0), g.V(90, 20, 0)), f.Polyline(g.V(10, 50, 0), g.V(90, 50, 0)), f.Polyline(g.V(10, 80, 0), g.V(25, 80, 0))
			image := f.CameraImage(plan(), size, wires(f, solid, own, dashed), f.Styled(solid, f.Pen(red, 0.2)),
				f.Styled(own, f.FontPen(blue, 0.1, f.Pattern([2]float64{1, 0.4}))), f.Styled(dashed, f.FontPen(green, 0.04, f.Font("dashed"))))
			f.SetUnits(g.Units{Length: g.Inch})
			whiteArea(f, size, f.PlaceView(f.View("view", image), 0, 0, 0))
			p := draw(t, f, render.Options{})
			p.wantBox(red, 10, 17.5, 90, 22.5)
			p.wantRow(50, blue, span{10, 35}, span{45, 70}, span{80, 90})
			const mm = 25 / 25.4 // predefined fonts are in millimetres, whatever the unit
			p.wantRow(80, green, span{10, 10 + 4*mm}, span{10 + 5.5*mm, 10 + 9.5*mm}, span{10 + 11*mm, 10 + 15*mm})
		})
	}
}
