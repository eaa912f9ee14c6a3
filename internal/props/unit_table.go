package props

import (
	"math"

	"github.com/stepshade/stepshade/scene/property"
)

type dimension = property.Dimension

var prefixes = map[string]struct {
	symbol string
	power  int
}{
	"EXA": {"E", 18}, "PETA": {"P", 15}, "TERA": {"T", 12}, "GIGA": {"G", 9},
	"MEGA": {"M", 6}, "KILO": {"k", 3}, "HECTO": {"h", 2}, "DECA": {"da", 1},
	"DECI": {"d", -1}, "CENTI": {"c", -2}, "MILLI": {"m", -3}, "MICRO": {"µ", -6},
	"NANO": {"n", -9}, "PICO": {"p", -12}, "FEMTO": {"f", -15}, "ATTO": {"a", -18},
}

var siUnits = map[string]property.Unit{
	"METRE":          {Symbol: "m", Factor: 1, Dimension: dimension{Length: 1}},
	"METER":          {Symbol: "m", Factor: 1, Dimension: dimension{Length: 1}},
	"GRAM":           {Symbol: "g", Factor: 1e-3, Dimension: dimension{Mass: 1}},
	"SECOND":         {Symbol: "s", Factor: 1, Dimension: dimension{Time: 1}},
	"AMPERE":         {Symbol: "A", Factor: 1, Dimension: dimension{Current: 1}},
	"KELVIN":         {Symbol: "K", Factor: 1, Dimension: dimension{Temperature: 1}},
	"MOLE":           {Symbol: "mol", Factor: 1, Dimension: dimension{Amount: 1}},
	"CANDELA":        {Symbol: "cd", Factor: 1, Dimension: dimension{Luminosity: 1}},
	"RADIAN":         {Symbol: "rad", Factor: 1, Dimension: dimension{Angle: 1}},
	"STERADIAN":      {Symbol: "sr", Factor: 1, Dimension: dimension{Angle: 2}},
	"HERTZ":          {Symbol: "Hz", Factor: 1, Dimension: dimension{Time: -1}},
	"NEWTON":         {Symbol: "N", Factor: 1, Dimension: dimension{Length: 1, Mass: 1, Time: -2}},
	"PASCAL":         {Symbol: "Pa", Factor: 1, Dimension: dimension{Length: -1, Mass: 1, Time: -2}},
	"JOULE":          {Symbol: "J", Factor: 1, Dimension: dimension{Length: 2, Mass: 1, Time: -2}},
	"WATT":           {Symbol: "W", Factor: 1, Dimension: dimension{Length: 2, Mass: 1, Time: -3}},
	"COULOMB":        {Symbol: "C", Factor: 1, Dimension: dimension{Time: 1, Current: 1}},
	"VOLT":           {Symbol: "V", Factor: 1, Dimension: dimension{Length: 2, Mass: 1, Time: -3, Current: -1}},
	"FARAD":          {Symbol: "F", Factor: 1, Dimension: dimension{Length: -2, Mass: -1, Time: 4, Current: 2}},
	"OHM":            {Symbol: "Ω", Factor: 1, Dimension: dimension{Length: 2, Mass: 1, Time: -3, Current: -2}},
	"SIEMENS":        {Symbol: "S", Factor: 1, Dimension: dimension{Length: -2, Mass: -1, Time: 3, Current: 2}},
	"WEBER":          {Symbol: "Wb", Factor: 1, Dimension: dimension{Length: 2, Mass: 1, Time: -2, Current: -1}},
	"TESLA":          {Symbol: "T", Factor: 1, Dimension: dimension{Mass: 1, Time: -2, Current: -1}},
	"HENRY":          {Symbol: "H", Factor: 1, Dimension: dimension{Length: 2, Mass: 1, Time: -2, Current: -2}},
	"DEGREE_CELSIUS": {Symbol: "°C", Factor: 1, Offset: 273.15, Dimension: dimension{Temperature: 1}},
	"LUMEN":          {Symbol: "lm", Factor: 1, Dimension: dimension{Luminosity: 1, Angle: 2}},
	"LUX":            {Symbol: "lx", Factor: 1, Dimension: dimension{Length: -2, Luminosity: 1, Angle: 2}},
	"BECQUEREL":      {Symbol: "Bq", Factor: 1, Dimension: dimension{Time: -1}},
	"GRAY":           {Symbol: "Gy", Factor: 1, Dimension: dimension{Length: 2, Time: -2}},
	"SIEVERT":        {Symbol: "Sv", Factor: 1, Dimension: dimension{Length: 2, Time: -2}},
}

// namedUnits are the converted and context-dependent units that are known by name.
var namedUnits = map[string]property.Unit{
	"inch":              {Symbol: "in", Factor: 0.0254, Dimension: dimension{Length: 1}},
	"inches":            {Symbol: "in", Factor: 0.0254, Dimension: dimension{Length: 1}},
	"foot":              {Symbol: "ft", Factor: 0.3048, Dimension: dimension{Length: 1}},
	"feet":              {Symbol: "ft", Factor: 0.3048, Dimension: dimension{Length: 1}},
	"microinch":         {Symbol: "µin", Factor: 0.0254e-6, Dimension: dimension{Length: 1}},
	"micro inch":        {Symbol: "µin", Factor: 0.0254e-6, Dimension: dimension{Length: 1}},
	"metre":             {Symbol: "m", Factor: 1, Dimension: dimension{Length: 1}},
	"meter":             {Symbol: "m", Factor: 1, Dimension: dimension{Length: 1}},
	"centimetre":        {Symbol: "cm", Factor: 1e-2, Dimension: dimension{Length: 1}},
	"centimeter":        {Symbol: "cm", Factor: 1e-2, Dimension: dimension{Length: 1}},
	"millimetre":        {Symbol: "mm", Factor: 1e-3, Dimension: dimension{Length: 1}},
	"millimeter":        {Symbol: "mm", Factor: 1e-3, Dimension: dimension{Length: 1}},
	"micrometre":        {Symbol: "µm", Factor: 1e-6, Dimension: dimension{Length: 1}},
	"micrometer":        {Symbol: "µm", Factor: 1e-6, Dimension: dimension{Length: 1}},
	"micron":            {Symbol: "µm", Factor: 1e-6, Dimension: dimension{Length: 1}},
	"degree":            {Symbol: "°", Factor: math.Pi / 180, Dimension: dimension{Angle: 1}},
	"deg":               {Symbol: "°", Factor: math.Pi / 180, Dimension: dimension{Angle: 1}},
	"gram":              {Symbol: "g", Factor: 1e-3, Dimension: dimension{Mass: 1}},
	"kilogram":          {Symbol: "kg", Factor: 1, Dimension: dimension{Mass: 1}},
	"tonne":             {Symbol: "t", Factor: 1e3, Dimension: dimension{Mass: 1}},
	"pound":             {Symbol: "lb", Factor: 0.45359237, Dimension: dimension{Mass: 1}},
	"lbm":               {Symbol: "lb", Factor: 0.45359237, Dimension: dimension{Mass: 1}},
	"ounce":             {Symbol: "oz", Factor: 0.45359237 / 16, Dimension: dimension{Mass: 1}},
	"hour":              {Symbol: "h", Factor: 3600, Dimension: dimension{Time: 1}},
	"degree fahrenheit": {Symbol: "°F", Factor: 5.0 / 9, Offset: 459.67 * 5 / 9, Dimension: dimension{Temperature: 1}},
	"fahrenheit":        {Symbol: "°F", Factor: 5.0 / 9, Offset: 459.67 * 5 / 9, Dimension: dimension{Temperature: 1}},
	"percent":           {Symbol: "%", Factor: 1e-2},
	"per cent":          {Symbol: "%", Factor: 1e-2},
	"%":                 {Symbol: "%", Factor: 1e-2},
}
