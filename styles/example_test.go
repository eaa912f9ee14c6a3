package styles_test

import (
	"fmt"

	"github.com/stepshade/stepshade/styles"
)

// A face keeps its own colour, and inherits its solid's curve style.
func ExampleStyle_Over() {
	solid := styles.Style{
		Front: &styles.Surface{Paint: styles.Filled, Color: styles.Color{B: 1}},
		Curve: &styles.Curve{Width: 0.35},
	}
	face := styles.Style{Front: &styles.Surface{Paint: styles.Filled, Color: styles.Color{R: 1}}}
	style := face.Over(solid)
	fmt.Println(style.Painted().Color, style.Curve.Width)
	// Output: #ff0000 0.35
}
