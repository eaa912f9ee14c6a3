package p21

import (
	"strings"

	"github.com/stepshade/stepshade/internal/diag"
)

// recover deals with a statement that the validator refused, and returns where to go on.
// The standard lets line breaks fall anywhere and comments between any two tokens. Both are
// rare, so the validator knows nothing of them, and gets a second try on a copy without them.
func (s *scanner) recover(start int) int {
	// What looks like the next instance may lie in a string or a comment, so the second try reads
	// past it. But not far, or many unclosed comments would each cost the rest of the file.
	const overrun = 512
	next := resume(s.text, start+1)
	near := s.text[:min(next+overrun, len(s.text))]
	var end int
	s.clean, end = strip(s.clean[:0], near, start, len(near))
	clean := string(s.clean)
	st, stop, problem := s.check(clean, 0)
	if problem == "" {
		end = s.add(st, clean, start, end)
		if st.isInstance {
			in := &s.instances[len(s.instances)-1]
			in.at, in.kind = uint32(len(s.repairs)), in.kind|repaired
			s.repairs = append(s.repairs, repair{start, clean[st.body:]})
		}
		return end
	}
	if problem == tooDeep {
		s.tooDeepAt, s.finished = start, true
		return end
	}

	if next == len(s.text) && !strings.Contains(s.text[min(end-1, start+stop):], ";") {
		s.truncated = true
		s.findings = append(s.findings, diag.Finding{
			Severity: diag.Error, Code: CodeTruncated, Instance: st.id, Offset: start, Lost: true,
			Message: "the file is truncated: it ends in the middle of this statement, and the rest is missing",
		})
		return next
	}
	if len(s.findings) >= maxFindings {
		s.unlisted++
		return next
	}
	_, offset := strip(s.clean[:0], near, start, stop)
	if offset = skipFiller(near, offset); offset >= next {
		offset = start // the fault shows only in a later statement, as with a lost quote or semicolon
		problem = "a complete statement"
	}
	s.reportSyntax(st, offset, problem)
	return next
}

// strip appends the statement at i without line breaks and comments, but no more than limit
// bytes, and returns where it stopped in text.
func strip(dst []byte, text string, i, limit int) ([]byte, int) {
	quoted, assigned := false, false
	for ; i < len(text) && len(dst) < limit; i++ {
		c := text[i]
		switch {
		case c == '\n' || c == '\r':
			continue
		case c == '\'':
			escaped := quoted && len(dst) > 3 && string(dst[len(dst)-3:]) == `\S\` && !closes(text, i+1)
			quoted = escaped || !quoted
		case quoted:
		case c == '/':
			if end := commentEnd(text, i); end > i {
				i, c = end-1, ' '
			}
		case c == ';' || c == '=' && assigned:
			return append(dst, c), i + 1
		case c == '=':
			assigned = true
		}
		dst = append(dst, c)
	}
	return dst, i
}

// resume finds the next thing that looks like the start of an instance or the end of a section.
// It ignores quotes, since a lost one may be the fault.
func resume(text string, i int) int {
	for ; i < len(text); i++ {
		switch text[i] {
		case '#':
			if _, end := instanceName(text, i); end > i && at(text, skip(text, end, space)) == '=' {
				return i
			}
		case 'E', 'e':
			for _, keyword := range [...]string{"ENDSEC;", "END-ISO-10303-21;"} {
				if strings.EqualFold(text[i:min(i+len(keyword), len(text))], keyword) {
					return i
				}
			}
		}
	}
	return len(text)
}
