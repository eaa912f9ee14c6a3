package styling

import (
	"maps"

	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/styles"
)

// readInvisibility returns the hidden styled items, and adds a rule for everything else that is hidden.
func (s *Sheet) readInvisibility(revealed []schema.Entity) map[schema.Entity]bool {
	var everywhere, here []schema.Entity
	for _, e := range s.model.All(schema.Invisibility) {
		if !e.Is(schema.ContextDependentInvisibility) {
			everywhere = append(everywhere, e)
		} else if s.contexts[e.Ref("presentation_context")] {
			here = append(here, e)
		}
	}
	hidden := s.hide(everywhere)
	for _, styled := range revealed {
		delete(hidden, styled)
	}
	maps.Copy(hidden, s.hide(here))
	return hidden
}

func (s *Sheet) hide(invisibilities []schema.Entity) map[schema.Entity]bool {
	hidden := map[schema.Entity]bool{}
	var queue []schema.Entity
	hide := func(items schema.Value) {
		for item := range items.Entities() {
			if item.Valid() && !hidden[item] {
				hidden[item], queue = true, append(queue, item)
			}
		}
	}
	for _, invisibility := range invisibilities {
		hide(invisibility.Get("invisible_items"))
	}
	for i := 0; i < len(queue); i++ {
		switch item := queue[i]; {
		case item.Is(schema.StyledItem):
		case item.Is(schema.PresentationLayerAssignment):
			hide(item.Get("assigned_items"))
		case item.Is(schema.DraughtingCallout):
			hide(item.Get("contents"))
		case item.Is(schema.MechanicalDesignGeometricPresentationRepresentation):
			hide(item.Get("items"))
		default:
			s.rules = append(s.rules, rule{item: item.Index(), absolute: true, style: styles.Style{Hidden: true}})
		}
	}
	return hidden
}
