package props

import (
	"cmp"

	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/scene/property"
)

// Part is all that is said about one product_definition.
type Part struct {
	Materials   []*property.Material // that of the whole part first
	Conditions  []*property.Condition
	Validations []*property.Validation
	Tolerances  *property.Tolerances
	// Substance is set if another part is made from it or contains it.
	Substance bool
}

// Set has the properties of a model.
type Set struct {
	Parts    map[schema.Entity]*Part // by product_definition
	Findings []diag.Finding
}

// A subject is what a property is about: a product_definition or a shape_aspect.
type subject = schema.Entity

// reader remembers what it has read, since a file may refer to one thing any number of times.
type reader struct {
	Set
	schema.BackLinks
	model *schema.Model

	values       map[schema.Entity]property.Values // by representation
	environments map[schema.Entity]*property.Environment
	regions      map[subject]*property.Region
	faces        map[schema.Entity][]int64 // by item
	materials    map[subject]*property.Material
	withMaterial []subject // in the order of the file
	validations  map[subject]*property.Validation
}

// Read returns the properties of a model's parts. Of a property that it does not know it reads only the name.
func Read(model *schema.Model) Set {
	r := &reader{
		Set: Set{Parts: map[schema.Entity]*Part{}}, BackLinks: schema.NewBackLinks(model), model: model,
		values:       map[schema.Entity]property.Values{},
		environments: map[schema.Entity]*property.Environment{}, regions: map[subject]*property.Region{},
		faces: map[schema.Entity][]int64{}, materials: map[subject]*property.Material{},
		validations: map[subject]*property.Validation{},
	}
	r.readDesignations()
	for _, link := range model.All(schema.PropertyDefinitionRepresentation) {
		r.readLink(link)
	}
	r.readCompositions()
	r.readStock()
	r.readCoatings()
	r.listMaterials()
	tolerances, findings := ReadTolerances(model)
	for definition, t := range tolerances {
		r.part(definition).Tolerances = t
	}
	r.Findings = append(r.Findings, findings...)
	return r.Set
}

func (r *reader) readLink(link schema.Entity) {
	definition := link.Ref("definition")
	if definition.Is(schema.ProductDefinitionShape) && link.Is(schema.ShapeDefinitionRepresentation) {
		return
	}
	name := nameKey(definition)
	switch kind := conditionKind(name, link); {
	case kind != "":
		r.readCondition(kind, link)
	case name == "geometric validation property":
		r.readValidation(link)
	case definition.Is(schema.MaterialProperty), link.Is(schema.MaterialPropertyRepresentation),
		name == "material property", name == "material", name == "material name", name == "density":
		r.readMaterialProperty(link)
	}
}

func (r *reader) warn(e schema.Entity, format string, args ...any) {
	r.Findings = append(r.Findings, e.Finding(diag.Warning, CodeInvalid, format, args...))
}

// subjectOf follows a property definition to its subject. The result is absent if that is on no part.
func subjectOf(e schema.Entity) subject {
	for range 2 { // a property of a product_definition_shape
		if e.Is(schema.PropertyDefinition) {
			e = e.Ref("definition")
		}
	}
	if !owner(e).Is(schema.ProductDefinition) {
		return subject{}
	}
	return e
}

func owner(s subject) schema.Entity {
	if s.Is(schema.ShapeAspect) {
		return s.Ref("of_shape").Ref("definition")
	}
	return s
}

func (r *reader) part(s subject) *Part {
	definition := owner(s)
	if r.Parts[definition] == nil {
		r.Parts[definition] = &Part{}
	}
	return r.Parts[definition]
}

func productName(definition schema.Entity) string {
	product := definition.Ref("formation").Ref("of_product")
	return cmp.Or(text(product, "name"), text(product, "id"))
}
