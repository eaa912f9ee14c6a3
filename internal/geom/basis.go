package geom

import (
	"errors"
	"fmt"
	"math"
)

// MaxDegree is the highest degree of a spline. CAD systems stop at about 25.
const MaxDegree = 31

// Basis is the B-spline basis of one parameter.
type Basis struct {
	degree   int
	knots    []float64 // each as often as its multiplicity
	distinct []Knot    // within the span, without its end
	span     Span
}

// NewBasis checks the knots, each repeated by its multiplicity, against the number of control points.
func NewBasis(degree, points int, knots []float64) (Basis, error) {
	switch {
	case degree < 1 || degree > MaxDegree:
		return Basis{}, fmt.Errorf("the degree is %d, outside the limits of 1 to %d", degree, MaxDegree)
	case points <= degree:
		return Basis{}, fmt.Errorf("%d control points are too few for degree %d", points, degree)
	case len(knots) != points+degree+1:
		return Basis{}, fmt.Errorf("%d knots do not suit %d control points of degree %d", len(knots), points, degree)
	}
	for i := 1; i < len(knots); i++ {
		if !(knots[i] >= knots[i-1]) {
			return Basis{}, errors.New("the knots are out of order")
		}
	}
	b := Basis{degree: degree, knots: knots, span: Span{Min: knots[degree], Max: knots[points]}}
	if !(b.span.Length() > 0) || !b.span.Bounded() {
		return Basis{}, errors.New("the knots span nothing")
	}
	for i := degree; i < points; i++ {
		if knots[i+1] > knots[i] {
			b.distinct = append(b.distinct, Knot{knots[i], knots[i-degree+1] == knots[i]})
		}
	}
	return b, nil
}

func (b *Basis) points() int { return len(b.knots) - b.degree - 1 }

// weights holds the values and derivatives of the basis functions that are not zero at a parameter.
type weights struct{ value, slope [MaxDegree + 1]float64 }

// eval fills w for the parameter t and returns the index of the first control point that counts.
// It is the Cox-de Boor triangle, whose last row also gives the derivatives.
func (b *Basis) eval(t float64, w *weights) (first int) {
	t = b.span.Wrap(t)
	knots, degree := b.knots, b.degree
	at, end := degree, b.points()
	for end-at > 1 {
		if mid := (at + end) / 2; knots[mid] <= t && knots[mid] < b.span.Max {
			at = mid
		} else {
			end = mid
		}
	}
	w.value[0] = 1
	for row := 1; row <= degree; row++ {
		right, left := knots[at+1:at+1+row], knots[at+1-row:at+1]
		value, slope := w.value[:row+1], w.slope[:row+1]
		carry, carrySlope := 0.0, 0.0
		for i, hi := range right {
			share := value[i] / (hi - left[i])
			value[i], carry = carry+(hi-t)*share, (t-left[i])*share
			slope[i], carrySlope = carrySlope-float64(row)*share, float64(row)*share
		}
		value[row], slope[row] = carry, carrySlope
	}
	return at - degree
}

// greville returns the parameter at which control point i has the most say.
func (b *Basis) greville(i int) float64 {
	sum := 0.0
	for _, k := range b.knots[i+1 : i+1+b.degree] {
		sum += k
	}
	return Clamp(sum/float64(b.degree), b.span.Min, b.span.Max)
}

// weighted is a control point times its weight, with the weight.
type weighted struct {
	Vec
	w float64
}

func (a weighted) addScaled(b weighted, s float64) weighted {
	return weighted{a.AddScaled(b.Vec, s), a.w + b.w*s}
}

// derivative applies the quotient rule at the point p, whose weight is 1 / inverse.
func (a weighted) derivative(p Vec, inverse float64) Vec { return a.AddScaled(p, -a.w).Scale(inverse) }

// weigh joins points and weights. With no weights, each is 1.
func weigh(points []Vec, weights []float64) ([]weighted, error) {
	if weights != nil && len(weights) != len(points) {
		return nil, fmt.Errorf("there are %d weights for %d control points", len(weights), len(points))
	}
	out := make([]weighted, len(points))
	for i, p := range points {
		w := 1.0
		if weights != nil {
			w = weights[i]
		}
		if !(w > 0) || math.IsInf(w, 0) {
			return nil, fmt.Errorf("a weight is %g, not positive", w)
		}
		out[i] = weighted{p.Scale(w), w}
	}
	return out, nil
}
