package brep

import (
	"fmt"
	"math"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/schema"
)

// reader decodes one face, edge or curve. It keeps the first error and gives harmless
// values from then on, so that the decoding reads straight through.
type reader struct {
	// soundLoops are those of a face whose bounds could be read. If its surface cannot, they show where it is.
	soundLoops [][]Use
	shape      *Shape
	units      schema.Units
	err        error

	depth, steps     int
	pointsRead, work int
}

func (s *Shape) reader() reader { return reader{shape: s, units: s.units} }

const (
	// maxDepth, maxSteps and maxWork end definitions that refer to themselves or multiply at each level.
	maxDepth = 32
	maxSteps = 100_000
	maxWork  = 20_000_000
	// maxNumber keeps squares and products finite, and float32 coordinates too.
	maxNumber = 1e15
)

// enter counts a step into a nested definition. If it reports true, call leave.
func (r *reader) enter(e schema.Entity) bool {
	if r.steps++; r.depth >= maxDepth || r.steps > maxSteps || r.spent() > maxWork {
		r.fail(e, "refers to itself, or is nested past the limit")
	}
	if r.err != nil {
		return false
	}
	r.depth++
	return true
}

// spent returns the work done so far, in the unit of geom.CurveEffort.
func (r *reader) spent() int { return r.steps + r.pointsRead + r.work }

func (r *reader) leave() { r.depth-- }

func (r *reader) fail(e schema.Entity, format string, args ...any) {
	if r.err == nil {
		r.err = fmt.Errorf("%s #%d %s", e.TypeName(), e.ID(), fmt.Sprintf(format, args...))
	}
}

func (r *reader) check(e schema.Entity, err error) {
	if err != nil {
		r.fail(e, "is unusable: %v", err)
	}
}

// unexpected fails because e is not the kind of thing that is wanted.
func (r *reader) unexpected(e schema.Entity, wanted string) {
	switch {
	case r.err != nil:
	case e.Valid():
		r.fail(e, "cannot be read as %s", wanted)
	case e.ID() != 0:
		r.err = fmt.Errorf("#%d, which should be %s, is missing", e.ID(), wanted)
	default:
		r.err = fmt.Errorf("a reference to %s is missing", wanted)
	}
}

func (r *reader) expect(e schema.Entity, t schema.Type, wanted string) bool {
	if !e.Is(t) {
		r.unexpected(e, wanted)
	}
	return r.err == nil
}

func (r *reader) number(e schema.Entity, attribute string) float64 {
	x, ok := e.Get(attribute).Float()
	if !ok || !(math.Abs(x) < maxNumber) {
		r.fail(e, "has no usable %s", attribute)
		return 1
	}
	return x
}

func (r *reader) length(e schema.Entity, attribute string) float64 {
	return r.number(e, attribute) * r.units.Length
}

// radius reads a length that must not be zero.
func (r *reader) radius(e schema.Entity, attribute string) float64 {
	x := r.length(e, attribute)
	if x == 0 {
		r.fail(e, "has a %s of zero", attribute)
	}
	return x
}

// isFalse treats an unknown or absent flag as true, which is the usual value of all that are read here.
func isFalse(v schema.Value) bool {
	value, ok := v.Bool()
	return ok && !value
}

// vec reads a list of up to three numbers that belongs to e.
func (r *reader) vec(e schema.Entity, list schema.Value) geom.Vec {
	r.pointsRead++
	var buffer [3]float64
	xyz, ok := list.Floats(buffer[:0])
	if !ok || len(xyz) == 0 || len(xyz) > 3 || !(math.Abs(buffer[0])+math.Abs(buffer[1])+math.Abs(buffer[2]) < maxNumber) {
		r.fail(e, "has no usable coordinates")
		return geom.Vec{}
	}
	return geom.FromArray(buffer)
}

func (r *reader) point(e schema.Entity) geom.Vec {
	if e.Is(schema.CartesianPoint) {
		return r.vec(e, e.Get("coordinates")).Scale(r.units.Length)
	}
	return r.derivedPoint(e)
}

func (r *reader) derivedPoint(e schema.Entity) (p geom.Vec) {
	if !r.enter(e) {
		return p
	}
	defer r.leave()
	switch {
	case e.Is(schema.VertexPoint):
		p = r.point(e.Ref("vertex_geometry"))
	case e.Is(schema.EvaluatedDegeneratePcurve):
		p = r.point(e.Ref("equivalent_point"))
	case e.Is(schema.PointReplica):
		place := r.placement(e.Ref("transformation"))
		p = place.Point(r.point(e.Ref("parent_pt")))
	case e.Is(schema.PointOnCurve):
		if c := r.curve(e.Ref("basis_curve")); r.err == nil {
			p, _ = c.Curve.Eval(c.parameter(r.number(e, "point_parameter")))
		}
	case e.Is(schema.PointOnSurface):
		if s := r.surface(e.Ref("basis_surface")); r.err == nil {
			p, _, _ = s.Eval(s.parameters(r.number(e, "point_parameter_u"), r.number(e, "point_parameter_v")))
		}
	default:
		r.unexpected(e, "a point")
	}
	return p
}

func (r *reader) points(dst []geom.Vec, list schema.Value) []geom.Vec {
	for item := range list.Items() {
		dst = append(dst, r.point(item.Entity()))
	}
	return dst
}

// direction returns a unit vector, or zero if the attribute is unset or has no length.
func (r *reader) direction(v schema.Value) geom.Vec {
	e := v.Entity()
	if v.Null() || !r.expect(e, schema.Direction, "a direction") {
		return geom.Vec{}
	}
	return r.vec(e, e.Get("direction_ratios")).Unit()
}

func (r *reader) vector(e schema.Entity) geom.Vec {
	if !r.expect(e, schema.Vector, "a vector") {
		return geom.Vec{}
	}
	return r.direction(e.Get("orientation")).Scale(r.length(e, "magnitude"))
}
