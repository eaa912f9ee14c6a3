package p21

import "unicode/utf8"

// Locator turns offsets into lines and columns. It is quickest with offsets in rising order.
type Locator struct {
	text                 string
	offset, line, column int
}

// Locator returns a new locator for the file's text.
func (f *File) Locator() *Locator { return &Locator{text: f.text, line: 1, column: 1} }

// Locate returns the line and the column, in characters, both from 1. Lines end with LF, CR LF or CR.
func (l *Locator) Locate(offset int) (line, column int) {
	if offset < l.offset {
		l.offset, l.line, l.column = 0, 1, 1
	}
	for end := min(offset, len(l.text)); l.offset < end; l.offset++ {
		switch c := l.text[l.offset]; {
		case c == '\n' || c == '\r' && at(l.text, l.offset+1) != '\n':
			l.line, l.column = l.line+1, 1
		case utf8.RuneStart(c):
			l.column++
		}
	}
	return l.line, l.column
}
