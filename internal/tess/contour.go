package tess

import "github.com/stepshade/stepshade/internal/geom"

// Contours returns the polylines on a mesh along which a value, given at the vertices, is zero.
func Contours(positions [][3]float32, triangles [][3]uint32, value func(vertex uint32) float64) [][][3]float32 {
	// A crossing is named by its edge, from the end below zero to the end at or above it.
	var links [][2][2]uint32
	cut := func(below func(v uint32) bool) {
		for _, t := range triangles {
			var link [2][2]uint32
			crossed := false
			for j := range 3 {
				switch a, b := t[j], t[(j+1)%3]; {
				case below(a) && !below(b):
					link[0], crossed = [2]uint32{a, b}, true
				case below(b) && !below(a):
					link[1] = [2]uint32{b, a}
				}
			}
			if crossed {
				links = append(links, link)
			}
		}
	}
	cut(func(v uint32) bool { return value(v) < 0 })
	if len(links) == 0 { // it may run along the border on which the value is least
		cut(func(v uint32) bool { return value(v) <= 0 })
	}
	return joinLinks(links, func(edge [2]uint32) [3]float32 {
		a, b := value(edge[0]), value(edge[1])
		return geom.From32(positions[edge[0]]).Lerp(geom.From32(positions[edge[1]]), a/(a-b)).Array32()
	})
}

// joinLinks strings directed links into polylines, as long as can be, without repeated points.
func joinLinks[Key, Point comparable](links [][2]Key, point func(Key) Point) (lines [][]Point) {
	leaving, entered := make(map[Key]int, len(links)), make(map[Key]bool, len(links))
	for i, link := range links {
		leaving[link[0]], entered[link[1]] = i, true
	}
	used := make([]bool, len(links))
	for _, loops := range [2]bool{false, true} { // open lines first, so that each starts at its start
		for first, link := range links {
			if used[first] || entered[link[0]] && !loops {
				continue
			}
			line := []Point{point(link[0])}
			for i, more := first, true; more && !used[i]; i, more = leaving[links[i][1]] {
				used[i] = true
				if p := point(links[i][1]); p != line[len(line)-1] {
					line = append(line, p)
				}
			}
			if len(line) > 1 {
				lines = append(lines, line)
			}
		}
	}
	return lines
}
