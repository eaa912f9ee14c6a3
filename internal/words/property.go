package words

import (
	"cmp"
	"slices"
	"strings"

	"github.com/stepshade/stepshade/internal/props"
	"github.com/stepshade/stepshade/scene/property"
)

// Values names each value, but for one whose name is implied.
func Values(values property.Values, implied string) string {
	var texts []string
	for _, v := range values {
		if props.Key(v.Name) == props.Key(implied) {
			texts = append(texts, v.String())
		} else {
			texts = append(texts, List(" ", v.Name, v.String()))
		}
	}
	return List("; ", texts...)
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

// Kind gives the short name of a kind of condition.
func Kind(kind property.ConditionKind) string { return cmp.Or(conditionWords[kind].name, string(kind)) }

// Condition gives the values of a surface condition, the main one first.
func Condition(c *property.Condition) string {
	implied := conditionWords[c.Kind].implied
	rank := func(v property.Value) int { // what was found comes before how it was found
		switch name := props.Key(v.Name); {
		case name == implied:
			return 0
		case strings.HasPrefix(name, "measuring "):
			return 2
		}
		return 1
	}
	values := slices.Clone(c.Values)
	slices.SortStableFunc(values, func(a, b property.Value) int { return cmp.Compare(rank(a), rank(b)) })
	if c.TextureMap != "" {
		values = append(values, property.Value{Name: "texture map", Form: property.FormText, Text: c.TextureMap})
	}
	return Values(values, implied)
}

// Tolerances lays tables out as lines, each under its name, with a line for each class.
func Tolerances(t *property.Tolerances) (lines []string) {
	for _, table := range t.Tables {
		lines = append(lines, table.Name)
		for i, c := range table.Cells {
			text := table.Sizes(c) + " " + c.String()
			switch {
			case i > 0 && c.Class == table.Cells[i-1].Class:
				lines[len(lines)-1] += "; " + text
			case c.Class == table.Class:
				lines = append(lines, "  class "+c.Class+" (in force): "+text)
			default:
				lines = append(lines, "  class "+c.Class+": "+text)
			}
		}
	}
	return lines
}
