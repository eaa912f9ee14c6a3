package main

import (
	"bytes"
	"context"
	"errors"
	"io"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/stepshade/stepshade/assets"
	"github.com/stepshade/stepshade/scene"
)

// standardStream, as a file's name, stands for standard input or output.
const standardStream = "-"

var errFileAndSample = errors.New("give a file or --sample, not both")

// loadFlags are the flags of every command that loads a file.
type loadFlags struct {
	quality  scene.Quality
	encoding string
	sample   sample
}

var qualities = choices[scene.Quality]{{"draft", scene.QualityDraft}, {"normal", scene.QualityNormal}, {"fine", scene.QualityFine}}

// sample names a built-in file. Zero means that none was chosen.
type sample int

const (
	assemblySample sample = iota + 1
	presentationSample
)

var samples = choices[sample]{{"assembly", assemblySample}, {"presentation", presentationSample}}

// addSample is for the commands that need no file.
func (f *loadFlags) addSample(flags *pflag.FlagSet) {
	flags.Func("sample", "the `NAME` of the built-in sample to draw in place of a file: assembly (default) or presentation", into(&f.sample, samples.parse))
}

func (f *loadFlags) add(flags *pflag.FlagSet) {
	flags.Func("quality", "how closely meshes follow curves; the `LEVEL` is draft, normal (default) or fine", into(&f.quality, qualities.parse))
	f.addEncoding(flags)
}

func (f *loadFlags) addEncoding(flags *pflag.FlagSet) {
	flags.StringVar(&f.encoding, "encoding", "", "the `NAME` of the encoding of names in the file, such as windows-1251, gbk or shift-jis (default: guessed)")
}

// scene loads the file that is the first argument, or the sample if there are none.
func (f *loadFlags) scene(cmd *cobra.Command, args []string) (*scene.Scene, error) {
	if len(args) == 0 {
		return f.named(cmd.Context(), nil, "")
	}
	if f.sample != 0 {
		return nil, errFileAndSample
	}
	if args[0] == "" {
		return nil, errors.New("the file's name is empty")
	}
	return f.named(cmd.Context(), cmd.InOrStdin(), args[0])
}

// named loads a file, standard input, or the sample if the path is empty.
func (f *loadFlags) named(ctx context.Context, stdin io.Reader, path string) (*scene.Scene, error) {
	switch {
	case path == "" && f.sample == presentationSample:
		return scene.Read(ctx, bytes.NewReader(assets.Presentation()), "presentation.step", f.options()...)
	case path == "":
		return scene.Read(ctx, bytes.NewReader(assets.Sample()), "sample.step", f.options()...)
	}
	return f.input(ctx, stdin, path)
}

// input loads a file or standard input.
func (f *loadFlags) input(ctx context.Context, stdin io.Reader, path string) (*scene.Scene, error) {
	if path == standardStream {
		return scene.Read(ctx, interruptible(ctx, stdin), "<stdin>", f.options()...)
	}
	return f.file(ctx, path)
}

// arguments returns the flags as they would be typed to load a file or, if the path is empty, the sample.
func (f *loadFlags) arguments(path string) (args []string) {
	if f.quality != scene.QualityNormal {
		args = append(args, "--quality", f.quality.String())
	}
	if f.encoding != "" {
		args = append(args, "--encoding", f.encoding)
	}
	if path == "" && f.sample == presentationSample {
		args = append(args, "--sample", "presentation")
	}
	return args
}

func (f *loadFlags) file(ctx context.Context, path string) (*scene.Scene, error) {
	return scene.Load(ctx, path, f.options()...)
}

func (f *loadFlags) options() []scene.Option {
	return []scene.Option{scene.WithQuality(f.quality), scene.WithEncoding(f.encoding)}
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
