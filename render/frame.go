package render

import (
	"image"

	"github.com/stepshade/stepshade/internal/compose"
	"github.com/stepshade/stepshade/internal/engine"
)

var composeModes = map[Mode]compose.Mode{
	Shaded: compose.Shaded, Flat: compose.Flat, Wireframe: compose.Wireframe, HiddenLine: compose.HiddenLine, Normals: compose.Normals,
}

var engineLayers = map[Layers]engine.Layers{
	Faces: engine.Faces, Edges: engine.Edges, Silhouettes: engine.Silhouettes, Curves: engine.Curves, Points: engine.Points,
	Isolines: engine.Isolines | engine.StyledIsolines, PMI: engine.Notes,
}

func (l Layers) engine() (layers engine.Layers) {
	for public, own := range engineLayers {
		if l&public != 0 {
			layers |= own
		}
	}
	return layers
}

// request turns valid options into the terms that the window uses too.
func (o Options) request() compose.Request {
	return compose.Request{
		Size: image.Pt(o.Width, o.Height), Samples: o.Samples, Background: o.Background,
		Aim: compose.Aim{
			View: o.View, Eye: o.Eye, Target: o.Target, Up: o.Up, OrthoHeight: o.OrthoHeight, FieldOfView: o.FieldOfView,
		},
		Mode: composeModes[o.Mode], Show: o.Show.engine(), Hide: o.Hide.engine(), Opaque: o.Opaque, Sections: o.Sections,
	}
}
