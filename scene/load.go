package scene

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/p21"
	"github.com/stepshade/stepshade/internal/schema"
)

// Errors from Load and Read wrap these, for use with errors.Is.
var (
	// ErrNotSTEP means that the input is no STEP file at all.
	ErrNotSTEP = p21.ErrNotSTEP
	// ErrLimit means that the input is past a limit on size, nesting or placed instances.
	ErrLimit = diag.ErrLimit
)

// Load reads a STEP file and meshes it. It may be called from any goroutine.
//
// A damaged file still loads, and the scene's findings say what was lost. The error is for a file
// that cannot be read, is not STEP or is past a limit, and for cancellation.
func Load(ctx context.Context, path string, options ...Option) (*Scene, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, named(path, err)
	}
	defer func() { _ = file.Close() }() // it was only read
	return Read(ctx, file, path, options...)
}

// Read is like Load for the contents of r. The name stands for the file in errors and findings.
func Read(ctx context.Context, r io.Reader, name string, options ...Option) (*Scene, error) {
	settings, err := newSettings(options)
	if err != nil {
		return nil, err
	}
	data, err := readAll(ctx, r)
	if err != nil {
		return nil, named(name, err)
	}
	file, err := p21.Parse(ctx, data)
	if err != nil {
		return nil, named(name, err)
	}
	model := schema.New(file)
	s := &Scene{Name: name, Header: readHeader(model)}
	findings, err := s.build(ctx, model, settings)
	if err != nil {
		return nil, named(name, err)
	}
	s.Findings = locate(append(findings, file.Findings...), name, file.Locator())
	return s, nil
}

// named puts the file's name before an error, once.
func named(name string, err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	}
	return fmt.Errorf("%s: %w", diag.Printable(name), err)
}

// readAll reads in pieces, so that it can be cancelled and stops at the size limit.
func readAll(ctx context.Context, r io.Reader) ([]byte, error) {
	var data bytes.Buffer
	if file, ok := r.(fs.File); ok {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			if info.Size() > p21.MaxSize {
				return nil, p21.ErrTooLarge
			}
			data.Grow(int(info.Size()) + bytes.MinRead)
		}
	}
	for ctx.Err() == nil {
		const piece = 16 << 20
		n, err := data.ReadFrom(io.LimitReader(r, piece))
		if int64(data.Len()) > p21.MaxSize {
			return nil, p21.ErrTooLarge
		}
		if err != nil || n < piece {
			return data.Bytes(), err
		}
	}
	return nil, ctx.Err()
}
