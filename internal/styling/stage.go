package styling

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/styles"
)

// Listed returns the styled items among a representation's items.
func Listed(representation schema.Entity) []schema.Entity {
	var listed []schema.Entity
	for item := range representation.Get("items").Entities() {
		if item.Is(schema.StyledItem) {
			listed = append(listed, item)
		}
	}
	return listed
}

// stage is what one camera of a shaded area looks at.
type stage struct {
	styled       []schema.Entity
	lit, painted int
	// looks describes the styles without instance numbers, so that ties do not depend on those.
	looks []string
}

// stagedStyles maps each styled item of an area's cameras to whether the ordinary picture may borrow it.
//
// Cameras often style one part in rival ways, and a blend of those would be nobody's intent. So a
// camera lends all of its styles or none, and the one that is most like a shaded picture comes first.
func stagedStyles(model *schema.Model) map[schema.Entity]bool {
	lent := map[schema.Entity]bool{}
	taken := map[schema.Entity]bool{} // the items that lent styles are on
	for _, s := range rankedStages(model) {
		rival := slices.ContainsFunc(s.styled, func(styled schema.Entity) bool { return !lent[styled] && taken[styled.Ref("item")] })
		for _, styled := range s.styled {
			if lent[styled] = lent[styled] || !rival; !rival {
				taken[styled.Ref("item")] = true
			}
		}
	}
	return lent
}

func rankedStages(model *schema.Model) (stages []stage) {
	// The area reports what is wrong with these styles, so this sheet's findings are let go.
	reader := &Sheet{model: model, paperUnit: 1, pens: map[schema.Entity]*styles.Curve{}}
	seen := map[schema.Entity]bool{}
	for _, usage := range model.All(schema.RepresentationMap) {
		e := usage.Ref("mapped_representation")
		if isCamera(usage.Ref("mapping_origin")) && e.Is(schema.MechanicalDesignShadedPresentationRepresentation) && !seen[e] {
			stages, seen[e] = append(stages, reader.readStage(e)), true
		}
	}
	slices.SortFunc(stages, func(a, b stage) int {
		return cmp.Or(b.lit-a.lit, b.painted-a.painted, slices.Compare(a.looks, b.looks))
	})
	return stages
}

func (s *Sheet) readStage(e schema.Entity) stage {
	read := stage{styled: Listed(e)}
	for _, styled := range read.styled {
		style, item := s.Assigned(styled, slices.Collect(styled.Get("styles").Entities())), styled.Ref("item")
		look := item.TypeName() + item.Get("name").Source()
		if side := style.Painted(); side != nil {
			if read.painted++; side.Paint == styles.Rendered {
				read.lit++
			}
			look += fmt.Sprint(side.Color, side.Transparency, side.Reflectance)
		}
		read.looks = append(read.looks, look+fmt.Sprint(style.Curve, style.Point))
	}
	slices.Sort(read.looks)
	return read
}
