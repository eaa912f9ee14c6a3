package scene

import (
	"errors"
	"math"

	"github.com/stepshade/stepshade/internal/brep"
	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/schema"
)

const (
	codeLightInvalid  diag.Code = "light-invalid"
	codeLightsTooMany diag.Code = "lights-too-many"
)

func (src *source) readLights(camera schema.Entity, units schema.Units) []Light {
	var lights []Light
	for e := range camera.Get("sources").Entities() {
		light, err := src.readLight(e, units)
		switch {
		case err != nil:
			src.warn(camera, codeLightInvalid, "the light #%d is left out: %v", e.ID(), err)
		case len(lights) == MaxLights:
			src.warn(camera, codeLightsTooMany, "the camera has more than %d lights; the rest are left out", MaxLights)
			return lights
		default:
			lights = append(lights, light)
		}
	}
	return lights
}

func (src *source) readLight(e schema.Entity, units schema.Units) (light Light, err error) {
	switch {
	case e.Is(schema.LightSourceSpot):
		light.Kind = SpotLight
	case e.Is(schema.LightSourcePositional):
		light.Kind = PositionalLight
	case e.Is(schema.LightSourceDirectional):
		light.Kind = DirectionalLight
	case !e.Is(schema.LightSourceAmbient):
		return light, notA(e, schema.LightSource)
	}
	var ok bool
	if light.Color, ok = src.sheet.Color(e, e.Ref("light_colour")); !ok {
		return light, errors.New("it has no usable colour")
	}
	amount := func(name string) float64 {
		x, _ := e.Get(name).Float()
		return geom.Clamp(x, 0, 1e15)
	}
	if light.Kind == DirectionalLight || light.Kind == SpotLight {
		direction, err := brep.Direction(e.Get("orientation"))
		if err != nil || direction == (geom.Vec{}) {
			return light, errors.New("it has no usable direction")
		}
		light.Direction = direction.Array()
	}
	if light.Kind == PositionalLight || light.Kind == SpotLight {
		position, err := brep.PointAt(e.Ref("position"), units)
		if err != nil {
			return light, err
		}
		light.Position = position.Array()
		light.ConstantAttenuation, light.DistanceAttenuation = amount("constant_attenuation"), amount("distance_attenuation")/units.Length
		if light.ConstantAttenuation+light.DistanceAttenuation == 0 {
			src.warn(e, codeLightInvalid, "neither attenuation is positive; the light is drawn without any")
			light.ConstantAttenuation = 1
		}
	}
	light.Concentration, light.Spread = amount("concentration_exponent"), min(amount("spread_angle")*units.Angle, math.Pi)
	return light, nil
}
