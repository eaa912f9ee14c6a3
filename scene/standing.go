package scene

import (
	"context"
	"slices"

	"github.com/stepshade/stepshade/internal/assembly"
	"github.com/stepshade/stepshade/internal/brep"
	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/internal/styling"
)

// standing is a body that a stage styles but does not place, so that it is drawn where it stands.
type standing struct {
	body           *body
	representation schema.Entity // absent if none lists it
}

// findStanding works out a stage's standing bodies, and meshes those that the model lacks.
func (s *stages) findStanding(ctx context.Context, stage *assembly.Vertex) error {
	if _, known := s.standing[stage]; known {
		return nil
	}
	s.standing[stage] = nil
	shown := map[*assembly.Vertex]bool{}
	for _, v := range stage.Reach() {
		shown[v] = true
	}
	var loose []schema.Entity
	seen := map[schema.Entity]bool{}
	for _, styled := range styling.Listed(stage.Entity) {
		item := styled.Ref("item")
		if !item.Valid() || item.Is(schema.MappedItem) || item.Is(schema.Representation) || seen[item] {
			continue
		}
		seen[item] = true
		switch holders := s.holdersOf(item); {
		case len(holders) == 0:
			loose = append(loose, item)
		case !slices.ContainsFunc(holders, func(v *assembly.Vertex) bool { return shown[v] }):
			v := holders[0]
			shown[v], s.standing[stage] = true, append(s.standing[stage], standing{s.top.bodies[v.Body], v.Entity})
		}
	}
	if len(loose) == 0 {
		return nil
	}
	bodies, err := s.mesh(ctx, s.top, []bodySource{{outermost(loose, stage.Units), stage.Units}})
	if err == nil {
		s.standing[stage] = append(s.standing[stage], standing{body: bodies[0]})
	}
	return err
}

// holdersOf returns the representations whose bodies have an item in them, at any depth.
func (s *stages) holdersOf(item schema.Entity) []*assembly.Vertex {
	if s.holders != nil {
		return s.holders[item]
	}
	s.holders = map[schema.Entity][]*assembly.Vertex{}
	for _, stage := range s.top.graph.Stages {
		for _, styled := range styling.Listed(stage.Entity) {
			s.holders[styled.Ref("item")] = nil
		}
	}
	for i, v := range s.top.graph.Bodies {
		hold := func(e schema.Entity) {
			if holders, styled := s.holders[e]; styled && e.Valid() {
				s.holders[e] = append(holders, v)
			}
		}
		for _, item := range s.top.bodies[i].items {
			hold(item.Entity)
		}
		for _, edge := range s.top.bodies[i].edgeEntities {
			hold(edge)
			hold(edge.Ref("edge_geometry"))
		}
	}
	return s.holders[item]
}

// outermost drops the items that others among them contain.
func outermost(items []schema.Entity, units schema.Units) []schema.Entity {
	inner := map[schema.Entity]bool{}
	// A container is walked only once, so one that comes before its own container shows only in the other order.
	for range 2 {
		shape, _ := brep.Collect(items, units)
		for _, item := range shape.Items {
			inner[item.Entity] = inner[item.Entity] || item.Parent >= 0
		}
		slices.Reverse(items)
	}
	return slices.DeleteFunc(items, func(e schema.Entity) bool { return inner[e] })
}
