package camera

import (
	"math"
	"testing"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
)

type triple = [3]float64

// overhead looks down on a window of 40 by 20 about the origin.
var overhead = scene.Camera{Corner: triple{-20, -10, 0}, Right: triple{40, 0, 0}, Up: triple{0, 20, 0}, Eye: triple{0, 0, 10}, Perspective: true}

func TestMoves(t *testing.T) {
	p := geom.Vec{X: 10, Z: -10}
	for name, c := range map[string]struct {
		got                    scene.Camera
		middle, right, up, eye triple
	}{
		"turn":        {Turn(overhead, p, geom.Vec{Z: 3}, math.Pi/2), triple{10, -10, 0}, triple{0, 40, 0}, triple{-20, 0, 0}, triple{10, -10, 10}},
		"shift":       {Shift(overhead, p), triple{10, 0, -10}, overhead.Right, overhead.Up, triple{10, 0, 0}},
		"magnify":     {Magnify(overhead, p, 2), triple{5, 0, -5}, triple{20, 0, 0}, triple{0, 10, 0}, triple{5, 0, 0}},
		"reshape":     {Reshape(overhead, 0.5), triple{}, triple{10, 0, 0}, overhead.Up, overhead.Eye},
		"to parallel": {Reproject(overhead, p, 0), triple{0, 0, -10}, triple{80, 0, 0}, triple{0, 40, 0}, triple{0, 0, 30}},
		"and back":    {Reproject(Reproject(overhead, p, 0), p, math.Pi/2), triple{0, 0, -10}, triple{80, 0, 0}, triple{0, 40, 0}, overhead.Eye},
	} {
		for _, pair := range [][2]triple{{Middle(&c.got).Array(), c.middle}, {c.got.Right, c.right}, {c.got.Up, c.up}, {c.got.Eye, c.eye}} {
			if !(geom.FromArray(pair[0]).Dist(geom.FromArray(pair[1])) < 1e-9) || c.got.Perspective == (name == "to parallel") {
				t.Errorf("%s: got %v, want %v, in %+v", name, pair[0], pair[1], c.got)
			}
		}
	}
}

func TestATurnTakesCopiesOfTheLights(t *testing.T) {
	lit := overhead
	lit.Lights = []scene.Light{{Direction: triple{1, 0, 0}}}
	turned := Turn(lit, geom.Vec{}, geom.Vec{Z: 1}, math.Pi/2)
	if geom.FromArray(turned.Lights[0].Direction).Dist(geom.Vec{Y: 1}) > 1e-9 || lit.Lights[0].Direction != (triple{1, 0, 0}) {
		t.Errorf("%v became %v", lit.Lights, turned.Lights)
	}
}

func TestRayThroughATurnedViewport(t *testing.T) {
	port, c := Viewport{Corner: geom.UV{U: 100}, Right: geom.UV{V: 200}, Up: geom.UV{U: -100}}, overhead
	for perspective, want := range map[bool]geom.Vec{false: {X: 10, Y: 5, Z: -10}, true: {X: 20, Y: 10, Z: -10}} {
		c.Perspective = perspective
		if got := RayThrough(&c, port, geom.UV{U: 25, V: 150}).Level(&c, geom.Vec{Z: -10}); !(got.Dist(want) < 1e-9) {
			t.Errorf("got %v, want %v", got, want)
		}
	}
}
