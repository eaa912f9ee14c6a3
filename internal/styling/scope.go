package styling

import (
	"github.com/stepshade/stepshade/internal/brep"
	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/styles"
)

// Scope is all that a place in the model means for styles. The zero Scope is the model's root.
// Two places with equal scopes style a shape alike, so a Scope serves as a key to share the work.
type Scope struct {
	inherited styles.Style
	trail     *trail
}

// trail lists the watched entities that a place is within. Equal trails are one pointer.
type trail struct {
	entity schema.Entity
	outer  *trail
}

func (t *trail) has(e schema.Entity) bool {
	for ; t != nil; t = t.outer {
		if t.entity == e {
			return true
		}
	}
	return false
}

// Enter returns the scope inside e: a representation, an item, or a link in an assembly.
// An entity that is not valid changes nothing.
func (s *Sheet) Enter(outer Scope, e schema.Entity) Scope {
	if !e.Valid() || len(s.rules) == 0 {
		return outer
	}
	inner := outer
	if len(s.watched) > 0 && s.watched[e] {
		key := trail{e, outer.trail}
		if inner.trail = s.trails[key]; inner.trail == nil {
			inner.trail = new(key)
			s.trails[key] = inner.trail
		}
	}
	inner.inherited = s.own(e, inner.trail).Over(outer.inherited)
	return inner
}

// own returns the style that the rules on e itself give it.
func (s *Sheet) own(e schema.Entity, within *trail) styles.Style {
	var style styles.Style
	index := e.Index()
	if index < 0 || s.first[index] == 0 {
		return style
	}
	strongest := true
	for i := int(s.first[index]) - 1; i < len(s.rules) && s.rules[i].item == index; i++ {
		r := &s.rules[i]
		if !r.applies(within) {
			continue
		}
		// A hidden styled item hides only where it would have had a say.
		weaker := r.style
		weaker.Hidden = false
		merged := style.Over(weaker)
		merged.Hidden = merged.Hidden || r.style.Hidden && (strongest || merged != style)
		style, strongest = merged, false
	}
	return style
}

func (r *rule) applies(within *trail) bool {
	for _, condition := range r.conditions {
		if !within.has(condition) {
			return false
		}
	}
	return true
}

// Items returns the scope inside each item of a representation, given the scope inside that.
func (s *Sheet) Items(outer Scope, items []brep.Item) []Scope {
	scopes := make([]Scope, len(items))
	for i, item := range items {
		if item.Parent < 0 {
			scopes[i] = s.Enter(outer, item.Entity)
		} else {
			scopes[i] = s.Enter(scopes[item.Parent], item.Entity)
		}
	}
	return scopes
}

// Style returns the winning style of the entity that was entered last.
func (scope Scope) Style() styles.Style { return scope.inherited }

// Edge returns the curve style of an edge_curve, given the scope inside its face.
func (s *Sheet) Edge(face Scope, edge schema.Entity) *styles.Curve {
	scope := s.Enter(face, edge)
	if s.stylesCurves {
		scope = s.Enter(scope, edge.Ref("edge_geometry"))
	}
	return scope.inherited.Curve
}
