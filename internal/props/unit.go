package props

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/scene/property"
)

// ReadUnit returns a named or a derived unit, and reports whether e is one.
func ReadUnit(e schema.Entity) (property.Unit, bool) {
	steps := 64 // more is a cycle
	return readUnit(e, &steps)
}

func readUnit(e schema.Entity, steps *int) (property.Unit, bool) {
	*steps--
	switch {
	case *steps < 0:
		return property.Unit{}, false
	case e.Is(schema.SIUnit):
		return siUnit(e.Get("prefix").Enum(), e.Get("name").Enum())
	case e.Is(schema.ConversionBasedUnit):
		return convertedUnit(e, steps), true
	case e.Is(schema.ContextDependentUnit):
		return namedUnit(e.Get("name").Text()), true
	case e.Is(schema.NamedUnit):
		if d := statedDimension(e); d != (dimension{}) {
			return property.Unit{Dimension: d}, true
		}
		return property.Unit{Factor: 1}, true
	case e.Get("elements").IsList():
		return derivedUnit(e, steps)
	}
	return property.Unit{}, false
}

func siUnit(prefix, name string) (property.Unit, bool) {
	unit, known := siUnits[name]
	if p, has := prefixes[prefix]; has {
		unit.Symbol, unit.Factor = p.symbol+unit.Symbol, unit.Factor*math.Pow10(p.power)
	}
	return unit, known
}

func namedUnit(name string) property.Unit {
	for _, key := range []string{Key(name), strings.TrimSuffix(Key(name), "s")} {
		if unit, known := namedUnits[key]; known {
			return unit
		}
	}
	return property.Unit{Symbol: strings.TrimSpace(name)}
}

func convertedUnit(e schema.Entity, steps *int) property.Unit {
	unit := namedUnit(e.Get("name").Text())
	if unit.Factor > 0 { // exporters round the factors of well-known units, or get them wrong
		return unit
	}
	conversion := e.Ref("conversion_factor")
	factor, _ := conversion.Get("value_component").Float()
	base, _ := readUnit(conversion.Ref("unit_component"), steps)
	unit.Factor, unit.Dimension = usable(factor*base.Factor), base.Dimension
	return unit
}

func usable(factor float64) float64 {
	if factor > 0 && !math.IsInf(factor, 0) {
		return factor
	}
	return 0
}

func derivedUnit(e schema.Entity, steps *int) (property.Unit, bool) {
	const maxExponent = 100
	unit := property.Unit{Factor: 1}
	var above, below []string
	for element := range e.Get("elements").Entities() {
		base, isUnit := readUnit(element.Ref("unit"), steps)
		power, isNumber := element.Get("exponent").Float()
		if !isUnit || !isNumber || math.Abs(power) > maxExponent {
			return property.Unit{}, false
		}
		unit.Factor = usable(unit.Factor * math.Pow(base.Factor, power))
		unit.Dimension = times(unit.Dimension, base.Dimension, power)
		switch {
		case base.Symbol == "":
		case power > 0:
			above = append(above, raised(base.Symbol, power))
		case power < 0:
			below = append(below, raised(base.Symbol, -power))
		}
	}
	unit.Symbol = strings.Join(above, "·")
	if len(below) == 1 {
		unit.Symbol = cmp.Or(unit.Symbol, "1") + "/" + below[0]
	} else if len(below) > 1 {
		unit.Symbol = cmp.Or(unit.Symbol, "1") + "/(" + strings.Join(below, "·") + ")"
	}
	return unit, true
}

func raised(symbol string, power float64) string {
	switch power {
	case 1:
		return symbol
	case 2:
		return symbol + "²"
	case 3:
		return symbol + "³"
	case 4:
		return symbol + "⁴"
	}
	return symbol + "^" + strconv.FormatFloat(power, 'g', -1, 64)
}

// times returns the dimension of a times b raised to a power.
func times(a, b dimension, power float64) dimension {
	return dimension{
		Length: a.Length + power*b.Length, Mass: a.Mass + power*b.Mass, Time: a.Time + power*b.Time,
		Current: a.Current + power*b.Current, Temperature: a.Temperature + power*b.Temperature,
		Amount: a.Amount + power*b.Amount, Luminosity: a.Luminosity + power*b.Luminosity, Angle: a.Angle + power*b.Angle,
	}
}

func statedDimension(unit schema.Entity) dimension {
	exponents := unit.Ref("dimensions")
	of := func(quantity string) float64 {
		power, _ := exponents.Get(quantity + "_exponent").Float()
		return power
	}
	return dimension{
		Length: of("length"), Mass: of("mass"), Time: of("time"), Current: of("electric_current"),
		Temperature: of("thermodynamic_temperature"), Amount: of("amount_of_substance"), Luminosity: of("luminous_intensity"),
	}
}
