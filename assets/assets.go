// Package assets holds the files that are built into the program.
package assets

import _ "embed" // for the sample

//go:generate go run ./internal/gensample sample.step

//go:embed sample.step
var sample string

// Sample returns a STEP file of a small coloured assembly: a pulley on a shaft between two
// pillow blocks. Its z axis is up. The caller may change the bytes.
func Sample() []byte { return []byte(sample) }
