// Package tess turns faces into triangles, and edges and free curves into polylines.
//
// Each edge is sampled once, and both its faces use those points, so the mesh has no cracks.
// A face traces its loops into its surface's parameters, lays them out flat, triangulates them
// and fills the interior. A face whose loops cross asks for finer edges instead; these are
// refined between rounds and all their faces meshed again, so that the result is the same on
// any number of cores.
package tess

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/stepshade/stepshade/internal/brep"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/parallel"
)

// Job is a shape to mesh, and the result, in the order of the shape's slices.
type Job struct {
	Shape     *brep.Shape
	Origin    geom.Vec // from which the meshes' positions are measured
	Tolerance Tolerance

	Faces         []Mesh
	Edges, Curves []Polyline
}

// task is one face, edge or curve of a job.
type task struct {
	job   *Job
	index int
}

// Run meshes all jobs in parallel. Its only error is cancellation, as by the context's budget: a face that fails has an error of its own.
func Run(ctx context.Context, jobs []*Job) error {
	var faces, lines []task
	for _, job := range jobs {
		s := job.Shape
		job.Faces, job.Edges, job.Curves = make([]Mesh, len(s.Faces)), make([]Polyline, len(s.Edges)), make([]Polyline, len(s.Curves))
		for i := range s.Faces {
			faces = append(faces, task{job, i})
		}
		for i := range len(s.Edges) + len(s.Curves) {
			lines = append(lines, task{job, i})
		}
	}
	budget := parallel.BudgetOf(ctx)
	err := parallel.For(ctx, len(lines), func(d *divider, i int) {
		d.work = 0
		lines[i].sample(d)
		budget.Spend(d.work)
	})
	for round := 0; err == nil && len(faces) > 0; round++ {
		requests := make([][]split, len(faces))
		err = parallel.For(ctx, len(faces), func(m *mesher, i int) {
			m.work, m.divider.work = 0, 0
			requests[i] = m.mesh(faces[i], round)
			budget.Spend(m.work + m.divider.work)
		})
		faces = refineEdges(faces, requests)
	}
	for _, job := range jobs {
		for _, solid := range job.Shape.Solids {
			job.orient(solid)
		}
	}
	return err
}

func (t task) sample(d *divider) {
	job, s := t.job, t.job.Shape
	if i := t.index - len(s.Edges); i >= 0 {
		if c := &s.Curves[i]; c.Err == nil && c.Strips == nil {
			job.Curves[i], c.Err = d.sample(&c.Edge, job.Tolerance), d.overrun()
		}
	} else if e := &s.Edges[t.index]; e.Err == nil {
		job.Edges[t.index], e.Err = d.sample(e, job.Tolerance), d.overrun()
	}
}

// ErrInternal wraps a panic in the mesher, which costs one face and not the program.
var ErrInternal = errors.New("internal error, please report it")

// mesh stores the mesh of one face, or returns the splits that it needs first.
func (m *mesher) mesh(t task, round int) (splits []split) {
	out := &t.job.Faces[t.index]
	defer func() {
		if cause := recover(); cause != nil {
			*m, *out, splits = mesher{}, Mesh{Err: fmt.Errorf("%w: %v", ErrInternal, cause)}, nil
		}
	}()
	m.shape, m.edges, m.tolerance, m.round = t.job.Shape, t.job.Edges, t.job.Tolerance, round
	m.face, m.faceIndex = &m.shape.Faces[t.index], int32(t.index)
	if err := m.unreadable(); err != nil {
		*out = Mesh{Err: err}
	} else if m.face.Mesh != nil {
		*out = givenMesh(m.face.Mesh, t.job.Origin)
	} else if err := m.triangulate(); !m.spend(0) {
		*out = Mesh{Err: errBudget}
	} else if len(m.splits) > 0 {
		return slices.Clone(m.splits)
	} else if err != nil {
		*out = Mesh{Err: err}
	} else {
		*out = m.output(t.job.Origin)
	}
	return nil
}

func (m *mesher) unreadable() error {
	for _, loop := range m.face.Loops {
		for _, use := range loop {
			if err := m.shape.Edges[use.Edge].Err; err != nil {
				return err
			}
		}
	}
	return m.face.Err
}

// refineEdges carries out the requests, and returns the faces to mesh again. The tasks of a job are together.
func refineEdges(faces []task, requests [][]split) (again []task) {
	for first := 0; first < len(faces); {
		job, byEdge := faces[first].job, map[int32][]split{}
		for ; first < len(faces) && faces[first].job == job; first++ {
			for _, s := range requests[first] {
				byEdge[s.edge] = append(byEdge[s.edge], s)
			}
		}
		if len(byEdge) == 0 {
			continue
		}
		changed := make([]bool, len(job.Edges))
		for edge, splits := range byEdge {
			job.Edges[edge].refine(&job.Shape.Edges[edge], splits)
			changed[edge] = true
		}
		for i := range job.Shape.Faces {
			if slices.ContainsFunc(job.Shape.Faces[i].Loops, func(loop []brep.Use) bool {
				return slices.ContainsFunc(loop, func(use brep.Use) bool { return changed[use.Edge] })
			}) {
				again = append(again, task{job, i})
			}
		}
	}
	return again
}
