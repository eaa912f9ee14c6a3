// Package check gives a verdict on one file: all that loading it found, the rules of the standards
// that it breaks, and what a person who opened it would notice.
//
// A fault is reported once. So a rule passes over a missing instance, which has a finding of its
// own, and a broken rule replaces the loader's vaguer warning about the same instance.
package check

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/parsed"
	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/scene"
)

// Result is what is known about a file after checking it.
type Result struct {
	// Findings are in file order, those of the top file first.
	Findings []scene.Finding
	// Compared counts the exporter's volumes, areas and centroids that were compared with the model, and
	// Agreed those that fit it.
	Compared, Agreed int
}

// Loader loads one scene, under the context that it is given.
type Loader func(context.Context) (*scene.Scene, error)

type file = parsed.File[*scene.Shape, *scene.Camera]

// Run loads a file and checks it, together with the files that hold its parts. Its errors are those of load.
func Run(ctx context.Context, load Loader) (Result, error) {
	var files []file
	s, err := load(parsed.Keep(ctx, &files))
	if err != nil {
		return Result{}, err
	}
	loaded := map[string][]scene.Finding{}
	for _, f := range s.Findings {
		loaded[f.File] = append(loaded[f.File], f)
	}
	var result Result
	partlyStyled := findPartlyStyled(s)
	for i, f := range files {
		c := &checker{
			file: f, BackLinks: schema.NewBackLinks(f.Model), loaded: loaded[f.Name], result: &result,
			explained: map[int64]bool{}, seen: map[visit]bool{},
		}
		steps := []func(){
			c.references, c.areas, c.shadedRepresentations, c.ranges, c.danglingStyles, c.conflicts,
			c.conditions, c.materials, c.values, c.tolerances, c.openSolids, c.validations,
			func() { c.unstyledFaces(partlyStyled) },
		}
		if i == 0 { // only the top file's views are shown
			steps = append(steps, func() { c.views(ctx, s) })
		}
		for _, step := range steps {
			if step(); ctx.Err() != nil {
				return Result{}, ctx.Err()
			}
		}
		result.Findings = append(result.Findings, c.findings()...)
	}
	return result, nil
}

type (
	entity = schema.Entity
	code   = diag.Code
)

// checker works on one file.
type checker struct {
	file
	schema.BackLinks
	loaded []scene.Finding
	result *Result

	found     []diag.Finding
	explained map[int64]bool // the instances whose trouble a broken rule describes
	seen      map[visit]bool
	uses      []uint8 // by index: how many instances other than styles refer to it, up to 2
}

// visit is an instance in one of the roles that it may have.
type visit struct {
	entity entity
	role   string
}

// first reports whether e is new in a role. Styles are shared widely, and are judged only once.
func (c *checker) first(e entity, role string) bool {
	if !e.Valid() || c.seen[visit{e, role}] {
		return false
	}
	c.seen[visit{e, role}] = true
	return true
}

func (c *checker) warn(e entity, code diag.Code, format string, args ...any) {
	c.found = append(c.found, e.Finding(diag.Warning, code, format, args...))
}

// broken reports that e breaks a rule.
func (c *checker) broken(e entity, rule diag.Code, format string, args ...any) {
	c.found = append(c.found, e.Finding(diag.Error, rule, format, args...))
	c.explain(e)
}

func (c *checker) explain(entities ...entity) {
	for _, e := range entities {
		if e.Valid() {
			c.explained[e.ID()] = true
		}
	}
}

// wr returns the code of an entity's WHERE rule.
func wr(t schema.Type, number int) diag.Code { return diag.Code(fmt.Sprintf("%s.WR%d", t, number)) }

// vague has the loader's warnings that only say that something is unusable.
var vague = []string{"area-unusable", "area-empty", "view-unusable", "style-invalid", "property-invalid", "tolerance-invalid"}

// findings merges the checker's findings with the loader's.
func (c *checker) findings() []scene.Finding {
	all := slices.DeleteFunc(c.loaded, func(f scene.Finding) bool { return c.explained[f.ID] && slices.Contains(vague, f.Code) })
	slices.SortFunc(c.found, func(a, b diag.Finding) int {
		return cmp.Or(cmp.Compare(a.Offset, b.Offset), cmp.Compare(a.Code, b.Code), cmp.Compare(a.Message, b.Message))
	})
	locator := c.Text.Locator()
	for _, f := range slices.Compact(c.found) {
		finding := scene.Finding{Severity: scene.SeverityWarning, Code: string(f.Code), File: c.Name, ID: f.Instance, Message: f.Message}
		if f.Severity == diag.Error {
			finding.Severity = scene.SeverityError
		}
		if f.Offset != diag.NoOffset {
			finding.Line, finding.Column = locator.Locate(f.Offset)
		}
		all = append(all, finding)
	}
	slices.SortStableFunc(all, func(a, b scene.Finding) int {
		return cmp.Or(cmp.Compare(a.Line, b.Line), cmp.Compare(a.Column, b.Column))
	})
	return all
}

// isNot reports whether e is none of the types. A missing instance might have been any.
func isNot(e entity, types ...schema.Type) bool {
	return !e.Missing() && !slices.ContainsFunc(types, e.Is)
}

// named puts an instance into a message.
func named(e entity) string {
	if !e.Valid() {
		return e.TypeName()
	}
	return fmt.Sprintf("%s #%d", e.TypeName(), e.ID())
}

// written puts a value into a message, whether or not it is a reference.
func written(v schema.Value) string {
	if v.Null() || v.Entity().Valid() {
		return named(v.Entity())
	}
	return fmt.Sprintf("%.60s", v.Source())
}
