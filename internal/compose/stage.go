package compose

import (
	"cmp"
	"errors"
	"image"
	"slices"

	"github.com/stepshade/stepshade/internal/arrange"
	"github.com/stepshade/stepshade/internal/camera"
	"github.com/stepshade/stepshade/internal/engine"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/section"
	"github.com/stepshade/stepshade/scene"
)

// Stage makes the frames of one scene, and keeps their models so that each is uploaded once.
// Making a frame needs no OpenGL. Sweep and Release need the context that drew the frames.
type Stage struct {
	scene   *scene.Scene
	bodies  map[bodyKey]*body
	notes   map[notesKey]*engine.Model
	retired []*engine.Model
	poses   []arrange.Pose // of the ordinary picture
}

// bodyKey names the instances of a panel or, if that is nil, of the ordinary picture.
type bodyKey struct {
	panel *scene.Panel
	exact bool
}

// body is a model and the caps for the planes that last cut it.
type body struct {
	model, caps *engine.Model
	planes      []scene.Plane
}

// NewStage does no work until a frame is asked for.
func NewStage(s *scene.Scene) *Stage {
	return &Stage{scene: s, bodies: map[bodyKey]*body{}, notes: map[notesKey]*engine.Model{}}
}

// Pose hides and moves the instances of the ordinary picture, from the next frame on.
func (s *Stage) Pose(poses []arrange.Pose) {
	s.poses = poses
	if b := s.bodies[bodyKey{}]; b != nil {
		b.model.Pose(poses)
		b.planes = nil // the caps are stale
	}
}

// Frame returns the picture that a request asks for. The caller may change its cameras' windows and eyes.
func (s *Stage) Frame(r Request) (engine.Frame, error) {
	subject, err := r.Subject(s.scene)
	if err != nil {
		return engine.Frame{}, err
	}
	frame := engine.Frame{Samples: cmp.Or(r.Samples, defaultSamples)}
	switch {
	case subject.Standard == All:
		err = errors.New("a sheet of all views is not one frame")
	case subject.Area != nil:
		err = s.composeArea(&frame, &r, subject.Area)
	default:
		err = s.composeView(&frame, &r, subject)
	}
	return frame, err
}

// composeView makes the ordinary picture, from a standard or a saved view.
func (s *Stage) composeView(frame *engine.Frame, r *Request, subject Subject) (err error) {
	size := cmp.Or(r.Size, image.Pt(DefaultWidth, DefaultHeight))
	frame.Region, frame.Background = image.Rectangle{Max: size}, r.background(nil)
	var saved scene.Camera
	var extra engine.Layers
	if subject.View != nil {
		saved, extra = subject.View.Camera, engine.Notes
	}
	panel := engine.Panel{
		Camera:   scene.Camera{Clip: saved.Clip, Sections: slices.Concat(saved.Sections, r.Sections)},
		Viewport: camera.Viewport{Right: geom.UV{U: float64(size.X)}, Up: geom.UV{V: float64(size.Y)}},
		Settings: r.settings(size, extra),
	}
	if err := s.setBody(&panel, bodyKey{}, s.scene.Instances); err != nil {
		return err
	}
	if panel.Layers&engine.Notes != 0 {
		key := notesKey{dark: isDark(frame.Background), exact: r.Mode == Flat}
		if r.Show&engine.Notes == 0 {
			key.view = subject.View
		}
		if panel.Notes, err = s.notesOf(key); err != nil {
			return err
		}
	}

	shot, bounds := r.shot(subject, float64(size.X)/float64(size.Y)), panel.Bounds()
	c, framed := scene.Camera{}, false
	if r.Camera != nil {
		c, framed = *r.Camera, true
	} else if subject.View != nil && r.Eye == nil && r.Target == nil && r.OrthoHeight == 0 && r.FieldOfView == 0 {
		c = camera.Widen(saved, shot.Aspect)
		framed = camera.Frames(&c, bounds, panel.Reach)
	}
	if !framed {
		if c, err = camera.Fit(shot, bounds, panel.Reach); err != nil {
			return err
		}
	}
	panel.Camera = camera.WithWindow(panel.Camera, c)
	frame.Panels = []engine.Panel{panel}
	return nil
}

// setBody gives a panel its model, and the caps for its camera's sections.
func (s *Stage) setBody(panel *engine.Panel, key bodyKey, instances []scene.Instance) error {
	newModel := engine.NewModel
	if key.exact {
		newModel = engine.NewExactModel
	}
	b := s.bodies[key]
	if b == nil {
		model, err := newModel(instances)
		if err != nil {
			return err
		}
		if key == (bodyKey{}) && s.poses != nil {
			model.Pose(s.poses)
		}
		b = &body{model: model}
		s.bodies[key] = b
	}
	panel.Model = b.model
	planes := panel.Camera.Sections
	if len(planes) == 0 {
		return nil
	}
	if !slices.Equal(planes, b.planes) {
		if key == (bodyKey{}) && s.poses != nil {
			instances = arrange.Apply(instances, s.poses)
		}
		caps, err := newModel(merge(section.Caps(instances, planes)))
		if err != nil {
			return err
		}
		if b.caps != nil {
			s.retired = append(s.retired, b.caps)
		}
		b.caps, b.planes = caps, planes
	}
	panel.Caps = b.caps
	return nil
}

// Sweep frees the models that only earlier frames used, such as the caps of a section that has moved.
func (s *Stage) Sweep() {
	for _, model := range s.retired {
		model.Release()
	}
	s.retired = nil
}

// Release frees all that the stage has on the GPU. A later frame uploads what it needs again.
func (s *Stage) Release() {
	s.Sweep()
	for _, b := range s.bodies {
		if b.model.Release(); b.caps != nil {
			b.caps.Release()
		}
	}
	for _, model := range s.notes {
		model.Release()
	}
}
