package exact

import "github.com/stepshade/stepshade/internal/geom"

// Project returns the point of the face's exact surface that is nearest to p, which may lie beyond
// the face's edges. The search starts from the triangle with the given index. It reports false if
// the face has no such triangle, or its triangles follow no surface.
func (f Face) Project(p geom.Vec, triangle int) (geom.Vec, bool) {
	if f.Surface == nil || len(f.Params) == 0 || triangle < 0 || triangle >= len(f.Triangles) {
		return p, false
	}
	hint, corners := geom.Hint{Near: f.ParamOrigin, Known: true}, f.Triangles[triangle]
	for i, corner := range corners {
		hint.Near = hint.Near.Add(geom.UV{U: float64(f.Params[corner][0]) / 3, V: float64(f.Params[corner][1]) / 3})
		// No surface strays this far from its triangle, so a search that ends further off has gone wrong.
		hint.Enough = max(hint.Enough, geom.From32(f.Positions[corner]).Dist(geom.From32(f.Positions[corners[(i+1)%3]]))/8)
	}
	target := p.Add(f.Origin)
	nearest := polish(f.Surface, target, f.Surface.Project(target, hint))
	if !nearest.Finite() {
		return p, false
	}
	return nearest.Sub(f.Origin), true
}

// polish takes a few more Gauss-Newton steps: a surface's own search stops when it is good enough for a mesh.
func polish(s geom.Surface, target geom.Vec, uv geom.UV) geom.Vec {
	p, du, dv := s.Eval(uv)
	for range 4 {
		miss, uu, vv, both := target.Sub(p), du.Dot(du), dv.Dot(dv), du.Dot(dv)
		step := geom.UV{U: vv*miss.Dot(du) - both*miss.Dot(dv), V: uu*miss.Dot(dv) - both*miss.Dot(du)}.Scale(1 / (uu*vv - both*both))
		const settled = 1e-7 // millimetres
		if !(du.Scale(step.U).AddScaled(dv, step.V).Len() > settled) {
			break
		}
		spans := s.Spans()
		uv = geom.UV{U: spans[0].Wrap(uv.U + step.U), V: spans[1].Wrap(uv.V + step.V)}
		var next geom.Vec
		if next, du, dv = s.Eval(uv); !(next.Dist2(target) < p.Dist2(target)) {
			break
		}
		p = next
	}
	return p
}
