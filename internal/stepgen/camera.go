package stepgen

// Camera is a camera_model_d3. All but At, Lights and Sections is in the coordinates of At.
type Camera struct {
	Name    string
	At      Frame // the view reference system
	Central bool
	Eye     Vec     // the projection point
	Plane   float64 // the z of the view plane
	Window  Box

	Front, Back                    float64
	ClipFront, ClipBack, ClipSides Bool

	HLHSR    Value   // True, False, or nil for a camera that does not say
	Lights   []Ref   // in model coordinates
	Sections []Frame // the xy planes of these, in model coordinates
}

// Camera writes a camera, as a complex instance if it is of several subtypes.
func (f *File) Camera(c Camera) Ref {
	projection := Enum("PARALLEL")
	if c.Central {
		projection = "CENTRAL"
	}
	window := f.Item("PLANAR_BOX", Real(c.Window.Width), Real(c.Window.Height), f.Placement(c.Window.frame()))
	volume := f.Add("VIEW_VOLUME", projection, f.Point(c.Eye), Real(c.Plane),
		Real(c.Front), c.ClipFront, Real(c.Back), c.ClipBack, c.ClipSides, window)

	var subtypes []Record
	if c.HLHSR != nil {
		subtypes = append(subtypes, Rec("CAMERA_MODEL_D3_WITH_HLHSR", c.HLHSR))
	}
	if len(c.Lights) > 0 {
		subtypes = append(subtypes, Rec("CAMERA_MODEL_WITH_LIGHT_SOURCES", Refs(c.Lights...)))
	}
	if len(c.Sections) > 0 {
		subtypes = append(subtypes, Rec("CAMERA_MODEL_D3_MULTI_CLIPPING", listOf(c.Sections, f.Plane)))
	}
	name, system := Str(c.Name), f.Placement(c.At)
	switch len(subtypes) {
	case 0:
		return f.Add("CAMERA_MODEL_D3", name, system, volume)
	case 1:
		return f.Add(subtypes[0].Name, name, system, volume, subtypes[0].Args[0])
	}
	return f.Complex(append(subtypes, Rec("CAMERA_MODEL"), Rec("CAMERA_MODEL_D3", system, volume),
		Rec("GEOMETRIC_REPRESENTATION_ITEM"), Rec("REPRESENTATION_ITEM", name))...)
}

// AmbientLight writes a light_source_ambient.
func (f *File) AmbientLight(c RGB) Ref { return f.Item("LIGHT_SOURCE_AMBIENT", f.Color(c)) }

// DirectionalLight writes a light that travels along a direction.
func (f *File) DirectionalLight(c RGB, along Vec) Ref {
	return f.Item("LIGHT_SOURCE_DIRECTIONAL", f.Color(c), f.Direction(along))
}

// Lamp is a positional light, or a spot if Spread is not zero.
type Lamp struct {
	Color              RGB
	At                 Vec
	Constant, Distance float64 // the attenuations

	Along                 Vec
	Concentration, Spread float64
}

// Lamp writes a light_source_positional or a light_source_spot.
func (f *File) Lamp(l Lamp) Ref {
	if l.Spread == 0 {
		return f.Item("LIGHT_SOURCE_POSITIONAL", f.Color(l.Color), f.Point(l.At), Real(l.Constant), Real(l.Distance))
	}
	return f.Item("LIGHT_SOURCE_SPOT", f.Color(l.Color), f.Point(l.At), f.Direction(l.Along),
		Real(l.Concentration), Real(l.Constant), Real(l.Distance), Real(f.Angle(l.Spread)))
}

// SavedView writes the draughting_model of a camera, a part and some callouts.
func (f *File) SavedView(c Camera, part Part, callouts ...Ref) Ref {
	items := append(Refs(f.Camera(c), f.Mapped(part.Shape, f.Placement(World))), Refs(callouts...)...)
	return f.Add("DRAUGHTING_MODEL", Str(c.Name), items, f.Context())
}

// PolylineCallout writes a draughting_callout of one polyline.
func (f *File) PolylineCallout(pen Ref, ps ...Vec) Ref {
	return f.callout("ANNOTATION_CURVE_OCCURRENCE", pen, f.Item("GEOMETRIC_CURVE_SET", Refs(f.Polyline(ps...))))
}

// TessellatedCallout writes a draughting_callout of one line strip, whose points are in a frame's coordinates.
func (f *File) TessellatedCallout(pen Ref, at Frame, ps ...Vec) Ref {
	strip := make([]int, len(ps))
	for i := range strip {
		strip[i] = i + 1
	}
	curves := f.Item("TESSELLATED_CURVE_SET", f.Item("COORDINATES_LIST", Int(len(ps)), Triples(ps...)), List{Ints(strip...)})
	return f.callout("TESSELLATED_ANNOTATION_OCCURRENCE", pen, f.Complex(
		Rec("GEOMETRIC_REPRESENTATION_ITEM"), Rec("REPOSITIONED_TESSELLATED_ITEM", f.Placement(at)),
		Rec("REPRESENTATION_ITEM", NoName), Rec("TESSELLATED_GEOMETRIC_SET", Refs(curves)), Rec("TESSELLATED_ITEM")))
}

func (f *File) callout(occurrence string, pen, item Ref) Ref {
	return f.Item("DRAUGHTING_CALLOUT", Refs(f.Item(occurrence, Refs(f.Assign(pen)), item)))
}
