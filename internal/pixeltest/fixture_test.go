package pixeltest

import (
	"bytes"
	"image"
	"image/color"
	"math"
	"testing"

	g "github.com/stepshade/stepshade/internal/stepgen"
	"github.com/stepshade/stepshade/render"
	"github.com/stepshade/stepshade/scene"
)

const (
	red, green, blue, black, white g.RGB = 0xff0000, 0x00ff00, 0x0000ff, 0x000000, 0xffffff

	// Most pictures show the square from (0, 0) to (100, 100), with y up.
	side   = 100.0
	pixels = 400
	pixel  = side / pixels
)

var whole = g.Box{Width: side, Height: side}

// plan looks straight down, so that the point (x, y, z) lands at (x, y).
func plan(lights ...g.Ref) g.Camera {
	return g.Camera{At: g.World, Eye: g.V(50, 50, 200), Window: whole, Front: 150, ClipFront: true, ClipSides: true, Lights: lights}
}

// tile writes a level rectangle whose positive side is up.
func tile(f *g.File, x0, y0, x1, y1, z float64) g.Ref {
	return f.Flat(g.Z, f.Polygon(g.V(x0, y0, z), g.V(x1, y0, z), g.V(x1, y1, z), g.V(x0, y1, z)))
}

func sheet(f *g.File, faces ...g.Ref) g.Part {
	return f.Product("faces", "SHAPE_REPRESENTATION", f.Sheet(faces...))
}

// faces returns the mapped_item of a part that is made of some faces.
func faces(f *g.File, faces ...g.Ref) g.Ref { return f.Show(sheet(f, faces...)) }

// wires is like faces for curves and points.
func wires(f *g.File, items ...g.Ref) g.Ref {
	return f.Show(f.Product("wires", "SHAPE_REPRESENTATION", f.Item("GEOMETRIC_CURVE_SET", g.Refs(items...))))
}

func styled(f *g.File, item g.Ref, elements ...g.Ref) g.Ref {
	return f.Styled(item, f.BothSides(elements...))
}

func filled(f *g.File, item g.Ref, c g.RGB) g.Ref { return styled(f, item, f.FillArea(c)) }

// patch returns the items that show a filled tile.
func patch(f *g.File, c g.RGB, x0, y0, x1, y1, z float64) []g.Ref {
	face := tile(f, x0, y0, x1, y1, z)
	return []g.Ref{faces(f, face), filled(f, face, c)}
}

func whiteArea(f *g.File, size g.Box, views ...g.Ref) g.Ref {
	area := f.Area("area", views...)
	f.Size(area, size)
	f.Background(area, white)
	return area
}

// shoot draws a white area that one camera's picture fills.
func shoot(t *testing.T, f *g.File, c g.Camera, items ...g.Ref) picture {
	t.Helper()
	whiteArea(f, whole, f.PlaceView(f.View("view", f.CameraImage(c, whole, items...)), 0, 0, 0))
	return draw(t, f, render.Options{})
}

func load(t *testing.T, f *g.File) *scene.Scene {
	t.Helper()
	s, err := scene.Read(t.Context(), bytes.NewReader(f.Bytes()), "test.step", scene.WithQuality(scene.QualityFine))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// draw fails if anything in the file was lost.
func draw(t *testing.T, f *g.File, options render.Options) picture {
	t.Helper()
	s := load(t, f)
	for _, finding := range s.Findings {
		if finding.Lost {
			t.Errorf("lost: %v", finding)
		}
	}
	return drawScene(t, s, options)
}

func drawScene(t *testing.T, s *scene.Scene, options render.Options) picture {
	t.Helper()
	options.Width, options.Height, options.Samples = pixels, pixels, 1
	img, err := render.Image(t.Context(), s, options)
	if err != nil {
		t.Fatal(err)
	}
	return picture{t, img}
}

type picture struct {
	t   *testing.T
	img *image.RGBA
}

// middle returns the middle of the pixel that holds (x, y).
func middle(x, y float64) g.Vec {
	return g.V((math.Floor(x/pixel)+0.5)*pixel, (math.Floor(y/pixel)+0.5)*pixel, 0)
}

func (p picture) at(x, y float64) g.Vec {
	return channels(p.img.RGBAAt(int(math.Floor(x/pixel)), pixels-1-int(math.Floor(y/pixel))))
}

func channels(c color.RGBA) g.Vec {
	return g.V(float64(c.R), float64(c.G), float64(c.B)).Scale(1.0 / 255)
}

// levels is the greatest difference in a channel, out of 255.
func levels(a, b g.Vec) float64 {
	return 255 * max(math.Abs(a.X-b.X), math.Abs(a.Y-b.Y), math.Abs(a.Z-b.Z))
}

func (p picture) wantValue(x, y float64, want g.Vec) {
	p.t.Helper()
	if got := p.at(x, y); !(levels(got, want) <= 2) {
		p.t.Errorf("at (%g, %g) the colour is %.0f, want %.0f", x, y, got.Scale(255), want.Scale(255))
	}
}

func (p picture) want(x, y float64, c g.RGB) { p.t.Helper(); p.wantValue(x, y, c.Channels()) }

// span is a stretch of a row or a column.
type span struct{ from, to float64 }

// lines returns the spans of lines of one width.
func lines(width float64, middles ...float64) (spans []span) {
	for _, m := range middles {
		spans = append(spans, span{m - width/2, m + width/2})
	}
	return spans
}

// wantRow checks all the stretches of a colour in the row at y.
func (p picture) wantRow(y float64, c g.RGB, want ...span) {
	p.t.Helper()
	p.wantSpans("y", y, func(x float64) g.Vec { return p.at(x, y) }, c, want)
}

// wantColumn checks all the stretches of a colour in the column at x.
func (p picture) wantColumn(x float64, c g.RGB, want ...span) {
	p.t.Helper()
	p.wantSpans("x", x, func(y float64) g.Vec { return p.at(x, y) }, c, want)
}

func (p picture) wantSpans(axis string, where float64, at func(float64) g.Vec, c g.RGB, want []span) {
	p.t.Helper()
	var got []span
	for s := 0.0; s < side; s += pixel {
		switch last := len(got) - 1; {
		case levels(at(s), c.Channels()) > 2:
		case last >= 0 && got[last].to == s:
			got[last].to += pixel
		default:
			got = append(got, span{s, s + pixel})
		}
	}
	same := len(got) == len(want)
	for i := 0; same && i < len(got); i++ {
		same = math.Abs(got[i].from-want[i].from) <= pixel && math.Abs(got[i].to-want[i].to) <= pixel
	}
	if !same {
		p.t.Errorf("at %s = %g, #%06x covers %.2f, want %.2f", axis, where, c, got, want)
	}
}

// wantBox checks the two middle lines of a rectangle.
func (p picture) wantBox(c g.RGB, x0, y0, x1, y1 float64) {
	p.t.Helper()
	p.wantRow((y0+y1)/2, c, span{x0, x1})
	p.wantColumn((x0+x1)/2, c, span{y0, y1})
}
