package stepgen

import "github.com/stepshade/stepshade/internal/geom"

// Vec is a point or a direction.
type Vec = geom.Vec

// Frame is a right-handed set of unit axes with an origin.
type Frame = geom.Transform

// V returns a vector.
func V(x, y, z float64) Vec { return Vec{X: x, Y: y, Z: z} }

// The origin, the axes and the frame that they make.
var (
	Origin  Vec
	X, Y, Z = V(1, 0, 0), V(0, 1, 0), V(0, 0, 1)
	World   = geom.Identity()
)

// At returns the world's axes moved to a point.
func At(x, y, z float64) Frame { return Along(V(x, y, z), Z) }

// Along returns a frame with the given z axis, whose x axis is as near the world's as can be.
func Along(origin, z Vec) Frame { return geom.Frame(origin, z, X) }

// Point returns a cartesian_point.
func (f *File) Point(p Vec) Ref { return f.Shared("CARTESIAN_POINT", NoName, triple(p)) }

// Points returns a list of cartesian_points.
func (f *File) Points(ps ...Vec) List { return listOf(ps, f.Point) }

// Direction returns a direction.
func (f *File) Direction(d Vec) Ref { return f.Shared("DIRECTION", NoName, triple(d.Unit())) }

// Vector returns a vector with the direction and the length of d.
func (f *File) Vector(d Vec) Ref { return f.Shared("VECTOR", NoName, f.Direction(d), Real(d.Len())) }

// Placement returns an axis2_placement_3d.
func (f *File) Placement(at Frame) Ref {
	return f.Shared("AXIS2_PLACEMENT_3D", NoName, f.Point(at.Origin), f.Direction(at.Z), f.Direction(at.X))
}

// Placed writes an entity whose attributes are a name, a placement and numbers,
// as those of all conics and elementary surfaces are.
func (f *File) Placed(entity string, at Frame, numbers ...float64) Ref {
	return f.Item(entity, append(List{f.Placement(at)}, Reals(numbers...)...)...)
}

// Line writes the line p + t d.
func (f *File) Line(p, d Vec) Ref { return f.Item("LINE", f.Point(p), f.Vector(d)) }

// Circle writes a circle.
func (f *File) Circle(at Frame, radius float64) Ref { return f.Placed("CIRCLE", at, radius) }

// Ellipse writes an ellipse with the half axes a along x and b along y.
func (f *File) Ellipse(at Frame, a, b float64) Ref { return f.Placed("ELLIPSE", at, a, b) }

// Polyline writes a polyline.
func (f *File) Polyline(ps ...Vec) Ref { return f.Item("POLYLINE", f.Points(ps...)) }

// Trim writes the part of a curve between two parameters, which are written as given.
func (f *File) Trim(curve Ref, from, to float64, forward Bool) Ref {
	parameter := func(t float64) List { return List{Rec("PARAMETER_VALUE", Real(t))} }
	return f.Item("TRIMMED_CURVE", curve, parameter(from), parameter(to), forward, Enum("PARAMETER"))
}

// TrimAt writes the part of a curve between two points.
func (f *File) TrimAt(curve Ref, from, to Vec, forward Bool) Ref {
	return f.Item("TRIMMED_CURVE", curve, f.Points(from), f.Points(to), forward, Enum("CARTESIAN"))
}

// Pcurve writes the polyline through some points of a surface's parameter plane, whose z is ignored.
func (f *File) Pcurve(surface Ref, uvs ...Vec) Ref {
	points := listOf(uvs, func(p Vec) Ref { return f.Shared("CARTESIAN_POINT", NoName, Reals(p.X, p.Y)) })
	plane := f.Complex(Rec("GEOMETRIC_REPRESENTATION_CONTEXT", Int(2)),
		Rec("PARAMETRIC_REPRESENTATION_CONTEXT"), Rec("REPRESENTATION_CONTEXT", NoName, Str("2D")))
	return f.Item("PCURVE", surface, f.Item("DEFINITIONAL_REPRESENTATION", Refs(f.Item("POLYLINE", points)), plane))
}

// Plane writes the xy plane of a frame.
func (f *File) Plane(at Frame) Ref { return f.Placed("PLANE", at) }

// Cylinder writes a cylindrical_surface about a frame's z axis.
func (f *File) Cylinder(at Frame, radius float64) Ref {
	return f.Placed("CYLINDRICAL_SURFACE", at, radius)
}

// Cone writes a conical_surface that has the radius at the frame's origin and widens along z.
func (f *File) Cone(at Frame, radius, halfAngle float64) Ref {
	return f.Placed("CONICAL_SURFACE", at, radius, f.Angle(halfAngle))
}

// Sphere writes a spherical_surface.
func (f *File) Sphere(at Frame, radius float64) Ref { return f.Placed("SPHERICAL_SURFACE", at, radius) }

// Torus writes a toroidal_surface.
func (f *File) Torus(at Frame, major, minor float64) Ref {
	return f.Placed("TOROIDAL_SURFACE", at, major, minor)
}

// Extrusion writes a surface_of_linear_extrusion.
func (f *File) Extrusion(curve Ref, along Vec) Ref {
	return f.Item("SURFACE_OF_LINEAR_EXTRUSION", curve, f.Vector(along))
}

// Revolution writes a surface_of_revolution about a frame's z axis.
func (f *File) Revolution(curve Ref, about Frame) Ref {
	return f.Item("SURFACE_OF_REVOLUTION", curve, f.Item("AXIS1_PLACEMENT", f.Point(about.Origin), f.Direction(about.Z)))
}
