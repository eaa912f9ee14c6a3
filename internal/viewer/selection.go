package viewer

import (
	"image"
	"slices"

	"github.com/stepshade/stepshade/internal/arrange"
	"github.com/stepshade/stepshade/internal/camera"
	"github.com/stepshade/stepshade/internal/engine"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
)

// selection is a row of the tree, an instance or a face of one, and perhaps the finding that led there.
// Each index is -1 if it has none.
type selection struct{ panel, row, instance, face, finding int }

var nothing = selection{-1, -1, -1, -1, -1}

// instances returns those that a panel draws.
func (d *document) instances(panel int) []scene.Instance {
	if area := d.subject().Area; area != nil {
		return area.Panels[panel].Instances
	}
	return d.scene.Instances
}

// selected reports whether an instance of the selection's panel is in it.
func (d *document) selected(instance int) bool {
	s := d.selection
	if s.instance >= 0 {
		return instance == s.instance
	}
	return s.row >= 0 && d.tree.Within(d.tree.RowOf[instance], s.row)
}

func (d *document) highlight() *engine.Selection {
	s := d.selection
	if s.instance < 0 && s.row >= 0 {
		all, _ := d.tally.Of(0, len(d.hidden))
		if own, _ := d.tally.Of(s.row, d.tree.Rows[s.row].End); own == all {
			return nil // a tint on everything tells nothing, and spoils the colours
		}
	}
	return &engine.Selection{Has: d.selected, Face: s.face, ShowHidden: s.face < 0 || s.finding >= 0}
}

func (v *Viewer) setSelection(s selection) {
	if s != v.doc.selection {
		v.doc.selection = s
		v.changed()
	}
	if s.row >= 0 {
		v.doc.outline.reveal(s.row)
	}
}

func (v *Viewer) selectRow(row int) {
	v.leaveArea()
	v.setSelection(selection{panel: 0, row: row, instance: -1, face: -1, finding: -1})
}

func (v *Viewer) selectAt(s *sight, at image.Point) {
	hit, found := s.Cast(s.ray(at))
	if !found {
		v.setSelection(nothing)
		return
	}
	chosen := selection{panel: s.index, row: -1, instance: hit.Instance, face: hit.Face, finding: -1}
	if v.doc.subject().Area == nil {
		chosen.row = v.doc.tree.RowOf[hit.Instance]
	}
	v.setSelection(chosen)
}

// partOf returns the part that an instance is of, or nil.
func (d *document) partOf(in *scene.Instance) *scene.Part {
	if in.Node != nil {
		return in.Node.Part
	}
	for _, part := range d.scene.Parts {
		if slices.Contains(part.Shapes, in.Shape) {
			return part
		}
	}
	return nil
}

// eachBorder visits the segments of the edges around a face, in the world.
func eachBorder(s *sight, instance, face int, visit func(a, b geom.Vec)) {
	in := &s.Instances[instance]
	place := s.Pose(instance).Place(in)
	for _, e := range in.Shape.Faces[face].Edges {
		edge := &in.Shape.Edges[e]
		for i := 1; i < len(edge.Points) && !edge.Seam; i++ {
			visit(place.Point(geom.From32(edge.Points[i-1])), place.Point(geom.From32(edge.Points[i])))
		}
	}
}

// selectionBounds is around the selected face, or else the selected instances.
func (d *document) selectionBounds(s *sight) geom.Box {
	box, chosen := geom.EmptyBox(), d.selection
	if chosen.face >= 0 {
		in := &s.Instances[chosen.instance]
		place := s.Pose(chosen.instance).Place(in)
		for _, p := range in.Shape.Faces[chosen.face].Positions {
			box.Add(place.Point(geom.From32(p)))
		}
		if eachBorder(s, chosen.instance, chosen.face, func(a, b geom.Vec) { box.Add(a); box.Add(b) }); !box.Empty() {
			return box
		}
	}
	for i := range s.Instances {
		if d.selected(i) {
			box.Join(arrange.Bounds(&s.Instances[i], s.Pose(i)))
		}
	}
	return box
}

// fitSelection frames the selection, or else everything.
func (v *Viewer) fitSelection() {
	if s, exists := v.sight(v.doc.selection.panel); exists {
		if box := v.doc.selectionBounds(&s); !box.Empty() {
			v.fitBox(&s, camera.ShotOf(s.Camera), box)
			return
		}
	}
	v.fit()
}
