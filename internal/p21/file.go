// Package p21 reads the clear-text encoding of ISO 10303-21. It knows no entity's meaning.
//
// Parse checks the syntax in one pass and keeps 16 bytes for each instance. Parameters stay
// in the text and are decoded when asked for. A File never changes, so any number of
// goroutines may read it.
package p21

import (
	"errors"
	"strings"

	"github.com/stepshade/stepshade/internal/charset"
	"github.com/stepshade/stepshade/internal/diag"
)

// The codes of this package's findings.
const (
	CodeSyntax      diag.Code = "syntax"
	CodeTruncated   diag.Code = "truncated"
	CodeDuplicateID diag.Code = "duplicate-instance"
	CodeSection     diag.Code = "section-unsupported"
	CodeArchive     diag.Code = "archive-damaged"
	CodeEncoding    diag.Code = "encoding-guessed"
)

// ErrNotSTEP is wrapped by the error for input that is no exchange file at all.
var ErrNotSTEP = errors.New("not a STEP file")

// File is a parsed exchange file. Instances are numbered densely from 0, in file order.
type File struct {
	// Types has the upper-case entity names of each distinct kind of instance.
	Types []Type
	// Findings are the faults in the syntax. An instance that has one is left out.
	Findings []diag.Finding

	text      string
	end       int // of the last statement; padding may follow
	header    []headerRecord
	instances []instance
	repairs   []repair

	encoding *charset.Encoding // of the strings, or nil if it must be guessed
	guess    guess

	dense  []int32 // index + 1 by instance number, or nil if the numbers are too sparse
	sparse map[int64]int32
}

// Type is the name of a simple instance, or the names of a complex one's parts in their order.
type Type struct {
	Names   []string
	Complex bool
}

type instance struct {
	id int64
	// at is the offset of the opening parenthesis, or an index into repairs.
	at uint32
	// kind is an index into Types, with the repaired flag.
	kind uint32
}

const repaired = 1 << 31

// repair is an instance that only parses without its line breaks and comments.
type repair struct {
	offset int    // of the original
	body   string // from the opening parenthesis
}

type headerRecord struct {
	name       string
	parameters Value
}

// Len returns the number of instances.
func (f *File) Len() int { return len(f.instances) }

// ID returns an instance's number in the file.
func (f *File) ID(index int) int64 { return f.instances[index].id }

// TypeIndex returns an instance's place in Types.
func (f *File) TypeIndex(index int) int { return int(f.instances[index].kind &^ repaired) }

// Index finds the instance with the given number, or returns -1.
func (f *File) Index(id int64) int {
	if uint64(id) < uint64(len(f.dense)) {
		return int(f.dense[id]) - 1
	}
	return int(f.sparse[id]) - 1
}

// Body returns the list of a simple instance's parameters. For a complex instance, see Value.Part.
func (f *File) Body(index int) Value {
	in := &f.instances[index]
	if in.kind&repaired != 0 {
		return Value(f.repairs[in.at].body)
	}
	return Value(f.text[in.at:])
}

// Offset returns where an instance starts in the text.
func (f *File) Offset(index int) int {
	in := &f.instances[index]
	if in.kind&repaired != 0 {
		return f.repairs[in.at].offset
	}
	return strings.LastIndexByte(f.text[:in.at], '#')
}

// Header returns the parameters of the header record with the given upper-case name, if there is one.
func (f *File) Header(name string) Value {
	for _, record := range f.header {
		if record.name == name {
			return record.parameters
		}
	}
	return ""
}
