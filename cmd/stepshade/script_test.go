package main

import (
	"fmt"
	"image/color"
	"image/png"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"stepshade": main}) }

func TestScripts(t *testing.T) {
	testdata, err := filepath.Abs("testdata")
	if err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, testscript.Params{
		Setup: func(env *testscript.Env) error {
			env.Setenv("TESTDATA", testdata)
			env.Setenv("MESA_SHADER_CACHE_DIR", env.WorkDir) // scripts have no home to keep it in
			return nil
		},
		Dir:                 "testdata/script",
		RequireExplicitExec: true,
		Cmds:                map[string]func(*testscript.TestScript, bool, []string){"exits": exits, "picture": picture},
	})
}

// exits CODE ARG... runs stepshade and checks its exit code.
func exits(ts *testscript.TestScript, _ bool, args []string) {
	got := "exit status 0"
	if err := ts.Exec("stepshade", args[1:]...); err != nil {
		got = err.Error()
	}
	if got != "exit status "+args[0] {
		ts.Fatalf("got %s, want %s", got, args[0])
	}
}

// picture FILE WxH [X,Y=RRGGBBAA]... checks a PNG's size and pixels.
func picture(ts *testscript.TestScript, _ bool, args []string) {
	img, err := png.Decode(strings.NewReader(ts.ReadFile(args[0])))
	ts.Check(err)
	if got := fmt.Sprintf("%dx%d", img.Bounds().Dx(), img.Bounds().Dy()); got != args[1] {
		ts.Fatalf("the size is %s, want %s", got, args[1])
	}
	for _, probe := range args[2:] {
		var x, y int
		var want string
		_, err := fmt.Sscanf(probe, "%d,%d=%s", &x, &y, &want)
		ts.Check(err)
		c := color.NRGBAModel.Convert(img.At(x, y)).(color.NRGBA)
		if got := fmt.Sprintf("%02x%02x%02x%02x", c.R, c.G, c.B, c.A); got != want {
			ts.Fatalf("pixel (%d, %d) is %s, want %s", x, y, got, want)
		}
	}
}
