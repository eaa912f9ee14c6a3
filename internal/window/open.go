//go:build !nowindow

package window

import (
	"errors"
	"fmt"
	"image"
	"io"
	"log"
	"os"
	"runtime"

	"github.com/go-gl/glfw/v3.3/glfw"
)

// Built says whether this build has the window.
const Built = true

// The least size of the window, in points.
const leastWidth, leastHeight = 640, 440

const usesX11 = runtime.GOOS != "darwin" && runtime.GOOS != "windows"

// Cocoa works only on the process's first thread, which main is sure to keep only if it is locked during
// init. Elsewhere GLFW needs just one and the same thread, and commands with no window are spared the lock.
func init() {
	if runtime.GOOS == "darwin" {
		runtime.LockOSThread()
	}
}

// Probe opens and closes a hidden window, to say why Run would fail. Only the main goroutine may call it.
func Probe() error {
	if err := findDisplay(); err != nil {
		return err
	}
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	defer silenceLog()()
	if _, err := open("stepshade", image.Point{}, glfw.False); err != nil {
		return err
	}
	glfw.Terminate()
	return nil
}

func findDisplay() error {
	if usesX11 && os.Getenv("DISPLAY") == "" && os.Getenv("WAYLAND_DISPLAY") == "" {
		return errors.New("there is no display to open a window on (DISPLAY is not set)")
	}
	return nil
}

// silenceLog is for the binding, which logs what the platform refuses. What matters of that is returned as an error.
func silenceLog() (restore func()) {
	before := log.Writer()
	log.SetOutput(io.Discard)
	return func() { log.SetOutput(before) }
}

// open starts GLFW, and makes a window whose context is current. If it succeeds, the caller must terminate GLFW.
func open(title string, size image.Point, visible int) (w *glfw.Window, err error) {
	// The binding logs a platform's refusal and goes on, and then panics at the next call.
	defer func() {
		if recover() != nil {
			err = errors.New("the display does not answer")
			if usesX11 && os.Getenv("DISPLAY") == "" {
				err = errors.New("this Wayland session has no XWayland (DISPLAY is not set)")
			}
		}
	}()
	if err := glfw.Init(); err != nil {
		return nil, err
	}
	for hint, value := range map[glfw.Hint]int{
		glfw.ContextVersionMajor: 3, glfw.ContextVersionMinor: 3, glfw.OpenGLProfile: glfw.OpenGLCoreProfile,
		glfw.OpenGLForwardCompatible: glfw.True, glfw.DepthBits: 0, glfw.StencilBits: 0, glfw.AlphaBits: 0, glfw.ScaleToMonitor: glfw.True,
		glfw.Visible: visible, glfw.ContextRobustness: glfw.LoseContextOnReset, // or a driver's reset would go unreported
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
	if err != nil {
		glfw.Terminate()
		return nil, fmt.Errorf("it needs OpenGL 3.3: %w", err)
	}
	w.SetSizeLimits(leastWidth, leastHeight, glfw.DontCare, glfw.DontCare)
	w.MakeContextCurrent()
	glfw.SwapInterval(1)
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
