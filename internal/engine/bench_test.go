package engine_test

import (
	"bytes"
	"fmt"
	"image"
	"testing"

	"github.com/stepshade/stepshade/assets"
	"github.com/stepshade/stepshade/internal/camera"
	"github.com/stepshade/stepshade/internal/engine"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/glcontext"
	"github.com/stepshade/stepshade/scene"
)

// BenchmarkFrame draws copies of the sample, with the meshes kept on the GPU as a window keeps them.
func BenchmarkFrame(b *testing.B) {
	s, err := scene.Read(b.Context(), bytes.NewReader(assets.Sample()), "sample")
	if err != nil {
		b.Fatal(err)
	}
	for _, side := range []int{1, 8} {
		for _, samples := range []int{1, 4} {
			b.Run(fmt.Sprintf("copies=%d/samples=%d", side*side, samples), func(b *testing.B) {
				benchmarkFrame(b, tile(s, side), samples)
			})
		}
	}
}

func tile(s *scene.Scene, side int) (instances []scene.Instance) {
	box := s.Bounds()
	for i := range side * side {
		for _, instance := range s.Instances {
			instance.WorldFromShape[12] += float64(i%side) * (box.Max[0] - box.Min[0])
			instance.WorldFromShape[13] += float64(i/side) * (box.Max[1] - box.Min[1])
			instances = append(instances, instance)
		}
	}
	return instances
}

func benchmarkFrame(b *testing.B, instances []scene.Instance, samples int) {
	const width, height, layers = 1280, 800, engine.Faces | engine.Edges | engine.Silhouettes
	model, err := engine.NewModel(instances)
	if err != nil {
		b.Fatal(err)
	}
	toward, up, _ := camera.Named("iso", geom.Vec{Z: 1})
	view, err := camera.Fit(camera.Shot{Toward: toward, Up: up, Aspect: float64(width) / height}, model.Bounds(layers),
		func(d geom.Vec) float64 { return model.Reach(layers, d) })
	if err != nil {
		b.Fatal(err)
	}
	frame := engine.Frame{Region: image.Rect(0, 0, width, height), Samples: samples, Panels: []engine.Panel{{
		Model: model, Camera: view, Viewport: camera.Viewport{Right: geom.UV{U: width}, Up: geom.UV{V: height}},
		Settings: engine.Settings{Layers: layers, LineWidth: 1},
	}}}
	draw := func() error {
		_, err := renderer.Image(b.Context(), frame)
		return err
	}
	err = glcontext.Do(b.Context(), draw)
	for err == nil && b.Loop() {
		err = glcontext.Do(b.Context(), draw)
	}
	if err != nil {
		b.Fatal(err)
	}
	triangles := 0
	for _, instance := range instances {
		for _, face := range instance.Shape.Faces {
			triangles += len(face.Triangles)
		}
	}
	b.ReportMetric(float64(triangles), "triangles")
}

var renderer engine.Renderer
