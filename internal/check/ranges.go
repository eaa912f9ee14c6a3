package check

import (
	"github.com/stepshade/stepshade/internal/schema"
)

const (
	codeColourRange       code = "colour-out-of-range"
	codeTransparencyRange code = "transparency-out-of-range"
)

// rangeSlack forgives the rounding of a channel that went through float32.
const rangeSlack = 1e-6

// ranges finds colours and transparencies outside 0 to 1. In a shaded presentation, whose
// picture is promised exactly, that breaks a rule. Elsewhere it is a warning.
func (c *checker) ranges() {
	var shaded map[entity]bool // made when it is first needed
	check := func(e entity, what string, value schema.Value, rule, warning code) (fits bool) {
		x, isNumber := value.Float()
		if !isNumber || x >= -rangeSlack && x <= 1+rangeSlack {
			return true
		}
		if shaded == nil {
			shaded = c.inShadedPresentations()
		}
		const message = "%s is %g, but must be from 0 to 1; the nearer of those is used"
		if shaded[e] {
			c.broken(e, rule, message, what, x)
		} else {
			c.warn(e, warning, message, what, x)
		}
		return false
	}
	for _, colour := range c.Model.All(schema.ColourRGB) {
		// A colour written from 0 to 255 is one fault, not three.
		for i, channel := range []string{"red", "green", "blue"} {
			if !check(colour, "the colour's "+channel, colour.Get(channel), wr(schema.ColourRGB, i+1), codeColourRange) {
				break
			}
		}
	}
	for _, e := range c.Model.All(schema.SurfaceStyleTransparent) {
		check(e, "the transparency", e.Get("transparency"), wr(schema.SurfaceStyleTransparent, 1), codeTransparencyRange)
	}
}

// inShadedPresentations returns all that shaded areas and representations use, but for shapes.
func (c *checker) inShadedPresentations() map[entity]bool {
	queue := append(c.Model.All(schema.MechanicalDesignShadedPresentationArea), c.Model.All(schema.MechanicalDesignShadedPresentationRepresentation)...)
	within := map[entity]bool{}
	for ; len(queue) > 0; queue = queue[1:] {
		e := queue[0]
		if within[e] || e.Is(schema.ShapeRepresentation) || e.Is(schema.TopologicalRepresentationItem) {
			continue
		}
		within[e] = true
		queue = append(queue, c.Referrers(e, schema.BackgroundColour, "presentation")...)
		for to := range e.References() {
			queue = append(queue, to)
		}
	}
	return within
}
