package scene

import (
	"cmp"
	"slices"

	"github.com/stepshade/stepshade/internal/props"
	"github.com/stepshade/stepshade/scene/property"
)

// ConditionsOn returns the surface conditions in force on the face with an ID: its own,
// and then those of the whole part that are of a kind that the face has none of.
func (p *Part) ConditionsOn(face int64) []*property.Condition {
	var found []*property.Condition
	for _, c := range p.Conditions {
		if c.Region != nil && c.Region.Has(face) {
			found = append(found, c)
		}
	}
	own := found
	for _, c := range p.Conditions {
		if c.Region == nil && !slices.ContainsFunc(own, func(o *property.Condition) bool { return o.Kind == c.Kind }) {
			found = append(found, c)
		}
	}
	return found
}

// MaterialAt returns the material behind the face with an ID: that of its region, else the part's, else nil.
func (p *Part) MaterialAt(face int64) *property.Material {
	for _, m := range slices.Backward(p.Materials) {
		if m.Region.Has(face) {
			return m
		}
	}
	return nil
}

// describe gives a part the properties that a file has for it. A placeholder's file comes first and
// the part's own last, so that the latter wins. Regions name faces, so only the latter may have any.
func (p *Part) describe(said *props.Part, isPlaceholder bool) {
	if said == nil {
		return
	}
	materials, conditions, validations := said.Materials, said.Conditions, said.Validations
	if isPlaceholder {
		materials = slices.DeleteFunc(slices.Clone(materials), func(m *property.Material) bool { return m.Region != nil })
		conditions = slices.DeleteFunc(slices.Clone(conditions), func(c *property.Condition) bool { return c.Region != nil })
		validations = slices.DeleteFunc(slices.Clone(validations), func(v *property.Validation) bool { return v.Region != nil })
	}
	if len(materials) > 0 {
		p.Materials = materials
	}
	if len(conditions) > 0 {
		p.Conditions = conditions
	}
	if len(validations) > 0 {
		p.Validations = validations
	}
	p.Tolerances = cmp.Or(said.Tolerances, p.Tolerances)
}
