package p21

import (
	"strings"
	"sync"
	"sync/atomic"
	"unicode/utf8"

	"github.com/stepshade/stepshade/internal/charset"
	"github.com/stepshade/stepshade/internal/diag"
)

// guess is a file's legacy encoding, worked out when the first string needs it.
type guess struct {
	once     sync.Once
	encoding *charset.Encoding // nil if all strings are UTF-8
	used     atomic.Bool
}

// toUTF8 runs before the escapes are read, because a backslash may be the second byte of a character.
func (f *File) toUTF8(raw string) string {
	if !strings.ContainsFunc(raw, func(r rune) bool { return r >= utf8.RuneSelf }) {
		return raw
	}
	if f.encoding != nil {
		return f.encoding.Decode(raw)
	}
	f.guess.once.Do(func() {
		if samples := legacySamples(f.text[:f.end]); len(samples) > 0 {
			f.guess.encoding = charset.Guess(samples)
		}
	})
	// Assemblies mix parts from many sources, so UTF-8 may stand beside a legacy encoding.
	legacy := f.guess.encoding
	if legacy == nil || utf8.ValidString(raw) && !legacy.Mimics(raw) {
		return strings.ToValidUTF8(raw, "\ufffd")
	}
	f.guess.used.Store(true)
	return legacy.Decode(raw)
}

// legacySamples returns distinct pieces of text between quotes that are not UTF-8.
// No encoding has a quote as a second byte, so none is cut in the middle of a character.
func legacySamples(text string) (samples []string) {
	if utf8.ValidString(text) {
		return nil
	}
	const most, longest = 200, 256 // far more than a guess needs
	seen := map[string]bool{}
	for piece := range strings.SplitSeq(text, "'") {
		if utf8.ValidString(piece) {
			continue
		}
		if piece = dropLineBreaks(piece); utf8.ValidString(piece) {
			continue
		}
		const context = 8
		start := max(strings.IndexFunc(piece, func(r rune) bool { return r >= utf8.RuneSelf })-context, 0)
		if piece = piece[start:min(start+longest, len(piece))]; !seen[piece] {
			seen[piece] = true
			if samples = append(samples, piece); len(samples) == most {
				break
			}
		}
	}
	return samples
}

// TextFindings says so if any string decoded so far rests on a guess.
func (f *File) TextFindings() []diag.Finding {
	if !f.guess.used.Load() {
		return nil
	}
	return []diag.Finding{{
		Code: CodeEncoding, Offset: diag.NoOffset,
		Message: "some text is not UTF-8 and was read as " + f.guess.encoding.Name + "; if names look wrong, set the encoding",
	}}
}
