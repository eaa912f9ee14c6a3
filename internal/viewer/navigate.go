package viewer

import (
	"errors"
	"image"
	"math"

	"github.com/stepshade/stepshade/internal/camera"
	"github.com/stepshade/stepshade/internal/compose"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
)

const (
	radiansPerPoint = 0.0075
	zoomPerNotch    = 1.2
	// The picture's height stays within these multiples of the model's diagonal. Nearer, float32 shows.
	nearestZoom, farthestZoom = 2e-5, 50
)

func (v *Viewer) setCamera(panel int, c scene.Camera) {
	v.doc.cameras[panel] = c
	v.changed()
}

// holdStill keeps the camera where it is through a change that it would otherwise frame anew.
func (v *Viewer) holdStill() {
	if s, exists := v.sight(0); exists && v.doc.subject().Area == nil {
		v.doc.cameras[0] = *s.Camera
	}
}

// turntable returns the axis that a sideways drag turns about: one that the camera has upright.
func (v *Viewer) turntable(c *scene.Camera) geom.Vec {
	right, up := geom.FromArray(c.Right).Unit(), geom.FromArray(c.Up).Unit()
	for i, axis := range [...]geom.Vec{v.up(), {Z: 1}, {Y: 1}, {X: 1}} {
		fitsView := i == 0 && v.doc.subject().Standard != "" || math.Abs(axis.Dot(up)) > 0.5
		if math.Abs(axis.Dot(right)) < 1e-3 && fitsView {
			return axis.Scale(math.Copysign(1, axis.Dot(up)+1e-6))
		}
	}
	return up
}

func (v *Viewer) orbit(s *sight, pivot, axis geom.Vec, by image.Point) {
	rate := -radiansPerPoint / v.scale
	c := camera.Turn(*s.Camera, pivot, geom.FromArray(s.Camera.Right), rate*float64(by.Y))
	v.setCamera(s.index, camera.Turn(c, pivot, axis, rate*float64(by.X)))
}

// pan brings a point of the world under a pixel.
func (v *Viewer) pan(s *sight, point geom.Vec, to image.Point) {
	v.setCamera(s.index, camera.Shift(*s.Camera, point.Sub(s.ray(to).Level(s.Camera, point))))
}

func (v *Viewer) zoom(s *sight, at image.Point, notches float64) {
	point, _ := s.grip(at)
	factor := math.Pow(zoomPerNotch, geom.Clamp(notches, -10, 10))
	height := geom.FromArray(camera.Reproject(*s.Camera, point, 0).Up).Len() / factor
	if size := s.panel.Bounds().Diagonal(); size > 0 && (factor > 1 && height < nearestZoom*size || factor < 1 && height > farthestZoom*size) {
		return
	}
	v.hurry()
	v.setCamera(s.index, camera.Magnify(*s.Camera, point, factor))
}

func (v *Viewer) zoomOnMiddle(notches float64) {
	if s, found := v.currentSight(); found {
		v.zoom(&s, s.centre(), notches)
	}
}

// aim frames something from a direction, in the camera's own kind of projection.
func (v *Viewer) aim(s *sight, shot camera.Shot, bounds geom.Box, reach camera.Reach) {
	shot.Aspect = geom.FromArray(s.Camera.Right).Len() / geom.FromArray(s.Camera.Up).Len()
	if c, err := camera.Fit(shot, bounds, reach); err == nil {
		v.setCamera(s.index, camera.WithWindow(*s.Camera, c))
	}
}

func (v *Viewer) fit() {
	if s, found := v.currentSight(); found {
		v.aim(&s, camera.ShotOf(s.Camera), s.panel.Bounds(), s.panel.Reach)
	}
}

// fitBox frames a box with room around it.
func (v *Viewer) fitBox(s *sight, shot camera.Shot, box geom.Box) {
	radius := max(0.6*box.Diagonal(), 0.005*s.panel.Bounds().Diagonal())
	v.aim(s, shot, box, func(d geom.Vec) float64 { return d.Dot(box.Center()) + radius*d.Len() })
}

// showView goes to a built-in view, a saved one or an area.
func (v *Viewer) showView(name string) {
	d := v.doc
	subject, err := compose.Find(d.scene, name)
	if subject.Standard == compose.All {
		err = errors.New("the window shows one view at a time; render --view all draws a sheet")
	}
	if err != nil {
		v.problem = err.Error()
		return
	}
	if subject.Area != d.subject().Area { // its instances are others
		d.selection, d.ruler = nothing, ruler{}
	}
	if subject.Area != nil {
		v.setColorBy(byStyle)
	}
	d.view, d.cameras, v.drag = name, map[int]scene.Camera{}, nil
	v.changed()
}

// leaveArea goes to the ordinary picture, for what an area cannot do.
func (v *Viewer) leaveArea() {
	for _, name := range camera.Names { // the file may have given an area such a name
		if v.doc.subject().Area != nil {
			v.showView(name)
		}
	}
}

// reset undoes the moves of the view under the pointer or, with the pointer elsewhere, of all.
func (v *Viewer) reset() {
	if s, found := v.sightAt(v.pointer); found {
		delete(v.doc.cameras, s.index)
	} else {
		clear(v.doc.cameras)
	}
	v.changed()
}

func (v *Viewer) inPerspective() bool {
	s, found := v.currentSight()
	return found && s.Camera.Perspective
}

func (v *Viewer) setPerspective(on bool) {
	s, found := v.currentSight()
	if !found {
		return
	}
	if _, moved := v.doc.cameras[s.index]; moved || v.doc.subject().Standard == "" {
		fov := 0.0
		if on {
			fov = fieldOfView * math.Pi / 180
		}
		v.setCamera(s.index, camera.Reproject(*s.Camera, s.middle(), fov))
	}
	v.perspective = on
	v.changed()
}

func (v *Viewer) setYUp(on bool) {
	v.yUp = on
	if name := v.doc.subject().Standard; name != "" {
		v.showView(name)
	} else {
		v.showView("iso")
	}
}

// ownViews lists the file's areas and saved views.
func (d *document) ownViews() (names []string) {
	for _, area := range d.scene.Areas {
		names = append(names, area.Name)
	}
	for _, view := range d.scene.Views {
		names = append(names, view.Name)
	}
	return names
}
