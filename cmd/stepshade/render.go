package main

import (
	"cmp"
	"errors"
	"fmt"
	"image"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/stepshade/stepshade/internal/fastpng"
	"github.com/stepshade/stepshade/internal/golden"
	"github.com/stepshade/stepshade/internal/memory"
	"github.com/stepshade/stepshade/internal/progress"
	"github.com/stepshade/stepshade/render"
	"github.com/stepshade/stepshade/scene"
)

type renderCommand struct {
	output, reference string
	strict, update    bool
	batch             batchFlags
	load              loadFlags
	options           render.Options
	sections          []sectionFlag
}

func newRenderCommand() *cobra.Command {
	c := &renderCommand{}
	cmd := &cobra.Command{
		Use:   "render [FILE|DIR ...] -o OUT.png|DIR",
		Short: "Draw a STEP file as a PNG, with no display",
		Long: `Draw a STEP file as a PNG. It needs no display and no GPU, but uses a GPU if there is one.

With no FILE it draws a built-in sample. - stands for standard input or output.
A damaged file is drawn as far as it can be, with warnings that say what was lost.
Lengths are millimetres, whatever the file's units.

Given several files, a folder or --files-from, it writes a PNG for each into the folder
that -o names. A file that cannot be drawn does not stop the rest.

--reference compares the picture with an earlier one. If they differ by more than drivers
do, it exits 1 and writes NAME.actual.png and NAME.diff.png.`,
		Example: `  stepshade render -o sample.png
  stepshade render part.step -o part.png
  stepshade render part.step -o top.png --view top --mode hidden-line --size 1600x1200
  stepshade render part.step -o icon.png --size 256x256 --background none --hide edges
  stepshade render part.step -o close.png --eye 80,-60,40 --target 0,0,10 --fov 30
  stepshade render part.step -o cut.png --section y --section z=12.5
  stepshade render part.step -o views.png --view all
  stepshade render part.step -o finish.png --color-by roughness
  stepshade render parts/ -o thumbnails/ --size 256x256
  stepshade render part.step --reference golden.png
  stepshade render - -o - < part.step > part.png`,
		RunE: c.run,
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVarP(&c.output, "output", "o", "", "the `PATH` of the PNG to write, a folder for many, or - for standard output")
	addPictureFlags(flags, &c.options)
	addSectionFlag(flags, &c.sections)
	c.load.add(flags)
	c.load.addSample(flags)
	flags.BoolVar(&c.strict, "strict", false, "exit 1 if anything in the file was lost")
	flags.StringVar(&c.reference, "reference", "", "exit 1 if the picture differs from the PNG at `PATH`, a folder for many")
	flags.BoolVar(&c.update, "update", false, "accept the picture as the reference")
	c.batch.add(flags)
	return cmd
}

func (c *renderCommand) run(cmd *cobra.Command, args []string) error {
	switch {
	case c.update && c.reference == "":
		return errors.New("--update needs --reference, to say which picture to replace")
	case c.output == "" && c.reference == "":
		return errors.New("say where the picture goes, as in -o part.png, or -o - for standard output")
	case c.reference == standardStream:
		return errors.New("the reference must be a file or a folder")
	case c.output != "" && c.reference != "" && samePath(c.output, c.reference):
		return errors.New("the output would replace the reference; use --update for that")
	}
	if err := c.options.Validate(); err != nil {
		return err
	}
	if c.batch.many(args) || len(args) == 1 && args[0] != standardStream && namesFolder(cmp.Or(c.output, c.reference)) {
		return c.runMany(cmd, args)
	}
	if c.output != "" {
		if err := checkOutput(c.output, args); err != nil {
			return err
		}
	}
	if c.reference != "" && !strings.EqualFold(filepath.Ext(c.reference), ".png") {
		return fmt.Errorf("the reference %s is a PNG, so its name should end in .png", c.reference)
	}
	// OpenGL starts while the file loads. If it cannot, drawing reports the same error.
	go func() { _ = render.Prepare(cmd.Context(), c.options) }()

	s, err := c.load.scene(cmd, args)
	if err != nil {
		return err
	}
	printWarnings(cmd, s.Findings)
	memory.Return()
	return c.draw(cmd, s, destination{c.output, c.reference})
}

// destination is where one picture goes, and what it is compared with. Either may be empty.
type destination struct{ output, reference string }

// draw makes one scene's picture, writes it, and gives the verdicts that the flags ask for.
func (c *renderCommand) draw(cmd *cobra.Command, s *scene.Scene, to destination) (err error) {
	options := c.options
	if options.ColorBy != render.ByStyle && options.Eye == nil {
		options.View = cmp.Or(options.View, "iso") // sections must not face an area's camera
	}
	if options.Sections, err = sectionPlanes(c.sections, s, options); err != nil {
		return err
	}
	img, err := render.Image(cmd.Context(), s, options)
	if err != nil {
		return err
	}
	progress.Begin(cmd.Context(), progress.Writing)
	if to.output != "" {
		png, err := fastpng.Encode(img)
		if err != nil {
			return err
		}
		if err := writeOutput(cmd, to.output, png); err != nil {
			return err
		}
	}
	if to.reference != "" {
		if err := c.compare(img, to); err != nil {
			return err
		}
	}
	if c.strict && slices.ContainsFunc(s.Findings, func(f scene.Finding) bool { return f.Lost }) {
		return verdictError(s.Name + ": part of the file was lost, and --strict is set")
	}
	return nil
}

func (c *renderCommand) compare(img *image.RGBA, to destination) error {
	reference := golden.File{Path: to.reference}
	if to.output != standardStream {
		reference.Actual = to.output
	}
	if c.update {
		return reference.Update(img)
	}
	err := reference.Check(img)
	if _, differs := errors.AsType[*golden.Mismatch](err); differs {
		return verdictError(err.Error() + "; --update accepts the new picture")
	}
	if errors.Is(err, golden.ErrMissing) {
		return fmt.Errorf("%w; --update makes it", err)
	}
	return err
}
