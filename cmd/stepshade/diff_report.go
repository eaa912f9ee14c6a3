package main

import (
	"bytes"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/diff"
	"github.com/stepshade/stepshade/internal/diffview"
	"github.com/stepshade/stepshade/internal/words"
)

// diffReport is the output of diff --json. Its keys are promised for good.
type diffReport struct {
	Old       string        `json:"old"`
	New       string        `json:"new"`
	Tolerance float64       `json:"tolerance"`
	Same      bool          `json:"same"`
	Unchanged int           `json:"unchanged"`
	Changes   []diff.Change `json:"changes"`
	Notes     []string      `json:"notes"`
}

func (c *diffCommand) print(cmd *cobra.Command, r diffview.Comparison) error {
	if c.json {
		// Empty lists are [], not null.
		report := diffReport{r.OldName, r.NewName, r.Tolerance, len(r.Changes) == 0, r.Unchanged, append([]diff.Change{}, r.Changes...), append([]string{}, r.Notes...)}
		return writeJSON(cmd.OutOrStdout(), &report)
	}
	var out bytes.Buffer
	line := func(kind diff.Kind, text string) { fmt.Fprintf(&out, "%-10s %s\n", kind, diag.Printable(text)) }
	for _, change := range r.Changes {
		line(change.Kind, change.Subject+": "+change.Summary)
		const shown = 4
		for i, detail := range change.Details {
			if rest := len(change.Details) - shown; i == shown && rest > 1 && !c.all {
				line("", fmt.Sprintf("  and %d more; --all lists them", rest))
				break
			}
			line("", "  "+detail)
		}
	}
	for _, note := range r.Notes {
		line("note", note)
	}
	if out.Len() > 0 {
		out.WriteByte('\n')
	}
	fmt.Fprintf(&out, "%s. %s unchanged, within %v mm.\n", r.Tally(), words.Count(r.Unchanged, "shape"), r.Tolerance)
	return writeOutput(cmd, standardStream, out.Bytes())
}
