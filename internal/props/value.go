// Package props reads materials, surface conditions and default tolerances as the values of scene/property.
// What is malformed becomes a warning and is left out; nothing here costs the picture.
package props

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/scene/property"
)

// CodeInvalid is the code of a finding about a property that cannot be used as it stands.
const CodeInvalid diag.Code = "property-invalid"

// Key returns a name as it is compared: in lower case, with spaces for underscores.
func Key(name string) string {
	return strings.ToLower(strings.ReplaceAll(strings.TrimSpace(name), "_", " "))
}

func text(e schema.Entity, attribute string) string {
	return strings.TrimSpace(e.Get(attribute).Text())
}

func nameKey(e schema.Entity) string { return Key(e.Get("name").Text()) }

// ReadValue reads a representation item, a measure_with_unit or a maths_value_with_unit.
// The error says what is wrong with it. Qualifiers that only refer to e are left out.
func ReadValue(e schema.Entity) (property.Value, error) {
	if e.Is(schema.CompoundRepresentationItem) {
		return readRange(e)
	}
	return readSingle(e)
}

func readSingle(e schema.Entity) (v property.Value, err error) {
	v.Name = text(e, "name")
	switch {
	case e.Is(schema.DescriptiveRepresentationItem):
		v.Form, v.Text = property.FormText, text(e, "description")
	case e.Is(schema.MeasureWithUnit), e.Is(schema.MathsValueWithUnit):
		var isUnit bool
		if v.Unit, isUnit = ReadUnit(e.Ref("unit_component")); !isUnit && !e.Get("unit_component").Null() {
			return v, fmt.Errorf("its unit #%d cannot be read", e.Ref("unit_component").ID())
		}
		err = setAmount(&v, e.Get("value_component"), e.Is(schema.MathsValueWithUnit))
	case e.Is(schema.ValueRepresentationItem):
		err = setAmount(&v, e.Get("value_component"), false)
	case e.Is(schema.LiteralNumber):
		err = setAmount(&v, e.Get("the_value"), false)
	case !e.Valid():
		err = errors.New("the file lacks it")
	default:
		err = fmt.Errorf("%s is not read as a value", e.TypeName())
	}
	if err != nil {
		return v, err
	}
	return v, qualify(&v, e)
}

func setAmount(v *property.Value, amount schema.Value, isMaths bool) error {
	if literal := amount.Entity(); literal.Is(schema.LiteralNumber) {
		amount = literal.Get("the_value")
	}
	number, isNumber := amount.Float()
	switch {
	case isNumber:
		v.Form, v.Number = property.FormNumber, number
	case amount.Text() != "":
		v.Form, v.Text = property.FormText, amount.Text()
	case isMaths && !amount.Null() && !amount.Entity().Missing():
		v.Form, v.Text = property.FormExpression, amount.Source()
		if e := amount.Entity(); e.Valid() {
			v.Text = fmt.Sprintf("%s #%d", e.TypeName(), e.ID())
		}
	default:
		return errors.New("its value is not a number")
	}
	return nil
}

func readRange(e schema.Entity) (property.Value, error) {
	v := property.Value{Name: text(e, "name"), Form: property.FormRange}
	_, items := e.Get("item_element").Typed()
	for item := range items.Entities() {
		limit, err := readSingle(item)
		switch name := Key(limit.Name); {
		case err != nil:
			return v, fmt.Errorf("limit #%d: %w", item.ID(), err)
		case name == "lower limit":
			v.Lower = &limit
		case name == "upper limit":
			v.Upper = &limit
		}
	}
	first := cmp.Or(v.Lower, v.Upper)
	if first == nil {
		return v, errors.New("it has neither a 'lower limit' nor an 'upper limit'")
	}
	v.Unit = first.Unit
	return v, qualify(&v, e)
}

// qualify adds the qualifiers that holder lists.
func qualify(v *property.Value, holder schema.Entity) error {
	for q := range holder.Get("qualifiers").Entities() {
		ok := q.Valid()
		switch {
		case q.Is(schema.TypeQualifier):
			v.Qualifiers = append(v.Qualifiers, text(q, "name"))
		case q.Is(schema.PrecisionQualifier):
			v.Precision, ok = q.Get("precision_value").Int()
		case q.Is(schema.StandardUncertainty):
			var u property.Uncertainty
			u.Amount, ok = q.Get("uncertainty_value").Float()
			u.Coverage, _ = q.Get("coverage_factor").Float()
			v.Uncertainties = append(v.Uncertainties, u)
		case q.Is(schema.UncertaintyQualifier):
			word := cmp.Or(text(q, "uncertainty_value"), text(q, "description"), text(q, "measure_name"), "not stated")
			v.Uncertainties = append(v.Uncertainties, property.Uncertainty{Text: word})
		}
		if !ok {
			return fmt.Errorf("its qualifier #%d cannot be read", q.ID())
		}
	}
	return nil
}
