package camera

import (
	"math"
	"slices"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
)

// Ray is a line of sight. Its points are Origin + t Direction for t from Near on.
type Ray struct {
	Origin, Direction geom.Vec // the direction is of unit length
	Near              float64  // -Inf in a parallel projection, which sees behind its eye too
}

// At returns a point of the ray.
func (r Ray) At(t float64) geom.Vec { return r.Origin.AddScaled(r.Direction, t) }

// Level returns the point of the ray that is as deep in a camera's view as p is.
func (r Ray) Level(c *scene.Camera, p geom.Vec) geom.Vec {
	_, right, up := windowOf(c)
	normal := right.Cross(up)
	return r.At(p.Sub(r.Origin).Dot(normal) / r.Direction.Dot(normal))
}

// Middle returns the middle of a camera's window.
func Middle(c *scene.Camera) geom.Vec {
	middle, _, _ := windowOf(c)
	return middle
}

// RayThrough returns the line of sight through a point of a viewport.
func RayThrough(c *scene.Camera, port Viewport, at geom.UV) Ray {
	d, area := at.Sub(port.Corner), port.Right.Cross(port.Up)
	middle, right, up := windowOf(c)
	point := geom.FromArray(c.Corner).AddScaled(right, d.Cross(port.Up)/area).AddScaled(up, port.Right.Cross(d)/area)
	eye := geom.FromArray(c.Eye)
	if c.Perspective {
		return Ray{eye, point.Sub(eye).Unit(), 0}
	}
	return Ray{point, middle.Sub(eye).Unit(), math.Inf(-1)}
}

// RayTo returns the line of sight through a point of the world.
func RayTo(c *scene.Camera, p geom.Vec) Ray {
	eye := geom.FromArray(c.Eye)
	if c.Perspective {
		return Ray{eye, p.Sub(eye).Unit(), 0}
	}
	return Ray{p, Middle(c).Sub(eye).Unit(), math.Inf(-1)}
}

func moved(c scene.Camera, t geom.Transform) scene.Camera {
	c.Corner, c.Eye = t.Point(geom.FromArray(c.Corner)).Array(), t.Point(geom.FromArray(c.Eye)).Array()
	c.Right, c.Up = t.Dir(geom.FromArray(c.Right)).Array(), t.Dir(geom.FromArray(c.Up)).Array()
	return c
}

// about makes a linear map keep a pivot in place.
func about(pivot geom.Vec, t geom.Transform) geom.Transform {
	t.Origin = pivot.Sub(t.Dir(pivot))
	return t
}

// Turn takes a camera round an axis through a pivot. Its lights go with it, as if the model were what turned.
func Turn(c scene.Camera, pivot, axis geom.Vec, angle float64) scene.Camera {
	axis = axis.Unit()
	sin, cos := math.Sincos(angle)
	turn := func(v geom.Vec) geom.Vec {
		return v.Scale(cos).AddScaled(axis.Cross(v), sin).AddScaled(axis, axis.Dot(v)*(1-cos))
	}
	t := about(pivot, geom.Transform{X: turn(geom.Vec{X: 1}), Y: turn(geom.Vec{Y: 1}), Z: turn(geom.Vec{Z: 1})})
	c.Lights = slices.Clone(c.Lights)
	for i := range c.Lights {
		light := &c.Lights[i]
		light.Position, light.Direction = t.Point(geom.FromArray(light.Position)).Array(), t.Dir(geom.FromArray(light.Direction)).Array()
	}
	return moved(c, t)
}

// Shift moves a camera without turning it.
func Shift(c scene.Camera, by geom.Vec) scene.Camera {
	t := geom.Identity()
	t.Origin = by
	return moved(c, t)
}

// Magnify makes the model look larger by a factor, and keeps a point of it where it is on the screen.
func Magnify(c scene.Camera, at geom.Vec, factor float64) scene.Camera {
	return moved(c, about(at, geom.Transform{X: geom.Vec{X: 1 / factor}, Y: geom.Vec{Y: 1 / factor}, Z: geom.Vec{Z: 1 / factor}}))
}

// Reshape gives a camera's window an aspect, and keeps its middle and its height.
func Reshape(c scene.Camera, aspect float64) scene.Camera {
	middle, right, up := windowOf(&c)
	right = right.Unit().Scale(aspect * up.Len())
	c.Corner, c.Right = middle.AddScaled(right, -0.5).AddScaled(up, -0.5).Array(), right.Array()
	return c
}

// Reproject gives a camera an angle of view, or none for a parallel one. What is as deep as p keeps its size.
func Reproject(c scene.Camera, p geom.Vec, fov float64) scene.Camera {
	middle, right, up := windowOf(&c)
	eye := geom.FromArray(c.Eye)
	level, scale := RayTo(&c, middle).Level(&c, p), 1.0
	if c.Perspective {
		scale = level.Dist(eye) / middle.Dist(eye)
	}
	right, up = right.Scale(scale), up.Scale(scale)
	distance := up.Len()
	if fov > 0 {
		distance /= 2 * math.Tan(fov/2)
	}
	c.Corner, c.Right, c.Up = level.AddScaled(right, -0.5).AddScaled(up, -0.5).Array(), right.Array(), up.Array()
	c.Eye, c.Perspective = level.AddScaled(eye.Sub(middle).Unit(), distance).Array(), fov > 0
	return c
}

// FieldOfView returns a perspective camera's vertical angle, in radians.
func FieldOfView(c *scene.Camera) float64 {
	middle, _, up := windowOf(c)
	return 2 * math.Atan2(up.Len()/2, middle.Dist(geom.FromArray(c.Eye)))
}

// WithWindow returns a camera with the window and the eye of another.
func WithWindow(c, from scene.Camera) scene.Camera {
	c.Corner, c.Right, c.Up, c.Eye, c.Perspective = from.Corner, from.Right, from.Up, from.Eye, from.Perspective
	return c
}
