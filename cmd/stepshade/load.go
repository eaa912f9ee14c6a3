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
	ctx, options := cmd.Context(), f.options()
	switch {
	case len(args) > 0 && f.sample != 0:
		return nil, errFileAndSample
	case f.sample == presentationSample:
		return scene.Read(ctx, bytes.NewReader(assets.Presentation()), "presentation.step", options...)
	case len(args) == 0:
		return scene.Read(ctx, bytes.NewReader(assets.Sample()), "sample.step", options...)
	case args[0] == standardStream:
		return scene.Read(ctx, interruptible(ctx, cmd.InOrStdin()), "<stdin>", options...)
	}
	return f.file(ctx, args[0])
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
