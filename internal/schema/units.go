package schema

import (
	"math"
	"strings"
)

// Units has the millimetres and the radians in one unit of a file.
type Units struct{ Length, Angle float64 }

// Units returns the units that a representation context assigns. Those that it
// does not, or not in a usable way, are taken to be millimetres and radians.
func (m *Model) Units(context Entity) Units {
	units, _ := ContextUnits(context)
	return units
}

// ContextUnits is like Model.Units, and also reports whether the context has a usable length unit.
func ContextUnits(context Entity) (units Units, hasLength bool) {
	units = Units{Length: 1, Angle: 1}
	for unit := range context.Get("units").Entities() {
		switch size, measures := unitSize(unit, 0); {
		case measures == length && !hasLength:
			units.Length, hasLength = size, true
		case measures == angle:
			units.Angle = size
		}
	}
	return units, hasLength
}

// Millimetres returns a measure_with_unit that is a length.
func Millimetres(measure Entity) (float64, bool) {
	value, ok := measure.Get("value_component").Float()
	size, measures := unitSize(measure.Ref("unit_component"), 0)
	return value * size, ok && measures == length
}

type quantity int

const (
	otherQuantity quantity = iota
	length
	angle
)

const degree = math.Pi / 180

var prefixPowers = map[string]int{
	"EXA": 18, "PETA": 15, "TERA": 12, "GIGA": 9, "MEGA": 6, "KILO": 3, "HECTO": 2, "DECA": 1,
	"DECI": -1, "CENTI": -2, "MILLI": -3, "MICRO": -6, "NANO": -9, "PICO": -12, "FEMTO": -15, "ATTO": -18,
}

// unitSize returns a unit in millimetres or radians.
func unitSize(unit Entity, depth int) (float64, quantity) {
	const maxConversions = 16 // more is a cycle
	if unit.Is(SIUnit) {
		power := prefixPowers[unit.Get("prefix").Enum()]
		switch unit.Get("name").Enum() {
		case "METRE", "METER":
			return math.Pow10(power + 3), length
		case "RADIAN":
			return math.Pow10(power), angle
		}
		return 0, otherQuantity
	}
	named, namedQuantity := unitByName(unit.Get("name").Text())
	// A degree is often rounded to a few digits, or given as 1 radian, or the wrong way up.
	if namedQuantity == angle || depth == maxConversions {
		return named, namedQuantity
	}
	conversion := unit.Ref("conversion_factor")
	if factor, ok := conversion.Get("value_component").Float(); ok {
		base, measures := unitSize(conversion.Ref("unit_component"), depth+1)
		if size := factor * base; size > 0 && !math.IsInf(size, 0) {
			if measures == angle && math.Abs(size/degree-1) < 0.01 {
				size = degree
			}
			return size, measures
		}
	}
	return named, namedQuantity
}

func unitByName(name string) (float64, quantity) {
	switch strings.TrimSuffix(strings.ToLower(strings.TrimSpace(name)), "s") {
	case "degree", "deg":
		return degree, angle
	case "inch", "inche", "in":
		return 25.4, length
	case "foot", "feet", "ft":
		return 304.8, length
	case "mil", "thou":
		return 0.0254, length
	case "millimetre", "millimeter", "mm":
		return 1, length
	case "centimetre", "centimeter", "cm":
		return 10, length
	case "metre", "meter", "m":
		return 1000, length
	}
	return 0, otherQuantity
}
