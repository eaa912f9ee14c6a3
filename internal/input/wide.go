package input

import (
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// wideForm is UTF-16 or UTF-32 in one byte order.
type wideForm struct {
	width     int
	bigEndian bool
}

func (w wideForm) unit(s string, index int) (r rune) {
	for i := range w.width {
		shift := i
		if w.bigEndian {
			shift = w.width - 1 - i
		}
		r |= rune(s[index*w.width+i]) << (8 * shift)
	}
	return r
}

// fits looks for a byte-order mark, or else for a run of ASCII.
func (w wideForm) fits(s string) bool {
	const run = 4
	for i := range run {
		if len(s) < (i+1)*w.width {
			return false
		}
		if r := w.unit(s, i); i == 0 && r == 0xfeff {
			return true
		} else if r < '\t' || r >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

// fromWide converts s to UTF-8 if it is UTF-16 or UTF-32.
func fromWide(s string) (string, bool) {
	// UTF-32 comes first, since its little-endian mark starts with that of UTF-16.
	for _, w := range [...]wideForm{{4, false}, {4, true}, {2, false}, {2, true}} {
		if !w.fits(s) {
			continue
		}
		var b strings.Builder
		units := len(s) / w.width
		b.Grow(units)
		for i := 0; i < units; i++ {
			r := w.unit(s, i)
			if utf16.IsSurrogate(r) && i+1 < units {
				if pair := utf16.DecodeRune(r, w.unit(s, i+1)); pair != utf8.RuneError {
					r, i = pair, i+1
				}
			}
			b.WriteRune(r)
		}
		return b.String(), true
	}
	return "", false
}
