package scene

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/stepshade/stepshade/internal/appearance"
	"github.com/stepshade/stepshade/internal/styling"
	"github.com/stepshade/stepshade/scene/property"
	"github.com/stepshade/stepshade/styles"
)

// dresser gives faces the looks of their visual appearances.
type dresser struct {
	maps     textureMaps
	files    map[*Shape]*source
	parts    map[*Part]*wardrobe
	looks    map[dressedLook]*Look
	surfaces map[dressedSide]*styles.Surface
	outfits  map[*property.Condition]*outfit
	budget   lookBudget
}

// wardrobe has the appearances of one part. Of two for one face, the first wins.
type wardrobe struct {
	whole  *property.Condition
	byFace map[int64]*property.Condition
}

// outfit is what can be known of a look from an appearance. A nil field is unknown.
type outfit struct {
	color        *styles.Color
	transparency *float64
	finish       *styles.Reflectance
	texture      *styles.Texture
	mean         *styles.Color // of a texture that hides the colour under it
}

type dressedLook struct {
	part *Part
	look *Look
}

type dressedSide struct {
	outfit *outfit
	under  *styles.Surface
}

func isAppearance(c *property.Condition) bool { return c.Kind == property.VisualAppearance }

// dress restyles the instances whose parts have visual appearances. beside is nil for a stream.
func (s *Scene) dress(ctx context.Context, sources []*source, beside *folder) error {
	if !slices.ContainsFunc(s.Parts, func(p *Part) bool { return slices.ContainsFunc(p.Conditions, isAppearance) }) {
		return nil
	}
	d := dresser{
		maps: newTextureMaps(beside), files: map[*Shape]*source{}, parts: map[*Part]*wardrobe{},
		looks: map[dressedLook]*Look{}, surfaces: map[dressedSide]*styles.Surface{}, outfits: map[*property.Condition]*outfit{},
	}
	for _, src := range sources {
		for _, b := range src.bodies {
			d.files[b.shape] = src
		}
	}
	for _, part := range s.Parts {
		d.parts[part] = wardrobeOf(part)
	}
	for i := range s.Instances {
		in := &s.Instances[i]
		key := dressedLook{in.Node.Part, in.Look}
		if d.parts[key.part] == nil {
			continue
		}
		if d.looks[key] == nil {
			if d.budget.spent() {
				d.maps.findings[sources[0]] = append(d.maps.findings[sources[0]], styling.TooMany())
				break
			}
			d.looks[key] = d.look(ctx, in, d.parts[key.part])
		}
		in.Look = d.looks[key]
	}
	d.maps.report(s, sources)
	return ctx.Err()
}

// wardrobeOf returns nil if the part has no appearance.
func wardrobeOf(part *Part) (w *wardrobe) {
	for _, c := range slices.Backward(part.Conditions) {
		if !isAppearance(c) {
			continue
		}
		if w == nil {
			w = &wardrobe{byFace: map[int64]*property.Condition{}}
		}
		if c.Region == nil {
			w.whole = c
			continue
		}
		for _, id := range c.Region.Faces {
			w.byFace[id] = c
		}
	}
	return w
}

// look lets the more particular statement win: a style on the face, then an appearance of a region,
// then a style that the face inherits, and last an appearance of the whole part.
func (d *dresser) look(ctx context.Context, in *Instance, w *wardrobe) *Look {
	look, src := *in.Look, d.files[in.Shape]
	look.Faces = slices.Clone(look.Faces)
	d.budget.kept += len(look.Faces)
	for i := 0; i < len(look.Faces) && ctx.Err() == nil; i++ {
		style, id := &look.Faces[i], in.Shape.Faces[i].ID
		c, painted := w.byFace[id], style.Painted()
		if painted == nil {
			c = cmp.Or(c, w.whole)
		}
		if c == nil || style.Hidden || painted != nil && src.model.ByID(painted.StyledItem).Ref("item").ID() == id {
			continue
		}
		if d.outfits[c] == nil {
			d.outfits[c] = d.outfit(c, src)
		}
		key := dressedSide{d.outfits[c], cmp.Or(painted, style.Front, style.Back)}
		if *key.outfit == (outfit{}) {
			continue
		}
		if d.surfaces[key] == nil {
			d.surfaces[key] = key.outfit.over(key.under)
		}
		style.Front, style.Back = d.surfaces[key], d.surfaces[key]
	}
	return &look
}

func (d *dresser) outfit(c *property.Condition, src *source) *outfit {
	said := func(name string) string {
		v, _ := c.Values.Named(name)
		if v.Form == property.FormNumber {
			v.Uncertainties, v.Qualifiers = nil, nil
			return v.String()
		}
		return v.Text
	}
	o := &outfit{finish: appearance.Lustre(said("lustre"))}
	if color, ok := appearance.Color(said("colour name"), said("colour id")); ok {
		o.color = &color
	}
	if share, ok := opacityOf(c); ok {
		o.transparency = new(1 - share)
	} else if share, ok := appearance.Transparency(said("transparency")); ok {
		o.transparency = &share
	}
	if m := d.maps.load(c, src); m != nil {
		angle, _ := appearance.Angle(said("orientation"))
		o.texture, o.mean = &styles.Texture{Image: m.image, Angle: math.Mod(angle, 2*math.Pi)}, m.mean
	}
	return o
}

// opacityOf takes the middle of a range.
func opacityOf(c *property.Condition) (float64, bool) {
	v, _ := c.Values.Named("opacity")
	low, high := cmp.Or(v.Lower, v.Upper, &v), cmp.Or(v.Upper, v.Lower, &v)
	share, ok := appearance.Share((low.Number+high.Number)/2, v.Unit.Symbol)
	return share, ok && low.Form == property.FormNumber && high.Form == property.FormNumber
}

// over keeps whatever of a side the outfit says nothing about. under may be nil.
func (o *outfit) over(under *styles.Surface) *styles.Surface {
	var side styles.Surface
	if under != nil {
		side = *under
	}
	if side.Paint == styles.Unpainted {
		side.Color = appearance.Neutral
	}
	side.Paint, side.Texture = styles.Rendered, o.texture
	side.Color = *cmp.Or(o.color, o.mean, &side.Color)
	side.Transparency = *cmp.Or(o.transparency, &side.Transparency)
	side.Reflectance = cmp.Or(o.finish, side.Reflectance)
	return &side
}
