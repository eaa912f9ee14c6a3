package viewer

import (
	"image"
	"slices"

	"github.com/stepshade/stepshade/internal/camera"
	"github.com/stepshade/stepshade/internal/engine"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/pick"
	"github.com/stepshade/stepshade/internal/ui"
)

// picture returns the frame at the viewport's size. It has no panels if there is nothing to draw.
func (v *Viewer) picture() *engine.Frame {
	if v.stale {
		v.frame, v.stale = v.compose(v.viewport().Size()), false
	}
	return &v.frame
}

func (v *Viewer) compose(size image.Point) engine.Frame {
	size = image.Pt(max(size.X, 1), max(size.Y, 1))
	d, blank := v.doc, engine.Frame{Region: image.Rectangle{Max: size}, Samples: 1, Background: &backdrop}
	if d == nil {
		return blank
	}
	r, inArea := v.request(size), d.subject().Area != nil
	if c, moved := d.cameras[0]; moved && !inArea {
		r.Camera = new(camera.Reshape(c, float64(size.X)/float64(size.Y)))
	}
	frame, err := d.stage.Frame(r)
	if err != nil {
		v.problem = err.Error()
		return blank
	}
	for i := range frame.Panels {
		panel := &frame.Panels[i]
		if c, moved := d.cameras[i]; moved && inArea {
			// The file's front and back planes suit only its own camera.
			panel.Camera = camera.WithWindow(panel.Camera, c)
			panel.Camera.Lights, panel.Camera.Clip = c.Lights, nil
		}
		if i == d.selection.panel {
			panel.Selection = d.highlight()
		}
	}
	return frame
}

// sight is one camera's part of the picture.
type sight struct {
	pick.World
	index    int
	panel    *engine.Panel
	viewport image.Rectangle // of the whole picture, in the window
}

func (v *Viewer) sight(index int) (s sight, exists bool) {
	panels := v.picture().Panels
	if index < 0 || index >= len(panels) || panels[index].Model == nil {
		return s, false
	}
	s = sight{index: index, panel: &panels[index], viewport: v.viewport()}
	s.World = pick.World{Instances: v.doc.instances(index), Camera: &s.panel.Camera, Boxes: v.boxes}
	if v.doc.subject().Area == nil {
		s.Poses = v.doc.poses
	}
	return s, true
}

// sightAt returns the sight at a pixel of the window. Views that are not clipped overlap, so it is
// the top one that shows a face there, or else that has its camera's window there, or else the top one.
func (v *Viewer) sightAt(at image.Point) (sight, bool) {
	var over []sight
	for i := len(v.picture().Panels) - 1; i >= 0 && at.In(v.viewport()); i-- {
		panel := &v.picture().Panels[i]
		if !inside(panel.Outline, inPicture(v.viewport(), at)) {
			continue
		}
		if s, exists := v.sight(i); exists {
			over = append(over, s)
		}
		if panel.Background != nil && len(over) > 0 { // it covers the rest
			break
		}
	}
	if len(over) == 0 {
		return sight{}, false
	}
	best := slices.IndexFunc(over, func(s sight) bool { return len(over) == 1 || s.showsFace(at) })
	if best < 0 {
		best = slices.IndexFunc(over, func(s sight) bool { return s.frames(at) })
	}
	return over[max(best, 0)], true
}

func (s *sight) showsFace(at image.Point) bool {
	_, found := s.Cast(s.ray(at))
	return found
}

// frames reports whether a pixel is in the camera's window.
func (s *sight) frames(at image.Point) bool {
	p := s.panel.Viewport
	return inside([]geom.UV{p.Corner, p.Corner.Add(p.Right), p.Corner.Add(p.Right).Add(p.Up), p.Corner.Add(p.Up)}, inPicture(s.viewport, at))
}

// currentSight is the one under the pointer, or else the first.
func (v *Viewer) currentSight() (sight, bool) {
	s, found := v.sightAt(v.pointer)
	for i := 0; !found && i < len(v.picture().Panels); i++ {
		s, found = v.sight(i)
	}
	return s, found
}

// inside reports whether a convex polygon holds a point. One with no corners holds all.
func inside(polygon []geom.UV, p geom.UV) bool {
	var left, right bool
	for i, corner := range polygon {
		side := polygon[(i+1)%len(polygon)].Sub(corner).Cross(p.Sub(corner))
		left, right = left || side > 0, right || side < 0
	}
	return !left || !right
}

func inPicture(viewport image.Rectangle, at image.Point) geom.UV {
	return geom.UV{U: float64(at.X-viewport.Min.X) + 0.5, V: float64(viewport.Max.Y-at.Y) - 0.5}
}

// centre is the pixel in the middle of the camera's window.
func (s *sight) centre() image.Point {
	port := s.panel.Viewport
	middle := port.Corner.Add(port.Right.Add(port.Up).Scale(0.5))
	return image.Pt(s.viewport.Min.X+int(middle.U), s.viewport.Max.Y-int(middle.V))
}

func (s *sight) ray(at image.Point) camera.Ray {
	return camera.RayThrough(s.Camera, s.panel.Viewport, inPicture(s.viewport, at))
}

// grip returns the point of the model at a pixel or, beside the model, one as deep as its middle.
func (s *sight) grip(at image.Point) (point geom.Vec, onModel bool) {
	ray := s.ray(at)
	if hit, found := s.Cast(ray); found {
		return hit.Point, true
	}
	return ray.Level(s.Camera, s.middle()), false
}

// middle is that of what is shown, unless a perspective has passed it.
func (s *sight) middle() geom.Vec {
	box, window, eye := s.panel.Bounds(), camera.Middle(s.Camera), geom.FromArray(s.Camera.Eye)
	if box.Empty() || s.Camera.Perspective && box.Center().Sub(eye).Dot(window.Sub(eye)) <= 0 {
		return window
	}
	return box.Center()
}

// projector returns a function from the world to the window. It reports false for a point behind the eye.
func (s *sight) projector() func(geom.Vec) (ui.Point, bool) {
	p, err := camera.Project(s.Camera, s.panel.Viewport, s.panel.Bounds())
	if err != nil {
		return func(geom.Vec) (ui.Point, bool) { return ui.Point{}, false }
	}
	m := p.ScreenFromEye.Mul(&p.EyeFromWorld)
	return func(point geom.Vec) (ui.Point, bool) {
		w := m.W.At(point)
		return ui.Point{X: float64(s.viewport.Min.X) + m.X.At(point)/w, Y: float64(s.viewport.Max.Y) - m.Y.At(point)/w}, w > 0
	}
}
