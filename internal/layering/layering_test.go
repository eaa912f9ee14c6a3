package layering

import (
	"go/parser"
	"go/token"
	"io/fs"
	"maps"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"
)

const module = "github.com/stepshade/stepshade/"

var root = os.DirFS("../..")

// graph has what each package imports, tests aside. The module's own packages go by their folders.
type graph map[string][]string

// readImports parses the files itself, so that those of every platform and build tag count.
func readImports(t *testing.T) graph {
	t.Helper()
	imports := graph{}
	err := fs.WalkDir(root, ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && name != "." && (entry.Name() == "testdata" || strings.ContainsAny(entry.Name()[:1], "._")):
			return fs.SkipDir
		case path.Ext(name) != ".go" || strings.HasSuffix(name, "_test.go"):
			return nil
		}
		text, err := fs.ReadFile(root, name)
		if err != nil {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), name, text, parser.ImportsOnly)
		if err != nil {
			return err
		}
		found := imports[path.Dir(name)]
		for _, spec := range file.Imports {
			found = append(found, strings.TrimPrefix(strings.Trim(spec.Path.Value, `"`), module))
		}
		slices.Sort(found)
		imports[path.Dir(name)] = slices.Compact(found)
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return imports
}

// readRows returns the row of each package in the page's table of packages.
func readRows(t *testing.T) map[string]int {
	t.Helper()
	page, err := fs.ReadFile(root, "docs/architecture.md")
	if err != nil {
		t.Fatal(err)
	}
	_, table, _ := strings.Cut(strings.ReplaceAll(string(page), "\r", ""), "| Package | Job |\n")
	table, _, _ = strings.Cut(table, "\n\n")
	rows, quoted := map[string]int{}, regexp.MustCompile("`([^`]+)`")
	for row, line := range strings.Split(table, "\n") {
		cell, _, _ := strings.Cut(strings.TrimPrefix(line, "|"), "|")
		for _, match := range quoted.FindAllStringSubmatch(cell, -1) {
			if _, twice := rows[match[1]]; twice {
				t.Errorf("%s is in the table twice", match[1])
			}
			rows[match[1]] = row
		}
	}
	return rows
}

func TestImportsFollowTheTable(t *testing.T) {
	imports, rows := readImports(t), readRows(t)
	for _, name := range slices.Sorted(maps.Keys(rows)) {
		if _, exists := imports[name]; !exists {
			t.Errorf("docs/architecture.md lists %s, which is no package", name)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(imports)) {
		row, listed := rows[name]
		if !listed {
			t.Errorf("%s is missing from the table in docs/architecture.md", name)
			continue
		}
		for _, imported := range imports[name] {
			if other, own := rows[imported]; own && other >= row {
				t.Errorf("%s imports %s, which is not above it in docs/architecture.md", name, imported)
			}
		}
	}
}

// reach returns all that a package imports, directly or through the module's other packages.
func (g graph) reach(name string) []string {
	found := slices.Clone(g[name])
	for i := 0; i < len(found); i++ {
		for _, next := range g[found[i]] {
			if !slices.Contains(found, next) {
				found = append(found, next)
			}
		}
	}
	return found
}

// Patterns for import paths.
const (
	cgo     = `C`
	openGL  = `github\.com/go-gl/gl/.*`
	glfw    = `github\.com/go-gl/glfw/.*`
	step    = `internal/(p21|schema)`
	meshing = `internal/(cdt|tess)`
)

func matching(names []string, pattern string) []string {
	whole := regexp.MustCompile("^(" + pattern + ")$")
	return slices.DeleteFunc(slices.Clone(names), func(name string) bool { return !whole.MatchString(name) })
}

func TestWhatPackagesMustNotKnow(t *testing.T) {
	const graphics = cgo + "|" + openGL + "|" + glfw
	imports := readImports(t)
	for name, forbidden := range map[string]string{
		"internal/diag":   `internal/.*`,
		"internal/schema": `internal/geom`,
		"internal/geom":   step,
		"internal/cdt":    step + `|internal/geom`,
		"internal/brep":   meshing + `|styles`,
		"styles":          graphics + `|internal/.*`,
		"scene/property":  graphics + `|internal/.*`,
		"scene":           graphics,
		"assets":          graphics,
		"internal/check":  graphics,
		"internal/diff":   graphics,
		"internal/viewer": glfw,
		"render":          `internal/(viewer|window)`,
	} {
		if _, exists := imports[name]; !exists {
			t.Errorf("there is a rule for %s, which is no package", name)
		}
		if found := matching(imports.reach(name), forbidden); len(found) > 0 {
			t.Errorf("%s must not depend on %v", name, found)
		}
	}
}

func TestWhoMayImport(t *testing.T) {
	imports := readImports(t)
	for imported, allowed := range map[string]string{
		cgo:                `internal/(glcontext|window)`,
		glfw:               `internal/(glcontext|window)`,
		openGL:             `internal/(glcontext|window|engine)`,
		step:               `scene|internal/(schema|brep|assembly|styling|props|parsed|check)`,
		`internal/stepgen`: `assets/internal/gensample`,
	} {
		for name := range imports {
			if found := matching(imports[name], imported); len(found) > 0 && len(matching([]string{name}, allowed)) == 0 {
				t.Errorf("%s imports %v, which is only for %s", name, found, allowed)
			}
		}
	}
}
