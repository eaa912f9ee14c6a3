package main

import (
	"bytes"
	"context"
	"io"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/stepshade/stepshade/assets"
	"github.com/stepshade/stepshade/scene"
)

// standardStream, as a file's name, stands for standard input or output.
const standardStream = "-"

// loadFlags are the flags of every command that loads a file.
type loadFlags struct{ quality scene.Quality }

var qualities = choices[scene.Quality]{{"draft", scene.QualityDraft}, {"normal", scene.QualityNormal}, {"fine", scene.QualityFine}}

func (f *loadFlags) add(flags *pflag.FlagSet) {
	flags.Func("quality", "how closely meshes follow curves; the `LEVEL` is draft, normal (default) or fine", into(&f.quality, qualities.parse))
}

// scene loads the file that is the first argument, or the sample if there are none.
func (f *loadFlags) scene(cmd *cobra.Command, args []string) (*scene.Scene, error) {
	ctx, quality := cmd.Context(), scene.WithQuality(f.quality)
	switch {
	case len(args) == 0:
		return scene.Read(ctx, bytes.NewReader(assets.Sample()), "sample.step", quality)
	case args[0] == standardStream:
		return scene.Read(ctx, interruptible(ctx, cmd.InOrStdin()), "<stdin>", quality)
	}
	return scene.Load(ctx, args[0], quality)
}

// interruptible returns a reader that fails once ctx is done, even while r waits for input.
func interruptible(ctx context.Context, r io.Reader) io.Reader {
	out, in := io.Pipe()
	context.AfterFunc(ctx, func() { in.CloseWithError(ctx.Err()) })
	go func() {
		_, err := io.Copy(in, r)
		in.CloseWithError(err)
	}()
	return out
}

// maxWarnings keeps a badly damaged file from flooding the terminal.
const maxWarnings = 50

// printWarnings prints findings on standard error. The command read on past them, so all are warnings.
func printWarnings(cmd *cobra.Command, findings []scene.Finding) {
	for i, finding := range findings {
		if i == maxWarnings {
			cmd.PrintErrf("stepshade: %d more warnings are not shown\n", len(findings)-i)
			return
		}
		finding.Severity = scene.SeverityWarning
		cmd.PrintErrln(finding)
	}
}
