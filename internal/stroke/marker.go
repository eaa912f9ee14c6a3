package stroke

import (
	"math"

	"github.com/stepshade/stepshade/internal/camera"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/styles"
)

// markerStroke is the width of a marker's lines, in a box of side 1.
const markerStroke = 1.0 / 8

// markerStrips has each marker as triangle strips within a box of side 1 about the origin.
var markerStrips = func() map[styles.Marker][][]geom.UV {
	const s, c = markerStroke / 2, 0.5
	const d = s * math.Sqrt2
	plus := [][]geom.UV{path(-c, -s, -c, s, c, -s, c, s), path(-s, -c, s, -c, -s, c, s, c)}
	x := [][]geom.UV{
		path(-c, -c, -c, -c+d, -c+d, -c, c-d, c, c, c-d, c, c),
		path(-c, c, -c, c-d, -c+d, c, c-d, -c, c, -c+d, c, -c),
	}
	circle := make([]geom.UV, 24)
	for i := range circle {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(len(circle)))
		circle[i] = geom.UV{U: c * cos, V: c * sin}
	}
	inradius := 1 / (1 + math.Sqrt(5)) // of the triangle with base 1 and height 1
	return map[styles.Marker][][]geom.UV{
		styles.MarkerDot:      {outline(circle, geom.UV{}, markerStroke)},
		styles.MarkerX:        x,
		styles.MarkerPlus:     plus,
		styles.MarkerAsterisk: {x[0], x[1], plus[0], plus[1]},
		styles.MarkerRing:     {outline(circle, geom.UV{}, c)},
		styles.MarkerSquare:   {outline(path(-c, -c, c, -c, c, c, -c, c), geom.UV{}, c)},
		styles.MarkerTriangle: {outline(path(-c, -c, c, -c, 0, c), geom.UV{V: inradius - c}, inradius)},
	}
}()

func path(xy ...float64) (points []geom.UV) {
	for i := 0; i+1 < len(xy); i += 2 {
		points = append(points, geom.UV{U: xy[i], V: xy[i+1]})
	}
	return points
}

// outline returns the band inside a polygon whose sides are all at inradius from centre.
// With an inradius of one stroke, the band fills it.
func outline(corners []geom.UV, centre geom.UV, inradius float64) (strip []geom.UV) {
	for i := range len(corners) + 1 {
		corner := corners[i%len(corners)]
		strip = append(strip, corner, corner.Lerp(centre, markerStroke/inradius))
	}
	return strip
}

// Marker adds a symbol that fills a box of the given size, centred on a point.
func (b *Builder) Marker(screenFromShape *camera.Matrix, point [3]float32, marker styles.Marker, size float64, color [4]uint8) {
	h := project(screenFromShape, geom.From32(point))
	p := b.divide(h)
	if from, to := b.Planes.Keep(geom.From32(point), geom.From32(point)); from > to || h.Z < 0 || !b.near(p, size) {
		return
	}
	for _, strip := range markerStrips[marker] {
		start := b.begin()
		for _, q := range strip {
			position := [2]float32{float32(p.X + q.U*size), float32(p.Y + q.V*size)}
			b.Vertices = append(b.Vertices, Vertex{position, p.Array32(), [2]float32{solid, solid}, color})
		}
		b.end(start)
	}
}
