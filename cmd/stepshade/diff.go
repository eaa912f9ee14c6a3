package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"sync"

	"github.com/spf13/cobra"

	"github.com/stepshade/stepshade/internal/diff"
	"github.com/stepshade/stepshade/internal/diffview"
	"github.com/stepshade/stepshade/internal/fastpng"
	"github.com/stepshade/stepshade/render"
	"github.com/stepshade/stepshade/scene"
)

type diffCommand struct {
	outputs   []string
	json, all bool
	tolerance float64
	load      loadFlags
	options   diffview.Options
}

func newDiffCommand() *cobra.Command {
	c := &diffCommand{tolerance: diff.DefaultTolerance}
	cmd := &cobra.Command{
		Use:   "diff OLD NEW",
		Short: "Say what changed between two STEP files",
		Long: `Say what changed between two STEP files, by part and face: geometry, placement, style,
properties, names, PMI, views and areas.

It matches by geometry and names. Other instance numbers, another order, another unit
or a new timestamp is no change. Either file may be - for standard input.

Exit codes: 0 no changes; 1 changes; 2 bad usage, unreadable input or no OpenGL for -o.`,
		Example: `  stepshade diff old.step new.step
  stepshade diff old.step new.step -o diff.png -o report.html
  stepshade diff old.step new.step --tolerance 0.05 --json
  git show HEAD:part.step | stepshade diff - part.step`,
		Args: func(_ *cobra.Command, args []string) error {
			switch {
			case len(args) != 2:
				return fmt.Errorf("diff takes two files, the old and the new, but was given %d", len(args))
			case args[0] == standardStream && args[1] == standardStream:
				return errors.New("only one of the files can be standard input")
			}
			return nil
		},
		RunE: c.run,
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringArrayVarP(&c.outputs, "output", "o", nil, "also write a picture to `FILE`.png, or a page to FILE.html; may be repeated")
	flags.BoolVar(&c.json, "json", false, "print JSON")
	flags.BoolVar(&c.all, "all", false, "print every detail of each change, not only the first few")
	flags.Func("tolerance", fmt.Sprintf("what is within this `DISTANCE` in millimetres is the same (default %v)", diff.DefaultTolerance), into(&c.tolerance, parsePositive))
	flags.Func("size", "the size in pixels of the picture, or of each view of the page, as `WxH` (default 1920x800, or 1000x720)", func(text string) (err error) {
		c.options.Size.X, c.options.Size.Y, err = parseSize(text)
		return err
	})
	flags.StringVar(&c.options.View, "view", "", "the `NAME` of the picture's view, or the page's first: iso (default), front, back, left, right, top or bottom")
	flags.Func("up", "the model's up axis, as x, y, z or `X,Y,Z` (default z)", into(&c.options.Up, parseUp))
	c.load.addEncoding(flags)
	return cmd
}

func (c *diffCommand) run(cmd *cobra.Command, args []string) error {
	ctx := cmd.Context()
	err := cmp.Or(c.options.Validate(), render.Options{Width: c.options.Size.X, Height: c.options.Size.Y}.Validate())
	for _, path := range c.outputs {
		err = cmp.Or(err, checkDiffOutput(path, args))
	}
	if err != nil {
		return err
	}
	if len(c.outputs) > 0 {
		// OpenGL starts while the files load. If it cannot, drawing reports the same error.
		go func() { _ = render.Prepare(ctx, render.Options{}) }()
	}
	var scenes [2]*scene.Scene
	var failures [2]error
	var loading sync.WaitGroup
	for i := range scenes {
		loading.Go(func() { scenes[i], failures[i] = c.load.scene(cmd, args[i:i+1]) })
	}
	loading.Wait()
	if err := cmp.Or(failures[:]...); err != nil {
		return err
	}
	printWarnings(cmd, scenes[0].Findings)
	printWarnings(cmd, scenes[1].Findings)

	result, err := diff.Compare(ctx, scenes[0], scenes[1], c.tolerance)
	if err != nil {
		return err
	}
	comparison := diffview.Comparison{Result: result, OldName: scenes[0].Name, NewName: scenes[1].Name, Tolerance: c.tolerance}
	if err := c.print(cmd, comparison); err != nil {
		return err
	}
	for _, path := range c.outputs {
		data, err := c.draw(ctx, comparison, path)
		if err != nil {
			return err
		}
		if err := writeOutput(cmd, path, data); err != nil {
			return err
		}
	}
	if len(result.Changes) > 0 {
		return verdictError("the files differ")
	}
	return nil
}

func (c *diffCommand) draw(ctx context.Context, comparison diffview.Comparison, path string) ([]byte, error) {
	if isPage(path) {
		return diffview.Page(ctx, comparison, c.options)
	}
	img, err := diffview.Picture(ctx, comparison, c.options)
	if err != nil {
		return nil, err
	}
	return fastpng.Encode(img)
}

func isPage(path string) bool {
	extension := strings.ToLower(filepath.Ext(path))
	return extension == ".html" || extension == ".htm"
}

// checkDiffOutput finds the mistakes in a path before any time is spent on the files.
func checkDiffOutput(path string, inputs []string) error {
	if !isPage(path) && !strings.EqualFold(filepath.Ext(path), ".png") {
		return fmt.Errorf("cannot write %s: the name should end in .png for a picture, or .html for a page", path)
	}
	return checkDestination(path, inputs)
}
