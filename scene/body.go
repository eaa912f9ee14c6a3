package scene

import (
	"cmp"
	"context"
	"fmt"
	"math"

	"github.com/stepshade/stepshade/internal/brep"
	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/parallel"
	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/internal/tess"
)

// bodySource is the items of one representation.
type bodySource struct {
	items []schema.Entity
	units schema.Units
}

// body is a shape together with the instances that it came from, which styles refer to.
type body struct {
	shape  *Shape   // nil if there is nothing to draw
	origin geom.Vec // of the shape, in the representation's coordinates
	rough  geom.Box // in the representation's coordinates
	scale  float64  // the largest at which it is placed

	items                             []brep.Item
	faceItems, curveItems, pointItems []int32 // indices into items
	edgeEntities                      []schema.Entity
	edgeFaces                         []int32 // the first face at each edge
	findings                          []diag.Finding

	exact *brep.Shape // until it is meshed
}

var errMeshingLimit = fmt.Errorf("%w on meshing: the file's geometry asks for far more work than its size accounts for", ErrLimit)

// withMeshingBudget bounds the work of reading and meshing bodies, in units of about a tenth of
// a microsecond.
func withMeshingBudget(ctx context.Context, instances int, settings settings) (context.Context, context.CancelFunc) {
	return parallel.WithBudget(ctx, cmp.Or(settings.work, 100_000_000+300*int64(instances)), errMeshingLimit)
}

// readBodies decodes the exact geometry, which gives the rough bounds that the tolerance depends on.
func readBodies(ctx context.Context, sources []bodySource) ([]*body, error) {
	bodies := make([]*body, len(sources))
	eachBody := func(step func(i int)) func() error {
		return func() error { return parallel.Each(ctx, len(bodies), step) }
	}
	for _, step := range []func() error{
		eachBody(func(i int) {
			exact, work := brep.Collect(sources[i].items, sources[i].units)
			parallel.BudgetOf(ctx).Spend(work)
			bodies[i] = &body{exact: exact, items: exact.Items, scale: 1}
		}),
		func() error {
			return eachElement(ctx, bodies, func(s *brep.Shape) int { return len(s.Faces) }, (*brep.Shape).ReadFace)
		},
		eachBody(func(i int) { bodies[i].exact.LinkEdges() }),
		func() error {
			return eachElement(ctx, bodies, func(s *brep.Shape) int { return len(s.Edges) }, (*brep.Shape).ReadEdge)
		},
		func() error {
			return eachElement(ctx, bodies, func(s *brep.Shape) int { return len(s.Curves) }, (*brep.Shape).ReadCurve)
		},
		eachBody(func(i int) { bodies[i].rough = bodies[i].exact.RoughBounds() }),
	} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	return bodies, nil
}

// eachElement spreads the elements of all bodies over the cores, since one body may be most of a file.
func eachElement(ctx context.Context, bodies []*body, count func(*brep.Shape) int, read func(*brep.Shape, int) (work int)) error {
	type run struct {
		shape      *brep.Shape
		first, end int
	}
	const runLength = 16
	var runs []run
	for _, b := range bodies {
		for first, n := 0, count(b.exact); first < n; first += runLength {
			runs = append(runs, run{b.exact, first, min(first+runLength, n)})
		}
	}
	budget := parallel.BudgetOf(ctx)
	return parallel.Each(ctx, len(runs), func(i int) {
		for j := runs[i].first; j < runs[i].end && ctx.Err() == nil; j++ {
			budget.Spend(read(runs[i].shape, j))
		}
	})
}

// tolerance is for edges and the sides of cells. A cell's diagonal may stray twice as far.
func (q Quality) tolerance(diagonal float64) tess.Tolerance {
	share, segments := 2.5e-4, 16.0
	switch q {
	case QualityDraft:
		share, segments = 2e-3, 8
	case QualityFine:
		share, segments = 5e-5, 48
	}
	return tess.Tolerance{Chord: share * diagonal, Angle: 2 * math.Pi / segments, Speck: 0.02 * diagonal}
}

// meshBodies gives each body its shape, to a tolerance that follows from the placed model's diagonal.
func meshBodies(ctx context.Context, bodies []*body, diagonal float64, quality Quality) error {
	jobs := make([]*tess.Job, len(bodies))
	for i, b := range bodies {
		size := max(diagonal/b.scale, b.rough.Diagonal())
		if !(size > 0 && size < math.MaxFloat64) {
			size = 1
		}
		b.origin = b.rough.Center()
		jobs[i] = &tess.Job{Shape: b.exact, Origin: b.origin, Tolerance: quality.tolerance(size)}
	}
	if err := tess.Run(ctx, jobs); err != nil {
		return err
	}
	return parallel.Each(ctx, len(bodies), func(i int) { bodies[i].takeShape(jobs[i]) })
}
