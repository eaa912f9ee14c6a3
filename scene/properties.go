package scene

import (
	"slices"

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
