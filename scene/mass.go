package scene

import (
	"math"
	"slices"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene/property"
	"github.com/stepshade/stepshade/styles"
)

// Mass is density times volume, summed over the visible solids that are watertight.
// It is the zero value throughout a scene that has no density.
type Mass struct {
	Kilograms float64
	// Weighed counts the placed parts that add to the sum. NoDensity and NotClosed count those that
	// are left out of it, wholly or with some of their solids, by the reason.
	Weighed, NoDensity, NotClosed int
}

func (m *Mass) add(other Mass) {
	m.Kilograms += other.Kilograms
	m.Weighed += other.Weighed
	m.NoDensity += other.NoDensity
	m.NotClosed += other.NotClosed
}

func hasDensity(p *Part) bool {
	return slices.ContainsFunc(p.Materials, func(m *property.Material) bool { return m.Density != nil })
}

// weigh sets the mass of the scene, and that of each part as it is first placed.
func (s *Scene) weigh() {
	if !slices.ContainsFunc(s.Parts, hasDensity) {
		return
	}
	type copyOf struct {
		part *Part
		look *Look
	}
	type load struct {
		Mass
		hasFaces bool
	}
	unscaled, loads := map[copyOf]Mass{}, map[*Node]load{}
	for i := range s.Instances {
		in := &s.Instances[i]
		key := copyOf{in.Node.Part, in.Look}
		mass, known := unscaled[key]
		if !known {
			mass = weighSolids(in)
			unscaled[key] = mass
		}
		mass.Kilograms *= math.Pow(geom.FromMatrix(in.WorldFromShape).X.Len(), 3)
		sum := loads[in.Node]
		sum.add(mass)
		sum.hasFaces = sum.hasFaces || anyVisible(in.Look.Faces)
		loads[in.Node] = sum
	}
	done := map[*Part]bool{}
	var total func(node *Node) Mass
	total = func(node *Node) Mass {
		own := loads[node]
		mass := Mass{own.Kilograms, min(own.Weighed, 1), min(own.NoDensity, 1), min(own.NotClosed, 1)}
		if own.hasFaces && mass == (Mass{}) { // it is all sheets
			mass.NotClosed = 1
		}
		for _, child := range node.Children {
			mass.add(total(child))
		}
		if !done[node.Part] {
			done[node.Part], node.Part.Mass = true, mass
		}
		return mass
	}
	for _, root := range s.Roots {
		s.Mass.add(total(root))
	}
}

func anyVisible(looks []styles.Style) bool {
	return slices.ContainsFunc(looks, func(s styles.Style) bool { return !s.Hidden })
}

// weighSolids weighs an instance's shape before it is scaled, and counts solids in place of parts.
func weighSolids(in *Instance) (mass Mass) {
	const cubicMillimetre = 1e-9 // in m³
	for _, solid := range in.Shape.Solids {
		if !anyVisible(in.Look.Faces[solid.FirstFace:][:solid.FaceCount]) {
			continue
		}
		switch m := in.Node.Part.materialOf(in.Shape.Faces[solid.FirstFace:][:solid.FaceCount]); {
		case m == nil || m.Density == nil:
			mass.NoDensity++
		case !solid.Watertight:
			mass.NotClosed++
		default:
			density, _ := m.Density.SI()
			mass.Kilograms += density * solid.Volume * cubicMillimetre
			mass.Weighed++
		}
	}
	return mass
}

// materialOf returns the material that all the faces of a solid have. That of only some says nothing of the inside.
func (p *Part) materialOf(faces []Face) *property.Material {
	for _, m := range slices.Backward(p.Materials) {
		if !slices.ContainsFunc(faces, func(f Face) bool { return !m.Region.Has(f.ID) }) {
			return m
		}
	}
	return nil
}
