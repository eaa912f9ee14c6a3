package main

import (
	"context"
	"fmt"
	"image"
	"image/color"
	"strings"

	"github.com/spf13/cobra"

	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/glcontext"
	"github.com/stepshade/stepshade/internal/window"
	"github.com/stepshade/stepshade/render"
	"github.com/stepshade/stepshade/scene"
)

func newDoctorCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "doctor",
		Short: "Say whether this machine can draw, or what to install",
		Long: `Say which OpenGL renderer draws the pictures, test it, and try to open a window.

It exits 2 if there is no OpenGL 3.3 or the test picture is wrong. Having no window
or no shader cache is not a failure.`,
		Example: "  stepshade doctor",
		Args:    cobra.NoArgs,
		RunE:    runDoctor,
	}
}

func runDoctor(cmd *cobra.Command, _ []string) error {
	row := func(name, text string) { fmt.Fprintf(cmd.OutOrStdout(), "%-14s%s\n", name, diag.Printable(text)) }
	row("Build", buildLine())
	driver, err := glcontext.Describe(cmd.Context())
	if err != nil {
		row("OpenGL", "none")
	} else {
		kind := "on a GPU"
		if driver.Software() {
			kind = "in software"
		}
		row("OpenGL", driver.Version)
		row("Renderer", fmt.Sprintf("%s by %s, %s", driver.Renderer, driver.Vendor, kind))
		row("Limits", fmt.Sprintf("textures %d and viewports %d pixels a side", driver.TextureSide, driver.ViewportSide))
		if err = testDrawing(cmd.Context()); err != nil {
			row("Test picture", "wrong")
		} else {
			row("Test picture", "right")
		}
		if strings.Contains(driver.Version, "Mesa") {
			row("Shader cache", describeShaderCache())
		} else {
			row("Shader cache", "left to the driver")
		}
	}
	if err := window.Probe(); err != nil {
		row("Window", "no: "+err.Error())
	} else {
		row("Window", "can be opened")
	}
	return err
}

// testDrawing draws a small square in front of a large one, each coloured by its normal, and then the lit sample.
func testDrawing(ctx context.Context) error {
	square := func(half, z float32, n [3]float32) scene.Face {
		return scene.Face{
			Positions: [][3]float32{{-half, -half, z}, {half, -half, z}, {half, half, z}, {-half, half, z}},
			Normals:   [][3]float32{n, n, n, n}, Triangles: [][3]uint32{{0, 1, 2}, {0, 2, 3}}, Kind: scene.SurfacePlane,
		}
	}
	shape := &scene.Shape{Faces: []scene.Face{square(1, 1, [3]float32{0, 0, 1}), square(3, 0, [3]float32{0.6, 0, 0.8})}}
	squares := &scene.Scene{Instances: []scene.Instance{{Shape: shape, WorldFromShape: geom.Identity().Matrix()}}}
	options := render.Options{Width: 64, Height: 64, View: "top", OrthoHeight: 8, Mode: render.Normals, Background: color.Black}
	img, err := render.Image(ctx, squares, options)
	if err != nil {
		return err
	}
	if err := checkSquares(img); err != nil {
		return err
	}
	sample, err := new(loadFlags).named(ctx, nil, "")
	if err == nil {
		_, err = render.Image(ctx, sample, render.Options{Width: 64, Height: 64})
	}
	return err
}

func checkSquares(img *image.RGBA) error {
	near := func(a, b uint8) bool { return max(a, b)-min(a, b) <= 3 }
	for i, want := range []color.RGBA{{0, 0, 0, 255}, {204, 128, 230, 255}, {128, 128, 255, 255}} {
		got := img.RGBAAt(2+15*i, 32)
		if !near(got.R, want.R) || !near(got.G, want.G) || !near(got.B, want.B) || got.A != want.A {
			return fmt.Errorf("the driver drew %v in place of %v; update it or, on Linux, set LIBGL_ALWAYS_SOFTWARE=1", got, want)
		}
	}
	return nil
}
