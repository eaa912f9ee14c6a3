package diff_test

import (
	"strings"
	"testing"

	"github.com/stepshade/stepshade/assets"
	"github.com/stepshade/stepshade/internal/diff"
	g "github.com/stepshade/stepshade/internal/stepgen"
)

func TestStyles(t *testing.T) {
	const red = 0xff0000
	lit := func(f *g.File, properties ...g.Ref) g.Ref { return f.Rendering(g.NormalShading, red, properties...) }
	top := func(dress func(f *g.File, face g.Ref)) []byte {
		return write(func(f *g.File) {
			solid := block(f, g.World)
			dress(f, solid.Faces[1])
			f.Part("plate", solid.Ref)
		})
	}
	styled := func(sides func(f *g.File) []g.Ref) []byte {
		return top(func(f *g.File, face g.Ref) { f.Style(f.Assign(sides(f)...), face) })
	}
	both := func(element func(f *g.File) g.Ref) []byte {
		return styled(func(f *g.File) []g.Ref { return []g.Ref{f.BothSides(element(f))} })
	}
	base := both(func(f *g.File) g.Ref { return lit(f) })
	for want, now := range map[string][]byte{
		"#ff0000 -> unstyled":      plate(),
		"#ff0000 -> #fe0000":       both(func(f *g.File) g.Ref { return f.Rendering(g.NormalShading, 0xfe0000) }),
		"transparency 0% -> 25%":   both(func(f *g.File) g.Ref { return lit(f, f.Transparent(0.25)) }),
		"shading normal -> colour": both(func(f *g.File) g.Ref { return f.Rendering(g.ColourShading, red) }),
		"reflectance none -> (ambient 0.2, diffuse 0.7, specular 0.5, exponent 9, #ffffff)": both(func(f *g.File) g.Ref { return lit(f, f.Glossy(0.2, 0.7, 0.5, 9, 0xffffff)) }),
		"painted on both sides -> the back":                                                 styled(func(f *g.File) []g.Ref { return []g.Ref{f.Side("NEGATIVE", lit(f))} }),
		"other side's colour none -> #0000ff": styled(func(f *g.File) []g.Ref {
			return []g.Ref{f.Side("POSITIVE", lit(f)), f.Side("NEGATIVE", f.Rendering(g.NormalShading, 0x0000ff))}
		}),
		"boundary none -> #000000 1 mm wide": styled(func(f *g.File) []g.Ref { return []g.Ref{f.BothSides(lit(f), f.Boundary(f.Pen(0, 1)))} }),
		"visibility shown -> hidden": top(func(f *g.File, face g.Ref) {
			f.Add("INVISIBILITY", g.Refs(f.Style(f.Assign(f.BothSides(lit(f))), face)))
		}),
	} {
		expect(t, compare(t, base, now), "style plate: 1 face "+want)
	}
}

func TestCoincidentFacesKeepTheirColours(t *testing.T) {
	twins := write(func(f *g.File) {
		first, second := block(f, g.World), block(f, g.World)
		f.Paint(0xff0000, first.Ref)
		f.Paint(0x0000ff, second.Ref)
		f.Part("twins", first.Ref, second.Ref)
	})
	for seed := range uint64(4) {
		expect(t, compare(t, shuffled(twins, seed+2), twins))
	}
}

func TestProperties(t *testing.T) {
	sample := assets.Sample()
	expect(t, compare(t, sample, edited(t, sample, "'EN-GJL-250'", "'EN-GJS-400'")), "property Housing: material EN-GJL-250 -> EN-GJS-400")
	expect(t, compare(t, sample, edited(t, sample, "'Ra',LENGTH_MEASURE(1.6)", "'Ra',LENGTH_MEASURE(0.8)")),
		"property Housing: 5 faces surface texture Ra 1.6 µm -> 0.8 µm (both copies)")
	expect(t, compare(t, sample, edited(t, sample, "PRODUCT('Shaft',", "PRODUCT('S-200',")), "property Shaft: part number Shaft -> S-200")

	old, now := load(t, sample), load(t, sample)
	now.Roots[0].Part.Tolerances.Tables[0].Class = "c"
	r := compareScenes(t, old, now, diff.DefaultTolerance)
	if len(r.Changes) != 1 || r.Changes[0].Subject != "Countershaft" || !strings.HasSuffix(r.Changes[0].Summary, "-> c") {
		t.Errorf("the changes are %+v", r.Changes)
	}
}

func TestPropertyInAnotherUnit(t *testing.T) {
	old, now := load(t, assets.Sample()), load(t, assets.Sample())
	for _, part := range now.Parts {
		for _, m := range part.Materials {
			m.Density.Number, m.Density.Unit.Factor, m.Density.Unit.Symbol = m.Density.Number*16, m.Density.Unit.Factor/16, "other"
		}
	}
	expect(t, compareScenes(t, old, now, diff.DefaultTolerance))
}

func TestViewsAndPMI(t *testing.T) {
	drawing := func(name string, width, leader float64) []byte {
		return write(func(f *g.File) {
			camera := g.Camera{Name: name, At: g.At(0, 0, 50), Eye: g.V(0, 0, 50), Window: g.Box{X: -width / 2, Y: -30, Width: width, Height: 60}}
			f.SavedView(camera, f.Part("plate", block(f, g.World).Ref), f.PolylineCallout(f.Pen(0, 0.3), g.V(0, leader, 5), g.V(40, leader, 5)))
		})
	}
	base := drawing("Datums", 120, 25)
	expect(t, compare(t, base, base))
	expect(t, compare(t, base, drawing("Sizes", 120, 25)), "view Sizes: renamed from Datums")
	expect(t, compare(t, base, drawing("Datums", 130, 25)), "view Datums: camera window 120 × 60 mm -> 130 × 60 mm")
	expect(t, compare(t, base, drawing("Datums", 120, 27)), "pmi annotation: moved 2 mm along y", "view Datums: annotation: moved 2 mm along y")
}

func TestAreas(t *testing.T) {
	sheet := func(light, paint g.RGB) []byte {
		return write(func(f *g.File) {
			solid := block(f, g.World)
			camera := g.Camera{At: g.At(0, 0, 50), Eye: g.V(0, 0, 50), Window: g.Box{Width: 50, Height: 50}, Lights: []g.Ref{f.AmbientLight(light)}}
			image := f.CameraImage(camera, g.Box{Width: 100, Height: 100}, f.Show(f.Part("plate", solid.Ref)), f.Styled(solid.Faces[1], f.BothSides(f.FillArea(paint))))
			f.Size(f.Area("Sheet", f.PlaceView(f.View("", image), 0, 0, 0)), g.Box{Width: 100, Height: 100})
		})
	}
	base := sheet(0xffffff, 0xff0000)
	expect(t, compare(t, base, sheet(0x808080, 0xff0000)), "area Sheet: panel 1 ambient light #ffffff -> #808080")
	r := compare(t, base, sheet(0xffffff, 0x0000ff))
	r.Changes = r.Changes[max(len(r.Changes)-1, 0):] // the ordinary picture may take the colour too
	expect(t, r, "area Sheet: shape: 1 face #ff0000 -> #0000ff")
}

func TestDirectionsOfLightsAndCamerasAreRounded(t *testing.T) {
	sheet := func(light g.Vec, x float64) []byte {
		return write(func(f *g.File) {
			camera := g.Camera{At: g.At(x, 0, 50), Eye: g.V(0, 0, 50), Window: g.Box{Width: 50, Height: 50}, Lights: []g.Ref{f.DirectionalLight(0xffffff, light)}}
			solid := block(f, g.World)
			image := f.CameraImage(camera, g.Box{Width: 100, Height: 100}, f.Show(f.Part("plate", solid.Ref)), f.Styled(solid.Ref, f.BothSides(f.FillArea(0xff0000))))
			f.Size(f.Area("Sheet", f.PlaceView(f.View("", image), 0, 0, 0)), g.Box{Width: 100, Height: 100})
		})
	}
	base := sheet(g.V(1, 1, -1), 0)
	expect(t, compare(t, base, sheet(g.V(1, 1+1e-9, -1), 0)))
	expect(t, compare(t, base, sheet(g.V(0, 0, -1), 0)),
		"area Sheet: panel 1 directional light #ffffff along (0.5774, 0.5774, -0.5774) -> #ffffff along (0, 0, -1)")
	expect(t, compare(t, base, sheet(g.V(1, 1, -1), 1.0/3)), "area Sheet: panel 1 camera target (25, 25, 50) -> (25.3333, 25, 50)")
}
