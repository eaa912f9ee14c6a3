// Package viewer is the desktop viewer without its window: its state, what each event does to it, and
// what it paints. Only Draw needs OpenGL. All methods belong to one goroutine.
package viewer

import (
	"context"
	"image"
	"path/filepath"
	"time"

	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/engine"
	"github.com/stepshade/stepshade/internal/filedialog"
	"github.com/stepshade/stepshade/internal/pick"
	"github.com/stepshade/stepshade/internal/ui"
	"github.com/stepshade/stepshade/scene"
)

// Config says what to open, and how.
type Config struct {
	// Paths are files and folders. With none, Load is given "".
	Paths []string
	Load  func(ctx context.Context, path string) (*scene.Scene, error)
	// LoadFlags returns what a render command needs to load a path as Load does.
	LoadFlags func(path string) []string
	// Choose asks the user for a file, starting in a folder. It returns "" if they cancel. nil is the desktop's dialog.
	Choose func(ctx context.Context, folder string) (string, error)
	// View names the first file's first view, if it is not to be the default.
	View string
	YUp  bool

	// Wake is called from any goroutine when Update has something to do.
	Wake         func()
	SetClipboard func(string)
	// Shown, unless nil, is for the window to call after each frame.
	Shown func(quality string, took time.Duration)
}

// Viewer is the state of one window.
type Viewer struct {
	config Config
	ctx    context.Context
	inbox  chan func() // from other goroutines
	now    func() time.Time

	files files
	doc   *document // nil until a file has loaded
	display
	chrome
	pace pace
	drag *drag

	// frame is the picture as it now stands, unless it is stale.
	frame      engine.Frame
	stale      bool
	redraw     bool // the picture on the screen is not the frame
	repaint    bool // nor is the overlay up to date
	screenshot bool // one was asked for
	closing    bool

	canvas ui.Canvas
	screen engine.Screen
	boxes  pick.Boxes
	unused []*document // whose meshes are still on the GPU
}

// New starts to load the first file. The viewer's work ends with ctx.
func New(ctx context.Context, config Config) *Viewer {
	if config.Choose == nil {
		config.Choose = filedialog.Open
	}
	v := &Viewer{config: config, ctx: ctx, inbox: make(chan func(), 16), now: time.Now, repaint: true}
	v.yUp, v.scale, v.sidebar = config.YUp, 1, true
	v.Open(config.Paths)
	return v
}

// post has Update run a function. Any goroutine may call it.
func (v *Viewer) post(f func()) {
	select {
	case v.inbox <- f:
		v.config.Wake()
	case <-v.ctx.Done():
	}
}

// Update takes in what has finished in the background, and what is due. It returns when it next
// has something to do unasked, or the zero time if it has not.
func (v *Viewer) Update() (next time.Time) {
	for len(v.inbox) > 0 {
		(<-v.inbox)()
		v.repaint = true
	}
	for _, timer := range []struct {
		at  *time.Time
		run func()
	}{{&v.files.reloadAt, v.reload}, {&v.pace.settleAt, v.settle}, {&v.toastUntil, func() { v.toast = "" }}} {
		switch at := *timer.at; {
		case at.IsZero():
		case !at.After(v.now()):
			*timer.at, v.repaint = time.Time{}, true
			timer.run()
		case next.IsZero() || at.Before(next):
			next = at
		}
	}
	return next
}

// Resize takes the window's size in pixels, and the pixels in a point.
func (v *Viewer) Resize(size image.Point, scale float64) {
	if size != v.size || scale != v.scale {
		if v.size != (image.Point{}) {
			v.hurry()
		}
		v.size, v.scale = size, scale
		v.changed()
	}
}

// Expose says that the window has lost its contents.
func (v *Viewer) Expose() { v.repaint = true }

// Dirty reports whether Draw would show anything new.
func (v *Viewer) Dirty() bool { return (v.repaint || v.redraw) && v.size.X > 0 && v.size.Y > 0 }

// Closing reports whether the user has asked to quit.
func (v *Viewer) Closing() bool { return v.closing }

// Title is for the window.
func (v *Viewer) Title() string {
	name := v.files.current
	if v.doc != nil && v.files.loading == nil {
		name = v.doc.scene.Name
	}
	if name == "" {
		return "stepshade"
	}
	return diag.Printable(filepath.Base(name)) + " - stepshade"
}

// changed says that the picture must be made anew.
func (v *Viewer) changed() { v.stale, v.redraw, v.repaint = true, true, true }

const toastTime = 4 * time.Second

// say shows a message for a moment.
func (v *Viewer) say(message string) {
	v.toast, v.toastUntil, v.repaint = message, v.now().Add(toastTime), true
}
