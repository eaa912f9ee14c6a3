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
	// singled is set if the surface style was given to this instance in particular.
	singled bool
	// imposed is set below such a style from another file.
	imposed bool
}

// trail lists the watched entities that a place is within. Equal trails are one pointer.
type trail struct {
	entity schema.Entity
	outer  *trail
	length int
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
		inner.trail = s.extend(outer.trail, e)
	}
	own, singled := s.own(e, inner.trail)
	if outer.imposed && !e.Is(schema.Face) && !e.Is(schema.TessellatedFace) {
		inner.inherited = outer.inherited.Over(own)
		return inner
	}
	if own.Front != nil || own.Back != nil {
		inner.singled = singled
	}
	inner.inherited = own.Over(outer.inherited)
	return inner
}

// Across returns the scope to go on with under the sheet of another file. An instance's colour
// cannot name the styles there that it overrides, so it beats all but those of single faces.
func (scope Scope) Across() Scope {
	return Scope{inherited: scope.inherited, imposed: scope.imposed || scope.singled}
}

// extend returns a trail with one more entity, or none once the budget is spent.
func (s *Sheet) extend(outer *trail, e schema.Entity) *trail {
	if len(s.trails) == maxTrails {
		s.spend(maxWork)
	}
	if !s.spend(lookupWork) {
		return nil
	}
	key := trail{e, outer, 1}
	if outer != nil {
		key.length += outer.length
	}
	if s.trails[key] == nil {
		s.trails[key] = new(key)
	}
	return s.trails[key]
}

// own returns the style that the rules on e itself give it, and whether an override or a context had a say.
func (s *Sheet) own(e schema.Entity, within *trail) (style styles.Style, singled bool) {
	index := e.Index()
	if index < 0 || s.first[index] == 0 {
		return style, false
	}
	strongest := true
	for _, i := range s.applying(index, within) {
		r := &s.rules[i]
		singled = singled || r.overrides > 0 || len(r.conditions) > 0
		// A hidden styled item hides only where it would have had a say.
		weaker := r.style
		weaker.Hidden = false
		merged := style.Over(weaker)
		merged.Hidden = merged.Hidden || r.style.Hidden && (strongest || merged != style)
		style, strongest = merged, false
	}
	return style, singled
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
