package viewer

import (
	"image"
	"testing"

	g "github.com/stepshade/stepshade/internal/stepgen"
)

// save rewrites the open file, and lets the viewer notice.
func (u *user) save(data []byte) {
	u.write("b.step", data)
	u.await(func() bool { return !u.files.reloadAt.IsZero() })
	for !u.files.reloadAt.IsZero() { // each event of the write puts it off
		u.wait(quietTime)
	}
	u.finishLoad()
}

func TestArrowsStepThroughTheFolder(t *testing.T) {
	u := start(t, rigFile(1))
	for _, name := range []string{"C.STP", "a.step", "notes.txt", ".hidden.step"} {
		u.write(name, rigFile(2))
	}
	for _, step := range [][2]string{{"Right", "C.STP"}, {"Right", "a.step"}, {"Right", "b.step"}, {"Left", "a.step"}} {
		if u.keys(step[0]); u.Title() != step[1]+" - stepshade" {
			t.Errorf("%s led to %q, want %s", step[0], u.Title(), step[1])
		}
	}
}

func TestAnErrorKeepsTheLastGoodModel(t *testing.T) {
	u := start(t, rigFile(1))
	for _, bad := range [][]byte{[]byte("not STEP"), g.New().Bytes()} {
		u.save(bad)
		u.wantSheet("60 × 40 × 15 mm")
		u.clickAt(u.zone("close problem"))
	}
	u.save(rigFile(2))
	u.wantSheet("60 × 40 × 25 mm")
}

func TestAReloadKeepsTheCameraAndWhatIsHidden(t *testing.T) {
	u := start(t, rigFile(1))
	u.clickAt(u.zone("check /1/1"))
	u.dragBy(Left, image.Pt(500, 300), image.Pt(30, 20))
	u.wantCommand("--eye", "--hide-part /1/1")
	before := u.clipboard
	u.save(rigFile(3))
	u.wantSheet("4 solids")
	u.wantCommand(before)
}

func TestAFileThatWasEmptyIsFramedOnceItIsNot(t *testing.T) {
	u := start(t, g.New().Bytes())
	u.save(rigFile(1))
	u.wantCommand("--view iso")
}

func TestAClickDoesNotOutlastItsFile(t *testing.T) {
	u := start(t, rigFile(3))
	u.Move(u.zone("check /1/4"))
	u.Press(Left, false)
	u.save(rigFile(1))
	u.Release(Left)
	if _, hidden := u.doc.tally.Of(0, len(u.doc.hidden)); hidden > 0 {
		t.Error("a part was hidden")
	}
}

func TestAnAreaOpensInItsOwnColours(t *testing.T) {
	u := start(t, rigFile(1))
	u.write("c.step", areaFile("sheet"))
	if u.keys("C", "Right"); u.doc.subject().Area == nil || u.doc.legend != nil {
		t.Errorf("the view is %q, with the legend %v", u.doc.view, u.doc.legend)
	}
}
