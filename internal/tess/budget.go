package tess

import "errors"

// Work is counted in the unit of geom.SurfaceEffort, about a tenth of a microsecond.
const (
	maxWork     = 20_000_000 // for one face or curve
	workPerNode = 20
)

var errBudget = errors.New("meshing it takes more work than the limit")

// spend counts work, and reports whether the face is still within its budget.
func (m *mesher) spend(work int) bool {
	m.work += work
	return m.work+m.divider.work <= maxWork
}

func (d *divider) overrun() error {
	if d.work > maxWork {
		return errBudget
	}
	return nil
}
