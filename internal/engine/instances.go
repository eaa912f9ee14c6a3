package engine

import (
	"image"
	"math"

	"github.com/go-gl/gl/v3.3-core/gl"

	"github.com/stepshade/stepshade/internal/camera"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
)

// instanceData is an instance as face.vert reads it.
type instanceData struct {
	eyeFromShape        [3][4]float32 // rows
	firstSide, mirrored int32
}

// instanceRun is the instances of one batch that a pass draws.
type instanceRun struct {
	batch        *batch
	first, count int
	cull         uint32 // the side of triangles that is not drawn, or 0
}

// visibleInstance is a placement that reaches into the target.
type visibleInstance struct {
	group        *group
	look         *look
	instance     int
	eyeFromShape geom.Transform
	scale        float64 // the most pixels a millimetre of the shape
	cull         uint32  // the side of triangles that cannot be seen, or 0
}

// instanceBuffer has the instances in view. It is filled for each frame, so the product of camera
// and placement is taken in float64, and parts can move or vanish without another upload of meshes.
type instanceBuffer struct {
	id      uint32
	visible []visibleInstance
	data    []instanceData
	glass   image.Rectangle // around all transparent faces, in samples
}

func (p *pass) placeInstances() {
	b := &p.instances
	*b = instanceBuffer{id: b.id, visible: b.visible[:0], data: b.data[:0]}
	for _, g := range p.groups {
		p.placeGroup(g)
	}
	fill(&b.id, gl.ARRAY_BUFFER, b.data, gl.STREAM_DRAW)
}

func (p *pass) placeGroup(g *group) {
	b, allOpaque := &p.instances, g.opaque
	reach := p.region.Inset(-2 * p.overhang() * p.grid)
	for _, batch := range g.batches {
		first := len(b.visible)
		for i := range batch.placements {
			place := &batch.placements[i]
			eyeFromShape := p.view.EyeFromWorld.Mul(place.worldFromShape)
			screenFromShape := p.view.ScreenFromEye.Mul(&eyeFromShape)
			extent, nearestW := screenExtent(&screenFromShape, batch.bounds)
			if !extent.Overlaps(reach) {
				continue
			}
			scale := p.view.Scale * eyeFromShape.X.Len() / nearestW / float64(p.grid)
			v := visibleInstance{group: g, look: place.look, instance: place.instance, eyeFromShape: eyeFromShape, scale: scale}
			if p.hidesOwnBack(g, place.look, &screenFromShape) {
				if v.cull = gl.BACK; p.mirrors(&eyeFromShape) {
					v.cull = gl.FRONT
				}
			}
			b.visible = append(b.visible, v)
			if g.layers&Faces != 0 && !allOpaque {
				extent, _ = screenExtent(&screenFromShape, place.look.glassBounds)
				b.glass = b.glass.Union(extent.Intersect(p.region))
			}
		}
		if g.layers&Faces != 0 {
			g.maskRuns = p.addRun(g.maskRuns, batch, b.visible[first:], func(v *visibleInstance) bool { return v.look.masks && p.Camera.Hiding == scene.StyledFacesHide })
			for _, cull := range [...]uint32{0, gl.BACK, gl.FRONT} {
				known := len(g.opaqueRuns)
				g.opaqueRuns = p.addRun(g.opaqueRuns, batch, b.visible[first:], func(v *visibleInstance) bool {
					return v.cull == cull && (v.look.opaque || v.look.glass && allOpaque)
				})
				if len(g.opaqueRuns) > known {
					g.opaqueRuns[known].cull = cull
				}
			}
			g.glassRuns = p.addRun(g.glassRuns, batch, b.visible[first:], func(v *visibleInstance) bool { return v.look.glass && !allOpaque })
		}
		if p.Selection != nil && g.Model == p.Model {
			g.selectedRuns = p.addRun(g.selectedRuns, batch, b.visible[first:], func(v *visibleInstance) bool { return p.Selection.Has(v.instance) })
		}
	}
}

// mirrors reports whether an instance's triangles wind the other way on the screen.
func (p *pass) mirrors(eyeFromShape *geom.Transform) bool {
	return (eyeFromShape.Det() < 0) != p.view.Mirrored
}

func (p *pass) addRun(runs []instanceRun, batch *batch, visible []visibleInstance, wanted func(*visibleInstance) bool) []instanceRun {
	b := &p.instances
	first := len(b.data)
	for i := range visible {
		if !wanted(&visible[i]) {
			continue
		}
		t := &visible[i].eyeFromShape
		data := instanceData{firstSide: int32(visible[i].look.firstSide)}
		for column, v := range [...]geom.Vec{t.X, t.Y, t.Z, t.Origin} {
			for row, value := range v.Array32() {
				data.eyeFromShape[row][column] = value
			}
		}
		if p.mirrors(t) {
			data.mirrored = 1
		}
		b.data = append(b.data, data)
	}
	if len(b.data) == first {
		return runs
	}
	return append(runs, instanceRun{batch: batch, first: first, count: len(b.data) - first})
}

// screenExtent returns a rectangle around a box on the screen, and the least W within it.
func screenExtent(m *camera.Matrix, box geom.Box) (extent image.Rectangle, nearestW float64) {
	if box.Empty() {
		return image.Rectangle{}, 1
	}
	seen, nearestW := geom.EmptyBox(), math.Inf(1)
	for i := range 8 {
		corner := box.Corner(i)
		w := m.W.At(corner)
		if w <= 0 { // it reaches behind the eye
			return image.Rect(-far, -far, far, far), 0
		}
		nearestW = min(nearestW, w)
		seen.Add(geom.Vec{X: m.X.At(corner) / w, Y: m.Y.At(corner) / w})
	}
	return rectangleAround(seen), nearestW
}

// far is beyond any target, in samples.
const far = 1 << 24

// rectangleAround returns whole samples around the x and y of a box, with a little to spare.
func rectangleAround(box geom.Box) image.Rectangle {
	whole := func(x float64) int { return int(geom.Clamp(x, -far, far)) }
	return image.Rect(whole(box.Min.X)-2, whole(box.Min.Y)-2, whole(box.Max.X)+2, whole(box.Max.Y)+2)
}
