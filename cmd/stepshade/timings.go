package main

import (
	"fmt"
	"io"
	"time"

	"github.com/spf13/cobra"

	"github.com/stepshade/stepshade/internal/progress"
)

// withTimings gives a command the flag --timings.
func withTimings(cmd *cobra.Command) *cobra.Command {
	wanted := cmd.Flags().Bool("timings", false, "print the time of each stage on standard error")
	run := cmd.RunE
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if !*wanted {
			return run(cmd, args)
		}
		var clock progress.Clock
		cmd.SetContext(progress.With(cmd.Context(), clock.Begin))
		err := run(cmd, args)
		printTimings(cmd.ErrOrStderr(), &clock)
		return err
	}
	return cmd
}

func printTimings(w io.Writer, clock *progress.Clock) {
	var total time.Duration
	for stage, spent := range clock.Stop() {
		fmt.Fprintf(w, "%-18v %8.1f ms\n", stage, spent.Seconds()*1000)
		total += spent
	}
	if total > 0 {
		fmt.Fprintf(w, "%-18s %8.1f ms\n", "total", total.Seconds()*1000)
	}
}
