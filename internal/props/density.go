package props

import (
	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/scene/property"
)

// The limits of a density in kg/m³: below the lightest aerogel, and four times that of osmium.
const lightest, heaviest = 0.1, 1e5

var massPerVolume = dimension{Mass: 1, Length: -3}

// density returns v, the first value of a link, if a mass can be worked out from it.
func (r *reader) density(link schema.Entity, v property.Value) *property.Value {
	if v.Form != property.FormNumber {
		return nil
	}
	if v.Unit.Dimension != massPerVolume {
		v.Unit = mendDensityUnit(link.Ref("used_representation").Get("items").At(0).Entity().Ref("unit_component"), v.Unit)
	}
	switch si, known := v.SI(); {
	case !known || v.Unit.Dimension != massPerVolume:
		r.warn(link, "the density %s is not a mass per volume; it gives no mass", v)
	case si < lightest || si > heaviest:
		r.warn(link, "no material has the density %s; it gives no mass", v)
	default:
		return &v
	}
	return nil
}

// mendDensityUnit ignores the exponents of a unit that is made of one mass and one length.
// Several exporters write g³·cm² or g·cm³ for g/cm³.
func mendDensityUnit(e schema.Entity, written property.Unit) property.Unit {
	elements := e.Get("elements")
	mass, _ := ReadUnit(elements.At(0).Entity().Ref("unit"))
	length, _ := ReadUnit(elements.At(1).Entity().Ref("unit"))
	if mass.Dimension.Mass == 0 {
		mass, length = length, mass
	}
	if mass.Dimension != (dimension{Mass: 1}) || length.Dimension != (dimension{Length: 1}) || !elements.At(2).Null() {
		return written
	}
	return property.Unit{
		Symbol: mass.Symbol + "/" + raised(length.Symbol, 3), Factor: usable(mass.Factor / (length.Factor * length.Factor * length.Factor)), Dimension: massPerVolume,
	}
}
