package compose

import (
	"github.com/stepshade/stepshade/internal/engine"
	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/styles"
)

// notesKey names the annotations of a view or, if that is nil, all of them, as inked for a background.
type notesKey struct {
	view  *scene.View
	dark  bool
	exact bool // the file's colours are kept, as a flat picture promises
}

func (s *Stage) notesOf(key notesKey) (*engine.Model, error) {
	if model := s.notes[key]; model != nil {
		return model, nil
	}
	instances := s.scene.Annotations
	if key.view != nil {
		instances = key.view.Annotations
	}
	merged := merge(instances)
	for _, instance := range merged {
		for _, list := range [...][]styles.Style{instance.Look.Faces, instance.Look.Curves, instance.Look.Points} {
			for i := range list {
				list[i] = inked(list[i], key)
			}
		}
	}
	model, err := engine.NewModel(merged)
	if err == nil {
		s.notes[key] = model
	}
	return model, err
}

// inked returns one legible colour for all of an annotation. Its lines are thin, since they may be letters.
func inked(style styles.Style, key notesKey) styles.Style {
	var c styles.Color
	pen, point := &styles.Curve{}, &styles.Point{}
	if style.Point != nil {
		*point, c = *style.Point, style.Point.Color
	}
	if side := style.Painted(); side != nil {
		c = side.Color
	}
	if style.Curve != nil {
		pen.Dashes, c = style.Curve.Dashes, style.Curve.Color
	}
	if !key.exact || style == (styles.Style{}) {
		c = legible(c, key.dark)
	}
	pen.Color, point.Color = c, c
	return styles.Style{Front: &styles.Surface{Paint: styles.Filled, Color: c}, Curve: pen, Point: point, Hidden: style.Hidden}
}

func isDark(background *styles.Color) bool {
	return background != nil && engine.Luminance(*background) < 0.45
}

// legible keeps a colour's hue, but darkens it for a light background or lightens it for a dark one.
func legible(c styles.Color, dark bool) styles.Color {
	invert := func(c styles.Color) styles.Color { return styles.Color{R: 1 - c.R, G: 1 - c.G, B: 1 - c.B} }
	if dark {
		return invert(legible(invert(c), false))
	}
	lightest := 0.35
	if max(c.R, c.G, c.B)-min(c.R, c.G, c.B) < 0.1 { // a grey has no hue to stand out by
		lightest = 0.1
	}
	if level := engine.Luminance(c); level > lightest {
		keep := lightest / level
		return styles.Color{R: keep * c.R, G: keep * c.G, B: keep * c.B}
	}
	return c
}
