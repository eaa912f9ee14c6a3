package colorby

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/stepshade/stepshade/styles"
)

// value is what a face is painted by: a name, or a range of numbers on a scale. The zero value is none.
type value struct {
	name      string
	numeric   bool
	scale     scale
	low, high float64
}

// scale is what makes numbers comparable, as it is written before and after them: "Ra" and "µm", or just "HV".
type scale struct{ prefix, unit string }

// mostSteps is as many colours of one ramp as can be told apart. More values than that share them.
const mostSteps = 7

// rounded keeps four digits, so that values which would read alike are one.
func rounded(x float64) float64 {
	x, _ = strconv.ParseFloat(strconv.FormatFloat(x, 'g', 4, 64), 64)
	return x
}

func (s scale) label(low, high float64) string {
	number := func(x float64) string { return strconv.FormatFloat(x, 'g', -1, 64) }
	text := number(low)
	if number(high) != text {
		text += " to " + number(high)
	}
	return strings.TrimSpace(s.prefix + " " + text + " " + s.unit)
}

// assign fills in the entries, in an order that depends only on the values, and returns each value's colour.
func (l *Legend) assign(seen map[value]bool) map[value]styles.Color {
	var names []value
	var scales [][]value
	for _, v := range slices.SortedFunc(maps.Keys(seen), compare) {
		switch last := len(scales) - 1; {
		case !v.numeric:
			names = append(names, v)
		case last >= 0 && scales[last][0].scale == v.scale:
			scales[last] = append(scales[last], v)
		default:
			scales = append(scales, []value{v})
		}
	}
	colors := map[value]styles.Color{}
	for i, values := range scales {
		r := soleRamp
		if len(scales) > 1 {
			r, l.Note = scaleRamps[i%len(scaleRamps)], "Each scale has its own hue; they do not compare."
		}
		l.addSteps(values, r, colors)
	}
	for i, v := range names {
		if colors[v] = category(i); len(scales) > 0 { // words among numbers must not look like a step
			colors[v] = mix(styles.Color{}, unknown, 0.2+0.5*float64(i)/float64(len(names)))
		}
		l.Entries = append(l.Entries, Entry{colors[v], v.name})
	}
	if len(names) > distinctColors || len(scales) > len(scaleRamps) {
		l.Note = "Some colours repeat."
	}
	return colors
}

// addSteps spaces the colours by rank, so that one outlier does not crowd the rest into one colour.
func (l *Legend) addSteps(values []value, r ramp, colors map[value]styles.Color) {
	steps := min(len(values), mostSteps)
	for i := range steps {
		band := values[i*len(values)/steps : (i+1)*len(values)/steps]
		c, low, high := r.step(i, steps), band[0].low, band[0].high
		for _, v := range band {
			colors[v], low, high = c, min(low, v.low), max(high, v.high)
		}
		l.Entries = append(l.Entries, Entry{c, band[0].scale.label(low, high)})
	}
}

func compare(a, b value) int {
	return cmp.Or(
		strings.Compare(strings.ToLower(a.name), strings.ToLower(b.name)), strings.Compare(a.name, b.name),
		strings.Compare(a.scale.prefix, b.scale.prefix), strings.Compare(a.scale.unit, b.scale.unit),
		cmp.Compare(a.low+a.high, b.low+b.high), cmp.Compare(a.low, b.low))
}
