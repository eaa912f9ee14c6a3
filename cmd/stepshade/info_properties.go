package main

import (
	"cmp"

	"github.com/stepshade/stepshade/internal/words"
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
		for _, line := range words.Tolerances(p.Tolerances) {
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
		rows.add("Properties", words.List(": ", p.Name, words.Values(p.Values, implied)))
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
		rows.add("Composition", words.List(": ", c.Name, words.Values(c.Amounts, ""))+bracketed(words.List(", ", c.Class, basis, c.Method)))
	}
}

func describeEnvironment(e *property.Environment) string {
	if e == nil {
		return ""
	}
	return "  in " + cmp.Or(e.Name, "an environment") + bracketed(words.List("; ", e.Description, words.Values(e.Values, ""), describeRelations(e.Related)))
}

func describeRelations(relations []property.Relation) string {
	var texts []string
	for _, r := range relations {
		texts = append(texts, cmp.Or(r.Name, "related to")+": "+r.To)
	}
	return words.List("; ", texts...)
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
			rows.add("Surface", "  "+words.List(": ", words.Kind(c.Kind), words.Condition(c)))
			if c.Environment != nil {
				rows.add("Surface", "  "+describeEnvironment(c.Environment))
			}
		}
	}
}
