package engine

import (
	"fmt"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
)

// Model is a set of instances made ready to draw. Making one needs no context:
// its meshes are uploaded when it is first drawn, and stay until Release.
type Model struct {
	batches  []*batch
	sides    []faceSides // of every face of every look
	textures textureTable
	// The bounds of what is not hidden.
	faceBounds, curveBounds, pointBounds geom.Box
	diagonal                             float64 // of faceBounds, before any pose

	// The rest is for exact models only.
	exact      bool
	materials  materialTable
	widestMark float64 // of lines and markers, on paper
	curved     bool    // some face is

	gpu meshBuffers
}

// batch is a shape and all of its places, which one instanced draw serves.
type batch struct {
	shape      *scene.Shape
	bounds     geom.Box
	home       []placement // as the file has them
	placements []placement // those that are shown, in their poses

	firstVertex, indexCount int
	// indices is a buffer for each shape, because go-gl takes an offset into a shared one only as
	// an invalid pointer, which the Go runtime may reject.
	indices uint32
}

type placement struct {
	worldFromShape geom.Transform
	look           *look
	instance       int // its index among those that the model was made of
}

// NewModel groups instances by shape and works out their styles. Those with no finite place are left out.
func NewModel(instances []scene.Instance) (*Model, error) { return newModel(instances, false) }

// NewExactModel is like NewModel for the inside of a presentation area. It draws only what is styled,
// with fills unlit, renderings under the camera's lights, and lines at their size on paper.
func NewExactModel(instances []scene.Instance) (*Model, error) { return newModel(instances, true) }

func newModel(instances []scene.Instance, exact bool) (*Model, error) {
	m := &Model{exact: exact}
	type lookKey struct {
		shape *scene.Shape
		look  *scene.Look
	}
	batches, looks := map[*scene.Shape]*batch{}, map[lookKey]*look{}
	measures := map[*scene.Shape][]faceMeasure{}
	for i, instance := range instances {
		shape, worldFromShape := instance.Shape, geom.FromMatrix(instance.WorldFromShape)
		if shape == nil || !worldFromShape.Finite() || worldFromShape.Det() == 0 {
			continue
		}
		b := batches[shape]
		if b == nil {
			if err := validate(shape); err != nil {
				return nil, err
			}
			b = &batch{shape: shape, bounds: geom.EmptyBox()}
			batches[shape], measures[shape] = b, measureFaces(shape)
			m.batches = append(m.batches, b)
		}
		l := looks[lookKey{shape, instance.Look}]
		if l == nil {
			l = m.newLook(shape, instance.Look, measures[shape])
			looks[lookKey{shape, instance.Look}] = l
			b.bounds.Join(l.faceBounds)
			b.bounds.Join(l.curveBounds)
			b.bounds.Join(l.pointBounds)
		}
		b.home = append(b.home, placement{worldFromShape, l, i})
	}
	m.Pose(nil)
	m.diagonal = m.faceBounds.Diagonal()
	return m, nil
}

// validate keeps indices that are out of range from the driver, which need not check them.
func validate(shape *scene.Shape) error {
	for i := range shape.Faces {
		face := &shape.Faces[i]
		ok := len(face.Normals) == len(face.Positions)
		for _, t := range face.Triangles {
			ok = ok && int(max(t[0], t[1], t[2])) < len(face.Positions)
		}
		for _, e := range face.Edges {
			ok = ok && e >= 0 && int(e) < len(shape.Edges)
		}
		if !ok {
			return fmt.Errorf("face #%d refers to a vertex, normal or edge that it does not have", face.ID)
		}
	}
	return nil
}

// ofFaces are the layers that lie on faces.
const ofFaces = Faces | Edges | Silhouettes | StyledIsolines | Isolines

// Bounds returns a box around what the layers show, in world coordinates.
func (m *Model) Bounds(layers Layers) geom.Box {
	box := geom.EmptyBox()
	if layers&ofFaces != 0 {
		box.Join(m.faceBounds)
	}
	if layers&Curves != 0 {
		box.Join(m.curveBounds)
	}
	if layers&Points != 0 {
		box.Join(m.pointBounds)
	}
	return box
}
