package main

import (
	"errors"
	"fmt"
	"image/color"
	"math"
	"strconv"
	"strings"

	"github.com/spf13/pflag"

	"github.com/stepshade/stepshade/render"
)

// choices are the words that a flag takes, with their values.
type choices[T comparable] []struct {
	name  string
	value T
}

func (c choices[T]) parse(text string) (value T, err error) {
	for _, choice := range c {
		if strings.EqualFold(choice.name, strings.TrimSpace(text)) {
			return choice.value, nil
		}
	}
	return value, fmt.Errorf("choose from %s", c.names())
}

func (c choices[T]) names() string {
	names := make([]string, len(c))
	for i, choice := range c {
		names[i] = choice.name
	}
	return strings.Join(names, ", ")
}

var modes = choices[render.Mode]{
	{"shaded", render.Shaded}, {"flat", render.Flat}, {"wireframe", render.Wireframe},
	{"hidden-line", render.HiddenLine}, {"normals", render.Normals},
}

var colorings = choices[render.ColorBy]{
	{"material", render.ByMaterial}, {"roughness", render.ByRoughness}, {"hardness", render.ByHardness},
	{"coating", render.ByCoating}, {"treatment", render.ByTreatment}, {"part", render.ByPart},
}

var layers = choices[render.Layers]{
	{"faces", render.Faces}, {"edges", render.Edges}, {"silhouettes", render.Silhouettes}, {"isolines", render.Isolines},
	{"curves", render.Curves}, {"points", render.Points}, {"pmi", render.PMI},
}

// addPictureFlags adds the flags that say what picture to draw.
func addPictureFlags(flags *pflag.FlagSet, o *render.Options) {
	flags.Func("size", "the picture's size in pixels, as `WxH` (default 1024x768, or the shape of the file's area)", func(text string) (err error) {
		o.Width, o.Height, err = parseSize(text)
		return err
	})
	flags.StringVar(&o.View, "view", "", "the view's `NAME`: iso, front, back, left, right, top, bottom, one in the file, or all (default: the file's area, or iso)")
	flags.Func("eye", "place the camera at `X,Y,Z` instead of using a view", into(&o.Eye, parsePoint))
	flags.Func("target", "look at `X,Y,Z` (default: the model's middle)", into(&o.Target, parsePoint))
	flags.Func("up", "the model's up axis, as x, y, z or `X,Y,Z` (default z)", into(&o.Up, parseUp))
	flags.Func("ortho", "a parallel picture of this `HEIGHT` (default: the model fills it)", into(&o.OrthoHeight, parsePositive))
	flags.Func("fov", "a perspective picture with this vertical angle in `DEGREES`", into(&o.FieldOfView, parsePositive))
	flags.Func("mode", "the `MODE`: "+modes.names()+" (default shaded)", into(&o.Mode, modes.parse))
	flags.Func("show", "add a `LIST` of: "+layers.names(), addLayers(&o.Show))
	flags.Func("hide", "leave out a `LIST` of the same", addLayers(&o.Hide))
	flags.Func("color-by", "paint faces by a `PROPERTY`, with a legend: "+colorings.names(), into(&o.ColorBy, colorings.parse))
	flags.StringArrayVar(&o.OnlyParts, "only-part", nil, "draw only this `PART`: a name, a number, or a place in the tree such as /1/3 (repeatable)")
	flags.StringArrayVar(&o.HideParts, "hide-part", nil, "leave out this `PART` (repeatable)")
	flags.Float64Var(&o.Explode, "explode", 0, "move parts from the model's middle by this `SHARE` of their distance, such as 0.5")
	flags.BoolVar(&o.Opaque, "opaque", false, "ignore transparency")
	flags.Func("background", "a `COLOUR` as #RRGGBB, or none for a PNG with alpha", func(text string) (err error) {
		o.Background, err = parseBackground(text)
		return err
	})
	flags.Func("samples", "at least `N` samples a pixel, up to 16; 1 turns anti-aliasing off (default 4)", into(&o.Samples, parseCount))
}

// flagValue is what a flag can be parsed into.
type flagValue interface {
	~int | float64 | [3]float64 | *[3]float64
}

func into[T flagValue](value *T, parse func(string) (T, error)) func(string) error {
	return func(text string) (err error) {
		*value, err = parse(text)
		return err
	}
}

func addLayers(set *render.Layers) func(string) error {
	return func(text string) error {
		for name := range strings.SplitSeq(text, ",") {
			layer, err := layers.parse(name)
			if err != nil {
				return fmt.Errorf("there is no layer %q: %w", name, err)
			}
			*set |= layer
		}
		return nil
	}
}

func parseCount(text string) (int, error) {
	n, err := strconv.Atoi(text)
	if err != nil || n < 1 {
		return 0, errors.New("want a whole number from 1 up")
	}
	return n, nil
}

func parseSize(text string) (width, height int, err error) {
	w, h, _ := strings.Cut(strings.ToLower(text), "x")
	width, widthErr := parseCount(w)
	height, heightErr := parseCount(h)
	if widthErr != nil || heightErr != nil {
		return 0, 0, errors.New("want a width and a height in pixels, as in 1024x768")
	}
	return width, height, nil
}

func parseFinite(text string) (float64, bool) {
	x, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	return x, err == nil && !math.IsNaN(x) && !math.IsInf(x, 0)
}

func parsePositive(text string) (float64, error) {
	x, ok := parseFinite(text)
	if !ok || x <= 0 {
		return 0, errors.New("want a number above 0")
	}
	return x, nil
}

func parsePoint(text string) (*[3]float64, error) {
	var point [3]float64
	fields := strings.Split(text, ",")
	ok := len(fields) == len(point)
	for i := 0; ok && i < len(point); i++ {
		point[i], ok = parseFinite(fields[i])
	}
	if !ok {
		return nil, errors.New("want three numbers, as in 10,-20,5.5")
	}
	return &point, nil
}

// parseUp takes an axis by its letter too.
func parseUp(text string) (up [3]float64, err error) {
	if axis := strings.Index("xyz", strings.ToLower(text)); len(text) == 1 && axis >= 0 {
		up[axis] = 1
		return up, nil
	}
	return parseDirection(text)
}

func parseDirection(text string) (direction [3]float64, err error) {
	point, err := parsePoint(text)
	if err != nil {
		return direction, err
	}
	if *point == direction {
		return direction, errors.New("a direction cannot be zero")
	}
	return *point, nil
}

func parseBackground(text string) (color.Color, error) {
	if strings.EqualFold(text, "none") {
		return color.Transparent, nil
	}
	digits := strings.TrimPrefix(text, "#")
	rgb, err := strconv.ParseUint(digits, 16, 24)
	if err != nil || len(digits) != 6 {
		return nil, errors.New("want #RRGGBB, as in '#ffffff', or none")
	}
	return color.RGBA{R: uint8(rgb >> 16), G: uint8(rgb >> 8), B: uint8(rgb), A: 255}, nil
}
