package viewer

import (
	"fmt"
	"image"
	"os"
	"strings"
	"testing"

	g "github.com/stepshade/stepshade/internal/stepgen"
)

func testdata(t *testing.T, name string) []byte {
	data, err := os.ReadFile("../../cmd/stepshade/testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestAClickTintsAndDescribesAFaceAtEachScale(t *testing.T) {
	for scale := 1; scale <= 2; scale++ {
		u := start(t, rigFile(1))
		u.Resize(image.Pt(720, 440).Mul(scale), float64(scale))
		if want := image.Rect(defaultSidebar*scale, toolbarHeight*scale, 720*scale, (440-statusHeight)*scale); u.viewport() != want {
			t.Errorf("the viewport is %v, want %v", u.viewport(), want)
		}
		top, side, before := u.at(15, 15, 15), u.at(15, 10, 10), u.capture()
		u.clickAt(top)
		u.wantSheet("Part: cube", "Area: 100 mm²", "#0000ff")
		after := u.capture()
		if int(after.RGBAAt(top.X, top.Y).G) < int(before.RGBAAt(top.X, top.Y).G)+40 || after.At(side.X, side.Y) != before.At(side.X, side.Y) {
			t.Errorf("at scale %d the tint is not on the top face alone", scale)
		}
		u.clickAt(u.at(41.5, 23.5, 3))
		u.wantSheet("Part: plate", "Surface: cylinder", "Radius: 5 mm (Ø 10)")
		u.clickAt(u.zone("check /1/1"))
		u.wantCommand("--hide-part /1/1")
	}
}

func TestALongTreePaintsOnlyAScreenful(t *testing.T) {
	const cubes = 10_000
	u := start(t, rigFile(cubes))
	painted := func() (count int) {
		for i := range cubes + 1 {
			if _, found := u.canvas.Find(fmt.Sprint("part /1/", i+1)); found {
				count++
			}
		}
		return count
	}
	u.Move(u.zone("part /1/1"))
	u.Scroll(-cubes)
	u.clickAt(u.zone("part /1/10001"))
	if n := painted(); n < 5 || n > 600/listRow {
		t.Errorf("%d rows were painted", n)
	}
	u.keys("I")
	u.wantCommand("--only-part /1/10001")
}

func TestADistanceSnapsAndHasTheFilesTolerance(t *testing.T) {
	u := start(t, testdata(t, "tolerance-tables.step"))
	u.keys("M")
	miss := image.Pt(3, -2)
	u.clickAt(u.at(50, 0, 0).Add(miss))
	u.clickAt(u.at(50, 0, 20).Add(miss))
	u.wantSheet("Distance 20 mm\n", "Tolerance: ±0.1 mm, class f", "Along Z: 20 mm")
	u.clickAt(u.at(50, 0, 0).Add(miss))
	u.clickAt(u.at(50, 40, 0).Add(miss))
	u.wantSheet("Distance 40 mm\n", "Tolerance: ±0.15 mm")
}

func TestADistanceIgnoresTheExplosion(t *testing.T) {
	u := start(t, rigFile(1))
	u.keys("X", "M")
	u.clickAt(u.pixel(0, g.V(45, 20, 5).Add(u.doc.poses[0].Offset)))
	u.clickAt(u.pixel(0, g.V(20, 20, 15).Add(u.doc.poses[1].Offset)))
	u.wantSheet("From: circle centre, Ø 10 mm", "Along X: 25 mm\nAlong Y: 0 mm\nAlong Z: 10 mm")
}

func TestClicksInASection(t *testing.T) {
	u := start(t, rigFile(1))
	u.keys("5", "S")
	u.wantCommand("--section=+z=7.5")
	u.clickAt(u.at(15, 15, 7.5))
	u.wantSheet("cube\n", "1 solid, 6 faces") // a cap stands for its part
	u.clickAt(u.zone("Flip"))
	u.clickAt(u.at(30, 30, 5))
	u.wantSheet("b.step\n") // the plate is cut away
	u.dragBy(Left, u.zone("section slider"), image.Pt(-1000, 0))
	u.wantCommand("--section=-z=0")
}

func TestAFindingLeadsToItsPlace(t *testing.T) {
	f := g.New()
	f.Part("plate", f.Extrude(g.World, g.Rect(0, 0, 60, 40), 5).Ref)
	broken := f.Face(999_999, true, f.Polygon(g.V(100, 0, 0), g.V(104, 0, 0), g.V(104, 4, 0), g.V(100, 4, 0)))
	f.Part("tag", f.Sheet(broken, f.Flat(g.Z, f.Polygon(g.V(100, 4, 0), g.V(104, 4, 0), g.V(104, 8, 0), g.V(100, 8, 0)))))
	u := start(t, f.Bytes())
	u.clickAt(u.zone("trouble"))
	u.clickAt(u.zone("finding 0"))
	u.wantSheet(fmt.Sprintf("Instance: %v", broken), "Where: b.step, line ", "Part: tag")
	if !u.at(102, 2, 0).In(u.viewport()) || u.at(0, 0, 0).In(u.viewport()) {
		t.Error("the camera is not on the place")
	}
}

func TestAButtonThatHasGoneIsNotClicked(t *testing.T) {
	u := start(t, rigFile(1))
	u.clickAt(u.at(15, 15, 15))
	u.Move(u.zone("inspector Hide"))
	u.Press(Left, false)
	u.Key("Esc")
	u.Release(Left)
	if u.wantCommand(); strings.Contains(u.clipboard, "-part") {
		t.Errorf("a part was hidden: %s", u.clipboard)
	}
}
