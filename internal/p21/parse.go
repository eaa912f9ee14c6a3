package p21

import (
	"context"
	"fmt"
	"runtime"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/stepshade/stepshade/internal/diag"
)

const (
	// chunkSize is large enough to hide a scanner's set-up, and small enough to share out evenly.
	chunkSize = 256 << 10
	// maxFindings bounds the memory that a file of rubbish takes.
	maxFindings = 1000
)

func parse(ctx context.Context, text string, size int) (*File, error) {
	starts := chunkStarts(text, size)
	chunks := make([]*scanner, len(starts)-1)
	var next atomic.Int64
	var workers sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), len(chunks)) {
		workers.Go(func() {
			for i := int(next.Add(1)) - 1; i < len(chunks) && ctx.Err() == nil; i = int(next.Add(1)) - 1 {
				chunks[i] = scan(text, starts[i], starts[i+1])
			}
		})
	}
	workers.Wait()

	// A chunk's start is a guess, and may lie in a string or a comment. It is right if the
	// chunk before ended there, so the result is always that of a single pass.
	f := &File{text: text}
	for i, end := 0, 0; i < len(chunks); i++ {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if chunks[i].start != end {
			chunks[i] = scan(text, end, starts[i+1])
		}
		if offset := chunks[i].tooDeepAt; offset > 0 {
			line, _ := f.Locator().Locate(offset)
			return nil, fmt.Errorf("line %d: lists are nested past the %w of %d levels", line, diag.ErrLimit, MaxNesting)
		}
		if end = chunks[i].end; chunks[i].finished {
			chunks = chunks[:i+1]
		}
	}
	f.end = chunks[len(chunks)-1].end
	f.merge(chunks)
	f.gatherFindings(chunks)
	f.buildIndex()
	return f, nil
}

// chunkStarts returns likely starts of instances about size bytes apart, and then the text's length.
func chunkStarts(text string, size int) []int {
	starts := []int{0}
	for i := size; i < len(text); {
		n := strings.IndexByte(text[i:], ';')
		if n < 0 {
			break
		}
		if i = skip(text, i+n+1, space); at(text, i) == '#' {
			starts = append(starts, i)
			i += size
		}
	}
	return append(starts, len(text))
}

func (f *File) merge(chunks []*scanner) {
	total := 0
	for _, chunk := range chunks {
		total += len(chunk.instances)
	}
	f.instances = make([]instance, 0, total)
	typeIndex := map[string]uint32{}
	var types []uint32
	for _, chunk := range chunks {
		types = types[:0]
		for _, key := range chunk.kinds {
			key = strings.ToUpper(key)
			index, known := typeIndex[key]
			if !known {
				names, isComplex := strings.CutPrefix(key, "(")
				index = uint32(len(f.Types))
				f.Types, typeIndex[key] = append(f.Types, Type{strings.Split(names, "("), isComplex}), index
			}
			types = append(types, index)
		}
		for _, in := range chunk.instances {
			if in.kind&repaired != 0 {
				in.at += uint32(len(f.repairs))
			}
			in.kind = types[in.kind&^repaired] | in.kind&repaired
			f.instances = append(f.instances, in)
		}
		f.repairs = append(f.repairs, chunk.repairs...)
		f.header = append(f.header, chunk.header...)
	}
}

func (f *File) gatherFindings(chunks []*scanner) {
	unlisted, ended := 0, false
	for _, chunk := range chunks {
		unlisted += chunk.unlisted
		ended = ended || chunk.finished || chunk.truncated
		for _, finding := range chunk.findings {
			if len(f.Findings) < maxFindings || finding.Code == CodeTruncated {
				f.Findings = append(f.Findings, finding)
			} else {
				unlisted++
			}
		}
	}
	f.reportUnlisted(CodeSyntax, unlisted, "syntax errors")
	if !ended {
		f.Findings = append(f.Findings, diag.Finding{
			Severity: diag.Error, Code: CodeTruncated, Offset: len(strings.TrimRight(f.text, " \t\r\n")), Lost: true,
			Message: "the file is truncated: it ends without END-ISO-10303-21, so instances may be missing",
		})
	}
}

func (f *File) reportUnlisted(code diag.Code, count int, what string) {
	if count > 0 {
		f.Findings = append(f.Findings, diag.Finding{
			Severity: diag.Error, Code: code, Offset: diag.NoOffset, Lost: true,
			Message: fmt.Sprintf("%d more %s are not listed", count, what),
		})
	}
}

// buildIndex maps numbers to instances, and drops all but the first instance of each number.
func (f *File) buildIndex() {
	var highest int64
	for _, in := range f.instances {
		highest = max(highest, in.id)
	}
	// Up to this many slots an instance, a table is not much larger than a map, and far quicker.
	const slots = 16
	if highest <= slots*int64(len(f.instances))+1<<16 {
		f.dense = make([]int32, highest+1)
	} else {
		f.sparse = make(map[int64]int32, len(f.instances))
	}
	kept, duplicates := 0, 0
	for i, in := range f.instances {
		if f.Index(in.id) >= 0 {
			if duplicates++; duplicates <= maxFindings {
				f.Findings = append(f.Findings, diag.Finding{
					Severity: diag.Error, Code: CodeDuplicateID, Instance: in.id, Offset: f.Offset(i), Lost: true,
					Message: "an earlier instance has the same number; this one is left out",
				})
			}
			continue
		}
		f.instances[kept] = in
		if kept++; f.dense != nil {
			f.dense[in.id] = int32(kept)
		} else {
			f.sparse[in.id] = int32(kept)
		}
	}
	f.instances = f.instances[:kept]
	f.reportUnlisted(CodeDuplicateID, duplicates-maxFindings, "instances with a number already taken")
}
