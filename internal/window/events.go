//go:build !nowindow

package window

import (
	"image"
	"strings"

	"github.com/go-gl/glfw/v3.3/glfw"

	"github.com/stepshade/stepshade/internal/viewer"
)

var buttons = map[glfw.MouseButton]viewer.Button{
	glfw.MouseButtonLeft: viewer.Left, glfw.MouseButtonMiddle: viewer.Middle, glfw.MouseButtonRight: viewer.Right,
}

// listen passes the window's events to the viewer.
func listen(w *glfw.Window, v *viewer.Viewer) {
	w.SetCursorPosCallback(func(_ *glfw.Window, x, y float64) {
		// On macOS the cursor is in points.
		pixels, _ := w.GetFramebufferSize()
		points, _ := w.GetSize()
		ratio := float64(pixels) / float64(max(points, 1))
		v.Move(image.Pt(int(x*ratio), int(y*ratio)))
	})
	w.SetMouseButtonCallback(func(_ *glfw.Window, b glfw.MouseButton, action glfw.Action, mods glfw.ModifierKey) {
		switch button, known := buttons[b]; {
		case known && action == glfw.Press:
			v.Press(button, mods&glfw.ModShift != 0)
		case known:
			v.Release(button)
		}
	})
	w.SetScrollCallback(func(_ *glfw.Window, _, notches float64) { v.Scroll(notches) })
	w.SetKeyCallback(func(_ *glfw.Window, key glfw.Key, scancode int, action glfw.Action, mods glfw.ModifierKey) {
		if action == glfw.Press || action == glfw.Repeat && glfw.KeyRight <= key && key <= glfw.KeyUp {
			own := ""
			if glfw.KeyApostrophe <= key && key <= glfw.KeyGraveAccent {
				own = glfw.GetKeyName(key, scancode)
			}
			v.Key(keyName(key, own, mods))
		}
	})
	w.SetCharCallback(func(_ *glfw.Window, r rune) {
		if strings.ContainsRune(signs, r) {
			v.Key(string(r))
		}
	})
	w.SetDropCallback(func(_ *glfw.Window, paths []string) {
		if len(paths) > 0 {
			v.Open(paths)
		}
	})
	w.SetRefreshCallback(func(*glfw.Window) { v.Expose() })
}

// signs are on different keys in each layout, so they are taken as characters.
const signs = "?+-="

var keyNames = map[glfw.Key]string{
	glfw.KeyLeft: "Left", glfw.KeyRight: "Right", glfw.KeyUp: "Up", glfw.KeyDown: "Down", glfw.KeyEscape: "Esc",
	glfw.KeyTab: "Tab", glfw.KeyHome: "Home", glfw.KeyDelete: "Delete", glfw.KeyF1: "F1", glfw.KeyF5: "F5",
}

// keyName gives a key's letter in the user's layout or, if that is not Latin, the one that it has in the US layout.
// own is what the key types without Shift.
func keyName(key glfw.Key, own string, mods glfw.ModifierKey) string {
	name, own := keyNames[key], strings.ToUpper(own)
	switch {
	case mods&glfw.ModAlt != 0: // those belong to the desktop
		return ""
	case glfw.KeyKP0 <= key && key <= glfw.KeyKP9:
		name = string(rune('0' + key - glfw.KeyKP0))
	case glfw.Key0 <= key && key <= glfw.Key9:
		// A French or Czech keyboard has a sign on such a key, and the digit with Shift.
		if shifted := mods&glfw.ModShift != 0; shifted == strings.ContainsAny(own, signs) {
			name = string(rune(key))
		}
	case len(own) == 1 && "A" <= own && own <= "Z":
		name = own
	case len(own) != 1 && glfw.KeyA <= key && key <= glfw.KeyZ:
		name = string(rune(key))
	}
	switch control := mods&(glfw.ModControl|glfw.ModSuper) != 0; {
	case control && mods&glfw.ModShift != 0:
		return "Ctrl+Shift+" + name
	case control:
		return "Ctrl+" + name
	}
	return name
}
