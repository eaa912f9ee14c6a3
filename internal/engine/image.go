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
	for y := whole.Min.Y; y < whole.Max.Y; y += step {
		for x := whole.Min.X; x < whole.Max.X; x += step {
			tile := image.Rect(x, y, x+step, y+step).Intersect(whole)
			f.Region = tile.Inset(-overlap).Intersect(whole)
			r.targets.output.allocate(f.Region.Size(), gl.COLOR_ATTACHMENT0)
			if err := r.Draw(ctx, &f, r.targets.output.framebuffer); err != nil {
				return nil, err
			}
			at := image.Pt(x-whole.Min.X, whole.Max.Y-tile.Max.Y)
			if err := r.targets.output.read(tile.Sub(f.Region.Min), img, at); err != nil {
				return nil, err
			}
		}
	}
	return img, nil
}

// Reserve takes the memory for a picture ahead of its frame, unless it is large enough to need tiles.
func (r *Renderer) Reserve(size image.Point, samples int) error {
	whole := size.Mul((&Frame{Samples: samples}).grid())
	if max(whole.X, whole.Y) > min(tileSamples, maxTargetSide()) {
		return nil
	}
	t := &r.targets
	t.output.allocate(size, gl.COLOR_ATTACHMENT0)
	t.canvas = &t.color
	t.color.allocate(whole, gl.COLOR_ATTACHMENT0)
	return t.allocateDepth(&t.depth)
}

// read copies a part of the surface, where y is up, into an image with its top-left corner at a point.
func (s *surface) read(part image.Rectangle, img *image.RGBA, at image.Point) error {
	gl.BindFramebuffer(gl.READ_FRAMEBUFFER, s.framebuffer)
	gl.PixelStorei(gl.PACK_ROW_LENGTH, int32(img.Stride/4))
	gl.ReadPixels(int32(part.Min.X), int32(part.Min.Y), int32(part.Dx()), int32(part.Dy()), gl.RGBA, gl.UNSIGNED_BYTE, gl.Ptr(img.Pix[img.PixOffset(at.X, at.Y):]))
	gl.PixelStorei(gl.PACK_ROW_LENGTH, 0)
	spare := make([]byte, 4*part.Dx())
	for top, bottom := at.Y, at.Y+part.Dy()-1; top < bottom; top, bottom = top+1, bottom-1 {
		upper, lower := img.Pix[img.PixOffset(at.X, top):][:len(spare)], img.Pix[img.PixOffset(at.X, bottom):][:len(spare)]
		copy(spare, upper)
		copy(upper, lower)
		copy(lower, spare)
	}
	return glError()
}
