package viewer

import "github.com/stepshade/stepshade/internal/geom"

// setHidden hides or shows a row and all below it.
func (v *Viewer) setHidden(row int, hidden bool) {
	v.leaveArea()
	v.holdStill()
	d := v.doc
	d.tree.Set(d.hidden, row, hidden)
	if s := d.selection; hidden && s.row >= 0 && s.instance >= 0 && d.tree.Within(s.row, row) {
		d.selection.instance, d.selection.face = -1, -1 // the row stays, so that it can be shown again
	}
	d.repose()
	v.changed()
}

// isHidden reports whether nothing of a row is shown.
func (d *document) isHidden(row int) bool {
	shown, hidden := d.tally.Of(row, d.tree.Rows[row].End)
	return shown == 0 && (hidden > 0 || d.hidden[row])
}

func (v *Viewer) toggleSelected() {
	row := v.doc.selection.row
	v.setHidden(row, !v.doc.isHidden(row))
}

func (v *Viewer) isolate() {
	d := v.doc
	for i := range d.hidden {
		d.hidden[i] = !d.tree.Within(i, d.selection.row)
	}
	d.repose()
	v.changed()
	v.fit()
}

func (v *Viewer) showAll() {
	v.holdStill()
	clear(v.doc.hidden)
	v.doc.repose()
	v.changed()
	// After an isolation, most of what comes back would be out of sight.
	if s, exists := v.sight(0); exists && v.doc.subject().Area == nil && geom.FromArray(s.Camera.Up).Len() < s.panel.Bounds().Diagonal()/2 {
		v.fit()
	}
}
