package scene

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/p21"
)

// Errors from Load and Read wrap these, for use with errors.Is.
var (
	// ErrNotSTEP means that the input is no STEP file at all.
	ErrNotSTEP = p21.ErrNotSTEP
	// ErrLimit means that the input is past a limit on size, memory, nesting, placed instances or work.
	ErrLimit = diag.ErrLimit
)

// Load reads a STEP file and meshes it. It may be called from any goroutine.
//
// Parts in other files are loaded from the file's own folder or below it, never from elsewhere.
//
// A damaged file still loads, and the scene's findings say what was lost. The error is for a file
// that cannot be read, is not STEP or is past a limit, and for cancellation.
func Load(ctx context.Context, path string, options ...Option) (*Scene, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, named(path, err)
	}
	defer func() { _ = file.Close() }() // it was only read
	info, err := file.Stat()
	if err != nil {
		return nil, named(path, err)
	}
	if info.IsDir() {
		return nil, named(path, fmt.Errorf("%w: it is a folder", ErrNotSTEP))
	}
	beside := &folder{dir: filepath.Dir(path)}
	defer beside.close()
	return load(ctx, file, &source{name: path, dir: ".", info: info}, beside, options)
}

// Read is like Load for the contents of r. The name stands for the file in errors and findings.
// It opens no files: each part that is in another file gives a finding.
func Read(ctx context.Context, r io.Reader, name string, options ...Option) (*Scene, error) {
	return load(ctx, r, &source{name: name}, nil, options)
}

func load(ctx context.Context, r io.Reader, top *source, beside *folder, options []Option) (*Scene, error) {
	settings, err := newSettings(options)
	if err != nil {
		return nil, err
	}
	l := loader{settings: settings, folder: beside, bySize: map[int64][]*source{}}
	if err := l.read(ctx, top, r); err != nil {
		return nil, named(top.name, err)
	}
	s := &Scene{Name: top.name, Header: readHeader(top.model)}
	if err := s.build(ctx, l.sources, settings); err != nil {
		return nil, named(top.name, err)
	}
	if err := s.dress(ctx, l.sources, beside); err != nil {
		return nil, named(top.name, err)
	}
	handOver(ctx, l.sources)
	return s, nil
}

// named puts the file's name before an error, once.
func named(name string, err error) error {
	return fmt.Errorf("%s: %w", diag.Printable(name), withoutPath(err))
}

func withoutPath(err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		return pathError.Err
	}
	return err
}
