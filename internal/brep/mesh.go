package brep

import (
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/schema"
)

// coordinates returns the list of points that a tessellated item indexes. Do not change it.
func (r *reader) coordinates(item schema.Entity) []geom.Vec {
	e := item.Ref("coordinates")
	if !r.expect(e, schema.CoordinatesList, "a list of coordinates") {
		return nil
	}
	var points []geom.Vec
	points, r.err = r.shape.coordinates.get(e, func() ([]geom.Vec, error) {
		own := r.shape.reader()
		var list []geom.Vec
		for row := range e.Get("position_coords").Items() {
			list = append(list, own.vec(e, row).Scale(own.units.Length))
		}
		return list, own.err
	})
	return points
}

// indices reads a list of indices from 1 to count, and makes them count from 0.
func (r *reader) indices(e schema.Entity, dst []int, list schema.Value, count int) []int {
	dst, ok := list.Ints(dst[:0])
	r.work += 4 * len(dst)
	for i, index := range dst {
		ok = ok && index >= 1 && index <= count
		dst[i]--
	}
	if !ok {
		r.fail(e, "has an index outside 1 to %d", count)
		return nil
	}
	return dst
}

// pick returns the points that a list of indices names, moved to their place.
func (r *reader) pick(e schema.Entity, points []geom.Vec, list schema.Value, place *geom.Transform) []geom.Vec {
	indices := r.indices(e, nil, list, len(points))
	picked := make([]geom.Vec, len(indices))
	for i, index := range indices {
		picked[i] = placed(points[index], place)
	}
	return picked
}

func placed(p geom.Vec, place *geom.Transform) geom.Vec {
	if place == nil {
		return p
	}
	return place.Point(p)
}

func (r *reader) meshPoints(e schema.Entity, place *geom.Transform) []geom.Vec {
	points := r.coordinates(e)
	if e.Is(schema.TessellatedPointSet) {
		return r.pick(e, points, e.Get("point_list"), place)
	}
	index, _ := e.Get("point_index").Int()
	if index < 1 || index > len(points) {
		r.fail(e, "has an index outside 1 to %d", len(points))
		return nil
	}
	return []geom.Vec{placed(points[index-1], place)}
}

func (r *reader) strips(e schema.Entity, place *geom.Transform) (strips [][]geom.Vec) {
	points := r.coordinates(e)
	if e.Is(schema.TessellatedEdge) {
		return [][]geom.Vec{r.pick(e, points, e.Get("line_strip"), place)}
	}
	for strip := range e.Get("line_strips").Items() {
		strips = append(strips, r.pick(e, points, strip, place))
	}
	return strips
}

func (r *reader) mesh(e schema.Entity, place *geom.Transform) *Mesh {
	if e.Is(schema.CubicBezierTriangulatedFace) {
		r.fail(e, "is not supported")
		return nil
	}
	points := r.coordinates(e)
	var remap []int
	if list := e.Get("pnindex"); list.IsList() {
		remap = r.indices(e, nil, list, len(points))
	}
	count := len(remap)
	if count == 0 {
		count = len(points)
	}
	var normals []geom.Vec
	for row := range e.Get("normals").Items() {
		n := r.vec(e, row)
		if place != nil {
			n = place.Dir(n)
		}
		normals = append(normals, n.Unit())
	}
	m := &Mesh{Triangles: r.triangles(e, count)}
	if len(normals) == 1 {
		m.Normals = normals
	}
	// One list of coordinates often serves a whole solid, so keep only the points in use.
	kept := map[uint32]uint32{}
	for i := range m.Triangles {
		for j, index := range m.Triangles[i] {
			own, found := kept[index]
			if !found {
				own = uint32(len(m.Positions))
				kept[index] = own
				if len(normals) == count && count > 1 {
					m.Normals = append(m.Normals, normals[index])
				}
				if len(remap) > 0 {
					index = uint32(remap[index])
				}
				m.Positions = append(m.Positions, placed(points[index], place))
			}
			m.Triangles[i][j] = own
		}
	}
	return m
}

func (r *reader) triangles(e schema.Entity, count int) (triangles [][3]uint32) {
	var run []int
	for form, runs := range [...]schema.Value{e.Get("triangle_fans"), e.Get("triangles"), e.Get("triangle_strips")} {
		for list := range runs.Items() {
			run = r.indices(e, run, list, count)
			for i := 2; i < len(run); i++ {
				a, b, c := run[i-2], run[i-1], run[i]
				if fan := form == 0; fan {
					a = run[0]
				} else if i%2 == 1 {
					a, b = b, a
				}
				if a != b && b != c && c != a { // strips turn corners by repeating an index
					triangles = append(triangles, [3]uint32{uint32(a), uint32(b), uint32(c)})
				}
			}
		}
	}
	return triangles
}
