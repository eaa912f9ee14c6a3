package pixeltest

import (
	"image/color"
	"testing"

	"github.com/stepshade/stepshade/internal/geom"
	g "github.com/stepshade/stepshade/internal/stepgen"
	"github.com/stepshade/stepshade/render"
)

// Both cameras look down on the square from (0, 0) to (100, 100), with x to the right.
var dialects = map[string]g.Camera{
	"current": {At: geom.Frame(g.V(50, 50, 200), g.V(0, 0, -1), g.V(-1, 0, 0)), Plane: 200, Window: g.Box{X: -50, Y: -50, Width: side, Height: side}},
	"older":   {At: g.At(50, 50, 0), Eye: g.V(50, 50, 200), Window: whole},
}

func TestSavedViewsShowTheirOwnPMITheRightWayRound(t *testing.T) {
	for name, c := range dialects {
		t.Run(name, func(t *testing.T) {
			f := g.New()
			block := f.Extrude(g.World, g.Rect(10, 10, 40, 30), 5)
			f.Paint(red, block.Ref)
			part := f.Part("block", block.Ref)
			// Each note is the letter L, which no mirror or turn leaves as it is. Its strokes run along the middles of pixels.
			const o = pixel / 2
			const forest g.RGB = 0x005000 // a pale ink would be darkened
			polyline := f.PolylineCallout(f.Pen(blue, 0.25), g.V(20+o, 90, 0), g.V(20+o, 60+o, 0), g.V(35, 60+o, 0))
			tessellated := f.TessellatedCallout(f.Pen(forest, 0.25), g.At(60+o, 40+o, 0), g.V(0, 30, 0), g.V(0, 0, 0), g.V(15, 0, 0))
			c.Name = "both"
			f.SavedView(c, part, polyline, tessellated)
			c.Name = "one"
			f.SavedView(c, part, polyline)

			s, options := load(t, f), render.Options{View: "both", Mode: render.Flat, Hide: render.Edges, Background: color.White}
			p := drawScene(t, s, options)
			p.wantBox(red, 10, 10, 40, 30)
			p.wantRow(80, blue, lines(pixel, 20+o)...)
			p.wantColumn(30, blue, lines(pixel, 60+o)...)
			p.wantRow(65, forest, lines(pixel, 60+o)...)
			p.wantColumn(70, forest, lines(pixel, 40+o)...)

			options.View = "one"
			p = drawScene(t, s, options)
			p.want(20, 80, blue)
			p.wantRow(65, forest)
		})
	}
}
