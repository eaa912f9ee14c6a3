package viewer

import (
	"context"
	"image"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/glcontext"
	g "github.com/stepshade/stepshade/internal/stepgen"
	"github.com/stepshade/stepshade/scene"
)

// rig is a red plate of 60 by 40 by 5 with a hole at (45, 20), and blue cubes of side 10 on it, the first at (10, 10).
func rig(cubes int) (*g.File, g.Part) {
	f := g.New()
	plate, cube := f.Extrude(g.World, g.Rect(0, 0, 60, 40), 5, g.Circle(45, 20, 5)), f.Extrude(g.World, g.Rect(0, 0, 10, 10), 10)
	f.Paint(0xff0000, plate.Ref)
	f.Paint(0x0000ff, cube.Ref)
	components, part := []g.Component{f.Part("plate", plate.Ref).At(g.World)}, f.Part("cube", cube.Ref)
	for i := range cubes {
		components = append(components, part.At(g.At(10, 10, float64(5+10*i))))
	}
	return f, f.Assembly("rig", components...)
}

func rigFile(cubes int) []byte { f, _ := rig(cubes); return f.Bytes() }

func planCamera(name string) g.Camera {
	return g.Camera{Name: name, At: g.At(30, 20, 0), Eye: g.V(0, 0, 200), Window: g.Box{X: -40, Y: -40, Width: 80, Height: 80}}
}

// areaFile shows the rig from above, twice, side by side.
func areaFile(name string) []byte {
	f, part := rig(1)
	view := func(x float64) g.Ref {
		shown := f.Show(part)
		picture := f.CameraImage(planCamera(""), g.Box{Width: 100, Height: 100}, shown, f.Styled(shown, f.BothSides(f.FillArea(0x008000))))
		return f.PlaceView(f.View("plan", picture), x, 0, 0)
	}
	f.Size(f.Area(name, view(0), view(100)), g.Box{Width: 200, Height: 100})
	return f.Bytes()
}

func savedViewsFile() []byte {
	f, part := rig(1)
	side := planCamera("the side")
	side.At, side.Central = geom.Frame(g.V(30, 20, 5), g.X, g.Y), true
	f.SavedView(planCamera("plan"), part, f.PolylineCallout(f.Pen(0, 0.25), g.V(0, 45, 0), g.V(60, 45, 0)))
	f.SavedView(side, part)
	return f.Bytes()
}

// user works a viewer as the window does, by a clock of its own.
type user struct {
	*Viewer
	t         *testing.T
	folder    string
	clock     time.Time
	woken     chan struct{}
	clipboard string
}

// start shows a file as b.step, in a window of 800 by 600.
func start(t *testing.T, data []byte) *user {
	u := &user{t: t, folder: t.TempDir(), clock: time.Unix(1, 0), woken: make(chan struct{}, 1)}
	u.Viewer = New(t.Context(), Config{
		Paths:     []string{u.write("b.step", data)},
		Load:      func(ctx context.Context, path string) (*scene.Scene, error) { return scene.Load(ctx, path) },
		LoadFlags: func(string) []string { return nil },
		Wake: func() {
			select {
			case u.woken <- struct{}{}:
			default:
			}
		},
		SetClipboard: func(text string) { u.clipboard = text },
		Choose:       func(context.Context, string) (string, error) { return "", nil }, // no test may open a real dialog
	})
	u.now = func() time.Time { return u.clock }
	u.Resize(image.Pt(800, 600), 1)
	u.finishLoad()
	return u
}

func (u *user) write(name string, data []byte) string {
	path := filepath.Join(u.folder, name)
	if err := os.WriteFile(path, data, 0o644); err != nil {
		u.t.Fatal(err)
	}
	return path
}

func (u *user) await(done func() bool) {
	u.t.Helper()
	for u.Update(); !done(); u.Update() {
		select {
		case <-u.woken:
		case <-time.After(time.Minute):
			u.t.Fatal("the viewer was not woken")
		}
	}
	u.paint()
}

func (u *user) finishLoad() { u.await(func() bool { return u.files.loading == nil }) }

func (u *user) wait(d time.Duration) time.Time { u.clock = u.clock.Add(d); return u.Update() }

func (u *user) keys(names ...string) {
	for _, name := range names {
		u.Key(name)
		u.finishLoad()
	}
}

func (u *user) clickAt(at image.Point) {
	u.clock = u.clock.Add(2 * doubleClick)
	u.Move(at)
	u.Press(Left, false)
	u.Release(Left)
	u.paint()
}

func (u *user) zone(name string) image.Point {
	u.t.Helper()
	u.paint()
	z, found := u.canvas.Find(name)
	if !found {
		u.t.Fatalf("the window has no %q", name)
	}
	return z.Rect.Min.Add(z.Rect.Max).Div(2)
}

func (u *user) dragBy(button Button, from, by image.Point) {
	u.Move(from)
	u.Press(button, false)
	u.Move(from.Add(by.Div(2)))
	u.Move(from.Add(by))
	u.Release(button)
}

// pixel returns where a panel shows a point of the model.
func (u *user) pixel(panel int, p geom.Vec) image.Point {
	u.t.Helper()
	s, exists := u.sight(panel)
	if !exists {
		u.t.Fatalf("there is no panel %d: %s", panel, u.problem)
	}
	at, _ := s.projector()(p)
	return image.Pt(int(at.X), int(at.Y))
}

func (u *user) at(x, y, z float64) image.Point { u.t.Helper(); return u.pixel(0, g.V(x, y, z)) }

// wantCopied presses a key that copies, and looks for some texts.
func (u *user) wantCopied(key string, parts ...string) {
	u.t.Helper()
	u.Key(key)
	for _, part := range parts {
		if !strings.Contains(u.clipboard, part) {
			u.t.Errorf("%q is missing from:\n%s", part, u.clipboard)
		}
	}
}

func (u *user) wantSheet(parts ...string) { u.t.Helper(); u.wantCopied("Ctrl+Shift+C", parts...) }

func (u *user) wantCommand(parts ...string) { u.t.Helper(); u.wantCopied("Ctrl+C", parts...) }

func (u *user) capture() (img *image.RGBA) {
	u.t.Helper()
	if err := glcontext.Do(u.ctx, func() (err error) { img, err = u.Capture(); return err }); err != nil {
		u.t.Fatal(err)
	}
	return img
}

// Capture is like Draw, but returns the pixels.
func (v *Viewer) Capture() (*image.RGBA, error) {
	v.drawPicture()
	v.paint()
	return v.screen.Capture(v.viewport(), v.canvas.Image, v.canvas.Patches())
}
