package scene

import (
	"context"
	"fmt"
	"slices"

	"github.com/stepshade/stepshade/internal/assembly"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/internal/styling"
	"github.com/stepshade/stepshade/styles"
)

var errStagesTooFull = fmt.Errorf("the file's areas are past the limit of %d million placed instances", assembly.MaxPlaced/1_000_000)

// stages places and styles what the cameras of areas look at. A stage is a presentation representation.
type stages struct {
	*presenter
	top      *source
	standing map[*assembly.Vertex][]standing
	holders  map[schema.Entity][]*assembly.Vertex // nil until it is needed
	// foreign has the other files, whose own styles do not apply in an area.
	foreign map[*assembly.Graph]*placedFile
	placed  int
}

func newStages(p *presenter) *stages {
	s := &stages{presenter: p, top: p.sources[0], standing: map[*assembly.Vertex][]standing{}, foreign: map[*assembly.Graph]*placedFile{}}
	for _, src := range p.sources[1:] {
		s.foreign[src.graph] = &placedFile{src, newLooks(styling.NewSheet(src.model, styling.Source{}), &p.budget)}
	}
	return s
}

// instances returns what a stage shows, when it is reached along the given path through an area.
func (s *stages) instances(ctx context.Context, stage *assembly.Vertex, path []schema.Entity, paperUnit float64) ([]Instance, error) {
	if s.placed += stage.Size(); s.placed > assembly.MaxPlaced {
		return nil, errStagesTooFull
	}
	source := styling.Source{StyledItems: styling.Listed(stage.Entity), Contexts: slices.Concat(path, []schema.Entity{stage.Entity}), PaperUnit: paperUnit}
	for _, v := range stage.Reach() {
		if s.top.graph.Stages[v.Entity] != v {
			continue
		}
		if v != stage {
			source.Nested = append(source.Nested, v.Entity)
		}
		if err := s.findStanding(ctx, v); err != nil {
			return nil, err
		}
	}
	sheet := styling.NewSheet(s.top.model, source)
	start := site{file: &placedFile{s.top, newLooks(sheet, &s.budget)}}
	for _, e := range path {
		start.scope = sheet.Enter(start.scope, e)
	}

	var instances []Instance
	shows := map[*Look]bool{}
	add := func(b *body, worldFromLocal geom.Transform, file *placedFile, scope styling.Scope) {
		worldFromShape := b.placed(worldFromLocal)
		if b.shape == nil || !inRange(worldFromShape) {
			return
		}
		look := file.looks.of(b, scope)
		if _, known := shows[look]; !known {
			shows[look] = look.showsStyled()
		}
		if shows[look] {
			instances = append(instances, Instance{Shape: b.shape, Look: look, WorldFromShape: worldFromShape.Matrix()})
		}
	}
	root := []assembly.Link{{To: stage, ParentFromChild: geom.Identity()}}
	err := assembly.Walk(ctx, root, start, func(link *assembly.Link, worldFromLocal geom.Transform, at site) site {
		at = at.enter(link, s.foreign)
		if v := link.To; len(v.Items) > 0 {
			add(at.file.bodies[v.Body], worldFromLocal, at.file, at.scope)
		}
		for _, loose := range s.standing[link.To] {
			if s.placed++; s.placed > assembly.MaxPlaced {
				break
			}
			add(loose.body, worldFromLocal, at.file, sheet.Enter(at.scope, loose.representation))
		}
		return at
	})
	if s.top.findings = append(s.top.findings, sheet.Findings...); start.file.looks.short {
		s.top.findings = append(s.top.findings, styling.TooMany())
	}
	if err == nil && s.placed > assembly.MaxPlaced {
		err = errStagesTooFull
	}
	return instances, err
}

// showsStyled reports whether anything is both visible and styled.
func (l *Look) showsStyled() bool {
	styledEdges := slices.ContainsFunc(l.Edges, func(pen *styles.Curve) bool { return pen != nil })
	return slices.ContainsFunc(l.Faces, func(s styles.Style) bool { return !s.Hidden && (s.Front != nil || s.Back != nil || styledEdges) }) ||
		slices.ContainsFunc(l.Curves, func(s styles.Style) bool { return !s.Hidden && s.Curve != nil }) ||
		slices.ContainsFunc(l.Points, func(s styles.Style) bool { return !s.Hidden && s.Point != nil })
}
