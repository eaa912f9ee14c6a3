package brep

import (
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/schema"
)

// Placement reads an axis placement or a transformation operator, in two dimensions or three.
// The result maps local coordinates to those of the placement's context, in millimetres.
func Placement(e schema.Entity, units schema.Units) (geom.Transform, error) {
	r := reader{shape: new(Shape), units: units}
	t := r.placement(e)
	return t, r.err
}

// PointAt reads a point, in millimetres.
func PointAt(e schema.Entity, units schema.Units) (geom.Vec, error) {
	r := reader{shape: new(Shape), units: units}
	p := r.point(e)
	return p, r.err
}

// Direction reads a reference to a direction as a unit vector. It is zero if it is unset or has no length.
func Direction(v schema.Value) (geom.Vec, error) {
	var r reader
	d := r.direction(v)
	return d, r.err
}

func (r *reader) placement(e schema.Entity) geom.Transform {
	switch {
	case e.Is(schema.Placement):
		return geom.Frame(r.point(e.Ref("location")), r.direction(e.Get("axis")), r.direction(e.Get("ref_direction")))
	case e.Is(schema.CartesianTransformationOperator):
		return r.operator(e)
	}
	r.unexpected(e, "a placement")
	return geom.Identity()
}

// operator follows base_axis of ISO 10303-42, in which the second axis decides whether it mirrors.
func (r *reader) operator(e schema.Entity) geom.Transform {
	x, y := r.direction(e.Get("axis1")), r.direction(e.Get("axis2"))
	flat := e.Is(schema.CartesianTransformationOperator2D)
	if flat && x == (geom.Vec{}) {
		x = geom.Vec{X: y.Y, Y: -y.X}
	}
	t := geom.Frame(r.point(e.Ref("local_origin")), r.direction(e.Get("axis3")), x)
	if y.Dot(t.Y) < 0 {
		t.Y = t.Y.Scale(-1)
	}
	if !e.Get("scale").Null() {
		scale := r.number(e, "scale")
		if scale == 0 {
			r.fail(e, "has a scale of zero")
			return geom.Identity()
		}
		t.X, t.Y, t.Z = t.X.Scale(scale), t.Y.Scale(scale), t.Z.Scale(scale)
	}
	return t
}
