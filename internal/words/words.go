// Package words puts counts, numbers and properties into text, the same way wherever they are shown.
package words

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/stepshade/stepshade/scene/property"
)

// List joins the texts that are not empty.
func List(separator string, texts ...string) string {
	return strings.Join(slices.DeleteFunc(texts, func(s string) bool { return s == "" }), separator)
}

// Count gives a number of things, as in "1 face" or "2 faces".
func Count(count int, noun string) string {
	if count == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", count, noun)
}

// Significant rounds to some digits, and turns -0 into 0.
func Significant(x float64, digits int) float64 {
	rounded, err := strconv.ParseFloat(strconv.FormatFloat(x, 'e', digits-1, 64), 64)
	if err != nil || rounded == 0 {
		return 0
	}
	return rounded
}

// Decimals gives a number with at most some decimal places, or with -1 as many as it needs.
func Decimals(x float64, places int) string {
	text := strconv.FormatFloat(x, 'f', places, 64)
	if places > 0 {
		text = strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
	}
	if text == "-0" {
		return "0"
	}
	return text
}

// Mass gives four digits, in grams below a kilogram.
func Mass(kilograms float64) string {
	v := property.Value{Form: property.FormNumber, Number: kilograms, Precision: 4, Unit: property.Unit{Symbol: "kg"}}
	if Significant(v.Number, v.Precision) < 1 {
		v.Number, v.Unit.Symbol = v.Number*1000, "g"
	}
	return v.String()
}
