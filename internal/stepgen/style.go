package stepgen

// RGB is a colour written as 0xrrggbb.
type RGB uint32

// Color returns a colour_rgb.
func (f *File) Color(c RGB) Ref {
	channel := func(shift int) Real { return Real(c>>shift&0xff) / 0xff }
	return f.Shared("COLOUR_RGB", NoName, channel(16), channel(8), channel(0))
}

// Fill returns the presentation_style_assignment that fills both sides of a surface with a colour.
func (f *File) Fill(c RGB) Ref {
	fill := f.Shared("FILL_AREA_STYLE", NoName, Refs(f.Shared("FILL_AREA_STYLE_COLOUR", NoName, f.Color(c))))
	side := f.Shared("SURFACE_SIDE_STYLE", NoName, Refs(f.Shared("SURFACE_STYLE_FILL_AREA", fill)))
	return f.Shared("PRESENTATION_STYLE_ASSIGNMENT", Refs(f.Shared("SURFACE_STYLE_USAGE", Enum("BOTH"), side)))
}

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
