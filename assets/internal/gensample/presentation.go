package main

import (
	"math"

	"github.com/stepshade/stepshade/internal/geom"
	g "github.com/stepshade/stepshade/internal/stepgen"
)

// The layout of the area.
const (
	width, height         = 240.0, 180.0
	gutter                = 2.0
	viewWidth, viewHeight = (width - 3*gutter) / 2, (height - 3*gutter) / 2
)

var viewport = g.Box{Width: viewWidth, Height: viewHeight}

// presentation writes one area with four views of a ship's propeller, whose axis is z.
func presentation() []byte {
	f := g.New()
	f.Name, f.Description = "presentation.step", "Four views of a propeller in one shaded presentation area"
	p := newPropeller(f)

	place := func(name string, column, row float64, background g.RGB, image g.Ref) g.Ref {
		view := f.View(name, image)
		f.Size(view, viewport)
		f.Background(view, background)
		return f.PlaceView(view, gutter+column*(viewWidth+gutter), gutter+row*(viewHeight+gutter), 0)
	}
	area := f.Area("Four views",
		place("Lit", 0, 1, night, lit(f, p)),
		place("Hidden line", 1, 1, paper, hiddenLine(f, p)),
		place("Parameter lines", 0, 0, paper, parameterLines(f, p)),
		place("Silhouette", 1, 0, blueprint, silhouette(f, p)))
	f.Size(area, g.Box{Width: width, Height: height})
	f.Background(area, 0xd5dae1)
	return f.Bytes()
}

// camera looks at a target from a bearing and an elevation in degrees. Its window passes through the target.
func camera(name string, target g.Vec, bearing, elevation, windowHeight float64) g.Camera {
	const distance = 520
	sinB, cosB := math.Sincos(bearing * math.Pi / 180)
	sinE, cosE := math.Sincos(elevation * math.Pi / 180)
	windowWidth := windowHeight * viewWidth / viewHeight
	return g.Camera{
		Name: name, At: geom.Frame(target, g.V(cosB*cosE, sinB*cosE, sinE), g.V(-sinB, cosB, 0)), Eye: g.V(0, 0, distance),
		Window: g.Box{X: -windowWidth / 2, Y: -windowHeight / 2, Width: windowWidth, Height: windowHeight},
		Front:  distance / 2, Back: -distance, ClipFront: true, ClipSides: true, HLHSR: g.True,
	}
}
