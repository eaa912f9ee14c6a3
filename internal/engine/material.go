package engine

import (
	"encoding/binary"

	"github.com/stepshade/stepshade/styles"
)

// material is the style of a side at full precision, as exact.geom reads it.
type material [3][4]float32

// unlit follows the values of styles.Shading in lighting.glsl.
const unlit = 4

// matte is the finish of a rendering style that gives no reflectances.
var matte = styles.Reflectance{Ambient: 1, Diffuse: 1}

// materialTable has the distinct materials of an exact model. Index 0 stands for no style.
type materialTable struct {
	list         []material
	index        map[material]uint32
	coarse, dots bool // which shading methods occur
}

// features returns what the shaders need for these materials.
func (t *materialTable) features() (features string) {
	if t.coarse {
		features += " COARSE"
	}
	if t.dots {
		features += " DOTS"
	}
	return features
}

// sidesOf packs a face's style, each side for itself. A side that is styled but not painted has opacity 0.
func (t *materialTable) sidesOf(style styles.Style) (sides faceSides) {
	for i, side := range [...]*styles.Surface{style.Front, style.Back} {
		if side == nil || style.Hidden {
			continue
		}
		if side.Paint != styles.Unpainted {
			sides[i].color[3] = max(level(1-side.Transparency), faintest)
		}
		binary.NativeEndian.PutUint32(sides[i].finish[:], t.add(side))
	}
	return sides
}

func (t *materialTable) add(side *styles.Surface) uint32 {
	finish, method := &matte, float64(unlit)
	if side.Reflectance != nil {
		finish = side.Reflectance
	}
	if side.Paint == styles.Rendered {
		method = float64(side.Shading)
		t.dots = t.dots || side.Shading == styles.DotShading
		t.coarse = t.coarse || side.Shading == styles.ColorShading || side.Shading == styles.ConstantShading
	}
	m := material{
		rgba(side.Color, min(max(1-side.Transparency, 0), 1)),
		{float32(finish.Ambient), float32(finish.Diffuse), float32(finish.Specular), float32(finish.SpecularExponent)},
		rgba(finish.SpecularColor, method),
	}
	if t.index == nil {
		t.list, t.index = make([]material, 1), map[material]uint32{}
	}
	if t.index[m] == 0 {
		t.index[m] = uint32(len(t.list))
		t.list = append(t.list, m)
	}
	return t.index[m]
}
