package main

import (
	"context"
	"fmt"
	"io"
	"sync"
	"text/tabwriter"
	"time"

	"github.com/spf13/cobra"

	"github.com/stepshade/stepshade/internal/progress"
)

// timings adds up the time of each stage of one file's way.
type timings struct {
	mu           sync.Mutex
	start, began time.Time
	stage        progress.Stage
	spent        map[progress.Stage]time.Duration
}

// withTimings gives a command the flag --timings.
func withTimings(cmd *cobra.Command) *cobra.Command {
	wanted := cmd.Flags().Bool("timings", false, "print the time of each stage on standard error")
	run := cmd.RunE
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if !*wanted {
			return run(cmd, args)
		}
		t := &timings{start: time.Now(), began: time.Now(), spent: map[progress.Stage]time.Duration{}}
		cmd.SetContext(progress.With(cmd.Context(), t.begin))
		err := run(cmd, args)
		t.print(cmd.ErrOrStderr())
		return err
	}
	return cmd
}

// untimed is for work that runs beside the stages.
func untimed(ctx context.Context) context.Context { return progress.With(ctx, func(progress.Stage) {}) }

func (t *timings) begin(stage progress.Stage) {
	t.mu.Lock()
	defer t.mu.Unlock()
	now := time.Now()
	t.spent[t.stage] += now.Sub(t.began)
	t.stage, t.began = stage, now
}

func (t *timings) print(w io.Writer) {
	t.begin(progress.Writing)
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', tabwriter.AlignRight)
	for stage := range progress.Writing + 1 {
		if spent, reached := t.spent[stage]; reached {
			fmt.Fprintf(table, "%v\t%.1f ms\t\n", stage, spent.Seconds()*1000)
		}
	}
	fmt.Fprintf(table, "total\t%.1f ms\t\n", t.began.Sub(t.start).Seconds()*1000)
	_ = table.Flush() // there is nowhere else to say so
}
