// Package assets has the sample STEP files that are built into the program.
// They suit examples and experiments. Their contents may change from one release to the next.
package assets

import _ "embed" // for the samples

//go:generate go run ./internal/gensample

//go:embed sample.step
var sample string

// Sample returns a STEP file of a small coloured assembly: a pulley on a shaft between two
// pillow blocks. Its z axis is up. The caller may change the bytes.
func Sample() []byte { return []byte(sample) }

//go:embed presentation.step
var presentation string

// Presentation returns a STEP file of one shaded presentation area with four views of a propeller:
// lit under a glass cover, hidden-line, with parameter lines and a control grid, and in silhouette.
// The caller may change the bytes.
func Presentation() []byte { return []byte(presentation) }
