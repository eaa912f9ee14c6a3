package camera

import (
	"math"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
)

// The angles of view that a reframed perspective may have, in radians.
const minFOV, maxFOV = 5 * math.Pi / 180, 60 * math.Pi / 180

// leastFill is the share of a saved window's width or height below which a model counts as tiny.
const leastFill = 0.5

func windowOf(c *scene.Camera) (middle, right, up geom.Vec) {
	right, up = geom.FromArray(c.Right), geom.FromArray(c.Up)
	return geom.FromArray(c.Corner).AddScaled(right, 0.5).AddScaled(up, 0.5), right, up
}

// ShotOf returns a camera's direction, up and kind of projection, and leaves the framing open.
func ShotOf(c *scene.Camera) Shot {
	middle, _, up := windowOf(c)
	s := Shot{Toward: geom.FromArray(c.Eye).Sub(middle), Up: up}
	if c.Perspective {
		s.FOV = geom.Clamp(FieldOfView(c), minFOV, maxFOV)
	}
	return s
}

// Widen grows a camera's window about its middle to a picture's aspect.
func Widen(c scene.Camera, aspect float64) scene.Camera {
	middle, right, up := windowOf(&c)
	if ratio := aspect * up.Len() / right.Len(); ratio > 1 {
		right = right.Scale(ratio)
	} else {
		up = up.Scale(1 / ratio)
	}
	c.Corner, c.Right, c.Up = middle.AddScaled(right, -0.5).AddScaled(up, -0.5).Array(), right.Array(), up.Array()
	return c
}

// Frames reports whether a camera's window holds all of a model, at a size that is worth seeing.
func Frames(c *scene.Camera, bounds geom.Box, reach Reach) bool {
	p, err := Project(c, Viewport{Right: geom.UV{U: 1}, Up: geom.UV{V: 1}}, bounds)
	if err != nil {
		return false
	}
	m := p.ScreenFromEye.Mul(&p.EyeFromWorld)
	w, fill := m.W.At(bounds.Center()), 0.0
	for _, axis := range [...]Row{m.X, m.Y} {
		// How far the model stands out beyond the window's sides, which are at 0 and 1.
		low, high := axis.scale(-1), axis.plus(m.W, -1)
		beyondLow, beyondHigh := reach(low.Vec)+low.W, reach(high.Vec)+high.W
		if !(max(beyondLow, beyondHigh) < 0) {
			return false
		}
		fill = max(fill, 1+(beyondLow+beyondHigh)/w)
	}
	return fill >= leastFill
}
