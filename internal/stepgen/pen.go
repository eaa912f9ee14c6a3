package stepgen

// Pen returns a continuous curve_style.
func (f *File) Pen(c RGB, width float64) Ref { return f.FontPen(c, width, f.Font("continuous")) }

// FontPen returns a curve_style.
func (f *File) FontPen(c RGB, width float64, font Ref) Ref {
	return f.Shared("CURVE_STYLE", NoName, font, positive(width), f.Color(c))
}

// Font returns a draughting_pre_defined_curve_font.
func (f *File) Font(name Str) Ref { return f.Shared("DRAUGHTING_PRE_DEFINED_CURVE_FONT", name) }

// Pattern returns a curve_style_font of dashes, each with the gap after it.
func (f *File) Pattern(dashes ...[2]float64) Ref {
	return f.Shared("CURVE_STYLE_FONT", NoName, listOf(dashes, func(d [2]float64) Ref {
		return f.Shared("CURVE_STYLE_FONT_PATTERN", Reals(d[:]...)...)
	}))
}

// Marker returns a point_style.
func (f *File) Marker(marker Enum, c RGB, size float64) Ref {
	return f.Shared("POINT_STYLE", NoName, Rec("MARKER_TYPE", marker), positive(size), f.Color(c))
}

func positive(length float64) Record { return Rec("POSITIVE_LENGTH_MEASURE", Real(length)) }

// Boundary returns the style that draws a face's edges.
func (f *File) Boundary(pen Ref) Ref { return f.Shared("SURFACE_STYLE_BOUNDARY", pen) }

// Silhouette returns the style that draws where a face turns away from the eye.
func (f *File) Silhouette(pen Ref) Ref { return f.Shared("SURFACE_STYLE_SILHOUETTE", pen) }

// Segmentation returns the style that draws a B-spline face's knot lines.
func (f *File) Segmentation(pen Ref) Ref { return f.Shared("SURFACE_STYLE_SEGMENTATION_CURVE", pen) }

// ControlGrid returns the style that draws a B-spline face's net of control points.
func (f *File) ControlGrid(pen Ref) Ref { return f.Shared("SURFACE_STYLE_CONTROL_GRID", pen) }

// ParameterLines returns the style that draws u lines of constant u and v of constant v.
func (f *File) ParameterLines(pen Ref, u, v int) Ref {
	var counts List
	if u > 0 {
		counts = append(counts, Rec("U_DIRECTION_COUNT", Int(u)))
	}
	if v > 0 {
		counts = append(counts, Rec("V_DIRECTION_COUNT", Int(v)))
	}
	return f.Shared("SURFACE_STYLE_PARAMETER_LINE", pen, counts)
}
