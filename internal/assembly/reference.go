package assembly

import (
	"path"
	"slices"
	"strings"

	"github.com/stepshade/stepshade/internal/schema"
)

// documents finds the files that hold products, in the forms of the CAx-IF practice for external references.
type documents struct {
	locations    map[schema.Entity][]schema.Entity // external identifications, by document
	equivalences map[schema.Entity][]schema.Entity // by document
	// files has the files of each document that is managed as a product, by its definition, version and product.
	files map[schema.Entity][]schema.Entity
	names map[schema.Entity][]string
}

// maxAlternatives bounds each list of files or names for one part. Real files have two or three.
const maxAlternatives = 8

func firstFew[T any](list []T) []T { return list[:min(len(list), maxAlternatives)] }

// readReferences returns the files that each product is said to be in, those named like STEP files first.
func (r *reader) readReferences() map[*Vertex][]Reference {
	d := documents{
		locations:    r.model.Referrers(schema.AppliedExternalIdentificationAssignment, "items"),
		equivalences: r.model.Referrers(schema.DocumentProductEquivalence, "relating_document"),
		files:        map[schema.Entity][]schema.Entity{},
		names:        map[schema.Entity][]string{},
	}
	references := map[*Vertex][]Reference{}
	add := func(product *Vertex, document schema.Entity) {
		known := references[product]
		if product == nil || slices.ContainsFunc(known, func(r Reference) bool { return r.Document == document }) {
			return
		}
		switch reference := (Reference{document, d.namesOf(document)}); {
		case slices.ContainsFunc(reference.Names, namedLikeSTEP):
			references[product] = firstFew(slices.Insert(known, 0, reference))
		case document.Is(schema.DocumentFile) && len(reference.Names) > 0:
			references[product] = firstFew(append(known, reference))
		}
	}

	for _, definition := range r.model.All(schema.ProductDefinitionWithAssociatedDocuments) {
		version := definition.Ref("formation")
		for file := range definition.Get("documentation_ids").Entities() {
			add(r.vertices[definition], file)
			for _, key := range [...]schema.Entity{definition, version, version.Ref("of_product")} {
				d.files[key] = append(d.files[key], file)
			}
		}
	}
	for _, reference := range r.model.All(schema.AppliedDocumentReference) {
		files := d.filesOf(reference.Ref("assigned_document"))
		for item := range reference.Get("items").Entities() {
			for _, file := range files {
				add(r.productOf(item), file)
			}
		}
	}
	// The file may instead be the "external definition" of the product's empty representation.
	for _, link := range r.model.All(schema.PropertyDefinitionRepresentation) {
		if file := link.Ref("definition").Ref("definition"); file.Is(schema.DocumentFile) {
			add(r.ownerOf(link.Ref("used_representation")), file)
		}
	}
	return references
}

// productOf returns the product that an item is, or is the shape of, or nil.
func (r *reader) productOf(item schema.Entity) *Vertex {
	if item.Is(schema.ProductDefinitionShape) {
		item = item.Ref("definition")
	}
	if item.Is(schema.ProductDefinition) {
		return r.vertices[item]
	}
	return r.ownerOf(item)
}

// filesOf returns a document together with the files that it stands for.
func (d documents) filesOf(document schema.Entity) []schema.Entity {
	files := []schema.Entity{document}
	for _, equivalence := range firstFew(d.equivalences[document]) {
		if product := equivalence.Ref("related_product"); product.Valid() {
			files = append(files, firstFew(d.files[product])...)
		}
	}
	return files
}

// namesOf returns the paths that a document may have. Exporters disagree on which attribute holds it.
func (d documents) namesOf(document schema.Entity) []string {
	names, known := d.names[document]
	if known {
		return names
	}
	add := func(name string) {
		if name != "" && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	for _, location := range firstFew(d.locations[document]) {
		name, source := label(location.Get("assigned_id")), label(location.Ref("source").Get("source_id"))
		if namedLikeSTEP(source) || name == "" {
			add(source)
		} else if source != "" {
			add(strings.TrimRight(source, `/\`) + "/" + name)
		}
		add(name)
	}
	add(label(document.Get("id")))
	for _, text := range [...]string{label(document.Get("name")), label(document.Get("description"))} {
		if namedLikeSTEP(text) {
			add(text)
		}
	}
	d.names[document] = names
	return names
}

func namedLikeSTEP(name string) bool {
	switch path.Ext(strings.TrimSuffix(strings.ToLower(name), ".gz")) {
	case ".stp", ".step", ".stpz", ".p21":
		return true
	}
	return false
}
