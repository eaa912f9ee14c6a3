package main

import (
	"errors"
	"fmt"
	"image/color"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"github.com/stepshade/stepshade/internal/atomicfile"
	"github.com/stepshade/stepshade/internal/fastpng"
	"github.com/stepshade/stepshade/render"
)

// newThumbnailCommand is for file managers, which choose the output's name and want no warnings.
func newThumbnailCommand() *cobra.Command {
	return &cobra.Command{Use: "__thumbnail FILE OUT SIDE", Hidden: true, Args: cobra.ExactArgs(3), DisableFlagParsing: true, RunE: runThumbnail}
}

func runThumbnail(cmd *cobra.Command, args []string) error {
	input, output := args[0], args[1]
	side, err := parseCount(args[2])
	if err != nil {
		return fmt.Errorf("the side %q: %w", args[2], err)
	}
	options := render.Options{Width: side, Height: side, Background: color.Transparent}
	if err := errors.Join(options.Validate(), checkDestination(output, []string{input})); err != nil {
		return err
	}
	// A sandbox has no home and no GPU, and Mesa would complain of both.
	_ = os.Setenv("EGL_LOG_LEVEL", "fatal")
	if _, err := shaderCache(); err != nil {
		_ = os.Setenv("MESA_SHADER_CACHE_DISABLE", "true")
	}
	go func() { _ = render.Prepare(cmd.Context(), options) }() // drawing reports the same error

	s, err := new(loadFlags).file(cmd.Context(), input)
	if err != nil {
		return err
	}
	img, err := render.Image(cmd.Context(), s, options)
	if err != nil {
		return err
	}
	if !slices.ContainsFunc(img.Pix, func(b uint8) bool { return b != 0 }) { // the type's icon is better than a blank
		return fmt.Errorf("%s: there is nothing to draw", input)
	}
	png, err := fastpng.Encode(img)
	if err != nil {
		return err
	}
	return atomicfile.Write(output, png)
}
