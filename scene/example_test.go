package scene_test

import (
	"context"
	"fmt"
	"log"

	"github.com/stepshade/stepshade/scene"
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
