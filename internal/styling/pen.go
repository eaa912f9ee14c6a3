package styling

import (
	"strconv"
	"strings"

	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/styles"
)

// namedFonts are in millimetres, whatever the file's units.
var namedFonts = map[string][]float64{
	"continuous":        nil,
	"dashed":            {4, 1.5},
	"dotted":            {1, 1},
	"chain":             {7, 1, 1, 1},
	"chain double dash": {7, 1, 1, 1, 1, 1},
}

var markers = map[string]styles.Marker{
	"dot": styles.MarkerDot, "x": styles.MarkerX, "plus": styles.MarkerPlus, "asterisk": styles.MarkerAsterisk,
	"ring": styles.MarkerRing, "circle": styles.MarkerRing, "square": styles.MarkerSquare, "triangle": styles.MarkerTriangle,
}

func (s *Sheet) penOf(from, e schema.Entity) *styles.Curve {
	if !s.present(from, e) {
		return nil
	}
	return s.pen(e)
}

// pen reads a curve_style or a curve_style_rendering. With no usable colour it is black.
func (s *Sheet) pen(e schema.Entity) *styles.Curve {
	if pen := s.pens[e]; pen != nil {
		return pen
	}
	pen := &styles.Curve{}
	if e.Is(schema.CurveStyleRendering) {
		if properties := e.Ref("rendering_properties"); s.present(e, properties) {
			pen.Color, _ = s.Color(properties, properties.Ref("rendered_colour"))
		}
	} else {
		pen.Color, _ = s.Color(e, e.Ref("curve_colour"))
		pen.Width, pen.Dashes = s.size(e.Get("curve_width")), s.dashes(e)
	}
	s.pens[e] = pen
	return pen
}

func (s *Sheet) dashes(style schema.Entity) []float64 {
	font, scale := style.Ref("curve_font"), 1.0
	if font.Is(schema.CurveStyleFontAndScaling) {
		scale = s.amount(font, font.Get("curve_font_scaling"))
		font = font.Ref("curve_font")
	}
	if !s.present(style, font) {
		return nil
	}
	var dashes []float64
	if font.Is(schema.PreDefinedItem) {
		pattern, known := namedFonts[predefinedName(font)]
		if !known {
			s.warn(font, strconv.Quote(predefinedName(font))+" is not a predefined curve font; the line is drawn continuous")
		}
		dashes = append(dashes, pattern...)
	}
	for pattern := range font.Get("pattern_list").Entities() {
		if s.present(font, pattern) {
			dashes = append(dashes, s.size(pattern.Get("visible_segment_length")), s.size(pattern.Get("invisible_segment_length")))
		}
	}
	gaps := 0.0
	for i := range dashes {
		if dashes[i] *= scale; i%2 == 1 {
			gaps += dashes[i]
		}
	}
	if gaps == 0 {
		return nil
	}
	return dashes
}

// size reads a length on paper, bare or with a unit. It is 0 if the file only describes it, as in 'thin'.
func (s *Sheet) size(v schema.Value) float64 {
	const largest = 1e6 // millimetres; keeps later arithmetic finite
	if x, ok := v.Float(); ok {
		return min(max(x*s.paperUnit, 0), largest)
	}
	if x, ok := schema.Millimetres(v.Entity()); ok {
		return min(max(x, 0), largest)
	}
	return 0
}

// pointStyle draws a marker that it does not know as a dot: exporters often leave the name empty.
func (s *Sheet) pointStyle(e schema.Entity) *styles.Point {
	marker := e.Get("marker")
	name := strings.ToLower(marker.Enum())
	if s.present(e, marker.Entity()) {
		name = predefinedName(marker.Entity())
	}
	point := &styles.Point{Marker: markers[name], Size: s.size(e.Get("marker_size"))}
	point.Color, _ = s.Color(e, e.Ref("marker_colour"))
	return point
}
