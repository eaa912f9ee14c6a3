package stroke

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/stepshade/stepshade/internal/camera"
	"github.com/stepshade/stepshade/internal/geom"
)

func TestChain(t *testing.T) {
	a, b, c, d := [3]float32{}, [3]float32{4, 0, 0}, [3]float32{4, 3, 0}, [3]float32{0, 3, 0}
	nearA, apart := [3]float32{-0.01, 0, 0}, [][3]float32{{9, 9, 9}, {8, 8, 8}}
	for name, test := range map[string]struct{ pieces, want [][][3]float32 }{
		"grown at both ends": {[][][3]float32{{b, c}, {d, c}, apart, {a, b}}, [][][3]float32{{a, b, c, d}, apart}},
		"closed exactly":     {[][][3]float32{{a, b}, {nearA, d, c}, {b, c}}, [][][3]float32{{a, b, c, d, a}}},
	} {
		if diff := cmp.Diff(test.want, Chain(test.pieces, 0.1)); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}

func TestDashesRunOnThroughWhatPlanesCutAway(t *testing.T) {
	m := camera.Matrix{X: camera.Row{Vec: geom.Vec{X: 1}}, Y: camera.Row{W: 5}, W: camera.Row{W: 1}}
	b := Builder{Width: 100, Height: 10, Planes: Planes{{Vec: geom.Vec{X: 1}, W: -20}, {Vec: geom.Vec{X: -1}, W: 36}}}
	b.Polyline(&m, [][3]float32{{}, {12, 0, 0}, {76, 0, 0}}, &Pen{Width: 2, Dashes: []float64{10, 5}, DashScale: 1})
	ends := map[float32]bool{}
	for _, v := range b.Vertices {
		ends[v.Position[0]] = true
	}
	if diff := cmp.Diff(map[float32]bool{20: true, 25: true, 30: true, 36: true}, ends); diff != "" {
		t.Error(diff)
	}
}
