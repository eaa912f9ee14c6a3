package rendertest

import (
	"fmt"
	"image"
	"os"
	"path/filepath"
	"strings"
	"testing"

	g "github.com/stepshade/stepshade/internal/stepgen"
	"github.com/stepshade/stepshade/render"
)

// recorder keeps the errors of a test that is meant to fail.
type recorder struct {
	testing.TB
	said string
}

func (r *recorder) Error(args ...any)                 { r.said += fmt.Sprint(args...) }
func (r *recorder) Errorf(format string, args ...any) { r.said += fmt.Sprintf(format, args...) }

// block writes a large block with a small coloured one on it.
func block(t *testing.T, c g.RGB) string {
	t.Helper()
	f := g.New()
	large, small := f.Extrude(g.World, g.Rect(0, 0, 100, 100), 10), f.Extrude(g.At(50, 50, 10), g.Rect(0, 0, 2, 2), 1)
	f.Part("block", large.Ref, small.Ref)
	f.Paint(c, small.Ref)
	path := filepath.Join(t.TempDir(), "block.step")
	if err := os.WriteFile(path, f.Bytes(), 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestAReferenceFromMakingToFailing(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "new")
	red, green := block(t, 0xcc3333), block(t, 0x33cc33)
	for _, step := range []struct{ file, update, said, files string }{
		{red, "", "no such picture", ""},
		{red, "1", "", "block.png"},
		{red, "", "", "block.png"},
		{green, "0", "differs from", "block.actual.png block.diff.png block.png"},
		{red, "", "", "block.png"},
		{green, "1", "", "block.png"},
		{green, "", "", "block.png"},
	} {
		t.Setenv(updateVariable, step.update)
		r := &recorder{TB: t}
		Match(r, step.file, filepath.Join(folder, "block.png"), render.Options{Width: 320, Height: 240})
		entries, _ := os.ReadDir(folder)
		var files []string
		for _, entry := range entries {
			files = append(files, entry.Name())
		}
		if !strings.Contains(r.said, step.said) || step.said == "" && r.said != "" || strings.Join(files, " ") != step.files {
			t.Fatalf("%+v: it said %q and left %v", step, r.said, files)
		}
	}
}

func TestAnotherSizeFails(t *testing.T) {
	reference := filepath.Join(t.TempDir(), "a.png")
	t.Setenv(updateVariable, "1")
	MatchImage(t, image.NewGray(image.Rect(5, 5, 9, 9)), reference)
	t.Setenv(updateVariable, "")
	r := &recorder{TB: t}
	if MatchImage(r, image.NewGray(image.Rect(0, 0, 4, 5)), reference); !strings.Contains(r.said, "is 4x5, but") {
		t.Errorf("it said %q", r.said)
	}
}

func TestALostFaceFailsThoughThePictureMatches(t *testing.T) {
	path := block(t, 0xcc3333)
	text, err := os.ReadFile(path)
	if err == nil {
		err = os.WriteFile(path, []byte(strings.Replace(string(text), "=PLANE(", "=UNHEARD_OF(", 1)), 0o666)
	}
	if err != nil {
		t.Fatal(err)
	}
	t.Setenv(updateVariable, "1")
	r := &recorder{TB: t}
	if Match(r, path, filepath.Join(t.TempDir(), "a.png"), render.Options{Width: 32, Height: 32}); !strings.Contains(r.said, "face") {
		t.Errorf("it said %q", r.said)
	}
}
