package main

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/stepshade/stepshade/internal/words"
	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/scene/property"
)

// infoProperties is what a file says about a part besides its shape.
type infoProperties struct {
	Mass        *infoMass              `json:"mass,omitempty"`
	Materials   []*property.Material   `json:"materials,omitempty"`
	Conditions  []*property.Condition  `json:"conditions,omitempty"`
	Tolerances  *property.Tolerances   `json:"tolerances,omitempty"`
	Validations []*property.Validation `json:"validations,omitempty"`
}

func propertiesOf(p *scene.Part) infoProperties {
	return infoProperties{massOf(p.Mass), p.Materials, p.Conditions, p.Tolerances, p.Validations}
}

// partGroup is parts whose properties read alike.
type partGroup struct {
	rows  propertyRows
	parts []*infoPart
}

// properties prints identical properties once, with what differs from part to part after them.
func (d *dataSheet) properties(parts []*infoPart) {
	var groups []*partGroup
	byText := map[string]*partGroup{}
	for _, part := range parts {
		rows := describePart(&part.infoProperties)
		if len(rows) == 0 && statedFigures(part.Validations) == "" {
			continue
		}
		key := fmt.Sprintf("%q", rows)
		if byText[key] == nil {
			byText[key] = &partGroup{rows: rows}
			groups = append(groups, byText[key])
		}
		byText[key].parts = append(byText[key].parts, part)
	}
	for _, group := range groups {
		if len(group.parts) == 1 {
			d.onePart(group.parts[0], group.rows)
		} else {
			d.severalParts(group)
		}
	}
}

func (d *dataSheet) onePart(part *infoPart, rows propertyRows) {
	d.heading("Properties of " + cmp.Or(part.Name, "(no name)"))
	if part.Mass != nil {
		// The mass belongs with the density that gives it.
		at := slices.IndexFunc(rows, func(r propertyRow) bool { return r.name == "Density" }) + 1
		rows = slices.Insert(rows, at, propertyRow{"Mass", part.Mass.String()})
	}
	d.rows(rows)
	d.row("Stated", statedFigures(part.Validations))
}

func (d *dataSheet) severalParts(group *partGroup) {
	const most, widest = 20, 40
	d.heading("Properties of " + words.Count(len(group.parts), "part"))
	d.rows(group.rows)
	type entry struct{ name, figures string }
	var entries []entry
	namesakes, width := map[entry]int{}, 0
	for _, part := range group.parts {
		e := entry{cmp.Or(part.Name, "(no name)"), part.Mass.String()}
		if stated := statedFigures(part.Validations); stated != "" {
			e.figures = words.List("; ", e.figures, "stated "+stated)
		}
		if namesakes[e]++; namesakes[e] == 1 {
			entries = append(entries, e)
			width = max(width, min(utf8.RuneCountInString(e.name), widest))
		}
	}
	var rows propertyRows
	for _, e := range entries[:min(len(entries), most)] {
		text := strings.TrimSpace(fmt.Sprintf("%-*s  %s", width, e.name, e.figures))
		if namesakes[e] > 1 {
			text += fmt.Sprintf(" (%d parts of this name)", namesakes[e])
		}
		rows.add("Parts", text)
	}
	if len(entries) > most {
		rows.add("Parts", fmt.Sprintf("and %d more, which --json lists", len(entries)-most))
	}
	d.rows(rows)
}

// rows names a run of rows only once.
func (d *dataSheet) rows(rows propertyRows) {
	for i, row := range rows {
		if i > 0 && rows[i-1].name == row.name {
			row.name = ""
		}
		d.row(row.name, row.text)
	}
}

// statedFigures gives the exporter's own figures for the whole part, or for its only region that has any.
func statedFigures(all []*property.Validation) string {
	i := slices.IndexFunc(all, func(v *property.Validation) bool { return v.Region == nil })
	if i < 0 && len(all) != 1 {
		return ""
	}
	v := all[max(i, 0)]
	var figures []string
	if v.Volume != nil {
		figures = append(figures, "volume "+decimal(*v.Volume)+" mm³")
	}
	if v.Area != nil {
		figures = append(figures, "area "+decimal(*v.Area)+" mm²")
	}
	if v.Centroid != nil {
		var rounded [3]float64 // digits below a micrometre are noise
		for axis, x := range v.Centroid {
			rounded[axis] = math.Round(x*1000) / 1000
		}
		figures = append(figures, "centre ("+triple(rounded, ", ")+")")
	}
	return strings.Join(figures, ", ")
}
