//go:build !nowindow

// Package window opens the viewer in a GLFW window. The build tag nowindow leaves GLFW out.
package window

import (
	"context"
	"fmt"
	"image"
	"runtime"
	"sync"
	"time"

	"github.com/go-gl/gl/v3.3-core/gl"
	"github.com/go-gl/glfw/v3.3/glfw"

	"github.com/stepshade/stepshade/internal/glcontext"
	"github.com/stepshade/stepshade/internal/viewer"
)

// Run shows a window until it is closed or ctx ends. A size of zero suits the screen.
// Only the main goroutine may call it.
func Run(ctx context.Context, config viewer.Config, size image.Point) (err error) {
	if err := findDisplay(); err != nil {
		return fmt.Errorf("%w; %s", err, renderHint)
	}
	runtime.LockOSThread()
	glcontext.PoolMemory()
	defer silenceLog()()
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()

	// The file loads while the window opens.
	var alarm alarm
	config.Wake, config.SetClipboard = alarm.ring, glfw.SetClipboardString
	v := viewer.New(ctx, config)
	context.AfterFunc(ctx, alarm.ring)

	w, err := open(v.Title(), size, glfw.True)
	if err != nil {
		return fmt.Errorf("cannot open a window: %w; %s", err, renderHint)
	}
	defer glfw.Terminate()
	if err := gl.InitWithProcAddrFunc(glfw.GetProcAddress); err != nil {
		return fmt.Errorf("cannot draw the window: the driver lacks %w", err)
	}
	w.SetIcon(icons())
	alarm.set(true)
	defer alarm.set(false)
	listen(w, v)
	// A minimised window may have no size, and swapping its buffers may block or not wait at all.
	minimised := false
	w.SetIconifyCallback(func(_ *glfw.Window, is bool) { minimised = is; v.Expose() })

	for title := ""; !w.ShouldClose() && !v.Closing() && ctx.Err() == nil; {
		if !minimised {
			v.Resize(image.Pt(w.GetFramebufferSize()), scaleOf(w))
		}
		next := v.Update()
		if title != v.Title() {
			title = v.Title()
			w.SetTitle(title)
		}
		switch {
		case v.Dirty() && !minimised:
			start := time.Now()
			if err := v.Draw(0); err != nil {
				return fmt.Errorf("cannot draw the window: %w", err)
			}
			w.SwapBuffers()
			if config.Shown != nil {
				config.Shown(v.Quality(), time.Since(start))
			}
			glfw.PollEvents()
		case next.IsZero():
			glfw.WaitEvents()
		default:
			glfw.WaitEventsTimeout(max(time.Until(next), time.Millisecond).Seconds())
		}
	}
	return nil
}

// alarm wakes the event loop from other goroutines, but only while GLFW is running.
type alarm struct {
	mu sync.Mutex
	on bool
}

func (a *alarm) set(on bool) {
	a.mu.Lock()
	defer a.mu.Unlock()
	a.on = on
}

func (a *alarm) ring() {
	a.mu.Lock()
	defer a.mu.Unlock()
	if a.on {
		glfw.PostEmptyEvent()
	}
}

func scaleOf(w *glfw.Window) float64 {
	scale, _ := w.GetContentScale()
	return min(max(float64(scale), 1), 4)
}
