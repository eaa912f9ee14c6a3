package check

import (
	"slices"

	"github.com/stepshade/stepshade/internal/assembly"
	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/internal/styling"
)

const codeStyledNotShown code = "mechanical_design_shaded_presentation_representation.IP1"

// maxShownWork is about a second. Many views of one large assembly would otherwise take their product.
const maxShownWork = 20_000_000

// styledGeometryIsShown checks that what a view styles belongs to a shape_representation that it shows.
func (c *checker) styledGeometryIsShown() {
	if len(c.Graph.Stages) == 0 {
		return
	}
	work := 0
	holders := c.holdersOfStyled(&work)
	for _, view := range c.Model.All(schema.PresentationView) {
		shown := map[entity]bool{}
		var styles []entity
		for item := range view.Get("items").Entities() {
			filmed, _ := mapped(item)
			if stage := c.Graph.Stages[filmed]; stage != nil && !shown[filmed] && work < maxShownWork {
				reach := stage.Reach()
				styles, work = append(styles, noteShown(reach, shown)...), work+len(reach)
			}
		}
		if work += len(styles); work >= maxShownWork {
			return
		}
		for _, styled := range styles {
			item := styled.Ref("item")
			if !item.Valid() || item.Is(schema.MappedItem) || shown[item] {
				continue
			}
			work += len(holders[item])
			if !slices.ContainsFunc(holders[item], func(e entity) bool { return shown[e] }) && c.first(styled, "not shown") {
				c.broken(styled, codeStyledNotShown, "the styled %s belongs to no shape_representation that view #%d shows; it is drawn where it stands", named(item), view.ID())
			}
		}
	}
}

// noteShown adds some vertices to shown, and returns the styled items of the shaded representations among them.
func noteShown(vertices []*assembly.Vertex, shown map[entity]bool) (styles []entity) {
	for _, v := range vertices {
		if !shown[v.Entity] && v.Entity.Is(schema.MechanicalDesignShadedPresentationRepresentation) {
			styles = append(styles, styling.Listed(v.Entity)...)
		}
		shown[v.Entity] = true
	}
	return styles
}

// holdersOfStyled returns the shape representations that each styled thing is in, at any depth.
func (c *checker) holdersOfStyled(work *int) map[entity][]entity {
	holders := map[entity][]entity{}
	for _, styled := range c.Model.All(schema.StyledItem) {
		holders[styled.Ref("item")] = nil
	}
	lastIn := make([]int32, c.Model.Len()) // the shape that each instance was last seen in, from 1
	for i, shape := range c.Model.All(schema.ShapeRepresentation) {
		for stack := []entity{shape}; len(stack) > 0 && *work < maxShownWork; *work++ {
			e := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			if list, styled := holders[e]; styled {
				holders[e] = append(list, shape)
			}
			for to := range e.References() {
				if to.Valid() && lastIn[to.Index()] != int32(i+1) && !to.Is(schema.Representation) {
					lastIn[to.Index()], stack = int32(i+1), append(stack, to)
				}
			}
		}
	}
	return holders
}
