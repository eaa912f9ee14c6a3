//go:build !nowindow

// Package window opens the viewer in a GLFW window. The build tag nowindow leaves GLFW out.
package window

import (
	"context"
	"errors"
	"fmt"
	"image"
	"io"
	"log"
	"os"
	"runtime"
	"sync"
	"time"

	"github.com/go-gl/gl/v3.3-core/gl"
	"github.com/go-gl/glfw/v3.3/glfw"

	"github.com/stepshade/stepshade/internal/glcontext"
	"github.com/stepshade/stepshade/internal/viewer"
)

// The least size of the window, in points.
const leastWidth, leastHeight = 640, 440

// Run shows a window until it is closed or ctx ends. A size of zero suits the screen.
// Only the main goroutine may call it.
func Run(ctx context.Context, config viewer.Config, size image.Point) (err error) {
	if runtime.GOOS != "darwin" && runtime.GOOS != "windows" && os.Getenv("DISPLAY") == "" {
		return fmt.Errorf("there is no display to open a window on (DISPLAY is not set); %s", renderHint)
	}
	runtime.LockOSThread()
	glcontext.PoolMemory()
	// The binding logs what the platform refuses. What matters of that is returned as an error.
	defer log.SetOutput(log.Writer())
	log.SetOutput(io.Discard)
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()

	// The file loads while the window opens.
	var alarm alarm
	config.Wake, config.SetClipboard = alarm.ring, glfw.SetClipboardString
	v := viewer.New(ctx, config)
	context.AfterFunc(ctx, alarm.ring)

	w, err := open(v.Title(), size)
	if err != nil {
		return fmt.Errorf("cannot open a window: %w; %s", err, renderHint)
	}
	defer glfw.Terminate()
	alarm.set(true)
	defer alarm.set(false)
	listen(w, v)

	for title := ""; !w.ShouldClose() && !v.Closing() && ctx.Err() == nil; {
		v.Resize(image.Pt(w.GetFramebufferSize()), scaleOf(w))
		next := v.Update()
		if title != v.Title() {
			title = v.Title()
			w.SetTitle(title)
		}
		switch {
		case v.Dirty():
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

func open(title string, size image.Point) (w *glfw.Window, err error) {
	// The binding logs a platform's refusal and goes on, and then panics at the next call.
	defer func() {
		if recover() != nil {
			err = errors.New("the display does not answer")
		}
	}()
	if err := glfw.Init(); err != nil {
		return nil, err
	}
	for hint, value := range map[glfw.Hint]int{
		glfw.ContextVersionMajor: 3, glfw.ContextVersionMinor: 3, glfw.OpenGLProfile: glfw.OpenGLCoreProfile,
		glfw.OpenGLForwardCompatible: glfw.True, glfw.DepthBits: 0, glfw.StencilBits: 0, glfw.AlphaBits: 0, glfw.ScaleToMonitor: glfw.True,
	} {
		glfw.WindowHint(hint, value)
	}
	glfw.WindowHintString(glfw.X11ClassName, "stepshade")
	glfw.WindowHintString(glfw.X11InstanceName, "stepshade")
	if size == (image.Point{}) {
		size = defaultSize()
	}
	if w, err = glfw.CreateWindow(size.X, size.Y, title, nil, nil); err == nil && w == nil {
		err = errors.New("the display refused it")
	}
	if err == nil {
		w.SetSizeLimits(leastWidth, leastHeight, glfw.DontCare, glfw.DontCare)
		w.MakeContextCurrent()
		glfw.SwapInterval(1)
		err = gl.InitWithProcAddrFunc(glfw.GetProcAddress)
	}
	if err != nil {
		glfw.Terminate()
		return nil, fmt.Errorf("it needs OpenGL 3.3: %w", err)
	}
	return w, nil
}

func defaultSize() image.Point {
	size := image.Pt(1280, 800)
	if monitor := glfw.GetPrimaryMonitor(); monitor != nil {
		_, _, width, height := monitor.GetWorkarea()
		scale, _ := monitor.GetContentScale()
		if runtime.GOOS == "darwin" || !(scale > 0) { // there the work area is in points already
			scale = 1
		}
		size = image.Pt(min(size.X, int(float32(width)/scale)), min(size.Y, int(float32(height)/scale)))
	}
	return image.Pt(max(size.X, leastWidth), max(size.Y, leastHeight))
}

func scaleOf(w *glfw.Window) float64 {
	scale, _ := w.GetContentScale()
	return min(max(float64(scale), 1), 4)
}
