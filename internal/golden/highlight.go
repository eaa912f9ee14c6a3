package golden

import (
	"image"
	"image/color"
	"image/draw"
)

// highlight shows wrong pixels in dark magenta on a pale copy of the picture.
// A yellow halo lets a few be found at a glance.
func highlight(picture *image.RGBA, wrong []image.Point) *image.RGBA {
	out := image.NewRGBA(picture.Rect)
	for y := range out.Rect.Dy() {
		for x := range out.Rect.Dx() {
			c := picture.RGBAAt(x, y)
			darkness := c.A - color.GrayModel.Convert(c).(color.Gray).Y // over white
			grey := 255 - darkness/3
			out.SetRGBA(x, y, color.RGBA{grey, grey, grey, 255})
		}
	}
	const halo = 6
	yellow := image.NewUniform(color.RGBA{0xf0, 0xe4, 0x42, 0xff})
	for i, p := range wrong {
		box := image.Rect(p.X, p.Y, p.X+1, p.Y+1).Inset(-halo)
		if i > 0 && wrong[i-1] == p.Sub(image.Pt(1, 0)) {
			box.Min.X = box.Max.X - 1 // the rest is painted
		}
		draw.Draw(out, box, yellow, image.Point{}, draw.Src)
	}
	for _, p := range wrong {
		out.SetRGBA(p.X, p.Y, color.RGBA{0xa0, 0x00, 0x70, 0xff})
	}
	return out
}
