package render

import (
	"image"
	"image/color"
	"math"
	"testing"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/styles"
)

var (
	red, green, blue = styles.Color{R: 1}, styles.Color{G: 1}, styles.Color{B: 1}
	black, white     = styles.Color{}, styles.Color{R: 1, G: 1, B: 1}
)

func vec(x, y, z float64) geom.Vec { return geom.Vec{X: x, Y: y, Z: z} }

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
	return addQuad(&scene.Shape{}, vec(0, 0, z), vec(half, 0, 0), vec(0, half, 0))
}

func cube(half float64) *scene.Shape {
	shape, axes := &scene.Shape{}, []geom.Vec{{X: half}, {Y: half}, {Z: half}}
	for i, n := range axes {
		addQuad(shape, n, axes[(i+1)%3], axes[(i+2)%3])
		addQuad(shape, n.Scale(-1), axes[(i+2)%3], axes[(i+1)%3])
	}
	return shape
}

func sphere(radius float64) *scene.Shape {
	const around, along = 48, 24
	face := scene.Face{Kind: scene.SurfaceSphere, Area: 4 * math.Pi * radius * radius}
	for j := range uint32(along + 1) {
		for i := range uint32(around) {
			sinU, cosU := math.Sincos(2 * math.Pi * float64(i) / around)
			sinV, cosV := math.Sincos(math.Pi * (float64(j)/along - 0.5))
			n := vec(cosU*cosV, sinU*cosV, sinV)
			face.Positions, face.Normals = append(face.Positions, n.Scale(radius).Array32()), append(face.Normals, n.Array32())
			if a, b := j*around+i, j*around+(i+1)%around; j < along {
				face.Triangles = append(face.Triangles, [3]uint32{a, b, b + around}, [3]uint32{a, b + around, a + around})
			}
		}
	}
	return &scene.Shape{Faces: []scene.Face{face}}
}

func fill(c styles.Color, transparency float64) *styles.Surface {
	return &styles.Surface{Paint: styles.Filled, Color: c, Transparency: transparency}
}

// styled returns an instance at the origin with one style on everything.
func styled(shape *scene.Shape, style styles.Style) scene.Instance {
	look := &scene.Look{}
	for range max(len(shape.Faces), len(shape.Edges), len(shape.Curves), len(shape.Points)) {
		look.Faces, look.Curves, look.Points = append(look.Faces, style), append(look.Curves, style), append(look.Points, style)
		look.Edges = append(look.Edges, style.Curve)
	}
	return scene.Instance{Shape: shape, Look: look, WorldFromShape: geom.Identity().Matrix()}
}

func painted(shape *scene.Shape, c styles.Color) scene.Instance {
	return styled(shape, styles.Style{Front: fill(c, 0)})
}

func curve(style styles.Curve, points ...[3]float32) scene.Instance {
	return styled(&scene.Shape{Curves: []scene.Curve{{Points: points}}}, styles.Style{Curve: &style})
}

func moved(instance scene.Instance, by geom.Vec) scene.Instance {
	copy(instance.WorldFromShape[12:], []float64{by.X, by.Y, by.Z})
	return instance
}

// plan looks down on the square of side 100 about the origin, at one pixel a millimetre.
// The point (x, y) is at the pixel (50+x, 50-y).
func plan() Options {
	return Options{
		Width: 100, Height: 100, View: "top", Target: &[3]float64{}, OrthoHeight: 100,
		Mode: Flat, Hide: Edges | Silhouettes, Samples: 1, Background: color.White,
	}
}

func draw(t *testing.T, options Options, instances ...scene.Instance) *image.RGBA {
	t.Helper()
	img, err := Image(t.Context(), &scene.Scene{Instances: instances}, options)
	if err != nil {
		t.Fatal(err)
	}
	return img
}

func near(got color.RGBA, want styles.Color, levels float64) bool {
	return max(math.Abs(float64(got.R)-255*want.R), math.Abs(float64(got.G)-255*want.G), math.Abs(float64(got.B)-255*want.B)) <= levels
}

func wantPixel(t *testing.T, img *image.RGBA, x, y int, want styles.Color) {
	t.Helper()
	if got := img.RGBAAt(x, y); !near(got, want, 2) {
		t.Errorf("pixel (%d, %d) is %v, want %v", x, y, got, want)
	}
}

// count returns the number of pixels of a colour in a rectangle.
func count(img *image.RGBA, within image.Rectangle, c styles.Color) (n int) {
	for y := within.Min.Y; y < within.Max.Y; y++ {
		for x := within.Min.X; x < within.Max.X; x++ {
			if near(img.RGBAAt(x, y), c, 2) {
				n++
			}
		}
	}
	return n
}

// extent returns the rectangle around all that differs from the corner pixel.
func extent(img *image.RGBA) (box image.Rectangle) {
	for y := range img.Rect.Dy() {
		for x := range img.Rect.Dx() {
			if img.RGBAAt(x, y) != img.RGBAAt(0, 0) {
				box = box.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return box
}
