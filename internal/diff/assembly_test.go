package diff_test

import (
	"context"
	"errors"
	"testing"

	"github.com/stepshade/stepshade/internal/diff"
	g "github.com/stepshade/stepshade/internal/stepgen"
)

func pins(name string, xs ...float64) []byte {
	return write(func(f *g.File) {
		p, components := pin(f, name), []g.Component{f.Part("base", block(f, g.World).Ref).At(g.World)}
		for _, x := range xs {
			components = append(components, p.At(g.At(x, 10, 5)))
		}
		f.Assembly("rig", components...)
	})
}

func TestCopies(t *testing.T) {
	base := pins("pin", 5, 15, 25)
	expect(t, compare(t, base, pins("pin", 25, 5, 15)))
	expect(t, compare(t, base, pins("pin", 5, 15.02, 25)), "placement pin: moved 0.02 mm along x (1 of 3 copies)", "  was at (15, 10, 9)")
	expect(t, compare(t, base, pins("pin", 5, 25)), "removed pin: removed at (15, 10, 9) (3 -> 2 in all)")
	expect(t, compare(t, base, pins("pin", 5, 15, 15, 25)), "added pin: added at (15, 10, 9) (3 -> 4 in all)")
	expect(t, compare(t, base, pins("dowel", 5, 15, 25)), "name dowel: renamed from pin")
	expect(t, compare(t, base, pins("PIN", 5, 15, 25)), "name 1 part: renamed only in spelling", "  pin -> PIN")
	expect(t, compare(t, pins("", 5, 15), pins("", 5, 18)), "placement (unnamed): moved 3 mm along x (1 of 2 copies)", "  was at (15, 10, 9)")
}

func TestMovedInItsOwnCoordinates(t *testing.T) {
	at := func(frame g.Frame) []byte { return write(func(f *g.File) { f.Part("wedge", wedge(f, frame)) }) }
	expect(t, compare(t, at(g.World), at(g.At(0, 0, 70))), "placement wedge: moved 70 mm along z")
	// The middle goes from (6, 3) to (6, 6).
	expect(t, compare(t, at(g.World), at(quarterTurn(9, 0, 0))), "placement wedge: turned 90° about z, moved 3 mm along y")

	// The part's own axes are nobody's business.
	placed := func(inPart, inAssembly g.Frame) []byte {
		return write(func(f *g.File) { f.Assembly("rig", f.Part("wedge", wedge(f, inPart)).At(inAssembly)) })
	}
	expect(t, compare(t, placed(g.World, quarterTurn(9, 0, 0)), placed(quarterTurn(9, 0, 0), g.World)))
}

func TestTurnedRoundIsNotRepainted(t *testing.T) {
	diode := func(at g.Frame) []byte {
		return write(func(f *g.File) {
			solid := block(f, g.At(-20, -10, 0))
			f.Paint(0xffffff, solid.Faces[3])
			f.Assembly("board", f.Part("diode", solid.Ref).At(at))
		})
	}
	expect(t, compare(t, diode(g.World), diode(quarterTurn(0, 0, 0).Mul(quarterTurn(0, 0, 0)))), "placement diode: turned 180° about z")
}

func TestAssembliesMoveAsOne(t *testing.T) {
	machine := func(whole, head g.Frame, loose bool) []byte {
		return write(func(f *g.File) {
			p := pin(f, "pin")
			inner := []g.Component{f.Part("wedge", wedge(f, g.World)).At(g.World), p.At(g.At(0, 0, 4)), p.At(g.At(5, 0, 4))}
			outer := []g.Component{f.Part("base", block(f, g.World).Ref).At(whole)}
			if loose {
				inner, outer = inner[:2], append(outer, p.At(whole.Mul(head).Mul(g.At(5, 0, 4))))
			}
			f.Assembly("machine", append(outer, f.Assembly("head", inner...).At(whole.Mul(head)))...)
		})
	}
	base := machine(g.World, g.At(0, 0, 5), false)
	expect(t, compare(t, base, machine(g.World, g.At(4, 0, 5), false)), "placement head: moved 4 mm along x")
	expect(t, compare(t, base, machine(g.World, g.At(0, 0, 5), true)), "structure pin: was in head, now in machine")
	expect(t, compare(t, base, machine(quarterTurn(0, 0, 100), g.At(0, 0, 5), false)),
		"placement the whole model: turned 90° about z, moved 100 mm along z; the other changes are on top of that")
}

func TestNamesakes(t *testing.T) {
	shelf := func(radius float64) []byte {
		return write(func(f *g.File) {
			var components []g.Component
			for i, r := range []float64{2, radius, 4} {
				components = append(components, f.Part("plate", block(f, g.World, g.Circle(10, 10, r)).Ref).At(g.At(0, 0, float64(10*i))))
			}
			f.Assembly("shelf", components...)
		})
	}
	expect(t, compare(t, shelf(3), shelf(3.01)), "geometry plate: 3 faces changed (1 of 3 copies)",
		"  1 cylinder face radius 3 -> 3.01 mm, at (10, 10, 12.5)", "  2 faces with changed edges")
}

func TestThousandsOfCopies(t *testing.T) {
	field := func(pitch, lift float64) []byte {
		return write(func(f *g.File) {
			p, row := pin(f, "pin"), make([]g.Component, 100)
			for i := range row {
				row[i] = p.At(g.At(pitch*float64(i), 0, 0))
			}
			r, rows := f.Assembly("row", row...), make([]g.Component, 100)
			for i := range rows {
				rows[i] = r.At(g.At(0, pitch*float64(i), 0))
			}
			f.Assembly("field", append(rows, p.At(g.At(-5, 0, lift)))...)
		})
	}
	for _, pitch := range []float64{3, 0} { // apart, and all in one heap
		expect(t, compare(t, field(pitch, 0), field(pitch, 1)), "placement pin: moved 1 mm along z (1 of 10001 copies)", "  was at (-5, 0, 4)")
	}
}

func TestCancelled(t *testing.T) {
	s := load(t, plate())
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := diff.Compare(ctx, s, s, 1); !errors.Is(err, context.Canceled) {
		t.Errorf("the error is %v", err)
	}
}
