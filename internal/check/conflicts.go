package check

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"

	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/internal/styling"
	"github.com/stepshade/stepshade/styles"
)

const codeStyleConflict code = "style-conflict"

// contest is what styles must share for neither to have a better claim than the other.
type contest struct {
	item, picture, context entity
	overridden             entity
	path                   string // the style_context of an override
}

type claim struct {
	styled      entity
	assignments []entity
}

// conflicts finds styled items that say different things about one item, in one picture and one context.
func (c *checker) conflicts() {
	all := c.Model.All(schema.StyledItem)
	slices.SortFunc(all, func(a, b entity) int { return cmp.Compare(b.ID(), a.ID()) }) // the winner first
	pictures := c.pictures()
	contests := map[contest][]claim{}
	for _, styled := range all {
		item := styled.Ref("item")
		if !item.Valid() || styled.Is(schema.AnnotationOccurrence) || c.isOverridden(styled) {
			continue
		}
		byContext := map[entity][]entity{}
		for assignment := range styled.Get("styles").Entities() {
			context := assignment.Ref("style_context")
			byContext[context] = append(byContext[context], assignment)
		}
		key, in := contest{item: item, overridden: styled.Ref("over_ridden_style"), path: pathOf(styled)}, pictures[styled]
		if len(in) == 0 {
			in = []entity{{}}
		}
		for _, key.picture = range in[:min(len(in), maxPictures)] {
			for context, assignments := range byContext {
				key.context = context
				contests[key] = append(contests[key], claim{styled, assignments})
			}
		}
	}
	var sheet *styling.Sheet
	for key, claims := range contests {
		if len(claims) > 1 {
			if sheet == nil {
				sheet = styling.NewSheet(c.Model, styling.Source{PaperUnit: 1})
			}
			c.judge(sheet, key.item, claims)
		}
	}
}

// maxPictures keeps a styled item with many contexts, listed in many pictures, from costing their product.
const maxPictures = 16

// pictures returns the pictures of their own that list each styled item: shaded representations, what
// areas look at, and saved views. A styled item that none lists is in the ordinary picture.
func (c *checker) pictures() map[entity][]entity {
	pictures := map[entity][]entity{}
	var ordinary []entity
	for _, e := range c.Model.All(schema.Representation) {
		isView := e.Is(schema.DraughtingModel) && slices.ContainsFunc(itemsOf(e), func(item entity) bool { return item.Is(schema.CameraModel) })
		switch {
		case isView, e.Is(schema.MechanicalDesignShadedPresentationRepresentation), c.Graph.Stages[e] != nil:
			for _, styled := range styling.Listed(e) {
				pictures[styled] = append(pictures[styled], e)
			}
		case e.Is(schema.DraughtingModel), e.Is(schema.MechanicalDesignGeometricPresentationRepresentation):
			ordinary = append(ordinary, styling.Listed(e)...)
		}
	}
	for _, styled := range ordinary {
		if in := pictures[styled]; len(in) > 0 && in[len(in)-1].Valid() {
			pictures[styled] = append(in, entity{})
		}
	}
	return pictures
}

// isOverridden reports whether an override everywhere takes a styled item's say away.
func (c *checker) isOverridden(styled entity) bool {
	return slices.ContainsFunc(c.Referrers(styled, schema.OverRidingStyledItem, "over_ridden_style"), func(override entity) bool {
		return override.Ref("item") == styled.Ref("item") && !override.Is(schema.ContextDependentOverRidingStyledItem)
	})
}

// pathOf gives the same text for a path in either order.
func pathOf(styled entity) string {
	var ids []int64
	for e := range styled.Get("style_context").Entities() {
		ids = append(ids, e.ID())
	}
	if slices.Sort(ids); ids == nil {
		return ""
	}
	return fmt.Sprint(ids)
}

// judge reports each claim that loses something to one before it.
func (c *checker) judge(sheet *styling.Sheet, item entity, claims []claim) {
	var won styles.Style
	var surfaceBy, curveBy, pointBy entity
	for _, claim := range claims {
		style := sheet.Assigned(claim.styled, claim.assignments)
		lose := func(to entity, what string) {
			c.warn(claim.styled, codeStyleConflict, "this and #%d give %s different %s; the higher number wins here, but viewers differ", to.ID(), named(item), what)
		}
		switch {
		case differ(bare(won.Front), bare(style.Front)), differ(bare(won.Back), bare(style.Back)):
			lose(surfaceBy, surfaceDifference(won, style))
		case differ(won.Curve, style.Curve):
			lose(curveBy, "curve styles")
		case differ(won.Point, style.Point):
			lose(pointBy, "point styles")
		}
		if won.Front == nil && won.Back == nil {
			surfaceBy = claim.styled
		}
		if won.Curve == nil {
			curveBy = claim.styled
		}
		if won.Point == nil {
			pointBy = claim.styled
		}
		won = won.Over(style)
	}
}

func differ[T styles.Surface | styles.Curve | styles.Point](a, b *T) bool {
	return a != nil && b != nil && !reflect.DeepEqual(a, b)
}

// bare returns a style without the note of where it came from.
func bare(s *styles.Surface) *styles.Surface {
	if s == nil {
		return nil
	}
	plain := *s
	plain.StyledItem = 0
	return &plain
}

func surfaceDifference(winner, loser styles.Style) string {
	if a, b := loser.Painted(), winner.Painted(); a != nil && b != nil && a.Color.String() != b.Color.String() {
		return fmt.Sprintf("colours, %s and %s", a.Color, b.Color)
	}
	return "surface styles"
}
