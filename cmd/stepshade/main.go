// Command stepshade shows STEP files the way their authors styled them.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/glcontext"
	"github.com/stepshade/stepshade/internal/memory"
)

// The exit codes.
const (
	exitDone    = 0 // though there may have been warnings
	exitVerdict = 1 // the command worked, and the answer is no
	exitTrouble = 2 // bad usage, unreadable input or no OpenGL
)

// verdictError is returned by a command that worked but must exit with exitVerdict.
// Any other error exits with exitTrouble.
type verdictError string

func (e verdictError) Error() string { return string(e) }

func main() {
	memory.PrepareProcess()
	glcontext.OwnProcess()
	cobra.MousetrapHelpText = "" // or on Windows a double click would be told to use a terminal
	os.Exit(run())
}

func run() int {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	// After the first signal the default action returns, so a second one always ends the program.
	context.AfterFunc(ctx, stop)

	err := newRootCommand().ExecuteContext(ctx)
	if err == nil {
		return exitDone
	}
	if errors.Is(err, context.Canceled) {
		err = errors.New("interrupted")
	}
	fmt.Fprintln(os.Stderr, "stepshade:", strings.Join(strings.Fields(diag.Printable(err.Error())), " "))
	if _, ok := errors.AsType[verdictError](err); ok {
		return exitVerdict
	}
	return exitTrouble
}

func newRootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "stepshade [FILE|DIR ...]",
		Short: "Show STEP files the way their authors styled them",
		Long: `stepshade shows STEP files the way their authors styled them.
With no command it opens the files in a window.

Exit codes: 0 done, though there may be warnings; 1 a verdict, such as a lost
face under --strict; 2 bad usage, unreadable input or no OpenGL.`,
		Example: `  stepshade part.step
  stepshade render part.step -o part.png
  stepshade info part.step
  stepshade check exports/
  stepshade diff old.step new.step -o report.html`,
		Version:                    buildLine(),
		SilenceUsage:               true,
		SilenceErrors:              true,
		SuggestionsMinimumDistance: 2,
	}
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return fmt.Errorf("%w (see '%s --help')", err, cmd.CommandPath())
	})
	addViewing(root)
	root.AddCommand(newViewCommand(), withTimings(newRenderCommand()), withTimings(newInfoCommand()), newCheckCommand(), newDiffCommand(), newToleranceCommand())
	root.AddCommand(newDoctorCommand(), newThumbnailCommand(), newManualCommand())
	root.SetVersionTemplate("stepshade {{.Version}}\n")
	root.Flags().Bool("version", false, "print the version and the build")
	addCompletions(root)
	return root
}
