package main

import (
	"math"

	g "github.com/stepshade/stepshade/internal/stepgen"
)

// The colours.
const (
	paint     g.RGB = 0x2f6fa8
	amber     g.RGB = 0xf0922b
	brass     g.RGB = 0xc9a14a
	steel     g.RGB = 0xb9bfc7
	polished  g.RGB = 0xe4e8ed
	ground    g.RGB = 0x7d8590
	blackened g.RGB = 0x42464d
	slate     g.RGB = 0xaab0b8
)

// The dimensions that parts have in common.
const (
	clearance   = 0.05 // between mating faces, so that no two of them coincide
	shaftHeight = 53.0 // above the underside of a housing
	blockY      = 68.0 // from the pulley to each block
	screwX      = 62.0 // from the shaft to each screw
	footHeight  = 12.0
	bedHeight   = 8.0
	journal     = 12.5 // the shaft's radius in a bearing
	seat        = 15.0 // and in the pulley
	bore        = 28.0 // a bearing's outer radius
	halfBearing = 9.0  // half of a bearing's width
)

// countershaft writes a belt pulley on a shaft between two pillow blocks. The shaft lies along y, and z is up.
func countershaft() []byte {
	f := g.New()
	f.Name, f.Description = "sample.step", "A pulley on a shaft between two pillow blocks"

	block := pillowBlock(f)
	const level = bedHeight + clearance
	turned := g.At(0, blockY, level)
	turned.X, turned.Y = g.V(-1, 0, 0), g.V(0, -1, 0)
	whole := f.Assembly("Countershaft",
		bed(f).At(g.World),
		g.Component{Name: "Front", Part: block, At: g.At(0, -blockY, level)},
		g.Component{Name: "Back", Part: block, At: turned},
		shaft(f).At(onShaft(0, level+shaftHeight)),
		pulley(f).At(onShaft(0, level+shaftHeight)))
	piece{whole, f}.generalTolerances()
	return f.Bytes()
}

func pillowBlock(f *g.File) g.Part {
	// The bearing sits near the front of its bore, where its balls can be seen.
	components := []g.Component{housing(f).At(g.World), bearing(f).At(onShaft(-bearingOffset, shaftHeight))}
	washer, screw := washer(f), screw(f)
	for _, x := range []float64{-screwX, screwX} {
		components = append(components,
			washer.At(g.At(x, 0, footHeight+clearance)),
			screw.At(g.At(x, 0, footHeight+washerHeight+2*clearance)))
	}
	return f.Assembly("Pillow block", components...)
}

// onShaft returns a frame whose z axis points along the shaft to the front, and whose y axis is up.
func onShaft(y, z float64) g.Frame { return g.Along(g.V(0, y, z), g.V(0, -1, 0)) }

// around returns n frames evenly spaced on a circle about the z axis, each with its x axis outward.
func around(n int, radius float64) []g.Frame {
	frames := make([]g.Frame, n)
	for i := range frames {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(n))
		frames[i] = g.Frame{X: g.V(cos, sin, 0), Y: g.V(-sin, cos, 0), Z: g.Z, Origin: g.V(radius*cos, radius*sin, 0)}
	}
	return frames
}
