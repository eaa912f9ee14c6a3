package scene

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/p21"
)

// Severity says whether a finding makes the file unsound.
type Severity string

// The severities.
const (
	SeverityWarning Severity = "warning"
	SeverityError   Severity = "error"
)

// Finding is something wrong with a file.
type Finding struct {
	Severity     Severity
	Code         string // stable, such as "face-failed"
	File         string // the top one, or that of a part
	Line, Column int    // from 1; 0 if it concerns the whole file
	ID           int64  // of the instance, or 0
	Message      string // its wording may change
	// Lost is set if something in the file is not shown because of it.
	Lost bool
}

// String gives the finding on one line that is safe to print:
// FILE:LINE:COLUMN: error: #123: message [code].
func (f Finding) String() string {
	var b strings.Builder
	b.WriteString(f.File)
	if f.Line > 0 {
		fmt.Fprintf(&b, ":%d:%d", f.Line, f.Column)
	}
	fmt.Fprintf(&b, ": %s: ", f.Severity)
	if f.ID != 0 {
		fmt.Fprintf(&b, "#%d: ", f.ID)
	}
	fmt.Fprintf(&b, "%s [%s]", f.Message, f.Code)
	return diag.Printable(b.String())
}

// locate sorts findings into file order, drops repeats, and works out their lines and columns.
func locate(found []diag.Finding, file string, locator *p21.Locator) []Finding {
	slices.SortFunc(found, func(a, b diag.Finding) int {
		return cmp.Or(cmp.Compare(a.Offset, b.Offset), cmp.Compare(a.Instance, b.Instance),
			cmp.Compare(a.Code, b.Code), cmp.Compare(a.Message, b.Message))
	})
	var findings []Finding
	for _, f := range slices.Compact(found) {
		finding := Finding{
			Severity: SeverityWarning, Code: string(f.Code), File: file, ID: f.Instance, Message: f.Message, Lost: f.Lost,
		}
		if f.Severity == diag.Error {
			finding.Severity = SeverityError
		}
		if f.Offset != diag.NoOffset {
			finding.Line, finding.Column = locator.Locate(f.Offset)
		}
		findings = append(findings, finding)
	}
	return findings
}
