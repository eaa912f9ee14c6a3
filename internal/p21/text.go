package p21

import (
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// Text decodes a string value of the file to UTF-8. It returns "" for any other value.
// The result shares no memory with the file.
func (f *File) Text(v Value) string {
	if v = v.Bare(); !v.IsText() {
		return ""
	}
	return unescape(f.toUTF8(dropLineBreaks(string(v[1 : v.length()-1]))))
}

func dropLineBreaks(s string) string {
	return strings.ReplaceAll(strings.ReplaceAll(s, "\n", ""), "\r", "")
}

// pages are the parts of ISO 8859 that \PA\ to \PI\ choose for \S\.
var pages = [...]*charmap.Charmap{
	charmap.ISO8859_1, charmap.ISO8859_2, charmap.ISO8859_3, charmap.ISO8859_4, charmap.ISO8859_5,
	charmap.ISO8859_6, charmap.ISO8859_7, charmap.ISO8859_8, charmap.ISO8859_9,
}

// unescape keeps a backslash that starts no escape: exporters write Windows paths as they are.
func unescape(s string) string {
	var b strings.Builder
	b.Grow(len(s))
	page := pages[0]
	for s != "" {
		length := 1
		switch {
		case s[0] != '\\' && s[0] != '\'':
			b.WriteByte(s[0])
		case at(s, 1) == s[0]:
			b.WriteByte(s[0])
			length = 2
		case strings.HasPrefix(s, `\S\`) && len(s) > 3 && s[3] < utf8.RuneSelf:
			b.WriteRune(page.DecodeByte(s[3] | 0x80))
			if length = 4; strings.HasPrefix(s[3:], "''") {
				length++
			}
		case strings.HasPrefix(s, `\P`) && at(s, 3) == '\\' && int(s[2]-'A') < len(pages):
			page, length = pages[s[2]-'A'], 4
		default:
			var runes []rune
			if runes, length = hexEscape(s); length == 0 {
				runes, length = []rune{rune(s[0])}, 1
			}
			b.WriteString(string(runes))
		}
		s = s[length:]
	}
	return b.String()
}

// hexEscape reads \X\hh, \X2\hhhh...\X0\ or \X4\hhhhhhhh...\X0\. The length is 0 if s starts with none.
func hexEscape(s string) (runes []rune, length int) {
	if at(s, 0) != '\\' || at(s, 1)|0x20 != 'x' {
		return nil, 0
	}
	if at(s, 2) == '\\' {
		if r, ok := hex(s[3:], 2); ok {
			return []rune{r}, 5
		}
		return nil, 0
	}
	if at(s, 2) != '2' && at(s, 2) != '4' || at(s, 3) != '\\' {
		return nil, 0
	}
	width := 2 * int(s[2]-'0')
	for length = 4; ; length += width {
		r, ok := hex(s[length:], width)
		if !ok {
			break
		}
		if last := len(runes) - 1; last >= 0 && utf16.DecodeRune(runes[last], r) != utf8.RuneError {
			runes[last] = utf16.DecodeRune(runes[last], r)
		} else {
			runes = append(runes, r)
		}
	}
	if !strings.EqualFold(s[length:min(length+4, len(s))], `\X0\`) {
		return nil, 0
	}
	return runes, length + 4
}

func hex(s string, width int) (rune, bool) {
	if len(s) < width {
		return 0, false
	}
	n, err := strconv.ParseUint(s[:width], 16, 32)
	return rune(n), err == nil
}
