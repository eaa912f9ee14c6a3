// Package atomicfile writes files that appear whole or not at all.
package atomicfile

import (
	"crypto/rand"
	"errors"
	"fmt"
	"os"
	"path/filepath"
)

// Write replaces the file at path, through any link, and keeps its permissions.
func Write(path string, data []byte) error { return describe(path, replace(path, data)) }

// WriteAll is like Write, but first makes the folders that the path lacks.
func WriteAll(path string, data []byte) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return describe(path, err)
	}
	return Write(path, data)
}

func describe(path string, err error) error {
	if err == nil {
		return nil
	}
	if cause := errors.Unwrap(err); cause != nil { // without the temporary file's name
		err = cause
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}

func replace(path string, data []byte) error {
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
