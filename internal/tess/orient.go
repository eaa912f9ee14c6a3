package tess

import "github.com/stepshade/stepshade/internal/brep"

// orient turns round the faces of a solid that are back to front, if that closes it.
// Neighbours that agree run along their common edge in opposite directions.
func (job *Job) orient(solid brep.Solid) {
	meshes, faces := job.Faces[solid.FirstFace:][:solid.FaceCount], job.Shape.Faces[solid.FirstFace:][:solid.FaceCount]
	var rim uint64
	for i := range meshes {
		rim += meshes[i].Measure.rim
	}
	if rim == 0 {
		return
	}
	type along struct {
		face     int
		reversed bool
	}
	users := map[int32][]along{}
	for i := range faces {
		for _, loop := range faces[i].Loops {
			for _, use := range loop {
				users[use.Edge] = append(users[use.Edge], along{i, use.Reversed != meshes[i].contrary})
			}
		}
	}
	seen, odd := make([]bool, len(faces)), make([]bool, len(faces))
	var wrong []int
	for first := range faces {
		if seen[first] {
			continue
		}
		seen[first] = true
		shell, oddArea := []int{first}, 0.0
		for next := 0; next < len(shell); next++ {
			i := shell[next]
			if oddArea -= meshes[i].Measure.Area; odd[i] {
				oddArea += 2 * meshes[i].Measure.Area
			}
			for _, loop := range faces[i].Loops {
				for _, use := range loop {
					pair := users[use.Edge]
					if len(pair) != 2 {
						continue
					}
					if other := pair[0].face + pair[1].face - i; !seen[other] {
						seen[other], odd[other] = true, odd[i] != (pair[0].reversed == pair[1].reversed)
						shell = append(shell, other)
					}
				}
			}
		}
		for _, i := range shell {
			if odd[i] != (oddArea > 0) { // the lesser area gives way
				wrong, rim = append(wrong, i), rim-2*meshes[i].Measure.rim
			}
		}
	}
	for i := 0; rim == 0 && i < len(wrong); i++ {
		meshes[wrong[i]].turn()
	}
}

func (out *Mesh) turn() {
	for i, t := range out.Triangles {
		out.Triangles[i] = [3]uint32{t[0], t[2], t[1]}
	}
	for i, n := range out.Normals {
		out.Normals[i] = [3]float32{-n[0], -n[1], -n[2]}
	}
	m := &out.Measure
	m.Volume, m.Moment, m.rim = -m.Volume, m.Moment.Scale(-1), -m.rim
}
