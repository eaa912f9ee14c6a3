// Package camera frames models and turns a scene.Camera into matrices. It knows no OpenGL.
package camera

import (
	"errors"
	"math"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
)

// Viewport is the parallelogram of a picture that a camera's window maps to, with y up.
type Viewport struct{ Corner, Right, Up geom.UV }

// Row is a linear function of a point: one row of a matrix.
type Row struct {
	geom.Vec
	W float64
}

// At evaluates the row at a point.
func (r *Row) At(p geom.Vec) float64 { return r.X*p.X + r.Y*p.Y + r.Z*p.Z + r.W }

// Mul returns the row that applies t and then r.
func (r *Row) Mul(t *geom.Transform) Row {
	return Row{geom.Vec{X: r.Dot(t.X), Y: r.Dot(t.Y), Z: r.Dot(t.Z)}, r.At(t.Origin)}
}

func (r Row) scale(s float64) Row { return Row{r.Scale(s), r.W * s} }

func (r Row) plus(o Row, s float64) Row { return Row{r.AddScaled(o.Vec, s), r.W + o.W*s} }

// Matrix takes points to homogeneous screen coordinates. After division by W, X and Y are in the
// viewport's units, and Z runs from 0 at the near plane to 1 at the far one.
type Matrix struct{ X, Y, Z, W Row }

// Mul returns the matrix that applies t and then m.
func (m *Matrix) Mul(t *geom.Transform) Matrix {
	return Matrix{m.X.Mul(t), m.Y.Mul(t), m.Z.Mul(t), m.W.Mul(t)}
}

// Clip returns the column-major OpenGL projection for a target of the given size.
func (m *Matrix) Clip(width, height float64) (clip [16]float32) {
	rows := [4]Row{m.X.scale(2/width).plus(m.W, -1), m.Y.scale(2/height).plus(m.W, -1), m.Z.scale(2).plus(m.W, -1), m.W}
	for i, r := range rows {
		clip[i], clip[4+i], clip[8+i], clip[12+i] = float32(r.X), float32(r.Y), float32(r.Z), float32(r.W)
	}
	return clip
}

// Projection is a camera made ready for one model and one viewport.
//
// Eye space has x to the right, y up and z toward the viewer, in millimetres. Its origin is on the
// line of sight, level with the model, so float32 suffices in it wherever the model stands.
type Projection struct {
	WorldFromEye, EyeFromWorld geom.Transform
	ScreenFromEye              Matrix
	Perspective                bool
	// Viewer is in eye space: the centre of a perspective, or else the unit vector against the rays.
	Viewer geom.Vec
	// Mirrored is set if anticlockwise in eye space, seen by the viewer, is clockwise on the screen.
	Mirrored bool
	// Scale is the viewport's units per millimetre where W is 1.
	Scale float64
	// DepthUnit is the change in Z, before division by W, over a distance as long as one unit of the viewport.
	DepthUnit float64
}

// nearShare is the nearest that a perspective sees, as a share of the farthest. Any nearer and
// 24 bits of depth could no longer tell a line from the face behind it.
const nearShare = 1e-3

// Project prepares a camera, with near and far planes that enclose bounds.
func Project(c *scene.Camera, port Viewport, bounds geom.Box) (*Projection, error) {
	right, up := geom.FromArray(c.Right), geom.FromArray(c.Up)
	middle := geom.FromArray(c.Corner).AddScaled(right, 0.5).AddScaled(up, 0.5)
	toEye := geom.FromArray(c.Eye).Sub(middle)
	normal := right.Cross(up).Unit()
	handedness := normal.Dot(toEye.Unit())
	if !(math.Abs(handedness) > 1e-9) {
		return nil, errors.New("the camera's window is empty, or its eye lies in the window's plane")
	}
	if bounds.Empty() {
		bounds.Add(middle)
	}
	normal = normal.Scale(math.Copysign(1, handedness))
	along := bounds.Center().Sub(middle).Dot(normal) / toEye.Dot(normal)
	p := &Projection{
		WorldFromEye: geom.Frame(middle.AddScaled(toEye, along), normal, right),
		Perspective:  c.Perspective,
		Mirrored:     (handedness < 0) != (port.Right.Cross(port.Up) < 0),
		Scale:        math.Hypot(port.Up.U, port.Up.V) / up.Len(),
	}
	p.EyeFromWorld = p.WorldFromEye.Inverse()
	right, up, toEye = p.EyeFromWorld.Dir(right), p.EyeFromWorld.Dir(up), p.EyeFromWorld.Dir(toEye)

	// Window space is in units of the window's sides, and of the way from its middle to the eye.
	t := geom.Transform{X: right, Y: up, Z: toEye, Origin: toEye.Scale(-along)}.Inverse()
	u := Row{geom.Vec{X: t.X.X, Y: t.Y.X, Z: t.Z.X}, t.Origin.X}
	v := Row{geom.Vec{X: t.X.Y, Y: t.Y.Y, Z: t.Z.Y}, t.Origin.Y}
	m := &p.ScreenFromEye
	m.W, p.Viewer = Row{W: 1}, toEye.Unit()
	if c.Perspective {
		m.W, p.Viewer = Row{geom.Vec{Z: -1 / toEye.Z}, 1 - along}, toEye.Scale(1-along)
	}
	centre := port.Corner.Add(port.Right.Add(port.Up).Scale(0.5))
	m.X = m.W.scale(centre.U).plus(u, port.Right.U).plus(v, port.Up.U)
	m.Y = m.W.scale(centre.V).plus(u, port.Right.V).plus(v, port.Up.V)
	p.setDepth(bounds, toEye.Z)
	if !t.Finite() || !m.Z.Finite() {
		return nil, errors.New("the camera is too large or too small to draw with")
	}
	return p, nil
}

// setDepth fits the depth range to the model. focal is the distance from the eye to the window's plane.
func (p *Projection) setDepth(bounds geom.Box, focal float64) {
	box := bounds.Transformed(p.EyeFromWorld)
	// The room lets a flat model have a range too, and keeps faces off the planes themselves.
	room := 0.01*box.Diagonal() + 4/p.Scale
	front, back := box.Max.Z+room, box.Min.Z-room
	m := &p.ScreenFromEye
	if !p.Perspective {
		m.Z = Row{geom.Vec{Z: -1}, front}.scale(1 / (front - back))
		p.DepthUnit = 1 / (front - back) / p.Scale
		return
	}
	far := max(m.W.At(geom.Vec{Z: back}), nearShare)
	near := max(m.W.At(geom.Vec{Z: front}), far*nearShare)
	m.Z = m.W.plus(Row{W: near}, -1).scale(far / (far - near))
	p.DepthUnit = far * near / (far - near) / focal / p.Scale
}
