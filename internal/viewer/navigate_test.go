package viewer

import (
	"image"
	"testing"

	"github.com/stepshade/stepshade/internal/camera"
	g "github.com/stepshade/stepshade/internal/stepgen"
)

func TestThePointUnderThePointerStaysThere(t *testing.T) {
	by := image.Pt(60, -35)
	for name, c := range map[string]struct {
		move  func(u *user, at image.Point)
		shift image.Point
	}{
		"orbit":    {move: func(u *user, at image.Point) { u.dragBy(Left, at, by) }},
		"pan":      {func(u *user, at image.Point) { u.dragBy(Middle, at, by) }, by},
		"zoom in":  {move: func(u *user, at image.Point) { u.Move(at); u.Scroll(5) }},
		"zoom out": {move: func(u *user, at image.Point) { u.Move(at); u.Scroll(-3) }},
	} {
		for _, key := range []string{"0", "P"} {
			u := start(t, rigFile(1))
			u.keys(key)
			at, corner := u.at(15, 15, 15), u.at(60, 40, 0)
			s, _ := u.sight(0)
			point, _ := s.grip(at)
			if point.Dist(g.V(15, 15, 15)) > 0.4 || s.Camera.Perspective != (key == "P") {
				t.Fatalf("after %s the pointer is on %v", key, point)
			}
			c.move(u, at)
			if got := u.pixel(0, point); got != at.Add(c.shift) || u.at(60, 40, 0) == corner {
				t.Errorf("%s after %s took %v to %v, and a corner from %v to %v", name, key, at, got, corner, u.at(60, 40, 0))
			}
			if u.keys("R"); u.at(60, 40, 0) != corner {
				t.Errorf("%s after %s was not reset", name, key)
			}
		}
	}
}

func TestGizmo(t *testing.T) {
	u := start(t, rigFile(1))
	u.clickAt(u.zone("gizmo top"))
	u.wantCommand("--view top")
	u.clickAt(u.zone("gizmo bottom"))
	u.wantCommand("--view bottom")
	u.keys("U", "0")
	u.clickAt(u.zone("gizmo top"))
	if toward := g.V(u.toward()[0], u.toward()[1], u.toward()[2]); toward.Dist(g.Y) > 1e-9 {
		t.Errorf("with Y up, the top is seen from %v", toward)
	}
}

func TestEachViewOfAnAreaTurnsAndResetsAlone(t *testing.T) {
	u := start(t, areaFile("sheet"))
	u.wantCommand("--view sheet")
	corners := func() [2]image.Point { return [2]image.Point{u.pixel(0, g.Origin), u.pixel(1, g.Origin)} }
	home, left, right := corners(), u.pixel(0, g.V(30, 20, 5)), u.pixel(1, g.V(30, 20, 5))
	u.dragBy(Left, left, image.Pt(50, 30))
	if now := corners(); now[0] == home[0] || now[1] != home[1] {
		t.Errorf("turning the first view took %v to %v", home, now)
	}
	u.dragBy(Left, right.Add(image.Pt(0, 100)), image.Pt(50, 30)) // beside the model
	u.Move(left)
	u.keys("R")
	if now := corners(); now[0] != home[0] || now[1] == home[1] {
		t.Errorf("resetting the first view gave %v, from %v at first", now, home)
	}
}

func TestAnAreaCanBeLeftWhateverItsName(t *testing.T) {
	u := start(t, areaFile("iso"))
	if u.keys("X"); u.doc.subject().Area != nil {
		t.Error("an explosion left the area on the screen")
	}
}

func TestSavedViews(t *testing.T) {
	u := start(t, savedViewsFile())
	u.keys("V")
	u.wantCommand("--view plan")
	u.clickAt(u.zone("view the side"))
	u.wantCommand("--view 'the side'")
	if s, _ := u.sight(0); !s.Camera.Perspective || camera.ShotOf(s.Camera).Toward.Unit().Dist(g.X) > 1e-9 {
		t.Errorf("the camera is %+v", s.Camera)
	}
	u.dragBy(Left, image.Pt(500, 300), image.Pt(40, 0))
	u.wantCommand("--view 'the side' --eye ", "--fov ")
	u.keys("V")
	u.wantCommand("--view plan")
}
