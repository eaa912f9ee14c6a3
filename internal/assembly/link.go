package assembly

import (
	"cmp"

	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/schema"
)

// readPlacings returns the representation relationship that places each usage.
func (r *reader) readPlacings() map[schema.Entity]schema.Entity {
	placings := map[schema.Entity]schema.Entity{}
	for _, link := range r.model.All(schema.ContextDependentShapeRepresentation) {
		usage := link.Ref("represented_product_relation").Ref("definition")
		relationship := link.Ref("representation_relation")
		if !isComponent(usage) || !r.follow(link, relationship, schema.RepresentationRelationship, "the part may be out of place") {
			continue
		}
		// A part with several representations has a relationship for each, all to the same place.
		placings[usage] = cmp.Or(placings[usage], relationship)
		r.settled[relationship] = true
	}
	return placings
}

// isComponent leaves out the usages that only name a component further down, or promise one.
func isComponent(usage schema.Entity) bool {
	return usage.Is(schema.AssemblyComponentUsage) &&
		!usage.Is(schema.SpecifiedHigherUsageOccurrence) && !usage.Is(schema.PromissoryUsageOccurrence)
}

// linkUsages links the components that a context_dependent_shape_representation places.
func (r *reader) linkUsages(placings map[schema.Entity]schema.Entity) {
	for _, usage := range r.model.All(schema.AssemblyComponentUsage) {
		const cost = "the component is left out of its assembly"
		relating, related := usage.Ref("relating_product_definition"), usage.Ref("related_product_definition")
		if !isComponent(usage) || !r.follow(usage, relating, schema.ProductDefinition, cost) ||
			!r.follow(usage, related, schema.ProductDefinition, cost) {
			continue
		}
		ends := pair{r.product(relating), r.product(related)}
		relationship, ok := placings[usage]
		if !ok {
			r.unplaced[ends] = append(r.unplaced[ends], usage)
			continue
		}
		first, second := r.ownerOf(relationship.Ref("rep_1")), r.ownerOf(relationship.Ref("rep_2"))
		reversed := first != ends.child && second != ends.parent && (first == ends.parent || second == ends.child)
		parentFromChild := r.relationshipTransform(relationship, reversed)
		r.placed[placeOf(ends, parentFromChild)] = true
		r.link(ends.parent, Link{To: ends.child, ParentFromChild: parentFromChild, Usage: usage, Via: relationship})
	}
}

func (r *reader) ownerOf(representation schema.Entity) *Vertex {
	if v := r.vertices[representation]; v != nil {
		return v.owner
	}
	return nil
}

func (r *reader) link(parent *Vertex, link Link) {
	link.places, link.To.used = true, true
	link.Name = cmp.Or(label(link.Usage.Get("name")), label(link.Usage.Get("reference_designator")), label(link.Via.Get("name")))
	r.settled[link.Usage] = true
	parent.Links = append(parent.Links, link)
}

// linkRelationships links the relationships with a transformation that belong to no usage.
func (r *reader) linkRelationships() {
	for _, relationship := range r.model.All(schema.RepresentationRelationshipWithTransformation) {
		if r.settled[relationship] {
			continue
		}
		child, parent := r.ends(relationship)
		if child == nil || child.owner != nil && child.owner == parent.owner {
			continue
		}
		reversed := child.owner != nil && (parent.owner == nil || len(r.unplaced[pair{child.owner, parent.owner}]) > 0)
		if reversed {
			child, parent = parent, child
		}
		r.linkRepresentation(parent, child, relationship, r.relationshipTransform(relationship, reversed))
	}
}

// linkMappedItems also reaches the shapes that belong to no product, which may turn out to be roots.
func (r *reader) linkMappedItems() {
	for _, e := range r.model.All(schema.ShapeRepresentation) {
		if r.vertices[e] == nil && isShape(e) && holdsModel(e) {
			r.representation(e)
		}
	}
	r.linkMappedFrom(0)
}

// linkMappedFrom links the mapped items of the representations from the given one on.
func (r *reader) linkMappedFrom(first int) {
	for i := first; i < len(r.representations); i++ { // it grows meanwhile
		parent := r.representations[i]
		for _, item := range parent.mapped {
			if mapped, ok := r.mappedRepresentation(item); ok {
				child := r.representation(mapped)
				r.linkRepresentation(parent, child, item, r.mappedTransform(item, parent.Units, child.Units))
			}
		}
	}
}

func (r *reader) mappedRepresentation(item schema.Entity) (schema.Entity, bool) {
	const cost = "what it places is not shown"
	source := item.Ref("mapping_source")
	mapped := source.Ref("mapped_representation")
	return mapped, r.follow(item, source, schema.RepresentationMap, cost) && r.follow(source, mapped, schema.Representation, cost)
}

func holdsModel(representation schema.Entity) bool {
	for item := range representation.Get("items").Entities() {
		if isBody(item) || item.Is(schema.MappedItem) {
			return true
		}
	}
	return false
}

// linkRepresentation places one representation in another, as the usage that it stands for if there is one.
func (r *reader) linkRepresentation(parent, child *Vertex, via schema.Entity, parentFromChild geom.Transform) {
	link := Link{To: r.target(parent, child), ParentFromChild: parentFromChild, Via: via, Usage: r.usageOf[via]}
	ends := pair{parent.owner, link.To}
	if r.placed[placeOf(ends, parentFromChild)] {
		return // the file says the same thing both ways
	}
	for usages := r.unplaced[ends]; len(usages) > 0 && !link.Usage.Valid(); r.unplaced[ends] = usages {
		if !r.settled[usages[0]] {
			link.Usage = usages[0]
		}
		usages = usages[1:]
	}
	r.link(parent, link)
}

// linkUnplacedUsages puts the components that nothing places where they stand.
func (r *reader) linkUnplacedUsages() {
	for _, usage := range r.model.All(schema.AssemblyComponentUsage) {
		relating, related := usage.Ref("relating_product_definition"), usage.Ref("related_product_definition")
		if r.settled[usage] || !isComponent(usage) || !relating.Is(schema.ProductDefinition) || !related.Is(schema.ProductDefinition) {
			continue
		}
		child := r.product(related)
		if len(child.Links) > 0 {
			r.report(usage.Finding(diag.Warning, CodePlacementMissing,
				"nothing says where the component %q goes; it is shown at its assembly's origin", child.Product.Name))
		}
		r.link(r.product(relating), Link{To: child, ParentFromChild: geom.Identity(), Usage: usage})
	}
}
