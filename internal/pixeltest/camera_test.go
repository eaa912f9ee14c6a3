package pixeltest

import (
	"slices"
	"testing"

	"github.com/stepshade/stepshade/internal/geom"
	g "github.com/stepshade/stepshade/internal/stepgen"
	"github.com/stepshade/stepshade/render"
)

// project follows ISO 10303-46 for a point in the view reference system and an upright window.
func project(c g.Camera, q g.Vec) g.Vec {
	w := c.Window
	r := c.Eye.AddScaled(q.Sub(c.Eye), (c.Plane-c.Eye.Z)/(q.Z-c.Eye.Z))
	if !c.Central {
		d := g.V(w.X+w.Width/2, w.Y+w.Height/2, c.Plane).Sub(c.Eye)
		r = q.AddScaled(d, (c.Plane-q.Z)/d.Z)
	}
	return g.V(side*(r.X-w.X)/w.Width, side*(r.Y-w.Y)/w.Height, 0)
}

func TestProjections(t *testing.T) {
	window, askew := g.Box{X: -40, Y: -30, Width: 80, Height: 80}, geom.Frame(g.V(5, -7, 9), g.V(1, 2, 2), g.V(2, -1, 0))
	for name, c := range map[string]g.Camera{
		"parallel":           {At: g.World, Eye: g.V(0, 10, 100)},
		"oblique":            {At: g.World, Eye: g.V(30, -10, 100), Plane: 10},
		"central":            {At: g.World, Eye: g.V(0, 10, 100), Central: true},
		"central off centre": {At: g.World, Eye: g.V(25, -5, 90), Central: true, Plane: -10},
		"central and turned": {At: askew, Eye: g.V(0, 10, 100), Central: true},
	} {
		t.Run(name, func(t *testing.T) {
			f := g.New()
			c.Window = window
			low, high := g.V(-10, -5, 30), g.V(15, 20, 30)
			face := f.Flat(c.At.Z, f.Polygon(c.At.Point(low), c.At.Point(g.V(high.X, low.Y, 30)), c.At.Point(high), c.At.Point(g.V(low.X, high.Y, 30))))
			a, b := project(c, low), project(c, high)
			shoot(t, f, c, faces(f, face), filled(f, face, red)).wantBox(red, a.X, a.Y, b.X, b.Y)
		})
	}
}

func TestFrontAndBackClipping(t *testing.T) {
	for name, test := range map[string]struct {
		front, back g.Bool
		want        span
	}{
		"neither": {false, false, span{10, 90}}, "front": {true, false, span{10, 70}},
		"back": {false, true, span{25, 90}}, "both": {true, true, span{25, 70}},
	} {
		t.Run(name, func(t *testing.T) {
			f, c := g.New(), plan()
			c.Front, c.Back, c.ClipFront, c.ClipBack = 70, 25, test.front, test.back
			// On the ramp and on the line, z = x.
			ramp := f.Flat(g.V(-1, 0, 1), f.Polygon(g.V(10, 10, 10), g.V(90, 10, 90), g.V(90, 50, 90), g.V(10, 50, 10)))
			line := f.Polyline(g.V(10, 70, 10), g.V(90, 70, 90))
			p := shoot(t, f, c, faces(f, ramp), filled(f, ramp, red), wires(f, line), f.Styled(line, f.Pen(blue, 2)))
			p.wantRow(30, red, test.want)
			p.wantRow(70, blue, test.want)
		})
	}
}

func TestSideClipping(t *testing.T) {
	for clip, want := range map[g.Bool]span{true: {30, 70}, false: {10, 90}} {
		f, c := g.New(), plan()
		c.ClipSides = clip
		image := f.CameraImage(c, g.Box{X: 30, Y: 30, Width: 40, Height: 40}, patch(f, red, -50, -50, 150, 150, 0)...)
		whiteArea(f, whole, f.PlaceView(f.View("view", image), 0, 0, 0))
		draw(t, f, render.Options{}).wantBox(red, want.from, want.from, want.to, want.to)
	}
}

func TestHiddenLineRemoval(t *testing.T) {
	for name, test := range map[string]struct {
		removal g.Value
		want    []span
	}{
		"on":       {g.True, []span{{5, 10}, {30, 40}, {60, 95}}},
		"off":      {g.False, []span{{5, 95}}},
		"not said": {nil, []span{{5, 10}, {30, 95}}},
	} {
		t.Run(name, func(t *testing.T) {
			f, c := g.New(), plan()
			c.HLHSR = test.removal
			outlined, bare := tile(f, 40, 20, 60, 80, 10), tile(f, 70, 20, 90, 80, 10)
			behind, lying := f.Polyline(g.V(5, 50, 0), g.V(95, 50, 0)), f.Polyline(g.V(12, 70, 10), g.V(28, 70, 10))
			pen := f.Pen(blue, 2)
			p := shoot(t, f, c, slices.Concat(patch(f, red, 10, 20, 30, 80, 10), patch(f, green, 5, 25, 35, 35, 5),
				[]g.Ref{faces(f, outlined, bare), styled(f, outlined, f.ParameterLines(f.Pen(black, 1), 0, 2)),
					wires(f, behind, lying), f.Styled(behind, pen), f.Styled(lying, pen)})...)
			p.wantRow(50, blue, test.want...)
			p.wantRow(70, blue, span{12, 28})
			p.wantRow(30, green, span{5, 10}, span{30, 35})
		})
	}
}
