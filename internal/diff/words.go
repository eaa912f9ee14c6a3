package diff

import (
	"hash/fnv"
	"math"
	"strings"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/words"
)

const arrow = " -> "

// number gives a length to a tenth of a micrometre, without trailing zeros.
func number(x float64) string { return words.Decimals(x, 4) }

// digits gives some significant digits, without an exponent.
func digits(x float64, count int) string { return words.Decimals(words.Significant(x, count), -1) }

// rough is for what is measured at samples.
func rough(x float64) string { return digits(x, 2) }

func triple(v geom.Vec, places int) string {
	return "(" + words.Decimals(v.X, places) + ", " + words.Decimals(v.Y, places) + ", " + words.Decimals(v.Z, places) + ")"
}

func position(v geom.Vec) string { return triple(v, 2) }

// axisName returns "x", "-y" and so on for a vector along an axis, and else "".
func axisName(v geom.Vec, tolerance float64) string {
	for i, x := range v.Array() {
		if x != 0 && v.Dot(v)-x*x <= tolerance*tolerance {
			if x < 0 {
				return "-" + "xyz"[i:i+1]
			}
			return "xyz"[i : i+1]
		}
	}
	return ""
}

func shiftWords(by geom.Vec) string {
	if axis := axisName(by, 5e-5); axis != "" {
		return "moved " + number(by.Len()) + " mm along " + axis
	}
	return "moved " + number(by.Len()) + " mm by " + triple(by, 4)
}

// motionWords says what a motion does to something with a given middle and size.
func motionWords(t geom.Transform, middle geom.Vec, size, tolerance float64) string {
	var said []string
	scale := t.X.Len()
	if math.Abs(scale-1)*size > tolerance/4 {
		said = append(said, "scaled ×"+digits(scale, 6))
	}
	x, y, z := t.X.Unit(), t.Y.Unit(), t.Z.Unit()
	axis := geom.Vec{X: y.Z - z.Y, Y: z.X - x.Z, Z: x.Y - y.X}
	angle := math.Atan2(axis.Len(), x.X+y.Y+z.Z-1)
	if t.Det() < 0 {
		said = append(said, "mirrored")
	} else if angle*size > tolerance/4 {
		if angle > math.Pi-1e-5 { // half a turn has its axis in the symmetric part
			axis = geom.Vec{}
			for _, column := range []geom.Vec{x.Add(geom.Vec{X: 1}), y.Add(geom.Vec{Y: 1}), z.Add(geom.Vec{Z: 1})} {
				if column.Len() > axis.Len() {
					axis = column
				}
			}
		}
		name := axisName(axis.Unit(), 1e-4)
		if rest, negative := strings.CutPrefix(name, "-"); negative {
			name, angle = rest, -angle
		} else if name == "" {
			name = triple(axis.Unit(), 3)
		}
		said = append(said, "turned "+digits(angle*180/math.Pi, 4)+"° about "+name)
	}
	if by := t.Point(middle).Sub(middle); by.Len() > tolerance || len(said) == 0 {
		said = append(said, shiftWords(by))
	}
	return strings.Join(said, ", ")
}

func digest(text string) uint64 {
	h := fnv.New64a()
	_, _ = h.Write([]byte(text)) // a hash takes all
	return h.Sum64()
}
