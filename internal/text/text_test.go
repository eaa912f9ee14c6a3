package text

import (
	"image"
	"image/color"
	"strings"
	"testing"
)

func TestLineIsDrawnWhereItIsMeasured(t *testing.T) {
	style := Style{Size: 20, Color: color.White}
	img := image.NewAlpha(image.Rect(0, 0, 200, 60))
	end := style.Draw(img, 10, 30, "HЖH")
	var ink image.Rectangle
	for i, alpha := range img.Pix {
		if alpha > 128 {
			ink = ink.Union(image.Rect(i%200, i/200, i%200+1, i/200+1))
		}
	}
	if middle := (ink.Min.Y + ink.Max.Y) / 2; middle < 29 || middle > 31 || ink.Dy() < 13 || ink.Dy() > 16 {
		t.Errorf("capitals cover %v, want about 14 pixels round y = 30", ink)
	}
	if width := style.Width("HЖH"); end-10 < width-1e-6 || ink.Min.X < 10 || float64(ink.Max.X) > end || float64(ink.Dx()) < width-5 {
		t.Errorf("the ink covers %v, but the line runs from 10 to %g", ink, end)
	}
}

func TestFit(t *testing.T) {
	style := Style{Size: 14}
	if got := style.Fit("short", 100); got != "short" {
		t.Errorf("a line that fits became %q", got)
	}
	got := style.Fit(strings.Repeat("long ", 50), 100)
	if width := style.Width(got); !strings.HasSuffix(got, "…") || width > 100 || width < 85 {
		t.Errorf("%q is %g wide, want an ellipsis just within 100", got, width)
	}
}
