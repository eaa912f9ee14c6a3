package geom

import "math"

// Arc is a stretch of a curve. It runs backward if To is less than From.
type Arc struct {
	Curve    Curve
	From, To float64
}

// Reversed returns the same stretch, run the other way.
func (a Arc) Reversed() Arc { return Arc{a.Curve, a.To, a.From} }

// Chain is arcs end to end. Arc i takes the parameters from i to i + 1.
type Chain struct {
	Arcs   []Arc
	span   Span
	knots  []Knot
	effort int
}

// NewChain joins one or more arcs.
func NewChain(arcs []Arc) *Chain {
	c := &Chain{Arcs: arcs, span: Span{Max: float64(len(arcs))}}
	for i, a := range arcs {
		c.knots = append(c.knots, Knot{float64(i), true})
		c.effort = max(c.effort, 1+CurveEffort(a.Curve))
		inner := a.Curve.Knots(min(a.From, a.To), max(a.From, a.To))
		for j := range inner {
			k := inner[j]
			if a.To < a.From {
				k = inner[len(inner)-1-j]
			}
			c.knots = append(c.knots, Knot{float64(i) + (k.At-a.From)/(a.To-a.From), k.Sharp})
		}
	}
	c.span.Periodic = endsMeet(c)
	return c
}

// Eval implements Curve.
func (c *Chain) Eval(t float64) (p, d Vec) {
	t = c.span.Wrap(t)
	i := min(int(t), len(c.Arcs)-1)
	a := c.Arcs[i]
	p, d = a.Curve.Eval(a.From + (a.To-a.From)*(t-float64(i)))
	return p, d.Scale(a.To - a.From)
}

// Span implements Curve.
func (c *Chain) Span() Span { return c.span }

// Project implements Curve.
func (c *Chain) Project(p Vec) float64 { return searchCurve(c, p) }

// Knots implements Curve.
func (c *Chain) Knots(lo, hi float64) []Knot { return knotsBetween(c.knots, c.span, lo, hi) }

// closedShare is the gap, as a share of the size, below which two ends count as one.
// Exporters that print six digits leave gaps of this order.
const closedShare = 2e-5

// endsMeet reports whether a bounded curve returns to its start.
func endsMeet(c Curve) bool {
	span := c.Span()
	start, _ := c.Eval(span.Min)
	end, _ := c.Eval(span.Max)
	far, _ := c.Eval(span.Min + 0.37*span.Length())
	other, _ := c.Eval(span.Min + 0.61*span.Length())
	return start.Dist(end) < closedShare*max(start.Dist(far), start.Dist(other))
}

// MappedCurve is a curve sent through a function, point by point. It keeps the curve's parameters.
type MappedCurve struct {
	Curve
	// Map takes a point of the curve and the derivative there.
	Map       func(p, d Vec) Vec
	MapEffort int // see CurveEffort
}

// Eval implements Curve, with the derivative by central difference.
func (c *MappedCurve) Eval(t float64) (p, d Vec) {
	span := c.Span()
	h := differenceStep(span, t)
	lo, hi := span.limit(t-h), span.limit(t+h)
	return c.at(t), c.at(hi).Sub(c.at(lo)).Scale(1 / (hi - lo))
}

func (c *MappedCurve) at(t float64) Vec { return c.Map(c.Curve.Eval(t)) }

// Project implements Curve.
func (c *MappedCurve) Project(p Vec) float64 { return searchCurve(c, p) }

// differenceStep balances rounding against truncation in a central difference at t.
func differenceStep(span Span, t float64) float64 {
	if span.Bounded() {
		return 1e-6 * span.Length()
	}
	return 1e-6 * (1 + math.Abs(t))
}
