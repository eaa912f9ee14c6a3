package exact

import (
	"math"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/tess"
)

// ParameterLines returns uCount lines of constant u and vCount of constant v, trimmed to the face.
// They lie on its mesh. Line i of n stands at i/(n+1) of the face's range, or i/n of a full period.
func (f Face) ParameterLines(uCount, vCount int) [][][3]float32 {
	if f.Surface == nil || len(f.Params) == 0 {
		return nil
	}
	var lines [][][3]float32
	for axis, count := range [2]int{uCount, vCount} {
		lo, hi := f.paramRange(axis)
		gaps := float64(count + 1)
		if span := f.Surface.Spans()[axis]; span.Periodic && math.Abs(hi-lo-span.Length()) < 1e-4*span.Length() {
			gaps--
		}
		for i := 1; i <= count; i++ {
			lines = append(lines, f.slice(axis, lo+(hi-lo)*float64(i)/gaps)...)
		}
	}
	return lines
}

// KnotLines returns the borders between a B-spline surface's patches, trimmed to the face.
func (f Face) KnotLines() [][][3]float32 {
	spline, ok := f.Surface.(*geom.SplineSurface)
	if !ok || len(f.Params) == 0 {
		return nil
	}
	var lines [][][3]float32
	for axis := range 2 {
		lo, hi := f.paramRange(axis)
		origin, margin := f.ParamOrigin.At(axis), 1e-5*(hi-lo) // a knot on the face's own border is not interior
		for _, knot := range spline.Knots(axis, origin+lo+margin, origin+hi-margin) {
			lines = append(lines, f.slice(axis, knot.At-origin)...)
		}
	}
	return lines
}

// ControlGrid returns the rows and columns of a B-spline surface's control points.
func (f Face) ControlGrid() [][][3]float32 {
	spline, ok := f.Surface.(*geom.SplineSurface)
	if !ok {
		return nil
	}
	rows, columns := spline.NetSize()
	lines := make([][][3]float32, rows+columns)
	for i := range rows {
		for j := range columns {
			p := spline.ControlPoint(i, j).Sub(f.Origin).Array32()
			lines[i], lines[rows+j] = append(lines[i], p), append(lines[rows+j], p)
		}
	}
	return lines
}

func (f Face) paramRange(axis int) (lo, hi float64) {
	lo, hi = math.Inf(1), math.Inf(-1)
	for _, uv := range f.Params {
		lo, hi = min(lo, float64(uv[axis])), max(hi, float64(uv[axis]))
	}
	return lo, hi
}

func (f Face) slice(axis int, at float64) [][][3]float32 {
	return tess.Contours(f.Positions, f.Triangles, func(vertex uint32) float64 {
		return float64(f.Params[vertex][axis] - float32(at))
	})
}
