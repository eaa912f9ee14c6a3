package props

import (
	"cmp"
	"path"
	"slices"

	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/scene/property"
)

var conditionKinds = []struct {
	kind           property.ConditionKind
	representation schema.Type
}{
	{property.SurfaceTexture, schema.SurfaceTextureRepresentation},
	{property.Hardness, schema.HardnessRepresentation},
	{property.VisualAppearance, schema.VisualAppearanceRepresentation},
	{property.TactileAppearance, schema.TactileAppearanceRepresentation},
	{property.ContactRatio, schema.ContactRatioRepresentation},
}

// conditionKind goes by the type of a link's representation, or else by the name of its definition.
func conditionKind(name string, link schema.Entity) property.ConditionKind {
	representation := link.Ref("used_representation")
	for _, c := range conditionKinds {
		if representation.Is(c.representation) || name == string(c.kind) && !link.Ref("definition").Is(schema.MaterialProperty) {
			return c.kind
		}
	}
	if name == string(property.TreatmentResult) {
		return property.TreatmentResult
	}
	return ""
}

func (r *reader) readCondition(kind property.ConditionKind, link schema.Entity) {
	definition, representation := link.Ref("definition"), link.Ref("used_representation")
	if r.namesGauge(link) || definition.Ref("definition").Is(schema.Document) {
		return // read with the condition itself
	}
	s := subjectOf(definition)
	if !s.Valid() {
		r.warn(link, "the %s is tied to no part, and is left out", kind)
		return
	}
	c := &property.Condition{ID: representation.ID(), Kind: kind, Region: r.region(s), Values: r.linked(link), Environment: r.environment(link)}
	switch kind {
	case property.SurfaceTexture:
		r.addDirections(c, representation)
	case property.VisualAppearance:
		c.TextureMap = r.textureMap(representation)
	case property.TactileAppearance:
		for _, e := range r.Referrers(representation, schema.IDAttribute, "identified_item") {
			addText(c, "id", text(e, "attribute_value"))
		}
		for _, e := range r.Referrers(representation, schema.DescriptionAttribute, "described_item") {
			addText(c, "description", text(e, "attribute_value"))
		}
	case property.ContactRatio:
		if links := r.linksTo(representation); len(links) > 1 {
			if i := slices.IndexFunc(links, r.namesGauge); i >= 0 {
				addText(c, "gauge", productName(owner(subjectOf(links[i].Ref("definition")))))
			}
		}
	}
	r.addCondition(s, c)
}

func (r *reader) addCondition(s subject, c *property.Condition) {
	if c.Values == nil {
		c.Values = property.Values{}
	}
	part := r.part(s)
	part.Conditions = append(part.Conditions, c)
}

func addText(c *property.Condition, name, text string) {
	if text != "" {
		c.Values = append(c.Values, property.Value{Name: name, Form: property.FormText, Text: text})
	}
}

func (r *reader) linksTo(representation schema.Entity) []schema.Entity {
	return r.Referrers(representation, schema.PropertyDefinitionRepresentation, "used_representation")
}

// namesGauge tells the second link of a contact ratio. A link's name is a name_attribute.
func (r *reader) namesGauge(link schema.Entity) bool {
	const name = "contact ratio reference"
	return nameKey(link.Ref("definition")) == name ||
		slices.ContainsFunc(r.Referrers(link, schema.NameAttribute, "named_item"), func(e schema.Entity) bool {
			return Key(text(e, "attribute_value")) == name
		})
}

func (r *reader) addDirections(c *property.Condition, texture schema.Entity) {
	const name = "measuring direction"
	for _, relationship := range r.Referrers(texture, schema.RepresentationRelationship, "rep_1") {
		if direction := relationship.Ref("rep_2"); nameKey(direction) == name {
			addNamed(c, name, r.items(direction)...)
		}
	}
}

// textureMap finds the document that shares a representation with an appearance, or is an item of it.
func (r *reader) textureMap(appearance schema.Entity) string {
	documents := slices.Collect(appearance.Get("items").Entities())
	for _, link := range r.linksTo(appearance) {
		documents = append(documents, link.Ref("definition").Ref("definition"))
	}
	for _, reference := range r.Referrers(appearance, schema.AppliedDocumentReference, "items") {
		documents = append(documents, reference.Ref("assigned_document"))
	}
	for _, e := range documents {
		if !e.Is(schema.Document) {
			continue
		}
		id, name := text(e, "id"), text(e, "name")
		if path.Ext(id) == "" && path.Ext(name) != "" {
			return name
		}
		return cmp.Or(id, name)
	}
	return ""
}
