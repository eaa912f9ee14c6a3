package colorby

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/scene/property"
)

// claim is one thing that the file says about a region. A nil region is the whole part.
type claim struct {
	region *property.Region
	value  value
}

// partValues has the values of a part's faces.
type partValues struct {
	whole  value
	byFace map[int64]value
}

// newReader returns a function that gives the value of each face of a part's shape.
func newReader(s *scene.Scene, by Property) func(*scene.Part, *scene.Shape) []value {
	parts := map[*scene.Part]partValues{nil: {}}
	if by == Part {
		for part, name := range partNames(s.Parts) {
			parts[part] = partValues{whole: value{name: name}}
		}
	}
	return func(part *scene.Part, shape *scene.Shape) []value {
		p, known := parts[part]
		if !known {
			p = settle(claimsOf(part, by), by)
			parts[part] = p
		}
		values := make([]value, len(shape.Faces))
		for i := range values {
			values[i] = cmp.Or(p.byFace[shape.Faces[i].ID], p.whole)
		}
		return values
	}
}

// partNames numbers the parts that share a name.
func partNames(parts []*scene.Part) map[*scene.Part]string {
	names, counts := map[*scene.Part]string{}, map[string]int{}
	for _, part := range parts {
		if len(part.Shapes) == 0 {
			continue
		}
		name := cmp.Or(strings.TrimSpace(part.Name), strings.TrimSpace(part.Number), "unnamed")
		if counts[name]++; counts[name] > 1 {
			name = fmt.Sprintf("%s (%d)", name, counts[name])
		}
		names[part] = name
	}
	return names
}

// settle lets a region beat the whole part. Coatings and treatments add up instead.
func settle(claims []claim, by Property) partValues {
	p, adds := partValues{byFace: map[int64]value{}}, by == Coating || by == Treatment
	for _, c := range claims {
		if c.region == nil {
			p.whole = combine(p.whole, c.value, adds)
		}
	}
	for _, c := range claims {
		for i := 0; c.region != nil && i < len(c.region.Faces); i++ {
			id := c.region.Faces[i]
			before := p.byFace[id]
			if adds {
				before = cmp.Or(before, p.whole)
			}
			p.byFace[id] = combine(before, c.value, adds)
		}
	}
	return p
}

// combine joins two names if they add up. Otherwise the first value stands, unless only the second is Ra.
func combine(first, second value, adds bool) value {
	const plus, longest = " + ", 200 // far more than a legend shows
	switch {
	case first == value{}, second.scale.prefix == "Ra" && first.scale.prefix != "Ra":
		return second
	case adds && len(first.name) < longest && !strings.Contains(plus+first.name+plus, plus+second.name+plus):
		first.name += plus + second.name
	}
	return first
}

var conditionKinds = map[Property]property.ConditionKind{
	Roughness: property.SurfaceTexture, Hardness: property.Hardness, Coating: property.Coating, Treatment: property.TreatmentResult,
}

func claimsOf(part *scene.Part, by Property) (claims []claim) {
	for i := 0; by == Material && i < len(part.Materials); i++ {
		m := part.Materials[i]
		name := cmp.Or(strings.TrimSpace(m.Name), strings.TrimSpace(m.Description))
		if name == "" && m.Density != nil {
			name = "unnamed, " + m.Density.String()
		}
		if name != "" {
			claims = append(claims, claim{m.Region, value{name: name}})
		}
	}
	for _, c := range part.Conditions {
		if c.Kind != conditionKinds[by] {
			continue
		}
		if v := valueOf(c); v != (value{}) {
			claims = append(claims, claim{c.Region, v})
		}
	}
	return claims
}

func valueOf(c *property.Condition) (v value) {
	switch c.Kind {
	case property.SurfaceTexture:
		for _, item := range c.Values {
			if parameter, ok := roughness(item); ok {
				v = combine(v, parameter, false)
			}
		}
	case property.Hardness:
		item, _ := c.Values.Named("hardness")
		v, _ = numeric(item)
		if v == (value{}) {
			return value{name: strings.TrimSpace(item.Text)}
		}
		// A symbol such as HV or HRC names the scale. Without one, only the method tells scales apart.
		if !strings.HasPrefix(strings.ToUpper(v.scale.unit), "H") {
			v.scale.prefix = strings.ToLower(strings.TrimSpace(c.Values.Text("measuring method")))
		}
	case property.Coating:
		v.name = cmp.Or(strings.TrimSpace(c.Values.Text("material")), "unnamed")
	case property.TreatmentResult:
		v.name = strings.TrimSpace(c.Values.Text("result"))
	default:
	}
	return v
}

// roughness reads a parameter, in micrometres if it is a length. The settings of the instrument are no parameters.
func roughness(item property.Value) (value, bool) {
	name := strings.TrimSpace(item.Name)
	v, ok := numeric(item)
	if lower := strings.ToLower(name); !ok || strings.Contains(lower, "length") || strings.Contains(lower, "cut") || strings.Contains(lower, "direction") {
		return value{}, false
	}
	if item.Unit.Dimension == (property.Dimension{Length: 1}) && item.Unit.Factor > 0 {
		v.low, v.high, v.scale.unit = rounded(v.low*item.Unit.Factor*1e6), rounded(v.high*item.Unit.Factor*1e6), "µm"
	}
	if v.scale.prefix = name; strings.EqualFold(name, "Ra") {
		v.scale.prefix = "Ra"
	}
	return v, !math.IsInf(v.low, 0) && !math.IsInf(v.high, 0)
}

// numeric reads a number or a range, in the item's unit. An open range counts as its one limit.
func numeric(item property.Value) (value, bool) {
	low, high := cmp.Or(item.Lower, item.Upper, &item), cmp.Or(item.Upper, item.Lower, &item)
	if low.Form != property.FormNumber || high.Form != property.FormNumber {
		return value{}, false
	}
	in := func(limit *property.Value) float64 {
		if si, ok := limit.SI(); ok && limit.Unit != item.Unit && item.Unit.Factor > 0 {
			return rounded((si - item.Unit.Offset) / item.Unit.Factor)
		}
		return rounded(limit.Number)
	}
	v := value{numeric: true, scale: scale{unit: item.Unit.Symbol}, low: in(low), high: in(high)}
	if math.IsNaN(v.low + v.high) {
		return value{}, false
	}
	return v, true
}
