package viewer

import (
	"image"

	"github.com/stepshade/stepshade/internal/colorby"
	"github.com/stepshade/stepshade/internal/compose"
	"github.com/stepshade/stepshade/internal/engine"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
)

// display is how models are shown. It lasts from file to file.
type display struct {
	mode             compose.Mode
	show, hide       engine.Layers
	colorBy          colorBy
	perspective, yUp bool
}

// fieldOfView is that of a perspective, in degrees.
const fieldOfView = 30

// modes has a label and the word of render's flag for each mode that the window offers.
var modes = []struct{ label, flag string }{
	compose.Shaded: {"Shaded", "shaded"}, compose.Flat: {"Flat colours", "flat"},
	compose.Wireframe: {"Wireframe", "wireframe"}, compose.HiddenLine: {"Hidden line", "hidden-line"},
}

// colorBy is an index into colorings.
type colorBy int

const byStyle colorBy = 0

var colorings = []struct {
	label    string
	property colorby.Property
}{
	{label: "File's colours"}, {"Material", colorby.Material}, {"Roughness", colorby.Roughness}, {"Hardness", colorby.Hardness},
	{"Coating", colorby.Coating}, {"Treatment", colorby.Treatment}, {"Part", colorby.Part},
}

func (c colorBy) property() colorby.Property { return colorings[c].property }

func (d *display) up() geom.Vec {
	if d.yUp {
		return geom.Vec{Y: 1}
	}
	return geom.Vec{Z: 1}
}

// request asks for the picture as it stands, at a size.
func (v *Viewer) request(size image.Point) compose.Request {
	d := v.doc
	r := compose.Request{Size: size, Aim: compose.Aim{View: d.view, Up: v.up().Array()}, Mode: v.mode, Show: v.show, Hide: v.hide}
	if v.perspective && d.subject().Standard != "" {
		r.FieldOfView = fieldOfView
	}
	if d.section != nil {
		r.Sections = []scene.Plane{d.section.plane()}
	}
	return r
}

func (v *Viewer) setMode(mode compose.Mode) {
	if v.mode = mode; mode == compose.Wireframe || mode == compose.HiddenLine {
		v.hide &^= engine.Edges | engine.Silhouettes // they are all there is to see
		v.setColorBy(byStyle)
	}
	v.changed()
}

func (v *Viewer) setColorBy(by colorBy) {
	if v.colorBy = by; by != byStyle {
		if v.leaveArea(); v.mode != compose.Flat {
			v.mode = compose.Shaded
		}
	}
	v.doc.paint(by)
	v.changed()
}

// shows reports whether the picture has any of some layers.
func (v *Viewer) shows(layers engine.Layers) bool {
	panels := v.picture().Panels
	return len(panels) > 0 && panels[0].Layers&layers != 0
}

func (v *Viewer) toggleLayers(layers engine.Layers) {
	switch {
	case v.shows(layers) && v.show&layers != 0: // back to the default, unless that shows them too
		if v.show &^= layers; v.doc.subject().Standard == "" {
			v.hide |= layers
		}
	case v.shows(layers):
		v.hide |= layers
	case v.hide&layers != 0:
		if v.hide, v.stale = v.hide&^layers, true; !v.shows(layers) {
			v.show |= layers
		}
	default:
		v.show |= layers
	}
	v.changed()
}
