package check

import (
	"slices"

	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/styles"
)

const (
	codeStyleDangling code = "style-dangling"
	codeFacesUnstyled code = "faces-unstyled"
)

// danglingStyles finds the styles of nothing, and of geometry that is part of nothing.
func (c *checker) danglingStyles() {
	for _, styled := range c.Model.All(schema.StyledItem) {
		switch item := styled.Ref("item"); {
		case item.Missing(), c.explained[styled.ID()]:
		case !item.Valid():
			c.warn(styled, codeStyleDangling, "the styled item names no item; the style has no effect")
		case styled.Is(schema.AnnotationOccurrence), item.Is(schema.MappedItem), item.Is(schema.Representation):
			// These need nothing else to show them.
		case item.Is(schema.ManifoldSolidBrep), item.Is(schema.ShellBasedSurfaceModel):
			// The loader reports them as unused.
		case item.Is(schema.Placement):
			// Nobody would miss its style.
		case !c.isUsed(item) && !c.isOnStage(styled):
			c.warn(styled, codeStyleDangling, "the styled %s is part of no shape; the style has no effect", named(item))
		}
	}
}

// isUsed knows that a set may exist only to gather, for one style, elements that are used elsewhere.
func (c *checker) isUsed(item entity) bool {
	if c.uses[item.Index()] > 0 || !c.first(item, "gathering") {
		return c.uses[item.Index()] > 0
	}
	for element := range item.Get("elements").Entities() {
		if element.Valid() && c.uses[element.Index()] > 1 {
			c.uses[item.Index()] = 1
			return true
		}
	}
	return false
}

// isOnStage reports whether an area shows a styled item, and so draws its geometry wherever that is.
func (c *checker) isOnStage(styled entity) bool {
	return len(c.Graph.Stages) > 0 && slices.ContainsFunc(c.Referrers(styled, schema.Representation, "items"),
		func(e entity) bool { return c.Graph.Stages[e] != nil })
}

// partlyStyled is a part of which some visible faces have a surface style and some have none.
type partlyStyled struct {
	part             *scene.Part
	first            int64 // of the faces that have none
	styled, unstyled int
}

// findPartlyStyled returns the first such copy of each part, by the shape of its first unstyled face.
func findPartlyStyled(s *scene.Scene) map[*scene.Shape][]partlyStyled {
	type tally struct {
		partlyStyled
		shape *scene.Shape
	}
	byLook, byNode := map[*scene.Look]tally{}, map[*scene.Node]tally{}
	for _, in := range s.Instances {
		own, known := byLook[in.Look]
		if !known {
			own = tally{countStyled(in.Shape.Faces, in.Look.Faces), in.Shape}
			byLook[in.Look] = own
		}
		sum := byNode[in.Node]
		if sum.unstyled == 0 {
			sum.part, sum.first, sum.shape = in.Node.Part, own.first, in.Shape
		}
		sum.styled, sum.unstyled = sum.styled+own.styled, sum.unstyled+own.unstyled
		byNode[in.Node] = sum
	}
	found, done := map[*scene.Shape][]partlyStyled{}, map[*scene.Part]bool{}
	for _, in := range s.Instances {
		if sum := byNode[in.Node]; sum.styled > 0 && sum.unstyled > 0 && !done[sum.part] {
			done[sum.part], found[sum.shape] = true, append(found[sum.shape], sum.partlyStyled)
		}
	}
	return found
}

func countStyled(faces []scene.Face, looks []styles.Style) (count partlyStyled) {
	for i, look := range looks {
		switch {
		case look.Hidden || faces[i].Failed:
		case look.Front != nil || look.Back != nil:
			count.styled++
		default:
			if count.unstyled++; count.unstyled == 1 {
				count.first = faces[i].ID
			}
		}
	}
	return count
}

func (c *checker) unstyledFaces(found map[*scene.Shape][]partlyStyled) {
	for _, body := range c.Bodies {
		for _, p := range found[body.Shape] {
			c.warn(c.Model.ByID(p.first), codeFacesUnstyled, "part %q has no style on %d of its %d faces, starting with this one; the viewer picks their colour",
				p.part.Name, p.unstyled, p.styled+p.unstyled)
		}
	}
}
