package scene_test

import (
	"math"
	"testing"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
)

// sceneMeasures are summed over every instance.
type sceneMeasures struct {
	area, length float64
	volume       float64 // as the solids report it
	enclosed     float64 // by the solids' triangles; negative if they face inward
}

func measureScene(s *scene.Scene) sceneMeasures {
	var m sceneMeasures
	for _, in := range s.Instances {
		scale := geom.FromMatrix(in.WorldFromShape).X.Len()
		for _, face := range in.Shape.Faces {
			m.area += trianglesArea(face) * scale * scale
		}
		for _, curve := range in.Shape.Curves {
			for i := 1; i < len(curve.Points); i++ {
				m.length += geom.From32(curve.Points[i-1]).Dist(geom.From32(curve.Points[i])) * scale
			}
		}
		for _, solid := range in.Shape.Solids {
			m.volume += solid.Volume * scale * scale * scale
			m.enclosed += enclosedVolume(solidFaces(in.Shape, solid)) * scale * scale * scale
		}
	}
	return m
}

func solidFaces(shape *scene.Shape, solid scene.Solid) []scene.Face {
	return shape.Faces[solid.FirstFace : solid.FirstFace+solid.FaceCount]
}

func triangleCorners(face scene.Face, t [3]uint32) (a, b, c geom.Vec) {
	return geom.From32(face.Positions[t[0]]), geom.From32(face.Positions[t[1]]), geom.From32(face.Positions[t[2]])
}

func trianglesArea(face scene.Face) (area float64) {
	for _, t := range face.Triangles {
		a, b, c := triangleCorners(face, t)
		area += b.Sub(a).Cross(c.Sub(a)).Len() / 2
	}
	return area
}

func enclosedVolume(faces []scene.Face) (volume float64) {
	for _, face := range faces {
		for _, t := range face.Triangles {
			a, b, c := triangleCorners(face, t)
			volume += a.Dot(b.Cross(c)) / 6
		}
	}
	return volume
}

// checkMeshes checks what must hold for any sound file.
func checkMeshes(t *testing.T, s *scene.Scene) {
	t.Helper()
	for _, finding := range s.Findings {
		if finding.Lost || finding.Severity == scene.SeverityError {
			t.Error(finding)
		}
	}
	seen := map[*scene.Shape]bool{}
	for _, in := range s.Instances {
		if seen[in.Shape] {
			continue
		}
		seen[in.Shape] = true
		for _, face := range in.Shape.Faces {
			checkFaceMesh(t, face)
		}
		for _, solid := range in.Shape.Solids {
			faces := solidFaces(in.Shape, solid)
			if open := unpairedSides(faces); open > 0 || !solid.Watertight {
				t.Errorf("solid #%d: %d sides of triangles are unpaired, and Watertight is %t", solid.ID, open, solid.Watertight)
			}
			if enclosedVolume(faces) <= 0 {
				t.Errorf("solid #%d is inside out", solid.ID)
			}
		}
	}
}

func checkFaceMesh(t *testing.T, face scene.Face) {
	t.Helper()
	if face.Failed || len(face.Triangles) == 0 || len(face.Normals) != len(face.Positions) {
		t.Errorf("%s #%d: Failed is %t, with %d triangles, %d positions and %d normals",
			face.Kind, face.ID, face.Failed, len(face.Triangles), len(face.Positions), len(face.Normals))
		return
	}
	const float32Noise = 1e-4
	checkShare(t, "Face.Area", face.Area, trianglesArea(face), float32Noise)
	notUnit, against := 0, 0
	for _, triangle := range face.Triangles {
		a, b, c := triangleCorners(face, triangle)
		winding := b.Sub(a).Cross(c.Sub(a))
		for _, i := range triangle {
			switch normal := geom.From32(face.Normals[i]); {
			case !(math.Abs(normal.Len()-1) < float32Noise):
				notUnit++
			case normal.Dot(winding) <= 0:
				against++
			}
		}
	}
	if notUnit+against > 0 {
		t.Errorf("%s #%d: of %d corners, %d have no unit normal and %d have one against the winding",
			face.Kind, face.ID, 3*len(face.Triangles), notUnit, against)
	}
}

// unpairedSides counts, by position alone, the sides of triangles that are not met by as many going the other way.
func unpairedSides(faces []scene.Face) (unpaired int) {
	uses := map[[2][3]float32]int{}
	for _, face := range faces {
		for _, t := range face.Triangles {
			for i := range t {
				uses[[2][3]float32{face.Positions[t[i]], face.Positions[t[(i+1)%3]]}]++
			}
		}
	}
	for side, count := range uses {
		unpaired += max(0, count-uses[[2][3]float32{side[1], side[0]}])
	}
	return unpaired
}

func checkFront(t *testing.T, s *scene.Scene, front func(geom.Vec) geom.Vec) {
	t.Helper()
	for _, in := range s.Instances {
		world := geom.FromMatrix(in.WorldFromShape)
		for _, face := range in.Shape.Faces {
			for i, normal := range face.Normals {
				p, n := world.Point(geom.From32(face.Positions[i])), world.Dir(geom.From32(normal))
				if n.Dot(front(p)) <= 0 {
					t.Errorf("%s #%d: the normal at %.3g is %.3g, which is to the back", face.Kind, face.ID, p, n)
					break
				}
			}
		}
	}
}

// distanceToLines returns how far a point of the world is from the nearest free curve or side of a triangle.
func distanceToLines(s *scene.Scene, p geom.Vec) float64 {
	nearest := math.Inf(1)
	for _, in := range s.Instances {
		world := geom.FromMatrix(in.WorldFromShape)
		visit := func(line ...[3]float32) {
			for i := 1; i < len(line); i++ {
				nearest = min(nearest, p.SegmentDist2(world.Point(geom.From32(line[i-1])), world.Point(geom.From32(line[i]))))
			}
		}
		for _, curve := range in.Shape.Curves {
			visit(curve.Points...)
		}
		for _, face := range in.Shape.Faces {
			for _, t := range face.Triangles {
				visit(face.Positions[t[0]], face.Positions[t[1]], face.Positions[t[2]], face.Positions[t[0]])
			}
		}
	}
	return math.Sqrt(nearest)
}
