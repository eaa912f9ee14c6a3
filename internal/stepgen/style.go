package stepgen

// RGB is a colour written as 0xrrggbb.
type RGB uint32

// Channels returns red, green and blue, from 0 to 1.
func (c RGB) Channels() Vec {
	return V(float64(c>>16&0xff)/0xff, float64(c>>8&0xff)/0xff, float64(c&0xff)/0xff)
}

// Color returns a colour_rgb.
func (f *File) Color(c RGB) Ref {
	return f.Shared("COLOUR_RGB", append(List{NoName}, triple(c.Channels())...)...)
}

// Fill returns the presentation_style_assignment that fills both sides of a surface with a colour.
func (f *File) Fill(c RGB) Ref { return f.Assign(f.BothSides(f.FillArea(c))) }

// Present lists a styled item in the file's presentation, and returns it.
func (f *File) Present(styledItem Ref) Ref {
	f.styled = append(f.styled, styledItem)
	return styledItem
}

// Style writes and presents a styled_item.
func (f *File) Style(assignment, item Ref) Ref {
	return f.Present(f.Item("STYLED_ITEM", Refs(assignment), item))
}

// Paint colours some faces, shells, solids or other items.
func (f *File) Paint(c RGB, items ...Ref) {
	for _, item := range items {
		f.Style(f.Fill(c), item)
	}
}

// Assign returns a presentation_style_assignment of point styles, pens and sides.
func (f *File) Assign(styles ...Ref) Ref {
	return f.Shared("PRESENTATION_STYLE_ASSIGNMENT", Refs(styles...))
}

// Styled writes a styled_item of point styles, pens and sides, for the caller to list.
func (f *File) Styled(item Ref, styles ...Ref) Ref {
	return f.Item("STYLED_ITEM", Refs(f.Assign(styles...)), item)
}

// Side returns a surface_style_usage for the side POSITIVE, NEGATIVE or BOTH.
func (f *File) Side(side Enum, elements ...Ref) Ref {
	return f.Shared("SURFACE_STYLE_USAGE", side, f.Shared("SURFACE_SIDE_STYLE", NoName, Refs(elements...)))
}

// BothSides returns a surface_style_usage of fills, renderings and wireframe styles.
func (f *File) BothSides(elements ...Ref) Ref { return f.Side("BOTH", elements...) }

// FillArea returns a surface_style_fill_area.
func (f *File) FillArea(c RGB) Ref {
	colour := f.Shared("FILL_AREA_STYLE_COLOUR", NoName, f.Color(c))
	return f.Shared("SURFACE_STYLE_FILL_AREA", f.Shared("FILL_AREA_STYLE", NoName, Refs(colour)))
}

// The shading methods.
const (
	ConstantShading Enum = "CONSTANT_SHADING"
	ColourShading   Enum = "COLOUR_SHADING"
	DotShading      Enum = "DOT_SHADING"
	NormalShading   Enum = "NORMAL_SHADING"
)

// Rendering returns a surface_style_rendering, with a reflectance and a transparency if they are given.
func (f *File) Rendering(method Enum, c RGB, properties ...Ref) Ref {
	if len(properties) == 0 {
		return f.Shared("SURFACE_STYLE_RENDERING", method, f.Color(c))
	}
	return f.Shared("SURFACE_STYLE_RENDERING_WITH_PROPERTIES", method, f.Color(c), Refs(properties...))
}

// Ambient returns a reflectance of ambient light alone.
func (f *File) Ambient(ka float64) Ref {
	return f.Shared("SURFACE_STYLE_REFLECTANCE_AMBIENT", Real(ka))
}

// Matte returns an ambient and diffuse reflectance.
func (f *File) Matte(ka, kd float64) Ref {
	return f.Shared("SURFACE_STYLE_REFLECTANCE_AMBIENT_DIFFUSE", Reals(ka, kd)...)
}

// Glossy returns an ambient, diffuse and specular reflectance.
func (f *File) Glossy(ka, kd, ks, exponent float64, highlight RGB) Ref {
	return f.Shared("SURFACE_STYLE_REFLECTANCE_AMBIENT_DIFFUSE_SPECULAR", append(Reals(ka, kd, ks, exponent), f.Color(highlight))...)
}

// Transparent returns a surface_style_transparent.
func (f *File) Transparent(share float64) Ref {
	return f.Shared("SURFACE_STYLE_TRANSPARENT", Real(share))
}
