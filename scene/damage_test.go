package scene_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"testing"

	"github.com/stepshade/stepshade/internal/geom"
)

// References between products, representations and styles are bent at random, which makes
// cycles, wrong types and missing instances. What loads must still hang together.
func TestBentReferences(t *testing.T) {
	clean, err := os.ReadFile("testdata/instance-colours.step")
	if err != nil {
		t.Fatal(err)
	}
	const firstStructural, pastLast = 154, 240 // the instances after the block's faces, and a few more
	references := regexp.MustCompile(`#(15[4-9]|1[6-9]\d|2\d\d)[,)]`)
	random := rand.New(rand.NewPCG(5, 6))
	for range 2000 {
		text := references.ReplaceAllFunc(clean, func(old []byte) []byte {
			if random.IntN(12) > 0 {
				return old
			}
			return fmt.Appendf(nil, "#%d%c", firstStructural+random.IntN(pastLast-firstStructural), old[len(old)-1])
		})
		s, err := tryRead(t, text)
		if err != nil {
			t.Fatalf("%v\n%s", err, text)
		}
		if len(s.Instances) == 0 && len(s.Findings) == 0 {
			t.Fatalf("the block is lost without a finding\n%s", text)
		}
		for _, in := range s.Instances {
			if len(in.Look.Faces) != len(in.Shape.Faces) || !slices.Contains(in.Node.Part.Shapes, in.Shape) ||
				!geom.FromMatrix(in.WorldFromShape).Finite() {
				t.Fatalf("unsound instance %+v\n%s", in, text)
			}
		}
	}
}
