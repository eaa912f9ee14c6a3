package geom

import "math"

// Span is the range of a parameter. Either end may be infinite.
type Span struct {
	Min, Max float64
	Periodic bool // Max gives the same point as Min, and the parameter runs on
}

var (
	unbounded = Span{Min: math.Inf(-1), Max: math.Inf(1)}
	fullTurn  = Span{Max: 2 * math.Pi, Periodic: true}
)

// Length returns Max - Min, which is the period if there is one.
func (s Span) Length() float64 { return s.Max - s.Min }

// Bounded reports whether both ends are finite.
func (s Span) Bounded() bool { return s.Length() <= math.MaxFloat64 }

// Wrap brings t into the span, by whole periods or else by clamping.
func (s Span) Wrap(t float64) float64 {
	if s.Periodic && (t < s.Min || t > s.Max) {
		t -= s.Length() * math.Floor((t-s.Min)/s.Length())
	}
	return Clamp(t, s.Min, s.Max)
}

// Nearest returns the value that gives the same point as t and lies nearest to ref.
func (s Span) Nearest(t, ref float64) float64 {
	if s.Periodic && math.Abs(t-ref) > s.Length()/2 {
		return t + s.Length()*math.Round((ref-t)/s.Length())
	}
	return t
}

// limit keeps t within a span that has ends, and leaves a periodic parameter to run on.
func (s Span) limit(t float64) float64 {
	if s.Periodic {
		return t
	}
	return Clamp(t, s.Min, s.Max)
}

// Knot is a parameter at which one smooth piece of a curve or surface ends and the next begins.
type Knot struct {
	At    float64
	Sharp bool // the tangent may jump here
}

// maxPeriods bounds the work on a range that claims to wind round a closed spline many times.
const maxPeriods = 64

// knotsBetween lists the knots strictly between lo and hi, repeating them in each period.
// The knots must start at the span's Min.
func knotsBetween(knots []Knot, span Span, lo, hi float64) []Knot {
	var out []Knot
	shift, periods := 0.0, 1
	if span.Periodic {
		shift, periods = span.Length()*math.Floor((lo-span.Min)/span.Length()), maxPeriods
	}
	margin := 1e-9 * (hi - lo) // a knot at an end, but for rounding, would leave an empty piece
	for ; periods > 0 && span.Min+shift < hi; periods-- {
		for _, k := range knots {
			if at := k.At + shift; at > lo+margin && at < hi-margin {
				out = append(out, Knot{at, k.Sharp})
			}
		}
		shift += span.Length()
	}
	return out
}

// probes returns parameters from lo to hi that include the knots, with at least perPiece steps
// between neighbours and atLeast in all.
func probes(knots []Knot, lo, hi float64, perPiece, atLeast int) []float64 {
	steps := max(perPiece, (atLeast+len(knots))/(len(knots)+1))
	out := make([]float64, 0, steps*(len(knots)+1)+1)
	for i := 0; i <= len(knots); i++ {
		next := hi
		if i < len(knots) {
			next = knots[i].At
		}
		for j := range steps {
			out = append(out, lo+(next-lo)*float64(j)/float64(steps))
		}
		lo = next
	}
	return append(out, hi)
}
