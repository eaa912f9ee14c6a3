//go:build !nowindow

package window

import (
	"testing"

	"github.com/go-gl/glfw/v3.3/glfw"
)

func TestKeyName(t *testing.T) {
	for _, c := range []struct {
		key       glfw.Key
		own, want string
		mods      glfw.ModifierKey
	}{
		{glfw.KeyH, "h", "H", 0},
		{glfw.KeyEscape, "", "Esc", 0},
		{glfw.KeyKP5, "", "5", 0},
		{glfw.Key1, "1", "1", 0},
		{glfw.KeyS, "s", "Ctrl+S", glfw.ModSuper},
		{glfw.KeyC, "c", "Ctrl+Shift+C", glfw.ModControl | glfw.ModShift},
		{glfw.KeyTab, "", "", glfw.ModAlt},
		{glfw.KeyY, "z", "Z", 0},            // German
		{glfw.Key0, "0", "", glfw.ModShift}, // its =
		{glfw.KeyH, "р", "H", 0},            // Russian
		{glfw.KeySemicolon, "m", "M", 0},    // French
		{glfw.KeyM, ",", "", glfw.ModShift}, // its ?
		{glfw.Key6, "-", "", 0},
		{glfw.Key6, "-", "6", glfw.ModShift},
	} {
		if got := keyName(c.key, c.own, c.mods); got != c.want {
			t.Errorf("%+v gives %q", c, got)
		}
	}
}
