package schema

import (
	"iter"

	"github.com/stepshade/stepshade/internal/p21"
)

// Value is an attribute, or an item in one, decoded on demand. The zero value is absent.
type Value struct {
	model *Model
	raw   p21.Value
}

// Null reports whether the value is $, * or absent.
func (v Value) Null() bool { return v.raw.Null() }

// Entity returns what the value refers to, which is absent if the value is no reference.
func (v Value) Entity() Entity { return v.model.ByID(v.raw.Ref()) }

// Float returns a finite number, looking through a type name as in PARAMETER_VALUE(1.).
func (v Value) Float() (float64, bool) { return v.raw.Float() }

// Int is like Float for whole numbers.
func (v Value) Int() (int, bool) { return v.raw.Int() }

// Bool returns .T. or .F.; ok is false for anything else, .U. included.
func (v Value) Bool() (value, ok bool) {
	name := v.Enum()
	value = name == "T" || name == "TRUE"
	return value, value || name == "F" || name == "FALSE"
}

// Enum returns an enumeration value in upper case without its dots, or "". It looks through a type name.
func (v Value) Enum() string { return v.raw.Bare().Enum() }

// Text returns a string in UTF-8, or "". It looks through a type name.
func (v Value) Text() string {
	if v.Null() {
		return ""
	}
	return v.model.file.Text(v.raw)
}

// Source returns the value as it is written in the file.
func (v Value) Source() string { return v.raw.Source() }

// Typed takes NAME(inner) apart. For any other value the name is empty and inner is v itself.
func (v Value) Typed() (upperCaseName string, inner Value) {
	name, raw := v.raw.Typed()
	return name, Value{v.model, raw}
}

// IsList reports whether the value is a list.
func (v Value) IsList() bool { return v.raw.IsList() }

// At returns item n of a list, which is absent if there is none. It takes time in proportion to n.
func (v Value) At(n int) Value { return Value{v.model, v.raw.At(n)} }

// Items yields the items of a list, and nothing for any other value.
func (v Value) Items() iter.Seq[Value] {
	return func(yield func(Value) bool) {
		for item := v.raw.First(); item != "" && yield(Value{v.model, item}); {
			item = item.Next()
		}
	}
}

// Entities yields the references in a list, or the value itself if it is one. Missing instances are included.
func (v Value) Entities() iter.Seq[Entity] {
	return func(yield func(Entity) bool) {
		item := v.raw.Bare()
		isList := item.IsList()
		if isList {
			item = item.First()
		}
		for ; item != ""; item = item.Next() {
			if id := item.Ref(); id != 0 && !yield(v.model.ByID(id)) || !isList {
				return
			}
		}
	}
}

// Floats appends a flat list of numbers to dst. It reports false if the value is anything else.
func (v Value) Floats(dst []float64) ([]float64, bool) { return v.raw.Floats(dst) }

// Ints is like Floats for whole numbers.
func (v Value) Ints(dst []int) ([]int, bool) { return v.raw.Ints(dst) }
