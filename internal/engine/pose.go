package engine

import (
	"github.com/stepshade/stepshade/internal/arrange"
	"github.com/stepshade/stepshade/internal/geom"
)

// Pose hides and moves the instances that the model was made of, with no new upload. nil puts them all back.
func (m *Model) Pose(poses []arrange.Pose) {
	m.faceBounds, m.curveBounds, m.pointBounds = geom.EmptyBox(), geom.EmptyBox(), geom.EmptyBox()
	for _, b := range m.batches {
		if b.placements = b.home; poses != nil {
			b.placements = make([]placement, 0, len(b.home))
			for _, place := range b.home {
				if pose := poses[place.instance]; !pose.Hidden {
					place.worldFromShape.Origin = place.worldFromShape.Origin.Add(pose.Offset)
					b.placements = append(b.placements, place)
				}
			}
		}
		for _, place := range b.placements {
			m.faceBounds.Join(place.look.faceBounds.Transformed(place.worldFromShape))
			m.curveBounds.Join(place.look.curveBounds.Transformed(place.worldFromShape))
			m.pointBounds.Join(place.look.pointBounds.Transformed(place.worldFromShape))
		}
	}
}
