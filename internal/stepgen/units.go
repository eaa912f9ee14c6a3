package stepgen

import "math"

// Length is a unit of length.
type Length int

// The units of length.
const (
	Millimetre Length = iota
	Centimetre
	Metre
	Inch
)

// Units say how numbers are to be read. The zero value means millimetres and radians.
type Units struct {
	Length  Length
	Degrees bool
}

// SetUnits sets the units of all that is written from now on. Lengths are written as
// they are given, whereas angles are converted from radians.
func (f *File) SetUnits(u Units) { f.units, f.context = u, 0 }

// Angle converts from radians to the current unit.
func (f *File) Angle(radians float64) float64 {
	if f.units.Degrees {
		return radians * 180 / math.Pi
	}
	return radians
}

// Context returns the three-dimensional representation context of the current units.
func (f *File) Context() Ref {
	if f.context != 0 {
		return f.context
	}
	length := f.lengthUnit(f.units.Length)
	uncertainty := f.Add("UNCERTAINTY_MEASURE_WITH_UNIT",
		Rec("LENGTH_MEASURE", Real(1e-6)), length, Str("distance_accuracy_value"), NoName)
	f.context = f.Complex(
		Rec("GEOMETRIC_REPRESENTATION_CONTEXT", Int(3)),
		Rec("GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT", Refs(uncertainty)),
		Rec("GLOBAL_UNIT_ASSIGNED_CONTEXT", Refs(length, f.angleUnit(), f.siUnit("SOLID_ANGLE", Unset, "STERADIAN"))),
		Rec("REPRESENTATION_CONTEXT", NoName, Str("3D")))
	return f.context
}

func (f *File) lengthUnit(l Length) Ref {
	switch l {
	case Centimetre:
		return f.siUnit("LENGTH", Enum("CENTI"), "METRE")
	case Metre:
		return f.siUnit("LENGTH", Unset, "METRE")
	case Inch:
		return f.convertedUnit("LENGTH", "INCH", "25.4", f.lengthUnit(Millimetre), 1)
	default:
		return f.siUnit("LENGTH", Enum("MILLI"), "METRE")
	}
}

func (f *File) angleUnit() Ref {
	radian := f.siUnit("PLANE_ANGLE", Unset, "RADIAN")
	if f.units.Degrees {
		return f.convertedUnit("PLANE_ANGLE", "DEGREE", "0.0174532925199433", radian, 0)
	}
	return radian
}

func (f *File) siUnit(quantity string, prefix Value, name Enum) Ref {
	return f.Complex(Rec(quantity+"_UNIT"), Rec("NAMED_UNIT", Derived), Rec("SI_UNIT", prefix, name))
}

func (f *File) convertedUnit(quantity string, name Str, factor Raw, base Ref, lengthExponent float64) Ref {
	measure := f.Add(quantity+"_MEASURE_WITH_UNIT", Rec(quantity+"_MEASURE", factor), base)
	exponents := f.Shared("DIMENSIONAL_EXPONENTS", Reals(lengthExponent, 0, 0, 0, 0, 0, 0)...)
	return f.Complex(Rec("CONVERSION_BASED_UNIT", name, measure), Rec(quantity+"_UNIT"), Rec("NAMED_UNIT", exponents))
}
