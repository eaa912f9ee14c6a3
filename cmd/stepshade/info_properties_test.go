package main

import (
	"encoding/json"
	"fmt"
	"math"
	"strings"
	"testing"

	g "github.com/stepshade/stepshade/internal/stepgen"
)

// What the cases of properties refer to. Their own instances are numbered from 9100.
const propertyBasics = `
#9000=REPRESENTATION_CONTEXT('','');
#9001=SI_UNIT(*,.MILLI.,.METRE.);#9002=SI_UNIT(*,.CENTI.,.METRE.);#9003=SI_UNIT(*,$,.GRAM.);#9004=SI_UNIT(*,.MEGA.,.PASCAL.);
#9005=DERIVED_UNIT_ELEMENT(#9003,1.);#9006=DERIVED_UNIT_ELEMENT(#9002,-3.);#9007=DERIVED_UNIT((#9005,#9006));
#9008=CONTEXT_DEPENDENT_UNIT($,'HV');#9009=SI_UNIT(*,.MICRO.,.METRE.);
#9010=MEASURE_REPRESENTATION_ITEM('',23.,#9011);#9011=SI_UNIT(*,$,.DEGREE_CELSIUS.);#9012=CHARACTERIZED_OBJECT('',$);
#9013=PROPERTY_DEFINITION('temperature','',#9012);#9014=REPRESENTATION('',(#9010),#9000);
#9015=PROPERTY_DEFINITION_REPRESENTATION(#9013,#9014);#9016=DATA_ENVIRONMENT('air','',(#9015));
#9020=PRODUCT('Cu','copper','',());#9021=PRODUCT_DEFINITION_FORMATION('','',#9020);#9022=PRODUCT_DEFINITION('','',#9021,$);
#9030=SHAPE_ASPECT('seat','',@SHAPE,.T.);#9031=GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#9030,@REP,@FACE1);
`

// withProperties writes a block of 6 cm³, twice in an assembly with a pin, and adds instances to the file.
func withProperties(instances string) (file []byte, names *strings.Replacer) {
	f := g.New()
	solid := f.Extrude(g.World, g.Rect(0, 0, 10, 20), 30)
	block, pin := f.Part("block", solid.Ref), f.Part("pin", f.Extrude(g.World, g.Rect(0, 0, 10, 10), 10).Ref)
	f.Assembly("top", block.At(g.World), block.At(g.At(50, 0, 0)), pin.At(g.World))
	names = strings.NewReplacer(
		"@PART", block.Definition.String(), "@SHAPE", block.DefinitionShape.String(), "@REP", block.Shape.String(), "@PIN", pin.Definition.String(),
		"@SOLID", solid.Ref.String(), "@FACE1", solid.Faces[0].String(), "@FACE2", solid.Faces[1].String())
	text := string(f.Bytes())
	end := strings.LastIndex(text, "ENDSEC;")
	return []byte(text[:end] + names.Replace(propertyBasics+instances) + text[end:]), names
}

// linked writes the pattern that most properties hang on, as #9090 to #9092, with #9100 and any more as its items.
func linked(definition, representation, more string) string {
	return fmt.Sprintf("#9090=%s;#9091=%s('',(#9100%s),#9000);#9092=PROPERTY_DEFINITION_REPRESENTATION(#9090,#9091);", definition, representation, more)
}

func TestInfoProperties(t *testing.T) {
	const strength = `#9090=MATERIAL_PROPERTY('strength','',@PART);#9091=REPRESENTATION('',(#9100),#9000);#9092=MATERIAL_PROPERTY_REPRESENTATION(#9090,#9091,#9016);`
	const stress = `#9100=MEASURE_REPRESENTATION_ITEM('',152.,#9004);`
	density := func(of, value string) string {
		return linked("PROPERTY_DEFINITION('material_property','density',"+of+")", "REPRESENTATION", "") + "#9100=MEASURE_REPRESENTATION_ITEM('density measure'," + value + ");"
	}
	condition := func(name, representation, more string) string {
		return linked("PROPERTY_DEFINITION('"+name+"','',#9030)", representation, more)
	}
	const coating = `#9110=SHAPE_ASPECT('Coating_Layer','',@SHAPE,.T.);#9111=MATERIAL_DESIGNATION('zinc',(#9110));`
	for name, c := range map[string]struct{ instances, want, warning string }{
		"designation": {`#9100=MATERIAL_DESIGNATION('C45',(@PART,@PIN));`, "Properties of 2 parts Material C45 Parts block pin", ""},
		"environment": {strength + stress + `#9101=DATA_ENVIRONMENT('oil','',(#9015));#9102=DATA_ENVIRONMENT_RELATIONSHIP('after','',#9016,#9101);`,
			"strength: 152 MPa in air (temperature 23 °C; after: oil)", ""},
		"qualified item": {strength + `#9101=TYPE_QUALIFIER('minimum');#9102=EXPANDED_UNCERTAINTY('','',4.,2.);#9103=PRECISION_QUALIFIER(4);
			#9100=(MEASURE_REPRESENTATION_ITEM()MEASURE_WITH_UNIT(152.,#9004)QUALIFIED_REPRESENTATION_ITEM((#9101,#9102,#9103))REPRESENTATION_ITEM(''));`,
			"strength: 152.0 MPa ± 4 (k = 2), minimum", ""},
		"uncertainties": {strength + stress + `#9101=STANDARD_UNCERTAINTY('','',1.5);#9102=QUALITATIVE_UNCERTAINTY('','','low');#9103=MEASURE_QUALIFICATION('','',#9100,(#9101,#9102));`,
			"152 MPa ± 1.5, uncertainty low", ""},
		"maths literal": {strength + `#9100=MATHS_VALUE_REPRESENTATION_ITEM('',#9101,#9004);#9101=REAL_LITERAL(7.5);#9102=TYPE_QUALIFIER('typical');#9103=MATHS_VALUE_QUALIFICATION('','',#9100,(#9102));`,
			"strength: 7.5 MPa, typical", ""},
		"maths expression": {strength + `#9100=MVRI('',MATHS_TUPLE((1.,2.)),#9004);`, "strength: MATHS_TUPLE((1.,2.)) MPa", ""},
		"relationship cycle": {strength + stress + `#9101=PROPERTY_DEFINITION_RELATIONSHIP('depends on','',#9090,#9013);#9102=PRDFR('','',#9013,#9090);`,
			"depends on: temperature", ""},
		"characterization": {strings.Replace(strength, "@PART", "#9012", 1) + stress + `#9101=MATERIAL_DESIGNATION('C45',(@PART));#9102=MATERIAL_DESIGNATION_CHARACTERIZATION('','',#9101,#9092);`,
			"Material C45 Properties strength: 152 MPa", ""},
		"composition": {`#9100=MATHS_VALUE_WITH_UNIT(4.,#9101);#9101=CONTEXT_DEPENDENT_UNIT($,'percent');
			#9102=PRODUCT_MATERIAL_COMPOSITION_RELATIONSHIP('','','',@PART,#9022,'alloyed',(#9100),'weight','assay');`,
			"Composition copper: 4 % (alloyed, by weight, assay)", ""},
		"material name": {linked("PROPERTY_DEFINITION('material property','material name',@PART)", "REPRESENTATION", "") + `#9100=DESCRIPTIVE_REPRESENTATION_ITEM('Steel','mild');`,
			"Material Steel (mild)", ""},
		"partial mass":  {density("@SHAPE", "2.5,#9007"), "Mass at least 30.00 g (leaves out 1 part with no density)", ""},
		"solid's mass":  {density("#9110", "2.5,#9007") + `#9110=SHAPE_ASPECT('','',@SHAPE,.T.);#9111=GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#9110,@REP,@SOLID);`, "Mass 15.00 g", ""},
		"bad exponents": {density("@PART", "8.,#9101") + `#9101=DERIVED_UNIT((#9102,#9103));#9102=DERIVED_UNIT_ELEMENT(#9003,3.);#9103=DERIVED_UNIT_ELEMENT(#9002,2.);`, "Density 8 g/cm³ Mass 48.00 g", ""},
		"made from": {density("#9022", "9.,#9007") + `#9101=MAKE_FROM_USAGE_OPTION('','','',@PART,#9022,1,'',$);
			#9102=PRODUCT_DEFINITION_SHAPE('','',#9022);#9103=SHAPE_REPRESENTATION('',(),#9000);#9104=SHAPE_DEFINITION_REPRESENTATION(#9102,#9103);`,
			"Properties of block Material copper Density 9 g/cm³ Mass 54.00 g", ""},
		"validation": {linked("PROPERTY_DEFINITION('geometric validation property','',@SHAPE)", "REPRESENTATION", ",#9101,#9102") + `#9100=MSRPIT('volume measure',6.,#9103);
			#9101=MSRPIT('wetted area measure',22.,#9002);#9102=CARTESIAN_POINT('centre point',(5.,10.,15.));#9103=DERIVED_UNIT((#9104));#9104=DERIVED_UNIT_ELEMENT(#9002,3.);`,
			"Stated volume 6000 mm³, area 2200 mm², centre (5, 10, 15)", ""},

		"texture": {condition("", "SURFACE_TEXTURE_REPRESENTATION", "") + `#9100=MSRPIT('Ra',1.6,#9009);#9101=DSRPIT('','across');
			#9102=REPRESENTATION('measuring direction',(#9101),#9000);#9103=REPRESENTATION_RELATIONSHIP('','',#9091,#9102);`,
			"seat (face @FACE1) texture: Ra 1.6 µm; measuring direction across", ""},
		"hardness": {condition("", "HARDNESS_REPRESENTATION", "") + `#9100=VALUE_RANGE('hardness',SET_REPRESENTATION_ITEM((#9101,#9102)));
			#9101=MSRPIT('upper limit',700.,#9008);#9102=MSRPIT('lower limit',655.,#9008);`, "hardness: 655 to 700 HV", ""},
		"visual": {condition("", "VISUAL_APPEARANCE_REPRESENTATION", "") + `#9100=DSRPIT('lustre','matt');#9101=DOCUMENT_FILE('oak.png','',$,$,'',$);
			#9102=PROPERTY_DEFINITION('texture map','',#9101);#9103=PROPERTY_DEFINITION_REPRESENTATION(#9102,#9091);`, "appearance: lustre matt; texture map oak.png", "no folder to look in"},
		"tactile": {condition("", "TACTILE_APPEARANCE_REPRESENTATION", "") + `#9100=MSRPIT('depth',0.3,#9001);#9101=ID_ATTRIBUTE('K1',#9091);#9102=DESCRIPTION_ATTRIBUTE('knurled',#9091);`,
			"feel: knurled; depth 0.3 mm; id K1", ""},
		"contact": {condition("", "CONTACT_RATIO_REPRESENTATION", "") + `#9100=MSRPIT('ratio value',0.8,#9101);#9101=RATIO_UNIT($);#9102=PROPERTY_DEFINITION('','',@PIN);
			#9103=PROPERTY_DEFINITION_REPRESENTATION(#9102,#9091);#9104=NAME_ATTRIBUTE('contact ratio reference',#9103);`, "Properties of block Surface seat (face @FACE1) contact ratio: 0.8; gauge pin", ""},
		"treatment": {condition("Treatment_Result", "REPRESENTATION", "") + `#9100=DSRPIT('result','peened');#9101=GENERAL_PROPERTY('','surface condition',$);
			#9102=GENERAL_PROPERTY_ASSOCIATION('',$,#9101,#9090);`, "treatment: peened", ""},
		"coating by usage": {coating + `#9112=ITEM_IDENTIFIED_REPRESENTATION_USAGE('','',#9110,@REP,SET_REPRESENTATION_ITEM((@FACE2,@FACE1)));#9113=DIMENSIONAL_SIZE(#9110,'thickness');
			#9114=MSRPIT('lower limit',8.,#9009);#9115=SHAPE_DIMENSION_REPRESENTATION('',(#9114),#9000);#9116=DIMENSIONAL_CHARACTERISTIC_REPRESENTATION(#9113,#9115);`,
			"(faces @FACE1, @FACE2) coating: zinc; thickness at least 8 µm", ""},
		"coating by shape": {coating + `#9112=PROPERTY_DEFINITION('','',#9110);#9113=SHAPE_REPRESENTATION('',(@FACE2),#9000);#9114=SHAPE_DEFINITION_REPRESENTATION(#9112,#9113);`,
			"(face @FACE2) coating: zinc", ""},
		"coating by aspect": {coating + `#9112=SHAPE_ASPECT_RELATIONSHIP('','',#9110,#9030);`, "(face @FACE1) coating: zinc", ""},

		"no number":      {density("@PART", "$,#9007"), "Volume 13000 mm³", "its value is not a number"},
		"no density":     {density("@PART", "2.,#9004"), "density: 2 MPa", "not a mass per volume"},
		"absurd density": {density("@PART", "7850.,#9007"), "density: 7850 g/cm³", "no material has the density"},
		"unit cycle":     {density("@PART", "2.,#9101") + `#9101=DERIVED_UNIT((#9102,#9102));#9102=DERIVED_UNIT_ELEMENT(#9101,1.);`, "Volume 13000 mm³", "its unit #9101 cannot be read"},
		"on no part":     {density("#9012", "2.,#9007"), "Volume 13000 mm³", "tied to no part"},
	} {
		t.Run(name, func(t *testing.T) {
			file, names := withProperties(c.instances)
			sheet, warnings := runInfo(t, file)
			if !strings.Contains(strings.Join(strings.Fields(sheet), " "), names.Replace(c.want)) || strings.Contains(sheet, "\n  copper") {
				t.Errorf("want %q in\n%s", c.want, sheet)
			}
			if !strings.Contains(warnings, c.warning) || c.warning == "" && warnings != "" {
				t.Errorf("warnings %q, want %q", warnings, c.warning)
			}
		})
	}
}

func TestInfoJSONHasProperties(t *testing.T) {
	file, _ := withProperties(linked("PROPERTY_DEFINITION('material property','density',@PART)", "REPRESENTATION", "") + `#9100=MSRPIT('',2.5,#9007);`)
	text, _ := runInfo(t, file, "--json")
	var got struct {
		Mass  infoMass
		Parts []struct {
			Materials []struct {
				Density struct {
					Number  float64
					Unit    struct{ Factor float64 }
					Display string
				}
			}
		}
	}
	if err := json.Unmarshal([]byte(text), &got); err != nil {
		t.Fatal(err)
	}
	d := got.Parts[1].Materials[0].Density
	if got.Mass != (infoMass{Kilograms: 0.03, Weighed: 2, NoDensity: 1}) || math.Abs(d.Number*d.Unit.Factor-2500) > 1e-9 || d.Display != "2.5 g/cm³" {
		t.Errorf("%+v", got)
	}
}
