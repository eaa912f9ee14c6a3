package scene_test

import (
	"bytes"
	"errors"
	"math"
	"testing"

	g "github.com/stepshade/stepshade/internal/stepgen"
	"github.com/stepshade/stepshade/scene"
)

// repairCases has faults that cost nothing once they are seen through.
func repairCases() []geometryCase {
	const width = 0.01 // less than the sag of a chord of the rim
	return []geometryCase{
		{name: "repair/narrow band whose rims start at different angles", area: 20 * pi * width, front: offAxis, build: func(f *g.File) {
			top := closedEdge(f, f.Circle(g.At(0, 0, width), 10), polar(10, 0.04, width))
			sheetPart(f, f.Face(f.Cylinder(g.World, 10), true, rim(f, 10, 0), top.Reversed()))
		}},
		{name: "repair/face of a solid with the wrong sense", area: canArea, volume: canVolume, build: func(f *g.File) {
			bottom, top := rim(f, 10, 0), rim(f, 10, 20)
			solidPart(f, f.Face(f.Cylinder(g.World, 10), true, bottom, top.Reversed()),
				f.Flat(minusZ, bottom.Reversed()), f.Face(f.Plane(g.At(0, 0, 20)), false, top))
		}},
		{name: "repair/fillet with the wrong sense", area: 524*pi + 4*pi*(4*pi+2), volume: 1928*pi + 2*pi*pi*(8+8/(3*pi)), build: func(f *g.File) {
			bottom, side, top := rim(f, 10, 0), rim(f, 10, 18), rim(f, 8, 20)
			solidPart(f, f.Flat(minusZ, bottom.Reversed()), f.Face(f.Cylinder(g.World, 10), true, bottom, side.Reversed()),
				f.Face(f.Torus(g.At(0, 0, 18), 8, 2), false, side, top.Reversed()), f.Flat(g.Z, top))
		}},
		{name: "repair/seam with a rim the wrong way round", area: canSide, front: offAxis, build: func(f *g.File) {
			bottom, top := rim(f, 10, 0), rim(f, 10, 20)
			sheetPart(f, f.Face(f.Cylinder(g.World, 10), true, seamed(bottom, f.Segment(bottom[0].From, top[0].From), top.Reversed())))
		}},
	}
}

func onlyFinding(t *testing.T, build func(*g.File), code string) (*scene.Scene, scene.Finding) {
	t.Helper()
	s := readGeometry(t, geometryCase{build: build}.file(), scene.QualityNormal)
	if len(s.Findings) != 1 || s.Findings[0].Code != code {
		t.Fatalf("findings are %v, want one %s", s.Findings, code)
	}
	return s, s.Findings[0]
}

func TestArcTheLongWayRoundIsRepairedAndReported(t *testing.T) {
	s, _ := onlyFinding(t, func(f *g.File) {
		loop := window(f, 0, 1, 0, 20)
		loop[2] = f.Edge(f.Circle(g.At(0, 0, 20), 10), loop[2].From, loop[2].To)
		sheetPart(f, f.Face(f.Cylinder(g.World, 10), true, loop))
	}, "face-repaired")
	checkShare(t, "area", measureScene(s).area, 200, 0.01)
}

func TestLoneRimFailsByNumber(t *testing.T) {
	var face g.Ref
	s, finding := onlyFinding(t, func(f *g.File) {
		face = f.Face(f.Cylinder(g.World, 10), true, rim(f, 10, 0))
		sheetPart(f, face, f.Flat(g.Z, flatRect(f, 0, 0, 2, 3)))
	}, "face-failed")
	if finding.ID != int64(face) || !finding.Lost || !s.Instances[0].Shape.Faces[0].Failed {
		t.Errorf("the finding is %v, want the loss of #%d", finding, face)
	}
	checkShare(t, "area of the rest", measureScene(s).area, 6, 1e-6)
}

func TestOpenSolidIsNotWatertight(t *testing.T) {
	s := readGeometry(t, geometryCase{build: func(f *g.File) {
		bottom := rim(f, 10, 0)
		solidPart(f, f.Face(f.Cylinder(g.World, 10), true, bottom, rim(f, 10, 20).Reversed()), f.Flat(minusZ, bottom.Reversed()))
	}}.file(), scene.QualityNormal)
	if s.Instances[0].Shape.Solids[0].Watertight {
		t.Error("a can with no lid is watertight")
	}
}

func TestEdgeThatDoublesBackOffItsSurfaceLeavesNoGap(t *testing.T) {
	s := readGeometry(t, geometryCase{build: func(f *g.File) {
		// A tetrahedron, of which the edge from a to b wanders in the base, away from the front face's plane.
		a, b, c, apex := g.V(0, 0, 0), g.V(1, 0, 0), g.V(0, 1, 0), g.V(0, 0, 1)
		ab := f.Edge(f.Polyline(a, g.V(0.7, -0.1, 0), g.V(0.5, -0.2, 0), g.V(0.3, -0.4, 0), g.V(0.9, -0.3, 0), b), a, b)
		bc, ca := f.Segment(b, c), f.Segment(c, a)
		fromA, fromB, fromC := f.Segment(a, apex), f.Segment(b, apex), f.Segment(c, apex)
		solidPart(f, f.Flat(minusZ, g.Loop{ab, bc, ca}.Reversed()),
			f.Flat(g.V(0, -1, 0), g.Loop{ab, fromB, fromA.Reversed()}),
			f.Flat(g.V(1, 1, 1), g.Loop{bc, fromC, fromB.Reversed()}),
			f.Flat(g.V(-1, 0, 0), g.Loop{ca, fromA, fromC.Reversed()}))
		f.Part("large enough for the misfit to be within tolerance", cube(f, g.At(10, 0, 0), 2000).Ref)
	}}.file(), scene.QualityNormal)
	if len(s.Instances) != 2 {
		t.Fatalf("got %d instances, want 2", len(s.Instances))
	}
	for _, in := range s.Instances {
		if !in.Shape.Solids[0].Watertight {
			t.Errorf("%s has a gap", in.Node.Part.Name)
		}
	}
}

// Each edge is a few bytes, but has the whole of a long spline to search and sample.
func TestWorkPastTheBudgetIsRefused(t *testing.T) {
	f := g.New()
	points := make([]g.Vec, 2000)
	for i := range points {
		points[i] = g.V(float64(i), 1000*math.Sin(float64(i)), 0)
	}
	curve := f.Item("QUASI_UNIFORM_CURVE", g.Int(31), f.Points(points...), g.Enum("UNSPECIFIED"), g.Bool(false), g.Bool(false))
	var uses []g.Ref
	for i := range 500 {
		uses = append(uses, f.TrimAt(curve, points[i+1], points[len(points)-i-2], true))
	}
	f.Product("wires", "SHAPE_REPRESENTATION", f.Item("GEOMETRIC_CURVE_SET", g.Refs(uses...)))
	if _, err := scene.Read(t.Context(), bytes.NewReader(f.Bytes()), "wires.step", scene.WithWork(1_000_000)); !errors.Is(err, scene.ErrLimit) {
		t.Errorf("the error is %v, want a limit", err)
	}
}
