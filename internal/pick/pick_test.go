package pick

import (
	"bytes"
	"testing"

	"github.com/stepshade/stepshade/internal/arrange"
	"github.com/stepshade/stepshade/internal/camera"
	"github.com/stepshade/stepshade/internal/geom"
	g "github.com/stepshade/stepshade/internal/stepgen"
	"github.com/stepshade/stepshade/scene"
)

// stack looks down on one part of two solids: a block from (0, 0, 5) to (30, 30, 15), on a small one from z = 0.
// Both have a hole of radius 3 at (10, 10).
func stack(t *testing.T) *World {
	f := g.New()
	hole := g.Circle(10, 10, 3)
	f.Part("stack", f.Extrude(g.World, g.Rect(2, 2, 20, 20), 5, hole).Ref, f.Extrude(g.At(0, 0, 5), g.Rect(0, 0, 30, 30), 10, hole).Ref)
	s, err := scene.Read(t.Context(), bytes.NewReader(f.Bytes()), "stack")
	if err != nil {
		t.Fatal(err)
	}
	above := scene.Camera{Corner: [3]float64{-50, -50, 0}, Right: [3]float64{100, 0, 0}, Up: [3]float64{0, 100, 0}, Eye: [3]float64{0, 0, 1}}
	return &World{Instances: s.Instances, Camera: &above, Boxes: Boxes{}}
}

func TestCast(t *testing.T) {
	keep := func(side, z float64) []scene.Plane {
		return []scene.Plane{{Point: [3]float64{0, 0, z}, Normal: [3]float64{0, 0, side}}}
	}
	for name, c := range map[string]struct {
		x, y, z        float64
		sections, clip []scene.Plane
		pose           arrange.Pose
		cap, misses    bool
	}{
		"the top":                        {x: 25, y: 25, z: 15},
		"through the hole":               {x: 10, y: 10, misses: true},
		"hidden":                         {x: 25, y: 25, pose: arrange.Pose{Hidden: true}, misses: true},
		"moved":                          {x: 45, y: 25, z: 16, pose: arrange.Pose{Offset: g.V(20, 0, 1)}},
		"a cap":                          {x: 25, y: 25, z: 8, sections: keep(-1, 8), cap: true},
		"a cap over a solid it touches":  {x: 17, y: 17, z: 8, sections: keep(-1, 8), cap: true},
		"a cap of a slice":               {x: 25, y: 25, z: 8, sections: append(keep(-1, 8), keep(1, 7)...), cap: true},
		"a plane above the model":        {x: 25, y: 25, z: 15, sections: keep(-1, 20)},
		"cut away":                       {x: 25, y: 25, sections: keep(-1, 3), misses: true},
		"the far side cut":               {x: 25, y: 25, z: 15, sections: keep(1, 8)},
		"a camera's plane leaves no cap": {x: 25, y: 25, z: 5, clip: keep(-1, 8)},
	} {
		w := stack(t)
		w.Camera.Sections, w.Camera.Clip, w.Poses = c.sections, c.clip, []arrange.Pose{c.pose}
		hit, found := w.Cast(camera.RayTo(w.Camera, g.V(c.x, c.y, 0)))
		if found == c.misses || found && (hit.Point.Dist(g.V(c.x, c.y, c.z)) > 1e-5 || (hit.Face == Cap) != c.cap) {
			t.Errorf("%s: got %+v, %v", name, hit, found)
		}
	}
}

func TestSnap(t *testing.T) {
	for name, c := range map[string]struct {
		at   geom.Vec
		want Spot
	}{
		"a corner from outside":       {g.V(30.5, 30.5, 0), Spot{Kind: Vertex, Point: g.V(30, 30, 15)}},
		"a rim stands for its centre": {g.V(13.5, 10, 0), Spot{Kind: Centre, Point: g.V(10, 10, 15), Radius: 3}},
		"a corner that is covered":    {g.V(20.2, 20.2, 0), Spot{Kind: OnFace, Point: g.V(20.2, 20.2, 15)}},
		"nothing":                     {at: g.V(32, 32, 0)},
	} {
		w := stack(t)
		got, found := w.Snap(camera.RayTo(w.Camera, c.at), camera.RayTo(w.Camera, c.at.Add(g.X)))
		if found != (c.want.Kind != "") || got.Kind != c.want.Kind || got.Point.Dist(c.want.Point) > 1e-5 || got.Radius != c.want.Radius {
			t.Errorf("%s: got %+v, want %+v", name, got, c.want)
		}
	}
}

func TestNothingBehindTheEyeIsSnappedTo(t *testing.T) {
	w := stack(t)
	w.Camera.Perspective, w.Camera.Eye = true, [3]float64{30, 30, 2}
	if spot, found := w.Snap(camera.RayTo(w.Camera, g.V(30, 30, 0)), camera.RayTo(w.Camera, g.V(30.1, 30, 0))); found {
		t.Errorf("got %+v", spot)
	}
}
