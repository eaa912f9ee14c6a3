package scene_test

import (
	"bytes"
	"math"
	"reflect"
	"runtime"
	"slices"
	"testing"

	"github.com/stepshade/stepshade/assets"
	"github.com/stepshade/stepshade/scene"
)

// exactVolumeShare is how far Solid.Volume may be off. It allows for curvature, and so is far nearer than the mesh.
const exactVolumeShare = 0.003

// meshQualities has the share by which a mesh's area or a polyline's length may be off.
var meshQualities = []struct {
	quality scene.Quality
	share   float64
}{{scene.QualityNormal, 0.03}, {scene.QualityFine, 0.005}}

func readGeometry(t *testing.T, file []byte, quality scene.Quality) *scene.Scene {
	t.Helper()
	s, err := scene.Read(t.Context(), bytes.NewReader(file), "fixture.step", scene.WithQuality(quality))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func checkShare(t *testing.T, what string, got, want, share float64) {
	t.Helper()
	if !(math.Abs(got-want) <= share*want) {
		t.Errorf("%s is %.6g, want %.6g within %g%%", what, got, want, 100*share)
	}
}

func TestGeometry(t *testing.T) {
	for _, c := range geometryCases() {
		for _, q := range meshQualities {
			t.Run(c.name+"/"+q.quality.String(), func(t *testing.T) {
				s := readGeometry(t, c.file(), q.quality)
				checkMeshes(t, s)
				got := measureScene(s)
				checkShare(t, "area", got.area, c.area, q.share)
				checkShare(t, "length", got.length, c.length, q.share)
				checkShare(t, "volume", got.volume, c.volume, exactVolumeShare)
				// Chords take about twice the share off a volume that they take off an area.
				checkShare(t, "volume inside the triangles", got.enclosed, c.volume, 2*q.share)
				if c.front != nil {
					checkFront(t, s, c.front)
				}
				for _, p := range c.via {
					const sag = 0.25 // a little more than that of 16 chords on a radius of 10
					if d := distanceToLines(s, p); d > sag {
						t.Errorf("nothing comes nearer to %v than %.3g", p, d)
					}
				}
			})
		}
	}
}

func TestGeometryIsTheSameOnAnyNumberOfCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	check := func(name string, file []byte) {
		t.Run(name, func(t *testing.T) {
			runtime.GOMAXPROCS(1)
			one := readGeometry(t, file, scene.QualityNormal)
			runtime.GOMAXPROCS(4)
			if four := readGeometry(t, file, scene.QualityNormal); !reflect.DeepEqual(one, four) {
				t.Error("the scene differs between one core and four")
			}
		})
	}
	check("sample", assets.Sample())
	for _, c := range geometryCases() {
		check(c.name, c.file())
	}
}

func TestGeometryOfTheSample(t *testing.T) {
	for _, quality := range []scene.Quality{scene.QualityDraft, scene.QualityNormal, scene.QualityFine} {
		t.Run(quality.String(), func(t *testing.T) {
			s := readGeometry(t, assets.Sample(), quality)
			checkMeshes(t, s)
			balls := slices.IndexFunc(s.Parts, func(p *scene.Part) bool { return p.Name == "Ball" })
			if balls < 0 || s.Parts[balls].Count != 22 || len(s.Parts[balls].Shapes) != 1 {
				t.Error("want one ball, meshed once and placed 22 times")
			}
		})
	}
}
