package scene_test

import (
	"testing"

	"github.com/stepshade/stepshade/internal/geom"
	g "github.com/stepshade/stepshade/internal/stepgen"
	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/styles"
)

// lookingDown is in the current dialect, with the world's x to the right.
func lookingDown(name string) g.Camera {
	return g.Camera{Name: name, At: geom.Frame(g.V(1, 2, 10), g.V(0, 0, -1), g.V(-1, 0, 0)), Plane: 10, Window: g.Box{X: -4, Y: -3, Width: 8, Height: 6}}
}

func TestSavedViewDialectsAgree(t *testing.T) {
	f := g.New()
	part := f.Part("block", writeBlock(f).Ref)
	f.SavedView(lookingDown("Front"), part)
	f.SavedView(g.Camera{Name: "Front", At: g.At(1, 2, 0), Eye: g.V(1, 2, 10), Window: g.Box{X: -3, Y: -1, Width: 8, Height: 6}}, part)
	backTurned := f.Camera(g.Camera{Name: "front", At: g.At(1, 2, 10), Plane: 10, Front: 10, ClipFront: true, ClipSides: true, Window: lookingDown("").Window})
	f.Add("CAMERA_USAGE", backTurned, f.Item("DRAUGHTING_MODEL", g.Refs(backTurned, f.Show(part)), f.Context()))

	var names []string
	for _, view := range readExpecting(t, f.Bytes()).Views {
		names = append(names, view.Name)
		wantNear(t, scene.Camera{Corner: [3]float64{-3, -1, 0}, Right: [3]float64{8, 0, 0}, Up: [3]float64{0, 6, 0}, Eye: [3]float64{1, 2, 10}}, view.Camera)
	}
	wantNear(t, []string{"Front", "Front (2)", "front (2)"}, names)
}

func TestSavedSectionFacesTheEye(t *testing.T) {
	for _, normal := range []g.Vec{g.Z, g.V(0, 0, -1)} {
		f, camera := g.New(), lookingDown("cut")
		camera.Sections = []g.Frame{g.Along(g.V(0, 0, 2), normal)}
		f.SavedView(camera, f.Part("block", writeBlock(f).Ref))
		wantNear(t, []scene.Plane{{Point: [3]float64{0, 0, 2}, Normal: [3]float64{0, 0, -1}}}, readExpecting(t, f.Bytes()).Views[0].Camera.Sections)
	}
}

func TestAnnotationsFollowTheirPart(t *testing.T) {
	f := g.New()
	f.SetUnits(g.Units{Length: g.Inch})
	part, pen := f.Part("block", writeBlock(f).Ref), f.Pen(0xff0000, 0.1)
	plane := f.Item("ANNOTATION_PLANE", g.Refs(), f.Plane(g.World), g.Refs(f.TessellatedCallout(pen, g.At(0, 0, 100), g.Origin, g.V(2, 0, 0))))
	f.SavedView(lookingDown("A"), part, plane)
	f.SavedView(lookingDown("B"), part, f.PolylineCallout(pen, g.Origin, g.V(0, 20, 0)))
	f.Assembly("pair", part.At(g.At(10, 0, 0)), part.At(g.At(20, 0, 0)))

	s := readExpecting(t, f.Bytes())
	inches := func(x, y, z float64) spot { return spot{At: g.V(x, y, z).Scale(25.4).Array()} }
	wantNear(t, []spot{inches(11, 0, 100), inches(21, 0, 100), inches(10, 10, 0), inches(20, 10, 0)}, spots(s.Annotations))
	wantNear(t, []spot{inches(11, 0, 100)}, spots(s.Views[0].Annotations))
	wantNear(t, inches(11, 2, 10).At, s.Views[0].Camera.Eye)
	wantNear(t, styles.Color{R: 1}, s.Annotations[0].Look.Curves[0].Curve.Color)
	wantBounds(t, s, g.V(254, 0, 0), g.V(21, 2, 3).Scale(25.4))
}

func TestAnnotationText(t *testing.T) {
	f := g.New()
	part, pen := f.Part("block", writeBlock(f).Ref), g.Refs(f.Assign(f.Pen(0x00ff00, 0.1)))
	corners := f.Item("COORDINATES_LIST", g.Int(3), g.Triples(g.Origin, g.V(2, 0, 0), g.V(0, 2, 0)))
	letter := f.Item("TRIANGULATED_SURFACE_SET", corners, g.Int(3), g.List{}, g.List{}, g.List{g.Ints(1, 2, 3)})
	inFont := func() g.Ref {
		return f.Item("ANNOTATION_TEXT_OCCURRENCE", pen, f.Item("TEXT_LITERAL", g.Str("A"), f.Placement(g.World), g.NoName, g.Enum("RIGHT"), g.Unset))
	}
	f.SavedView(lookingDown("A"), part, inFont(), inFont(), f.Item("TESSELLATED_ANNOTATION_OCCURRENCE", pen, f.Item("TESSELLATED_GEOMETRIC_SET", g.Refs(letter))))

	s := readExpecting(t, f.Bytes(), "annotations-not-drawn")
	wantNear(t, []spot{{[3]float64{1, 1, 0}, "#00ff00"}}, spots(s.Views[0].Annotations))
	wantNear(t, false, s.Findings[0].Lost)
}

func TestAnnotationInvisibility(t *testing.T) {
	for name, c := range map[string]struct {
		hide func(f *g.File, callouts, views []g.Ref)
		want [3]int // in each view, and in all
	}{
		"one of a view's": {func(f *g.File, callouts, _ []g.Ref) { f.Add("INVISIBILITY", g.Refs(callouts[0])) }, [3]int{1, 2, 2}},
		"all":             {func(f *g.File, callouts, _ []g.Ref) { f.Add("INVISIBILITY", g.Refs(callouts...)) }, [3]int{}},
		"all but the open view's": {func(f *g.File, callouts, _ []g.Ref) {
			f.Add("INVISIBILITY", g.Refs(callouts[1:]...))
		}, [3]int{2, 2, 3}},
		"in one view": {func(f *g.File, callouts, views []g.Ref) {
			f.Add("CONTEXT_DEPENDENT_INVISIBILITY", g.Refs(callouts[1]), views[1])
		}, [3]int{2, 1, 3}},
	} {
		t.Run(name, func(t *testing.T) {
			f := g.New()
			part := f.Part("block", writeBlock(f).Ref)
			var callouts []g.Ref
			for _, end := range []g.Vec{g.X, g.Y, g.Z} {
				callouts = append(callouts, f.PolylineCallout(f.Pen(0, 0.1), g.Origin, end))
			}
			c.hide(f, callouts, []g.Ref{f.SavedView(lookingDown("A"), part, callouts[:2]...), f.SavedView(lookingDown("B"), part, callouts[1:]...)})
			s := readExpecting(t, f.Bytes())
			wantNear(t, c.want, [3]int{len(s.Views[0].Annotations), len(s.Views[1].Annotations), len(s.Annotations)})
		})
	}
}
