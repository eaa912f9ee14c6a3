package geom

// Nearest points on curves and surfaces that have no closed form.
//
// A descent is Gauss-Newton with step halving. It needs only first derivatives, and converges
// fast when the point lies on or near the shape, as the points of a face's edges do. It finds a
// local minimum, so a search starts several descents from the best of a set of samples.

import "math"

const (
	maxDescentSteps = 40
	maxHalvings     = 8
	// searchStarts is how many samples a search descends from. One is too few where two sheets
	// pass close by each other, as on a thread or a thin wing.
	searchStarts = 6
)

// shortlist keeps the samples nearest to a point, nearest first.
type shortlist struct {
	n     int
	dist2 [searchStarts]float64
	at    [searchStarts]UV
}

func (s *shortlist) offer(dist2 float64, at UV) {
	if s.n == searchStarts && !(dist2 < s.dist2[s.n-1]) {
		return
	}
	s.n = min(s.n+1, searchStarts)
	i := s.n - 1
	for ; i > 0 && dist2 < s.dist2[i-1]; i-- {
		s.dist2[i], s.at[i] = s.dist2[i-1], s.at[i-1]
	}
	s.dist2[i], s.at[i] = dist2, at
}

func descendCurve(c Curve, target Vec, t float64) (at, dist2 float64) {
	span := c.Span()
	p, d := c.Eval(t)
	dist2 = p.Dist2(target)
	settled := differenceStep(span, t) * 1e-5
	for range maxDescentSteps {
		step, improved := target.Sub(p).Dot(d)/d.Dot(d), false
		for i := 0; i < maxHalvings && !improved; i, step = i+1, step/2 {
			next := span.limit(t + step)
			if !(math.Abs(step) > settled) || next == t {
				break
			}
			if q, e := c.Eval(next); q.Dist2(target) < dist2 {
				t, p, d, dist2, improved = next, q, e, q.Dist2(target), true
			}
		}
		if !improved {
			break
		}
	}
	return t, dist2
}

func searchCurve(c Curve, target Vec) float64 {
	span := c.Span()
	if !span.Bounded() {
		// From both sides, since a mapped line may fold back on itself.
		t, dist2 := descendCurve(c, target, 1)
		if other, otherDist2 := descendCurve(c, target, -1); otherDist2 < dist2/4 {
			return other
		}
		return t
	}
	var nearest shortlist
	ts := probes(c.Knots(span.Min, span.Max), span.Min, span.Max, 2, 16)
	previous, _ := c.Eval(ts[0])
	for i, t := range ts[1:] {
		p, _ := c.Eval(t)
		nearest.offer(target.SegmentDist2(previous, p), UV{U: (ts[i] + t) / 2})
		previous = p
	}
	best, bestDist2 := span.Min, math.Inf(1)
	for _, start := range nearest.at[:min(nearest.n, 3)] {
		if t, dist2 := descendCurve(c, target, start.U); dist2 < bestDist2 {
			best, bestDist2 = t, dist2
		}
	}
	return span.Wrap(best)
}

// descendSurface stops when a step would move the point by less than settled.
func descendSurface(s Surface, target Vec, uv UV, settled float64) (at UV, dist2 float64) {
	spans := s.Spans()
	uv = UV{spans[0].limit(uv.U), spans[1].limit(uv.V)}
	p, du, dv := s.Eval(uv)
	dist2 = p.Dist2(target)
	for range maxDescentSteps {
		step, improved := surfaceStep(target.Sub(p), du, dv, uv, &spans), false
		for i := 0; i < maxHalvings && !improved; i, step = i+1, step.Scale(0.5) {
			next := UV{spans[0].limit(uv.U + step.U), spans[1].limit(uv.V + step.V)}
			if move := du.Scale(next.U-uv.U).AddScaled(dv, next.V-uv.V); !(move.Dot(move) > settled*settled) {
				break
			}
			if q, qu, qv := s.Eval(next); q.Dist2(target) < dist2 {
				uv, p, du, dv, dist2, improved = next, q, qu, qv, q.Dist2(target), true
			}
		}
		if !improved {
			break
		}
	}
	return uv, dist2
}

// surfaceStep solves du·step.U + dv·step.V = gap in least squares, sliding along the border
// of the domain where the step would leave it.
func surfaceStep(gap, du, dv Vec, uv UV, spans *[2]Span) UV {
	// Damping keeps the system solvable where a derivative vanishes or the two are parallel.
	const damping = 1 + 1e-10
	uu, cross, vv := du.Dot(du)*damping+1e-150, du.Dot(dv), dv.Dot(dv)*damping+1e-150
	gu, gv := gap.Dot(du), gap.Dot(dv)
	det := uu*vv - cross*cross
	step := UV{(gu*vv - gv*cross) / det, (gv*uu - gu*cross) / det}
	if u := spans[0].limit(uv.U + step.U); u != uv.U+step.U {
		step = UV{u - uv.U, (gv - (u-uv.U)*cross) / vv}
	} else if v := spans[1].limit(uv.V + step.V); v != uv.V+step.V {
		step = UV{(gu - (v-uv.V)*cross) / uu, v - uv.V}
	}
	// A longer step round a closed surface could land anywhere.
	for axis, span := range spans {
		if most := span.Length() / 4; span.Periodic && math.Abs(step.At(axis)) > most {
			step = step.With(axis, math.Copysign(most, step.At(axis)))
		}
	}
	return step
}
