package engine

import (
	"context"
	"image"

	"github.com/go-gl/gl/v3.3-core/gl"
)

// screenSamples bounds the longer side of a screen's targets, which take 8 to 20 bytes a sample.
const screenSamples = 8192

// Screen shows a picture under an overlay. It keeps the picture, so that the overlay can change at little cost.
type Screen struct {
	Renderer
	picture, overlay surface
}

// SetPicture draws the frame that Show will show. It waits for the driver, so that it can be timed.
func (s *Screen) SetPicture(ctx context.Context, f Frame) error {
	for side := max(f.Region.Dx(), f.Region.Dy()); f.Samples > 1 && side*f.grid() > min(maxTargetSide(), screenSamples); {
		f.Samples /= 4
	}
	s.picture.allocate(f.Region.Size(), gl.COLOR_ATTACHMENT0)
	err := s.Draw(ctx, &f, s.picture.framebuffer)
	gl.Finish()
	return err
}

// Show fills a framebuffer of the overlay's size: the picture stretched to a place, and then some
// patches of the overlay, which must not overlap. Places are as in the overlay, with y down.
func (s *Screen) Show(framebuffer uint32, place image.Rectangle, overlay *image.RGBA, patches []image.Rectangle) error {
	size := overlay.Rect.Size()
	s.overlay.allocate(size, gl.COLOR_ATTACHMENT0)
	gl.BindFramebuffer(gl.FRAMEBUFFER, framebuffer)
	if s.picture.texture != 0 && !place.Empty() {
		if err := s.copy(&s.picture, framebuffer, image.Rect(place.Min.X, size.Y-place.Max.Y, place.Max.X, size.Y-place.Min.Y)); err != nil {
			return err
		}
	}
	program, err := s.use("panel", "TOP_DOWN")
	if err != nil {
		return err
	}
	program.sample("panel", depthUnit, gl.TEXTURE_2D, s.overlay.texture)
	gl.PixelStorei(gl.UNPACK_ROW_LENGTH, int32(overlay.Stride/4))
	var corners [][2]float32
	at := func(x, y int) [2]float32 {
		return [2]float32{2*float32(x)/float32(size.X) - 1, 1 - 2*float32(y)/float32(size.Y)}
	}
	for _, r := range patches {
		gl.TexSubImage2D(gl.TEXTURE_2D, 0, int32(r.Min.X), int32(r.Min.Y), int32(r.Dx()), int32(r.Dy()),
			gl.RGBA, gl.UNSIGNED_BYTE, gl.Ptr(overlay.Pix[overlay.PixOffset(r.Min.X, r.Min.Y):]))
		a, b, c, d := at(r.Min.X, r.Min.Y), at(r.Max.X, r.Min.Y), at(r.Max.X, r.Max.Y), at(r.Min.X, r.Max.Y)
		corners = append(corners, a, b, c, a, c, d)
	}
	gl.PixelStorei(gl.UNPACK_ROW_LENGTH, 0)
	gl.Viewport(0, 0, int32(size.X), int32(size.Y))
	s.drawCorners(gl.TRIANGLES, corners)
	return glError()
}

// Capture returns what Show would put in a window.
func (s *Screen) Capture(place image.Rectangle, overlay *image.RGBA, patches []image.Rectangle) (*image.RGBA, error) {
	output, img := &s.targets.output, image.NewRGBA(overlay.Rect)
	output.allocate(img.Rect.Size(), gl.COLOR_ATTACHMENT0)
	if err := s.Show(output.framebuffer, place, overlay, patches); err != nil {
		return nil, err
	}
	return img, output.read(img.Rect, img, image.Point{})
}
