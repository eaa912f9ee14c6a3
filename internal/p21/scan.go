package p21

import (
	"fmt"
	"strings"

	"github.com/stepshade/stepshade/internal/diag"
)

// scanner reads a run of statements. It carries no state from one statement to the next,
// which is what lets several scanners share a file.
type scanner struct {
	text       string
	start, end int // of what was read; end is the start of the next statement

	instances []instance
	repairs   []repair
	header    []headerRecord
	// kinds has a key for each kind of instance: its name, or "(A(B" for a complex one.
	kinds     []string
	kindIndex map[string]uint32

	findings  []diag.Finding
	unlisted  int // faults past maxFindings
	finished  bool
	truncated bool
	tooDeepAt int // offset of a statement that is nested too deeply, or 0

	key, clean []byte // scratch space
}

// statement is an instance, a header record or a section's keyword.
type statement struct {
	id         int64
	isInstance bool
	name       string // empty for a complex instance, whose key is left in the scanner
	body       int    // offset of the opening parenthesis, or 0 if there is none
}

// scan reads the statements that start from start up to limit.
func scan(text string, start, limit int) *scanner {
	const typicalInstance = 64 // bytes
	s := &scanner{text: text, start: start, kindIndex: map[string]uint32{}}
	s.instances = make([]instance, 0, max(limit-start, 0)/typicalInstance)
	i := skipFiller(text, start)
	for i < limit && !s.finished {
		st, end, problem := s.check(text, i)
		if problem == "" {
			end = s.add(st, text, i, end)
		} else {
			end = s.recover(i)
		}
		i = skipFiller(text, end)
	}
	s.end = i
	return s
}

// check validates the statement at i, and returns its end or the place of the fault.
func (s *scanner) check(text string, i int) (st statement, end int, problem fault) {
	if at(text, i) == '#' {
		if st.id, end = instanceName(text, i); end == i {
			return st, i, "an instance number"
		}
		st.isInstance = true
		if i = skip(text, end, space); at(text, i) != '=' {
			return st, i, "'='"
		}
		i = skip(text, i+1, space)
	}
	end = keywordEnd(text, i)
	for !st.isInstance && end > i && at(text, end) == '-' { // as in END-ISO-10303-21
		end = skip(text, end+1, letter|digit)
	}
	st.name, i = text[i:end], skip(text, end, space)
	switch {
	case st.isInstance && st.name == "":
		st.body = i
		i, problem = s.checkComplex(text, i)
	case st.name == "":
		problem = "an instance"
	case st.isInstance || at(text, i) == '(':
		st.body = i
		i, problem = checkList(text, i)
	}
	if problem != "" {
		return st, i, problem
	}
	if i = skip(text, i, space); at(text, i) != ';' {
		return st, i, "';'"
	}
	if !st.isInstance && !isFileKeyword(st) {
		return st, end - len(st.name), "an instance"
	}
	return st, i + 1, ""
}

// isFileKeyword tells the structure of a file from the remains of a damaged instance.
func isFileKeyword(st statement) bool {
	switch name := strings.ToUpper(st.name); name {
	case "ISO-10303-21", "HEADER", "DATA", "ENDSEC", "END-ISO-10303-21", "ANCHOR", "REFERENCE", "SIGNATURE":
		return true
	default:
		prefix, _, _ := strings.Cut(name, "_")
		return st.body > 0 && (prefix == "FILE" || prefix == "SECTION" || prefix == "SCHEMA" || name[0] == '!')
	}
}

func (s *scanner) checkComplex(text string, i int) (int, fault) {
	if at(text, i) != '(' {
		return i, "an entity name"
	}
	s.key = s.key[:0]
	for i = skip(text, i+1, space); at(text, i) != ')' || len(s.key) == 0; i = skip(text, i, space) {
		end := keywordEnd(text, i)
		if end == i {
			return i, "an entity name"
		}
		s.key = append(append(s.key, '('), text[i:end]...)
		var problem fault
		if i, problem = checkList(text, skip(text, end, space)); problem != "" {
			return i, problem
		}
	}
	return i + 1, ""
}

// add keeps a valid statement, which was read from source and lies between start and end
// in the file. It returns where to go on.
func (s *scanner) add(st statement, source string, start, end int) int {
	if st.isInstance {
		s.instances = append(s.instances, instance{id: st.id, at: uint32(st.body), kind: s.kind(st.name)})
		return end
	}
	switch name := strings.ToUpper(st.name); name {
	case "END-ISO-10303-21":
		s.finished = true
	case "ANCHOR", "REFERENCE", "SIGNATURE":
		if name == "REFERENCE" {
			s.report(diag.Finding{Code: CodeSection, Offset: start, Lost: true,
				Message: "the REFERENCE section is not read, so the instances that it names are missing"})
		}
		if n := strings.Index(s.text[end:], "ENDSEC"); n >= 0 {
			return end + n
		}
		return len(s.text)
	default:
		if st.body > 0 {
			s.header = append(s.header, headerRecord{name, Value(source[st.body:])})
		}
	}
	return end
}

func (s *scanner) kind(name string) uint32 {
	if name == "" {
		if index, known := s.kindIndex[string(s.key)]; known {
			return index
		}
		name = string(s.key)
	}
	index, known := s.kindIndex[name]
	if !known {
		index = uint32(len(s.kinds))
		s.kinds, s.kindIndex[name] = append(s.kinds, name), index
	}
	return index
}

func (s *scanner) report(finding diag.Finding) {
	if len(s.findings) < maxFindings {
		s.findings = append(s.findings, finding)
	} else {
		s.unlisted++
	}
}

func (s *scanner) reportSyntax(st statement, offset int, problem fault) {
	found, cost := s.text[offset:min(offset+16, len(s.text))], "this text is skipped"
	if n := strings.IndexAny(found, "\r\n"); n >= 0 {
		found = found[:n]
	}
	if st.isInstance {
		cost = "the instance is left out"
	}
	s.report(diag.Finding{
		Severity: diag.Error, Code: CodeSyntax, Instance: st.id, Offset: offset, Lost: true,
		Message: fmt.Sprintf("syntax error: expected %s, found %q; %s", problem, found, cost),
	})
}
