package scene

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/schema"
)

// presenter has what areas, saved views and annotations share. They are read once the
// ordinary picture is complete, and change nothing in it.
type presenter struct {
	sources     []*source
	settings    settings
	diagonal    float64 // of the model, roughly
	names       names
	budget      lookBudget
	inAreas     map[schema.Entity]bool // cameras
	annotations int                    // placed so far
}

func (s *Scene) present(ctx context.Context, sources []*source, settings settings, diagonal float64) error {
	p := &presenter{sources: sources, settings: settings, diagonal: diagonal, names: newNames(), inAreas: map[schema.Entity]bool{}}
	if err := s.readAreas(ctx, p); err != nil {
		return err
	}
	views := findSavedViews(sources[0], p.inAreas)
	var models []schema.Entity
	for _, view := range views {
		models = append(models, view.model)
	}
	files := make([]*notes, len(sources))
	for i, src := range sources {
		files[i] = findNotes(src)
		models = append(models, files[i].models...)
	}
	if len(models) == 0 {
		return nil
	}
	files[0].reveal(views)
	where, err := findAnchors(ctx, sources[0].graph, models)
	for i := 0; i < len(files) && err == nil; i++ {
		err = s.addAnnotations(ctx, p, files[i], where)
	}
	for i := 0; i < len(views) && err == nil; i++ {
		err = cmp.Or(s.addSavedView(ctx, p, files[0], views[i], where), context.Cause(ctx))
	}
	return err
}

// mesh makes bodies of geometry that is no part of the model.
func (p *presenter) mesh(ctx context.Context, src *source, contents []bodySource) ([]*body, error) {
	bodies, err := readBodies(ctx, contents)
	if err == nil {
		err = meshBodies(ctx, bodies, p.diagonal, p.settings.quality)
	}
	if err != nil {
		return nil, err
	}
	for _, b := range bodies {
		src.findings = append(src.findings, b.findings...)
	}
	return bodies, nil
}

func (src *source) warn(e schema.Entity, code diag.Code, format string, args ...any) {
	src.findings = append(src.findings, e.Finding(diag.Warning, code, format, args...))
}

// names has each name that is taken, with the last number that was put after it.
type names map[string]int

// newNames keeps clear of the views that every model has.
func newNames() names {
	return names{"iso": 1, "front": 1, "back": 1, "left": 1, "right": 1, "top": 1, "bottom": 1, "all": 1}
}

func (n names) take(wanted, otherwise string) string {
	if wanted = strings.Join(strings.Fields(wanted), " "); wanted == "" {
		wanted = otherwise
	}
	name := wanted
	for n[name] > 0 {
		n[wanted]++
		name = fmt.Sprintf("%s (%d)", wanted, n[wanted])
	}
	n[name] = 1
	return name
}
