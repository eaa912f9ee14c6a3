package schema

// UnitSize returns a unit in millimetres or, if it is angular, in radians. It is 0 for any other unit.
func UnitSize(unit Entity) (size float64, angular bool) {
	size, measures := unitSize(unit, 0)
	return size, measures == angle
}
