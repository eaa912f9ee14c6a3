package scene

import (
	"context"
	"slices"

	"github.com/stepshade/stepshade/internal/assembly"
	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/internal/styling"
	"github.com/stepshade/stepshade/styles"
)

const (
	codeAnnotationsUndrawn diag.Code = "annotations-not-drawn"
	codeAnnotationsTooMany diag.Code = "annotations-too-many"
)

// maxAnnotations bounds the placed annotations of a model, over all of its views.
const maxAnnotations = assembly.MaxPlaced / 10

// notes is the graphic PMI of one file.
type notes struct {
	*source
	// models are the representations that list occurrences. Each occurrence belongs to the first.
	models []schema.Entity
	owned  map[schema.Entity][]schema.Entity
	bodies map[schema.Entity]*body // by occurrence
	// revealed are the occurrences that are marked invisible only because their view was not the open one.
	revealed []schema.Entity
}

// occurrencesIn returns the annotation occurrences that a representation lists, through planes and callouts too.
func occurrencesIn(representation schema.Entity) []schema.Entity {
	var found []schema.Entity
	seen := map[schema.Entity]bool{}
	for lists := []schema.Value{representation.Get("items")}; len(lists) > 0; lists = lists[1:] {
		for e := range lists[0].Entities() {
			if !e.Is(schema.AnnotationOccurrence) && !e.Is(schema.DraughtingCallout) || seen[e] {
				continue
			}
			switch seen[e] = true; {
			case e.Is(schema.AnnotationPlane):
				lists = append(lists, e.Get("elements"))
			case e.Is(schema.DraughtingCallout):
				lists = append(lists, e.Get("contents"))
			default:
				found = append(found, e)
			}
		}
	}
	return found
}

// isGraphic tells lines and triangles from text in a font, symbols and placeholders.
func isGraphic(occurrence schema.Entity) bool {
	kinds := []schema.Type{schema.TessellatedItem, schema.GeometricSet, schema.Curve, schema.Point, schema.AnnotationFillArea}
	return !occurrence.Is(schema.AnnotationPlaceholderOccurrence) && slices.ContainsFunc(kinds, occurrence.Ref("item").Is)
}

func findNotes(src *source) *notes {
	n := &notes{source: src, owned: map[schema.Entity][]schema.Entity{}, bodies: map[schema.Entity]*body{}}
	all := slices.DeleteFunc(src.model.All(schema.AnnotationOccurrence), func(e schema.Entity) bool { return e.Is(schema.AnnotationPlane) })
	if len(all) == 0 {
		return n
	}
	listed := map[schema.Entity]bool{}
	for _, kind := range []schema.Type{schema.DraughtingModel, schema.Representation} {
		for _, model := range src.model.All(kind) {
			if len(listed) == len(all) || model.Is(schema.PresentationRepresentation) { // the latter is a sheet of paper
				continue
			}
			for _, e := range occurrencesIn(model) {
				if !listed[e] && isGraphic(e) {
					n.owned[model], n.bodies[e] = append(n.owned[model], e), nil
				}
				listed[e] = true
			}
			if len(n.owned[model]) > 0 && model.Is(schema.DraughtingModel) == (kind == schema.DraughtingModel) {
				n.models = append(n.models, model)
			}
		}
	}
	// A placeholder only reserves room for PMI, which is usually there as graphics too.
	undrawn := slices.DeleteFunc(all, func(e schema.Entity) bool {
		_, drawn := n.bodies[e]
		return drawn || e.Is(schema.AnnotationPlaceholderOccurrence) && len(n.bodies) > 0
	})
	if len(undrawn) > 0 {
		src.warn(undrawn[0], codeAnnotationsUndrawn,
			"annotations that are not lines or triangles in the model's space, such as text in a font and symbols, are not drawn (%d in all)", len(undrawn))
	}
	return n
}

// addAnnotations meshes a file's PMI, and puts it wherever its part is.
func (s *Scene) addAnnotations(ctx context.Context, p *presenter, n *notes, where anchors) error {
	var occurrences []schema.Entity
	var contents []bodySource
	for _, model := range n.models {
		units, _ := where.of(model, 1)
		for _, e := range n.owned[model] {
			occurrences, contents = append(occurrences, e), append(contents, bodySource{[]schema.Entity{e.Ref("item")}, units})
		}
	}
	if len(occurrences) == 0 {
		return nil
	}
	bodies, err := p.mesh(ctx, n.source, contents)
	if err != nil {
		return err
	}
	for i, e := range occurrences {
		n.bodies[e] = bodies[i]
	}
	sheet := styling.NewSheet(n.model, styling.Source{StyledItems: occurrences, Revealed: n.revealed, PaperUnit: 1})
	for _, model := range n.models {
		_, places := where.of(model, maxAnnotations)
		s.Annotations = append(s.Annotations, n.place(p, sheet, n.owned[model], places)...)
	}
	n.findings = append(n.findings, sheet.Findings...)
	return nil
}

// inView returns the PMI that a saved view lists, under that view's overrides and invisibility.
func (n *notes) inView(p *presenter, model schema.Entity, at anchor) []Instance {
	occurrences := occurrencesIn(model)
	if len(occurrences) == 0 {
		return nil
	}
	overrides := slices.DeleteFunc(styling.Listed(model), func(e schema.Entity) bool { return !e.Is(schema.OverRidingStyledItem) })
	sheet := styling.NewSheet(n.model, styling.Source{
		StyledItems: slices.Concat(occurrences, overrides), Revealed: n.revealed, Contexts: []schema.Entity{model}, PaperUnit: 1,
	})
	return n.place(p, sheet, occurrences, []anchor{at})
}

func (n *notes) place(p *presenter, sheet *styling.Sheet, occurrences []schema.Entity, places []anchor) []Instance {
	var instances []Instance
	for _, e := range occurrences {
		b := n.bodies[e]
		if b == nil || b.shape == nil {
			continue
		}
		if p.annotations += len(places); p.annotations > maxAnnotations {
			n.findings = append(n.findings, diag.Finding{
				Severity: diag.Warning, Code: codeAnnotationsTooMany, Offset: diag.NoOffset, Lost: true,
				Message: "the model has more than a million placed annotations; the rest are not shown",
			})
			break
		}
		look := resolveLook(sheet, b, sheet.Enter(styling.Scope{}, e))
		if look.ink(); !look.showsStyled() {
			continue
		}
		for _, at := range places {
			instances = append(instances, Instance{Shape: b.shape, Look: look, WorldFromShape: b.placed(at.worldFromLocal).Matrix()})
		}
	}
	return instances
}

// ink styles all of an annotation in one colour: files give a pen alone, even for the triangles of text.
func (l *Look) ink() {
	made := map[styles.Style]styles.Style{}
	for _, elements := range [][]styles.Style{l.Faces, l.Curves, l.Points} {
		for i, style := range elements {
			if _, known := made[style]; !known {
				var color styles.Color
				if style.Curve != nil {
					color = style.Curve.Color
				} else if side := style.Painted(); side != nil {
					color = side.Color
				}
				fill := &styles.Surface{Paint: styles.Filled, Color: color}
				made[style] = style.Over(styles.Style{Front: fill, Back: fill, Curve: &styles.Curve{Color: color}, Point: &styles.Point{Color: color}})
			}
			elements[i] = made[style]
		}
	}
}
