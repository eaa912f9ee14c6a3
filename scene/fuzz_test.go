package scene_test

import (
	"bytes"
	"errors"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"github.com/stepshade/stepshade/internal/exact"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/tess"
	"github.com/stepshade/stepshade/scene"
)

var (
	bendable   = regexp.MustCompile(`#\d+[,)]|\.[TF]\.|[(,]-?\d+\.?\d*(E[-+]?\d+)?`)
	oddNumbers = strings.Fields("0 0. -1 1 2 3 31 1000000000 1.E-300 1.E-12 1.E-6 1.E6 1.E14 -1.E14 1.E300 1.5707963267949 6.2831853071796")
)

// bend swaps a few references, flags and numbers. Changed bytes mostly make syntax errors, which never reach the geometry.
func bend(text []byte, seed uint64) []byte {
	random := rand.New(rand.NewPCG(seed, 1))
	all := bendable.FindAll(text, -1)
	return bendable.ReplaceAllFunc(text, func(old []byte) []byte {
		if seed == 0 || random.IntN(len(all)) > int(seed%8) {
			return old
		}
		other := all[random.IntN(len(all))]
		for range 8 {
			if other[0] != old[0] {
				other = all[random.IntN(len(all))]
			}
		}
		switch {
		case old[0] == '#' && other[0] == '#':
			return []byte(string(other[:len(other)-1]) + string(old[len(old)-1]))
		case old[0] == '.':
			return []byte{'.', 'T' + 'F' - old[1], '.'}
		case old[0] != '#' && random.IntN(2) == 0:
			return []byte(string(old[0]) + oddNumbers[random.IntN(len(oddNumbers))])
		case old[0] == other[0]:
			return other
		}
		return old
	})
}

func FuzzLoad(f *testing.F) {
	for i, c := range geometryCases() {
		f.Add(c.file(), uint64(i))
	}
	f.Fuzz(func(t *testing.T, text []byte, seed uint64) { checkSurvives(t, bend(text, seed)) })
}

func TestBentGeometry(t *testing.T) {
	for i, c := range geometryCases() {
		text := c.file()
		for seed := range uint64(8) {
			checkSurvives(t, bend(text, uint64(i+1)<<32|seed))
		}
	}
}

// checkSurvives loads any text. What loads must be safe to draw, and own up to each face that failed.
func checkSurvives(t *testing.T, text []byte) {
	t.Helper()
	s, err := scene.Read(t.Context(), bytes.NewReader(text), "bent.step")
	if err != nil {
		if errors.Is(err, tess.ErrInternal) {
			t.Fatalf("%v\n%s", err, text)
		}
		return
	}
	lost := false
	for _, finding := range s.Findings {
		if lost = lost || finding.Lost; strings.Contains(finding.Message, tess.ErrInternal.Error()) {
			t.Fatalf("%v\n%s", finding, text)
		}
	}
	for _, in := range s.Instances[:min(len(s.Instances), 100)] {
		for i := range in.Shape.Faces {
			face := &in.Shape.Faces[i]
			sound := !face.Failed || lost
			for j, p := range face.Positions {
				sound = sound && geom.From32(p).Finite() && geom.From32(face.Normals[j]).Finite()
			}
			for _, triangle := range face.Triangles {
				sound = sound && int(max(triangle[0], triangle[1], triangle[2])) < len(face.Positions)
			}
			if !sound {
				t.Fatalf("face #%d is unsound\n%s", face.ID, text)
			}
			exact.Of(face).ParameterLines(2, 2)
			exact.Of(face).KnotLines()
		}
	}
}
