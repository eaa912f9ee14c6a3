package engine

import (
	"math"

	"github.com/go-gl/gl/v3.3-core/gl"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/styles"
)

// studioLights serve a camera that has none, and are in eye space. They stand where those of face.frag do.
var studioLights = []scene.Light{
	{Kind: scene.AmbientLight, Color: grey(0.36)},
	{Kind: scene.DirectionalLight, Color: grey(0.44), Direction: [3]float64{0.38, -0.64, -0.67}},
	{Kind: scene.DirectionalLight, Color: grey(0.24), Direction: [3]float64{0, 0, -1}},
}

func grey(level float64) styles.Color { return styles.Color{R: level, G: level, B: level} }

func vec4(v geom.Vec, w float64) [4]float32 {
	return [4]float32{float32(v.X), float32(v.Y), float32(v.Z), float32(w)}
}

func rgba(c styles.Color, w float64) [4]float32 { return vec4(geom.Vec{X: c.R, Y: c.G, Z: c.B}, w) }

func flag(set bool) int32 {
	if set {
		return 1
	}
	return 0
}

// setLights sets the uniforms of lighting.glsl.
func (p *pass) setLights(program *program) {
	lights, eyeFromLight := p.Camera.Lights, p.view.EyeFromWorld
	if len(lights) == 0 {
		lights, eyeFromLight = studioLights, geom.Identity()
	}
	lights = lights[:min(len(lights), scene.MaxLights)]
	var data [scene.MaxLights][4][4]float32
	for i, l := range lights {
		data[i] = [4][4]float32{
			rgba(l.Color, float64(l.Kind)),
			vec4(eyeFromLight.Point(geom.FromArray(l.Position)), l.Concentration),
			vec4(eyeFromLight.Dir(geom.FromArray(l.Direction)).Unit(), math.Cos(min(l.Spread, math.Pi))),
			{float32(l.ConstantAttenuation), float32(l.DistanceAttenuation)},
		}
	}
	gl.Uniform1i(program.at("lightCount"), int32(len(lights)))
	gl.Uniform4fv(program.at("lights"), 4*scene.MaxLights, &data[0][0][0])
	viewer := vec4(p.view.Viewer, float64(flag(p.view.Perspective)))
	gl.Uniform4fv(program.at("viewer"), 1, &viewer[0])
}
