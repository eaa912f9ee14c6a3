package stepgen

import "slices"

// Form is the way in which a B-spline gives its knots.
type Form string

// The forms. All but WithKnots imply their knots.
const (
	WithKnots    Form = ""
	Bezier       Form = "BEZIER"
	Uniform      Form = "UNIFORM"
	QuasiUniform Form = "QUASI_UNIFORM"
)

// SplineCurve is a B-spline curve.
type SplineCurve struct {
	Form    Form
	Degree  int
	Points  []Vec
	Weights []float64 // nil unless it is rational
	Knots   []float64 // with repeats; for WithKnots only
}

// SplineSurface is a B-spline surface. Points and Weights are indexed by u, then v.
type SplineSurface struct {
	Form             Form
	UDegree, VDegree int
	Points           [][]Vec
	Weights          [][]float64 // nil unless it is rational
	UKnots, VKnots   []float64   // with repeats; for WithKnots only
}

const unspecified Enum = "UNSPECIFIED"

// SplineCurve writes a B-spline curve, which never says that it is closed.
func (f *File) SplineCurve(c SplineCurve) Ref {
	counts, knots := runs(c.Knots)
	return f.spline("CURVE", c.Form,
		List{Int(c.Degree), f.Points(c.Points...), unspecified, False, False},
		List{counts, knots, unspecified}, Reals(c.Weights...))
}

// SplineSurface writes a B-spline surface, which never says that it is closed.
func (f *File) SplineSurface(s SplineSurface) Ref {
	uCounts, uKnots := runs(s.UKnots)
	vCounts, vKnots := runs(s.VKnots)
	net := listOf(s.Points, func(row []Vec) List { return f.Points(row...) })
	return f.spline("SURFACE", s.Form,
		List{Int(s.UDegree), Int(s.VDegree), net, unspecified, False, False, False},
		List{uCounts, vCounts, uKnots, vKnots, unspecified},
		listOf(s.Weights, func(row []float64) List { return Reals(row...) }))
}

func (f *File) spline(kind string, form Form, common, knots, weights List) Ref {
	subtype := Rec("B_SPLINE_"+kind+"_WITH_KNOTS", knots...)
	if form != WithKnots {
		subtype = Rec(string(form) + "_" + kind)
	}
	if len(weights) == 0 {
		return f.Item(subtype.Name, slices.Concat(common, subtype.Args)...)
	}
	return f.Complex(subtype, Rec("B_SPLINE_"+kind, common...), Rec("RATIONAL_B_SPLINE_"+kind, weights),
		Rec("BOUNDED_"+kind), Rec(kind), Rec("GEOMETRIC_REPRESENTATION_ITEM"), Rec("REPRESENTATION_ITEM", NoName))
}

// runs splits a knot vector into multiplicities and distinct knots.
func runs(knots []float64) (counts, distinct List) {
	start := 0
	for i, knot := range knots {
		if i+1 == len(knots) || knots[i+1] != knot {
			counts, distinct = append(counts, Int(i+1-start)), append(distinct, Real(knot))
			start = i + 1
		}
	}
	return counts, distinct
}
