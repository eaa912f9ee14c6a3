package fastpng

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"math/rand/v2"
	"os"
	"testing"
)

func TestRoundTrip(t *testing.T) {
	const rows = 2*bandPixels/37 + 21 // three bands
	random := rand.New(rand.NewPCG(1, 2))
	for _, opaque := range []bool{true, false} {
		img := image.NewRGBA(image.Rect(0, 0, 37, rows))
		for i := range 37 * rows {
			c := color.NRGBA{uint8(random.Uint32()), uint8(random.Uint32()), uint8(random.Uint32()), 255}
			if !opaque {
				c.A = uint8(random.Uint32())
			}
			img.Set(i%37, i/37, c)
		}
		data, err := Encode(img)
		if err != nil {
			t.Fatal(err)
		}
		decoded, err := png.Decode(bytes.NewReader(data))
		if err != nil {
			t.Fatal(err)
		}
		if _, hasAlpha := decoded.(*image.NRGBA); hasAlpha == opaque || decoded.Bounds() != img.Rect {
			t.Fatalf("opaque %v: decoded a %T of %v", opaque, decoded, decoded.Bounds())
		}
		for i := range 37 * rows {
			want, got := img.RGBAAt(i%37, i/37), color.RGBAModel.Convert(decoded.At(i%37, i/37)).(color.RGBA)
			near := func(a, b uint8) bool { return a == b || !opaque && max(a, b)-min(a, b) == 1 }
			if got.A != want.A || !near(got.R, want.R) || !near(got.G, want.G) || !near(got.B, want.B) {
				t.Fatalf("opaque %v: pixel %d is %v, want %v", opaque, i, got, want)
			}
		}
	}
}

func BenchmarkEncode(b *testing.B) {
	file, err := os.Open("../../docs/images/sample.png")
	if err != nil {
		b.Fatal(err)
	}
	defer file.Close()
	img, err := png.Decode(file)
	if err != nil {
		b.Fatal(err)
	}
	for b.Loop() {
		if _, err := Encode(img.(*image.RGBA)); err != nil {
			b.Fatal(err)
		}
	}
}
