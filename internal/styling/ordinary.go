package styling

import (
	"slices"

	"github.com/stepshade/stepshade/internal/schema"
)

// Ordinary returns the source of the ordinary picture: every styled item but annotations.
// What only a saved view lists must not recolour the model, so its overrides are left out
// and its plain styles are fallbacks. So are those that an area lends.
func Ordinary(model *schema.Model) Source {
	source := Source{PaperUnit: 1}
	viewOnly := map[schema.Entity]bool{}
	for _, e := range model.All(schema.DraughtingModel) {
		items := slices.Collect(e.Get("items").Entities())
		if !slices.ContainsFunc(items, isCamera) {
			source.Contexts = append(source.Contexts, e)
			continue
		}
		for _, item := range items {
			viewOnly[item] = true
		}
	}
	// A draughting model shows the whole model through a mapped item, which contexts may name.
	for _, e := range source.Contexts {
		for item := range e.Get("items").Entities() {
			if item.Is(schema.StyledItem) {
				item = item.Ref("item")
			}
			if item.Is(schema.MappedItem) {
				source.Contexts = append(source.Contexts, item)
			}
		}
	}
	source.Contexts = append(source.Contexts, model.All(schema.MechanicalDesignGeometricPresentationRepresentation)...)
	staged := stagedStyles(model)
	if len(viewOnly)+len(staged) > 0 {
		for _, e := range source.Contexts {
			for item := range e.Get("items").Entities() {
				delete(viewOnly, item)
				delete(staged, item)
			}
		}
	}

	for _, styled := range model.All(schema.StyledItem) {
		switch lent, isStaged := staged[styled]; {
		case styled.Is(schema.AnnotationOccurrence), isStaged && !lent:
		case lent:
			source.Fallbacks = append(source.Fallbacks, styled)
		case !viewOnly[styled]:
			source.StyledItems = append(source.StyledItems, styled)
		case !styled.Is(schema.OverRidingStyledItem):
			source.Fallbacks = append(source.Fallbacks, styled)
		}
	}
	return source
}

func isCamera(e schema.Entity) bool { return e.Is(schema.CameraModel) }
