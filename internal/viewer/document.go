package viewer

import (
	"github.com/stepshade/stepshade/internal/arrange"
	"github.com/stepshade/stepshade/internal/colorby"
	"github.com/stepshade/stepshade/internal/compose"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/ui"
	"github.com/stepshade/stepshade/scene"
)

// document is a loaded file, and all that the user has done to it.
type document struct {
	path   string
	scene  *scene.Scene
	tree   *arrange.Tree
	bounds geom.Box
	whole  contents

	stage   *compose.Stage // of the scene as it is painted
	painted colorBy
	legend  *colorby.Legend
	retired []*compose.Stage

	view string
	// cameras has those that the user has moved, by panel. The others frame what they show.
	cameras map[int]scene.Camera

	hidden    arrange.Hidden
	tally     arrange.Tally
	explosion float64
	poses     []arrange.Pose
	extent    geom.Box // of the model as it is exploded
	section   *section

	outline                       outline
	viewList, findings, sheetList ui.List
	selection                     selection
	ruler                         ruler
	contents                      contents
}

// newDocument does the slow part of opening a file, so it runs beside the window.
func newDocument(path string, s *scene.Scene) *document {
	d := &document{
		path: path, scene: s, tree: arrange.NewTree(s), stage: compose.NewStage(s), view: "iso", selection: nothing,
		bounds: geom.BoxFrom(s.Bounds()), cameras: map[int]scene.Camera{},
	}
	if len(s.Areas) > 0 {
		d.view = s.Areas[0].Name
	}
	d.hidden, d.outline, d.whole = make(arrange.Hidden, len(d.tree.Rows)), newOutline(d.tree), contentsOf(s.Instances, d.bounds)
	d.repose()
	return d
}

func (d *document) empty() bool { return len(d.scene.Instances)+len(d.scene.Areas) == 0 }

func (d *document) subject() compose.Subject {
	subject, _ := compose.Find(d.scene, d.view) // only names that exist are kept
	return subject
}

// inherit carries over from an earlier load of the file whatever still applies.
func (d *document) inherit(old *document) {
	if subject, err := compose.Find(d.scene, old.view); err == nil && (subject.Area == nil) == (old.subject().Area == nil) {
		d.view, d.cameras = old.view, old.cameras
	}
	rows := map[arrange.Key]int{}
	for row, key := range old.tree.Keys() {
		rows[key] = row
	}
	for row, key := range d.tree.Keys() {
		if was, known := rows[key]; known {
			d.hidden[row], d.outline.open[row] = old.hidden[was], old.outline.open[was]
		}
	}
	d.explosion, d.section, d.outline.list = old.explosion, old.section, old.outline.list
	d.outline.flatten()
	d.repose()
}

// repose follows a change in what is hidden, or in the explosion.
func (d *document) repose() {
	d.tally, d.poses, d.extent = d.tree.Tally(d.hidden), d.tree.Poses(d.hidden, d.explosion), d.bounds
	for i := 0; d.explosion > 0 && i < len(d.poses); i++ {
		d.extent.Join(arrange.Bounds(&d.scene.Instances[i], d.poses[i]))
	}
	d.stage.Pose(d.poses)
}

// paint colours the model by a property, or by its styles again.
func (d *document) paint(by colorBy) {
	if by == d.painted {
		return
	}
	s := *d.scene
	if d.legend = nil; by != byStyle {
		s.Instances, d.legend = colorby.Paint(d.scene, by.property())
	}
	d.retired = append(d.retired, d.stage)
	d.stage, d.painted = compose.NewStage(&s), by
	d.stage.Pose(d.poses)
}

// sweep frees on the GPU what the document no longer shows.
func (d *document) sweep() {
	for _, stage := range d.retired {
		stage.Release()
	}
	d.retired = nil
	d.stage.Sweep()
}
