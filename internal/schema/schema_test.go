package schema

import (
	"math"
	"slices"
	"testing"

	"github.com/stepshade/stepshade/internal/p21"
)

func read(t testing.TB, data string) *Model {
	t.Helper()
	file, err := p21.Parse(t.Context(), []byte("ISO-10303-21;DATA;"+data+"ENDSEC;END-ISO-10303-21;"), nil)
	if err != nil || len(file.Findings) > 0 {
		t.Fatal(err, file)
	}
	return New(file)
}

const curves = `
#5=B_SPLINE_CURVE_WITH_KNOTS('simple',1,(#1,#9),.UNSPECIFIED.,.F.,.U.,(2,2),(0.,4.),.UNSPECIFIED.);
#1=CRTPNT('',(1,2,3));
#3=(BOUNDED_CURVE()B_SPLINE_CURVE(1,(#1,#9),.UNSPECIFIED.,.F.,.U.)B_SPLINE_CURVE_WITH_KNOTS((2,2),(0.,4.),.UNSPECIFIED.)
CURVE()GEOMETRIC_REPRESENTATION_ITEM()ODD_THING(7)RATIONAL_B_SPLINE_CURVE((1.,2.))REPRESENTATION_ITEM('complex'));
#4=ODD_THING(#1);
#6=EDGE_CURVE('',#1,#1,#3,.T.);`

func TestSimpleAndComplexReadAlike(t *testing.T) {
	m := read(t, curves)
	all := m.All(BSplineCurve)
	if len(all) != 2 || all[0].Get("name").Text() != "simple" || all[1].Get("name").Text() != "complex" {
		t.Fatalf("curves: %v", all)
	}
	for _, e := range all {
		knots, _ := e.Get("knots").Floats(nil)
		degree, _ := e.Get("degree").Int()
		closed, closedKnown := e.Get("closed_curve").Bool()
		_, crossingKnown := e.Get("self_intersect").Bool()
		if !slices.Equal(knots, []float64{0, 4}) || degree != 1 || closed || !closedKnown || crossingKnown {
			t.Errorf("#%d: %v %d %v %v %v", e.ID(), knots, degree, closed, closedKnown, crossingKnown)
		}
		points := slices.Collect(e.Get("control_points_list").Entities())
		if !points[0].Is(CartesianPoint) || points[1].Valid() || points[1].ID() != 9 {
			t.Errorf("#%d: points %v", e.ID(), points)
		}
		if !e.Is(Curve) || e.Is(Surface) || e.Is(RationalBSplineCurve) != (e.ID() == 3) {
			t.Errorf("#%d has the wrong types", e.ID())
		}
	}
	if got := m.Referrers(Curve, "control_points_list")[m.ByID(1)]; !slices.Equal(got, all) {
		t.Errorf("referrers: %v", got)
	}
}

func TestNamesAndAbsence(t *testing.T) {
	m := read(t, curves)
	for id, want := range map[int64]string{
		0: "nothing", 1: "cartesian_point", 4: "odd_thing", 9: "missing instance",
		3: "odd_thing and b_spline_curve_with_knots and rational_b_spline_curve",
	} {
		e := m.ByID(id)
		if e.TypeName() != want || e.ID() != id {
			t.Errorf("#%d is #%d, %s", id, e.ID(), e.TypeName())
		}
		if v := e.Ref("basis_curve").Get("name"); !v.Null() || v.Text() != "" || v.Entity() != (Entity{}) {
			t.Errorf("#%d has an attribute that it should lack", id)
		}
	}
}

func TestAttributesOfTwoSupertypes(t *testing.T) {
	e := read(t, "#1=CARTESIAN_TRANSFORMATION_OPERATOR_3D('a','b','c',$,$,#2,2.5,#3);").ByID(1)
	if scale, _ := e.Get("scale").Float(); scale != 2.5 || e.Ref("axis3").ID() != 3 || e.Get("name").Text() != "a" {
		t.Errorf("scale %v, axis3 #%d", scale, e.Ref("axis3").ID())
	}
}

func TestUnits(t *testing.T) {
	const common = `#1=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#2))REPRESENTATION_CONTEXT('',''));
#8=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.CENTI.,.METRE.));#9=(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.));`
	converted := func(name, factor string) string {
		return "#2=(CONVERSION_BASED_UNIT('" + name + "',#3)NAMED_UNIT(*));#3=MEASURE_WITH_UNIT(" + factor + ");"
	}
	for unit, want := range map[string]Units{
		"":                                       {1, 1},
		"#2=SI_UNIT(*,$,.METRE.);":               {1000, 1},
		"#2=SI_UNIT(*,.MICRO.,.METRE.);":         {0.001, 1},
		"#2=SI_UNIT(*,$,.STERADIAN.);":           {1, 1},
		converted("x", "LENGTH_MEASURE(2.5),#8"): {25, 1},
		converted("INCH", "0.,#8"):               {25.4, 1},
		converted("FOOT", "1.,#2"):               {304.8, 1},
		converted("DEGREES", "1.,#9"):            {1, math.Pi / 180},
		converted("Grad", "0.01745,#9"):          {1, math.Pi / 180},
	} {
		m := read(t, common+unit)
		if got := m.Units(m.ByID(1)); got != want {
			t.Errorf("%s: got %v, want %v", unit, got, want)
		}
	}
}

func TestReadingDoesNotAllocate(t *testing.T) {
	edge := read(t, curves).ByID(6)
	buffer := make([]float64, 0, 8)
	allocations := testing.AllocsPerRun(10, func() {
		for item := range edge.Ref("edge_geometry").Get("control_points_list").Items() {
			buffer, _ = item.Entity().Get("coordinates").Floats(buffer[:0])
		}
	})
	if allocations > 0 {
		t.Errorf("%v allocations", allocations)
	}
}

func BenchmarkRef(b *testing.B) {
	edge := read(b, curves).ByID(6)
	for b.Loop() {
		edge.Ref("edge_geometry")
	}
}
