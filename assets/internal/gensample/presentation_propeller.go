package main

import (
	"math"
	"slices"

	g "github.com/stepshade/stepshade/internal/stepgen"
)

// The hub is a zone of a sphere, with a round palm for each blade.
const (
	blades     = 5
	hubRadius  = 24.0
	hubHalf    = 14.0 // half of the zone's height
	palmRadius = 12.6
	palmTop    = 23.0 // from the axis
	shaftEnd   = -40.0
)

// propeller is one solid, whose axis is z.
type propeller struct {
	g.Solid
	part          g.Part
	backs, fronts []g.Ref // the upper and lower face of each blade
	spinner       g.Ref
}

func newPropeller(f *g.File) propeller {
	var p propeller
	rim := math.Sqrt(hubRadius*hubRadius - hubHalf*hubHalf)
	shaft := f.Turn(g.World, g.Path(g.P(0, shaftEnd), g.P(9, shaftEnd), g.P(9, -22), g.P(rim, -22).Round(4), g.P(rim, -hubHalf)))
	top := g.Loop{f.Ring(g.At(0, 0, hubHalf), rim)}
	meridian := f.SplineCurve(g.SplineCurve{Degree: 3, Knots: clamped(4),
		Points: []g.Vec{g.V(rim, 0, hubHalf), g.V(rim-2, 0, 27), g.V(8, 0, 45), g.V(0, 0, 45)}})
	p.spinner = f.Face(f.Revolution(meridian, g.World), true, top)

	faces, bounds := shaft.Faces, []g.Loop{shaft.End, top.Reversed()}
	for i := range blades {
		sin, cos := math.Sincos(2 * math.Pi * (float64(i) + 0.5) / blades)
		at := g.Frame{X: g.V(cos, sin, 0), Y: g.V(-sin, cos, 0), Z: g.Z}
		foot := math.Sqrt(hubRadius*hubRadius - palmRadius*palmRadius)
		palm := f.Turn(g.Frame{X: at.Y, Y: at.Z, Z: at.X},
			g.Path(g.P(palmRadius, foot), g.P(palmRadius, palmTop-1).Arc(math.Pi/2), g.P(palmRadius-1, palmTop)))
		back, front, root := blade(f, at)
		p.backs, p.fronts = append(p.backs, back), append(p.fronts, front)
		faces = slices.Concat(faces, palm.Faces, []g.Ref{f.Flat(at.X, palm.End, root), back, front})
		bounds = append(bounds, palm.Start.Reversed())
	}
	zone := f.Face(f.Sphere(g.World, hubRadius), true, bounds...)
	p.Solid = f.Solid(append(faces, zone, p.spinner)...)
	p.part = f.Part("Propeller", p.Ref)
	return p
}

// station is a section of a blade, which is wrapped round the axis by the share wrap.
type station struct{ radius, halfChord, halfThickness, pitch, skew, rake, wrap float64 }

// The root is flat, so that it lies exactly on its palm, and the tip is a point.
var stations = []station{
	{palmTop, 10.5, 3.6, 0.80, 0, 0, 0},
	{31, 11, 2.6, 0.78, -0.03, 0, 0.5},
	{46, 25, 2.4, 0.62, -0.09, 0, 1},
	{68, 36, 1.9, 0.46, -0.01, 2, 1},
	{89, 34, 1.5, 0.36, 0.17, 5, 1},
	{100, 15, 1.1, 0.32, 0.34, 8, 1},
	{100, 0, 0, 0.32, 0.34, 8, 1},
}

// aerofoil has the control points of one side of a section, as shares of the half chord and
// half thickness. Each end rises straight up, so the two sides join smoothly.
var aerofoil = [][2]float64{{-1, 0}, {-1, 0.6}, {-0.5, 1.15}, {0, 1.1}, {0.5, 0.8}, {1, 0.4}, {1, 0}}

func (s station) point(along, across float64) g.Vec {
	const camber = 0.08
	u, w := along*s.halfChord, across*s.halfThickness+camber*s.wrap*s.halfChord*(1-along*along)
	sin, cos := math.Sincos(s.pitch)
	y, z := u*cos-w*sin+s.skew*s.radius, u*sin+w*cos+s.rake
	sin, cos = math.Sincos(y / s.radius)
	return g.V(s.radius, y, z).Lerp(g.V(s.radius*cos, s.radius*sin, z), s.wrap)
}

// blade writes the two faces of a blade along a frame's x axis, and returns the hole that it needs in its palm.
func blade(f *g.File, at g.Frame) (back, front g.Ref, root g.Loop) {
	net := func(side float64) [][]g.Vec {
		rows := make([][]g.Vec, len(stations))
		for i, s := range stations {
			for _, p := range aerofoil {
				rows[i] = append(rows[i], at.Point(s.point(p[0], side*p[1])))
			}
		}
		return rows
	}
	edge := func(ps []g.Vec) g.Edge {
		return f.Edge(f.SplineCurve(g.SplineCurve{Degree: 3, Points: ps, Knots: clamped(len(ps))}), ps[0], ps[len(ps)-1])
	}
	surface := func(rows [][]g.Vec) g.Ref {
		return f.SplineSurface(g.SplineSurface{UDegree: 3, VDegree: 3, Points: rows,
			UKnots: clamped(len(stations)), VKnots: clamped(len(aerofoil))})
	}
	upper, lower := net(1), net(-1)
	var first, last []g.Vec
	for _, row := range upper {
		first, last = append(first, row[0]), append(last, row[len(row)-1])
	}
	leading, trailing, upperRoot, lowerRoot := edge(first), edge(last), edge(upper[0]), edge(lower[0])
	back = f.Face(surface(upper), true, g.Loop{leading, trailing.Reversed(), upperRoot.Reversed()})
	front = f.Face(surface(lower), false, g.Loop{lowerRoot, trailing, leading.Reversed()})
	return back, front, g.Loop{upperRoot, lowerRoot.Reversed()}
}

// clamped returns the even knots of a cubic with n control points that reaches its end points.
func clamped(n int) []float64 {
	knots := make([]float64, n+4)
	for i := range knots {
		knots[i] = float64(min(max(i-3, 0), n-3))
	}
	return knots
}
