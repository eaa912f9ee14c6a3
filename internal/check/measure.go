package check

import (
	"math"
	"slices"

	"github.com/stepshade/stepshade/internal/assembly"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/parsed"
	"github.com/stepshade/stepshade/internal/props"
	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/scene/property"
)

type body = parsed.Body[*scene.Shape]

// extent is how much there is of some geometry.
type extent struct {
	volume               float64
	moment               geom.Vec // the volume times the centroid
	mass                 float64  // of the parts that have a density, in any one unit
	massMoment           geom.Vec
	solidArea, sheetArea float64
	areaDoubt            float64 // how far the mesh's area may be from the surface's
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
	e.mass += cubed * other.mass
	e.massMoment = e.massMoment.AddScaled(fromOther.Dir(other.massMoment).AddScaled(fromOther.Origin, other.mass), cubed)
	e.solidArea += squared * other.solidArea
	e.sheetArea += squared * other.sheetArea
	e.areaDoubt += squared * other.areaDoubt
	e.bounds.Join(other.bounds.Transformed(fromOther))
}

// facePlace is a face in a body, with its solid's place among the body's or -1.
type facePlace struct{ body, face, solid int }

// measurer measures each product, representation and face once.
type measurer struct {
	bodies  []body
	parts   map[entity]*props.Part
	wholes  map[*assembly.Vertex]extent
	faces   map[int64]facePlace // nil until it is needed
	regions map[*int64]extent   // by the first of their faces, a list that aspects of one solid share
	extents map[*scene.Face]extent
}

func newMeasurer(f file) *measurer {
	return &measurer{
		bodies: f.Bodies, parts: f.Properties.Parts, wholes: map[*assembly.Vertex]extent{},
		extents: map[*scene.Face]extent{}, regions: map[*int64]extent{},
	}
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
	if part := m.parts[v.Entity]; part != nil && len(part.Materials) > 0 && part.Materials[0].Density != nil {
		density, _ := part.Materials[0].Density.SI()
		sum.mass, sum.massMoment = density*sum.volume, sum.moment.Scale(density)
	}
	m.wholes[v] = sum
	return sum
}

// region measures some faces, in the coordinates of their representation.
func (m *measurer) region(r *property.Region) extent {
	if len(r.Faces) == 0 {
		return noExtent()
	}
	if known, measured := m.regions[&r.Faces[0]]; measured {
		return known
	}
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
	m.regions[&r.Faces[0]] = m.sum(places)
	return m.regions[&r.Faces[0]]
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
		own, fromShape := m.face(b.Shape, &b.Shape.Faces[place.face]), geom.Identity()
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
func (m *measurer) face(shape *scene.Shape, f *scene.Face) extent {
	e, known := m.extents[f]
	if !known {
		e = extent{sheetArea: f.Area, areaDoubt: areaDoubt(shape, f), bounds: geom.EmptyBox(), partial: f.Failed}
		for _, p := range f.Positions {
			e.bounds.Add(geom.From32(p))
		}
		m.extents[f] = e
	}
	return e
}

// areaDoubt bounds what a face's mesh gets wrong of its area, which for a small ball in a large model
// is some percent. Where the normal turns by an angle a, a triangle falls short by less than a²/6 of
// itself. Where an edge turns by a, each chord of length l cuts off about a l²/12.
func areaDoubt(shape *scene.Shape, f *scene.Face) (doubt float64) {
	if f.Kind == scene.SurfaceMesh {
		return 0
	}
	for _, t := range f.Triangles {
		position := func(i int) geom.Vec { return geom.From32(f.Positions[t[i]]) }
		turn := func(i, j int) float64 { return geom.From32(f.Normals[t[i]]).Dist2(geom.From32(f.Normals[t[j]])) }
		area := position(1).Sub(position(0)).Cross(position(2).Sub(position(0))).Len() / 2
		doubt += area * max(turn(0, 1), turn(1, 2), turn(2, 0)) / 6
	}
	const corner = 0.8 // in radians: more than between the chords of a circle at any quality
	for _, i := range f.Edges {
		points := shape.Edges[i].Points
		for j := 2; j < len(points); j++ {
			a, b := geom.From32(points[j-1]).Sub(geom.From32(points[j-2])), geom.From32(points[j]).Sub(geom.From32(points[j-1]))
			if turn := a.Unit().Dist(b.Unit()); turn < corner {
				doubt += turn * a.Len() * b.Len() / 12
			}
		}
	}
	return doubt
}
