package main

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"
)

// checkOutput finds the mistakes in a picture's path before any time is spent on the picture.
func checkOutput(path string, inputs []string) error {
	if path == standardStream {
		if term.IsTerminal(int(os.Stdout.Fd())) {
			return errors.New("standard output is a terminal: redirect it, or give -o a file's name")
		}
		return nil
	}
	if existing, err := os.Stat(path); err == nil {
		if existing.IsDir() {
			return fmt.Errorf("cannot write %s: it is a folder; give the picture's name", path)
		}
		for _, input := range inputs {
			if source, err := os.Stat(input); err == nil && os.SameFile(source, existing) {
				return fmt.Errorf("cannot write %s: it is the input", path)
			}
		}
	}
	if extension := filepath.Ext(path); extension != "" && !strings.EqualFold(extension, ".png") {
		return fmt.Errorf("cannot write %s: the picture is a PNG, so its name should end in .png", path)
	}
	if _, err := os.Stat(filepath.Dir(path)); errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("cannot write %s: its folder does not exist", path)
	}
	return nil
}

// writeOutput writes to standard output, or to a file that appears whole or not at all.
func writeOutput(cmd *cobra.Command, path string, data []byte) (err error) {
	if path == standardStream {
		path = "standard output"
		_, err = cmd.OutOrStdout().Write(data)
	} else {
		err = replaceFile(path, data)
	}
	if err == nil {
		return nil
	}
	if cause := errors.Unwrap(err); cause != nil { // without the temporary file's name
		err = cause
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}

func replaceFile(path string, data []byte) error {
	existing, statErr := os.Stat(path)
	if statErr == nil && !existing.Mode().IsRegular() { // a pipe or a device must not be replaced
		return os.WriteFile(path, data, 0o666)
	}
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	temporary := filepath.Join(filepath.Dir(path), ".stepshade-"+rand.Text())
	err := os.WriteFile(temporary, data, 0o666)
	if err == nil && statErr == nil {
		err = os.Chmod(temporary, existing.Mode().Perm())
	}
	if err == nil {
		err = os.Rename(temporary, path)
	}
	if err != nil {
		_ = os.Remove(temporary) // it may never have been made
	}
	return err
}
