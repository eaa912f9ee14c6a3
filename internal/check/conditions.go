package check

import (
	"slices"

	"github.com/stepshade/stepshade/internal/props"
	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/internal/words"
)

const (
	codeCoatingMaterial  code = "material_for_coating_layer.WR1"
	codeConditionName    code = "restrict_representation_for_surface_condition.WR1"
	codeTreatmentItems   code = "restrict_treatment_result.WR1"
	codeTreatmentResult  code = "restrict_treatment_result.WR2"
	codeTreatmentPurpose code = "restrict_treatment_result.WR3"
)

// conditions checks the rules of ISO 10303-1110. The bounds on numbers of items are left out: a
// representation that breaks one also lacks an item or has one twice, and that says more.
func (c *checker) conditions() {
	for _, e := range c.Model.All(schema.Representation) {
		switch {
		case e.Is(schema.SurfaceTextureRepresentation):
			c.texture(e, itemsOf(e))
		case e.Is(schema.HardnessRepresentation):
			c.hardness(e, itemsOf(e))
		case e.Is(schema.VisualAppearanceRepresentation):
			c.visual(e, itemsOf(e))
		case e.Is(schema.TactileAppearanceRepresentation):
			c.tactile(e, itemsOf(e))
		case e.Is(schema.ContactRatioRepresentation):
			c.contactRatio(e, itemsOf(e))
		case nameOf(e) == "treatment result":
			c.treatment(e, itemsOf(e))
		}
	}
	c.conditionNames()
	for _, aspect := range c.Model.All(schema.ShapeAspect) {
		if nameOf(aspect) != "coating layer" {
			continue
		}
		if n := len(c.Referrers(aspect, schema.MaterialDesignation, "definitions")); n != 1 {
			c.broken(aspect, codeCoatingMaterial, "the coating layer has %s, and needs exactly one", words.Count(n, "material_designation"))
		}
	}
}

// fitting accepts descriptive items with some names, and amounts with others.
func fitting(words, amounts []string) func(entity) bool {
	return func(e entity) bool {
		return isWords(e) && slices.Contains(words, nameOf(e)) || isAmount(e) && slices.Contains(amounts, nameOf(e))
	}
}

func (c *checker) texture(e entity, items []entity) {
	const t = "measuring method"
	rule := func(number int) code { return wr(schema.SurfaceTextureRepresentation, number) }
	c.only(e, items, func(item entity) bool { return isWords(item) || isAmount(item) }, rule(1), "measures, ranges and descriptive items")
	words := slices.DeleteFunc(slices.Clone(items), isAmount)
	if c.only(e, words, func(item entity) bool { return !isWords(item) || nameOf(item) == t }, rule(2), "one descriptive item, its '"+t+"'") {
		c.once(e, words, t, rule(2))
	}
	if count(items, isAmount) == 0 && !anyMissing(items) {
		c.broken(e, rule(3), "the surface texture has no value, such as Ra")
	}
	out, in := c.Referrers(e, schema.RepresentationRelationship, "rep_1"), c.Referrers(e, schema.RepresentationRelationship, "rep_2")
	isAstray := func(link entity) bool {
		return !link.Ref("rep_2").Missing() && nameOf(link.Ref("rep_2")) != "measuring direction"
	}
	if len(out) > 1 || len(in) > 0 || slices.ContainsFunc(out, isAstray) {
		c.broken(e, rule(4), "a surface texture may have only one relationship, which leads from it to a 'measuring direction'; see #%d", slices.Concat(in, out)[0].ID())
	}
	c.tied(e, c.linksTo(e), rule(5))
}

func (c *checker) hardness(e entity, items []entity) {
	rule := func(number int) code { return wr(schema.HardnessRepresentation, number) }
	c.only(e, items, fitting([]string{"measuring method", "measuring position"}, []string{"hardness", "depth"}), rule(1),
		"the texts 'measuring method' and 'measuring position', and the values 'hardness' and 'depth'")
	c.once(e, items, "measuring method", rule(2))
	c.once(e, items, "hardness", rule(3))
	c.atMostOnce(e, items, "measuring position", rule(4))
	c.atMostOnce(e, items, "depth", rule(5))
	c.tied(e, c.linksTo(e), rule(6))
}

func (c *checker) visual(e entity, items []entity) {
	rule := func(number int) code { return wr(schema.VisualAppearanceRepresentation, number) }
	isValue := fitting([]string{"colour id", "colour name", "lustre", "pattern", "transparency", "orientation"}, []string{"refraction index", "opacity"})
	c.only(e, items, func(item entity) bool { return isValue(item) || item.Is(schema.DocumentFile) }, rule(1),
		"the texts 'colour id', 'colour name', 'lustre', 'pattern', 'transparency' and 'orientation', the values 'opacity' and 'refraction index', and a texture map")
	c.once(e, items, "colour id", rule(2))
	c.once(e, items, "lustre", rule(3))
	for i, name := range []string{"colour name", "pattern", "transparency", "texture map", "refraction index", "opacity", "orientation"} {
		c.atMostOnce(e, items, name, rule(4+i))
	}
	// A texture map is tied on by a link of its own.
	c.tied(e, slices.DeleteFunc(c.linksTo(e), func(link entity) bool { return link.Ref("definition").Ref("definition").Is(schema.Document) }), rule(11))
}

func (c *checker) tactile(e entity, items []entity) {
	rule := func(number int) code { return wr(schema.TactileAppearanceRepresentation, number) }
	c.only(e, items, isAmount, rule(1), "measures and ranges")
	c.atMostOnce(e, items, "depth", rule(2))
	c.tied(e, c.linksTo(e), rule(3))
}

func (c *checker) contactRatio(e entity, items []entity) {
	rule := func(number int) code { return wr(schema.ContactRatioRepresentation, number) }
	if c.only(e, items, fitting(nil, []string{"ratio value"}), rule(1), "the value 'ratio value'") {
		c.once(e, items, "ratio value", rule(1))
	}
	gauges := slices.DeleteFunc(c.linksTo(e), func(link entity) bool { return !c.namesGauge(link) })
	if len(gauges) != 1 {
		c.broken(e, rule(2), "the contact ratio has %s named 'contact ratio reference' to its gauge, and needs exactly one", words.Count(len(gauges), "link"))
	} else if definition := gauges[0].Ref("definition"); !definition.Missing() && isNot(definition.Ref("definition"), schema.ProductDefinition) {
		c.broken(e, rule(2), "the contact ratio's gauge is %s, but must be a product_definition", named(definition.Ref("definition")))
	}
	links := slices.DeleteFunc(c.linksTo(e), c.namesGauge)
	if len(gauges) == 0 && len(links) == 2 { // the gauge's link lacks its name, which is said above
		return
	}
	c.tied(e, links, rule(3))
}

func (c *checker) namesGauge(link entity) bool {
	const name = "contact ratio reference"
	return nameOf(link.Ref("definition")) == name || slices.ContainsFunc(c.Referrers(link, schema.NameAttribute, "named_item"),
		func(e entity) bool { return props.Key(e.Get("attribute_value").Text()) == name })
}

func (c *checker) treatment(e entity, items []entity) {
	if c.only(e, items, isWords, codeTreatmentItems, "descriptive items") && len(items) > 2 && countNamed(items, "purpose") <= 1 {
		c.broken(e, codeTreatmentItems, "the treatment result has %d items, and may have only its 'result' and a 'purpose'", len(items))
	}
	if countNamed(items, "result") == 0 && !anyMissing(items) {
		c.broken(e, codeTreatmentResult, "the treatment result has no item named 'result', and needs one")
	}
	c.atMostOnce(e, items, "purpose", codeTreatmentPurpose)
}

// linksTo returns a new slice.
func (c *checker) linksTo(representation entity) []entity {
	return slices.Clone(c.Referrers(representation, schema.PropertyDefinitionRepresentation, "used_representation"))
}

// tied checks that a condition belongs to one property, which is marked as a surface condition.
func (c *checker) tied(e entity, links []entity, rule code) {
	if len(links) != 1 {
		c.broken(e, rule, "%s is used by %s, and must be by exactly one", e.TypeName(), words.Count(len(links), "property_definition_representation"))
		return
	}
	definition := links[0].Ref("definition")
	n := count(c.Referrers(definition, schema.GeneralPropertyAssociation, "derived_definition"), func(association entity) bool {
		base := association.Ref("base_definition")
		return base.Missing() || nameOf(base) == "surface condition"
	})
	if n != 1 && !definition.Missing() {
		c.broken(e, rule, "its property #%d has %s with a general_property named 'surface condition', and needs exactly one", definition.ID(), words.Count(n, "association"))
	}
}

// conditionNames passes over a material's own hardness, which is no surface condition.
func (c *checker) conditionNames() {
	names := []string{"visual appearance", "tactile appearance", "contact ratio", "hardness", "treatment result", "surface texture"}
	for _, link := range c.Model.All(schema.PropertyDefinitionRepresentation) {
		definition, representation := link.Ref("definition"), link.Ref("used_representation")
		name := nameOf(definition)
		if slices.Contains(names, name) && !definition.Is(schema.MaterialProperty) && representation.Valid() && nameOf(representation) != name {
			c.broken(link, codeConditionName, "the property '%s' has the representation #%d, named %.60q; the names must be the same",
				name, representation.ID(), representation.Get("name").Text())
		}
	}
}
