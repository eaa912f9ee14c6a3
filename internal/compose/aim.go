package compose

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/stepshade/stepshade/internal/camera"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
)

// All names the sheet of all views, which is not one frame.
const All = "all"

// Aim is the part of a request that chooses the camera.
type Aim struct {
	View                     string
	Eye, Target              *[3]float64
	Up                       [3]float64
	OrthoHeight, FieldOfView float64
}

// Subject is what a view's name stands for. One of its fields is set.
type Subject struct {
	Area     *scene.Area
	View     *scene.View
	Standard string // one of camera.Names, or All
}

// Find looks a name up among the scene's own, then the standard ones, and then in both without regard to case.
func Find(s *scene.Scene, name string) (Subject, error) {
	var names []string
	var subjects []Subject
	for _, area := range s.Areas {
		names, subjects = append(names, area.Name), append(subjects, Subject{Area: area})
	}
	for _, view := range s.Views {
		names, subjects = append(names, view.Name), append(subjects, Subject{View: view})
	}
	own := len(names)
	for _, standard := range slices.Concat(camera.Names, []string{All}) {
		names, subjects = append(names, standard), append(subjects, Subject{Standard: standard})
	}
	i := slices.Index(names, name)
	if i < 0 {
		i = slices.IndexFunc(names, func(known string) bool { return strings.EqualFold(known, name) })
	}
	if i >= 0 {
		return subjects[i], nil
	}
	for i := range own {
		names[i] = strconv.Quote(names[i])
	}
	return Subject{}, fmt.Errorf("there is no view %q: choose from %s", name, strings.Join(slices.Concat(names[own:], names[:own]), ", "))
}

// Subject returns what is aimed at: the scene's first area if nothing at all is said.
func (a Aim) Subject(s *scene.Scene) (Subject, error) {
	switch {
	case a.View != "":
		return Find(s, a.View)
	case a == Aim{} && len(s.Areas) > 0:
		return Subject{Area: s.Areas[0]}, nil
	}
	return Subject{Standard: "iso"}, nil
}

// Toward returns the direction from a point of the model to the viewer. An area answers for its
// first camera, and a sheet as the iso view does.
func (a Aim) Toward(s *scene.Scene, from geom.Vec) (geom.Vec, error) {
	subject, err := a.Subject(s)
	if err != nil {
		return geom.Vec{}, err
	}
	if a.Eye != nil {
		return geom.FromArray(*a.Eye).Sub(from), nil
	}
	if subject.Area != nil {
		for _, panel := range subject.Area.Panels {
			if panel.Camera != nil {
				return camera.ShotOf(panel.Camera).Toward, nil
			}
		}
	}
	return a.shot(subject, 1).Toward, nil
}

// shot returns the way to look at a standard or saved view.
func (a Aim) shot(subject Subject, aspect float64) camera.Shot {
	var shot camera.Shot
	if subject.View != nil {
		if shot = camera.ShotOf(&subject.View.Camera); a.Eye != nil {
			shot.Up = cmp.Or(geom.FromArray(a.Up), shot.Up)
		}
	} else {
		axis := cmp.Or(geom.FromArray(a.Up).Unit(), geom.Vec{Z: 1})
		var known bool
		if shot.Toward, shot.Up, known = camera.Named(subject.Standard, axis); !known {
			shot.Toward, shot.Up, _ = camera.Named("iso", axis)
		}
	}
	point := func(p *[3]float64) *geom.Vec {
		if p == nil {
			return nil
		}
		return new(geom.FromArray(*p))
	}
	shot.Eye, shot.Target, shot.Aspect = point(a.Eye), point(a.Target), aspect
	if a.OrthoHeight > 0 || a.FieldOfView > 0 {
		shot.Height, shot.FOV = a.OrthoHeight, a.FieldOfView*math.Pi/180
	}
	return shot
}
