package check

import (
	"math"
	"slices"

	"github.com/stepshade/stepshade/internal/assembly"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/parsed"
	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/scene/property"
)

type body = parsed.Body[*scene.Shape]

// extent is how much there is of some geometry.
type extent struct {
	volume               float64
	moment               geom.Vec // the volume times the centroid
	solidArea, sheetArea float64
	bounds               geom.Box
	// partial is set if some of it failed or is in another file, so that the figures prove nothing.
	partial bool
}

func noExtent() extent { return extent{bounds: geom.EmptyBox()} }

func (e *extent) add(other extent, fromOther geom.Transform) {
	e.partial = e.partial || other.partial
	if other.bounds.Empty() {
		return
	}
	cubed := math.Abs(fromOther.Det())
	squared := math.Cbrt(cubed * cubed)
	e.volume += cubed * other.volume
	e.moment = e.moment.AddScaled(fromOther.Dir(other.moment).AddScaled(fromOther.Origin, other.volume), cubed)
	e.solidArea += squared * other.solidArea
	e.sheetArea += squared * other.sheetArea
	e.bounds.Join(other.bounds.Transformed(fromOther))
}

// facePlace is a face in a body, with its solid's place among the body's or -1.
type facePlace struct{ body, face, solid int }

// measurer measures each product, representation and face once.
type measurer struct {
	bodies  []body
	wholes  map[*assembly.Vertex]extent
	faces   map[int64]facePlace // nil until it is needed
	extents map[*scene.Face]extent
}

func newMeasurer(bodies []body) *measurer {
	return &measurer{bodies: bodies, wholes: map[*assembly.Vertex]extent{}, extents: map[*scene.Face]extent{}}
}

// whole measures a vertex with all that it holds, in its own coordinates.
func (m *measurer) whole(v *assembly.Vertex) extent {
	sum, known := m.wholes[v]
	if known {
		return sum
	}
	sum = noExtent()
	if len(v.Items) > 0 && m.bodies[v.Body].Shape != nil {
		sum = m.sum(placesIn(m.bodies, v.Body))
	}
	for _, link := range v.Links {
		if link.File != nil {
			sum.partial = true
			continue
		}
		inner := m.whole(link.To)
		// A component without geometry is one whose file was not found.
		sum.partial = sum.partial || link.To.Product != nil && link.To.Size() == 0
		sum.add(inner, link.ParentFromChild)
	}
	m.wholes[v] = sum
	return sum
}

// region measures some faces, in the coordinates of their representation.
func (m *measurer) region(r *property.Region) extent {
	if m.faces == nil {
		m.faces = map[int64]facePlace{}
		for i, b := range slices.Backward(m.bodies) {
			for _, place := range placesIn(m.bodies, i) {
				m.faces[b.Shape.Faces[place.face].ID] = place
			}
		}
	}
	var places []facePlace
	for _, id := range r.Faces {
		place, found := m.faces[id]
		if !found {
			return extent{partial: true}
		}
		places = append(places, place)
	}
	return m.sum(places)
}

func placesIn(bodies []body, index int) []facePlace {
	shape := bodies[index].Shape
	if shape == nil {
		return nil
	}
	places := make([]facePlace, len(shape.Faces))
	for i := range places {
		places[i] = facePlace{index, i, -1}
	}
	for i, solid := range shape.Solids {
		for j := range solid.FaceCount {
			places[solid.FirstFace+j].solid = i
		}
	}
	return places
}

// sum measures some faces, and the solids that they complete.
func (m *measurer) sum(places []facePlace) extent {
	sum := noExtent()
	counts := map[*scene.Solid]int{}
	for _, place := range places {
		b := m.bodies[place.body]
		own, fromShape := m.face(&b.Shape.Faces[place.face]), geom.Identity()
		if fromShape.Origin = b.Origin; place.solid >= 0 {
			own.solidArea, own.sheetArea = own.sheetArea, 0
			solid := &b.Shape.Solids[place.solid]
			if counts[solid]++; counts[solid] == solid.FaceCount {
				own.volume, own.moment = solid.Volume, geom.FromArray(solid.Centroid).Scale(solid.Volume)
			}
		}
		sum.add(own, fromShape)
	}
	return sum
}

// face measures a face as a sheet.
func (m *measurer) face(f *scene.Face) extent {
	e, known := m.extents[f]
	if !known {
		e = extent{sheetArea: f.Area, bounds: geom.EmptyBox(), partial: f.Failed}
		for _, p := range f.Positions {
			e.bounds.Add(geom.From32(p))
		}
		m.extents[f] = e
	}
	return e
}
