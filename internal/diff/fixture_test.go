package diff_test

import (
	"bytes"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/stepshade/stepshade/internal/diff"
	g "github.com/stepshade/stepshade/internal/stepgen"
	"github.com/stepshade/stepshade/scene"
)

func load(t *testing.T, data []byte, options ...scene.Option) *scene.Scene {
	t.Helper()
	s, err := scene.Read(t.Context(), bytes.NewReader(data), "test.step", options...)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func write(build func(f *g.File)) []byte {
	f := g.New()
	build(f)
	return f.Bytes()
}

func compareScenes(t *testing.T, old, now *scene.Scene, tolerance float64) *diff.Result {
	t.Helper()
	r, err := diff.Compare(t.Context(), old, now, tolerance)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// compare shuffles the new file, so that no test passes by the order of instances.
func compare(t *testing.T, old, now []byte) *diff.Result {
	t.Helper()
	return compareScenes(t, load(t, old), load(t, shuffled(now, 1)), diff.DefaultTolerance)
}

// expect checks the changes, each as "kind subject: summary" with its details after it, indented.
func expect(t *testing.T, r *diff.Result, want ...string) {
	t.Helper()
	var got []string
	for _, c := range r.Changes {
		got = append(got, string(c.Kind)+" "+c.Subject+": "+c.Summary)
		for _, detail := range c.Details {
			got = append(got, "  "+detail)
		}
	}
	if d := cmp.Diff(want, got); d != "" {
		t.Errorf("changes (-want +got):\n%s", d)
	}
}

func edited(t *testing.T, data []byte, from, to string) []byte {
	t.Helper()
	if !bytes.Contains(data, []byte(from)) {
		t.Fatalf("the file has no %q", from)
	}
	return bytes.Replace(data, []byte(from), []byte(to), 1)
}

var (
	reference = regexp.MustCompile(`#\d+`)
	list      = regexp.MustCompile(`\(#\d+(,#\d+)+\)`)
	hasSet    = regexp.MustCompile(`^#\d+=(CLOSED_SHELL|OPEN_SHELL|ADVANCED_FACE|EDGE_LOOP|GEOMETRIC_CURVE_SET|(ADVANCED_BREP_)?SHAPE_REPRESENTATION)\(`)
)

// shuffled renumbers and reorders a file that has one instance a line, and the members of its sets.
func shuffled(data []byte, seed uint64) []byte {
	random, lines := rand.New(rand.NewPCG(seed, 0)), strings.Split(string(data), "\n")
	numbers := random.Perm(len(lines))
	var instances []int
	for i, line := range lines {
		if !strings.HasPrefix(line, "#") {
			continue
		}
		if kind := hasSet.FindStringSubmatch(line); kind != nil {
			line = list.ReplaceAllStringFunc(line, func(text string) string {
				members := strings.Split(strings.Trim(text, "()"), ",")
				if start := random.IntN(len(members)); kind[1] == "EDGE_LOOP" {
					members = slices.Concat(members[start:], members[:start])
				} else {
					random.Shuffle(len(members), func(a, b int) { members[a], members[b] = members[b], members[a] })
				}
				return "(" + strings.Join(members, ",") + ")"
			})
		}
		lines[i], instances = reference.ReplaceAllStringFunc(line, func(text string) string {
			id, _ := strconv.Atoi(text[1:])
			return "#" + strconv.Itoa(numbers[id]+1)
		}), append(instances, i)
	}
	random.Shuffle(len(instances), func(a, b int) { lines[instances[a]], lines[instances[b]] = lines[instances[b]], lines[instances[a]] })
	return []byte(strings.Join(lines, "\n"))
}

func block(f *g.File, at g.Frame, holes ...g.Profile) g.Solid {
	return f.Extrude(at, g.Rect(0, 0, 40, 20), 5, holes...)
}

func plate(holes ...g.Profile) []byte {
	return write(func(f *g.File) { f.Part("plate", block(f, g.World, holes...).Ref) })
}

func pin(f *g.File, name string) g.Part {
	return f.Part(name, f.Extrude(g.World, g.Circle(0, 0, 1), 8).Ref)
}

// wedge has no symmetry.
func wedge(f *g.File, at g.Frame) g.Ref {
	return f.Extrude(at, g.Outline(g.P(0, 0), g.P(12, 0), g.P(10, 3), g.P(0, 6)), 4, g.Circle(3, 2, 1)).Ref
}

// quarterTurn is about z.
func quarterTurn(x, y, z float64) g.Frame {
	return g.Frame{X: g.Y, Y: g.V(-1, 0, 0), Z: g.Z, Origin: g.V(x, y, z)}
}
