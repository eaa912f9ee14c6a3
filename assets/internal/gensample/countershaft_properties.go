package main

import g "github.com/stepshade/stepshade/internal/stepgen"

// material is a designation and a density in g/cm³.
type material struct {
	name    string
	density float64
}

var (
	castIron     = material{"EN-GJL-250", 7.2}
	aluminium    = material{"EN AW-6082 T6", 2.7}
	mildSteel    = material{"S235JR", 7.85}
	alloySteel   = material{"42CrMo4", 7.85}
	bearingSteel = material{"100Cr6", 7.81}
	leadedBrass  = material{"CuZn37", 8.44}
)

// piece is a part with its solid, to which properties can be added.
type piece struct {
	g.Part
	f *g.File
}

func part(f *g.File, name string, color g.RGB, of material, solid g.Solid) piece {
	f.Paint(color, solid.Ref)
	p := piece{f.Part(name, solid.Ref), f}
	f.Add("MATERIAL_DESIGNATION", g.Str(of.name), g.Refs(p.Definition))
	gram := f.Shared("SI_UNIT", g.Raw("*"), g.Unset, g.Enum("GRAM"))
	density := f.Shared("DERIVED_UNIT", g.Refs(
		f.Shared("DERIVED_UNIT_ELEMENT", gram, g.Real(1)), f.Shared("DERIVED_UNIT_ELEMENT", p.metre("CENTI"), g.Real(-3))))
	p.link(f.Add("PROPERTY_DEFINITION", g.Str("material property"), g.Str("density"), p.Definition),
		"REPRESENTATION", "density", p.measure("density measure", "POSITIVE_RATIO_MEASURE", of.density, density))
	return p
}

func (p piece) metre(prefix g.Enum) g.Ref {
	return p.f.Shared("SI_UNIT", g.Raw("*"), prefix, g.Enum("METRE"))
}

func (p piece) measure(name, kind string, value float64, unit g.Ref) g.Ref {
	return p.f.Shared("MEASURE_REPRESENTATION_ITEM", g.Str(name), g.Rec(kind, g.Real(value)), unit)
}

func (p piece) words(name, text string) g.Ref {
	return p.f.Shared("DESCRIPTIVE_REPRESENTATION_ITEM", g.Str(name), g.Str(text))
}

func (p piece) representation(entity, name string, items ...g.Ref) g.Ref {
	return p.f.Shared(entity, g.Str(name), g.Refs(items...), p.f.Shared("REPRESENTATION_CONTEXT", g.NoName, g.NoName))
}

func (p piece) link(definition g.Ref, entity, name string, items ...g.Ref) {
	p.f.Add("PROPERTY_DEFINITION_REPRESENTATION", definition, p.representation(entity, name, items...))
}

// aspect names some faces of the piece.
func (p piece) aspect(name string, faces ...g.Ref) g.Ref {
	aspect := p.f.Add("SHAPE_ASPECT", g.Str(name), g.NoName, p.DefinitionShape, g.Bool(true))
	for _, face := range faces {
		p.f.Item("GEOMETRIC_ITEM_SPECIFIC_USAGE", g.NoName, aspect, p.Shape, face)
	}
	return aspect
}

func (p piece) condition(target g.Ref, entity, name string, items ...g.Ref) {
	definition := p.f.Add("PROPERTY_DEFINITION", g.Str(name), g.NoName, target)
	p.f.Item("GENERAL_PROPERTY_ASSOCIATION", g.Unset, p.f.Shared("GENERAL_PROPERTY", g.NoName, g.Str("surface condition"), g.Unset), definition)
	p.link(definition, entity, name, items...)
}

// roughness is Ra in micrometres.
func (p piece) roughness(target g.Ref, ra float64) {
	p.condition(target, "SURFACE_TEXTURE_REPRESENTATION", "surface texture",
		p.words("measuring method", "ISO 4287"), p.measure("Ra", "LENGTH_MEASURE", ra, p.metre("MICRO")))
}

// hardness is Rockwell C.
func (p piece) hardness(target g.Ref, hrc float64) {
	none := p.f.Shared("DIMENSIONAL_EXPONENTS", g.Reals(0, 0, 0, 0, 0, 0, 0)...)
	p.condition(target, "HARDNESS_REPRESENTATION", "hardness", p.words("measuring method", "rockwell"),
		p.measure("hardness", "NUMERIC_MEASURE", hrc, p.f.Shared("CONTEXT_DEPENDENT_UNIT", none, g.Str("HRC"))))
}

func (p piece) treatment(target g.Ref, result, purpose string) {
	p.condition(target, "REPRESENTATION", "treatment result", p.words("result", result), p.words("purpose", purpose))
}

func (p piece) coating(name string, micrometres float64, faces ...g.Ref) {
	layer := p.aspect("coating layer", faces...)
	p.f.Add("MATERIAL_DESIGNATION", g.Str(name), g.Refs(layer))
	p.f.Add("DIMENSIONAL_CHARACTERISTIC_REPRESENTATION", p.f.Add("DIMENSIONAL_SIZE", layer, g.Str("thickness")),
		p.f.Item("SHAPE_DIMENSION_REPRESENTATION", g.Refs(p.measure("nominal value", "LENGTH_MEASURE", micrometres, p.metre("MICRO"))), p.f.Context()))
}

// generalTolerances has classes f and m of ISO 2768-1, with m in force.
func (p piece) generalTolerances() {
	limits, mm := []float64{0.5, 6, 30, 120, 400}, p.metre("MILLI")
	var cells []g.Ref
	for row, values := range [][]float64{{0.05, 0.1, 0.15, 0.2}, {0.1, 0.2, 0.3, 0.5}} {
		for i, value := range values {
			cells = append(cells, p.f.Add("DEFAULT_TOLERANCE_TABLE_CELL", g.Str("fm"[row:row+1]), g.Rec("SET_REPRESENTATION_ITEM", g.Refs(
				p.measure("lower limit", "LENGTH_MEASURE", limits[i], mm), p.measure("upper limit", "LENGTH_MEASURE", limits[i+1], mm),
				p.measure("plus minus tolerance value", "LENGTH_MEASURE", value, mm)))))
		}
	}
	setting := p.f.Add("REPRESENTATION", g.Str("default tolerances"), g.Refs(p.words("tolerance class", "m")),
		p.f.Add("REPRESENTATION_CONTEXT", g.NoName, g.Str("default setting")))
	p.f.Add("NAME_ATTRIBUTE", g.Str("default setting association"), p.f.Add("PROPERTY_DEFINITION_REPRESENTATION", p.DefinitionShape, setting))
	p.f.Add("REPRESENTATION_RELATIONSHIP", g.Str("general tolerance definition"), g.Unset,
		p.representation("DEFAULT_TOLERANCE_TABLE", "linear dimensions", cells...), setting)
}
