package p21

import (
	"fmt"
	"math"
	"strings"
	"unsafe"

	"github.com/stepshade/stepshade/internal/diag"
)

// MaxSize is the most bytes that a file may have: offsets are kept in 32 bits.
const MaxSize = math.MaxUint32

// ErrTooLarge is the error for input longer than MaxSize.
var ErrTooLarge = fmt.Errorf("the file is past the size %w of 4 GiB", diag.ErrLimit)

// plainText turns the bytes of a file into the text of an exchange structure.
// It is the one place that knows about containers and encodings of the whole file.
func plainText(data []byte) (string, error) {
	if uint64(len(data)) > MaxSize {
		return "", ErrTooLarge
	}
	// Parse owns data, so it needs no copy.
	text := strings.TrimPrefix(unsafe.String(unsafe.SliceData(data), len(data)), "\ufeff")
	if !startsAsSTEP(text) {
		return "", fmt.Errorf("%w: %s", ErrNotSTEP, describeForeign(text))
	}
	return text, nil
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

// describeForeign says what a file is that is not STEP.
func describeForeign(text string) string {
	if strings.TrimSpace(text) == "" {
		return "it is empty"
	}
	return "it does not start with ISO-10303-21"
}
