package compose

import (
	"fmt"
	"image"
	"math"
	"slices"

	"github.com/stepshade/stepshade/internal/camera"
	"github.com/stepshade/stepshade/internal/engine"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
)

// composeArea fits a presentation area to the picture and centres it. Its background fills the margins too.
func (s *Stage) composeArea(frame *engine.Frame, r *Request, area *scene.Area) error {
	longer := max(area.Width, area.Height)
	if !(min(area.Width, area.Height) > 0) || math.IsInf(longer, 0) {
		return fmt.Errorf("the area %q measures %v by %v mm, and cannot be drawn", area.Name, area.Width, area.Height)
	}
	size := r.Size
	if size == (image.Point{}) {
		side := func(length float64) int { return max(int(math.Round(DefaultWidth*length/longer)), 1) }
		size = image.Pt(side(area.Width), side(area.Height))
	}
	frame.Region, frame.Background = image.Rectangle{Max: size}, r.background(area.Background)

	scale := min(float64(size.X)/area.Width, float64(size.Y)/area.Height)
	margin := geom.UV{U: float64(size.X) - scale*area.Width, V: float64(size.Y) - scale*area.Height}.Scale(0.5)
	pixels := func(v [2]float64) geom.UV { return geom.UV{U: v[0], V: v[1]}.Scale(scale) }
	settings := r.settings(size, engine.StyledIsolines)
	settings.PaperScale = scale
	// The other modes are there to show what styles leave out, so they take only the area's layout and cameras.
	exact := r.Mode == Shaded || r.Mode == Flat

	for i := range area.Panels {
		from := &area.Panels[i]
		panel := engine.Panel{Background: from.Background, Outline: make([]geom.UV, len(from.Outline)), Settings: settings}
		if r.Mode.linesOnly() {
			panel.Background = nil
		}
		for j, corner := range from.Outline {
			panel.Outline[j] = pixels(corner).Add(margin)
		}
		if from.Camera != nil {
			panel.Camera = *from.Camera
			panel.Camera.Sections = slices.Concat(from.Camera.Sections, r.Sections)
			if !exact {
				panel.Camera.Hiding = scene.FilledFacesHide
			}
			panel.Viewport = camera.Viewport{Corner: pixels(from.Corner).Add(margin), Right: pixels(from.Right), Up: pixels(from.Up)}
			if err := s.setBody(&panel, bodyKey{from, exact}, from.Instances); err != nil {
				return err
			}
		}
		frame.Panels = append(frame.Panels, panel)
	}
	return nil
}
