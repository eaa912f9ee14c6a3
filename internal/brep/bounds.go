package brep

import "github.com/stepshade/stepshade/internal/geom"

// RoughBounds returns a box from a few points of each edge and curve, and of each face that may
// reach well beyond its edges. It is good enough to choose a tolerance and an origin.
func (s *Shape) RoughBounds() geom.Box {
	box := geom.EmptyBox()
	add := func(p geom.Vec) {
		if p.Len() < maxNumber {
			box.Add(p)
		}
	}
	for i := range s.Edges {
		s.Edges[i].someOf(add)
	}
	for i := range s.Curves {
		c := &s.Curves[i]
		if c.Strips == nil {
			c.someOf(add)
		}
		for _, strip := range c.Strips {
			for _, p := range strip {
				add(p)
			}
		}
	}
	for i := range s.Faces {
		s.Faces[i].someOf(add)
	}
	for i := 0; i < len(s.Points) && len(s.Faces)+len(s.Curves) == 0; i++ {
		add(s.Points[i].Position)
	}
	return box
}

func (e *Edge) someOf(add func(geom.Vec)) {
	if e.Err != nil {
		return
	}
	add(e.Start)
	add(e.End)
	steps := 2
	if e.Start == e.End {
		steps = 4
	}
	for i := 1; i < steps && e.Arc.Curve != nil; i++ {
		p, _ := e.Arc.Curve.Eval(e.Arc.From + (e.Arc.To-e.Arc.From)*float64(i)/float64(steps))
		add(p)
	}
}

func (f *Face) someOf(add func(geom.Vec)) {
	switch u, v := f.Window[0], f.Window[1]; {
	case f.Err != nil:
	case f.Mesh != nil:
		for _, p := range f.Mesh.Positions {
			add(p)
		}
	case u.Bounded() && v.Bounded() && (f.Natural || f.HasOnlySeams()):
		const steps = 4
		for i := range (steps + 1) * (steps + 1) {
			p, _, _ := f.Surface.Eval(geom.UV{U: u.Min + u.Length()*float64(i/(steps+1))/steps, V: v.Min + v.Length()*float64(i%(steps+1))/steps})
			add(p)
		}
	}
}

// HasOnlySeams is true of a whole sphere or torus, with or without edges that run out and back.
func (f *Face) HasOnlySeams() bool {
	var unpaired int32
	for _, loop := range f.Loops {
		for _, use := range loop {
			unpaired ^= (use.Edge + 1) * 0x2545f491 // pairs cancel
		}
	}
	return unpaired == 0
}
