package scene_test

import (
	"math"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	g "github.com/stepshade/stepshade/internal/stepgen"
	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/styles"
)

var (
	wholePage = g.Box{Width: 100, Height: 50}
	fromAbove = g.Camera{At: g.World, Eye: g.V(50, 25, 100), Window: wholePage, ClipSides: true}
)

func wantNear[T any](t *testing.T, want, got T) {
	t.Helper()
	if diff := cmp.Diff(want, got, cmpopts.EquateApprox(0, 1e-4), cmpopts.EquateEmpty()); diff != "" {
		t.Error(diff)
	}
}

func writeArea(f *g.File, camera g.Camera, items ...g.Ref) g.Ref {
	area := f.Area("", f.PlaceView(f.View("", f.CameraImage(camera, wholePage, items...)), 0, 0, 0))
	f.Size(area, wholePage)
	return area
}

// redBlock writes a part, and returns the items that show it.
func redBlock(f *g.File) []g.Ref {
	solid := writeBlock(f).Ref
	return []g.Ref{f.Show(f.Part("block", solid)), f.Styled(solid, f.BothSides(f.FillArea(0xff0000)))}
}

func onlyPanel(t *testing.T, s *scene.Scene) scene.Panel {
	t.Helper()
	if len(s.Areas) != 1 || len(s.Areas[0].Panels) != 1 {
		t.Fatalf("areas %+v, want one with one panel", s.Areas)
	}
	return s.Areas[0].Panels[0]
}

// spot is where an instance's middle is, and the colour of its first face.
type spot struct {
	At    [3]float64
	Color string
}

func spots(instances []scene.Instance) (all []spot) {
	for _, in := range instances {
		s := spot{At: [3]float64(in.WorldFromShape[12:15])}
		if len(in.Look.Faces) > 0 && in.Look.Faces[0].Painted() != nil {
			s.Color = in.Look.Faces[0].Painted().Color.String()
		}
		all = append(all, s)
	}
	return all
}

func TestAreaLayout(t *testing.T) {
	f := g.New()
	inner := f.View("", f.CameraImage(fromAbove, g.Box{Width: 40, Height: 20}, redBlock(f)...))
	f.Size(inner, g.Box{Width: 30, Height: 30})
	f.Background(inner, 0x0000ff)
	area := f.Area("top", f.PlaceView(f.View("", f.PlaceView(inner, 5, 0, math.Pi/2)), 30, 40, 0))
	f.Size(f.Add("AREA_IN_SET", area, f.Add("PRESENTATION_SET")), g.Box{X: 10, Y: 10, Width: 100, Height: 50})
	f.Background(area, 0xffffff)

	s := readExpecting(t, f.Bytes())
	got := *s.Areas[0]
	if got.Panels[1].Instances[0].Shape != s.Instances[0].Shape {
		t.Error("the shape is meshed twice")
	}
	got.Panels[1].Camera, got.Panels[1].Instances = nil, nil
	want := scene.Area{ID: int64(area), Name: "top (2)", Width: 100, Height: 50, Background: &styles.Color{R: 1, G: 1, B: 1}, Panels: []scene.Panel{
		{Outline: [][2]float64{{0, 30}, {25, 30}, {25, 50}, {0, 50}}, Background: &styles.Color{B: 1}},
		{Outline: [][2]float64{{5, 30}, {25, 30}, {25, 50}, {5, 50}}, Corner: [2]float64{25, 30}, Right: [2]float64{0, 40}, Up: [2]float64{-20, 0}},
	}}
	anyOrder := cmpopts.SortSlices(func(a, b [2]float64) bool { return 1000*a[0]+a[1] < 1000*b[0]+b[1] })
	if diff := cmp.Diff(want, got, cmpopts.EquateApprox(0, 1e-6), anyOrder); diff != "" {
		t.Error(diff)
	}
}

func TestAreaInInches(t *testing.T) {
	f := g.New()
	f.SetUnits(g.Units{Length: g.Inch, Degrees: true})
	camera := g.Camera{
		At: g.At(1, 0, 0), Central: true, Eye: g.V(0, 0, 10), Plane: 2, Window: g.Box{X: -1, Y: -1, Width: 4, Height: 2},
		Front: 5, Back: -5, ClipFront: true, ClipBack: true, HLHSR: g.False,
		Lights: []g.Ref{f.AmbientLight(0xff0000), f.Lamp(g.Lamp{At: g.V(0, 0, 1), Constant: 1, Distance: 25.4, Along: g.V(0, 0, -2), Concentration: 3, Spread: 0.5})},
	}
	writeArea(f, camera, f.Styled(f.Polyline(g.Origin, g.X), f.FontPen(0, 0.1, f.Pattern([2]float64{2, 1}))))
	s := readExpecting(t, f.Bytes())
	panel := onlyPanel(t, s)
	wantNear(t, 2540, s.Areas[0].Width)
	wantNear(t, styles.Curve{Width: 2.54, Dashes: []float64{50.8, 25.4}}, *panel.Instances[0].Look.Curves[0].Curve)
	wantNear(t, scene.Camera{
		Corner: [3]float64{0, -25.4, 50.8}, Right: [3]float64{101.6, 0, 0}, Up: [3]float64{0, 50.8, 0},
		Eye: [3]float64{25.4, 0, 254}, Perspective: true, Hiding: scene.NoFacesHide,
		Clip: []scene.Plane{{Point: [3]float64{25.4, 0, 127}, Normal: [3]float64{0, 0, -1}}, {Point: [3]float64{25.4, 0, -127}, Normal: [3]float64{0, 0, 1}}},
		Lights: []scene.Light{{Color: styles.Color{R: 1}}, {
			Kind: scene.SpotLight, Position: [3]float64{0, 0, 25.4}, Direction: [3]float64{0, 0, -1},
			ConstantAttenuation: 1, DistanceAttenuation: 1, Concentration: 3, Spread: 0.5,
		}},
	}, *panel.Camera)
}

func TestAreaPlacesEachItemOnce(t *testing.T) {
	f := g.New()
	fill := func(item g.Ref, c g.RGB) g.Ref { return f.Styled(item, f.BothSides(f.FillArea(c))) }
	block := func(z float64) g.Solid { return f.Extrude(g.At(0, 0, z), g.Rect(0, 0, 2, 2), 2) }
	mapped, unmapped, loose := block(0), block(10), block(20)
	part := f.Part("mapped", mapped.Ref)
	f.Part("unmapped", unmapped.Ref)
	f.Paint(0xffffff, mapped.Ref) // not in the area
	at := func(x float64) g.Ref { return f.Mapped(part.Shape, f.Placement(g.At(x, 0, 0))) }
	twice := at(10)
	nested := f.Item("MECHANICAL_DESIGN_SHADED_PRESENTATION_REPRESENTATION", g.Refs(at(1), fill(mapped.Ref, 0xffff00)), f.Context())
	writeArea(f, fromAbove, twice, fill(twice, 0xff0000), at(20), f.Mapped(nested, f.Placement(g.At(30, 0, 0))),
		fill(unmapped.Ref, 0x00ff00), fill(loose.Faces[0], 0x0000ff), fill(loose.Ref, 0x00ffff))

	s := readExpecting(t, f.Bytes())
	instances := onlyPanel(t, s).Instances
	wantNear(t, []spot{
		{[3]float64{1, 1, 11}, "#00ff00"}, {[3]float64{1, 1, 21}, "#0000ff"}, {[3]float64{11, 1, 1}, "#ff0000"}, {[3]float64{32, 1, 1}, "#ffff00"},
	}, spots(instances))
	wantNear(t, 6, len(instances[1].Shape.Faces))
	wantBounds(t, s, g.Origin, g.V(2, 2, 12))
}

func TestAreaShowsAnAssembly(t *testing.T) {
	f := g.New()
	solid := writeBlock(f).Ref
	block := f.Part("block", solid)
	writeArea(f, fromAbove, f.Show(f.Assembly("pair", block.At(g.World), block.At(g.At(5, 0, 0)))), f.Styled(solid, f.BothSides(f.FillArea(0))))
	wantNear(t, []spot{{[3]float64{0.5, 1, 1.5}, "#000000"}, {[3]float64{5.5, 1, 1.5}, "#000000"}}, spots(onlyPanel(t, readExpecting(t, f.Bytes())).Instances))
}

func TestAreaStylesAnInnerMappedItem(t *testing.T) {
	f := g.New()
	inner := f.Mapped(f.Part("block", writeBlock(f).Ref).Shape, f.Placement(g.At(5, 0, 0)))
	outer := f.Mapped(f.Product("top", "SHAPE_REPRESENTATION", inner).Shape, f.Placement(g.At(20, 0, 0)))
	writeArea(f, fromAbove, outer, f.Styled(inner, f.BothSides(f.FillArea(0))))
	wantNear(t, []spot{{[3]float64{25.5, 1, 1.5}, "#000000"}}, spots(onlyPanel(t, readExpecting(t, f.Bytes())).Instances))
}

func TestAreaLightsAreCapped(t *testing.T) {
	f, camera := g.New(), fromAbove
	for range scene.MaxLights + 1 {
		camera.Lights = append(camera.Lights, f.DirectionalLight(0xffffff, g.Z))
	}
	writeArea(f, camera, redBlock(f)...)
	wantNear(t, scene.MaxLights, len(onlyPanel(t, readExpecting(t, f.Bytes(), "lights-too-many")).Camera.Lights))
}

func TestUnusableAreas(t *testing.T) {
	nest := func(f *g.File, levels, copies int) {
		view := f.View("", f.CameraImage(fromAbove, wholePage, redBlock(f)...))
		for range levels {
			var placed []g.Ref
			for range copies {
				placed = append(placed, f.PlaceView(view, 0, 0, 0))
			}
			view = f.View("", placed...)
		}
		f.Size(f.Area("", f.PlaceView(view, 0, 0, 0)), wholePage)
	}
	for name, c := range map[string]struct {
		write func(f *g.File)
		codes []string
	}{
		"no size":  {func(f *g.File) { redBlock(f); f.Area("") }, []string{"area-unusable"}},
		"flat":     {func(f *g.File) { redBlock(f); f.Size(f.Area(""), g.Box{Width: 1}) }, []string{"area-unusable"}},
		"unstyled": {func(f *g.File) { writeArea(f, fromAbove, redBlock(f)[0]) }, []string{"area-empty"}},
		"deep":     {func(f *g.File) { nest(f, 40, 1) }, []string{"area-unusable"}},
		"runaway":  {func(f *g.File) { nest(f, 30, 2) }, []string{"area-unusable"}},
		"hidden here": {func(f *g.File) {
			items := redBlock(f)
			f.Add("CONTEXT_DEPENDENT_INVISIBILITY", g.Refs(items[1]), writeArea(f, fromAbove, items...))
		}, []string{"area-empty"}},
		"eye in the window": {func(f *g.File) {
			writeArea(f, g.Camera{At: g.World, Window: wholePage}, redBlock(f)...)
		}, []string{"view-unusable", "area-empty"}},
		"cycle": {func(f *g.File) {
			redBlock(f)
			origin := f.Placement(g.World)
			source := f.Add("PRESENTATION_SET") + 1 // the next instance
			f.Add("REPRESENTATION_MAP", origin, source+2)
			item := f.Item("MAPPED_ITEM", source, origin)
			f.Add("PRESENTATION_VIEW", g.NoName, g.Refs(item), g.Unset)
			f.Size(f.Area("", item), wholePage)
		}, []string{"view-unusable", "area-empty"}},
	} {
		t.Run(name, func(t *testing.T) {
			f := g.New()
			c.write(f)
			if s := readExpecting(t, f.Bytes(), c.codes...); len(s.Areas) > 0 || len(s.Instances) != 1 {
				t.Errorf("%d areas and %d instances, want only the ordinary picture", len(s.Areas), len(s.Instances))
			}
		})
	}
}

func TestOrdinaryPictureBorrowsFromOneCamera(t *testing.T) {
	type writer func(f *g.File, solid g.Solid) []g.Ref
	fill := func(color g.RGB) writer {
		return func(f *g.File, solid g.Solid) []g.Ref {
			return []g.Ref{f.Styled(solid.Ref, f.BothSides(f.FillArea(color))), f.Styled(solid.Faces[0], f.BothSides(f.FillArea(color)))}
		}
	}
	lit := func(f *g.File, solid g.Solid) []g.Ref {
		return []g.Ref{f.Styled(solid.Ref, f.BothSides(f.Rendering(g.NormalShading, 0xff0000)))}
	}
	for want, rivals := range map[string][2]writer{"#ff0000": {lit, fill(0x00ff00)}, "#0000ff": {fill(0x0000ff), fill(0x00ff00)}} {
		for first := range 2 {
			f := g.New()
			solid := writeBlock(f)
			part := f.Part("block", solid.Ref)
			for _, write := range []writer{rivals[first], rivals[1-first]} {
				writeArea(f, fromAbove, append(write(f, solid), f.Show(part))...)
			}
			for i, style := range readExpecting(t, f.Bytes()).Instances[0].Look.Faces {
				if side := style.Painted(); side == nil || side.Color.String() != want {
					t.Errorf("with camera %d written first, face %d has %+v, want %s", first, i, side, want)
				}
			}
		}
	}
}
