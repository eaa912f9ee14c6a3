package geom

import (
	"math"
	"sync"
)

// SplineSurface is a B-spline surface, rational or not.
type SplineSurface struct {
	basis [2]Basis
	net   []weighted // row by row; u picks the row
	size  float64    // the diagonal of the net
	poles []Pole

	sampleOnce sync.Once
	samples    []sample
}

type sample struct {
	uv UV
	p  Vec
}

// NewSplineSurface makes a surface from rows of control points, as many as the bases were made for.
// Weights may be nil. It finds out which sides meet or collapse, whatever the file says.
func NewSplineSurface(u, v Basis, points []Vec, weights []float64) (*SplineSurface, error) {
	net, err := weigh(points, weights)
	if err != nil {
		return nil, err
	}
	box := EmptyBox()
	for _, p := range points {
		box.Add(p)
	}
	s := &SplineSurface{basis: [2]Basis{u, v}, net: net, size: box.Diagonal()}
	s.examineSides(0)
	s.examineSides(1)
	return s, nil
}

// examineSides looks at the two sides on which one parameter is at an end of its span.
// Gaps are judged against the width of the surface, so that a long thin strip is not taken as closed.
func (s *SplineSurface) examineSides(axis int) {
	span, along := s.basis[axis].span, s.basis[1-axis].span
	at := func(t, share float64) Vec {
		free := along.Min + share*along.Length()
		p, _, _ := s.Eval(UV{free, free}.With(axis, t))
		return p
	}
	var gap, width float64
	sides := [3]Box{EmptyBox(), EmptyBox(), EmptyBox()}
	for _, share := range [...]float64{0, 0.29, 0.63, 1} {
		lo, mid, hi := at(span.Min, share), at(span.Min+0.45*span.Length(), share), at(span.Max, share)
		gap, width = max(gap, lo.Dist(hi)), max(width, lo.Dist(mid))
		sides[0].Add(lo)
		sides[1].Add(hi)
		sides[2].Add(mid)
	}
	const collapsedShare = 1e-3 // of the length of the middle line
	for i, t := range [2]float64{span.Min, span.Max} {
		if sides[i].Diagonal() < collapsedShare*min(sides[2].Diagonal(), width) {
			s.poles = append(s.poles, Pole{axis, t, sides[i].Center()})
			gap = math.Inf(1)
		}
	}
	s.basis[axis].span.Periodic = gap < 10*closedShare*width
}

// NetSize returns the numbers of control points along u and along v.
func (s *SplineSurface) NetSize() (rows, columns int) {
	return s.basis[0].points(), s.basis[1].points()
}

// ControlPoint returns a point of the net.
func (s *SplineSurface) ControlPoint(row, column int) Vec {
	p := s.net[row*s.basis[1].points()+column]
	return p.Scale(1 / p.w)
}

// Eval implements Surface.
func (s *SplineSurface) Eval(uv UV) (p, du, dv Vec) {
	var wu, wv weights
	firstRow, firstColumn := s.basis[0].eval(uv.U, &wu), s.basis[1].eval(uv.V, &wv)
	columns, order := s.basis[1].points(), s.basis[1].degree+1
	var sum, sumU, sumV weighted
	for i := 0; i <= s.basis[0].degree; i++ {
		var row, rowV weighted
		for j, point := range s.net[(firstRow+i)*columns+firstColumn:][:order] {
			row, rowV = row.addScaled(point, wv.value[j&MaxDegree]), rowV.addScaled(point, wv.slope[j&MaxDegree])
		}
		sum, sumU, sumV = sum.addScaled(row, wu.value[i]), sumU.addScaled(row, wu.slope[i]), sumV.addScaled(rowV, wu.value[i])
	}
	inverse := 1 / sum.w
	p = sum.Scale(inverse)
	return p, sumU.derivative(p, inverse), sumV.derivative(p, inverse)
}

// Spans implements Surface.
func (s *SplineSurface) Spans() [2]Span { return [2]Span{s.basis[0].span, s.basis[1].span} }

// Knots implements Surface.
func (s *SplineSurface) Knots(axis int, lo, hi float64) []Knot {
	return knotsBetween(s.basis[axis].distinct, s.basis[axis].span, lo, hi)
}

// Poles implements Surface.
func (s *SplineSurface) Poles() []Pole { return s.poles }

// Project implements Surface. It tries the hint, then the nearest control point, then a grid of samples.
func (s *SplineSurface) Project(p Vec, hint Hint) UV {
	best, toBeat := hint.Near, math.Inf(1)
	settled := min(1e-7*s.size, 1e-2*hint.Enough)
	enough := func(start UV, margin float64) bool {
		uv, dist2 := descendSurface(s, p, start, settled)
		if dist2 < toBeat {
			best, toBeat = uv, dist2*margin
		}
		return dist2 <= hint.Enough*hint.Enough
	}
	if hint.Known && enough(hint.Near, clearlyNearer) || enough(s.nearestControl(p), 1) {
		return best
	}
	s.sampleOnce.Do(s.sample)
	var nearest shortlist
	for _, sample := range s.samples {
		nearest.offer(sample.p.Dist2(p), sample.uv)
	}
	for _, start := range nearest.at[:nearest.n] {
		if enough(start, 1) {
			break
		}
	}
	return best
}

func (s *SplineSurface) nearestControl(p Vec) UV {
	best, bestDist2 := 0, math.Inf(1)
	for i, point := range s.net {
		if dist2 := point.Scale(1 / point.w).Dist2(p); dist2 < bestDist2 {
			best, bestDist2 = i, dist2
		}
	}
	columns := s.basis[1].points()
	return UV{s.basis[0].greville(best / columns), s.basis[1].greville(best % columns)}
}

// sample takes the middles of the cells of a grid, which keeps clear of sides where a derivative vanishes.
func (s *SplineSurface) sample() {
	const mostSamples = 1 << 15
	var grid [2][]float64
	for axis, span := range s.Spans() {
		grid[axis] = probes(s.Knots(axis, span.Min, span.Max), span.Min, span.Max, 2, 10)
	}
	stride := 1 + int(math.Sqrt(float64(len(grid[0])*len(grid[1])/mostSamples)))
	for i := 1; i < len(grid[0]); i += stride {
		for j := 1; j < len(grid[1]); j += stride {
			uv := UV{(grid[0][i-1] + grid[0][i]) / 2, (grid[1][j-1] + grid[1][j]) / 2}
			p, _, _ := s.Eval(uv)
			s.samples = append(s.samples, sample{uv, p})
		}
	}
}
