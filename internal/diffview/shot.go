package diffview

import (
	"cmp"
	"context"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"math"
	"strings"

	"github.com/stepshade/stepshade/internal/camera"
	"github.com/stepshade/stepshade/internal/diff"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/render"
	"github.com/stepshade/stepshade/scene"
)

// Comparison is a result with what it was made from.
type Comparison struct {
	*diff.Result
	OldName, NewName string
	Tolerance        float64
}

// Options say how to look. Their zero values are the defaults.
type Options struct {
	Size image.Point // of the picture, or of each view of the page
	View string      // one of camera.Names: that of the picture, or the first of the page
	Up   [3]float64
}

// Validate reports a view that does not exist.
func (o Options) Validate() error {
	if _, _, ok := camera.Named(cmp.Or(o.View, "iso"), geom.Vec{Z: 1}); !ok {
		return fmt.Errorf("there is no view %q: choose from %s", o.View, strings.Join(camera.Names, ", "))
	}
	return nil
}

// underside is the view from the corner opposite to that of iso.
const underside = "underside"

var paper = color.RGBA{0xf6, 0xf7, 0xf9, 0xff}

// studio has the scenes that all views share.
type studio struct {
	old, now *scene.Scene
	layers   [3]*scene.Scene
	legend   []key
	up       geom.Vec
}

func newStudio(r *diff.Result, o Options) *studio {
	plain := func(list []diff.Marked) *scene.Scene {
		s := new(scene.Scene)
		for _, in := range list {
			s.Instances = append(s.Instances, in.Instance)
		}
		return s
	}
	s := &studio{old: plain(r.Old), now: plain(r.New), up: cmp.Or(geom.FromArray(o.Up).Unit(), geom.Vec{Z: 1})}
	var used map[diff.Mark]bool
	s.layers[solid], used = paint(r, solid)
	s.layers[through], _ = paint(r, through)
	s.layers[stencil], _ = paint(r, stencil)
	for _, k := range keys {
		if used[k.mark] {
			s.legend = append(s.legend, k)
		}
	}
	s.legend = append(s.legend, unchangedKey)
	return s
}

// shot is the three pictures through one camera.
type shot struct {
	old, now, changes *image.RGBA
	camera            scene.Camera
}

// locate returns where a point is, from (0, 0) at the top left to (1, 1).
func (s *shot) locate(p [3]float64) (x, y float64) {
	from, right, up := geom.FromArray(p).Sub(geom.FromArray(s.camera.Corner)), geom.FromArray(s.camera.Right), geom.FromArray(s.camera.Up)
	return from.Dot(right) / right.Dot(right), 1 - from.Dot(up)/up.Dot(up)
}

// frame fits the visible faces of both models. Long datum lines would shrink them, so curves count only if there are none.
func (s *studio) frame(view string, aspect float64) (scene.Camera, error) {
	toward, up, _ := camera.Named(view, s.up)
	if view == underside {
		toward, up, _ = camera.Named("iso", s.up)
		toward = toward.Scale(-1)
	}
	axes := geom.Frame(geom.Vec{}, toward, up.Cross(toward))
	toEye, box := axes.Inverse(), geom.EmptyBox()
	for _, model := range []*scene.Scene{s.old, s.now, s.layers[through]} {
		var seen scene.Scene
		for _, in := range model.Instances {
			in.WorldFromShape = toEye.Mul(geom.FromMatrix(in.WorldFromShape)).Matrix()
			seen.Instances = append(seen.Instances, in)
		}
		if b := seen.Bounds(); b != (scene.Box{}) {
			box.Join(geom.BoxFrom(b))
		}
	}
	return camera.Fit(camera.Shot{Toward: toward, Up: up, Aspect: aspect}, box.Transformed(axes), func(d geom.Vec) float64 {
		reach := math.Inf(-1)
		for i := range 8 {
			reach = max(reach, d.Dot(axes.Point(box.Corner(i))))
		}
		return reach
	})
}

func (s *studio) shoot(ctx context.Context, view string, size image.Point) (*shot, error) {
	c, err := s.frame(view, float64(size.X)/float64(size.Y))
	if err != nil {
		return nil, err
	}
	up := geom.FromArray(c.Up)
	target := camera.Middle(&c).Array()
	options := render.Options{
		Width: size.X, Height: size.Y, Eye: &c.Eye, Target: &target, Up: up.Unit().Array(), OrthoHeight: up.Len(), Background: paper,
	}
	take := func(model *scene.Scene) (img *image.RGBA) {
		if err == nil {
			img, err = render.Image(ctx, model, options)
		}
		return img
	}
	result := &shot{old: take(s.old), now: take(s.now), changes: take(s.layers[solid]), camera: c}
	if len(s.layers[through].Instances) == 0 {
		return result, err
	}
	options.Background = color.Transparent
	ghosts := take(s.layers[through])
	options.Mode, options.Samples, options.Hide = render.Flat, 1, render.Edges|render.Silhouettes|render.Curves|render.Points
	marks := take(s.layers[stencil])
	if err != nil {
		return nil, err
	}
	// What is in plain sight is drawn over itself. What is hidden shows through, fainter.
	draw.DrawMask(result.changes, ghosts.Rect, ghosts, image.Point{}, image.NewUniform(color.Alpha{0xb4}), image.Point{}, draw.Over)
	hatch(result.changes, marks)
	return result, nil
}

func hatch(img, marks *image.RGBA) {
	for y := range img.Rect.Dy() {
		for x := range img.Rect.Dx() {
			if c := marks.RGBAAt(x, y); c.A == 0xff && keyOf(diff.Mark((int(c.R)+stencilStep/2)/stencilStep)).pattern(x, y) {
				img.SetRGBA(x, y, darker(img.RGBAAt(x, y)))
			}
		}
	}
}

func darker(c color.RGBA) color.RGBA { return color.RGBA{c.R / 3 * 2, c.G / 3 * 2, c.B / 3 * 2, c.A} }

// swatch is a sample of a key's colour and pattern.
func (k key) swatch(size image.Point) *image.RGBA {
	img := image.NewRGBA(image.Rectangle{Max: size})
	for y := range size.Y {
		for x := range size.X {
			img.SetRGBA(x, y, k.color)
			if k.pattern(x, y) || x == 0 || y == 0 || x == size.X-1 || y == size.Y-1 {
				img.SetRGBA(x, y, darker(k.color))
			}
		}
	}
	return img
}
