package compose

import (
	"image"
	"image/color"
	"math"
	"testing"

	"github.com/stepshade/stepshade/internal/engine"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/glcontext"
	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/styles"
)

type vec = [3]float64

var (
	red, green, blue = styles.Color{R: 1}, styles.Color{G: 1}, styles.Color{B: 1}
	white            = grey(1)
	renderer         engine.Renderer
)

func grey(level float64) styles.Color { return styles.Color{R: level, G: level, B: level} }

func fill(c styles.Color, transparency float64) *styles.Surface {
	return &styles.Surface{Paint: styles.Filled, Color: c, Transparency: transparency}
}

// addQuad adds the face centre ± u ± v, whose front is toward u × v, and its four edges.
func addQuad(shape *scene.Shape, centre, u, v geom.Vec) *scene.Shape {
	face := scene.Face{Kind: scene.SurfacePlane, Area: 4 * u.Cross(v).Len(), Triangles: [][3]uint32{{0, 1, 2}, {0, 2, 3}}}
	for _, s := range [][2]float64{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}} {
		face.Positions = append(face.Positions, centre.AddScaled(u, s[0]).AddScaled(v, s[1]).Array32())
		face.Normals = append(face.Normals, u.Cross(v).Unit().Array32())
	}
	for i, p := range face.Positions {
		face.Edges = append(face.Edges, int32(len(shape.Edges)))
		shape.Edges = append(shape.Edges, scene.Edge{Points: [][3]float32{p, face.Positions[(i+1)%4]}})
	}
	shape.Faces = append(shape.Faces, face)
	return shape
}

// square faces +z.
func square(half, z float64) *scene.Shape {
	return addQuad(&scene.Shape{}, geom.Vec{Z: z}, geom.Vec{X: half}, geom.Vec{Y: half})
}

func cube(half float64) *scene.Shape {
	shape := &scene.Shape{
		Solids: []scene.Solid{{FaceCount: 6, Watertight: true}},
		Bounds: scene.Box{Min: vec{-half, -half, -half}, Max: vec{half, half, half}},
	}
	axes := []geom.Vec{{X: half}, {Y: half}, {Z: half}}
	for i, n := range axes {
		addQuad(shape, n, axes[(i+1)%3], axes[(i+2)%3])
		addQuad(shape, n.Scale(-1), axes[(i+2)%3], axes[(i+1)%3])
	}
	return shape
}

// styled returns an instance at a place, with one style on its faces and curves.
func styled(shape *scene.Shape, at geom.Vec, style styles.Style) scene.Instance {
	look, place := &scene.Look{}, geom.Identity()
	for range max(len(shape.Faces), len(shape.Curves)) {
		look.Faces, look.Curves = append(look.Faces, style), append(look.Curves, style)
	}
	place.Origin = at
	return scene.Instance{Shape: shape, Look: look, WorldFromShape: place.Matrix()}
}

func front(shape *scene.Shape, side *styles.Surface) scene.Instance {
	return styled(shape, geom.Vec{}, styles.Style{Front: side})
}

// redLine runs along x.
func redLine(y, z float64) scene.Instance {
	shape := &scene.Shape{Curves: []scene.Curve{{Points: [][3]float32{{-45, 0, 0}, {45, 0, 0}}}}}
	return styled(shape, geom.Vec{Y: y, Z: z}, styles.Style{Curve: &styles.Curve{Color: red, Width: 4}})
}

// above looks down on a square about the origin.
func above(half float64) scene.Camera {
	return scene.Camera{Corner: vec{-half, -half, 0}, Right: vec{2 * half, 0, 0}, Up: vec{0, 2 * half, 0}, Eye: vec{0, 0, 100}}
}

// areaOf returns a white area of side 100 that one camera fills.
func areaOf(c scene.Camera, instances ...scene.Instance) *scene.Scene {
	return &scene.Scene{Areas: []*scene.Area{{Name: "sheet", Width: 100, Height: 100, Background: &white, Panels: []scene.Panel{{
		Outline: [][2]float64{{0, 0}, {100, 0}, {100, 100}, {0, 100}},
		Camera:  &c, Right: [2]float64{100, 0}, Up: [2]float64{0, 100}, Instances: instances,
	}}}}}
}

// plain asks for 100 by 100 pixels. Under above(50), the point (x, y) is at the pixel (50+x, 50-y).
func plain() Request { return Request{Size: image.Pt(100, 100), Samples: 1, Background: color.White} }

func frameOf(t *testing.T, stage *Stage, r Request) engine.Frame {
	t.Helper()
	frame, err := stage.Frame(r)
	if err != nil {
		t.Fatal(err)
	}
	return frame
}

func draw(t *testing.T, s *scene.Scene, r Request) (img *image.RGBA) {
	t.Helper()
	stage := NewStage(s)
	frame := frameOf(t, stage, r)
	if err := glcontext.Do(t.Context(), func() (err error) {
		defer stage.Release()
		img, err = renderer.Image(t.Context(), frame)
		return err
	}); err != nil {
		t.Fatal(err)
	}
	return img
}

func wantPixel(t *testing.T, img *image.RGBA, x, y int, want styles.Color) {
	t.Helper()
	got := img.RGBAAt(x, y)
	if max(math.Abs(float64(got.R)-255*want.R), math.Abs(float64(got.G)-255*want.G), math.Abs(float64(got.B)-255*want.B)) > 2 {
		t.Errorf("pixel (%d, %d) is %v, want %v", x, y, got, want)
	}
}
