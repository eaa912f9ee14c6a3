package main

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/stepshade/stepshade/internal/fastpng"
	"github.com/stepshade/stepshade/render"
)

type renderCommand struct {
	output   string
	strict   bool
	load     loadFlags
	options  render.Options
	sections []sectionFlag
}

func newRenderCommand() *cobra.Command {
	c := &renderCommand{}
	cmd := &cobra.Command{
		Use:   "render [FILE] -o OUT.png",
		Short: "Draw a STEP file as a PNG, with no display",
		Long: `Draw a STEP file as a PNG. It needs no display and no GPU, but uses a GPU if there is one.

With no FILE it draws a built-in sample. - stands for standard input or output.
A damaged file is drawn as far as it can be, with warnings that say what was lost.
Lengths are millimetres, whatever the file's units.`,
		Example: `  stepshade render -o sample.png
  stepshade render part.step -o part.png
  stepshade render part.step -o top.png --view top --mode hidden-line --size 1600x1200
  stepshade render part.step -o icon.png --size 256x256 --background none --hide edges
  stepshade render part.step -o close.png --eye 80,-60,40 --target 0,0,10 --fov 30
  stepshade render part.step -o cut.png --section y --section z=12.5
  stepshade render part.step -o views.png --view all
  stepshade render part.step -o finish.png --color-by roughness
  stepshade render - -o - < part.step > part.png`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) > 1 {
				return fmt.Errorf("render takes one file, but was given %d", len(args))
			}
			return nil
		},
		RunE: c.run,
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVarP(&c.output, "output", "o", "", "the PNG `FILE` to write, or - for standard output")
	addPictureFlags(flags, &c.options)
	addSectionFlag(flags, &c.sections)
	c.load.add(flags)
	c.load.addSample(flags)
	flags.BoolVar(&c.strict, "strict", false, "exit 1 if anything in the file was lost")
	return cmd
}

func (c *renderCommand) run(cmd *cobra.Command, args []string) error {
	ctx := cmd.Context()
	if c.output == "" {
		return errors.New("say where the picture goes, as in -o part.png, or -o - for standard output")
	}
	if err := cmp.Or(c.options.Validate(), checkOutput(c.output, args)); err != nil {
		return err
	}
	// OpenGL starts while the file loads. If it cannot, drawing reports the same error.
	go func() { _ = render.Prepare(ctx, c.options) }()

	s, err := c.load.scene(cmd, args)
	if err != nil {
		return err
	}
	printWarnings(cmd, s.Findings)
	options := c.options
	if options.ColorBy != render.ByStyle && options.Eye == nil {
		options.View = cmp.Or(options.View, "iso") // sections must not face an area's camera
	}
	if options.Sections, err = sectionPlanes(c.sections, s, options); err != nil {
		return err
	}
	img, err := render.Image(ctx, s, options)
	if err != nil {
		return err
	}
	png, err := fastpng.Encode(img)
	if err != nil {
		return err
	}
	if err := writeOutput(cmd, c.output, png); err != nil {
		return err
	}
	for _, finding := range s.Findings {
		if c.strict && finding.Lost {
			return verdictError(s.Name + ": part of the file was lost, and --strict is set")
		}
	}
	return nil
}
