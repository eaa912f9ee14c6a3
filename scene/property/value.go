// Package property has what a file says about a part besides its shape and looks: materials
// (ISO 10303-45), surface conditions (ISO 10303-1110) and default tolerances (ISO 10303-1052).
//
// Values keep the file's own units. Texts are as the file has them, and may hold any character.
// An ID is an instance number in the file that holds the part.
package property

import (
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// Form says which fields of a Value are set.
type Form string

// The forms of a value. More may be added.
const (
	FormNumber     Form = "number"
	FormRange      Form = "range"
	FormText       Form = "text"
	FormExpression Form = "expression" // of ISO 10303-50, kept in Text as it is written
)

// Value is a number, a range or a text, with all that qualifies it.
type Value struct {
	Name string `json:"name"`
	Form Form   `json:"form"`

	Number float64 `json:"number"`
	// Lower and Upper are the limits of a range. One of them may be nil.
	Lower *Value `json:"lower,omitempty"`
	Upper *Value `json:"upper,omitempty"`
	Text  string `json:"text,omitempty"`
	// Unit is that of the number or the expression, or of the first limit of a range.
	Unit Unit `json:"unit,omitzero"`

	Qualifiers    []string      `json:"qualifiers,omitempty"` // such as minimum or measured
	Precision     int           `json:"precision,omitempty"`  // significant digits; 0 if not given
	Uncertainties []Uncertainty `json:"uncertainties,omitempty"`
}

// Uncertainty is an amount in the unit of its value, or a word.
type Uncertainty struct {
	Amount   float64 `json:"amount,omitempty"`
	Coverage float64 `json:"coverage,omitempty"` // the factor k of an expanded uncertainty
	Text     string  `json:"text,omitempty"`
}

// SI returns a number in metres, kilograms, seconds, kelvins, radians and so on.
// It reports false for other forms, and for a unit of unknown size.
func (v Value) SI() (float64, bool) {
	si := v.Number*v.Unit.Factor + v.Unit.Offset
	return si, v.Form == FormNumber && v.Unit.Factor > 0 && !math.IsInf(si, 0)
}

// Millimetres returns a length in millimetres. It reports false if the value is no number, or no length.
func (v Value) Millimetres() (float64, bool) {
	_, ok := v.SI()
	return v.Number * (v.Unit.Factor * 1000), ok && v.Unit.Dimension == Dimension{Length: 1}
}

// String gives the value without its name, as in "152 MPa ± 4 (k = 2), minimum" or "655 to 700 HV".
func (v Value) String() string {
	text := v.amount()
	for _, u := range v.Uncertainties {
		switch {
		case u.Text != "":
			text += ", uncertainty " + u.Text
		case u.Coverage != 0:
			text += fmt.Sprintf(" ± %s (k = %s)", digits(u.Amount, 0), digits(u.Coverage, 0))
		default:
			text += " ± " + digits(u.Amount, 0)
		}
	}
	return strings.Join(append([]string{text}, v.Qualifiers...), ", ")
}

func (v Value) amount() string {
	switch {
	case v.Form == FormNumber:
		return v.Unit.after(digits(v.Number, v.Precision))
	case v.Lower != nil && v.Upper != nil:
		lower := *v.Lower
		if lower.Unit == v.Upper.Unit {
			lower.Unit = Unit{}
		}
		return lower.String() + " to " + v.Upper.String()
	case v.Lower != nil:
		return "at least " + v.Lower.String()
	case v.Upper != nil:
		return "at most " + v.Upper.String()
	}
	return v.Unit.after(v.Text)
}

// digits writes x to a precision, or if that is 0 to at most seven digits.
func digits(x float64, precision int) string {
	count := 7
	if precision > 0 {
		count = min(precision, 17)
	}
	rounded, err := strconv.ParseFloat(strconv.FormatFloat(x, 'e', count-1, 64), 64)
	switch size := math.Abs(rounded); {
	case size == 0:
		return "0"
	case err != nil || size < 1e-6 || size >= 1e12:
		return strconv.FormatFloat(x, 'g', count, 64)
	case precision > 0:
		return strconv.FormatFloat(rounded, 'f', max(0, count-1-int(math.Floor(math.Log10(size)+1e-12))), 64)
	}
	return strconv.FormatFloat(rounded, 'f', -1, 64)
}

// MarshalJSON gives "number" only for a number, and adds the result of String as "display".
func (v Value) MarshalJSON() ([]byte, error) {
	type fields Value
	out := struct {
		fields
		Number  *float64 `json:"number,omitempty"`
		Display string   `json:"display"`
	}{fields: fields(v), Display: v.String()}
	if v.Form == FormNumber {
		out.Number = &v.Number
	}
	return json.Marshal(out)
}

// Values are the items of one representation, in file order.
type Values []Value

// Named returns the first value of a name, whatever its case, with space and underscore alike.
func (values Values) Named(name string) (Value, bool) {
	spaced := func(s string) string { return strings.ReplaceAll(strings.TrimSpace(s), "_", " ") }
	i := slices.IndexFunc(values, func(v Value) bool { return strings.EqualFold(spaced(v.Name), spaced(name)) })
	if i < 0 {
		return Value{}, false
	}
	return values[i], true
}

// Text returns the text of the first value of a name, or "".
func (values Values) Text(name string) string {
	v, _ := values.Named(name)
	return v.Text
}
