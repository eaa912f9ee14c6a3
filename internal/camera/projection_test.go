package camera

import (
	"math"
	"testing"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
)

func TestProjection(t *testing.T) {
	// The window is 40 by 20 in the plane z = 0, and the eye is not over its middle.
	window := scene.Camera{Corner: [3]float64{0, 0, 0}, Right: [3]float64{40, 0, 0}, Up: [3]float64{0, 20, 0}}
	straight := Viewport{Corner: geom.UV{U: 100, V: 50}, Right: geom.UV{U: 400}, Up: geom.UV{V: 200}}
	turned := Viewport{Corner: geom.UV{U: 200}, Right: geom.UV{V: 400}, Up: geom.UV{U: -200}}
	point, bounds := geom.Vec{X: 10, Y: 5, Z: -10}, geom.Box{Min: geom.Vec{Z: -10}, Max: geom.Vec{X: 40, Y: 20, Z: 5}}
	for name, test := range map[string]struct {
		eye                   [3]float64
		port                  Viewport
		perspective, mirrored bool
		want                  geom.UV
	}{
		"parallel":    {[3]float64{20, 10, 10}, straight, false, false, geom.UV{U: 200, V: 100}},
		"oblique":     {[3]float64{30, 10, 10}, straight, false, false, geom.UV{U: 300, V: 100}},
		"off centre":  {[3]float64{30, 10, 10}, straight, true, false, geom.UV{U: 300, V: 125}},
		"turned":      {[3]float64{20, 10, 10}, turned, false, false, geom.UV{U: 150, V: 100}},
		"from behind": {[3]float64{20, 10, -20}, straight, true, true, geom.UV{U: 100, V: 50}},
	} {
		c := window
		c.Eye, c.Perspective = test.eye, test.perspective
		p, err := Project(&c, test.port, bounds)
		if err != nil {
			t.Fatal(err)
		}
		m := p.ScreenFromEye.Mul(&p.EyeFromWorld)
		w := m.W.At(point)
		x, y, depth := m.X.At(point)/w, m.Y.At(point)/w, m.Z.At(point)/w
		if math.Hypot(x-test.want.U, y-test.want.V) > 1e-9 || depth <= 0 || depth >= 1 || p.Mirrored != test.mirrored {
			t.Errorf("%s: got (%v, %v) at depth %v, mirrored %v; want %v", name, x, y, depth, p.Mirrored, test.want)
		}
	}

	if _, err := Project(&window, straight, bounds); err == nil {
		t.Error("an eye in the window's plane gives no error")
	}
}
