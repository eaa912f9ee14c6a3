// Package styling reads styled items (ISO 10303-46) and works out which style wins where.
//
// A Sheet is one set of styled items in one context: the ordinary picture, a saved view or a
// presentation area. A Scope is a place in the model, reached by walking down from its root.
package styling

import (
	"cmp"
	"slices"

	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/styles"
)

// CodeStyleInvalid is the code for a style that cannot be used as written.
const CodeStyleInvalid diag.Code = "style-invalid"

// CodeStylesTooMany is the code for styles of single instances that are given up to bound time and memory.
const CodeStylesTooMany diag.Code = "styles-too-many"

// maxConditions allows a usage, a relationship and two representations on each of 256 levels.
const maxConditions = 1024

// Source says what a sheet is made of.
type Source struct {
	// StyledItems apply. Fallbacks are styled items too, which yield to any of those on the same item.
	StyledItems, Fallbacks []schema.Entity
	// Nested are representations whose styled items apply only within them.
	Nested []schema.Entity
	// Revealed are styled items that only context_dependent_invisibility can hide.
	Revealed []schema.Entity
	// Contexts are the representations and items that the whole picture is within.
	Contexts []schema.Entity
	// PaperUnit is the millimetres in one unit of widths, dashes and marker sizes.
	PaperUnit float64
}

// Sheet has the styles of one picture. It is for one goroutine at a time.
type Sheet struct {
	Findings []diag.Finding

	model     *schema.Model
	paperUnit float64
	// rules are sorted by item, and the strongest first.
	rules []rule
	// plain lists the rules without conditions, as places in rules.
	plain []int32
	// conditional lists the others under their item and their rarest condition.
	conditional map[trigger][]int32
	candidates  []int32 // room to work in
	work        int     // spent on conditions so far
	// first has the place in plain, plus one, of each entity's first rule, or -1 if all of its rules have conditions.
	first []int32
	// stylesCurves is set if some rule is on a curve, which may be that of an edge.
	stylesCurves bool

	contexts map[schema.Entity]bool
	// watched has the entities that some rule depends on being within.
	watched map[schema.Entity]bool
	trails  map[trail]*trail

	pens    map[schema.Entity]*styles.Curve
	usageOf map[schema.Entity]schema.Entity // by the shape_representation that describes it
	depths  map[schema.Entity]int
}

// rule gives a style to an item, wherever that item is within all of the conditions.
type rule struct {
	item       int
	conditions []schema.Entity
	style      styles.Style

	// The strength of a rule, in falling order of weight.
	absolute  bool // invisibility of the item itself, which no style undoes
	fallback  bool
	overrides int // the length of the chain of styled items that it overrides
	specific  int // the number of contexts that it names
	id        int64
}

// NewSheet reads the styles of a picture.
func NewSheet(model *schema.Model, source Source) *Sheet {
	s := &Sheet{
		model: model, paperUnit: source.PaperUnit,
		contexts: map[schema.Entity]bool{},
		watched:  map[schema.Entity]bool{},
		trails:   map[trail]*trail{},
		pens:     map[schema.Entity]*styles.Curve{},
		depths:   map[schema.Entity]int{},
		rules:    make([]rule, 0, len(source.StyledItems)+len(source.Fallbacks)),
	}
	for _, context := range source.Contexts {
		s.contexts[context] = true
	}
	hidden := s.readInvisibility(source.Revealed)
	for _, styled := range source.StyledItems {
		s.addStyledItem(styled, rule{style: styles.Style{Hidden: hidden[styled]}})
	}
	for _, styled := range source.Fallbacks {
		s.addStyledItem(styled, rule{style: styles.Style{Hidden: hidden[styled]}, fallback: true})
	}
	for _, nested := range source.Nested {
		for _, styled := range Listed(nested) {
			s.addStyledItem(styled, s.within(rule{style: styles.Style{Hidden: hidden[styled]}}, nested))
		}
	}
	s.index()
	return s
}

// addStyledItem makes a rule of the plain assignments of a styled item, and one of each that has a context.
func (s *Sheet) addStyledItem(styled schema.Entity, plain rule) {
	item := styled.Ref("item")
	if !s.present(styled, item) {
		return
	}
	plain.id, plain.overrides = styled.ID(), s.depth(styled)
	for context := range styled.Get("style_context").Entities() {
		if len(plain.conditions) == maxConditions {
			s.warn(styled, "the style's context is longer than any path through an assembly; the style is ignored")
			return
		}
		plain = s.within(plain, context)
	}
	blank, hasPlain, hasContext := plain, false, false
	for assignment := range styled.Get("styles").Entities() {
		if assignment.Is(schema.PresentationStyleByContext) {
			special := s.within(blank, s.usageFor(assignment.Ref("style_context")))
			s.readAssignment(styled, assignment, &special.style)
			s.add(styled, item, special)
			hasContext = true
		} else if s.present(styled, assignment) {
			s.readAssignment(styled, assignment, &plain.style)
			hasPlain = true
		}
	}
	if hasPlain || !hasContext {
		s.add(styled, item, plain)
	}
}

// within returns r with one more condition.
func (s *Sheet) within(r rule, context schema.Entity) rule {
	r.specific++
	if !s.contexts[context] {
		r.conditions = append(slices.Clip(r.conditions), context)
		s.watched[context] = true
	}
	return r
}

func (s *Sheet) add(styled, item schema.Entity, r rule) {
	r.item = item.Index()
	s.rules = append(s.rules, r)
	s.stylesCurves = s.stylesCurves || item.Is(schema.Curve)
	if r.overrides == 0 || item.Is(schema.Face) {
		return
	}
	// An override beats the style that it names even if that is on something inside its own item.
	if inner := styled.Ref("over_ridden_style").Ref("item"); inner.Valid() && inner != item {
		r = s.within(r, item)
		r.item = inner.Index()
		s.rules = append(s.rules, r)
	}
}

// depth returns how many styled items lie under one that overrides. In a cycle, each counts once.
func (s *Sheet) depth(styled schema.Entity) int {
	var chain []schema.Entity
	for ; styled.Is(schema.OverRidingStyledItem) && s.depths[styled] == 0; styled = styled.Ref("over_ridden_style") {
		s.depths[styled], chain = 1, append(chain, styled)
	}
	depth := s.depths[styled]
	for _, link := range slices.Backward(chain) {
		depth++
		s.depths[link] = depth
	}
	return depth
}

// usageFor knows the older form of instance colour, whose context is the shape of an assembly usage.
// Any other context is returned as it is.
func (s *Sheet) usageFor(context schema.Entity) schema.Entity {
	if s.usageOf == nil {
		s.usageOf = map[schema.Entity]schema.Entity{}
		for _, link := range s.model.All(schema.ShapeDefinitionRepresentation) {
			if usage := link.Ref("definition").Ref("definition"); usage.Is(schema.AssemblyComponentUsage) {
				s.usageOf[link.Ref("used_representation")] = usage
			}
		}
	}
	return cmp.Or(s.usageOf[context], context)
}

// present reports whether a reference leads somewhere, and makes a finding if its instance is missing.
func (s *Sheet) present(from, to schema.Entity) bool {
	if to.Missing() {
		s.Findings = append(s.Findings, from.Loss(diag.CodeMissingInstance,
			"%s refers to #%d, which is not in the file; the style is not applied in full", from.TypeName(), to.ID()))
	}
	return to.Valid()
}

func (s *Sheet) warn(e schema.Entity, problem string) {
	s.Findings = append(s.Findings, e.Finding(diag.Warning, CodeStyleInvalid, "%s", problem))
}
