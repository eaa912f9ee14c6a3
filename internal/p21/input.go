package p21

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/stepshade/stepshade/internal/charset"
	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/input"
)

// Parse reads an exchange file, which may be packed. It keeps data, which must not change afterwards.
// Strings are in the given encoding, or if that is nil in one that is guessed.
// Damage becomes findings. The error is for input that is not STEP or is past a limit, and for cancellation.
func Parse(ctx context.Context, data []byte, encoding *charset.Encoding) (*File, error) {
	text, err := input.Read(ctx, data, startsAsSTEP)
	if foreign, ok := errors.AsType[input.ForeignError](err); ok {
		return nil, fmt.Errorf("%w: %w", ErrNotSTEP, foreign)
	} else if err != nil {
		return nil, err
	}
	f, err := parse(ctx, text.Content, chunkSize)
	if err != nil {
		return nil, err
	}
	// IFC has the same syntax, and entities of the same names with other meanings.
	if schema := f.Header("FILE_SCHEMA").First().First(); strings.HasPrefix(strings.ToUpper(schema.Source()), "'IFC") {
		return nil, fmt.Errorf("%w: it is an IFC building model", ErrNotSTEP)
	}
	if f.encoding = encoding; text.Unicode {
		f.encoding = charset.UTF8
	}
	if text.Damage != nil {
		f.Findings = append(f.Findings, diag.Finding{
			Severity: diag.Error, Code: CodeArchive, Offset: diag.NoOffset, Lost: true,
			Message: fmt.Sprintf("the archive is damaged (%v), so its contents may be wrong or cut short", text.Damage),
		})
	}
	return f, nil
}

// startsAsSTEP accepts a file that has lost its first line or its header too.
func startsAsSTEP(text string) bool {
	start := text[skipFiller(text, 0):]
	first := strings.ToUpper(dropLineBreaks(start[:min(len(start), 64)]))
	for _, opening := range [...]string{"ISO-10303-21", "HEADER;", "DATA;"} {
		if strings.HasPrefix(first, opening) {
			return true
		}
	}
	return false
}
