//go:build !nowindow && linux

package main

import (
	"fmt"
	"image"
	"image/png"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stepshade/stepshade/internal/geom"
	g "github.com/stepshade/stepshade/internal/stepgen"
)

// writeRig writes a red plate of 60 by 40 by 5 with a hole at (45, 20), and a blue block on it from (10, 10) to (20, 20).
func writeRig(t *testing.T, folder string, blockHeight float64) (plateTop, blockTop g.Ref) {
	t.Helper()
	f := g.New()
	plate, block := f.Extrude(g.World, g.Rect(0, 0, 60, 40), 5, g.Circle(45, 20, 5)), f.Extrude(g.World, g.Rect(0, 0, 10, 10), blockHeight)
	f.Paint(0xff0000, plate.Ref)
	f.Paint(0x0000ff, block.Ref)
	f.Assembly("rig", f.Part("plate", plate.Ref).At(g.World), f.Part("block", block.Ref).At(g.At(10, 10, 5)))
	if err := os.WriteFile(filepath.Join(folder, "rig.step"), f.Bytes(), 0o644); err != nil {
		t.Fatal(err)
	}
	return plate.Faces[1], block.Faces[1]
}

// In the top view the plate takes nine tenths of the width of a picture of 512 by 536.
const topScale = 0.9 * 512 / 60

func fromAbove(x, y float64) image.Point {
	return image.Pt(544+int(math.Round((x-30)*topScale)), 306-int(math.Round((y-20)*topScale)))
}

func wantText(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Fatalf("%q is missing from:\n%s", part, text)
		}
	}
}

func TestWindow(t *testing.T) {
	folder := t.TempDir()
	plateTop, blockTop := writeRig(t, folder, 10)
	d := openWindow(t, folder, "rig.step")
	wantText(t, d.inspector(), "rig.step\n", "60 × 40 × 15 mm", "2 solids, 13 faces")
	wantText(t, d.command(), "rig.step -o rig.png --size 512x536 --view iso")

	// 100 pixels turn the front view by 0.75 radians.
	d.do("key 1")
	d.drag(image.Pt(500, 330), image.Pt(100, 0))
	turned := d.command()
	eye, eyeErr := parsePoint(flagOf(turned, "--eye"))
	target, targetErr := parsePoint(flagOf(turned, "--target"))
	if eyeErr != nil || targetErr != nil || geom.FromArray(*eye).Sub(geom.FromArray(*target)).Unit().Dist(g.V(-math.Sin(0.75), -math.Cos(0.75), 0)) > 1e-4 {
		t.Fatalf("after an orbit: %s", turned)
	}

	d.do("key 5" + moveTo(fromAbove(15, 15)) + "click 4 click 4")
	zoomed := d.command()
	if height, _ := parseFinite(flagOf(zoomed, "--ortho")); math.Abs(height-536/topScale/1.2/1.2) > 1e-3 {
		t.Fatalf("after a zoom: %s", zoomed)
	}

	// The zoom has left the block under the pointer.
	d.do("click 1")
	wantText(t, d.inspector(), fmt.Sprintf("Face %v\n", blockTop), "Part: block", "Surface: plane", "Area: 100 mm²", "#0000ff", "styled_item #")

	d.do("key h key 5")
	wantText(t, d.command(), "--hide-part /1/2")
	d.click(fromAbove(18, 12))
	wantText(t, d.inspector(), fmt.Sprintf("Face %v\n", plateTop), "Part: plate")

	// Both clicks miss by a few pixels: a corner, and the rim of the hole.
	d.do("key m")
	d.click(fromAbove(60, 40).Add(image.Pt(-3, 2)))
	d.click(fromAbove(40, 20).Add(image.Pt(-2, 0)))
	wantText(t, d.inspector(), "Distance 25 mm\n", "From: vertex\n60, 40, 5\n", "To: circle centre, Ø 10 mm\n45, 20, 5\n")

	d.do("key Escape")
	d.drag(image.Pt(500, 330), image.Pt(40, -60))
	before := d.command()
	writeRig(t, folder, 25)
	d.await("the taller block", func() bool { return strings.Contains(d.inspector(), "60 × 40 × 30 mm") })
	if after := d.command(); after != before {
		t.Errorf("a reload changed\n%s\nto\n%s", before, after)
	}

	d.do("key ctrl+q")
	select {
	case <-d.ended:
	case <-time.After(patience):
		t.Fatal("Ctrl+Q did not end the program")
	}
	if d.exit != nil {
		t.Errorf("quitting gave %v", d.exit)
	}
}

func TestCopiedCommandDrawsTheScreenshot(t *testing.T) {
	folder := t.TempDir()
	writeRig(t, folder, 10)
	d := openWindow(t, folder, "rig.step")
	var last image.Image
	for i, step := range []struct{ flag, input string }{
		{"--ortho", "key 5" + moveTo(fromAbove(15, 15)) + "click 1 mousedown 1" + moveTo(fromAbove(22, 30)) + "mouseup 1"},
		{"--fov 30", "key p"},
		{"--section=", "key s"},
		{"--explode 0.8", "key x"},
		{"--hide-part /1/1", "key s key i"},
		{"--color-by part", "key c key c key c key c key c key c"},
	} {
		d.do(step.input + " key ctrl+s")
		command, shot := d.command(), filepath.Join(folder, fmt.Sprintf("rig-%d.png", i+1))
		wantText(t, command, step.flag)
		d.await("a screenshot", func() bool { _, err := os.Stat(shot); return err == nil })
		if out, err := d.output("sh", "-c", command); err != nil {
			t.Fatalf("%s: %v: %s", command, err, out)
		}
		want := readPNG(t, shot)
		if n := differing(readPNG(t, filepath.Join(folder, "rig.png")), want); n > 20 {
			t.Errorf("%d pixels differ from the screenshot: %s", n, command)
		}
		if last != nil && differing(last, want) < 1000 {
			t.Errorf("%s did not change the picture", step.flag)
		}
		last = want
	}
}

func readPNG(t *testing.T, path string) image.Image {
	t.Helper()
	file, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	img, err := png.Decode(file)
	if err != nil {
		t.Fatal(err)
	}
	return img
}

// differing counts the pixels that differ by more than a sixteenth.
func differing(a, b image.Image) (count int) {
	if a.Bounds() != b.Bounds() {
		return math.MaxInt
	}
	for y := range a.Bounds().Dy() {
		for x := range a.Bounds().Dx() {
			r1, g1, b1, _ := a.At(x, y).RGBA()
			r2, g2, b2, _ := b.At(x, y).RGBA()
			if max(max(r1, r2)-min(r1, r2), max(g1, g2)-min(g1, g2), max(b1, b2)-min(b1, b2)) > 0x1000 {
				count++
			}
		}
	}
	return count
}

func TestNoDisplayPointsToRender(t *testing.T) {
	gone, stop := startDisplay(t)
	stop()
	for display, cause := range map[string]string{"": "DISPLAY is not set", gone: "the display does not answer"} {
		out, err := (&desktop{T: t, display: display}).output("stepshade")
		wantText(t, out, cause, "stepshade render FILE")
		if fmt.Sprint(err) != "exit status 2" || strings.Count(out, "\n") != 1 {
			t.Errorf("with DISPLAY=%s: %v, and not one line:\n%s", display, err, out)
		}
	}
}
