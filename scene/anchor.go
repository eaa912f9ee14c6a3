package scene

import (
	"context"
	"slices"

	"github.com/stepshade/stepshade/internal/assembly"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/schema"
)

// anchor is one place in the world of a draughting model's coordinates.
type anchor struct {
	worldFromLocal geom.Transform
	// part is the product that it belongs to, or nil.
	part          *assembly.Vertex
	worldFromPart geom.Transform
}

// tie says which shape a draughting model is about.
type tie struct {
	shape          schema.Entity // a representation, or the context of one
	shapeFromLocal geom.Transform
	units          schema.Units
}

// anchors finds where draughting models, and other representations with cameras or annotations, stand in the world.
type anchors struct {
	ties   map[schema.Entity][]tie // the likeliest first
	places map[schema.Entity][]anchor
}

func findAnchors(ctx context.Context, graph *assembly.Graph, models []schema.Entity) (anchors, error) {
	a := anchors{map[schema.Entity][]tie{}, map[schema.Entity][]anchor{}}
	for _, model := range models {
		a.ties[model] = tiesOf(model)
		for _, t := range a.ties[model] {
			a.places[t.shape] = nil
		}
	}
	// Parts may share a context. It then stands for the first of them, which is the outermost.
	firstIn := map[schema.Entity]schema.Entity{}
	visit := func(shape schema.Entity, at anchor) {
		context := shape.Ref("context_of_items")
		if a.add(shape, at); !firstIn[context].Valid() {
			firstIn[context] = shape
		}
		if firstIn[context] == shape {
			a.add(context, at)
		}
	}
	err := assembly.Walk(ctx, graph.Roots, anchor{}, func(link *assembly.Link, worldFromLocal geom.Transform, at anchor) anchor {
		v := link.To
		if at.worldFromLocal = worldFromLocal; v.Product != nil {
			at.part, at.worldFromPart = v, worldFromLocal
			for _, shape := range v.EmptyShapes {
				visit(shape, at)
			}
		} else {
			visit(v.Entity, at)
		}
		return at
	})
	return a, err
}

func (a anchors) add(shape schema.Entity, at anchor) {
	if places, wanted := a.places[shape]; wanted && shape.Valid() {
		a.places[shape] = append(places, at)
	}
}

func tiesOf(model schema.Entity) []tie {
	context := model.Ref("context_of_items")
	units, hasLength := schema.ContextUnits(context)
	ties := []tie{{model, geom.Identity(), units}}
	for _, item := range assembly.MappedItems(model) {
		source, target := item.Ref("mapping_source"), item.Ref("mapping_target")
		shape := source.Ref("mapped_representation")
		t := tie{shape, geom.Identity(), units}
		shapeUnits, _ := schema.ContextUnits(shape.Ref("context_of_items"))
		if !hasLength {
			t.units = shapeUnits
		}
		// Creo maps a shape to a 2D placement, which means nothing.
		if !target.Is(schema.Axis2Placement2D) {
			if localFromShape, err := assembly.Carry(source.Ref("mapping_origin"), shapeUnits, target, t.units); err == nil {
				t.shapeFromLocal = localFromShape.Inverse()
			}
		}
		ties = append(ties, t)
	}
	// A model that maps several shapes may be that of their assembly, whose context it then has.
	byContext := tie{context, geom.Identity(), units}
	if len(ties) > 2 {
		return slices.Insert(ties, 1, byContext)
	}
	return append(ties, byContext)
}

// of returns a model's units and up to most of its places. One that is tied to nothing stands at the origin.
func (a anchors) of(model schema.Entity, most int) (schema.Units, []anchor) {
	for _, t := range a.ties[model] {
		var places []anchor
		for _, at := range a.places[t.shape][:min(most, len(a.places[t.shape]))] {
			if at.worldFromLocal = at.worldFromLocal.Mul(t.shapeFromLocal); inRange(at.worldFromLocal) {
				places = append(places, at)
			}
		}
		if len(places) > 0 {
			return t.units, places
		}
	}
	return a.ties[model][0].units, []anchor{{worldFromLocal: geom.Identity()}}
}
