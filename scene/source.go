package scene

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"

	"github.com/stepshade/stepshade/internal/assembly"
	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/input"
	"github.com/stepshade/stepshade/internal/p21"
	"github.com/stepshade/stepshade/internal/progress"
	"github.com/stepshade/stepshade/internal/props"
	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/internal/styling"
)

const codePartMoved diag.Code = "part-path-ignored"

var (
	errFilesTooDeep  = fmt.Errorf("files refer to files past the %w of %d levels", ErrLimit, assembly.MaxLevels)
	errFilesTooLarge = fmt.Errorf("the model's files together are past the size %w of 4 GiB", ErrLimit)
)

// source is one of the files that a model is made of, with all that is read from it.
type source struct {
	name string      // as findings give it
	dir  string      // within the model's folder
	info fs.FileInfo // nil for a stream

	file  *p21.File
	model *schema.Model
	graph *assembly.Graph // nil while the files that it refers to are read
	err   error           // why it could not be read

	bodies     []*body // in the order of graph.Bodies
	sheet      *styling.Sheet
	properties props.Set
	findings   []diag.Finding // other than those that the fields above hold

	images  map[*Camera]schema.Entity // the camera image of each panel
	outside []schema.Entity           // views and camera images that are clipped away whole
}

// loader reads a file and those that it refers to, each once.
type loader struct {
	settings settings
	folder   *folder // nil for a stream

	// sources are the files that could be parsed, the top one first.
	sources []*source
	// bySize has every file that was tried. One file may have several paths, so they are no key.
	bySize map[int64][]*source
	size   int64
	depth  int
}

// read parses a file and reads its structure, which leads to the files that it refers to.
func (l *loader) read(ctx context.Context, src *source, r io.Reader) error {
	if src.info != nil {
		l.bySize[src.info.Size()] = append(l.bySize[src.info.Size()], src)
	}
	progress.Begin(ctx, progress.Reading)
	data, err := input.ReadAll(ctx, r)
	if err != nil {
		return err
	}
	progress.Begin(ctx, progress.Parsing)
	if src.file, err = p21.Parse(ctx, data, l.settings.encoding); err != nil {
		return err
	}
	if l.size += int64(src.file.Size()); l.size > input.MaxSize {
		return errFilesTooLarge
	}
	progress.Begin(ctx, progress.Structure)
	src.model, l.sources = schema.New(src.file), append(l.sources, src)
	src.graph, err = assembly.Read(src.model, func(reference assembly.Reference) (*assembly.Graph, error) {
		return l.follow(ctx, src, reference)
	})
	if err != nil {
		return err
	}
	return ctx.Err()
}

func (l *loader) follow(ctx context.Context, from *source, reference assembly.Reference) (*assembly.Graph, error) {
	if l.folder == nil {
		return nil, errNoFolder
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	found, err := l.folder.find(reference.Names, from.dir)
	if err != nil {
		return nil, err
	}
	src := l.known(found.info)
	if src == nil {
		src = &source{name: filepath.Join(l.folder.dir, filepath.FromSlash(found.path)), dir: path.Dir(found.path), info: found.info}
		if src.err = l.open(ctx, src, found.path); errors.Is(src.err, ErrLimit) && src.model == nil {
			src.err = named(src.name, src.err)
		}
	}
	switch {
	case src.err != nil:
		return nil, src.err
	case src.graph == nil:
		return nil, assembly.ErrFileCycle
	case found.guessed:
		from.findings = append(from.findings, reference.Document.Finding(diag.Warning, codePartMoved,
			"%q leads to no file in the model's folder; %q is read in its place", reference.Names[0], found.path))
	}
	return src.graph, nil
}

func (l *loader) known(info fs.FileInfo) *source {
	for _, src := range l.bySize[info.Size()] {
		if os.SameFile(src.info, info) {
			return src
		}
	}
	return nil
}

func (l *loader) open(ctx context.Context, src *source, path string) error {
	switch {
	case l.depth == assembly.MaxLevels:
		return errFilesTooDeep
	case src.info.Size() > input.MaxSize-l.size:
		return errFilesTooLarge
	}
	file, err := l.folder.root.Open(path)
	if err != nil {
		return withoutPath(err)
	}
	l.depth++
	defer func() {
		l.depth--
		_ = file.Close() // it was only read
	}()
	return withoutPath(l.read(ctx, src, file))
}
