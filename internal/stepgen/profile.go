package stepgen

import "math"

// Profile is a chain of lines and arcs in the xy plane.
type Profile []Span

// Span is a line, or an arc if Turn is not zero.
type Span struct {
	From, To, Center Vec
	Turn             float64 // the angle of the arc, positive anticlockwise
}

// Corner is a point of a profile.
type Corner struct {
	at           Vec
	turn         float64
	round, bevel float64
}

// P returns a sharp corner, from which a line leads to the next.
func P(x, y float64) Corner { return Corner{at: V(x, y, 0)} }

// Arc makes the way to the next corner an arc of the given angle, positive anticlockwise.
func (c Corner) Arc(turn float64) Corner { c.turn = turn; return c }

// Round replaces a corner between two lines with a fillet.
func (c Corner) Round(radius float64) Corner { c.round = radius; return c }

// Bevel replaces a corner between two lines with a chamfer that cuts a length off each.
func (c Corner) Bevel(length float64) Corner { c.bevel = length; return c }

// Outline returns the closed profile through some corners.
func Outline(corners ...Corner) Profile {
	eased := ease(corners)
	return join(append(eased, eased[0]))
}

// Path returns the open profile through some corners.
func Path(corners ...Corner) Profile { return join(ease(corners)) }

// Rect returns an anticlockwise rectangle between two opposite corners, the lower left one first.
func Rect(x0, y0, x1, y1 float64) Profile { return RoundedRect(x0, y0, x1, y1, 0) }

// RoundedRect is like Rect, with a fillet at each corner.
func RoundedRect(x0, y0, x1, y1, radius float64) Profile {
	return Outline(P(x0, y0).Round(radius), P(x1, y0).Round(radius), P(x1, y1).Round(radius), P(x0, y1).Round(radius))
}

// Circle returns an anticlockwise circle of one span.
func Circle(x, y, radius float64) Profile {
	start := V(x+radius, y, 0)
	return Profile{{From: start, To: start, Center: V(x, y, 0), Turn: 2 * math.Pi}}
}

// ease replaces each rounded or bevelled corner with two plain ones.
func ease(corners []Corner) []Corner {
	var plain []Corner
	for i, c := range corners {
		if c.round == 0 && c.bevel == 0 {
			plain = append(plain, c)
			continue
		}
		in := c.at.Sub(corners[(i+len(corners)-1)%len(corners)].at).Unit()
		out := corners[(i+1)%len(corners)].at.Sub(c.at).Unit()
		cut, turn := c.bevel, 0.0
		if c.round != 0 {
			turn = math.Atan2(in.Cross(out).Z, in.Dot(out))
			cut = c.round * math.Abs(math.Tan(turn/2))
		}
		plain = append(plain, Corner{at: c.at.AddScaled(in, -cut), turn: turn}, Corner{at: c.at.AddScaled(out, cut)})
	}
	return plain
}

func join(corners []Corner) Profile {
	var profile Profile
	for i, c := range corners[:len(corners)-1] {
		s := Span{From: c.at, To: corners[i+1].at, Turn: c.turn}
		if cellOf(s.From) == cellOf(s.To) {
			continue // a fillet took the whole line
		}
		if s.Turn != 0 {
			s.Center = s.From.Lerp(s.To, 0.5).AddScaled(Z.Cross(s.To.Sub(s.From)), 0.5/math.Tan(s.Turn/2))
		}
		profile = append(profile, s)
	}
	return profile
}

func (s Span) radius() float64 { return s.From.Dist(s.Center) }

// side is 1 for an anticlockwise arc and -1 for a clockwise one.
func (s Span) side() float64 { return math.Copysign(1, s.Turn) }

// right returns the unit normal to the right of the way of travel, at a point of the span.
func (s Span) right(p Vec) Vec {
	if s.Turn == 0 {
		return s.To.Sub(s.From).Unit().Cross(Z)
	}
	return p.Sub(s.Center).Unit().Scale(s.side())
}
