package tess

import (
	"github.com/stepshade/stepshade/internal/brep"
	"github.com/stepshade/stepshade/internal/geom"
)

// givenMesh takes over triangles from the file. Where the file has normals, they decide which
// side is the front; where it has none, each triangle is flat.
func givenMesh(given *brep.Mesh, origin geom.Vec) Mesh {
	out := Mesh{Triangles: make([][3]uint32, 0, len(given.Triangles))}
	var corners []corner
	smooth := len(given.Normals) > 0
	for i := 0; smooth && i < len(given.Positions); i++ {
		corners = append(corners, corner{given.Positions[i].Sub(origin), given.Normals[i%len(given.Normals)]})
	}
	agreement := 0.0
	for _, t := range given.Triangles {
		a, b, c := given.Positions[t[0]], given.Positions[t[1]], given.Positions[t[2]]
		flat := b.Sub(a).Cross(c.Sub(a))
		if !smooth {
			n, normal := uint32(len(corners)), flat.Unit()
			corners = append(corners, corner{a.Sub(origin), normal}, corner{b.Sub(origin), normal}, corner{c.Sub(origin), normal})
			t = [3]uint32{n, n + 1, n + 2}
		}
		for _, i := range t {
			if corners[i].normal == (geom.Vec{}) {
				corners[i].normal = flat.Unit()
			}
			agreement += flat.Dot(corners[i].normal)
		}
		out.Triangles = append(out.Triangles, t)
	}
	for i := 0; agreement < 0 && i < len(out.Triangles); i++ {
		t := &out.Triangles[i]
		t[1], t[2] = t[2], t[1]
	}
	out.Borders = borders(given)
	out.finish(corners)
	return out
}

// borders returns the runs of edges that only one triangle has.
func borders(mesh *brep.Mesh) [][]geom.Vec {
	welded, index := map[geom.Vec]uint32{}, make([]uint32, len(mesh.Positions))
	for i, p := range mesh.Positions {
		if _, found := welded[p]; !found {
			welded[p] = uint32(i)
		}
		index[i] = welded[p]
	}
	sides := func(yield func(a, b uint32) bool) {
		for _, t := range mesh.Triangles {
			for j := range 3 {
				if a, b := index[t[j]], index[t[(j+1)%3]]; a != b && !yield(a, b) {
					return
				}
			}
		}
	}
	uses := map[[2]uint32]int{}
	for a, b := range sides {
		uses[[2]uint32{min(a, b), max(a, b)}]++
	}
	var links [][2]uint32
	for a, b := range sides {
		if uses[[2]uint32{min(a, b), max(a, b)}] == 1 {
			links = append(links, [2]uint32{a, b})
		}
	}
	return joinLinks(links, func(i uint32) geom.Vec { return mesh.Positions[i] })
}
