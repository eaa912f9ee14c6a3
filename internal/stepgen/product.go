package stepgen

// Part is a product: a piece or an assembly.
type Part struct {
	Definition      Ref // its product_definition
	DefinitionShape Ref // its product_definition_shape
	Shape           Ref // its shape representation
	Origin          Ref // the placement in Shape by which assemblies place it
}

// Part writes a product whose shape is some solids.
func (f *File) Part(name string, solids ...Ref) Part {
	return f.Product(name, "ADVANCED_BREP_SHAPE_REPRESENTATION", solids...)
}

// Product writes a product whose shape is a representation of the named entity.
func (f *File) Product(name, representation string, items ...Ref) Part {
	application := f.Shared("APPLICATION_CONTEXT", Str("managed model based 3d engineering"))
	f.Shared("APPLICATION_PROTOCOL_DEFINITION",
		Str("international standard"), Str("ap242_managed_model_based_3d_engineering"), Int(2022), application)
	product := f.Add("PRODUCT", Str(name), Str(name), NoName,
		Refs(f.Shared("PRODUCT_CONTEXT", NoName, application, Str("mechanical"))))
	f.Add("PRODUCT_RELATED_PRODUCT_CATEGORY", Str("part"), Unset, Refs(product))

	p := Part{Origin: f.Placement(World)}
	p.Definition = f.Add("PRODUCT_DEFINITION", Str("design"), NoName,
		f.Item("PRODUCT_DEFINITION_FORMATION", NoName, product),
		f.Shared("PRODUCT_DEFINITION_CONTEXT", Str("part definition"), application, Str("design")))
	p.Shape = f.Add(representation, Str(name), append(Refs(p.Origin), Refs(items...)...), f.Context())
	p.DefinitionShape = f.Item("PRODUCT_DEFINITION_SHAPE", NoName, p.Definition)
	f.Add("SHAPE_DEFINITION_REPRESENTATION", p.DefinitionShape, p.Shape)
	return p
}

// Component is a part in its place in an assembly.
type Component struct {
	Name string
	Part Part
	At   Frame
	// Swapped writes the link with rep_1 and rep_2 the wrong way round, as some exporters do.
	Swapped bool
}

// At returns the part as a component with no name.
func (p Part) At(at Frame) Component { return Component{Part: p, At: at} }

// Assembly writes a product that is made of others.
func (f *File) Assembly(name string, components ...Component) Part {
	places := make([]Ref, len(components))
	for i, c := range components {
		// Not shared, since a representation's items are a set and two components may have one place.
		places[i] = f.Item("AXIS2_PLACEMENT_3D", f.Point(c.At.Origin), f.Direction(c.At.Z), f.Direction(c.At.X))
	}
	parent := f.Product(name, "SHAPE_REPRESENTATION", places...)
	for i, c := range components {
		f.link(parent, c, places[i])
	}
	return parent
}

func (f *File) link(parent Part, c Component, place Ref) {
	rep1, rep2, item1, item2 := c.Part.Shape, parent.Shape, c.Part.Origin, place
	if c.Swapped {
		rep1, rep2, item1, item2 = rep2, rep1, item2, item1
	}
	relationship := f.Complex(
		Rec("REPRESENTATION_RELATIONSHIP", NoName, NoName, rep1, rep2),
		Rec("REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION", f.Item("ITEM_DEFINED_TRANSFORMATION", NoName, item1, item2)),
		Rec("SHAPE_REPRESENTATION_RELATIONSHIP"))
	id := Str(Int(place).String()) // any text will do that is unique in the file
	usage := f.Add("NEXT_ASSEMBLY_USAGE_OCCURRENCE", id, Str(c.Name), NoName, parent.Definition, c.Part.Definition, Unset)
	f.Add("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION", relationship, f.Item("PRODUCT_DEFINITION_SHAPE", NoName, usage))
}

// Mapped writes a mapped_item that shows a representation at a placement or through a transformation operator.
func (f *File) Mapped(representation, target Ref) Ref {
	return f.Item("MAPPED_ITEM", f.Shared("REPRESENTATION_MAP", f.Placement(World), representation), target)
}
