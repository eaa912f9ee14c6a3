package scene

import (
	"errors"
	"fmt"
	"math"

	"github.com/stepshade/stepshade/internal/brep"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/schema"
)

// box is a planar_box, in millimetres.
type box struct {
	frame         geom.Transform // its origin is the bottom-left corner
	width, height float64
}

func readBox(e schema.Entity, units schema.Units) (box, error) {
	if !e.Is(schema.PlanarBox) {
		return box{}, notA(e, schema.PlanarBox)
	}
	width, _ := e.Get("size_in_x").Float()
	height, _ := e.Get("size_in_y").Float()
	b := box{width: width * units.Length, height: height * units.Length}
	const smallest, largest = 1e-9, 1e15
	if !(min(b.width, b.height) > smallest && max(b.width, b.height) < largest) {
		return b, fmt.Errorf("planar_box #%d has no usable positive size", e.ID())
	}
	var err error
	b.frame, err = brep.Placement(e.Ref("placement"), units)
	return b, err
}

func notA(e schema.Entity, want schema.Type) error {
	switch {
	case e.Valid():
		return fmt.Errorf("%s #%d is not a %s", e.TypeName(), e.ID(), want)
	case e.Missing():
		return fmt.Errorf("#%d, which should be a %s, is missing", e.ID(), want)
	}
	return fmt.Errorf("a reference to a %s is missing", want)
}

// viewVolume is a camera_model_d3 as the file gives it, in millimetres.
// All but frame is in the coordinates of frame.
type viewVolume struct {
	frame       geom.Transform
	eye         geom.Vec
	distance    float64
	window      box
	perspective bool
	front, back *float64 // nil where it does not clip
	clipSides   bool
	hiding      Hiding
}

func readVolume(camera schema.Entity, units schema.Units) (v viewVolume, err error) {
	volume := camera.Ref("perspective_of_volume")
	if !camera.Is(schema.CameraModelD3) {
		return v, notA(camera, schema.CameraModelD3)
	}
	if !volume.Is(schema.ViewVolume) {
		return v, notA(volume, schema.ViewVolume)
	}
	if v.frame, err = brep.Placement(camera.Ref("view_reference_system"), units); err != nil {
		return v, err
	}
	if v.eye, err = brep.PointAt(volume.Ref("projection_point"), units); err != nil {
		return v, err
	}
	if v.window, err = readBox(volume.Ref("view_window"), units); err != nil {
		return v, err
	}
	length := func(name string) float64 {
		x, ok := volume.Get(name).Float()
		if !ok || math.Abs(x) > 1e15 {
			err = fmt.Errorf("view_volume #%d has no usable %s", volume.ID(), name)
		}
		return x * units.Length
	}
	plane := func(name string) *float64 {
		if clips, _ := volume.Get(name + "_clipping").Bool(); clips {
			return new(length(name + "_distance"))
		}
		return nil
	}
	v.distance, v.front, v.back = length("view_plane_distance"), plane("front_plane"), plane("back_plane")
	v.perspective = volume.Get("projection_type").Enum() == "CENTRAL"
	v.clipSides, _ = volume.Get("view_volume_sides_clipping").Bool()
	if removes, given := camera.Get("hidden_line_surface_removal").Bool(); removes {
		v.hiding = StyledFacesHide
	} else if given {
		v.hiding = NoFacesHide
	}
	return v, err
}

// camera follows ISO 10303-46 to the letter, even where that mirrors the picture.
func (v viewVolume) camera() (Camera, error) {
	corner, right, up := v.window.frame.Origin, v.window.frame.X, v.window.frame.Y
	corner.Z, right.Z, up.Z = v.distance, 0, 0
	if right.Cross(up).Len() < 1e-6 {
		return Camera{}, errors.New("its window stands edge-on to the view plane")
	}
	depth := v.distance - v.eye.Z
	if math.Abs(depth) < 1e-9*max(v.window.width, v.window.height) {
		return Camera{}, errors.New("its projection point lies in the view plane")
	}
	c := Camera{
		Corner: v.frame.Point(corner).Array(), Eye: v.frame.Point(v.eye).Array(),
		Right:       v.frame.Dir(right.Unit().Scale(v.window.width)).Array(),
		Up:          v.frame.Dir(up.Unit().Scale(v.window.height)).Array(),
		Perspective: v.perspective, ClipSides: v.clipSides, Hiding: v.hiding,
	}
	inward := math.Copysign(1, depth)
	front, back := v.front, v.back
	if front != nil && back != nil && (*back-*front)*inward < 0 {
		front, back = back, front
	}
	clip := func(z *float64, keep float64) {
		if z != nil {
			c.Clip = append(c.Clip, Plane{v.frame.Point(geom.Vec{Z: *z}).Array(), v.frame.Z.Unit().Scale(keep).Array()})
		}
	}
	clip(front, inward)
	clip(back, -inward)
	return c, nil
}
