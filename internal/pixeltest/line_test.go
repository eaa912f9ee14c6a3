package pixeltest

import (
	"testing"

	g "github.com/stepshade/stepshade/internal/stepgen"
)

func TestFonts(t *testing.T) {
	for name, pattern := range map[g.Str][]float64{
		"continuous": {80, 0}, "dashed": {4, 1.5}, "dotted": {1, 1}, "chain": {7, 1, 1, 1},
		"chain double dash": {7, 1, 1, 1, 1, 1}, "the file's own": {9, 2, 3, 4},
	} {
		t.Run(string(name), func(t *testing.T) {
			f := g.New()
			font := f.Pattern([2]float64{9, 2}, [2]float64{3, 4})
			if name != "the file's own" {
				font = f.Font(name)
			}
			// The camera doubles the model, but not the pen. The pattern runs on across the vertex.
			c := plan()
			c.Window, c.Eye = g.Box{Width: 50, Height: 50}, g.V(25, 25, 200)
			line := f.Polyline(g.V(5, 25, 0), g.V(16.3, 25, 0), g.V(45, 25, 0))
			var want []span
			for i, x := 0, 10.0; x < 90; i = (i + 2) % len(pattern) {
				want = append(want, span{x, min(x+pattern[i], 90)})
				x += pattern[i] + pattern[i+1]
			}
			p := shoot(t, f, c, wires(f, line), f.Styled(line, f.FontPen(red, 2, font)))
			p.wantRow(50, red, want...)
			p.wantColumn(10.5, red, lines(2, 50)...)
		})
	}
}

func TestWidthsDoNotShrinkWithDistance(t *testing.T) {
	f, c := g.New(), plan()
	c.Central = true
	near, far := f.Polyline(g.V(40, 40, 100), g.V(60, 40, 100)), f.Polyline(g.V(10, 90, -200), g.V(90, 90, -200))
	p := shoot(t, f, c, wires(f, near, far), f.Styled(near, f.Pen(red, 1)), f.Styled(far, f.Pen(blue, 6)))
	p.wantBox(red, 30, 29.5, 70, 30.5)
	p.wantBox(blue, 30, 67, 70, 73)
}

func TestJoinHasNoNotch(t *testing.T) {
	f := g.New()
	line := f.Polyline(g.V(20, 20, 0), g.V(70, 20, 0), g.V(70, 80, 0))
	p := shoot(t, f, plan(), wires(f, line), f.Styled(line, f.Pen(red, 10)))
	p.want(72, 18, red)
	p.want(76, 14, white)
}

func TestMarkers(t *testing.T) {
	// The box reaches 20 each way from its middle, and strokes are 5 wide.
	probes := [][2]float64{{0, 0}, {0, 9}, {7, 7}, {17.5, 0}, {12.4, 12.4}, {-17, 17}, {0, -17.5}, {0, 22}}
	for marker, want := range map[g.Enum]string{
		"DOT": "#####.#.", "X": "#.#.##..", "PLUS": "##.#..#.", "ASTERISK": "#######.",
		"RING": "...##.#.", "SQUARE": "...#.##.", "TRIANGLE": ".#....#.",
	} {
		t.Run(string(marker), func(t *testing.T) {
			f := g.New()
			point := f.Point(g.V(50, 50, 0))
			p := shoot(t, f, plan(), wires(f, point), f.Styled(point, f.Marker(marker, red, 40)))
			for i, probe := range probes {
				p.want(50+probe[0], 50+probe[1], map[byte]g.RGB{'#': red, '.': white}[want[i]])
			}
		})
	}
}
