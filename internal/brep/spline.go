package brep

import (
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/schema"
)

func (r *reader) splineCurve(e schema.Entity) curve {
	points := r.points(make([]geom.Vec, 0, 16), e.Get("control_points_list"))
	basis := r.basis(e, e.Get("degree"), len(points), e.Get("knot_multiplicities"), e.Get("knots"))
	var weights []float64
	if e.Is(schema.RationalBSplineCurve) {
		weights = r.weights(e, make([]float64, 0, len(points)), e.Get("weights_data"))
	}
	if r.err != nil {
		return curve{}
	}
	c, err := geom.NewSplineCurve(basis, points, weights)
	if r.check(e, err); r.err != nil {
		return curve{}
	}
	return whole(c, 1)
}

func (r *reader) splineSurface(e schema.Entity) *geom.SplineSurface {
	points, rows, columns := make([]geom.Vec, 0, 32), 0, 0
	for row := range e.Get("control_points_list").Items() {
		points = r.points(points, row)
		if rows++; rows == 1 {
			columns = len(points)
		} else if len(points) != rows*columns {
			r.fail(e, "has rows of different lengths")
		}
	}
	u := r.basis(e, e.Get("u_degree"), rows, e.Get("u_multiplicities"), e.Get("u_knots"))
	v := r.basis(e, e.Get("v_degree"), columns, e.Get("v_multiplicities"), e.Get("v_knots"))
	var weights []float64
	if e.Is(schema.RationalBSplineSurface) {
		weights = make([]float64, 0, len(points))
		for row := range e.Get("weights_data").Items() {
			weights = r.weights(e, weights, row)
		}
	}
	if r.err != nil {
		return nil
	}
	s, err := geom.NewSplineSurface(u, v, points, weights)
	r.check(e, err)
	return s
}

func (r *reader) weights(e schema.Entity, dst []float64, list schema.Value) []float64 {
	dst, ok := list.Floats(dst)
	if !ok {
		r.fail(e, "has weights that are not numbers")
	}
	return dst
}

func (r *reader) basis(e schema.Entity, degreeValue schema.Value, points int, multiplicities, values schema.Value) geom.Basis {
	degree, _ := degreeValue.Int()
	var knots []float64
	switch {
	case degree < 1 || degree > geom.MaxDegree: // NewBasis says so
	case multiplicities.IsList():
		knots = r.listedKnots(e, points+degree+1, multiplicities, values)
	default:
		knots = impliedKnots(e, degree, points)
	}
	basis, err := geom.NewBasis(degree, points, knots)
	r.check(e, err)
	return basis
}

func (r *reader) listedKnots(e schema.Entity, total int, multiplicities, values schema.Value) []float64 {
	counts, countsOK := multiplicities.Ints(make([]int, 0, 32))
	distinct, valuesOK := values.Floats(make([]float64, 0, 32))
	if !countsOK || !valuesOK || len(counts) != len(distinct) {
		r.fail(e, "has knots that do not match their multiplicities")
		return nil
	}
	knots := make([]float64, 0, total)
	for i, count := range counts {
		if count < 0 || count > total-len(knots) {
			r.fail(e, "has multiplicities that do not suit its control points")
			return nil
		}
		for range count {
			knots = append(knots, distinct[i])
		}
	}
	return knots
}

// impliedKnots gives the knots of the Bezier, uniform and quasi-uniform forms (ISO 10303-42).
func impliedKnots(e schema.Entity, degree, points int) []float64 {
	knots := make([]float64, points+degree+1)
	uniform := e.Is(schema.UniformCurve) || e.Is(schema.UniformSurface)
	bezier := (e.Is(schema.BezierCurve) || e.Is(schema.BezierSurface)) && (points-1)%degree == 0
	for i := range knots {
		switch {
		case uniform:
			knots[i] = float64(i - degree)
		case bezier:
			knots[i] = float64(min(max(i-1, 0), points-1) / degree)
		default:
			knots[i] = float64(min(max(i, degree), points) - degree)
		}
	}
	return knots
}
