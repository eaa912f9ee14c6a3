package assembly

import (
	"cmp"
	"strings"

	"github.com/stepshade/stepshade/internal/schema"
)

// product returns the vertex of a product_definition.
func (r *reader) product(definition schema.Entity) *Vertex {
	v := r.vertices[definition]
	if v == nil {
		product := definition.Ref("formation").Ref("of_product")
		number := label(product.Get("id"))
		v = &Vertex{Entity: definition, Product: &Product{cmp.Or(label(product.Get("name")), number), number}}
		r.vertices[definition], r.products = v, append(r.products, v)
	}
	return v
}

// label returns a name without the words that exporters write for having none.
func label(v schema.Value) string {
	name := strings.TrimSpace(v.Text())
	if strings.EqualFold(name, "none") {
		return ""
	}
	return name
}

// readProducts gives each product the representations that are said to be its shape.
func (r *reader) readProducts() {
	linked := map[pair]bool{}
	for _, link := range r.model.All(schema.ShapeDefinitionRepresentation) {
		shape, representation := link.Ref("definition"), link.Ref("used_representation")
		switch target := shape.Ref("definition"); {
		case target.Is(schema.AssemblyComponentUsage):
			for item := range representation.Get("items").Entities() {
				if item.Is(schema.MappedItem) {
					r.usageOf[item] = target
				}
			}
		case !target.Is(schema.ProductDefinition):
		case !shape.Is(schema.ProductDefinitionShape) && !isShape(representation):
		case r.follow(link, representation, schema.Representation, "the part has no shape"):
			product, v := r.product(target), r.representation(representation)
			if linked[pair{product, v}] {
				continue
			}
			linked[pair{product, v}] = true
			v.owner, v.direct = cmp.Or(v.owner, product), true
			product.Links = append(product.Links, joint(v))
		}
	}
}

func leadsToShape(link Link) bool { return len(link.To.Items) > 0 || len(link.To.Links) > 0 }
