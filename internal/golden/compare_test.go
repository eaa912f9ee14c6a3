package golden

import (
	"image"
	"image/color"
	"image/draw"
	"math"
	"math/rand/v2"
	"testing"
)

var paper = color.RGBA{200, 205, 210, 255}

// drawing has a disc with a thin outline, 2x2 samples a pixel, moved by a part of a pixel.
func drawing(shift float64) *image.RGBA {
	img := image.NewRGBA(image.Rect(0, 0, 200, 150))
	for y := range img.Rect.Dy() {
		for x := range img.Rect.Dx() {
			sum := shade{}
			for _, s := range [][2]float64{{.25, .25}, {.75, .25}, {.25, .75}, {.75, .75}} {
				c := shade{float64(paper.R), float64(paper.G), float64(paper.B)}
				if r := math.Hypot(float64(x)+s[0]-60+shift, float64(y)+s[1]-70-shift) - 50; math.Abs(r) < 0.6 {
					c = shade{20, 20, 20}
				} else if r < 0 {
					c = shade{40, 110, 170}
				}
				sum = sum.plus(c, 0.25)
			}
			img.SetRGBA(x, y, color.RGBA{uint8(sum[0]), uint8(sum[1]), uint8(sum[2]), 255})
		}
	}
	return img
}

func painted(img *image.RGBA, box image.Rectangle, c color.RGBA) *image.RGBA {
	draw.Draw(img, box, image.NewUniform(c), image.Point{}, draw.Src)
	return img
}

func TestDifferencesOfDriversAreForgiven(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, shift := range []float64{0, 0.1, 0.25, 0.4} {
		got := drawing(shift)
		for i := range got.Pix {
			if i%4 != 3 {
				got.Pix[i] += uint8(random.IntN(5) - 2)
			}
		}
		painted(got, image.Rect(150, 20, 151, 21), color.RGBA{255, 0, 0, 255})
		if wrong := wrongPixels(got, drawing(0)); len(wrong) > 0 {
			t.Errorf("moved by %g, these pixels are wrong: %v", shift, wrong)
		}
	}
}

func TestRealChangesAreCaught(t *testing.T) {
	outlined := func(c color.RGBA) *image.RGBA {
		return painted(painted(drawing(0), image.Rect(149, 19, 153, 23), color.RGBA{A: 255}), image.Rect(150, 20, 152, 22), c)
	}
	for name, c := range map[string]struct {
		got, want *image.RGBA
		pixels    int
	}{
		"a tiny face's hue":    {outlined(color.RGBA{200, 50, 50, 255}), outlined(color.RGBA{50, 200, 50, 255}), 4},
		"4 levels in a face":   {painted(drawing(0), image.Rect(150, 20, 153, 23), color.RGBA{204, 205, 210, 255}), drawing(0), 9},
		"a lost thin line":     {drawing(0), painted(drawing(0), image.Rect(150, 20, 151, 30), color.RGBA{A: 255}), 10},
		"a hole in the alpha":  {painted(drawing(0), image.Rect(150, 20, 152, 21), color.RGBA{}), drawing(0), 2},
		"two touching corners": {painted(painted(drawing(0), image.Rect(9, 0, 10, 1), color.RGBA{}), image.Rect(8, 1, 9, 2), color.RGBA{}), drawing(0), 2},
	} {
		if wrong := wrongPixels(c.got, c.want); len(wrong) != c.pixels {
			t.Errorf("%s: %d pixels are wrong, want %d", name, len(wrong), c.pixels)
		}
	}
	if len(wrongPixels(drawing(2), drawing(0))) == 0 {
		t.Error("a move of 2 pixels is not caught")
	}
}
