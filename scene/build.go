package scene

import (
	"context"
	"math"
	"slices"
	"sync"

	"github.com/stepshade/stepshade/internal/assembly"
	"github.com/stepshade/stepshade/internal/brep"
	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/progress"
	"github.com/stepshade/stepshade/internal/props"
	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/internal/styling"
)

const codeNothingToDraw diag.Code = "nothing-to-draw"

// build fills the scene from the structure of its files, the top one first: meshes, then styled instances.
func (s *Scene) build(ctx context.Context, sources []*source, settings settings) error {
	// Styles and properties need no geometry, so they are read meanwhile.
	var styled sync.WaitGroup
	styled.Go(func() {
		for _, src := range sources {
			src.sheet = styling.NewSheet(src.model, styling.Ordinary(src.model))
		}
	})
	styled.Go(func() {
		for _, src := range sources {
			src.properties = props.Read(src.model)
		}
	})
	instances := 0
	for _, src := range sources {
		instances += src.model.Len()
	}
	ctx, cancel := withMeshingBudget(ctx, instances, settings)
	defer cancel()
	diagonal, err := buildBodies(ctx, sources, settings)
	styled.Wait()
	if err != nil {
		return err
	}
	progress.Begin(ctx, progress.Styling)
	if err := s.place(ctx, sources); err != nil {
		return err
	}
	s.weigh()
	if err := s.present(ctx, sources, settings, diagonal); err != nil {
		return err
	}
	if top := sources[0]; len(s.Instances)+len(s.Areas) == 0 {
		top.findings = append(top.findings, diag.Finding{
			Code: codeNothingToDraw, Offset: diag.NoOffset, Message: "the file has no faces, curves or points to draw",
		})
	}
	for _, src := range sources {
		findings := slices.Concat(src.findings, src.file.Findings, src.file.TextFindings(), src.graph.Findings, src.sheet.Findings, src.properties.Findings)
		for _, b := range src.bodies {
			findings = append(findings, b.findings...)
		}
		s.Findings = append(s.Findings, locate(findings, src.name, src.file.Locator())...)
	}
	return nil
}

// buildBodies meshes each representation of each file once, to a tolerance that suits the whole model.
// It returns the model's rough diagonal.
func buildBodies(ctx context.Context, sources []*source, settings settings) (float64, error) {
	var vertices []*assembly.Vertex
	for _, src := range sources {
		vertices = append(vertices, src.graph.Bodies...)
	}
	contents, indices := make([]bodySource, len(vertices)), make(map[*assembly.Vertex]int, len(vertices))
	for i, v := range vertices {
		contents[i], indices[v] = bodySource{items: v.Items, units: v.Units}, i
	}
	progress.Begin(ctx, progress.Geometry)
	bodies, err := readBodies(ctx, contents)
	if err != nil {
		return 0, err
	}
	rest := bodies
	for _, src := range sources {
		src.bodies, rest = rest[:len(src.graph.Bodies)], rest[len(src.graph.Bodies):]
	}
	diagonal, err := measure(ctx, sources[0].graph, bodies, indices)
	if err != nil {
		return 0, err
	}
	progress.Begin(ctx, progress.Meshing)
	return diagonal, meshBodies(ctx, bodies, diagonal, settings.quality)
}

// measure sets the largest scale at which each body is placed, and returns the model's rough diagonal.
// Bodies without faces count only if there are no others: a long centre line must not coarsen the mesh.
func measure(ctx context.Context, graph *assembly.Graph, bodies []*body, indices map[*assembly.Vertex]int) (float64, error) {
	hasFaces := make([]bool, len(bodies))
	for i, b := range bodies {
		hasFaces[i] = slices.ContainsFunc(b.items, func(item brep.Item) bool {
			return item.Entity.Is(schema.Face) || item.Entity.Is(schema.TessellatedItem)
		})
	}
	scales := make([]float64, len(bodies))
	faces, all := geom.EmptyBox(), geom.EmptyBox()
	err := assembly.Walk(ctx, graph.Roots, struct{}{}, func(link *assembly.Link, worldFromLocal geom.Transform, none struct{}) struct{} {
		if i, isBody := indices[link.To]; isBody && worldFromLocal.Finite() && !bodies[i].rough.Empty() {
			scales[i] = max(scales[i], math.Cbrt(math.Abs(worldFromLocal.Det())))
			box := bodies[i].rough.Transformed(worldFromLocal)
			if all.Join(box); hasFaces[i] {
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
