package cdt

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"
)

// build triangulates closed loops.
func build(loops ...[]Point) (*Mesh, error) {
	m := new(Mesh)
	m.Reset()
	var vertices [][]Vertex
	for _, loop := range loops {
		vertices = append(vertices, m.InsertAll(nil, loop))
	}
	for _, loop := range vertices {
		for i, v := range loop {
			if err := m.Constrain(v, loop[(i+1)%len(loop)], int32(i)); err != nil {
				return nil, err
			}
		}
	}
	m.Classify()
	return m, nil
}

// verify checks the invariants, and returns twice the area inside.
func verify(t *testing.T, m *Mesh) (area int64) {
	t.Helper()
	for i, e := range m.halves {
		h := half(i)
		if orient(m.start(h), m.start(h.next()), m.start(h.prev())) <= 0 {
			t.Fatalf("triangle %d is flat or inverted", h/3)
		}
		if e.twin == noHalf {
			continue
		}
		if twin := m.halves[e.twin]; twin.twin != h || twin.from != m.from(h.next()) || twin.mark != e.mark {
			t.Fatalf("half edge %d and its twin disagree", h)
		}
		if m.illegal(h) {
			t.Fatalf("half edge %d is not Delaunay", h)
		}
		if (m.inside[h/3] != m.inside[e.twin/3]) != (e.mark&1 == 1) {
			t.Fatalf("half edge %d does not agree with inside and outside", h)
		}
	}
	for v := range m.Triangles() {
		area += orient(m.At(v[0]), m.At(v[1]), m.At(v[2]))
	}
	return area
}

func star(r *rand.Rand, n int, inner, outer float64) (loop []Point, area int64) {
	for i := range n {
		radius := inner + r.Float64()*(outer-inner)
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(n))
		loop = append(loop, Point{int32(radius * cos), int32(radius * sin)})
	}
	for i, p := range loop {
		area += orient(Point{}, p, loop[(i+1)%n])
	}
	return loop, area
}

func TestRandomRingsKeepTheirExactArea(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		outline, outer := star(r, 8+r.IntN(150), MaxCoordinate/2, MaxCoordinate)
		hole, inner := star(r, 3+r.IntN(150), MaxCoordinate/100, MaxCoordinate/3)
		m, err := build(hole, outline)
		if err != nil {
			t.Fatal(err)
		}
		for range 50 {
			m.InsertInside(Point{r.Int32N(MaxCoordinate), r.Int32N(MaxCoordinate)}, FirstVertex)
		}
		if got := verify(t, m); got != outer-inner || len(m.Crossings()) > 0 {
			t.Fatalf("area %d with %d crossings, want %d with none", got, len(m.Crossings()), outer-inner)
		}
	}
}

func TestOutlinesThatTouchAndCross(t *testing.T) {
	square := []Point{{0, 0}, {10, 0}, {10, 10}, {0, 10}}
	for name, c := range map[string]struct {
		loops           [][]Point
		area, crossings int
	}{
		"bow tie":             {[][]Point{{{0, 0}, {10, 10}, {10, 0}, {0, 10}}}, 50, 1},
		"hole at a corner":    {[][]Point{square, {{0, 0}, {4, 2}, {2, 4}}}, 94, 0},
		"hole on a side":      {[][]Point{square, {{5, 0}, {7, 2}, {3, 2}}}, 96, 0},
		"slit":                {[][]Point{{{0, 0}, {5, 5}, {0, 0}, {10, 0}, {10, 10}, {0, 10}}}, 100, 0},
		"overlapping squares": {[][]Point{square, {{5, 5}, {15, 5}, {15, 15}, {5, 15}}}, 150, 2},
	} {
		m, err := build(c.loops...)
		if err != nil {
			t.Fatal(name, err)
		}
		if got := verify(t, m); got != 2*int64(c.area) || len(m.Crossings()) != c.crossings {
			t.Errorf("%s: area %d with %d crossings, want %d with %d", name, got/2, len(m.Crossings()), c.area, c.crossings)
		}
	}
}

func TestInCircleIsExactOnNearTies(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for range 2000 {
		// The corners of a rectangle share a circle; the last is then moved by one unit at most.
		x, y := 1+r.Int32N(MaxCoordinate), 1+r.Int32N(MaxCoordinate)
		points := [4]Point{{x, y}, {-x, y}, {-x, -y}, {x + r.Int32N(3) - 1, -y + r.Int32N(3) - 1}}
		square := func(p Point) *big.Int { return big.NewInt(int64(p.X)*int64(p.X) + int64(p.Y)*int64(p.Y)) }
		want := square(points[3]).Cmp(square(points[0])) < 0
		if got := inCircle(points[0], points[1], points[2], points[3]); got != want {
			t.Fatalf("inCircle(%v) = %v", points, got)
		}
	}
}

// FuzzTriangulate reads bytes as an outline on a small grid, where points collide and segments overlap.
func FuzzTriangulate(f *testing.F) {
	r := rand.New(rand.NewPCG(5, 6))
	for i := range 100 {
		seed := make([]byte, 6+i)
		for j := range seed {
			seed[j] = byte(r.IntN(4 + 2*i))
		}
		f.Add(seed, uint8(i))
	}
	f.Fuzz(func(t *testing.T, data []byte, shift uint8) {
		var loop []Point
		for i := 1; i < min(len(data), 200); i += 2 {
			loop = append(loop, Point{int32(data[i-1]) << (shift % 20), int32(data[i]) << (shift % 20)})
		}
		if m, err := build(loop); err == nil {
			verify(t, m)
		}
	})
}
