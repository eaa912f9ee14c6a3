package main

import (
	"context"
	"errors"
	"fmt"
	"image"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/stepshade/stepshade/internal/viewer"
	"github.com/stepshade/stepshade/internal/window"
	"github.com/stepshade/stepshade/scene"
)

type viewCommand struct {
	load         loadFlags
	size         image.Point
	view         string
	yUp, timings bool
}

func newViewCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "view [FILE|DIR ...]",
		Short: "Open files in a window (the default command)",
		Long: `Open files in a window. With no FILE it shows a built-in sample.

The arrow keys step through the files given or, with one file, through its folder.
A file is read again whenever it is saved. In the window, ? lists the keys.`,
		Example: `  stepshade part.step
  stepshade view exports/
  stepshade view part.step --view top --up y`,
	}
	addViewing(cmd)
	return cmd
}

// addViewing makes a command open the window.
func addViewing(cmd *cobra.Command) {
	c := &viewCommand{}
	cmd.Args, cmd.RunE = cobra.ArbitraryArgs, c.run
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&c.view, "view", "", "the `NAME` of the view to start with, as for render")
	flags.Func("up", "the model's up `AXIS`: z (default) or y", func(text string) error {
		up, err := parseUp(text)
		if c.yUp = up == [3]float64{0, 1, 0}; err != nil || !c.yUp && up != [3]float64{0, 0, 1} {
			return errors.New("the window takes y or z")
		}
		return nil
	})
	flags.Func("size", "the window's size, as `WxH` (default 1280x800)", func(text string) (err error) {
		const longest = 16384
		if c.size.X, c.size.Y, err = parseSize(text); max(c.size.X, c.size.Y) > longest {
			return fmt.Errorf("a side may be at most %d", longest)
		}
		return err
	})
	c.load.add(flags)
	c.load.addSample(flags)
	flags.BoolVar(&c.timings, "timings", false, "print the time and the quality of each frame on standard error")
}

func (c *viewCommand) run(cmd *cobra.Command, args []string) error {
	if len(args) > 0 && c.load.sample != 0 {
		return errFileAndSample
	}
	if len(args) > 1 && slices.Contains(args, standardStream) {
		return errors.New("- reads one STEP file from standard input, and goes alone")
	}
	for i, path := range args {
		if _, err := os.Stat(path); err != nil && path != standardStream {
			if similar := cmd.SuggestionsFor(path); i == 0 && len(similar) > 0 {
				return fmt.Errorf("there is no file or command %q. Did you mean %s?", path, strings.Join(similar, " or "))
			}
			return fmt.Errorf("%s: %w", path, errors.Unwrap(err))
		}
	}
	config := viewer.Config{
		Paths: args, View: c.view, YUp: c.yUp, LoadFlags: c.load.arguments,
		Load: func(ctx context.Context, path string) (*scene.Scene, error) {
			return c.load.named(ctx, cmd.InOrStdin(), path)
		},
	}
	if c.timings {
		config.Shown = func(quality string, took time.Duration) {
			cmd.PrintErrf("frame %.1f ms: %s\n", took.Seconds()*1000, quality)
		}
	}
	return window.Run(cmd.Context(), config, c.size)
}
