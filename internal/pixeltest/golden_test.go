package pixeltest

import (
	"testing"

	"github.com/stepshade/stepshade/render"
	"github.com/stepshade/stepshade/render/rendertest"
	"github.com/stepshade/stepshade/scene"
)

// The pictures in the docs are references too, so they cannot go stale.
func TestSamplesLookAsAccepted(t *testing.T) {
	const sample, presentation = "../../assets/sample.step", "../../assets/presentation.step"
	cut := []scene.Plane{{Normal: [3]float64{-1, 0, 0}}}
	for reference, c := range map[string]struct {
		file    string
		options render.Options
	}{
		"../../docs/images/sample.png":       {sample, render.Options{Width: 960, Height: 640}},
		"../../docs/images/presentation.png": {presentation, render.Options{Width: 1200, Height: 900}},
		"../../docs/images/roughness.png":    {sample, render.Options{ColorBy: render.ByRoughness}},
		"testdata/hidden-line.png":           {sample, render.Options{Width: 480, Height: 360, Mode: render.HiddenLine}},
		"testdata/wireframe.png":             {sample, render.Options{Width: 480, Height: 360, Mode: render.Wireframe, View: "right"}},
		"testdata/section.png":               {sample, render.Options{Width: 480, Height: 360, Sections: cut, FieldOfView: 30}},
	} {
		t.Run(reference, func(t *testing.T) {
			t.Parallel()
			rendertest.Match(t, c.file, reference, c.options)
		})
	}
}
