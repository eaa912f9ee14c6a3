package props

import (
	"math"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/scene/property"
)

// readValidation takes the figures of parts and aspects. Those of single placements are not read.
func (r *reader) readValidation(link schema.Entity) {
	definition, representation := link.Ref("definition"), link.Ref("used_representation")
	s := subjectOf(definition)
	if !s.Valid() {
		return
	}
	figures := func() *property.Validation {
		if r.validations[s] == nil {
			part := r.part(s)
			r.validations[s] = &property.Validation{ID: definition.ID(), Region: r.region(s)}
			part.Validations = append(part.Validations, r.validations[s])
		}
		return r.validations[s]
	}
	millimetres := func() float64 { return r.model.Units(representation.Ref("context_of_items")).Length }
	for item := range representation.Get("items").Entities() {
		switch nameKey(item) {
		case "volume measure":
			if volume, ok := r.extent(item, 3); ok {
				figures().Volume = &volume
			}
		case "surface area measure", "wetted area measure":
			// The wetted area leaves voids out, so the other is preferred.
			if area, ok := r.extent(item, 2); ok && (figures().Area == nil || nameKey(item) == "surface area measure") {
				figures().Area = &area
			}
		case "centre point":
			if xyz, ok := item.Get("coordinates").Floats(nil); ok && len(xyz) == 3 {
				if point := geom.FromArray([3]float64(xyz)).Scale(millimetres()); point.Finite() {
					centroid := point.Array()
					figures().Centroid = &centroid
					continue
				}
			}
			r.warn(item, "the validation property is left out: it is no point in space")
		}
	}
}

// extent returns an area or a volume in millimetres to that power.
func (r *reader) extent(item schema.Entity, power float64) (float64, bool) {
	v, ok := r.value(item, item)
	if !ok {
		return 0, false
	}
	si, known := v.SI()
	if v.Unit.Dimension == (dimension{Length: 1}) { // some exporters name only the unit of length
		si, v.Unit.Dimension.Length = v.Number*math.Pow(v.Unit.Factor, power), power
	}
	size := si * math.Pow(1000, power)
	if !known || v.Unit.Dimension != (dimension{Length: power}) || math.IsInf(size, 0) || math.IsNaN(size) {
		r.warn(item, "the validation property is left out: %s is not in %s or a like unit", v, raised("mm", power))
		return 0, false
	}
	return size, true
}
