package arrange

import (
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
)

// Pose is how an instance differs from the file's.
type Pose struct {
	Hidden bool
	Offset geom.Vec
}

// Place returns the instance's transform in the pose.
func (p Pose) Place(instance *scene.Instance) geom.Transform {
	t := geom.FromMatrix(instance.WorldFromShape)
	t.Origin = t.Origin.Add(p.Offset)
	return t
}

// Hidden says for each row whether its own geometry is hidden.
type Hidden []bool

// Set hides or shows a row and all below it.
func (t *Tree) Set(h Hidden, row int, hidden bool) {
	for i := row; i < t.Rows[row].End; i++ {
		h[i] = hidden
	}
}

// Choose returns the rows that are hidden when only some parts are shown, if any are named, and others are left out.
func (t *Tree) Choose(only, without []string) (Hidden, error) {
	h := make(Hidden, len(t.Rows))
	for i := range h {
		h[i] = len(only) > 0
	}
	for i, names := range [][]string{only, without} {
		for _, name := range names {
			rows, err := t.Find(name)
			if err != nil {
				return nil, err
			}
			for _, row := range rows {
				t.Set(h, row, i == 1)
			}
		}
	}
	return h, nil
}

// Tally counts the rows with geometry in any run.
type Tally struct{ drawn, hidden []int } // before each row

// Tally prepares to count, so that a long tree need not be walked for each row on the screen.
func (t *Tree) Tally(h Hidden) Tally {
	tally := Tally{make([]int, len(h)+1), make([]int, len(h)+1)}
	for i, row := range t.Rows {
		tally.drawn[i+1], tally.hidden[i+1] = tally.drawn[i], tally.hidden[i]
		if row.Drawn {
			tally.drawn[i+1]++
		}
		if row.Drawn && h[i] {
			tally.hidden[i+1]++
		}
	}
	return tally
}

// Of returns how many of the rows from first up to end have geometry that is shown, and that is hidden.
func (t Tally) Of(first, end int) (shown, hidden int) {
	hidden = t.hidden[end] - t.hidden[first]
	return t.drawn[end] - t.drawn[first] - hidden, hidden
}

// Describe is the inverse of Choose, in few words. Those cannot hide a node's own geometry alone
// between a shown assembly and a shown component, so there it stays shown.
func (t *Tree) Describe(h Hidden) (only, without []string) {
	tally := t.Tally(h)
	var hiddenRuns, shownRuns, holes []int // holes are the hidden runs within shown ones
	needsOnly, shownUntil := false, 0
	for i := 0; i < len(t.Rows); {
		row := &t.Rows[i]
		shown, hidden := tally.Of(i, row.End)
		switch within := i < shownUntil; {
		case shown == 0 && hidden > 0:
			if hiddenRuns = append(hiddenRuns, i); within {
				holes = append(holes, i)
			}
		case shown == 0 || within:
		case hidden == 0 || row.Drawn && !h[i]:
			shownRuns, shownUntil = append(shownRuns, i), row.End
		case row.Drawn:
			needsOnly = true
		}
		if i++; shown == 0 || hidden == 0 {
			i = row.End
		}
	}
	if needsOnly || len(shownRuns) > 0 && len(shownRuns)+len(holes) < len(hiddenRuns) {
		return t.paths(shownRuns), t.paths(holes)
	}
	return nil, t.paths(hiddenRuns)
}

func (t *Tree) paths(rows []int) (paths []string) {
	for _, row := range rows {
		paths = append(paths, t.Path(row))
	}
	return paths
}

// Poses returns a pose for each of the scene's instances. At an explosion of 1, the middle of
// each part is twice as far from the model's middle as it was.
func (t *Tree) Poses(h Hidden, explosion float64) []Pose {
	poses := make([]Pose, len(t.instances))
	for i, row := range t.RowOf {
		poses[i].Hidden = row >= 0 && h[row]
	}
	if explosion == 0 {
		return poses
	}
	// The shapes of one node stay together. The last box is for those that have none.
	all, boxes := geom.EmptyBox(), make([]geom.Box, len(t.Rows)+1)
	for i := range boxes {
		boxes[i] = all
	}
	boxOf := func(instance int) *geom.Box { return &boxes[(t.RowOf[instance]+len(boxes))%len(boxes)] }
	for i := range t.instances {
		box := Bounds(&t.instances[i], Pose{})
		boxOf(i).Join(box)
		all.Join(box)
	}
	for i := range poses {
		poses[i].Offset = boxOf(i).Center().Sub(all.Center()).Scale(explosion)
	}
	return poses
}

// Bounds returns a box around an instance in a pose.
func Bounds(instance *scene.Instance, pose Pose) geom.Box {
	return geom.BoxFrom(instance.Shape.Bounds).Transformed(pose.Place(instance))
}

// Apply returns copies of the instances that are shown, in their poses.
func Apply(instances []scene.Instance, poses []Pose) (posed []scene.Instance) {
	for i, instance := range instances {
		if !poses[i].Hidden {
			instance.WorldFromShape = poses[i].Place(&instance).Matrix()
			posed = append(posed, instance)
		}
	}
	return posed
}
