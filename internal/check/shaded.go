package check

import (
	"slices"
	"strings"

	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/scene"
)

func shadedRule(number int) code {
	return wr(schema.MechanicalDesignShadedPresentationRepresentation, number)
}

// shadedRepresentations checks the rules of ISO 10303-518 for what cameras look at.
func (c *checker) shadedRepresentations() {
	before := len(c.found)
	for _, shaded := range c.Model.All(schema.MechanicalDesignShadedPresentationRepresentation) {
		for item := range shaded.Get("items").Entities() {
			switch {
			case item.Is(schema.StyledItem):
				c.styledItem(item)
			case item.Is(schema.MappedItem):
				if shown, known := mapped(item); known && isNot(shown, schema.ShapeRepresentation, schema.MechanicalDesignShadedPresentationRepresentation) {
					c.broken(item, shadedRule(2), "the item maps %s, but must map a shape_representation or a shaded representation", named(shown))
				}
			case isNot(item, schema.Placement, schema.CameraModel):
				c.broken(shaded, shadedRule(1), "a shaded representation holds only styled items, mapped items, placements and cameras, but this one holds %s", named(item))
			}
		}
	}
	if len(c.found) > before { // an area is empty because its styles are ignored
		c.loaded = slices.DeleteFunc(c.loaded, func(f scene.Finding) bool { return f.Code == "area-empty" })
	}
	c.styledGeometryIsShown()
}

// mapped returns the representation that a mapped_item shows, unless its map is missing.
func mapped(item entity) (shown entity, known bool) {
	source := item.Ref("mapping_source")
	return source.Ref("mapped_representation"), !source.Missing()
}

func (c *checker) styledItem(styled entity) {
	if !c.first(styled, "styled") {
		return
	}
	if item := styled.Ref("item"); item.Is(schema.MappedItem) {
		if shown, known := mapped(item); known && isNot(shown, schema.ShapeRepresentation) {
			c.broken(styled, shadedRule(3), "the styled mapped_item #%d maps %s, but must map a shape_representation", item.ID(), named(shown))
		}
	}
	for assignment := range styled.Get("styles").Entities() {
		if c.first(assignment, "assignment") {
			c.assignment(assignment)
		}
	}
}

func (c *checker) assignment(assignment entity) {
	if context := assignment.Ref("style_context"); assignment.Is(schema.PresentationStyleByContext) && isNot(context, schema.Representation, schema.RepresentationItem) {
		c.broken(assignment, shadedRule(5), "the style's context is %s, but must be a representation or an item", named(context))
	}
	for value := range assignment.Get("styles").Items() {
		switch style := value.Entity(); {
		case isNot(style, schema.PointStyle, schema.CurveStyle, schema.SurfaceStyleUsage):
			c.broken(assignment, shadedRule(4), "the style %s is no point_style, curve_style or surface_style_usage; it is ignored", written(value))
		case !c.first(style, "style"):
		case style.Is(schema.PointStyle):
			c.plain(style, 6, "the point style", markerFaults(style))
		case style.Is(schema.CurveStyle):
			c.plain(style, 7, "the curve style", penFaults(style))
		default:
			c.usage(style)
		}
	}
}

// plain reports all that is wrong with one style in one finding.
func (c *checker) plain(e entity, rule int, what string, faults []string) {
	if faults = slices.DeleteFunc(faults, func(fault string) bool { return fault == "" }); len(faults) > 0 {
		c.broken(e, shadedRule(rule), "%s is not plain: %s", what, strings.Join(faults, "; "))
	}
}

func colourFault(colour schema.Value) string {
	if isNot(colour.Entity(), schema.ColourRGB, schema.DraughtingPreDefinedColour) {
		return "its colour is " + written(colour) + ", not a colour_rgb or a draughting_pre_defined_colour"
	}
	return ""
}

// sizeFault lets a number go without its type's name, as the reader does everywhere.
func sizeFault(what string, size schema.Value) string {
	name, _ := size.Typed()
	if x, _ := size.Float(); !size.Entity().Missing() && (x <= 0 || name != "" && name != "POSITIVE_LENGTH_MEASURE") {
		return "its " + what + " is " + written(size) + ", not a positive_length_measure"
	}
	return ""
}

func markerFaults(style entity) []string {
	faults := []string{sizeFault("size", style.Get("marker_size")), colourFault(style.Get("marker_colour"))}
	marker := style.Get("marker")
	if !marker.Entity().Missing() && !slices.Contains([]string{"DOT", "X", "PLUS", "ASTERISK", "RING", "SQUARE", "TRIANGLE"}, marker.Enum()) {
		faults = append(faults, "its marker is "+written(marker)+", not a marker_type")
	}
	return faults
}

func penFaults(pen entity) []string {
	faults := []string{sizeFault("width", pen.Get("curve_width")), colourFault(pen.Get("curve_colour"))}
	if font := pen.Get("curve_font"); isNot(font.Entity(), schema.CurveStyleFont, schema.DraughtingPreDefinedCurveFont) {
		faults = append(faults, "its font is "+written(font)+", not a curve_style_font or a draughting_pre_defined_curve_font")
	}
	return faults
}

// wireframes are the styles of a surface's curves, in the order of their rules from WR11.
var wireframes = []struct {
	style           schema.Type
	attribute, what string
}{
	{schema.SurfaceStyleParameterLine, "style_of_parameter_lines", "parameter lines"},
	{schema.SurfaceStyleControlGrid, "style_of_control_grid", "control grid"},
	{schema.SurfaceStyleSilhouette, "style_of_silhouette", "silhouette"},
	{schema.SurfaceStyleSegmentationCurve, "style_of_segmentation_curve", "segmentation curves"},
	{schema.SurfaceStyleBoundary, "style_of_boundary", "boundary"},
}

func (c *checker) usage(usage entity) {
	side := usage.Ref("style")
	if isNot(side, schema.SurfaceSideStyle) {
		c.broken(usage, shadedRule(8), "the usage's style is %s, but must be a surface_side_style; it is ignored", named(side))
		return
	}
	if !c.first(side, "side") {
		return
	}
	for value := range side.Get("styles").Items() {
		if !c.sideElement(value.Entity()) {
			c.broken(side, shadedRule(9), "%s is no fill, rendering or wireframe style; it is ignored", written(value))
		}
	}
}

// sideElement checks an element of a surface_side_style, and reports whether it is of a kind that may be one.
func (c *checker) sideElement(e entity) bool {
	isNew := c.first(e, "element")
	for i, w := range wireframes {
		if !e.Is(w.style) {
			continue
		}
		if isNew {
			c.plain(e, 11+i, "the style of the "+w.what, wireframeFaults(e.Ref(w.attribute)))
		}
		return true
	}
	switch {
	case !isNew:
	case e.Is(schema.SurfaceStyleFillArea):
		c.fill(e)
	case e.Is(schema.SurfaceStyleRendering):
		c.plain(e, 16, "the rendering", []string{colourFault(e.Get("surface_colour"))})
	}
	return !isNot(e, schema.SurfaceStyleFillArea, schema.SurfaceStyleRendering)
}

func wireframeFaults(pen entity) []string {
	switch properties := pen.Ref("rendering_properties"); {
	case pen.Is(schema.CurveStyle):
		return penFaults(pen)
	case isNot(pen, schema.CurveStyleRendering):
		return []string{"it is " + named(pen) + ", not a curve_style or a curve_style_rendering"}
	case pen.Missing() || properties.Missing():
		return nil
	default:
		return []string{colourFault(properties.Get("rendered_colour"))}
	}
}

func (c *checker) fill(element entity) {
	area := element.Ref("fill_area")
	if isNot(area, schema.FillAreaStyle) {
		c.broken(element, shadedRule(10), "the fill is %s, but must be a fill_area_style; it is ignored", named(area))
	}
	if !c.first(area, "fill area") {
		return
	}
	for fill := range area.Get("fill_styles").Entities() {
		if isNot(fill, schema.FillAreaStyleColour) {
			c.broken(area, shadedRule(10), "the fill %s is no fill_area_style_colour; it is ignored", named(fill))
		} else if c.first(fill, "fill") {
			c.plain(fill, 10, "the fill", []string{colourFault(fill.Get("fill_colour"))})
		}
	}
}
