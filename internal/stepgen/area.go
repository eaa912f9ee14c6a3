package stepgen

import (
	"math"

	"github.com/stepshade/stepshade/internal/geom"
)

// Box is a rectangle in the xy plane, turned anticlockwise about its bottom-left corner (X, Y).
type Box struct{ X, Y, Width, Height, Turn float64 }

func (b Box) frame() Frame {
	return geom.Frame(V(b.X, b.Y, 0), Z, V(math.Cos(b.Turn), math.Sin(b.Turn), 0))
}

func (f *File) placement2D(b Box) Ref {
	return f.Shared("AXIS2_PLACEMENT_2D", NoName, f.Shared("CARTESIAN_POINT", NoName, Reals(b.X, b.Y)),
		f.Shared("DIRECTION", NoName, Reals(math.Cos(b.Turn), math.Sin(b.Turn))))
}

func (f *File) box2D(b Box) Ref {
	return f.Item("PLANAR_BOX", Real(b.Width), Real(b.Height), f.placement2D(b))
}

// Show writes a mapped_item that shows a part where it stands.
func (f *File) Show(p Part) Ref { return f.Mapped(p.Shape, p.Origin) }

// CameraImage writes a shaded representation of mapped and styled items, and its picture in a viewport.
func (f *File) CameraImage(c Camera, viewport Box, items ...Ref) Ref {
	camera := f.Camera(c)
	shaded := f.Item("MECHANICAL_DESIGN_SHADED_PRESENTATION_REPRESENTATION", append(Refs(items...), camera), f.Context())
	return f.Complex(Rec("CAMERA_IMAGE"), Rec("CAMERA_IMAGE_3D_WITH_SCALE"), Rec("GEOMETRIC_REPRESENTATION_ITEM"),
		Rec("MAPPED_ITEM", f.Add("CAMERA_USAGE", camera, shaded), f.box2D(viewport)), Rec("REPRESENTATION_ITEM", NoName))
}

// View writes a presentation_view of camera images and placed views.
func (f *File) View(name string, items ...Ref) Ref { return f.paper("PRESENTATION_VIEW", name, items) }

// PlaceView writes a mapped_item that puts a view's origin at (x, y) and turns it anticlockwise.
func (f *File) PlaceView(view Ref, x, y, turn float64) Ref {
	return f.Item("MAPPED_ITEM", f.Shared("REPRESENTATION_MAP", f.placement2D(Box{}), view), f.placement2D(Box{X: x, Y: y, Turn: turn}))
}

// Area writes a mechanical_design_shaded_presentation_area of placed views. It still needs a size.
func (f *File) Area(name string, views ...Ref) Ref {
	return f.paper("MECHANICAL_DESIGN_SHADED_PRESENTATION_AREA", name, views)
}

func (f *File) paper(entity, name string, items []Ref) Ref {
	context := f.Complex(Rec("GEOMETRIC_REPRESENTATION_CONTEXT", Int(2)),
		Rec("GLOBAL_UNIT_ASSIGNED_CONTEXT", Refs(f.lengthUnit(f.units.Length), f.angleUnit())),
		Rec("REPRESENTATION_CONTEXT", NoName, Str("2D")))
	return f.Add(entity, Str(name), append(Refs(f.placement2D(Box{})), Refs(items...)...), context)
}

// Size gives an area, a view or an area_in_set its presentation_size.
func (f *File) Size(of Ref, size Box) { f.Add("PRESENTATION_SIZE", of, f.box2D(size)) }

// Background gives an area or a view its background_colour.
func (f *File) Background(of Ref, c RGB) {
	f.Complex(Rec("BACKGROUND_COLOUR", of), Rec("COLOUR"),
		Rec("COLOUR_RGB", triple(c.Channels())...), Rec("COLOUR_SPECIFICATION", NoName))
}
