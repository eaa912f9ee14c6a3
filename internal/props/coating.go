package props

import (
	"cmp"

	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/scene/property"
)

func isCoating(e schema.Entity) bool {
	return e.Is(schema.ShapeAspect) && nameKey(e) == "coating layer"
}

func (r *reader) readCoatings() {
	for _, layer := range r.model.All(schema.ShapeAspect) {
		if !isCoating(layer) {
			continue
		}
		if !subjectOf(layer).Valid() {
			r.warn(layer, "the coating is tied to no part, and is left out")
			continue
		}
		c := &property.Condition{ID: layer.ID(), Kind: property.Coating}
		if len(r.aspectItems(layer)) > 0 { // one that names no geometry covers the part
			c.Region = r.region(layer)
		}
		m := cmp.Or(r.materials[layer], &property.Material{})
		if m.Name == "" {
			r.warn(layer, "the coating has no material_designation")
		}
		addText(c, "material", m.Name)
		addText(c, "description", text(layer, "description"))
		c.Values = append(c.Values, r.thicknesses(layer)...)
		if m.Density != nil {
			addNamed(c, "density", *m.Density)
		}
		for _, p := range m.Properties {
			addNamed(c, p.Name, p.Values...)
		}
		for _, constituent := range m.Composition {
			addNamed(c, constituent.Name, constituent.Amounts...)
		}
		r.addCondition(layer, c)
	}
}

func addNamed(c *property.Condition, name string, values ...property.Value) {
	for _, v := range values {
		v.Name = name
		c.Values = append(c.Values, v)
	}
}

// thicknesses joins the limits of a dimension, which are items of their own, into a range.
func (r *reader) thicknesses(layer schema.Entity) (values property.Values) {
	const name = "thickness"
	for _, size := range r.Referrers(layer, schema.DimensionalSize, "applies_to") {
		if nameKey(size) != name {
			continue
		}
		for _, link := range r.Referrers(size, schema.DimensionalCharacteristicRepresentation, "dimension") {
			limits := property.Value{Name: name, Form: property.FormRange}
			for _, v := range r.items(link.Ref("representation")) {
				switch Key(v.Name) {
				case "lower limit":
					limits.Lower = &v
				case "upper limit":
					limits.Upper = &v
				default:
					v.Name = name
					values = append(values, v)
				}
			}
			if first := cmp.Or(limits.Lower, limits.Upper); first != nil {
				limits.Unit = first.Unit
				values = append(values, limits)
			}
		}
	}
	return values
}
