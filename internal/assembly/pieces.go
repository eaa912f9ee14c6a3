package assembly

import (
	"cmp"
	"slices"

	"github.com/stepshade/stepshade/internal/schema"
)

// pieces returns a product and the representations that make up its own shape.
func pieces(product *Vertex) []*Vertex {
	all, seen := []*Vertex{product}, map[*Vertex]bool{}
	for i := 0; i < len(all); i++ {
		for _, link := range all[i].Links {
			if !link.places && !seen[link.To] {
				all, seen[link.To] = append(all, link.To), true
			}
		}
	}
	return all
}

func holds(pieces []*Vertex, kind func(schema.Entity) bool) bool {
	return slices.ContainsFunc(pieces, func(v *Vertex) bool { return slices.ContainsFunc(v.Items, kind) })
}

// adoptAspects gives products the bodies that the file attaches only to a shape_aspect of theirs.
// Beside a product's own bodies only solids count: sheets there mark datum targets and other regions.
func (r *reader) adoptAspects() {
	hasBody := map[*Vertex]bool{}
	for _, link := range r.model.All(schema.ShapeDefinitionRepresentation) {
		definition := link.Ref("definition").Ref("definition").Ref("of_shape").Ref("definition")
		e := link.Ref("used_representation")
		if !definition.Is(schema.ProductDefinition) || !isShape(e) || r.ownerOf(e) != nil || !holdsModel(e) {
			continue
		}
		product, v := r.product(definition), r.representation(e)
		if _, known := hasBody[product]; !known {
			hasBody[product] = holds(pieces(product), isBody)
		}
		if slices.ContainsFunc(v.Items, isSolid) || !hasBody[product] && slices.ContainsFunc(v.Items, isBody) {
			product.Links = append(product.Links, joint(r.gather(v, product)))
		}
	}
}

func isSolid(item schema.Entity) bool { return item.Is(schema.ManifoldSolidBrep) }

// dropRepeats keeps an item that several pieces of a product list only in the first,
// and keeps only the exact shape of a part that also comes as a mesh.
func dropRepeats(product *Vertex) {
	own := slices.DeleteFunc(pieces(product), func(v *Vertex) bool { return v.owner != product })
	exact := holds(own, isExactBody)
	seen := map[schema.Entity]bool{}
	for _, v := range own {
		v.Items = slices.DeleteFunc(v.Items, func(item schema.Entity) bool {
			repeated := seen[item]
			seen[item] = true
			return repeated || exact && isMeshCopy(item, v.Entity)
		})
	}
}

// isMeshCopy takes a mesh beside exact bodies in one representation for a body of its own, unless it names one.
func isMeshCopy(item, representation schema.Entity) bool {
	return item.Is(schema.TessellatedItem) && (representation.Is(schema.TessellatedShapeRepresentation) ||
		cmp.Or(item.Ref("geometric_link"), item.Ref("topological_link")).Valid())
}
