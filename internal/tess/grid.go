package tess

// The grid divides a face's window into cells that each meet the tolerance. Triangulating with
// every cell as a unit square makes Delaunay's even triangles the right ones for the surface:
// long where it is straight, short where it bends.

import (
	"math"
	"slices"

	"github.com/stepshade/stepshade/internal/cdt"
	"github.com/stepshade/stepshade/internal/geom"
)

// maxCells bounds the grid of one face, whatever its numbers.
const maxCells = 1 << 17

type grid struct {
	breaks [2][]float64
	unit   [2]float64 // the triangulator's units for a cell
}

// breaks appends the lines of the grid along one parameter, and returns the window's length along it.
func (m *mesher) breaks(dst []float64, axis int, w window) (params []float64, length float64) {
	lo, hi := w.lo.At(axis), w.hi.At(axis)
	circle := func(radius float64) ([]float64, float64) {
		return evenSteps(dst, lo, hi, m.tolerance.steps(radius, hi-lo)), math.Abs(radius) * (hi - lo)
	}
	switch s := m.surface.(type) {
	case *geom.Plane:
		return append(dst, lo, hi), hi - lo
	case *geom.Cone:
		if axis == 1 {
			return append(dst, lo, hi), (hi - lo) * math.Sqrt(1+s.Slope*s.Slope)
		}
		return circle(max(math.Abs(s.Radius+s.Slope*w.lo.V), math.Abs(s.Radius+s.Slope*w.hi.V)))
	case *geom.Torus:
		if axis == 1 {
			return circle(s.Minor)
		}
		return circle(math.Abs(s.Major) + s.Minor)
	}
	d := &m.divider
	across := len(m.surface.Knots(1-axis, w.lo.At(1-axis), w.hi.At(1-axis)))
	d.tolerance, d.strands, d.effort = m.tolerance, min(3+across/2, maxStrands), 2*m.effort
	d.eval = func(strand int, t float64) (p, tangent, normal geom.Vec) {
		// Strands keep off the window's sides, where a spline's derivatives are often degenerate.
		share := 0.02 + 0.96*float64(strand)/float64(d.strands-1)
		p, du, dv := m.surface.Eval(w.lo.Lerp(w.hi, share).With(axis, t))
		if n, ok := geom.NormalFrom(du, dv); ok && t-lo > 1e-6*(hi-lo) && hi-t > 1e-6*(hi-lo) {
			normal = n
		}
		if axis == 1 {
			return p, dv, normal
		}
		return p, du, normal
	}
	params, length, _ = d.divide(dst, lo, hi, m.surface.Knots(axis, lo, hi))
	return slices.Compact(params), length
}

// fitGrid reports false if the window has no area.
func (m *mesher) fitGrid(w window) bool {
	size := w.size()
	if !(size.U > 0 && size.V > 0 && size.U+size.V < math.MaxFloat64) {
		return false
	}
	g := &m.grid
	var length [2]float64
	for axis := range 2 {
		g.breaks[axis], length[axis] = m.breaks(g.breaks[axis][:0], axis, w)
	}
	for g.cells(0)*g.cells(1) > maxCells/(1+m.effort/32) {
		g.coarsen()
	}
	extent := [2]float64{float64(g.cells(0)), float64(g.cells(1))}
	switch longest := max(length[0], length[1]); {
	case extent == [2]float64{1, 1} && longest > 0:
		extent = [2]float64{max(length[0]/longest, 1e-3), max(length[1]/longest, 1e-3)}
	case extent[0] == 1: // squeezed, so that triangles run along the straight direction
		extent[0] = 0.5
	case extent[1] == 1:
		extent[1] = 0.5
	}
	for axis := range 2 {
		// A power of two keeps the corners of cells exact.
		g.unit[axis] = extent[axis] / float64(g.cells(axis)) * math.Ldexp(cdt.MaxCoordinate, -math.Ilogb(max(extent[0], extent[1]))-1)
	}
	return true
}

func (g *grid) cells(axis int) int { return len(g.breaks[axis]) - 1 }

// coarsen drops every other line along the parameter that has more.
func (g *grid) coarsen() {
	axis := 0
	if g.cells(1) > g.cells(0) {
		axis = 1
	}
	all, kept := g.breaks[axis], g.breaks[axis][:0]
	for i := 0; i < len(all)-1; i += 2 {
		kept = append(kept, all[i])
	}
	g.breaks[axis] = append(kept, all[len(all)-1])
}

// cell returns a parameter as a number of cells.
func (g *grid) cell(axis int, t float64) float64 {
	breaks := g.breaks[axis]
	lo, hi := 0, len(breaks)-1
	for hi-lo > 1 {
		if mid := (lo + hi) / 2; breaks[mid] <= t {
			lo = mid
		} else {
			hi = mid
		}
	}
	return float64(lo) + geom.Clamp((t-breaks[lo])/(breaks[hi]-breaks[lo]), 0, 1)
}

func (g *grid) point(uv geom.UV) cdt.Point {
	return cdt.Point{X: int32(g.cell(0, uv.U)*g.unit[0] + 0.5), Y: int32(g.cell(1, uv.V)*g.unit[1] + 0.5)}
}

// inCells returns a point of the triangulator in cells.
func (g *grid) inCells(p cdt.Point) geom.UV {
	return geom.UV{U: float64(p.X) / g.unit[0], V: float64(p.Y) / g.unit[1]}
}

// params is the inverse of point.
func (g *grid) params(p cdt.Point) (uv geom.UV) {
	cells := g.inCells(p)
	for axis, breaks := range g.breaks {
		i := min(max(int(cells.At(axis)), 0), len(breaks)-2)
		uv = uv.With(axis, breaks[i]+(breaks[i+1]-breaks[i])*(cells.At(axis)-float64(i)))
	}
	return uv
}
