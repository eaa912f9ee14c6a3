package main

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	g "github.com/stepshade/stepshade/internal/stepgen"
)

func TestInfoListsViews(t *testing.T) {
	f := g.New()
	solid := f.Extrude(g.World, g.Rect(0, 0, 1, 2), 3).Ref
	part, page := f.Part("block", solid), g.Box{Width: 40, Height: 30}
	camera := g.Camera{Name: "Datums", At: g.World, Eye: g.V(20, 15, 50), Window: page}
	f.SavedView(camera, part, f.PolylineCallout(f.Pen(0, 0.1), g.Origin, g.X))
	image := f.CameraImage(camera, page, f.Show(part), f.Styled(solid, f.BothSides(f.FillArea(0))))
	f.Size(f.Area("Sheet", f.PlaceView(f.View("", image), 0, 0, 0)), page)
	f.Area("without a size")

	const want = `
Views
  Sheet       presentation area, 40 × 30 mm, 1 view (the default picture)
  Datums      saved view, 1 annotation
`
	if got, _ := runInfo(t, f.Bytes()); !strings.Contains(got, want) {
		t.Errorf("got %s, want %s", got, want)
	}
	type view struct{ Name, Kind string }
	var got struct {
		File     string
		Views    []view
		Findings []struct{ File string }
	}
	text, _ := runInfo(t, f.Bytes(), "--json")
	if err := json.Unmarshal([]byte(text), &got); err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff([]view{{"Sheet", "area"}, {"Datums", "saved"}}, got.Views); diff != "" {
		t.Error(diff)
	}
	if len(got.Findings) != 1 || got.Findings[0].File != got.File {
		t.Errorf("findings %v, want one in %s", got.Findings, got.File)
	}
}
