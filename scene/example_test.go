package scene_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"log"
	"slices"
	"strings"

	"github.com/stepshade/stepshade/assets"
	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/scene/property"
)

func ExampleLoad() {
	s, err := scene.Load(context.Background(), "testdata/instance-colours.step", scene.WithQuality(scene.QualityFine))
	if err != nil {
		log.Fatal(err)
	}
	for _, finding := range s.Findings {
		fmt.Println(finding)
	}
	for _, instance := range s.Instances {
		if style := instance.Look.Faces[0]; style.Hidden {
			fmt.Println(instance.Node.Name, "is hidden")
		} else if side := style.Painted(); side != nil {
			fmt.Println(instance.Node.Name, "is", side.Color)
		}
	}
	box := s.Bounds()
	fmt.Printf("%.0f mm wide\n", box.Max[0]-box.Min[0])
	// Output:
	// block 1 is #cc3333
	// block 2 is #33cc33
	// block 3 is hidden
	// 50 mm wide
}

// sample loads the built-in assembly, for the examples.
func sample() *scene.Scene {
	s, err := scene.Read(context.Background(), bytes.NewReader(assets.Sample()), "sample.step")
	if err != nil {
		log.Fatal(err)
	}
	return s
}

// samplePart returns one of its parts by name.
func samplePart(name string) *scene.Part {
	parts := sample().Parts
	return parts[slices.IndexFunc(parts, func(p *scene.Part) bool { return p.Name == name })]
}

func ExampleRead() {
	_, err := scene.Read(context.Background(), strings.NewReader("solid cube\n"), "cube.step")
	fmt.Println(errors.Is(err, scene.ErrNotSTEP))
	fmt.Println(err)
	// Output:
	// true
	// cube.step: not a STEP file: it is an STL mesh
}

// Walk the assembly tree.
func ExampleNode() {
	var walk func(nodes []*scene.Node, indent string)
	walk = func(nodes []*scene.Node, indent string) {
		for _, node := range nodes {
			fmt.Println(indent + node.Part.Name)
			if len(indent) < 4 { // three levels are enough here
				walk(node.Children, indent+"  ")
			}
		}
	}
	walk(sample().Roots, "")
	// Output:
	// Countershaft
	//   Bed plate
	//   Pillow block
	//     Housing
	//     Ball bearing
	//     Washer M10
	//     Cap screw M10x20
	//     Washer M10
	//     Cap screw M10x20
	//   Pillow block
	//     Housing
	//     Ball bearing
	//     Washer M10
	//     Cap screw M10x20
	//     Washer M10
	//     Cap screw M10x20
	//   Shaft
	//   Pulley
}

// Take the visible triangles to world coordinates, as for an export.
func ExampleInstance() {
	var triangles [][3][3]float64
	for _, instance := range sample().Instances {
		m := instance.WorldFromShape
		for i, face := range instance.Shape.Faces {
			if instance.Look.Faces[i].Hidden {
				continue
			}
			for _, indices := range face.Triangles {
				var triangle [3][3]float64
				for corner, index := range indices {
					p := face.Positions[index]
					for k := range 3 {
						triangle[corner][k] = m[k]*float64(p[0]) + m[4+k]*float64(p[1]) + m[8+k]*float64(p[2]) + m[12+k]
					}
				}
				triangles = append(triangles, triangle)
			}
		}
	}
	top := 0.0
	for _, t := range triangles {
		top = max(top, t[0][2], t[1][2], t[2][2])
	}
	fmt.Printf("%.0f mm high\n", top)
	// Output:
	// 112 mm high
}

// A damaged file loads, and its findings say what is missing.
func ExampleFinding() {
	const text = `ISO-10303-21;
HEADER;
ENDSEC;
DATA;
#1=CARTESIAN_POINT('',(0.,0.,0.);
ENDSEC;
END-ISO-10303-21;`
	s, err := scene.Read(context.Background(), strings.NewReader(text), "part.step")
	if err != nil {
		log.Fatal(err)
	}
	for _, finding := range s.Findings {
		fmt.Printf("%s: %s, line %d, lost: %t\n", finding.Severity, finding.Code, finding.Line, finding.Lost)
	}
	// Output:
	// warning: nothing-to-draw, line 0, lost: false
	// error: syntax, line 5, lost: true
}

// List materials and masses.
func ExamplePart() {
	for _, part := range sample().Parts {
		if len(part.Materials) > 0 && part.Count == 1 {
			fmt.Printf("%s: %s, %.1f kg\n", part.Name, part.Materials[0].Name, part.Mass.Kilograms)
		}
	}
	// Output:
	// Bed plate: S235JR, 2.2 kg
	// Shaft: 42CrMo4, 0.9 kg
	// Pulley: EN AW-6082 T6, 0.2 kg
}

// Find the roughness that is asked of each cylinder of a shaft.
func ExamplePart_ConditionsOn() {
	shaft := samplePart("Shaft")
	for _, face := range shaft.Shapes[0].Faces {
		if face.Kind != scene.SurfaceCylinder {
			continue
		}
		for _, condition := range shaft.ConditionsOn(face.ID) {
			if ra, ok := condition.Values.Named("Ra"); ok && condition.Kind == property.SurfaceTexture {
				fmt.Printf("Ø%g: Ra %v\n", 2*face.Radius, ra)
			}
		}
	}
	// Output:
	// Ø18: Ra 3.2 µm
	// Ø25: Ra 0.4 µm
	// Ø30: Ra 3.2 µm
	// Ø25: Ra 0.4 µm
	// Ø18: Ra 3.2 µm
}
