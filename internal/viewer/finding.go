package viewer

import (
	"slices"

	"github.com/stepshade/stepshade/internal/arrange"
	"github.com/stepshade/stepshade/internal/camera"
	"github.com/stepshade/stepshade/scene"
)

// showFinding selects the face, solid, edge, curve or part that a finding is about, and looks at it.
func (v *Viewer) showFinding(index int) {
	d, id := v.doc, v.doc.scene.Findings[index].ID
	chosen := nothing
	chosen.finding = index
	searched := map[*scene.Shape]bool{}
	for i := 0; id != 0 && chosen.instance < 0 && i < len(d.scene.Instances); i++ {
		if shape := d.scene.Instances[i].Shape; !searched[shape] {
			searched[shape] = true
			if face, has := locate(shape, id); has {
				chosen.panel, chosen.instance, chosen.face, chosen.row = 0, i, face, d.tree.RowOf[i]
			}
		}
	}
	if row := slices.IndexFunc(d.tree.Rows, func(r arrange.Row) bool { return r.Node.Part.ID == id }); id != 0 && row >= 0 && chosen.panel < 0 {
		chosen.panel, chosen.row = 0, row
	}
	if chosen.panel >= 0 {
		if v.leaveArea(); chosen.row >= 0 && d.hidden[chosen.row] {
			v.setHidden(chosen.row, false)
		}
	}
	v.setSelection(chosen)
	d.findings.Reveal(index)
	if s, exists := v.sight(chosen.panel); exists {
		box, shot := d.selectionBounds(&s), camera.ShotOf(s.Camera)
		if box.Empty() {
			return
		}
		if chosen.face >= 0 { // one on the far side of its part is looked at from there
			outward := box.Center().Sub(arrange.Bounds(&s.Instances[chosen.instance], s.Pose(chosen.instance)).Center()).Unit()
			shot.Toward = shot.Toward.AddScaled(outward, -2*min(shot.Toward.Dot(outward), 0))
			shot.Up = v.up()
		}
		v.fitBox(&s, shot, box)
	}
}

// locate returns the face that has an ID or an edge with it, or -1 if it is another item of the shape.
func locate(shape *scene.Shape, id int64) (face int, has bool) {
	face = slices.IndexFunc(shape.Faces, func(f scene.Face) bool {
		return f.ID == id || slices.ContainsFunc(f.Edges, func(e int32) bool { return shape.Edges[e].ID == id })
	})
	return face, face >= 0 ||
		slices.ContainsFunc(shape.Solids, func(s scene.Solid) bool { return s.ID == id }) ||
		slices.ContainsFunc(shape.Curves, func(c scene.Curve) bool { return c.ID == id }) ||
		slices.ContainsFunc(shape.Points, func(p scene.Point) bool { return p.ID == id })
}
