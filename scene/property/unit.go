package property

// Unit is a unit of measure as the file has it. The zero value is no unit.
type Unit struct {
	Symbol string `json:"symbol"` // such as µm, °C or g/cm³
	// A number in this unit, times Factor, plus Offset, is in SI units without prefixes, but for
	// the kilogram. Factor is 0 if the unit has only a name, as a scale of hardness has.
	Factor    float64   `json:"factor,omitempty"`
	Offset    float64   `json:"offset,omitempty"`
	Dimension Dimension `json:"dimension,omitzero"`
}

// Dimension has the exponents of the base quantities. A plane angle counts as one, to tell it from a ratio.
type Dimension struct {
	Length      float64 `json:"length,omitempty"`
	Mass        float64 `json:"mass,omitempty"`
	Time        float64 `json:"time,omitempty"`
	Current     float64 `json:"current,omitempty"`
	Temperature float64 `json:"temperature,omitempty"`
	Amount      float64 `json:"amount,omitempty"`
	Luminosity  float64 `json:"luminosity,omitempty"`
	Angle       float64 `json:"angle,omitempty"`
}

// after puts the symbol after a number.
func (u Unit) after(number string) string {
	if u.Symbol == "" || u.Symbol == "°" {
		return number + u.Symbol
	}
	return number + " " + u.Symbol
}
