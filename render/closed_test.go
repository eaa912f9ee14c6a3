package render

import (
	"testing"

	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/styles"
)

// solidCube is a cube whose faces share their edges and make a watertight solid.
func solidCube(half float64) *scene.Shape {
	shape := cube(half)
	known := map[[3]float32]int32{} // by the sum of an edge's ends
	var edges []scene.Edge
	for i := range shape.Faces {
		for j, e := range shape.Faces[i].Edges {
			p := shape.Edges[e].Points
			key := [3]float32{p[0][0] + p[1][0], p[0][1] + p[1][1], p[0][2] + p[1][2]}
			if _, has := known[key]; !has {
				known[key], edges = int32(len(edges)), append(edges, shape.Edges[e])
			}
			shape.Faces[i].Edges[j] = known[key]
		}
	}
	shape.Edges, shape.Solids = edges, []scene.Solid{{FaceCount: 6, Watertight: true}}
	return shape
}

// The backs of closed solids are not drawn. That must never show, whatever opens a solid up.
func TestLeavingOutWhatASolidHidesChangesNoPixel(t *testing.T) {
	for name, change := range map[string]func(*scene.Instance, *Options){
		"whole":       func(*scene.Instance, *Options) {},
		"perspective": func(_ *scene.Instance, o *Options) { o.FieldOfView = 90 },
		"mirrored":    func(in *scene.Instance, _ *Options) { in.WorldFromShape[0] = -1 },
		"from inside": func(_ *scene.Instance, o *Options) { o.Eye, o.FieldOfView = &[3]float64{5, 3, 2}, 100 },
		"lid hidden":  func(in *scene.Instance, _ *Options) { in.Look.Faces[4].Hidden = true },
		"glass lid":   func(in *scene.Instance, _ *Options) { in.Look.Faces[4].Front = fill(blue, 0.5) },
		"wireframe":   func(_ *scene.Instance, o *Options) { o.Mode = Wireframe },
		"no faces":    func(_ *scene.Instance, o *Options) { o.Hide = Faces },
		"inside out": func(in *scene.Instance, _ *Options) {
			for _, face := range in.Shape.Faces {
				for i, corners := range face.Triangles {
					face.Triangles[i] = [3]uint32{corners[0], corners[2], corners[1]}
				}
			}
		},
	} {
		t.Run(name, func(t *testing.T) {
			in, options := painted(solidCube(20), red), Options{Width: 90, Height: 90, Samples: 1, Hide: Edges}
			for i := range 6 {
				in.Look.Faces[i].Front = fill(styles.Color{R: 0.4 + float64(i)/10, G: 0.9 - float64(i)/10}, 0)
			}
			change(&in, &options)
			if options.Mode == Wireframe {
				options.Hide = 0
			}
			closed := draw(t, options, in)
			in.Shape.Solids = nil
			open, differing := draw(t, options, in), 0
			for i := range closed.Pix {
				if closed.Pix[i] != open.Pix[i] {
					differing++
				}
			}
			if differing > 0 {
				t.Errorf("%d bytes differ", differing)
			}
		})
	}
}
