package render

import (
	"cmp"
	"context"
	"fmt"
	"image"

	"github.com/stepshade/stepshade/internal/colorby"
	"github.com/stepshade/stepshade/internal/compose"
	"github.com/stepshade/stepshade/scene"
)

// ColorBy says what decides the colour of a face.
type ColorBy int

// What faces can be coloured by. Those with no value are grey.
const (
	ByStyle     ColorBy = iota // the file's own styles and visual appearances, with no legend
	ByMaterial                 // the material's designation
	ByRoughness                // a parameter of the surface texture, Ra for choice
	ByHardness                 // each scale in a hue of its own
	ByCoating                  // the coating's material
	ByTreatment                // the treatment's result
	ByPart
)

var properties = map[ColorBy]colorby.Property{
	ByMaterial: colorby.Material, ByRoughness: colorby.Roughness, ByHardness: colorby.Hardness,
	ByCoating: colorby.Coating, ByTreatment: colorby.Treatment, ByPart: colorby.Part,
}

func (o Options) paintsFaces() bool {
	return o.Hide&Faces == 0 && (o.Mode == Shaded || o.Mode == Flat || o.Mode == Wireframe && o.Show&Faces != 0)
}

// withLegend draws the recoloured model, and its legend beside it.
func withLegend(ctx context.Context, s *scene.Scene, o Options) (*image.RGBA, error) {
	subject, _ := compose.Find(s, o.View) // a wrong name is reported when it is drawn
	if subject.Area != nil {
		return nil, fmt.Errorf("the presentation area %q has its own styles and cannot be coloured by a property: choose another view", o.View)
	}
	size := image.Pt(cmp.Or(o.Width, compose.DefaultWidth), cmp.Or(o.Height, compose.DefaultHeight))
	if subject.Standard == compose.All && o.Width == 0 {
		size = size.Mul(2)
	}
	const leastWidth, leastHeight = 200, 100
	if size.X < leastWidth || size.Y < leastHeight {
		return nil, fmt.Errorf("a legend does not fit in %dx%d pixels: it needs at least %dx%d", size.X, size.Y, leastWidth, leastHeight)
	}
	painted := *s
	instances, legend := colorby.Paint(s, properties[o.ColorBy])
	painted.Instances, painted.Areas = instances, nil

	room := legend.Room(size)
	o.ColorBy, o.Width, o.Height = ByStyle, room.X, room.Y
	model, err := Image(ctx, &painted, o)
	if err != nil {
		return nil, err
	}
	return legend.Beside(model, size), nil
}
