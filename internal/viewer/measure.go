package viewer

import (
	"image"
	"strings"

	"github.com/stepshade/stepshade/internal/pick"
	"github.com/stepshade/stepshade/internal/words"
	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/scene/property"
)

// ruler has the spots that are measured between: none, the first, or both.
type ruler struct {
	panel int
	spots []pick.Spot
}

// snapReach is how near the pointer must be to a vertex or a circle, in points.
const snapReach = 10

func (v *Viewer) snap(s *sight) (pick.Spot, bool) {
	return s.Snap(s.ray(v.pointer), s.ray(v.pointer.Add(image.Pt(v.px(snapReach), 0))))
}

func (v *Viewer) toggleMeasuring() {
	v.measuring, v.doc.ruler = !v.measuring, ruler{}
	v.setSelection(nothing)
}

func (v *Viewer) measureAt(s *sight) {
	r := &v.doc.ruler
	spot, found := v.snap(s)
	if !found || len(r.spots) == 2 || r.panel != s.index {
		*r = ruler{panel: s.index}
	}
	if found {
		r.spots = append(r.spots, spot)
	}
}

func millimetres(x float64) string { return words.Decimals(x, 3) + " mm" }

// measurement describes the ruler.
func (d *document) measurement() (s sheet) {
	spots := d.ruler.spots
	s.title = "Distance"
	if len(spots) == 2 {
		step := spots[1].Point.Sub(spots[0].Point)
		s.title = "Distance " + millimetres(step.Len())
		s.add("Tolerance", d.tolerance(step.Len()))
		for i, along := range step.Array() {
			s.add("Along "+"XYZ"[i:i+1], millimetres(max(along, -along)))
		}
	}
	for i, spot := range spots {
		text := string(spot.Kind)
		if spot.Kind == pick.Centre {
			text += ", Ø " + millimetres(2*spot.Radius)
		}
		s.add([]string{"From", "To"}[i], text)
		s.add("", coordinates(spot.Point, ", ", 3))
	}
	if len(spots) < 2 {
		s.note = []string{"Click a point.", "Click the second point."}[len(spots)] + " It snaps to vertices and to the centres of circles."
	}
	return s
}

// tolerance gives the default for a distance, from the innermost part or assembly that holds both spots and has tables.
func (d *document) tolerance(distance float64) string {
	instances := d.instances(d.ruler.panel)
	from, to := &instances[d.ruler.spots[0].Instance], &instances[d.ruler.spots[1].Instance]
	var parts []*scene.Part
	if from.Node == nil {
		parts = []*scene.Part{d.partOf(from)}
	} else {
		other := d.tree.RowOf[d.ruler.spots[1].Instance]
		for row := d.tree.RowOf[d.ruler.spots[0].Instance]; row >= 0; row = d.tree.Rows[row].Parent {
			if d.tree.Within(other, row) {
				parts = append(parts, d.tree.Rows[row].Node.Part)
			}
		}
	}
	for _, part := range parts {
		if part == nil || part.Tolerances == nil || from.Node == nil && part != d.partOf(to) {
			continue
		}
		// The size as it is shown: 30.0000001 must not fall in the range over 30.
		size, err := property.ParseSize(words.Decimals(distance, 3))
		if err != nil {
			return ""
		}
		_, cell, err := part.Tolerances.Find(size, "")
		if err != nil {
			return "none for this size"
		}
		return strings.TrimSuffix(cell.String()+", class "+cell.Class, ", class ")
	}
	return ""
}
