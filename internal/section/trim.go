package section

import "github.com/stepshade/stepshade/internal/geom"

// trimPolygon keeps the part of a convex polygon that all planes but one keep.
func (c *cutter) trimPolygon(corners []geom.Vec, except int) []geom.Vec {
	for i := range c.planes {
		if i == except {
			continue
		}
		var kept []geom.Vec
		for j, a := range corners {
			b := corners[(j+1)%len(corners)]
			ha, hb := c.planes[i].height(a), c.planes[i].height(b)
			if ha >= 0 {
				kept = append(kept, a)
			}
			if ha < 0 && hb > 0 {
				kept = append(kept, a.Lerp(b, ha/(ha-hb)))
			} else if hb < 0 && ha > 0 { // from the same end as the neighbour, to get the same point
				kept = append(kept, b.Lerp(a, hb/(hb-ha)))
			}
		}
		corners = kept
	}
	return corners
}

// trimLine returns the pieces of a polyline that all planes but one keep.
func (c *cutter) trimLine(line [][3]float32, except int) (pieces [][][3]float32) {
	if len(c.planes) == 1 {
		return append(pieces, line)
	}
	joined := false
	for i := 1; i < len(line); i++ {
		a, b := geom.From32(line[i-1]), geom.From32(line[i])
		from, to := 0.0, 1.0
		for j := range c.planes {
			switch ha, hb := c.planes[j].height(a), c.planes[j].height(b); {
			case j == except:
			case ha < 0 && hb < 0:
				to = 0
			case ha < 0:
				from = max(from, ha/(ha-hb))
			case hb < 0:
				to = min(to, ha/(ha-hb))
			}
		}
		if from < to {
			if !joined || from > 0 {
				pieces = append(pieces, [][3]float32{a.Lerp(b, from).Array32()})
			}
			pieces[len(pieces)-1] = append(pieces[len(pieces)-1], a.Lerp(b, to).Array32())
		}
		joined = from < to && to == 1
	}
	return pieces
}
