package check_test

import (
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/stepshade/stepshade/internal/check"
	"github.com/stepshade/stepshade/scene"
)

var root = filepath.Join("..", "..")

// Each code in the catalogue is a constant in the source or a rule that a test breaks, and the other way round.
func TestCatalogueMatchesSource(t *testing.T) {
	declaration := regexp.MustCompile(`(?m)\w +(?:diag\.Code|Code|code) += "([^"]+)"`)
	inSource := map[string]bool{}
	err := filepath.WalkDir(root, func(path string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(path) != ".go" || strings.HasSuffix(path, "_test.go") {
			return err
		}
		text, err := os.ReadFile(path)
		for _, match := range declaration.FindAllSubmatch(text, -1) {
			if code := string(match[1]); !strings.Contains(code, ".") {
				inSource[code] = true
			}
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	for _, b := range slices.Concat(presentationBreaches, propertyBreaches) {
		if strings.Contains(b.code, ".") {
			inSource[b.code] = true
		}
	}
	var listed []string
	for _, kind := range check.Catalogue() {
		listed = append(listed, kind.Code)
	}
	slices.Sort(listed)
	if diff := cmp.Diff(slices.Sorted(maps.Keys(inSource)), listed); diff != "" {
		t.Errorf("-source +catalogue:\n%s", diff)
	}
}

func TestCatalogueMatchesManual(t *testing.T) {
	manual, err := os.ReadFile(filepath.Join(root, "docs", "qa.md"))
	if err != nil {
		t.Fatal(err)
	}
	var want []string
	for _, kind := range check.Catalogue() {
		want = append(want, fmt.Sprintf("| `%s` | %s | %s |", kind.Code, kind.Severity, kind.Meaning))
	}
	rows := regexp.MustCompile(`(?m)^\| .* \| (error|warning) \| .*\|`).FindAllString(string(manual), -1)
	if diff := cmp.Diff(want, rows); diff != "" {
		t.Errorf("-catalogue +docs/qa.md:\n%s", diff)
	}
}

func TestPolicy(t *testing.T) {
	policy := check.Policy{Ignore: check.Codes{}, Error: check.Codes{}}
	if err := policy.Ignore.Add("Value_Range, solid-open"); err != nil {
		t.Fatal(err)
	}
	if err := policy.Error.Add("warnings"); err != nil {
		t.Fatal(err)
	}
	got := policy.Apply([]scene.Finding{
		{Code: "value_range.WR2", Severity: scene.SeverityError},
		{Code: "solid-open", Severity: scene.SeverityWarning},
		{Code: "view-empty", Severity: scene.SeverityWarning},
	})
	if want := []scene.Finding{{Code: "view-empty", Severity: scene.SeverityError}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	for typed, want := range map[string]string{
		"open-solid": `did you mean "solid-open"`, "color-out-of-range": `"colour-out-of-range"`, "warning": `mean "warnings"`,
		"all": `"warnings" stands for`, "zzz": `"zzz"; 'stepshade check --codes'`, ",": "names no code",
	} {
		if err := policy.Ignore.Add(typed); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", typed, err, want)
		}
	}
}
