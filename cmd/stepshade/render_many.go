package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/stepshade/stepshade/internal/batch"
	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/golden"
	"github.com/stepshade/stepshade/internal/words"
	"github.com/stepshade/stepshade/render"
	"github.com/stepshade/stepshade/scene"
)

// drawn is what became of one file of a run.
type drawn struct {
	warnings []scene.Finding
	err      error
}

// runMany draws each input into the output folder, or compares it with its picture in the reference folder.
func (c *renderCommand) runMany(cmd *cobra.Command, args []string) error {
	start := time.Now()
	for _, folder := range []string{c.output, c.reference} {
		info, err := os.Stat(folder)
		if folder == standardStream || err == nil && !info.IsDir() || err != nil && strings.HasSuffix(strings.ToLower(folder), ".png") {
			return fmt.Errorf("there is a picture for each file, so %s must be a folder", folder)
		}
	}
	if cmd.Flags().Changed("timings") {
		return errors.New("--timings takes one file, since many overlap")
	}
	if c.load.sample != 0 {
		return errFileAndSample
	}
	inputs, err := c.batch.inputs(cmd, args)
	if err != nil {
		return err
	}
	if c.output != "" {
		if err := os.MkdirAll(c.output, 0o777); err != nil {
			return fmt.Errorf("cannot make the folder %s: %w", c.output, errors.Unwrap(err))
		}
	}
	// Without OpenGL every file would fail in the same way.
	if err := render.Prepare(cmd.Context(), c.options); err != nil {
		return err
	}
	stems := batch.Stems(inputs, golden.ActualSuffix, golden.DiffSuffix)
	var warned, rejected, failed int
	err = runBatch(cmd, inputs, func(input batch.Input) drawn { return c.drawInput(cmd, input, stems[input.Path]) },
		func(_ batch.Input, d drawn) {
			printWarnings(cmd, d.warnings)
			warned += min(len(d.warnings), 1)
			if d.err == nil {
				return
			}
			cmd.PrintErrln("stepshade:", diag.Printable(d.err.Error()))
			if _, isVerdict := errors.AsType[verdictError](d.err); isVerdict {
				rejected++
			} else {
				failed++
			}
		})
	if err != nil {
		return err
	}
	summary := fmt.Sprintf("drew %d of %s in %s", len(inputs)-failed, words.Count(len(inputs), "file"), elapsed(start))
	if warned > 0 {
		summary += fmt.Sprintf("; %d with warnings", warned)
	}
	if rejected > 0 {
		summary += fmt.Sprintf("; %d did not pass", rejected)
	}
	switch {
	case failed > 0:
		return errors.New(summary)
	case rejected > 0:
		return verdictError(summary)
	}
	cmd.PrintErrln("stepshade:", summary)
	return nil
}

func (c *renderCommand) drawInput(cmd *cobra.Command, input batch.Input, stem string) drawn {
	if input.Err != nil {
		return drawn{err: input.Err}
	}
	s, err := c.load.file(cmd.Context(), input.Path)
	if err != nil {
		return drawn{err: err}
	}
	var to destination
	if c.reference != "" {
		to.reference = filepath.Join(c.reference, stem+".png")
	}
	if c.output != "" {
		to.output = filepath.Join(c.output, stem+".png")
		err = os.MkdirAll(filepath.Dir(to.output), 0o777)
	}
	if err == nil {
		err = c.draw(cmd, s, to)
	}
	if err != nil && !strings.HasPrefix(err.Error(), input.Path) {
		err = fmt.Errorf("%s: %w", input.Path, err)
	}
	return drawn{s.Findings, err}
}
