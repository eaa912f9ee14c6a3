package appearance

import (
	"errors"
	"fmt"
	"image"
	"image/jpeg"
	"image/png"
	"io"

	"golang.org/x/image/draw"

	"github.com/stepshade/stepshade/styles"
)

// The limits on the texture maps of one model.
const (
	maxImages      = 256
	maxBytes       = 64 << 20 // of one file
	maxPixels      = 32 << 20 // of one image
	maxTotalPixels = 128 << 20
	keptSide       = 2048 // a larger image is shrunk
)

// Decoder reads the texture maps of one model, within the limits. The zero value is ready to use.
type Decoder struct{ images, pixels int }

// Decode reads a PNG or a JPEG. It checks the size that the header gives before it takes any memory for pixels.
func (d *Decoder) Decode(r io.ReaderAt, size int64) (*image.RGBA, error) {
	if size > maxBytes {
		return nil, fmt.Errorf("the file is larger than %d MiB", maxBytes>>20)
	}
	if d.images++; d.images > maxImages {
		return nil, fmt.Errorf("the model has more than %d texture maps", maxImages)
	}
	var magic [2]byte
	_, _ = r.ReadAt(magic[:], 0) // a short file matches neither
	decode, decodeConfig := png.Decode, png.DecodeConfig
	switch string(magic[:]) {
	case "\x89P":
	case "\xff\xd8":
		decode, decodeConfig = jpeg.Decode, jpeg.DecodeConfig
	default:
		return nil, errors.New("it is neither a PNG nor a JPEG")
	}
	config, err := decodeConfig(io.NewSectionReader(r, 0, size))
	if err != nil {
		return nil, fmt.Errorf("it is damaged: %w", err)
	}
	pixels := int64(config.Width) * int64(config.Height)
	if pixels < 1 || pixels > maxPixels {
		return nil, fmt.Errorf("it has %dx%d pixels, and the limit is 1 to %d million", config.Width, config.Height, maxPixels/1_000_000)
	}
	if d.pixels+int(pixels) > maxTotalPixels {
		return nil, fmt.Errorf("the model's texture maps together have more than %d million pixels", maxTotalPixels/1_000_000)
	}
	d.pixels += int(pixels)
	img, err := decode(io.NewSectionReader(r, 0, size))
	if err != nil {
		return nil, fmt.Errorf("it is damaged: %w", err)
	}
	return shrunk(img), nil
}

// shrunk halves an image until it fits, since each halving averages all pixels and is far quicker than a wide filter.
func shrunk(from image.Image) *image.RGBA {
	img := image.NewRGBA(image.Rectangle{Max: from.Bounds().Size()})
	draw.Draw(img, img.Rect, from, from.Bounds().Min, draw.Src)
	for max(img.Rect.Dx(), img.Rect.Dy()) > keptSide {
		half := image.NewRGBA(image.Rect(0, 0, (img.Rect.Dx()+1)/2, (img.Rect.Dy()+1)/2))
		draw.ApproxBiLinear.Scale(half, half.Rect, img, img.Rect, draw.Src, nil)
		img = half
	}
	return img
}

// Mean returns an image's average colour, and whether it is opaque all over.
func Mean(img *image.RGBA) (mean styles.Color, opaque bool) {
	var sums [4]int64
	for i, level := range img.Pix {
		sums[i%4] += int64(level)
	}
	alpha := float64(max(sums[3], 1))
	return styles.Color{R: float64(sums[0]) / alpha, G: float64(sums[1]) / alpha, B: float64(sums[2]) / alpha}, img.Opaque()
}
