package engine

import (
	"context"
	"image"

	"github.com/go-gl/gl/v3.3-core/gl"
)

// tileSamples is the longest side of a tile. It bounds the memory that a large picture takes.
const tileSamples = 4096

// Image draws a frame, in tiles if it is large, and reads it back.
func (r *Renderer) Image(ctx context.Context, f Frame) (*image.RGBA, error) {
	whole := f.Region
	img := image.NewRGBA(image.Rectangle{Max: whole.Size()})
	step := min(tileSamples, maxTargetSide()) / f.grid()
	// A line or a marker needs the depth at its centre, which may lie in the next tile.
	overlap := 0
	for i := range f.Panels {
		overlap = min(max(overlap, f.Panels[i].overhang()), step/4)
	}
	if max(whole.Dx(), whole.Dy()) > step {
		step -= 2 * overlap
	}
	var pixels []byte
	for y := whole.Min.Y; y < whole.Max.Y; y += step {
		for x := whole.Min.X; x < whole.Max.X; x += step {
			tile := image.Rect(x, y, x+step, y+step).Intersect(whole)
			f.Region = tile.Inset(-overlap).Intersect(whole)
			r.targets.output.allocate(f.Region.Size(), gl.COLOR_ATTACHMENT0)
			if err := r.Draw(ctx, &f, r.targets.output.framebuffer); err != nil {
				return nil, err
			}
			stride, at := 4*tile.Dx(), tile.Min.Sub(f.Region.Min)
			if len(pixels) < stride*tile.Dy() {
				pixels = make([]byte, stride*tile.Dy())
			}
			gl.BindFramebuffer(gl.READ_FRAMEBUFFER, r.targets.output.framebuffer)
			gl.ReadPixels(int32(at.X), int32(at.Y), int32(tile.Dx()), int32(tile.Dy()), gl.RGBA, gl.UNSIGNED_BYTE, gl.Ptr(pixels))
			if err := glError(); err != nil {
				return nil, err
			}
			for row := range tile.Dy() {
				copy(img.Pix[img.PixOffset(x-whole.Min.X, whole.Max.Y-1-y-row):], pixels[row*stride:][:stride])
			}
		}
	}
	return img, nil
}
