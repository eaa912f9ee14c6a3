package diff

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/scene/property"
)

// record is what a file says of a part: of all of it, and of single faces by their IDs.
type record struct {
	whole facts
	faces map[int64]facts
}

func (c *comparer) record(part *scene.Part) *record {
	if part == nil {
		return &record{}
	}
	if c.records[part] != nil {
		return c.records[part]
	}
	r := &record{faces: map[int64]facts{}}
	own := map[int64]bool{}
	if len(part.Materials)+len(part.Conditions) > 0 {
		for _, shape := range part.Shapes {
			for i := range shape.Faces {
				own[shape.Faces[i].ID] = true
			}
		}
	}
	add := func(region *property.Region, said facts) {
		switch {
		case region == nil:
			r.whole = append(r.whole, said...)
		case slices.ContainsFunc(region.Faces, func(id int64) bool { return own[id] }):
			for _, id := range region.Faces {
				r.faces[id] = append(r.faces[id], said...)
			}
		default:
			for _, f := range said {
				f.name = fmt.Sprintf("%s of %q", f.name, region.Name)
				r.whole = append(r.whole, f)
			}
		}
	}
	for _, m := range part.Materials {
		add(m.Region, materialFacts(m))
	}
	for _, condition := range part.Conditions {
		add(condition.Region, conditionFacts(condition))
	}
	r.whole = append(r.whole, toleranceFacts(part.Tolerances)...).sorted()
	for _, said := range r.faces {
		said.sorted()
	}
	c.records[part] = r
	return r
}

// value compares in SI units, so that 1.6 µm is 0.0016 mm.
func (f *facts) value(name string, v property.Value) {
	one := fact{name: name, text: v.String()}
	for i, limit := range []*property.Value{&v, v.Lower, v.Upper} {
		if limit == nil {
			continue
		}
		if si, ok := limit.SI(); ok {
			one.key += fmt.Sprint(i, limit.Unit.Dimension, slices.Sorted(slices.Values(limit.Qualifiers)), limit.Precision)
			one.numbers = append(one.numbers, si)
			for _, u := range limit.Uncertainties {
				one.key += fmt.Sprint(u.Coverage, u.Text)
				one.numbers = append(one.numbers, u.Amount*limit.Unit.Factor)
			}
		}
	}
	for _, x := range one.numbers {
		one.margin = max(one.margin, 1e-6*math.Abs(x)) // factors of conversion are rounded
	}
	*f = append(*f, one)
}

func (f *facts) values(subject string, values property.Values, in *property.Environment) {
	for _, v := range values {
		name := subject
		if !strings.EqualFold(v.Name, subject) {
			name = strings.TrimSpace(subject + " " + v.Name)
		}
		if in != nil && in.Name != "" {
			name += " (" + in.Name + ")"
		}
		f.value(name, v)
	}
	if in != nil {
		f.values(subject+" environment", in.Values, nil)
		f.say(subject+" environment", in.Description)
	}
}

func materialFacts(m *property.Material) (f facts) {
	f.say("material", m.Name)
	f.say("material description", m.Description)
	if m.Density != nil {
		f.value("density", *m.Density)
	}
	for _, p := range m.Properties {
		f.values(p.Name, p.Values, p.Environment)
		for _, related := range p.Related {
			f.say(p.Name+" "+related.Name, related.To)
		}
	}
	for _, part := range m.Composition {
		f.say("constituent", strings.Join(strings.Fields(part.Name+" "+part.Class+" "+part.Basis+" "+part.Method), " "))
		f.values(part.Name, part.Amounts, nil)
	}
	return f
}

func conditionFacts(c *property.Condition) (f facts) {
	f.values(string(c.Kind), c.Values, c.Environment)
	f.say("texture map", c.TextureMap)
	if len(f) == 0 {
		f.say("condition", string(c.Kind))
	}
	return f
}

func toleranceFacts(t *property.Tolerances) (f facts) {
	if t == nil {
		return nil
	}
	for _, table := range t.Tables {
		name := "tolerances " + fmt.Sprintf("%q", table.Name)
		f.say(name+" class", cmp.Or(table.Class, "not given"))
		for _, cell := range table.Cells {
			sizes := table.Sizes(cell)
			f = append(f, fact{
				name: strings.TrimSpace(name + " " + cell.Class), text: cell.String() + " " + sizes, key: fmt.Sprint(cell.Digits, table.Angular),
				numbers: []float64{cell.From, cell.To, cell.Upper, cell.Lower}, margin: 1e-5,
			})
		}
	}
	return f
}
