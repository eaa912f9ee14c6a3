package scene_test

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/stepshade/stepshade/internal/stepgen"
	"github.com/stepshade/stepshade/scene"
)

// writeBlock writes a box from the origin to (1, 2, 3).
func writeBlock(f *stepgen.File) stepgen.Solid {
	return f.Extrude(stepgen.World, stepgen.Rect(0, 0, 1, 2), 3)
}

func tryRead(t *testing.T, text []byte) (*scene.Scene, error) {
	return scene.Read(t.Context(), bytes.NewReader(text), "test.step")
}

// readExpecting loads a file that must give findings with exactly these codes.
func readExpecting(t *testing.T, text []byte, codes ...string) *scene.Scene {
	t.Helper()
	s, err := tryRead(t, text)
	if err != nil {
		t.Fatal(err)
	}
	if !slices.EqualFunc(s.Findings, codes, func(f scene.Finding, code string) bool { return f.Code == code }) {
		t.Fatalf("findings %v, want %v", s.Findings, codes)
	}
	return s
}

func wantBounds(t *testing.T, s *scene.Scene, lo, hi stepgen.Vec) {
	t.Helper()
	got := s.Bounds()
	for i := range 3 {
		if !(math.Abs(got.Min[i]-lo.Array()[i]) < 1e-4 && math.Abs(got.Max[i]-hi.Array()[i]) < 1e-4) {
			t.Fatalf("bounds %v, want %v to %v", got, lo, hi)
		}
	}
}

// outline writes assembly trees as in "a(b c:name)".
func outline(nodes []*scene.Node) string {
	var words []string
	for _, node := range nodes {
		word := node.Part.Name
		if node.Name != "" {
			word += ":" + node.Name
		}
		if len(node.Children) > 0 {
			word += "(" + outline(node.Children) + ")"
		}
		words = append(words, word)
	}
	return strings.Join(words, " ")
}

// refsOf finds the instances whose text contains a word.
func refsOf(f *stepgen.File, word string) []stepgen.Ref {
	var refs []stepgen.Ref
	for statement := range strings.SplitSeq(string(f.Bytes()), ";") {
		var id stepgen.Ref
		if _, err := fmt.Sscanf(strings.TrimSpace(statement), "#%d", &id); err == nil && strings.Contains(statement, word) {
			refs = append(refs, id)
		}
	}
	return refs
}

// without drops the instances that have a word in them.
func without(text []byte, word string) []byte {
	statements := bytes.SplitAfter(text, []byte(";"))
	return bytes.Join(slices.DeleteFunc(statements, func(s []byte) bool { return bytes.Contains(s, []byte(word)) }), nil)
}
