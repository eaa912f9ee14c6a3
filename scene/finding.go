package scene

import (
	"fmt"
	"strings"

	"github.com/stepshade/stepshade/internal/diag"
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
	File         string
	Line, Column int   // from 1; 0 if it concerns the whole file
	ID           int64 // of the instance, or 0
	Message      string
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
