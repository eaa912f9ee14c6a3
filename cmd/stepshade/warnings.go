package main

import (
	"github.com/spf13/cobra"

	"github.com/stepshade/stepshade/internal/words"
	"github.com/stepshade/stepshade/scene"
)

// shownPerCode keeps a badly damaged file from flooding the terminal, and one kind of fault from hiding the others.
const shownPerCode = 5

// printWarnings prints findings on standard error. The command read on past them, so all are warnings.
func printWarnings(cmd *cobra.Command, findings []scene.Finding) {
	for _, finding := range summarize(findings, "'stepshade info --json'") {
		finding.Severity = scene.SeverityWarning
		cmd.PrintErrln(finding)
	}
}

// summarize keeps the first findings of each code in their order, and then sums up the rest in a line a code.
// The lister is what lists them all.
func summarize(findings []scene.Finding, lister string) []scene.Finding {
	total, seen := map[string]int{}, map[string]int{}
	for _, f := range findings {
		total[f.Code]++
	}
	var shown, sums []scene.Finding
	for _, f := range findings {
		seen[f.Code]++
		switch rest := total[f.Code] - shownPerCode; {
		case seen[f.Code] <= shownPerCode || rest == 1:
			shown = append(shown, f)
		case seen[f.Code] == shownPerCode+1:
			sums = append(sums, scene.Finding{
				Severity: f.Severity, Code: f.Code, File: f.File,
				Message: words.Count(rest, "more finding") + " of this kind; " + lister + " lists them",
			})
		}
	}
	return append(shown, sums...)
}
