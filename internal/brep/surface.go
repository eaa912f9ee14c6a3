package brep

import (
	"math"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/schema"
)

// surface is the geometry that a surface instance stands for.
type surface struct {
	geom.Surface
	// The file's parameters are origin + scale (u, v) on the geometry.
	origin, scale geom.UV
	window        [2]geom.Span
}

func (s surface) parameters(u, v float64) geom.UV {
	return geom.UV{U: s.origin.U + s.scale.U*u, V: s.origin.V + s.scale.V*v}
}

// reversed reports whether the instance's normal is opposite to that of the geometry.
func (s surface) reversed() bool { return s.scale.U*s.scale.V < 0 }

func untrimmed(s geom.Surface, scaleU, scaleV float64) surface {
	return surface{Surface: s, scale: geom.UV{U: scaleU, V: scaleV}, window: s.Spans()}
}

// follow makes one parameter that of a swept or trimming curve.
func (s *surface) follow(axis int, c curve) {
	s.origin, s.scale = s.origin.With(axis, c.origin), s.scale.With(axis, c.scale)
	span := s.Spans()[axis]
	s.window[axis] = geom.Span{Min: min(c.From, c.To), Max: max(c.From, c.To)}
	s.window[axis].Periodic = span.Periodic && s.window[axis].Length() > (1-1e-9)*span.Length()
}

// surface must not be used unless r.err is nil.
func (r *reader) surface(e schema.Entity) surface {
	if !r.enter(e) {
		return surface{}
	}
	defer r.leave()
	switch {
	case e.Is(schema.ElementarySurface):
		return r.elementarySurface(e)
	case e.Is(schema.BSplineSurface):
		spline, err := r.shape.splines.get(e, func() (*geom.SplineSurface, error) {
			// Control points are read with no shape, so that they cannot ask for this surface again.
			own := reader{shape: new(Shape), units: r.shape.units, depth: r.depth}
			s := own.splineSurface(e)
			return s, own.err
		})
		if r.err = err; err == nil {
			return untrimmed(spline, 1, 1)
		}
	case e.Is(schema.SweptSurface):
		return r.sweptSurface(e)
	case e.Is(schema.OffsetSurface):
		return r.offsetSurface(e)
	case e.Is(schema.RectangularTrimmedSurface):
		return r.trimmedSurface(e)
	case e.Is(schema.CurveBoundedSurface):
		return r.surface(e.Ref("basis_surface"))
	default:
		r.unexpected(e, "a surface")
	}
	return surface{}
}

func (r *reader) elementarySurface(e schema.Entity) surface {
	frame, length, angle := r.placement(e.Ref("position")), r.units.Length, r.units.Angle
	switch {
	case e.Is(schema.Plane):
		return untrimmed(&geom.Plane{Frame: frame}, length, length)
	case e.Is(schema.CylindricalSurface):
		return untrimmed(&geom.Cone{Frame: frame, Radius: math.Abs(r.radius(e, "radius"))}, angle, length)
	case e.Is(schema.ConicalSurface):
		half := r.number(e, "semi_angle") * angle
		if math.Abs(half) > math.Pi/2 && angle == 1 { // degrees, in a file that promised radians
			half *= math.Pi / 180
		}
		return untrimmed(&geom.Cone{Frame: frame, Radius: r.length(e, "radius"), Slope: math.Tan(half)}, angle, length)
	case e.Is(schema.SphericalSurface):
		return untrimmed(&geom.Torus{Frame: frame, Minor: math.Abs(r.radius(e, "radius"))}, angle, angle)
	case e.Is(schema.ToroidalSurface):
		torus := &geom.Torus{Frame: frame, Major: r.length(e, "major_radius"), Minor: math.Abs(r.radius(e, "minor_radius"))}
		torus.Across = torus.Major < 0
		if torus.Crosses() {
			torus.Across = isFalse(e.Get("select_outer"))
		}
		return untrimmed(torus, angle, angle)
	}
	r.unexpected(e, "a surface")
	return surface{}
}

func (r *reader) sweptSurface(e schema.Entity) (s surface) {
	profile := r.curve(e.Ref("swept_curve"))
	if e.Is(schema.SurfaceOfLinearExtrusion) {
		along := r.vector(e.Ref("extrusion_axis"))
		if along == (geom.Vec{}) {
			r.fail(e, "has no direction")
		}
		if r.err == nil {
			s = untrimmed(&geom.Extrusion{Curve: profile.Curve, Dir: along}, 1, 1)
			s.follow(0, profile)
		}
	} else if axis := r.placement(e.Ref("axis_position")); r.err == nil {
		s = untrimmed(geom.NewRevolution(profile.Curve, axis.Origin, axis.Z), r.units.Angle, 1)
		s.follow(1, profile)
	}
	return s
}

func (r *reader) offsetSurface(e schema.Entity) surface {
	s, distance := r.surface(e.Ref("basis_surface")), r.length(e, "distance")
	if s.reversed() {
		distance = -distance
	}
	// One offset instead of two keeps evaluation from multiplying with each level.
	if inner, ok := s.Surface.(*geom.Offset); ok {
		s.Surface, distance = inner.Surface, distance+inner.Distance
	}
	s.Surface = &geom.Offset{Surface: s.Surface, Distance: distance}
	return s
}

func (r *reader) trimmedSurface(e schema.Entity) surface {
	s := r.surface(e.Ref("basis_surface"))
	from, to := s.parameters(r.number(e, "u1"), r.number(e, "v1")), s.parameters(r.number(e, "u2"), r.number(e, "v2"))
	if r.err != nil {
		return surface{}
	}
	for axis, sense := range [2]schema.Value{e.Get("usense"), e.Get("vsense")} {
		scale := s.scale.At(axis)
		a, b := sweep(s.Spans()[axis], from.At(axis), to.At(axis), !isFalse(sense) == (scale > 0))
		s.follow(axis, curve{geom.Arc{From: a, To: b}, a, math.Copysign(scale, b-a)})
	}
	return s
}
