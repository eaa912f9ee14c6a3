package diff_test

import (
	"math"
	"strings"
	"testing"

	"github.com/stepshade/stepshade/assets"
	"github.com/stepshade/stepshade/internal/diff"
	g "github.com/stepshade/stepshade/internal/stepgen"
	"github.com/stepshade/stepshade/scene"
)

func TestOrderAndMeshingAreNoChange(t *testing.T) {
	old := load(t, assets.Sample())
	for seed, quality := range []scene.Quality{scene.QualityNormal, scene.QualityFine} {
		r := compareScenes(t, old, load(t, shuffled(assets.Sample(), uint64(seed)), scene.WithQuality(quality)), diff.DefaultTolerance)
		if expect(t, r); r.Unchanged != len(old.Instances) {
			t.Errorf("%d of %d shapes are unchanged", r.Unchanged, len(old.Instances))
		}
	}
}

// The blades are thin splines, whose nearest triangle is often on the other side.
func TestShuffledAreaIsNoChange(t *testing.T) {
	old, now := load(t, assets.Presentation()), load(t, shuffled(assets.Presentation(), 0))
	// Outside the area the views' styles conflict, and numbers decide which wins.
	old.Instances, now.Instances = nil, nil
	expect(t, compareScenes(t, old, now, diff.DefaultTolerance))
}

func TestAnotherUnitIsNoChange(t *testing.T) {
	in := func(unit g.Length, size float64) []byte {
		return write(func(f *g.File) {
			f.SetUnits(g.Units{Length: unit})
			f.Part("plate", f.Extrude(g.World, g.Rect(0, 0, 40/size, 20/size), 5/size, g.Circle(9/size, 9/size, 4/size)).Ref)
		})
	}
	expect(t, compare(t, in(g.Millimetre, 1), in(g.Inch, 25.4)))
	expect(t, compare(t, in(g.Millimetre, 1), in(g.Centimetre, 1)), "placement plate: scaled ×10, moved 202.5 mm by (180, 90, 22.5)")
}

func TestHoles(t *testing.T) {
	base := plate(g.Circle(10, 10, 4))
	expect(t, compare(t, base, plate(g.Circle(10.1, 10, 4))),
		"geometry plate: 3 faces changed", "  1 face moved 0.1 mm along x, at (10.1, 10, 2.5)", "  2 faces with changed edges")
	expect(t, compare(t, base, plate(g.Circle(10, 10, 4.01))),
		"geometry plate: 3 faces changed", "  1 cylinder face radius 4 -> 4.01 mm, at (10, 10, 2.5)", "  2 faces with changed edges")
	// 20π of 4000 - 80π
	expect(t, compare(t, base, plate(g.Circle(10, 10, 4), g.Circle(30, 10, 2))),
		"geometry plate: 2 faces changed, 1 face added; volume -1.7%", "  1 cylinder face added, at (30, 10, 2.5)", "  2 faces with changed edges")
}

func TestRowOfHolesMovesNotItsPlate(t *testing.T) {
	row := func(x float64) []byte {
		var holes []g.Profile
		for i := range 12 {
			holes = append(holes, g.Circle(x+3*float64(i), 10, 1))
		}
		return plate(holes...)
	}
	expect(t, compare(t, row(2), row(2.1)), "geometry plate: 14 faces changed", "  12 faces moved 0.1 mm along x", "  2 faces with changed edges")
}

func TestTolerance(t *testing.T) {
	old, now := load(t, plate(g.Circle(10, 10, 4))), load(t, plate(g.Circle(10.1, 10, 4)))
	expect(t, compareScenes(t, old, now, 0.11))
	if len(compareScenes(t, old, now, 0.09).Changes) != 1 {
		t.Error("0.1 mm passed for less than 0.09 mm")
	}
}

func TestSplitCylinderIsOnlyANote(t *testing.T) {
	halves := g.Outline(g.P(10, 14).Arc(math.Pi), g.P(10, 6).Arc(math.Pi))
	for _, r := range []*diff.Result{compare(t, plate(g.Circle(10, 10, 4)), plate(halves)), compare(t, plate(halves), plate(g.Circle(10, 10, 4)))} {
		if expect(t, r); len(r.Notes) != 1 || !strings.Contains(r.Notes[0], "other pieces") {
			t.Errorf("the notes are %q", r.Notes)
		}
	}
	painted := write(func(f *g.File) {
		solid := block(f, g.World, halves)
		f.Paint(0xff0000, solid.Faces[7])
		f.Part("plate", solid.Ref)
	})
	expect(t, compare(t, plate(g.Circle(10, 10, 4)), painted), "style plate: 1 face unstyled -> #ff0000")
}

// cushion is a square whose middle is a quarter of height above its edges.
func cushion(height float64, outward g.Bool) []byte {
	return write(func(f *g.File) {
		net := make([][]g.Vec, 3)
		for i := range 9 {
			net[i/3] = append(net[i/3], g.V(float64(i/3*10), float64(i%3*10), 0))
		}
		net[1][1].Z = height
		surface := f.SplineSurface(g.SplineSurface{Form: g.Bezier, UDegree: 2, VDegree: 2, Points: net})
		loop := f.Polygon(net[0][0], net[2][0], net[2][2], net[0][2])
		if !outward {
			loop = loop.Reversed()
		}
		f.Product("cushion", "MANIFOLD_SURFACE_SHAPE_REPRESENTATION", f.Sheet(f.Face(surface, outward, loop)))
	})
}

func TestSplineChangesBetweenItsEdges(t *testing.T) {
	// 0.005 mm is less than the mesh strays from the surface.
	expect(t, compare(t, cushion(8, true), cushion(8.02, true)),
		"geometry cushion: 1 face changed", "  1 B-spline face reshaped by up to 0.005 mm within the same edges, at (10, 10, 1)")
	expect(t, compare(t, cushion(8, true), cushion(8, false)),
		"geometry cushion: 1 face changed", "  1 B-spline face turned inside out, at (10, 10, 1)")
}

func TestFailedFace(t *testing.T) {
	whole := plate(g.Circle(10, 10, 4))
	broken := edited(t, whole, "CYLINDRICAL_SURFACE", "UNHEARD_OF_SURFACE")
	r := compare(t, whole, broken)
	if len(r.Changes) != 1 || r.Changes[0].Kind != diff.Geometry || !strings.Contains(strings.Join(r.Changes[0].Details, "\n"), "meshed") {
		t.Errorf("the changes are %+v", r.Changes)
	}
	r = compare(t, broken, broken)
	if expect(t, r); len(r.Notes) != 2 || !strings.Contains(r.Notes[1], "plate: 1 face in the new file could not be meshed") {
		t.Errorf("the notes are %q", r.Notes)
	}
}

func TestCurvesAndPoints(t *testing.T) {
	wires := func(radius, x float64, pen g.RGB, marker g.Enum, pieces int) []byte {
		return write(func(f *g.File) {
			items := []g.Ref{f.Circle(g.World, radius), f.Point(g.V(x, 0, 0)), f.Polyline(g.V(0, 20, 0), g.V(9, 20, 0), g.V(9, 30, 0))}
			if pieces == 2 {
				items = append(items[:2], f.Polyline(g.V(0, 20, 0), g.V(9, 20, 0)), f.Polyline(g.V(9, 20, 0), g.V(9, 30, 0)))
			}
			f.Style(f.Assign(f.Pen(pen, 0.5)), items[0])
			f.Style(f.Assign(f.Marker(marker, 0, 2)), items[1])
			f.Product("sketch", "SHAPE_REPRESENTATION", f.Item("GEOMETRIC_CURVE_SET", g.Refs(items...)))
		})
	}
	base := wires(5, 1, 0xff0000, "DOT", 1)
	expect(t, compare(t, base, wires(5, 1, 0xff0000, "DOT", 2)))
	expect(t, compare(t, base, wires(5.1, 1, 0xff0000, "DOT", 1)),
		"geometry sketch: 1 curve changed", "  1 curve reshaped, at (0, 0, 0)")
	expect(t, compare(t, base, wires(5, 2, 0xff0000, "DOT", 1)),
		"geometry sketch: 1 point changed", "  1 point moved 1 mm along x, at (2, 0, 0)")
	expect(t, compare(t, base, wires(5, 1, 0x0000ff, "RING", 1)),
		"style sketch: 1 curve #ff0000 0.5 mm wide -> #0000ff 0.5 mm wide", "style sketch: 1 point #000000 dot of 2 mm -> #000000 ring of 2 mm")
}
