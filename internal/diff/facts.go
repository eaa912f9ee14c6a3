package diff

import (
	"cmp"
	"math"
	"slices"
	"strings"
)

// fact is one thing that is said of something, such as a colour or a density.
type fact struct {
	name, text string
	// Facts whose texts differ are still equal if they have the same key, and numbers within margin.
	key     string
	numbers []float64
	margin  float64
}

func (f fact) equal(g fact) bool {
	return f.name == g.name && (f.text == g.text || len(f.numbers) > 0 && f.key == g.key &&
		slices.EqualFunc(f.numbers, g.numbers, func(a, b float64) bool { return math.Abs(a-b) <= max(f.margin, g.margin) }))
}

// facts are in no order, and may share names.
type facts []fact

func (f *facts) say(name, text string) {
	if text != "" {
		*f = append(*f, fact{name: name, text: text})
	}
}

func (f *facts) measure(name, text string, margin float64, numbers ...float64) {
	*f = append(*f, fact{name: name, text: text, numbers: numbers, margin: margin})
}

func (f facts) sorted() facts {
	slices.SortFunc(f, func(a, b fact) int { return cmp.Or(cmp.Compare(a.name, b.name), cmp.Compare(a.text, b.text)) })
	return f
}

func (f facts) String() string {
	var b strings.Builder
	for _, one := range f {
		b.WriteString(one.name + "\x00" + one.text + "\x00")
	}
	return b.String()
}

// contrast words each difference, as in "density 7.85 g/cm³ -> 2.7 g/cm³".
func contrast(old, now facts) (lines []string) {
	var before, after groups[string, *fact]
	unclaimed := map[[2]string]int{}
	for _, f := range now {
		unclaimed[[2]string{f.name, f.text}]++
	}
	claimed := map[[2]string]int{}
	for i, f := range old {
		if key := [2]string{f.name, f.text}; claimed[key] < unclaimed[key] {
			claimed[key]++
		} else {
			before.add(f.name, &old[i])
		}
	}
	for i, f := range now {
		if key := [2]string{f.name, f.text}; claimed[key] > 0 {
			claimed[key]--
		} else {
			after.add(f.name, &now[i])
		}
	}
	names := slices.Concat(before.keys, after.keys)
	slices.Sort(names)
	for _, name := range slices.Compact(names) {
		gained := after.members[name]
		lost := slices.DeleteFunc(before.members[name], func(f *fact) bool {
			i := slices.IndexFunc(gained[:min(len(gained), mostGlances)], func(g *fact) bool { return f.equal(*g) })
			if i >= 0 {
				gained[i] = gained[0]
				gained = gained[1:]
			}
			return i >= 0
		})
		for i := range max(len(lost), len(gained)) {
			lines = append(lines, strings.TrimSpace(name+" "+textAt(lost, i)+arrow+textAt(gained, i)))
		}
	}
	return lines
}

func textAt(list []*fact, i int) string {
	if i < len(list) {
		return list[i].text
	}
	return "none"
}
