package scene

import (
	"context"
	"math"
	"slices"

	"github.com/stepshade/stepshade/internal/assembly"
	"github.com/stepshade/stepshade/internal/brep"
	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/internal/styling"
)

const codeNothingToDraw diag.Code = "nothing-to-draw"

// build fills the scene from the model: structure, then meshes, then styled instances.
func (s *Scene) build(ctx context.Context, model *schema.Model, settings settings) ([]diag.Finding, error) {
	graph, err := assembly.Read(model)
	if err != nil {
		return nil, err
	}
	// Styles need no geometry, so they are read meanwhile.
	sheets := make(chan *styling.Sheet, 1)
	go func() { sheets <- styling.NewSheet(model, styling.Ordinary(model)) }()
	bodies, err := buildBodies(ctx, graph, settings.quality)
	sheet := <-sheets
	if err != nil {
		return nil, err
	}
	findings, err := s.place(ctx, graph, bodies, sheet)
	if err != nil {
		return nil, err
	}

	findings = slices.Concat(findings, graph.Findings, sheet.Findings)
	for _, b := range bodies {
		findings = append(findings, b.findings...)
	}
	if len(s.Instances) == 0 {
		findings = append(findings, diag.Finding{
			Code: codeNothingToDraw, Offset: diag.NoOffset, Message: "the file has no faces, curves or points to draw",
		})
	}
	return findings, nil
}

// buildBodies meshes each representation once, to a tolerance that suits the whole model.
func buildBodies(ctx context.Context, graph *assembly.Graph, quality Quality) ([]*body, error) {
	sources := make([]bodySource, len(graph.Bodies))
	for i, v := range graph.Bodies {
		sources[i] = bodySource{items: v.Items, units: v.Units}
	}
	bodies, err := readBodies(ctx, sources)
	if err != nil {
		return nil, err
	}
	diagonal, err := measure(ctx, graph, bodies)
	if err != nil {
		return nil, err
	}
	return bodies, meshBodies(ctx, bodies, diagonal, quality)
}

// measure sets the largest scale at which each body is placed, and returns the model's rough diagonal.
// Bodies without faces count only if there are no others: a long centre line must not coarsen the mesh.
func measure(ctx context.Context, graph *assembly.Graph, bodies []*body) (float64, error) {
	hasFaces := make([]bool, len(bodies))
	for i, b := range bodies {
		hasFaces[i] = slices.ContainsFunc(b.items, func(item brep.Item) bool {
			return item.Entity.Is(schema.Face) || item.Entity.Is(schema.TessellatedItem)
		})
	}
	scales := make([]float64, len(bodies))
	faces, all := geom.EmptyBox(), geom.EmptyBox()
	err := assembly.Walk(ctx, graph.Roots, struct{}{}, func(link *assembly.Link, worldFromLocal geom.Transform, none struct{}) struct{} {
		if v := link.To; len(v.Items) > 0 && worldFromLocal.Finite() && !bodies[v.Body].rough.Empty() {
			scales[v.Body] = max(scales[v.Body], math.Cbrt(math.Abs(worldFromLocal.Det())))
			box := bodies[v.Body].rough.Transformed(worldFromLocal)
			if all.Join(box); hasFaces[v.Body] {
				faces.Join(box)
			}
		}
		return none
	})
	for i, scale := range scales {
		if scale > 0 && !math.IsInf(scale, 0) {
			bodies[i].scale = scale
		}
	}
	if faces.Empty() {
		return all.Diagonal(), err
	}
	return faces.Diagonal(), err
}
