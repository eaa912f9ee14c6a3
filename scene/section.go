package scene

import (
	"github.com/stepshade/stepshade/internal/brep"
	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/schema"
)

const codeSectionUnusable diag.Code = "section-unusable"

// maxSections leaves room for the front and back planes among the eight that OpenGL can clip at.
const maxSections = 6

// readSections returns the planes of a camera_model_d3_multi_clipping. Each keeps the side that its normal points to.
func (src *source) readSections(camera schema.Entity, units schema.Units) []Plane {
	var planes []Plane
	seen := map[schema.Entity]bool{}
	for groups := []schema.Entity{camera}; len(groups) > 0; groups = groups[1:] {
		for e := range groups[0].Get("shape_clipping").Entities() {
			if seen[e] {
				continue
			}
			seen[e] = true
			frame, err := brep.Placement(e.Ref("position"), units)
			switch {
			case e.Is(schema.CameraModelD3MultiClippingIntersection):
				groups = append(groups, e)
			case e.Is(schema.CameraModelD3MultiClippingUnion):
				src.warn(e, codeSectionUnusable, "a union of section planes is not supported; the model is not cut by them")
			case !e.Is(schema.Plane):
				src.warn(camera, codeSectionUnusable, "a section plane is left out: %v", notA(e, schema.Plane))
			case err != nil:
				src.warn(e, codeSectionUnusable, "the section plane is left out: %v", err)
			case len(planes) == maxSections:
				src.warn(camera, codeSectionUnusable, "the camera has more than %d section planes; the rest are left out", maxSections)
			default:
				planes = append(planes, Plane{frame.Origin.Array(), frame.Z.Unit().Array()})
			}
		}
	}
	return planes
}
