// Package rendertest compares pictures of STEP files with accepted ones, in Go tests.
//
//	func TestBracket(t *testing.T) {
//		t.Parallel()
//		rendertest.Match(t, "testdata/bracket.step", "testdata/bracket.png", render.Options{})
//	}
//
// To make the accepted pictures, or to accept new ones, run the tests with STEPSHADE_UPDATE=1.
//
// The comparison forgives the 3 levels and the edge pixels by which drivers differ, yet catches one small
// face in a wrong colour. On a difference, NAME.actual.png and NAME.diff.png are written beside NAME.png.
// The functions need no display, and are safe in parallel tests. Without OpenGL they fail; they do not skip.
package rendertest

import (
	"errors"
	"image"
	"os"
	"strconv"
	"testing"

	"github.com/stepshade/stepshade/internal/golden"
	"github.com/stepshade/stepshade/render"
	"github.com/stepshade/stepshade/scene"
)

// updateVariable is no flag, because go test ./... would pass a flag to packages that do not know it.
const updateVariable = "STEPSHADE_UPDATE"

// Match draws the STEP file at path, and fails the test if the picture differs from the PNG at reference.
// It also fails if any of the file was lost, since the picture need not show that.
// To allow it, load the scene and call [MatchScene].
func Match(t testing.TB, path, reference string, options render.Options) {
	t.Helper()
	s, err := scene.Load(t.Context(), path)
	if err != nil {
		t.Fatal(err)
	}
	for _, finding := range s.Findings {
		if finding.Lost {
			t.Error(finding)
		}
	}
	MatchScene(t, s, reference, options)
}

// MatchScene draws a scene, and fails the test if the picture differs from the PNG at reference.
func MatchScene(t testing.TB, s *scene.Scene, reference string, options render.Options) {
	t.Helper()
	img, err := render.Image(t.Context(), s, options)
	if err != nil {
		t.Fatal(err)
	}
	MatchImage(t, img, reference)
}

// MatchImage fails the test if an image differs from the PNG at reference.
func MatchImage(t testing.TB, img image.Image, reference string) {
	t.Helper()
	file := golden.File{Path: reference}
	if update, _ := strconv.ParseBool(os.Getenv(updateVariable)); update {
		if err := file.Update(img); err != nil {
			t.Error(err)
		}
		return
	}
	err := file.Check(img)
	if _, differs := errors.AsType[*golden.Mismatch](err); differs || errors.Is(err, golden.ErrMissing) {
		t.Errorf("%v\nTo accept the new picture, run the test with %s=1.", err, updateVariable)
	} else if err != nil {
		t.Error(err)
	}
}
