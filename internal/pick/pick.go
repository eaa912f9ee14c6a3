// Package pick finds what lies under the cursor, by casting rays at the meshes. It needs no OpenGL.
package pick

import (
	"math"
	"slices"

	"github.com/stepshade/stepshade/internal/arrange"
	"github.com/stepshade/stepshade/internal/camera"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
)

// World is what a camera shows.
type World struct {
	Instances []scene.Instance
	Poses     []arrange.Pose // nil if all are as the file has them
	Camera    *scene.Camera  // whose planes cut the instances
	Boxes     Boxes
}

// Boxes keeps the bounds of each face of the shapes that rays have reached.
type Boxes map[*scene.Shape][]geom.Box

func (b Boxes) of(shape *scene.Shape) []geom.Box {
	boxes := b[shape]
	if boxes == nil {
		boxes = make([]geom.Box, len(shape.Faces))
		for i := range boxes {
			boxes[i] = geom.EmptyBox()
			for _, p := range shape.Faces[i].Positions {
				boxes[i].Add(geom.From32(p))
			}
		}
		b[shape] = boxes
	}
	return boxes
}

// Cap is the Face of a hit on a solid's cut.
const Cap = -1

// Hit is a point on a face.
type Hit struct {
	Instance, Face int
	Point          geom.Vec
	along          float64
}

// Pose returns that of an instance.
func (w *World) Pose(instance int) arrange.Pose {
	if w.Poses == nil {
		return arrange.Pose{}
	}
	return w.Poses[instance]
}

// span returns the stretch of a ray that planes keep.
func span(ray camera.Ray, planes []scene.Plane) (from, to float64) {
	from, to = ray.Near, math.Inf(1)
	for _, plane := range planes {
		normal := geom.FromArray(plane.Normal)
		height, climb := ray.Origin.Sub(geom.FromArray(plane.Point)).Dot(normal), ray.Direction.Dot(normal)
		switch {
		case climb > 0:
			from = max(from, -height/climb)
		case climb < 0:
			to = min(to, -height/climb)
		case height < 0:
			return 1, 0
		}
	}
	return from, to
}

// Cast returns the nearest face along a ray. Of two that coincide, the smaller wins, as it does in the picture.
func (w *World) Cast(ray camera.Ray) (hit Hit, found bool) {
	from, end := span(ray, slices.Concat(w.Camera.Clip, w.Camera.Sections))
	cut, _ := span(ray, w.Camera.Sections)
	capped, to := cut == from && cut > ray.Near, end
	if capped { // the far wall of a cut solid may itself be cut away
		to = math.Inf(1)
	}
	hit.along = math.Inf(1)
	area := 0.0
	for i := range w.Instances {
		in, pose := &w.Instances[i], w.Pose(i)
		if pose.Hidden {
			continue
		}
		bounds := arrange.Bounds(in, pose)
		if !crosses(bounds, ray, from, to) {
			continue
		}
		shapeFromWorld := pose.Place(in).Inverse()
		local := camera.Ray{Origin: shapeFromWorld.Point(ray.Origin), Direction: shapeFromWorld.Dir(ray.Direction)}
		tie := 1e-6 * bounds.Diagonal()
		first, leaves := Hit{Instance: i, along: math.Inf(1)}, false
		for j, box := range w.Boxes.of(in.Shape) {
			if in.Look.Faces[j].Hidden || !crosses(box, local, from, min(to, first.along+tie)) {
				continue
			}
			face := &in.Shape.Faces[j]
			along, fromBehind := castFace(face, local, from)
			if along > to || along >= first.along+tie {
				continue
			}
			// Where two solids touch, the ray leaves one whichever face wins.
			nearer := along < first.along-tie
			leaves = leaves && !nearer || capped && fromBehind && inSolid(in.Shape, j)
			if nearer || face.Area < in.Shape.Faces[first.Face].Area {
				first.Face, first.along = j, along
			}
		}
		if math.IsInf(first.along, 1) {
			continue
		}
		size := in.Shape.Faces[first.Face].Area
		if leaves {
			first.Face, first.along = Cap, from
		}
		if first.along < hit.along-tie || first.along < hit.along+tie && size < area {
			hit, area = first, size
		}
	}
	hit.Point = ray.At(hit.along)
	return hit, !math.IsInf(hit.along, 1) && hit.along <= end
}

func inSolid(shape *scene.Shape, face int) bool {
	return slices.ContainsFunc(shape.Solids, func(s scene.Solid) bool { return s.FirstFace <= face && face < s.FirstFace+s.FaceCount })
}

// crosses reports whether a stretch of a ray meets a box.
func crosses(box geom.Box, ray camera.Ray, from, to float64) bool {
	if box.Empty() {
		return false
	}
	slack := 1e-6 * box.Diagonal() // a flat face has a flat box
	low, high, origin, direction := box.Min.Array(), box.Max.Array(), ray.Origin.Array(), ray.Direction.Array()
	for axis := range 3 {
		a, b := low[axis]-slack-origin[axis], high[axis]+slack-origin[axis]
		if direction[axis] != 0 {
			a, b = a/direction[axis], b/direction[axis]
			from, to = max(from, min(a, b)), min(to, max(a, b))
		} else if a > 0 || b < 0 {
			return false
		}
	}
	return from <= to
}

// castFace returns where a ray first meets a face after from, or +Inf. The method is Möller and Trumbore's.
func castFace(face *scene.Face, ray camera.Ray, from float64) (along float64, fromBehind bool) {
	const overlap = 1e-9 // so that no ray slips between two triangles
	along = math.Inf(1)
	for _, t := range face.Triangles {
		a := geom.From32(face.Positions[t[0]])
		ab, ac := geom.From32(face.Positions[t[1]]).Sub(a), geom.From32(face.Positions[t[2]]).Sub(a)
		p, s := ray.Direction.Cross(ac), ray.Origin.Sub(a)
		det, q := ab.Dot(p), s.Cross(ab)
		u, v, at := s.Dot(p)/det, ray.Direction.Dot(q)/det, ac.Dot(q)/det
		if u >= -overlap && v >= -overlap && u+v <= 1+overlap && at >= from && at < along {
			along, fromBehind = at, det < 0
		}
	}
	return along, fromBehind
}
