package stroke

import (
	"math"
	"slices"

	"github.com/stepshade/stepshade/internal/geom"
)

// Chain strings polylines together where their ends are within tolerance, reversing them as needed.
// A chain that comes back to its start ends on exactly that point. The pieces are not changed.
func Chain(pieces [][][3]float32, tolerance float64) (chains [][][3]float32) {
	c := chainer{pieces: pieces, tolerance: max(tolerance, 1e-30), used: make([]bool, len(pieces)), ends: map[[3]float64][]int{}}
	for i, piece := range pieces {
		if c.used[i] = len(piece) < 2; !c.used[i] {
			for end := 2 * i; end < 2*i+2; end++ {
				cell := c.cell(c.point(end))
				c.ends[cell] = append(c.ends[cell], end)
			}
		}
	}
	for i, piece := range pieces {
		if c.used[i] {
			continue
		}
		c.used[i] = true
		chain := slices.Clone(piece)
		for range 2 { // forward, then backward
			chain = c.extend(chain)
			slices.Reverse(chain)
		}
		if last := len(chain) - 1; last > 2 && geom.From32(chain[0]).Dist(geom.From32(chain[last])) <= c.tolerance {
			chain[last] = chain[0]
		}
		chains = append(chains, chain)
	}
	return chains
}

// chainer numbers the start of piece i as 2i, and its end as 2i+1.
type chainer struct {
	pieces    [][][3]float32
	tolerance float64
	used      []bool
	ends      map[[3]float64][]int
}

func (c *chainer) point(end int) geom.Vec {
	piece := c.pieces[end/2]
	return geom.From32(piece[end%2*(len(piece)-1)])
}

// cell is twice as wide as the tolerance, so the eight that meet near a point hold all its neighbours.
func (c *chainer) cell(p geom.Vec) [3]float64 {
	p = p.Scale(0.5 / c.tolerance)
	return [3]float64{math.Floor(p.X), math.Floor(p.Y), math.Floor(p.Z)}
}

func (c *chainer) extend(chain [][3]float32) [][3]float32 {
	for {
		end := c.nearest(geom.From32(chain[len(chain)-1]))
		if end < 0 {
			return chain
		}
		c.used[end/2] = true
		piece := c.pieces[end/2]
		if end%2 == 0 {
			chain = append(chain, piece[1:]...)
		} else {
			chain = append(chain, piece[:len(piece)-1]...)
			slices.Reverse(chain[len(chain)-len(piece)+1:])
		}
	}
}

// nearest returns the closest free end within tolerance, or -1.
func (c *chainer) nearest(p geom.Vec) int {
	reach := geom.Vec{X: c.tolerance, Y: c.tolerance, Z: c.tolerance}
	around := geom.Box{Min: p.Sub(reach), Max: p.Add(reach)}
	best, least := -1, c.tolerance
	for i := range 8 {
		for _, end := range c.ends[c.cell(around.Corner(i))] {
			if c.used[end/2] {
				continue
			}
			if gap := c.point(end).Dist(p); gap < least {
				best, least = end, gap
			}
		}
	}
	return best
}
