package assembly

import (
	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/schema"
)

// isShape tells the model's shape from annotations, dimensions and datum targets,
// which are shape_representations too.
func isShape(e schema.Entity) bool {
	return e.Is(schema.ShapeRepresentation) && !e.Is(schema.DraughtingModel) &&
		!e.Is(schema.ShapeDimensionRepresentation) && !e.Is(schema.ShapeRepresentationWithParameters)
}

// isExactBody reports whether an item is a solid or a sheet with exact faces.
func isExactBody(item schema.Entity) bool {
	return item.Is(schema.ManifoldSolidBrep) || item.Is(schema.ShellBasedSurfaceModel) || item.Is(schema.FaceBasedSurfaceModel)
}

func isBody(item schema.Entity) bool {
	return isExactBody(item) || item.Is(schema.TessellatedSolid) || item.Is(schema.TessellatedShell)
}

// representation returns the vertex of a representation.
func (r *reader) representation(e schema.Entity) *Vertex {
	if v := r.vertices[e]; v != nil {
		return v
	}
	v := &Vertex{Entity: e}
	r.vertices[e], r.representations = v, append(r.representations, v)
	listed, empty := map[schema.Entity]bool{}, true
	for item := range e.Get("items").Entities() {
		empty = false
		if item.Is(schema.StyledItem) && !item.Is(schema.AnnotationOccurrence) && item.Ref("item").Is(schema.MappedItem) {
			item = item.Ref("item")
		}
		switch {
		case item.Is(schema.Placement), item.Is(schema.CartesianTransformationOperator), listed[item]:
			continue
		case item.Is(schema.StyledItem), item.Is(schema.DraughtingCallout), item.Is(schema.CameraModel):
			continue
		case item.Missing():
			r.follow(e, item, schema.RepresentationItem, "that item is not shown")
		case item.Is(schema.MappedItem):
			v.mapped = append(v.mapped, item)
		default:
			v.Items = append(v.Items, item)
		}
		listed[item] = true
	}
	if empty { // it has no lengths, so it needs no unit
		v.Units, _ = schema.ContextUnits(e.Ref("context_of_items"))
	} else {
		v.Units = r.contextUnits(e)
	}
	return v
}

func (r *reader) contextUnits(representation schema.Entity) schema.Units {
	context := representation.Ref("context_of_items")
	units, known := r.units[context]
	if !known {
		var hasLength bool
		if units, hasLength = schema.ContextUnits(context); !hasLength {
			r.report(representation.Finding(diag.Warning, CodeUnitMissing,
				"the representation's context gives no usable length unit; millimetres are assumed"))
		}
		r.units[context] = units
	}
	return units
}

// ends returns the two sides of a relationship between shapes, or nils.
func (r *reader) ends(relationship schema.Entity) (first, second *Vertex) {
	a, b := relationship.Ref("rep_1"), relationship.Ref("rep_2")
	if (a.Missing() || b.Missing()) && relationship.Is(schema.ShapeRepresentationRelationship) {
		const cost = "a shape may be missing or out of place"
		r.follow(relationship, a, schema.Representation, cost)
		r.follow(relationship, b, schema.Representation, cost)
	}
	if !isShape(a) || !isShape(b) || a == b {
		return nil, nil
	}
	return r.representation(a), r.representation(b)
}

// joinRepresentations reads the relationships that have no transformation. They join the pieces
// of one shape, and exporters write them either way round.
func (r *reader) joinRepresentations() {
	for _, relationship := range r.model.All(schema.ShapeRepresentationRelationship) {
		if r.settled[relationship] || relationship.Is(schema.RepresentationRelationshipWithTransformation) {
			continue
		}
		if a, b := r.ends(relationship); a != nil {
			r.neighbours[a], r.neighbours[b] = append(r.neighbours[a], b), append(r.neighbours[b], a)
		}
	}
	joined := map[pair]bool{}
	for _, v := range r.representations {
		if !v.direct {
			continue
		}
		for _, neighbour := range r.neighbours[v] {
			if neighbour.direct {
				continue
			}
			if head := r.gather(neighbour, v.owner); !joined[pair{v.owner, head}] {
				joined[pair{v.owner, head}] = true
				v.Links = append(v.Links, joint(head))
			}
		}
	}
}

// gather returns the vertex that stands for v and all that is joined to it, short of other products.
func (r *reader) gather(v, owner *Vertex) *Vertex {
	if v.head != nil {
		return v.head
	}
	v.head, v.owner = v, owner
	for queue := []*Vertex{v}; len(queue) > 0; queue = queue[1:] {
		for _, next := range r.neighbours[queue[0]] {
			if next.head == nil && !next.direct {
				next.head, next.owner = v, owner
				v.Links, queue = append(v.Links, joint(next)), append(queue, next)
			}
		}
	}
	return v
}

// target returns what is placed when a link from parent names the representation v.
func (r *reader) target(parent, v *Vertex) *Vertex {
	if v.owner != nil && v.owner != parent.owner {
		return v.owner
	}
	if v.direct {
		return v
	}
	return r.gather(v, nil)
}
