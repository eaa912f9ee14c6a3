//go:build !nowindow && linux

package main

import (
	"image"
	"strings"
	"testing"
)

func TestDoctorOpensAWindow(t *testing.T) {
	display, _ := startDisplay(t)
	out, err := (&desktop{T: t, display: display}).output("stepshade", "doctor")
	if err != nil || !strings.Contains(out, "can be opened") {
		t.Errorf("%v:\n%s", err, out)
	}
}

func TestDoctorRefusesABlankPicture(t *testing.T) {
	if checkSquares(image.NewRGBA(image.Rect(0, 0, 64, 64))) == nil {
		t.Error("it passed")
	}
}
