package camera

import (
	"errors"
	"math"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
)

// Shot says how to look at a model. Fit works out whatever it leaves open.
type Shot struct {
	Toward      geom.Vec  // from the model to the viewer; ignored if Eye is set
	Up          geom.Vec  // need not be perpendicular to the line of sight
	Eye, Target *geom.Vec // nil to choose them
	Height      float64   // of a parallel picture, in millimetres; 0 to fit
	FOV         float64   // the vertical angle in radians; 0 for a parallel projection
	Aspect      float64   // the picture's width over its height
}

// Reach returns the greatest value of direction·p over a model's points, or -Inf if it has none.
type Reach func(direction geom.Vec) float64

// margin is the room on each side of a framed model, as a share of the picture's shorter side.
const margin = 0.05

// Names lists the standard views.
var Names = []string{"iso", "front", "back", "left", "right", "top", "bottom"}

// Named returns the direction toward the viewer and the screen's up for one of Names, given the
// model's up axis. The front faces -y when z is up, and +z when y is up.
func Named(name string, axis geom.Vec) (toward, up geom.Vec, ok bool) {
	f := geom.Frame(geom.Vec{}, axis, geom.Vec{X: 1})
	switch name {
	case "iso":
		return f.Dir(geom.Vec{X: 1, Y: -1, Z: 1}), f.Z, true
	case "front":
		return f.Y.Scale(-1), f.Z, true
	case "back":
		return f.Y, f.Z, true
	case "left":
		return f.X.Scale(-1), f.Z, true
	case "right":
		return f.X, f.Z, true
	case "top":
		return f.Z, f.Y, true
	case "bottom":
		return f.Z.Scale(-1), f.Y.Scale(-1), true
	}
	return geom.Vec{}, geom.Vec{}, false
}

// Fit returns the camera for a shot, with the model's outline filling the picture.
func Fit(s Shot, bounds geom.Box, reach Reach) (scene.Camera, error) {
	if bounds.Empty() {
		bounds, reach = geom.Box{}, func(geom.Vec) float64 { return 0 }
	}
	target := bounds.Center()
	if s.Target != nil {
		target = *s.Target
	}
	if s.Eye != nil {
		s.Toward = s.Eye.Sub(target)
	}
	if math.IsInf(s.Toward.Len(), 0) {
		return scene.Camera{}, errors.New("the eye is too far from the target")
	}
	if s.Toward.Unit() == (geom.Vec{}) {
		return scene.Camera{}, errors.New("the eye is at the target, so it looks in no direction")
	}
	right := s.Up.Unit().Cross(s.Toward.Unit())
	if right.Len() < 1e-9 { // looking along the up axis, as the top view does
		right = geom.Vec{X: 1}
	}
	f := framing{Shot: s, frame: geom.Frame(target, s.Toward, right), model: reach}
	if f.size = bounds.Diagonal(); f.size == 0 {
		f.size = 1
	}
	f.fillX, f.fillY = 1-2*margin*min(1, 1/s.Aspect), 1-2*margin*min(1, s.Aspect)
	if s.FOV > 0 {
		return f.perspective(), nil
	}
	return f.parallel(), nil
}

// framing works in a frame at the target, with x to the right, y up and z toward the viewer.
type framing struct {
	Shot
	frame        geom.Transform
	model        Reach
	size         float64
	fillX, fillY float64 // the shares of the picture that the model may fill
}

// span returns the middle and half-width of the model across an axis of the frame, at the
// target's depth, as seen between two planes that close toward the viewer with the given slope.
func (f *framing) span(axis geom.Vec, slope float64) (middle, half float64) {
	reach := func(sign float64) float64 {
		d := axis.Scale(sign).AddScaled(f.frame.Z, slope)
		return f.model(d) - d.Dot(f.frame.Origin)
	}
	high, low := reach(1), reach(-1)
	if f.Target != nil || f.Eye != nil {
		return 0, max(high, low)
	}
	return (high - low) / 2, (high + low) / 2
}

func (f *framing) parallel() scene.Camera {
	x, halfWidth := f.span(f.frame.X, 0)
	y, halfHeight := f.span(f.frame.Y, 0)
	height := f.Height
	if height == 0 {
		height = 2 * max(halfHeight/f.fillY, halfWidth/f.fillX/f.Aspect)
		if height < 1e-6*f.size { // a point, or a line seen end on
			height = f.size
		}
	}
	return f.camera(x, y, f.size, height)
}

func (f *framing) perspective() scene.Camera {
	slope := math.Tan(f.FOV / 2)
	if f.Eye != nil {
		distance := f.Eye.Dist(f.frame.Origin)
		return f.camera(0, 0, distance, 2*slope*distance)
	}
	slopeX, slopeY := slope*f.Aspect*f.fillX, slope*f.fillY
	x, halfWidth := f.span(f.frame.X, slopeX)
	y, halfHeight := f.span(f.frame.Y, slopeY)
	distance := max(halfWidth/slopeX, halfHeight/slopeY)
	if distance < 1e-6*f.size {
		distance = f.size
	}
	return f.camera(x, y, distance, 2*slope*distance)
}

// camera puts the window through the target, centred on (x, y).
func (f *framing) camera(x, y, distance, height float64) scene.Camera {
	width := height * f.Aspect
	return scene.Camera{
		Corner:      f.frame.Point(geom.Vec{X: x - width/2, Y: y - height/2}).Array(),
		Right:       f.frame.X.Scale(width).Array(),
		Up:          f.frame.Y.Scale(height).Array(),
		Eye:         f.frame.Point(geom.Vec{X: x, Y: y, Z: distance}).Array(),
		Perspective: f.FOV > 0,
	}
}
