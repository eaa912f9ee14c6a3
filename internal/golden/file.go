package golden

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"image"
	"image/draw"
	"image/png"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/stepshade/stepshade/internal/atomicfile"
	"github.com/stepshade/stepshade/internal/fastpng"
)

// The pictures of a mismatch have these before their extension.
const (
	ActualSuffix = ".actual"
	DiffSuffix   = ".diff"
)

// ErrMissing is wrapped by the error for an accepted picture that does not exist.
var ErrMissing = errors.New("there is no such picture")

// File is an accepted picture.
type File struct {
	Path string
	// Actual is where the caller has written the new picture, if it has. The difference then goes beside that.
	Actual string
}

// Mismatch is the error for a picture that differs from the accepted one.
type Mismatch struct{ message string }

func (m *Mismatch) Error() string { return m.message }

func withSuffix(path, suffix string) string {
	return strings.TrimSuffix(path, filepath.Ext(path)) + suffix + ".png"
}

func (f File) actualPath() string { return cmp.Or(f.Actual, withSuffix(f.Path, ActualSuffix)) }
func (f File) diffPath() string   { return withSuffix(cmp.Or(f.Actual, f.Path), DiffSuffix) }

// Check compares a picture with the accepted one. On a mismatch it writes the picture and the difference.
func (f File) Check(picture image.Image) error {
	got := toRGBA(picture)
	want, size, err := f.read(got.Rect.Size())
	if err != nil {
		return err
	}
	if want == nil {
		f.tidy()
		return f.mismatch(got, fmt.Sprintf("the picture is %dx%d, but %s is %dx%d; see %s",
			got.Rect.Dx(), got.Rect.Dy(), f.Path, size.X, size.Y, f.actualPath()))
	}
	wrong := wrongPixels(got, want)
	if len(wrong) == 0 {
		f.tidy()
		return nil
	}
	if err := write(f.diffPath(), highlight(want, wrong)); err != nil {
		return err
	}
	return f.mismatch(got, fmt.Sprintf("the picture differs from %s in %d of %d pixels, the first at %d,%d; see %s and %s",
		f.Path, len(wrong), size.X*size.Y, wrong[0].X, wrong[0].Y, f.actualPath(), f.diffPath()))
}

func (f File) mismatch(got *image.RGBA, message string) error {
	if f.Actual == "" {
		if err := write(f.actualPath(), got); err != nil {
			return err
		}
	}
	return &Mismatch{message}
}

// Update makes a picture the accepted one. One that already matches is left alone, so that
// an update on another driver changes only the files that must change.
func (f File) Update(picture image.Image) error {
	got := toRGBA(picture)
	f.tidy()
	if want, _, _ := f.read(got.Rect.Size()); want != nil && len(wrongPixels(got, want)) == 0 {
		return nil
	}
	return write(f.Path, got)
}

// tidy removes the pictures of an earlier mismatch, which would now mislead. Mostly there are none.
func (f File) tidy() {
	_ = os.Remove(f.diffPath())
	if f.Actual == "" {
		_ = os.Remove(f.actualPath())
	}
}

// read returns the accepted picture's size, and its pixels only if that is the size expected.
func (f File) read(expected image.Point) (img *image.RGBA, size image.Point, err error) {
	data, err := os.ReadFile(f.Path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, size, fmt.Errorf("%s: %w", f.Path, ErrMissing)
	} else if err != nil {
		return nil, size, err
	}
	if bytes.HasPrefix(data, []byte("version https://git-lfs")) {
		return nil, size, fmt.Errorf("%s is a Git LFS pointer, not the picture: run git lfs pull", f.Path)
	}
	header, err := png.DecodeConfig(bytes.NewReader(data))
	if size = image.Pt(header.Width, header.Height); err == nil && size != expected {
		return nil, size, nil
	}
	decoded, err := png.Decode(bytes.NewReader(data))
	if err != nil {
		return nil, size, fmt.Errorf("cannot read %s: %w", f.Path, err)
	}
	return toRGBA(decoded), size, nil
}

func write(path string, img *image.RGBA) error {
	data, err := fastpng.Encode(img)
	if err != nil {
		return err
	}
	return atomicfile.WriteAll(path, data)
}

// toRGBA returns an image's pixels with their corner at the origin.
func toRGBA(img image.Image) *image.RGBA {
	if rgba, ok := img.(*image.RGBA); ok && rgba.Rect.Min == (image.Point{}) {
		return rgba
	}
	rgba := image.NewRGBA(image.Rectangle{Max: img.Bounds().Size()})
	draw.Draw(rgba, rgba.Rect, img, img.Bounds().Min, draw.Src)
	return rgba
}
