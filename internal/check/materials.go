package check

import (
	"slices"

	"github.com/stepshade/stepshade/internal/props"
	"github.com/stepshade/stepshade/internal/schema"
)

const (
	codeMaterialTwice code = "material_property.UR1"
	codePropertyCycle code = "property-cycle"
)

// materials checks the rules of ISO 10303-45 for properties.
func (c *checker) materials() {
	type identity struct {
		name   string
		target entity
	}
	firsts := map[identity]entity{}
	for _, e := range c.Model.All(schema.MaterialProperty) {
		key := identity{nameOf(e), e.Ref("definition")}
		if first, taken := firsts[key]; taken {
			c.broken(e, codeMaterialTwice, "#%d is already the material property %.60q of #%d", first.ID(), e.Get("name").Text(), key.target.ID())
		} else {
			firsts[key] = e
		}
		if !isNot(key.target, schema.CharacterizedObject) {
			continue
		}
		for _, link := range c.Referrers(e, schema.PropertyDefinitionRepresentation, "definition") {
			if isNot(link.Ref("dependent_environment"), schema.DataEnvironment) {
				c.broken(link, wr(schema.MaterialProperty, 1), "a value of the material property #%d needs a material_property_representation with a data_environment", e.ID())
			}
		}
	}
	c.propertyCycles()
}

// propertyCycles reports the relationship that closes each cycle, in a depth-first search without recursion.
func (c *checker) propertyCycles() {
	type step struct {
		property entity
		rest     []entity // its relationships that are still to follow
	}
	enter := func(property entity) step {
		return step{property, c.Referrers(property, schema.PropertyDefinitionRelationship, "relating_property_definition")}
	}
	onPath := map[entity]bool{}
	for _, start := range c.Model.All(schema.PropertyDefinitionRelationship) {
		root := start.Ref("relating_property_definition")
		if !c.first(root, "related") {
			continue
		}
		onPath[root] = true
		for path := []step{enter(root)}; len(path) > 0; {
			top := &path[len(path)-1]
			if len(top.rest) == 0 {
				onPath[top.property], path = false, path[:len(path)-1]
				continue
			}
			link := top.rest[0]
			top.rest = top.rest[1:]
			if next := link.Ref("related_property_definition"); onPath[next] {
				c.broken(link, codePropertyCycle, "this relationship closes a cycle: the property #%d leads back to itself", next.ID())
			} else if c.first(next, "related") {
				onPath[next], path = true, append(path, enter(next))
			}
		}
	}
}

// values checks the rules for qualifiers and ranges.
func (c *checker) values() {
	for _, t := range []schema.Type{schema.QualifiedRepresentationItem, schema.MeasureQualification, schema.MathsValueQualification} {
		for _, e := range c.Model.All(t) {
			qualifiers := slices.Collect(e.Get("qualifiers").Entities())
			if n := count(qualifiers, func(q entity) bool { return q.Is(schema.PrecisionQualifier) }); n > 1 {
				c.broken(e, wr(t, 1), "the value has %d precision qualifiers, and may have only one", n)
			}
		}
	}
	for _, e := range c.Model.All(schema.ValueRange) {
		before := len(c.found)
		if c.valueRange(e, elementsOf(e)); len(c.found) > before {
			c.explain(c.Referrers(e, schema.Representation, "items")...)
		}
	}
}

func (c *checker) valueRange(e entity, limits []entity) {
	both := func(t schema.Type) bool { return limits[0].Is(t) && limits[1].Is(t) }
	switch {
	case anyMissing(limits):
	case len(limits) != 2 || !both(schema.MeasureRepresentationItem) && !both(schema.ValueRepresentationItem):
		c.broken(e, wr(schema.ValueRange, 1), "a range is two measures or two values, but this one is not")
	case countNamed(limits, "lower limit") != 1 || countNamed(limits, "upper limit") != 1:
		c.broken(e, wr(schema.ValueRange, 2), "the items of a range must be named 'lower limit' and 'upper limit'")
	default:
		// Two instances that spell one unit are as good as one.
		a, errA := props.ReadValue(limits[0])
		b, errB := props.ReadValue(limits[1])
		if errA == nil && errB == nil && a.Unit != b.Unit {
			c.broken(e, wr(schema.ValueRange, 3), "the limits of the range, %s and %s, must be in one unit", a, b)
		}
	}
}
