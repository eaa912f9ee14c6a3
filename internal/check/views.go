package check

import (
	"context"
	"slices"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
)

const codeViewEmpty code = "view-empty"

// views finds the cameras that see nothing. It goes by boxes, so it never blames one that sees something.
func (c *checker) views(ctx context.Context, s *scene.Scene) {
	for _, e := range c.Outside {
		c.warn(e, codeViewEmpty, "this picture lies wholly outside its area or view, and is not seen")
	}
	for _, area := range s.Areas {
		for _, panel := range area.Panels {
			switch image := c.Images[panel.Camera]; {
			case panel.Camera == nil || ctx.Err() != nil || c.explained[image.ID()]:
			case len(panel.Instances) == 0:
				c.warn(image, codeViewEmpty, "this camera's picture in area %q is empty: it is given nothing that is visible and has a style", area.Name)
			case !sees(volumeOf(panel.Camera, panel.Camera.ClipSides), panel.Instances):
				c.warn(image, codeViewEmpty, "this camera's picture in area %q is empty: the model lies outside its view volume", area.Name)
			}
		}
	}
	for _, view := range s.Views {
		if len(s.Instances) == 0 || ctx.Err() != nil {
			break
		}
		volume := volumeOf(&view.Camera, true)
		if !sees(volume, view.Annotations) && !sees(append(volume, view.Camera.Sections...), s.Instances) {
			c.warn(c.Model.ByID(view.ID), codeViewEmpty, "the saved view %q sees nothing: the model lies outside its view volume", view.Name)
		}
	}
}

// volumeOf returns the planes that bound what a camera sees.
func volumeOf(c *scene.Camera, withSides bool) []scene.Plane {
	corner, right, up, eye := geom.FromArray(c.Corner), geom.FromArray(c.Right), geom.FromArray(c.Up), geom.FromArray(c.Eye)
	middle := corner.AddScaled(right, 0.5).AddScaled(up, 0.5)
	planes := slices.Clone(c.Clip)
	add := func(point, normal geom.Vec) {
		if normal.Dot(middle.Sub(point)) < 0 {
			normal = normal.Scale(-1)
		}
		planes = append(planes, scene.Plane{Point: point.Array(), Normal: normal.Array()})
	}
	if c.Perspective {
		add(eye, right.Cross(up))
	}
	if !withSides {
		return planes
	}
	for _, side := range [][2]geom.Vec{{corner, right}, {corner, up}, {corner.Add(up), right}, {corner.Add(right), up}} {
		ray := middle.Sub(eye)
		if c.Perspective {
			ray = side[0].Sub(eye)
		}
		add(side[0], side[1].Cross(ray))
	}
	return planes
}

// sees reports whether the box of some instance is wholly behind none of the planes.
func sees(planes []scene.Plane, instances []scene.Instance) bool {
	return slices.ContainsFunc(instances, func(in scene.Instance) bool {
		box := geom.BoxFrom(in.Shape.Bounds)
		worldFromShape := geom.FromMatrix(in.WorldFromShape)
		return !slices.ContainsFunc(planes, func(plane scene.Plane) bool {
			for i := range 8 {
				if worldFromShape.Point(box.Corner(i)).Sub(geom.FromArray(plane.Point)).Dot(geom.FromArray(plane.Normal)) >= 0 {
					return false
				}
			}
			return true
		})
	})
}
