package property_test

import (
	"bytes"
	"context"
	"fmt"
	"log"

	"github.com/stepshade/stepshade/assets"
	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/scene/property"
)

func ExampleTolerances_Find() {
	s, err := scene.Read(context.Background(), bytes.NewReader(assets.Sample()), "sample.step")
	if err != nil {
		log.Fatal(err)
	}
	size, err := property.ParseSize("1in")
	if err != nil {
		log.Fatal(err)
	}
	table, cell, err := s.Roots[0].Part.Tolerances.Find(size, "")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%v in class %s, %s\n", cell, cell.Class, table.Sizes(cell))
	// Output: ±0.2 mm in class m, over 6 to 30 mm
}

func ExampleValue_SI() {
	density := property.Value{Form: property.FormNumber, Number: 7.85, Unit: property.Unit{Symbol: "g/cm³", Factor: 1000}}
	if si, ok := density.SI(); ok {
		fmt.Printf("%v is %.0f kg/m³\n", density, si)
	}
	// Output: 7.85 g/cm³ is 7850 kg/m³
}
