package stepgen

import (
	"math"
	"regexp"
	"strings"
	"testing"
)

func TestValues(t *testing.T) {
	for want, value := range map[string]Value{
		"(1.,0.,-2.5,100.)":               Reals(1, -1e-15, -2.5, 100),
		`'it''s \\ \X2\00E9\X0\'`:         Str(`it's \ é`),
		`'\X4\0001F529\X0\'`:              Str("🔩"),
		"A(#7,$,*,.T.,.B.,(1,2),C(0.25))": Rec("A", Ref(7), Unset, Derived, True, Enum("B"), Ints(1, 2), Rec("C", Real(0.25))),
	} {
		if got := value.String(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestFilletIsTangent(t *testing.T) {
	path := Path(P(0, 0), P(10, 0).Round(2), P(10, -10))
	if len(path) != 3 {
		t.Fatalf("got %d spans, want 3", len(path))
	}
	if arc := path[1]; arc.Center.Dist(V(8, -2, 0)) > negligible || math.Abs(arc.Turn+math.Pi/2) > negligible {
		t.Errorf("got %+v, want a clockwise quarter about (8, -2)", arc)
	}
}

func TestSolidsUseEachEdgeOnceEachWay(t *testing.T) {
	orientedEdge := regexp.MustCompile(`ORIENTED_EDGE\('',\*,\*,(#\d+),\.([TF])\.\)`)
	for name, build := range map[string]func(*File){
		"plate": func(f *File) {
			f.Extrude(World, RoundedRect(0, 0, 40, 20, 3), 5, Circle(10, 10, 4), Rect(20, 5, 30, 15))
		},
		"pin": func(f *File) {
			f.Revolve(World, Outline(P(0, 0), P(5, 0).Bevel(1), P(5, 9).Round(2), P(0, 9)))
		},
		"ball": func(f *File) { f.Revolve(World, Path(P(0, -5).Arc(math.Pi), P(0, 5))) },
		"ring": func(f *File) { f.Revolve(World, Circle(10, 0, 2)) },
	} {
		f := New()
		build(f)
		text := string(f.Bytes())
		uses := map[string]string{}
		for _, m := range orientedEdge.FindAllStringSubmatch(text, -1) {
			uses[m[1]] += m[2]
		}
		if edges := strings.Count(text, "EDGE_CURVE"); edges == 0 || edges != len(uses) {
			t.Errorf("%s: %d edges, of which %d are used", name, edges, len(uses))
		}
		for edge, senses := range uses {
			if senses != "TF" && senses != "FT" {
				t.Errorf("%s: edge %s is used as %s", name, edge, senses)
			}
		}
	}
}
