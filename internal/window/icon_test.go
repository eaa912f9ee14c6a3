//go:build !nowindow

package window

import "testing"

func TestIconsDecode(t *testing.T) {
	if got := icons(); len(got) != 2 || got[0].Bounds().Dx() != 32 || got[1].Bounds().Dx() != 128 {
		t.Errorf("got %d icons, want those of 32 and 128 pixels", len(got))
	}
}
