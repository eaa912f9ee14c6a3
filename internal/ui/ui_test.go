package ui

import (
	"image"
	"math"
	"slices"
	"testing"
)

func blank() *Canvas {
	c := &Canvas{}
	c.Begin(image.Pt(200, 100), 1)
	return c
}

func TestPatchesCoverWhatWasPaintedOnce(t *testing.T) {
	c := blank()
	c.Fill(image.Rect(30, 5, 70, 10), Ink)
	c.Fill(image.Rect(195, 97, 300, 300), Ink)
	if want := []image.Rectangle{image.Rect(0, 0, 96, 32), image.Rect(192, 96, 200, 100)}; !slices.Equal(c.Patches(), want) {
		t.Errorf("got %v, want %v", c.Patches(), want)
	}
	c.Line(Point{-1e9, -1e9}, Point{1e9, 1e9}, 3, Accent)
	c.Line(Point{math.NaN(), 0}, Point{5, 5}, 3, Alarm)
	c.Text(image.Rect(100, 40, 190, 60), Plain, "Щётка")
	if got := c.Image.RGBAAt(50, 50); got != Accent {
		t.Errorf("the line is %v", got)
	}
	if c.Begin(image.Pt(200, 100), 1); slices.Max(c.Image.Pix) != 0 || len(c.Patches()) != 0 {
		t.Error("a new frame has paint in it")
	}
}

func TestWrap(t *testing.T) {
	c := blank()
	width := c.Width(Plain, "0000000…")
	for text, want := range map[string][]string{
		"":                        {""},
		"000 000":                 {"000 000"},
		"000 000 000":             {"000 000", "000"},
		"000000000000":            {"0000000", "00000"},
		"00000 00000 00000 00000": {"00000", "00000", "00000 00000"},
	} {
		if got := c.Wrap(Plain, text, width, 3); !slices.Equal(got, want) {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}

func TestAListPaintsTheRowsInView(t *testing.T) {
	c, l := blank(), &List{}
	want := func(want ...int) {
		t.Helper()
		var got []int
		c.Begin(image.Pt(200, 100), 1)
		c.List(c.Image.Rect, "list", l, 1000, 25, func(i int, _ image.Rectangle) { got = append(got, i) })
		if !slices.Equal(got, want) {
			t.Errorf("got rows %v, want %v", got, want)
		}
	}
	want(0, 1, 2, 3)
	c.Scroll(-2)
	want(6, 7, 8, 9)
	l.Reveal(500)
	want(497, 498, 499, 500)
	c.Move(image.Pt(195, 50))
	c.Press()
	c.Move(image.Pt(0, 900))
	want(996, 997, 998, 999)
}

func TestAClickBeginsAndEndsOnItsButton(t *testing.T) {
	c, clicks := blank(), 0
	for _, name := range []string{"under", "over"} {
		c.Add(Zone{Rect: image.Rect(0, 0, 20, 20), Name: name, Click: func() { clicks += len(name) }})
	}
	for _, way := range [][2]int{{5, 10}, {5, 50}, {50, 5}} {
		c.Move(image.Pt(way[0], 5))
		c.Press()
		c.Move(image.Pt(way[1], 5))
		c.Release()
	}
	if clicks != len("over") {
		t.Errorf("the count is %d", clicks)
	}
}
