package section

import (
	"bytes"
	"math"
	"testing"

	"github.com/stepshade/stepshade/internal/geom"
	g "github.com/stepshade/stepshade/internal/stepgen"
	"github.com/stepshade/stepshade/scene"
)

func TestCapsOfAFrame(t *testing.T) {
	f := g.New()
	frame := f.Extrude(g.World, g.Rect(0, 0, 40, 30), 10, g.Rect(10, 10, 30, 20))
	f.Part("frame", frame.Ref)
	f.Paint(0xcc3333, frame.Ref)
	s, err := scene.Read(t.Context(), bytes.NewReader(f.Bytes()), "frame.step")
	if err != nil {
		t.Fatal(err)
	}
	below := scene.Plane{Point: [3]float64{0, 0, 4}, Normal: [3]float64{0, 0, -1}}
	left := scene.Plane{Point: [3]float64{20, 0, 0}, Normal: [3]float64{-1, 0, 0}}
	for name, c := range map[string]struct {
		planes []scene.Plane
		areas  []float64
	}{
		"round the hole":   {[]scene.Plane{below}, []float64{1000}},
		"through the hole": {[]scene.Plane{left}, []float64{200}},
		"two planes":       {[]scene.Plane{below, left}, []float64{500, 80}},
		"past the solid":   {[]scene.Plane{{Point: [3]float64{0, 0, 11}, Normal: [3]float64{0, 0, -1}}}, nil},
	} {
		var faces []scene.Face
		for _, in := range Caps(s.Instances, c.planes) {
			faces = append(faces, in.Shape.Faces...)
			if color := in.Look.Faces[0].Painted().Color.String(); color != "#cc3333" || len(in.Shape.Curves) == 0 {
				t.Errorf("%s: the cap is %s with %d lines of hatching", name, color, len(in.Shape.Curves))
			}
		}
		if len(faces) != len(c.areas) {
			t.Fatalf("%s: %d caps, want %d", name, len(faces), len(c.areas))
		}
		for i, face := range faces {
			corner := func(j int) geom.Vec { return geom.From32(face.Positions[face.Triangles[0][j]]) }
			front := corner(1).Sub(corner(0)).Cross(corner(2).Sub(corner(0))).Unit()
			if math.Abs(face.Area-c.areas[i]) > 0.01 || front.Dot(geom.FromArray(c.planes[i].Normal)) > -0.999 {
				t.Errorf("%s: cap %d has the area %g and faces %v, want %g and away from the solid", name, i, face.Area, front, c.areas[i])
			}
		}
	}
}
