package check_test

import (
	"fmt"
	"strings"
	"testing"
)

// condition defines a representation named key, with keyProperty, keyLink and keyMark.
func condition(key, entity, name, items string) string {
	return holding(key, entity, name, items) + fmt.Sprintf(`
		%[1]sProperty=PROPERTY_DEFINITION('%[2]s','',#partShape)
		%[1]sLink=PROPERTY_DEFINITION_REPRESENTATION(#%[1]sProperty,#%[1]s)
		%[1]sMark=GENERAL_PROPERTY_ASSOCIATION('',$,#general,#%[1]sProperty)
		`, key, name)
}

func holding(key, entity, name, items string) string {
	return fmt.Sprintf("%s=%s('%s',(%s),#context)", key, entity, name, items)
}

// items defines descriptive items, or amounts in millimetres, each under its name without spaces.
func items(areAmounts bool, names ...string) (lines string) {
	for _, name := range names {
		body := "DSRPIT('%s','text')"
		if areAmounts {
			body = "MSRPIT('%s',LENGTH_MEASURE(1.),#mm)"
		}
		lines += strings.ReplaceAll(name, " ", "") + "=" + fmt.Sprintf(body, name) + "\n"
	}
	return lines
}

const cellItems = "#lowerlimit,#upperlimit,#plusminustolerancevalue"

var soundProperties = `
	mm=SI_UNIT(*,.MILLI.,.METRE.)
	general=GENERAL_PROPERTY('','Surface_Condition',$)
	` + items(false, "measuring method", "measuring position", "colour id", "lustre", "colour name", "pattern", "transparency",
	"orientation", "result", "purpose", "remark", "tolerance class", "cell description") +
	items(true, "Ra", "depth", "opacity", "refraction index", "ratio value", "lower limit", "upper limit", "plus minus tolerance value",
		"lower tolerance value", "upper tolerance value") +
	"range=VALUE_RANGE('hardness',SET_REPRESENTATION_ITEM((#lowerlimit,#upperlimit)))\n" +
	condition("texture", "SRTXRP", "surface texture", "#measuringmethod,#Ra") +
	condition("hard", "HRDRPR", "hardness", "#measuringmethod,#range,#depth,#measuringposition") +
	condition("visual", "VSAPRP", "visual appearance", "#colourid,#lustre") +
	condition("touch", "TCAPRP", "tactile appearance", "#depth") +
	condition("contact", "CNRTRP", "contact ratio", "#ratiovalue") +
	condition("treated", "REPRESENTATION", "treatment result", "#result,#purpose") + `
	gauge=PROPERTY_DEFINITION('','',#part)
	gaugeLink=PROPERTY_DEFINITION_REPRESENTATION(#gauge,#contact)
	gaugeName=NAME_ATTRIBUTE('contact ratio reference',#gaugeLink)
	direction=REPRESENTATION('measuring direction',(#remark),#context)
	along=REPRESENTATION_RELATIONSHIP('','',#texture,#direction)
	layer=SHAPE_ASPECT('coating layer','',#partShape,.T.)
	zinc=MATERIAL_DESIGNATION('zinc',(#layer))

	own=MATERIAL_PROPERTY('hardness','',#part)
	ownValue=REPRESENTATION('',(#depth),#context)
	room=DATA_ENVIRONMENT('room','',(#hardLink))
	ownLink=MATERIAL_PROPERTY_REPRESENTATION(#own,#ownValue,#room)
	ab=PROPERTY_DEFINITION_RELATIONSHIP('','',#own,#gauge)
	bc=PROPERTY_DEFINITION_RELATIONSHIP('','',#gauge,#hardProperty)
	ac=PROPERTY_DEFINITION_RELATIONSHIP('','',#own,#hardProperty)
	digits=PRECISION_QUALIFIER(3)
	fewer=PRECISION_QUALIFIER(2)
	least=TYPE_QUALIFIER('minimum')
	qualified=QUALIFIED_REPRESENTATION_ITEM('',(#digits,#least))
	bare=MEASURE_WITH_UNIT(LENGTH_MEASURE(1.),#mm)
	qualification=MEASURE_QUALIFICATION('','',#bare,(#digits,#least))

	` + cell(cellItems) + `
	table=DFTLTB('linear',(#cell),#context)
	setting=REPRESENTATION('default tolerances',(#toleranceclass),#context)
	settingLink=PROPERTY_DEFINITION_REPRESENTATION(#partShape,#setting)
	join=REPRESENTATION_RELATIONSHIP('general tolerance definition',$,#table,#setting)`

func cell(items string) string { return "cell=DTTC('m',SET_REPRESENTATION_ITEM((" + items + ")))" }

func textureBreach(rule, items string) breach {
	return breach{"surface_texture_representation." + rule, "texture", holding("texture", "SRTXRP", "surface texture", items)}
}

func hardnessBreach(rule, items string) breach {
	return breach{"hardness_representation." + rule, "hard", holding("hard", "HRDRPR", "hardness", items)}
}

func visualBreach(rule, items string) breach {
	return breach{"visual_appearance_representation." + rule, "visual", holding("visual", "VSAPRP", "visual appearance", items)}
}

func treatmentBreach(rule, items string) breach {
	return breach{"restrict_treatment_result." + rule, "treated", holding("treated", "REPRESENTATION", "treatment result", items)}
}

const texturedMaps = "picture=DOCUMENT_FILE('','texture map','',$,'',$)\nvisual=VSAPRP('visual appearance',(#colourid,#lustre,#picture,#picture),#context)"

var propertyBreaches = []breach{
	textureBreach("WR1", "#measuringmethod,#Ra,#origin"),
	textureBreach("WR2", "#Ra"),
	textureBreach("WR2", "#remark,#Ra"),
	textureBreach("WR2", "#measuringmethod,#measuringmethod,#Ra"),
	textureBreach("WR3", "#measuringmethod"),
	{"surface_texture_representation.WR4", "texture", "direction=REPRESENTATION('lay',(#remark),#context)"},
	{"surface_texture_representation.WR4", "texture", "along=REPRESENTATION_RELATIONSHIP('','',#direction,#texture)"},
	{"surface_texture_representation.WR5", "texture", "textureMark="},
	{"surface_texture_representation.WR5", "texture", "textureLink="},
	hardnessBreach("WR1", "#measuringmethod,#range,#remark"),
	hardnessBreach("WR2", "#range"),
	hardnessBreach("WR3", "#measuringmethod,#depth"),
	hardnessBreach("WR4", "#measuringmethod,#range,#measuringposition,#measuringposition"),
	hardnessBreach("WR5", "#measuringmethod,#range,#depth,#depth"),
	{"hardness_representation.WR6", "hard", "again=PROPERTY_DEFINITION_REPRESENTATION(#hardProperty,#hard)"},
	{"missing-instance", "hard", holding("hard", "HRDRPR", "hardness", "#nowhere,#range")},
	visualBreach("WR1", "#colourid,#lustre,#depth"),
	visualBreach("WR2", "#lustre"),
	visualBreach("WR3", "#colourid"),
	visualBreach("WR4", "#colourid,#lustre,#colourname,#colourname"),
	visualBreach("WR5", "#colourid,#lustre,#pattern,#pattern"),
	visualBreach("WR6", "#colourid,#lustre,#transparency,#transparency"),
	{"visual_appearance_representation.WR7", "visual", texturedMaps + "\nvisualProperty=PROPERTY_DEFINITION('visual appearance','',#layer)"},
	visualBreach("WR8", "#colourid,#lustre,#refractionindex,#refractionindex"),
	visualBreach("WR9", "#colourid,#lustre,#opacity,#opacity"),
	visualBreach("WR10", "#colourid,#lustre,#orientation,#orientation"),
	{"visual_appearance_representation.WR11", "visual", "other=GENERAL_PROPERTY('','finish',$)\nvisualMark=GENERAL_PROPERTY_ASSOCIATION('',$,#other,#visualProperty)"},
	{"", "", "picture=DOCUMENT_FILE('','','',$,'',$)\nmapProperty=PROPERTY_DEFINITION('texture map','',#picture)\nmapLink=PROPERTY_DEFINITION_REPRESENTATION(#mapProperty,#visual)"},
	{"tactile_appearance_representation.WR1", "touch", holding("touch", "TCAPRP", "tactile appearance", "#remark")},
	{"tactile_appearance_representation.WR2", "touch", holding("touch", "TCAPRP", "tactile appearance", "#depth,#depth")},
	{"tactile_appearance_representation.WR3", "touch", "touchMark="},
	{"contact_ratio_representation.WR1", "contact", holding("contact", "CNRTRP", "contact ratio", "#depth")},
	{"contact_ratio_representation.WR2", "contact", "gaugeName=\ngaugeLink="},
	{"contact_ratio_representation.WR2", "contact", "gauge=PROPERTY_DEFINITION('','',#layer)"},
	{"contact_ratio_representation.WR3", "contact", "contactMark="},
	treatmentBreach("WR1", "#result,#depth"),
	treatmentBreach("WR1", "#result,#purpose,#remark"),
	treatmentBreach("WR2", "#purpose"),
	treatmentBreach("WR3", "#result,#purpose,#purpose"),
	{"restrict_representation_for_surface_condition.WR1", "touchLink", holding("touch", "TCAPRP", "grip", "#depth")},
	{"material_for_coating_layer.WR1", "layer", "zinc="},
	{"material_for_coating_layer.WR1", "layer", "tin=MATERIAL_DESIGNATION('tin',(#layer))"},

	{"material_property.UR1", "again", "again=MATERIAL_PROPERTY('Hardness','',#part)"},
	{"", "", "again=MATERIAL_PROPERTY('hardness','',#layer)"},
	{"material_property.WR1", "ownLink", "ownLink=PROPERTY_DEFINITION_REPRESENTATION(#own,#ownValue)"},
	{"material_property.WR1", "ownLink", "ownLink=MATERIAL_PROPERTY_REPRESENTATION(#own,#ownValue,$)"},
	{"property-cycle", "ac", "ac=PROPERTY_DEFINITION_RELATIONSHIP('','',#hardProperty,#own)"},
	{"property-cycle", "ac", "ac=PROPERTY_DEFINITION_RELATIONSHIP('','',#own,#own)"},
	{"qualified_representation_item.WR1", "qualified", "qualified=QUALIFIED_REPRESENTATION_ITEM('',(#digits,#fewer))"},
	{"measure_qualification.WR1", "qualification", "qualification=MEASURE_QUALIFICATION('','',#bare,(#digits,#fewer))"},
	{"maths_value_qualification.WR1", "maths", "maths=MATHS_VALUE_QUALIFICATION('','',#bare,(#digits,#fewer))"},
	{"value_range.WR1", "range", "range=VALUE_RANGE('hardness',SET_REPRESENTATION_ITEM((#lowerlimit)))"},
	{"value_range.WR2", "range", "range=VALUE_RANGE('hardness',SET_REPRESENTATION_ITEM((#depth,#Ra)))"},
	{"value_range.WR3", "range", "unit=SI_UNIT(*,$,.METRE.)\nupperlimit=MSRPIT('upper limit',LENGTH_MEASURE(1.),#unit)"},
	{"", "", "unit=SI_UNIT(*,.MILLI.,.METRE.)\nupperlimit=MSRPIT('upper limit',LENGTH_MEASURE(2.),#unit)"},

	{"default_tolerance_table.WR1", "table", "table=DFTLTB('linear',(#cell,#remark),#context)"},
	{"default_tolerance_table.WR2", "table", "join=REPRESENTATION_RELATIONSHIP('',$,#table,#setting)"},
	{"default_tolerance_table.WR2", "table", "join=REPRESENTATION_RELATIONSHIP('general tolerance definition',$,#setting,#table)"},
	{"default_tolerance_table_cell.WR1", "cell", "again=DFTLTB('angular',(#cell),#context)"},
	{"default_tolerance_table_cell.WR2", "cell", cell(cellItems + ",#lowertolerancevalue,#uppertolerancevalue,#celldescription")},
	{"", "", cell("#lowerlimit,#upperlimit,#lowertolerancevalue,#uppertolerancevalue,#celldescription")},
	{"default_tolerance_table_cell.WR3", "cell", cell("#lowerlimit,#plusminustolerancevalue")},
	{"default_tolerance_table_cell.WR4", "cell", cell("#lowerlimit,#upperlimit,#uppertolerancevalue")},
	{"default_tolerance_table_cell.WR5", "cell", cell(cellItems + ",#remark")},
}

func TestPropertyRules(t *testing.T) { testBreaches(t, soundProperties, propertyBreaches) }
