package assembly

import (
	"cmp"
	"slices"

	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/schema"
)

// findRoots chooses what the picture starts from: the products that are part of no other,
// and then, so that a damaged or unusual file still shows, whatever those leave out.
func (r *reader) findRoots() error {
	var total tally
	add := func(v *Vertex) error {
		if err := r.count(v, 0); err != nil {
			return err
		}
		r.graph.Roots = append(r.graph.Roots, joint(v))
		err := total.add(v.tally, true)
		r.graph.Placed = total.bodies
		return err
	}
	// What the first round does not reach lies on a cycle.
	for _, used := range [...]bool{false, true} {
		for _, product := range r.products {
			if product.used == used && product.state == unseen {
				if err := add(product); err != nil {
					return err
				}
			}
		}
	}
	for _, v := range r.strays() {
		if v.state != unseen {
			continue
		}
		if len(r.products) > 0 {
			r.report(v.Entity.Finding(diag.Warning, CodeNoProduct, "this shape belongs to no product; it is shown where it stands"))
		}
		if err := add(standIn(v)); err != nil {
			return err
		}
	}
	if loose := r.looseBodies(); loose != nil {
		return add(standIn(loose))
	}
	return nil
}

func standIn(v *Vertex) *Vertex {
	return &Vertex{Product: &Product{Name: label(v.Entity.Get("name"))}, Links: []Link{joint(v)}}
}

// strays returns the shapes that belong to no product, those that nothing places first.
// Beside a product with a shape, only those with bodies of their own and no other purpose count:
// the rest are datums, annotations, and selections from the model for saved views.
func (r *reader) strays() []*Vertex {
	hasModel := r.graph.Placed > 0
	var auxiliary map[schema.Entity]bool
	var tops, others []*Vertex
	for _, e := range r.model.All(schema.ShapeRepresentation) {
		if !isShape(e) || hasModel && r.vertices[e] == nil {
			continue
		}
		v := r.representation(e)
		if v.state != unseen {
			continue
		}
		if hasModel {
			if auxiliary == nil {
				auxiliary = r.auxiliaries()
			}
			isOwnBody := func(item schema.Entity) bool { return isExactBody(item) && !auxiliary[item] }
			if auxiliary[e] || len(v.mapped) == 0 && !slices.ContainsFunc(v.Items, isOwnBody) {
				continue
			}
		}
		if v = r.gather(v, nil); len(v.Items) == 0 && len(v.Links) == 0 {
			continue
		}
		if v.used {
			others = append(others, v)
		} else {
			tops = append(tops, v)
		}
	}
	return append(tops, others...)
}

// auxiliaries returns the representations that are mapped or describe a property, and the items already shown.
func (r *reader) auxiliaries() map[schema.Entity]bool {
	auxiliary := map[schema.Entity]bool{}
	for _, source := range r.model.All(schema.RepresentationMap) {
		auxiliary[source.Ref("mapped_representation")] = true
	}
	for _, link := range r.model.All(schema.PropertyDefinitionRepresentation) {
		if link.Ref("definition").Ref("definition").Valid() {
			auxiliary[link.Ref("used_representation")] = true
		}
	}
	for _, v := range r.graph.Bodies {
		for _, item := range v.Items {
			auxiliary[item] = true
		}
	}
	return auxiliary
}

// looseBodies deals with the solids and sheets that no representation lists, as in a file cut short.
// If there is nothing else to show it returns a vertex for them; otherwise it reports them.
func (r *reader) looseBodies() *Vertex {
	listed := map[schema.Entity]bool{}
	for _, v := range r.representations {
		for _, item := range v.Items {
			listed[item] = true
		}
	}
	for _, e := range r.model.All(schema.ConstructiveGeometryRepresentation) {
		for item := range e.Get("items").Entities() {
			listed[item] = true
		}
	}
	if r.graph.Placed > 0 { // an area draws what it styles
		for _, e := range r.filmed() {
			for item := range e.Get("items").Entities() {
				listed[item.Ref("item")] = true
			}
		}
	}
	for _, replica := range r.model.All(schema.SolidReplica) {
		listed[replica.Ref("parent_solid")] = true
	}
	loose := slices.Concat(r.model.All(schema.ManifoldSolidBrep), r.model.All(schema.ShellBasedSurfaceModel))
	if loose = slices.DeleteFunc(loose, func(e schema.Entity) bool { return listed[e] }); len(loose) == 0 {
		return nil
	}
	cost := "it is shown where it stands"
	if r.graph.Placed > 0 {
		cost = "it is not shown"
	}
	for _, e := range loose {
		finding := e.Finding(diag.Warning, CodeUnusedSolid, "no shape representation lists this %s; %s", e.TypeName(), cost)
		finding.Lost = r.graph.Placed > 0
		r.report(finding)
	}
	if r.graph.Placed > 0 {
		return nil
	}
	return &Vertex{Items: loose, Units: r.model.Units(cmp.Or(r.model.All(schema.GlobalUnitAssignedContext)...))}
}
