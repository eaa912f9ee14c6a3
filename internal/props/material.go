package props

import (
	"cmp"
	"slices"
	"strings"

	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/scene/property"
)

func (r *reader) material(s subject) *property.Material {
	if r.materials[s] == nil {
		r.materials[s], r.withMaterial = &property.Material{}, append(r.withMaterial, s)
	}
	return r.materials[s]
}

// addName keeps the names that a material already has: it may have one in each of several standards.
func addName(m *property.Material, name string) {
	const separator, longest = " / ", 1000
	switch {
	case m.Name == "":
		m.Name = name
	case name == "" || slices.Contains(strings.Split(m.Name, separator), name) || m.Name == name:
	case len(m.Name) < longest:
		m.Name += separator + name
	case !strings.HasSuffix(m.Name, "…"):
		m.Name += separator + "…"
	}
}

func (r *reader) readDesignations() {
	for _, designation := range r.model.All(schema.MaterialDesignation) {
		for target := range designation.Get("definitions").Entities() {
			if s := subjectOf(target); s.Valid() {
				addName(r.material(s), text(designation, "name"))
			} else {
				r.warn(designation, "the material is left out for #%d, which is neither a part nor an aspect of one", target.ID())
			}
		}
	}
}

// described returns what a property or a constituent describes: its own subject,
// and those of the designations that it characterizes.
func (r *reader) described(e schema.Entity, own subject) []subject {
	subjects, seen := []subject{}, map[subject]bool{{}: true}
	add := func(s subject) {
		if !seen[s] {
			seen[s], subjects = true, append(subjects, s)
		}
	}
	add(own)
	for _, tie := range r.Referrers(e, schema.MaterialDesignationCharacterization, "property") {
		for target := range tie.Ref("designation").Get("definitions").Entities() {
			add(subjectOf(target))
		}
	}
	if len(subjects) == 0 && len(r.Referrers(e, schema.DataEnvironment, "elements")) == 0 {
		r.warn(e, "the material property is tied to no part, and is left out")
	}
	return subjects
}

func (r *reader) readMaterialProperty(link schema.Entity) {
	definition := link.Ref("definition")
	subjects := r.described(link, subjectOf(definition))
	p := property.Property{ID: definition.ID(), Name: text(definition, "name"), Values: r.linked(link), Environment: r.environment(link)}
	if len(p.Values) == 0 {
		return
	}
	if Key(p.Name) == "material property" {
		p.Name = cmp.Or(text(link.Ref("used_representation"), "name"), text(definition, "description"), p.Values[0].Name)
	}
	p.Related = r.relations(definition, schema.PropertyDefinitionRelationship, "property_definition")
	first, names := p.Values[0], []string{Key(p.Name), Key(text(definition, "description")), Key(p.Values[0].Name)}
	isName := first.Form == property.FormText && (names[0] == "material" || slices.Contains(names, "material name"))
	var density *property.Value
	if names[0] == "density" || names[0] == "mass density" || names[2] == "density measure" ||
		Key(text(definition, "name")) == "material property" && strings.HasPrefix(names[1], "density") {
		if first.Form == property.FormNumber && first.Number == 0 { // how exporters say that there is none
			return
		}
		density = r.density(link, first)
	}
	for _, s := range subjects {
		switch m := r.material(s); {
		case isName:
			nameMaterial(m, first)
		case density != nil && m.Density == nil:
			m.Density = density
			if p.Environment != nil || len(p.Values)+len(p.Related) > 1 {
				m.Properties = append(m.Properties, p)
			}
		case density == nil || p.Environment != nil || density.Number != m.Density.Number:
			m.Properties = append(m.Properties, p)
		}
	}
}

// nameMaterial takes a descriptive item, whose own name is either the material's or a mere label.
func nameMaterial(m *property.Material, item property.Value) {
	name, description := item.Name, item.Text
	if key := Key(name); key == "" || key == "material" || key == "material name" {
		name, description = description, ""
	}
	addName(m, name)
	if description != name {
		m.Description = cmp.Or(m.Description, description)
	}
}

func (r *reader) readCompositions() {
	for _, e := range r.model.All(schema.ProductMaterialCompositionRelationship) {
		related := e.Ref("related_product_definition")
		if !related.Is(schema.ProductDefinition) {
			r.warn(e, "the constituent #%d is no product_definition, and is left out", related.ID())
			continue
		}
		r.part(related).Substance = true
		c := property.Constituent{
			Name: cmp.Or(productName(related), text(e, "name")), Class: text(e, "class"),
			Basis: text(e, "composition_basis"), Method: text(e, "determination_method"),
		}
		for amount := range e.Get("constituent_amount").Entities() {
			if v, ok := r.value(e, amount); ok {
				c.Amounts = append(c.Amounts, v)
			}
		}
		for _, s := range r.described(e, subjectOf(e.Ref("relating_product_definition"))) {
			m := r.material(s)
			m.Composition = append(m.Composition, c)
		}
	}
}

// readStock gives each part what it lacks of the material of the product that it is made from.
func (r *reader) readStock() {
	done := map[schema.Entity]bool{}
	for _, e := range r.model.All(schema.MakeFromUsageOption) {
		r.inheritStock(e.Ref("relating_product_definition"), done, 0)
	}
}

func (r *reader) inheritStock(part schema.Entity, done map[schema.Entity]bool, depth int) {
	const maxStages = 64
	if done[part] || depth > maxStages {
		return
	}
	done[part] = true
	var stock schema.Entity
	best := 0
	for _, option := range r.Referrers(part, schema.MakeFromUsageOption, "relating_product_definition") {
		related := option.Ref("related_product_definition")
		if !related.Is(schema.ProductDefinition) || !part.Is(schema.ProductDefinition) {
			r.warn(option, "the material is left out: this does not join two product definitions")
			continue
		}
		r.part(related).Substance = true
		if rank, _ := option.Get("ranking").Int(); !stock.Valid() || rank < best {
			stock, best = related, rank
		}
	}
	if !stock.Valid() {
		return
	}
	r.inheritStock(stock, done, depth+1)
	from, m := *cmp.Or(r.materials[stock], &property.Material{}), r.material(part)
	m.Name, m.Description = cmp.Or(m.Name, from.Name, productName(stock)), cmp.Or(m.Description, from.Description)
	m.Density = cmp.Or(m.Density, from.Density)
	m.Properties, m.Composition = joined(m.Properties, from.Properties), joined(m.Composition, from.Composition)
}

// joined shares more if own is empty, since many parts are made from one stock.
func joined[T any](own, more []T) []T {
	if len(own) == 0 {
		return slices.Clip(more)
	}
	return slices.Concat(own, more)
}

func (r *reader) listMaterials() {
	for _, s := range r.withMaterial {
		m, part := r.materials[s], r.part(s)
		if isCoating(s) || m.Name == "" && m.Density == nil && len(m.Properties)+len(m.Composition) == 0 {
			continue
		}
		if m.Region = r.region(s); m.Region == nil {
			part.Materials = slices.Insert(part.Materials, 0, m)
			continue
		}
		if whole := r.materials[owner(s)]; whole != nil && (m.Name == "" || m.Name == whole.Name) {
			m.Name, m.Density = whole.Name, cmp.Or(m.Density, whole.Density)
		}
		part.Materials = append(part.Materials, m)
	}
}
