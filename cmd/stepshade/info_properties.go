package main

import (
	"cmp"
	"slices"
	"strings"

	"github.com/stepshade/stepshade/internal/props"
	"github.com/stepshade/stepshade/scene/property"
)

type propertyRow struct{ name, text string }

// propertyRows are a part's properties in words.
type propertyRows []propertyRow

func (rows *propertyRows) add(name, text string) {
	if text != "" {
		*rows = append(*rows, propertyRow{name, text})
	}
}

// list joins the texts that are not empty.
func list(separator string, texts ...string) string {
	return strings.Join(slices.DeleteFunc(texts, func(s string) bool { return s == "" }), separator)
}

func bracketed(text string) string {
	if text == "" {
		return ""
	}
	return " (" + text + ")"
}

func describePart(p *infoProperties) (rows propertyRows) {
	for _, m := range p.Materials {
		rows.material(m)
	}
	rows.conditions(p.Conditions)
	if p.Tolerances != nil {
		for _, line := range p.Tolerances.Lines() {
			rows.add("Tolerances", line)
		}
	}
	return rows
}

func (rows *propertyRows) material(m *property.Material) {
	name := m.Name + bracketed(m.Description)
	if m.Region != nil {
		name = cmp.Or(name, "(no name)") + ", in " + describeRegion(m.Region)
	}
	rows.add("Material", name)
	if m.Density != nil {
		rows.add("Density", m.Density.String())
	}
	for _, p := range m.Properties {
		implied := p.Name
		if len(p.Values) == 1 {
			implied = p.Values[0].Name
		}
		rows.add("Properties", list(": ", p.Name, describeValues(p.Values, implied)))
		rows.add("Properties", describeEnvironment(p.Environment))
		if len(p.Related) > 0 {
			rows.add("Properties", "  "+describeRelations(p.Related))
		}
	}
	for _, c := range m.Composition {
		basis := c.Basis
		if basis != "" {
			basis = "by " + basis
		}
		rows.add("Composition", list(": ", c.Name, describeValues(c.Amounts, ""))+bracketed(list(", ", c.Class, basis, c.Method)))
	}
}

// describeValues names each value, but for one whose name is implied.
func describeValues(values property.Values, implied string) string {
	var texts []string
	for _, v := range values {
		if props.Key(v.Name) == props.Key(implied) {
			texts = append(texts, v.String())
		} else {
			texts = append(texts, list(" ", v.Name, v.String()))
		}
	}
	return list("; ", texts...)
}

func describeEnvironment(e *property.Environment) string {
	if e == nil {
		return ""
	}
	return "  in " + cmp.Or(e.Name, "an environment") + bracketed(list("; ", e.Description, describeValues(e.Values, ""), describeRelations(e.Related)))
}

func describeRelations(relations []property.Relation) string {
	var texts []string
	for _, r := range relations {
		texts = append(texts, cmp.Or(r.Name, "related to")+": "+r.To)
	}
	return list("; ", texts...)
}

func describeRegion(r *property.Region) string {
	faces := "no faces"
	if len(r.Faces) == 1 {
		faces = "face " + someIDs(r.Faces)
	} else if len(r.Faces) > 1 {
		faces = "faces " + someIDs(r.Faces)
	}
	if r.Name == "" {
		return faces
	}
	return r.Name + bracketed(faces)
}

// conditionWords has a short name for each kind of condition, and the value that needs no name after it.
var conditionWords = map[property.ConditionKind]struct{ name, implied string }{
	property.SurfaceTexture:    {"texture", ""},
	property.Hardness:          {"hardness", "hardness"},
	property.VisualAppearance:  {"appearance", "colour id"},
	property.TactileAppearance: {"feel", "description"},
	property.ContactRatio:      {"contact ratio", "ratio value"},
	property.TreatmentResult:   {"treatment", "result"},
	property.Coating:           {"coating", "material"},
}

// conditions lists those of the whole part, and then those of each region.
func (rows *propertyRows) conditions(all []*property.Condition) {
	regions := []*property.Region{nil}
	byRegion := map[*property.Region][]*property.Condition{}
	for _, c := range all {
		if c.Region != nil && byRegion[c.Region] == nil {
			regions = append(regions, c.Region)
		}
		byRegion[c.Region] = append(byRegion[c.Region], c)
	}
	for _, region := range regions {
		if region != nil {
			rows.add("Surface", describeRegion(region))
		} else if len(byRegion[nil]) > 0 {
			rows.add("Surface", "whole part")
		}
		for _, c := range byRegion[region] {
			rows.add("Surface", "  "+describeCondition(c))
			if c.Environment != nil {
				rows.add("Surface", "  "+describeEnvironment(c.Environment))
			}
		}
	}
}

func describeCondition(c *property.Condition) string {
	words := conditionWords[c.Kind]
	rank := func(v property.Value) int { // what was found comes before how it was found
		switch name := props.Key(v.Name); {
		case name == words.implied:
			return 0
		case strings.HasPrefix(name, "measuring "):
			return 2
		}
		return 1
	}
	values := slices.Clone(c.Values)
	slices.SortStableFunc(values, func(a, b property.Value) int { return cmp.Compare(rank(a), rank(b)) })
	if c.TextureMap != "" {
		values = append(values, property.Value{Name: "texture map", Form: property.Text, Text: c.TextureMap})
	}
	return list(": ", cmp.Or(words.name, string(c.Kind)), describeValues(values, words.implied))
}
