package viewer

import (
	"fmt"
	"image"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stepshade/stepshade/assets"
	g "github.com/stepshade/stepshade/internal/stepgen"
)

func oneOf[T string | image.Point | []byte | float64](r *rand.Rand, choices ...T) T {
	return choices[r.IntN(len(choices))]
}

// Events come in any order, and often with no frame between them.
func TestRandomEventsNeverPanic(t *testing.T) {
	files := [][]byte{
		rigFile(1), rigFile(6), areaFile("sheet"), areaFile("iso"), savedViewsFile(), g.New().Bytes(), nil,
		assets.Presentation(), testdata(t, "missing-surface.step"), testdata(t, "tolerance-tables.step"),
	}
	for seed := range uint64(10) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			r, u := rand.New(rand.NewPCG(seed, 0)), start(t, files[seed%uint64(len(files))])
			u.write("c.step", oneOf(r, files...))
			u.files.unwatch() // so that a seed always gives the same run
			for range 700 {
				u.act(r, files)
				if u.doc != nil && (strings.Contains(quoted(u.renderCommand()), "NaN") || strings.Contains(u.problem, "cannot be drawn")) {
					t.Fatalf("%s\n%s", u.renderCommand(), u.problem)
				}
			}
		})
	}
}

func (u *user) act(r *rand.Rand, files [][]byte) {
	somewhere := image.Pt(r.IntN(u.size.X+20)-10, r.IntN(u.size.Y+20)-10)
	switch n := r.IntN(200); {
	case n < 50:
		if key := oneOf(r, slices.Sorted(maps.Keys(u.commands()))...); key != "Ctrl+S" && (key != "?" || u.help) {
			if u.Key(key); u.files.loading != nil {
				u.finishLoad()
				u.files.unwatch()
			}
		}
	case n < 70:
		u.Move(somewhere)
	case n < 95:
		u.Move(somewhere)
		u.Press(Left, false)
		u.Release(Left)
	case n < 115:
		name := oneOf(r, "inspector Hide", "inspector Isolate", "check /1/2", "part /1/5", "fold /1", "finding 0", "Parts", "Views", "Findings",
			"section slider", "explode slider", "Flip", "splitter", "View", "mode", "menu Reset", "view sheet", "gizmo top", "?")
		if z, found := u.canvas.Find(name); found {
			u.Move(z.Rect.Min.Add(z.Rect.Max).Div(2))
			u.Press(Left, false)
		}
	case n < 125:
		u.Press(Button(r.IntN(3)), r.IntN(4) == 0)
	case n < 155:
		u.Release(Button(r.IntN(3)))
	case n < 170:
		u.Scroll(oneOf(r, 1, -1, 0.1, 50, -50))
	case n < 174:
		u.Resize(oneOf(r, image.Pt(0, 0), image.Pt(1, 1), image.Pt(90, 70), image.Pt(30, 500), image.Pt(640, 440), image.Pt(640, 440), image.Pt(700, 500)), oneOf(r, 1, 1, 1.25, 2))
	case n < 176:
		u.write(oneOf(r, "b.step", "c.step"), oneOf(r, files...))
		u.keys("F5")
	case n < 185:
		u.wait(time.Duration(r.IntN(400)) * time.Millisecond)
	case n < 199:
		u.paint()
	case u.Dirty():
		u.capture()
	}
}
