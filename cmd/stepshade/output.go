package main

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/stepshade/stepshade/internal/atomicfile"
)

// checkOutput finds the mistakes in a picture's path before any time is spent on the picture.
func checkOutput(path string, inputs []string) error {
	if path == standardStream {
		if term.IsTerminal(int(os.Stdout.Fd())) {
			return errors.New("standard output is a terminal: redirect it, or give -o a file's name")
		}
		return nil
	}
	if extension := filepath.Ext(path); extension != "" && !strings.EqualFold(extension, ".png") && !isFolder(path) {
		return fmt.Errorf("cannot write %s: the picture is a PNG, so its name should end in .png", path)
	}
	return checkDestination(path, inputs)
}

// checkDestination refuses to write where that must fail, or would destroy an input.
func checkDestination(path string, inputs []string) error {
	if isFolder(path) {
		return fmt.Errorf("cannot write %s: it is a folder; give a file's name", path)
	}
	if slices.ContainsFunc(inputs, func(input string) bool { return samePath(path, input) }) {
		return fmt.Errorf("cannot write %s: it is an input", path)
	}
	if _, err := os.Stat(filepath.Dir(path)); errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("cannot write %s: its folder does not exist", path)
	}
	return nil
}

// namesFolder reports whether a path is a folder, or is written as one.
func namesFolder(path string) bool {
	return path != "" && os.IsPathSeparator(path[len(path)-1]) || isFolder(path)
}

// samePath reports whether two paths lead to one file, which need not exist yet.
func samePath(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	if errA == nil && errB == nil {
		return os.SameFile(infoA, infoB)
	}
	a, errA = filepath.Abs(a)
	b, errB = filepath.Abs(b)
	return errA == nil && errB == nil && a == b
}

// writeOutput writes to standard output, or to a file that appears whole or not at all.
func writeOutput(cmd *cobra.Command, path string, data []byte) error {
	if path != standardStream {
		return atomicfile.Write(path, data)
	}
	if _, err := cmd.OutOrStdout().Write(data); err != nil {
		return fmt.Errorf("cannot write standard output: %w", cmp.Or(errors.Unwrap(err), err))
	}
	return nil
}
