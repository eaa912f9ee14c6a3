package property

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// Size is a dimension to look up a default tolerance for.
type Size struct {
	Value   float64 // millimetres, or degrees if it is Angular
	Angular bool
	Digits  int // significant digits as written: 45 has two, 45.0 three
}

// ParseSize reads a size as people type it: 20, 20mm, "30,5 mm", 2in, 45deg, 45°. A bare number is millimetres.
func ParseSize(text string) (Size, error) {
	trimmed := strings.TrimLeft(strings.TrimSpace(text), "Ø⌀ø")
	unit := strings.TrimLeft(trimmed, "0123456789.,")
	number := strings.Replace(trimmed[:len(trimmed)-len(unit)], ",", ".", 1)
	value, err := strconv.ParseFloat(number, 64)
	if err != nil {
		return Size{}, fmt.Errorf("%q is not a size: write a positive number and a unit, such as 20mm, 2in or 45deg", text)
	}
	size := Size{Value: value, Digits: len(strings.TrimLeft(strings.Replace(number, ".", "", 1), "0"))}
	switch strings.ToLower(strings.TrimSpace(unit)) {
	case "", "mm":
	case "um", "µm", "μm":
		size.Value /= 1000
	case "cm":
		size.Value *= 10
	case "m":
		size.Value *= 1000
	case "in", "inch", "inches", `"`, "″":
		size.Value *= 25.4
	case "ft":
		size.Value *= 304.8
	case "deg", "degree", "degrees", "°", "º":
		size.Angular = true
	case "rad":
		size.Value, size.Angular = value*180/math.Pi, true
	default:
		return Size{}, fmt.Errorf("%q has an unknown unit: use mm, cm, m, µm, in, ft, deg or rad", text)
	}
	return size, nil
}
