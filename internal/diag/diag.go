// Package diag has findings about a file as data, and the way they are put into words.
package diag

import (
	"errors"
	"strings"
	"unicode"
)

// Severity says whether a finding makes the file unsound.
type Severity int

// The severities.
const (
	Warning Severity = iota
	Error
)

// Code names a kind of finding. Codes are stable: users filter by them.
type Code string

// Finding is one fault. Lines and columns are worked out only for those that are reported.
type Finding struct {
	Severity Severity
	Code     Code
	Instance int64 // 0 if it concerns none
	Offset   int   // in bytes from the start of the text, or NoOffset
	Message  string
	Lost     bool // something in the file is not shown because of it
}

// NoOffset marks a finding about the file as a whole.
const NoOffset = -1

// Printable makes text from a file safe for a terminal: control characters and
// the marks that reorder text become U+FFFD, and white space becomes a space.
func Printable(s string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			return ' '
		case unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r):
			return unicode.ReplacementChar
		}
		return r
	}, s)
}

// ErrLimit is wrapped by every error that refuses input for being past a limit.
var ErrLimit = errors.New("limit")

// CodeMissingInstance is the code for a reference to an instance that the file lacks.
const CodeMissingInstance Code = "missing-instance"
