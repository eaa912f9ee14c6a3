package styling

import (
	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/styles"
)

// maxParameterLines is more than a picture can show, and bounds the work that a file can ask for.
const maxParameterLines = 1000

// Assigned returns what some of a styled item's presentation_style_assignments add up to.
func (s *Sheet) Assigned(styled schema.Entity, assignments []schema.Entity) (style styles.Style) {
	for _, assignment := range assignments {
		s.readAssignment(styled, assignment, &style)
	}
	return style
}

// readAssignment adds the styles of a presentation_style_assignment to style.
func (s *Sheet) readAssignment(styled, assignment schema.Entity, style *styles.Style) {
	for e := range assignment.Get("styles").Entities() {
		switch {
		case !s.present(assignment, e):
		case e.Is(schema.SurfaceStyleUsage):
			s.readUsage(styled, e, style)
		case e.Is(schema.FillAreaStyle) && styled.Is(schema.AnnotationOccurrence):
			fill := &styles.Surface{StyledItem: styled.ID()}
			if s.readFill(assignment, e, fill); fill.Paint == styles.Filled {
				style.Front, style.Back = fill, fill
			}
		case e.Is(schema.CurveStyle):
			style.Curve = s.pen(e)
		case e.Is(schema.PointStyle):
			style.Point = s.pointStyle(e)
		}
	}
}

// readUsage adds to what earlier usages of the same styled item gave each side.
func (s *Sheet) readUsage(styled, usage schema.Entity, style *styles.Style) {
	extend := func(old *styles.Surface) *styles.Surface {
		surface := styles.Surface{StyledItem: styled.ID()}
		if old != nil {
			surface = *old
		}
		if side := usage.Ref("style"); s.present(usage, side) {
			for element := range side.Get("styles").Entities() {
				if s.present(side, element) {
					s.readElement(element, &surface)
				}
			}
		}
		if surface == (styles.Surface{StyledItem: styled.ID()}) {
			return nil // it says nothing, so it must not mask what the item inherits
		}
		return &surface
	}
	switch side := usage.Get("side").Enum(); {
	case side == "POSITIVE":
		style.Front = extend(style.Front)
	case side == "NEGATIVE":
		style.Back = extend(style.Back)
	case style.Front == style.Back:
		style.Front = extend(style.Front)
		style.Back = style.Front
	default:
		style.Front, style.Back = extend(style.Front), extend(style.Back)
	}
}

func (s *Sheet) readElement(e schema.Entity, surface *styles.Surface) {
	switch {
	case e.Is(schema.SurfaceStyleFillArea):
		s.readFill(e, e.Ref("fill_area"), surface)
	case e.Is(schema.SurfaceStyleRendering):
		s.readRendering(e, surface)
	case e.Is(schema.SurfaceStyleBoundary):
		surface.Boundary = s.penOf(e, e.Ref("style_of_boundary"))
	case e.Is(schema.SurfaceStyleSilhouette):
		surface.Silhouette = s.penOf(e, e.Ref("style_of_silhouette"))
	case e.Is(schema.SurfaceStyleSegmentationCurve):
		surface.Segmentation = s.penOf(e, e.Ref("style_of_segmentation_curve"))
	case e.Is(schema.SurfaceStyleControlGrid):
		surface.ControlGrid = s.penOf(e, e.Ref("style_of_control_grid"))
	case e.Is(schema.SurfaceStyleParameterLine):
		surface.ParameterLines = s.penOf(e, e.Ref("style_of_parameter_lines"))
		s.readCounts(e, surface)
	}
}

func (s *Sheet) readCounts(e schema.Entity, surface *styles.Surface) {
	for item := range e.Get("direction_counts").Items() {
		count, ok := item.Int()
		if !ok || count < 0 || count > maxParameterLines {
			s.warn(e, "a count of parameter lines is out of range; the nearest that is allowed is used")
			count = min(max(count, 0), maxParameterLines)
		}
		if name, _ := item.Typed(); name == "V_DIRECTION_COUNT" || name == "" && surface.UCount > 0 {
			surface.VCount = count
		} else {
			surface.UCount = count
		}
	}
}

func (s *Sheet) readFill(from, area schema.Entity, surface *styles.Surface) {
	if !s.present(from, area) || surface.Paint == styles.Rendered {
		return
	}
	for fill := range area.Get("fill_styles").Entities() {
		if !s.present(area, fill) {
			continue
		}
		if !fill.Is(schema.FillAreaStyleColour) {
			s.warn(area, "only plain colours are drawn as fills, so this "+fill.TypeName()+" is ignored")
		} else if color, ok := s.Color(fill, fill.Ref("fill_colour")); ok {
			surface.Paint, surface.Color = styles.Filled, color
		}
	}
}

var shadings = map[string]styles.Shading{
	"CONSTANT_SHADING": styles.ConstantShading,
	"COLOUR_SHADING":   styles.ColorShading,
	"DOT_SHADING":      styles.DotShading,
	"NORMAL_SHADING":   styles.NormalShading,
}

func (s *Sheet) readRendering(e schema.Entity, surface *styles.Surface) {
	// With no colour of its own it still adds its properties to a fill.
	if color, ok := s.Color(e, e.Ref("surface_colour")); ok {
		surface.Paint, surface.Color = styles.Rendered, color
	}
	surface.Shading = shadings[e.Get("rendering_method").Enum()]
	for property := range e.Get("properties").Entities() {
		switch {
		case !s.present(e, property):
		case property.Is(schema.SurfaceStyleTransparent):
			surface.Transparency = min(s.amount(property, property.Get("transparency")), 1)
		case property.Is(schema.SurfaceStyleReflectanceAmbient):
			surface.Reflectance = &styles.Reflectance{
				Ambient:          s.amount(property, property.Get("ambient_reflectance")),
				Diffuse:          s.amount(property, property.Get("diffuse_reflectance")),
				Specular:         s.amount(property, property.Get("specular_reflectance")),
				SpecularExponent: s.amount(property, property.Get("specular_exponent")),
			}
			surface.Reflectance.SpecularColor, _ = s.Color(property, property.Ref("specular_colour"))
		}
	}
}

// amount reads a number of e that cannot be negative. One that e lacks is 0.
func (s *Sheet) amount(e schema.Entity, v schema.Value) float64 {
	x, ok := v.Float()
	if !ok && !v.Null() {
		s.warn(e, "a number in this "+e.TypeName()+" is unreadable and is ignored")
	}
	return max(x, 0)
}
