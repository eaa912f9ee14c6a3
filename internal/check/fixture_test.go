package check_test

import (
	"context"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stepshade/stepshade/internal/check"
	g "github.com/stepshade/stepshade/internal/stepgen"
	"github.com/stepshade/stepshade/scene"
)

// run checks STEP text, and holds each finding to the catalogue.
func run(t *testing.T, text string, options ...scene.Option) check.Result {
	t.Helper()
	result, err := check.Run(t.Context(), func(ctx context.Context) (*scene.Scene, error) {
		return scene.Read(ctx, strings.NewReader(text), "test.step", options...)
	})
	if err != nil {
		t.Fatal(err)
	}
	for _, f := range result.Findings {
		if !slices.ContainsFunc(check.Catalogue(), func(k check.Kind) bool { return k.Code == f.Code && k.Severity == f.Severity }) {
			t.Errorf("the catalogue does not have this code with this severity: %v", f)
		}
	}
	return result
}

// expect checks that the text has findings of just these codes, in this order.
func expect(t *testing.T, text string, codes ...string) []scene.Finding {
	t.Helper()
	findings := run(t, text).Findings
	if !slices.EqualFunc(findings, codes, func(f scene.Finding, code string) bool { return f.Code == code }) {
		t.Fatalf("got %v, want %v", findings, codes)
	}
	return findings
}

func says(t *testing.T, f scene.Finding, id g.Ref, words string) {
	t.Helper()
	if f.ID != int64(id) || f.Line == 0 || !strings.Contains(f.Message, words) {
		t.Errorf("got %v, want %v and %q", f, id, words)
	}
}

// cube is 10 mm on a side, with a corner at the origin.
func cube(f *g.File) g.Solid { return f.Extrude(g.World, g.Rect(0, 0, 10, 10), 10) }

// sheet is a cube's file with more instances, written as "name=ENTITY(...)". They refer to each other as
// #name, and to #solid, #face, #shape, #origin, #context, #part, #partShape and #stray, a solid of another part.
// A later line replaces an earlier one of its name, and one with no entity removes it.
func sheet(lines ...string) (text string, ids map[string]g.Ref) {
	f := g.New()
	solid, stray := cube(f), f.Extrude(g.At(20, 0, 0), g.Rect(0, 0, 1, 1), 1)
	part := f.Part("cube", solid.Ref)
	f.Part("stray", stray.Ref)
	ids = map[string]g.Ref{
		"solid": solid.Ref, "face": solid.Faces[0], "shape": part.Shape, "origin": part.Origin, "context": f.Context(),
		"part": part.Definition, "partShape": part.DefinitionShape, "stray": stray.Ref, "nowhere": 99999,
	}
	var names []string
	bodies := map[string]string{}
	for line := range strings.Lines(strings.Join(lines, "\n")) {
		name, body, _ := strings.Cut(strings.TrimSpace(line), "=")
		if ids[name] == 0 {
			ids[name], names = g.Ref(10000+len(names)), append(names, name)
		}
		bodies[name] = body
	}
	var more strings.Builder
	for _, name := range names {
		if bodies[name] != "" {
			more.WriteString("#" + name + "=" + bodies[name] + ";\n")
		}
	}
	numbered := regexp.MustCompile(`#[a-zA-Z]\w*`).ReplaceAllStringFunc(more.String(), func(name string) string {
		if ids[name[1:]] == 0 {
			panic("no instance is named " + name)
		}
		return ids[name[1:]].String()
	})
	return strings.Replace(string(f.Bytes()), "ENDSEC;\nEND-", numbered+"ENDSEC;\nEND-", 1), ids
}

// breach is an edit to a sound file. It gives one finding, about the named instance, or none if code is empty.
type breach struct{ code, at, edit string }

func testBreaches(t *testing.T, sound string, breaches []breach) {
	t.Helper()
	for _, b := range append([]breach{{}}, breaches...) {
		t.Run(b.code, func(t *testing.T) {
			t.Log(b.edit)
			text, ids := sheet(sound, b.edit)
			if b.code == "" {
				expect(t, text)
			} else {
				says(t, expect(t, text, b.code)[0], ids[b.at], "")
			}
		})
	}
}
