package props

import (
	"cmp"
	"slices"

	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/scene/property"
)

// value is like ReadValue, with the qualifiers that refer to e. It reports a fault as one of holder.
func (r *reader) value(holder, e schema.Entity) (property.Value, bool) {
	v, err := ReadValue(e)
	if e.Is(schema.Direction) {
		v.Form, v.Text, err = property.FormText, e.Get("direction_ratios").Source(), nil
	}
	for _, q := range slices.Concat(
		r.Referrers(e, schema.MeasureQualification, "qualified_measure"),
		r.Referrers(e, schema.MathsValueQualification, "qualified_maths_value"),
	) {
		err = cmp.Or(err, qualify(&v, q))
	}
	if err != nil {
		r.warn(holder, "the property's value #%d is left out: %v", e.ID(), err)
	}
	return v, err == nil
}

// linked returns the values of a property_definition_representation. They are shared: do not change them.
func (r *reader) linked(link schema.Entity) property.Values {
	representation := link.Ref("used_representation")
	if !representation.Get("items").IsList() {
		r.warn(link, "the property is left out: #%d is no representation with items", representation.ID())
		return nil
	}
	return r.items(representation)
}

func (r *reader) items(representation schema.Entity) property.Values {
	values, read := r.values[representation]
	if read {
		return values
	}
	for item := range representation.Get("items").Entities() {
		if item.Is(schema.Document) { // a texture map
			continue
		}
		if v, ok := r.value(representation, item); ok {
			values = append(values, v)
		}
	}
	r.values[representation] = slices.Clip(values)
	return r.values[representation]
}

// environment returns the conditions under which the values of a link hold, or nil.
func (r *reader) environment(link schema.Entity) *property.Environment {
	e := link.Ref("dependent_environment")
	if !e.Is(schema.DataEnvironment) {
		if link.Is(schema.MaterialPropertyRepresentation) {
			r.warn(link, "the property has no data_environment; it is shown without its conditions")
		}
		return nil
	}
	if known := r.environments[e]; known != nil {
		return known
	}
	environment := &property.Environment{Name: text(e, "name"), Description: text(e, "description")}
	for element := range e.Get("elements").Entities() {
		if !element.Is(schema.PropertyDefinitionRepresentation) {
			r.warn(e, "the environment's element #%d is no property, and is left out", element.ID())
			continue
		}
		for _, v := range r.linked(element) {
			v.Name = cmp.Or(v.Name, text(element.Ref("definition"), "name"))
			environment.Values = append(environment.Values, v)
		}
	}
	environment.Related = r.relations(e, schema.DataEnvironmentRelationship, "data_environment")
	r.environments[e] = environment
	return environment
}

// relations lists the relationships that start at e. It follows none, so a cycle does no harm.
func (r *reader) relations(e schema.Entity, relationship schema.Type, ends string) (list []property.Relation) {
	for _, link := range r.Referrers(e, relationship, "relating_"+ends) {
		list = append(list, property.Relation{Name: text(link, "name"), To: text(link.Ref("related_"+ends), "name")})
	}
	return list
}
