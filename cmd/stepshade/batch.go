package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"golang.org/x/term"

	"github.com/stepshade/stepshade/internal/batch"
)

// batchFlags are the flags of the commands that take many files.
type batchFlags struct{ filesFrom string }

func (f *batchFlags) add(flags *pflag.FlagSet) {
	flags.StringVar(&f.filesFrom, "files-from", "", "also take the paths in a `LIST`, one a line or ended by NUL; - is standard input")
}

// many reports whether the arguments ask for a run of files, though it may turn out to have only one.
func (f *batchFlags) many(args []string) bool {
	return f.filesFrom != "" || len(args) > 1 || len(args) == 1 && isFolder(args[0])
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

// inputs returns the files of a run. An empty list is no error: it may be one share of a larger run.
func (f *batchFlags) inputs(cmd *cobra.Command, args []string) ([]batch.Input, error) {
	if f.many(args) && slices.Contains(args, standardStream) {
		return nil, errors.New("- reads one STEP file from standard input, and goes alone; for a list of paths use --files-from -")
	}
	if f.filesFrom == "" {
		return batch.Find(args, nil), nil
	}
	var source io.Reader
	if f.filesFrom == standardStream {
		source = interruptible(cmd.Context(), cmd.InOrStdin())
	} else {
		file, err := os.Open(f.filesFrom)
		if err != nil {
			return nil, fmt.Errorf("cannot read the list of files: %w", err)
		}
		defer func() { _ = file.Close() }() // it was only read
		source = file
	}
	const longestList = 256 << 20
	list, err := io.ReadAll(io.LimitReader(source, longestList+1))
	if err != nil {
		return nil, fmt.Errorf("cannot read the list of files: %w", err)
	}
	if len(list) > longestList {
		return nil, errors.New("the list of files is past the limit of 256 MiB")
	}
	listed := batch.ParseList(list)
	if len(listed) > 0 && listed[0] == "ISO-10303-21;" {
		return nil, errors.New("--files-from wants a list of paths, but was given a STEP file")
	}
	return batch.Find(args, listed), nil
}

// runBatch is batch.Run with a progress bar if standard error is a terminal. The bar makes way for report.
func runBatch[Result any](cmd *cobra.Command, inputs []batch.Input, work func(batch.Input) Result, report func(batch.Input, Result)) error {
	if len(inputs) < 2 || !term.IsTerminal(int(os.Stderr.Fd())) {
		return batch.Run(cmd.Context(), inputs, work, report)
	}
	bar := progressbar.NewOptions(len(inputs),
		progressbar.OptionSetWriter(os.Stderr), progressbar.OptionShowCount(), progressbar.OptionSetWidth(30),
		progressbar.OptionSetDescription(cmd.Name()), progressbar.OptionSetRenderBlankState(true), progressbar.OptionClearOnFinish())
	// A bar that cannot be drawn is no reason to stop.
	defer func() { _ = bar.Clear() }()
	return batch.Run(cmd.Context(), inputs, work, func(input batch.Input, result Result) {
		_ = bar.Clear()
		report(input, result)
		_ = bar.Add(1)
	})
}

// elapsed gives the time since start, as a summary does.
func elapsed(start time.Time) string { return fmt.Sprintf("%.1f s", time.Since(start).Seconds()) }
