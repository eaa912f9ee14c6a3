package tess

// Dividing a parameter range into steps that meet the tolerance.
//
// The range is probed in short pieces, each with a length and an angle through which it turns.
// An arc of length L that turns by T strays from its chord by about L T / 8, so a run of pieces
// has a cost in steps, and the steps are laid so that all cost the same. A curve is one strand;
// a surface is probed along several parameter lines at once, and the worst of them counts.

import (
	"math"

	"github.com/stepshade/stepshade/internal/geom"
)

// Tolerance says how closely a mesh follows the geometry.
type Tolerance struct {
	Chord float64 // the most that a segment strays from its curve
	Angle float64 // the most that a curve turns along one segment, in radians
	Speck float64 // the size below which the exact form of a broken face does not matter
}

func (t Tolerance) cost(length, turn float64) float64 {
	return max(turn/t.Angle, math.Sqrt(length*turn/(8*t.Chord)))
}

// steps returns how many equal steps an arc of a circle needs. Whole steps to a quarter turn
// line up the samples of circles of nearly one size, and put some on the axes, where the bounds are.
func (t Tolerance) steps(radius, angle float64) int {
	const quarter = math.Pi / 2
	return wholeSteps(float64(wholeSteps(t.cost(math.Abs(radius)*quarter, quarter))) * math.Abs(angle) / quarter)
}

// maxSteps bounds the division of one smooth stretch, whatever its numbers.
const maxSteps = 4096

func wholeSteps(cost float64) int {
	const slack = 0.02 // a quarter circle takes four steps, not five for rounding
	return int(geom.Clamp(math.Ceil(cost-slack), 1, maxSteps))
}

const (
	maxStrands = 7
	// cornerAngle is the least jump in the tangent that always gets a sample.
	cornerAngle = 0.1
	minPieces   = 4
	maxHalvings = 6
	maxPieces   = 1 << 16
)

type probe struct {
	at                      float64
	points, tangent, normal [maxStrands]geom.Vec
}

type piece struct {
	from, to, length, turn float64
	corner                 bool // at its start
}

// divider holds the buffers for divide.
type divider struct {
	tolerance    Tolerance
	strands      int
	eval         func(strand int, t float64) (p, d, normal geom.Vec) // a curve has no normal
	pieces       []piece
	effort, work int // of one evaluation, and of all so far
}

// divide appends the parameters from lo to hi, both included, that keep all strands within tolerance.
// It also returns the length of the longest strand and its total turn.
func (d *divider) divide(dst []float64, lo, hi float64, knots []geom.Knot) (params []float64, length, turn float64) {
	d.measure(lo, hi, knots)
	for _, p := range d.pieces {
		length += p.length
	}
	for i := range d.pieces {
		// A kink within a thousandth of the length is noise, such as from doubled control points.
		p := &d.pieces[i]
		p.turn *= geom.Clamp(p.length/(1e-3*length), 0, 1)
		turn += p.turn
	}
	dst = append(dst, lo)
	for first, i := 0, 1; i <= len(d.pieces); i++ {
		if i == len(d.pieces) || d.pieces[i].corner {
			dst, first = d.lay(dst, d.pieces[first:i]), i
		}
	}
	return dst, length, turn
}

func (d *divider) measure(lo, hi float64, knots []geom.Knot) {
	d.pieces = d.pieces[:0]
	parts := (minPieces + len(knots)) / (len(knots) + 1)
	var a, b probe
	d.probe(&a, lo, 0)
	corner := false
	for i := 0; i <= len(knots); i++ {
		if d.work > maxWork { // the caller finds out and gives up
			i = len(knots)
		}
		end := geom.Knot{At: hi, Sharp: true}
		if i < len(knots) {
			end = knots[i]
		}
		start, inset := a.at, 1e-7*(end.At-a.at)
		for j := 1; j <= parts; j++ {
			if j < parts {
				d.probe(&b, start+(end.At-start)*float64(j)/float64(parts), 0)
			} else {
				d.probe(&b, end.At, -inset)
			}
			first := len(d.pieces)
			d.addPieces(&a, &b, maxHalvings)
			d.pieces[first].corner, corner, a = corner, false, b
		}
		if end.Sharp && i < len(knots) {
			d.probe(&a, end.At, inset)
			jump := 0.0
			for s := range d.strands {
				jump = max(jump, angle(a.tangent[s], b.tangent[s]))
			}
			if corner = jump > cornerAngle; !corner {
				d.pieces[len(d.pieces)-1].turn += jump
			}
		}
	}
}

// probe evaluates a little to one side of t, which chooses the tangent at a corner.
func (d *divider) probe(p *probe, t, side float64) {
	p.at, d.work = t, d.work+d.strands*d.effort
	for s := range d.strands {
		point, tangent, normal := d.eval(s, t+side)
		p.points[s], p.tangent[s], p.normal[s] = point, tangent.Unit(), normal
	}
}

func (d *divider) addPieces(a, b *probe, halvings int) {
	p := piece{from: a.at, to: b.at}
	for s := range d.strands {
		p.length = max(p.length, a.points[s].Dist(b.points[s]))
	}
	for s := range d.strands {
		// The tangents of a strand that has collapsed to a pole mean nothing.
		chord := b.points[s].Sub(a.points[s])
		if length := chord.Len(); length > 0.01*p.length {
			chord = chord.Scale(1 / length)
			p.turn = max(p.turn, angle(a.tangent[s], chord)+angle(chord, b.tangent[s]), angle(a.normal[s], b.normal[s]))
		}
	}
	if halvings > 0 && len(d.pieces) < maxPieces && d.work < maxWork && d.tolerance.cost(p.length, p.turn) > 1.5 {
		var middle probe
		d.probe(&middle, (a.at+b.at)/2, 0)
		d.addPieces(a, &middle, halvings-1)
		d.addPieces(&middle, b, halvings-1)
		return
	}
	d.pieces = append(d.pieces, p)
}

// angle is near enough to the angle between unit vectors, up to a radian or so. It is 0 if either is zero.
func angle(a, b geom.Vec) float64 {
	if a == (geom.Vec{}) || b == (geom.Vec{}) {
		return 0
	}
	return a.Dist(b)
}

// lay appends the ends of the steps along a smooth run of pieces. A first pass of full steps
// counts them, and a second shortens all alike, so that the last is no stub.
func (d *divider) lay(dst []float64, run []piece) []float64 {
	first := len(dst)
	dst, cost := d.march(dst, run, 1, maxSteps)
	steps := wholeSteps(cost)
	dst, _ = d.march(dst[:first], run, cost/float64(steps), steps)
	return append(dst, run[len(run)-1].to)
}

// march appends the end of each step of the given cost, but for the last, and returns the whole cost.
func (d *divider) march(dst []float64, run []piece, step float64, most int) ([]float64, float64) {
	var length, turn float64
	steps := 1
	for _, p := range run {
		for steps < most && d.tolerance.cost(length+p.length, turn+p.turn) > step {
			share := d.reach(length, turn, p, step)
			p = piece{from: p.from + share*(p.to-p.from), to: p.to, length: (1 - share) * p.length, turn: (1 - share) * p.turn}
			dst, length, turn = append(dst, p.from), 0, 0
			steps++
		}
		length, turn = length+p.length, turn+p.turn
	}
	return dst, float64(steps-1)*step + d.tolerance.cost(length, turn)
}

// reach returns the share of p at which a step that has come so far costs exactly step.
func (d *divider) reach(length, turn float64, p piece, step float64) float64 {
	byAngle := (step*d.tolerance.Angle - turn) / p.turn
	// (length + x p.length)(turn + x p.turn) = 8 chord step², in the form that is stable when a is 0.
	a, b, c := p.length*p.turn, length*p.turn+turn*p.length, 8*d.tolerance.Chord*step*step-length*turn
	byChord := 2 * c / (b + math.Sqrt(b*b+4*a*c))
	if byAngle < byChord {
		return geom.Clamp(byAngle, 0, 1)
	}
	return geom.Clamp(byChord, 0, 1)
}
