package property

import (
	"strings"
	"testing"
)

// example is the table of ISO 10303-1052's own example.
func example() *Tolerances {
	table := ToleranceTable{Name: "linear", Class: "m"}
	limits := []float64{0.5, 3, 6, 30}
	for row, values := range [][]float64{{0.05, 0.05, 0.1}, {0.1, 0.1, 0.2}, {0.2, 0.3, 0.5}, {0, 0.5, 1}} {
		for i, x := range values {
			if x > 0 {
				table.Cells = append(table.Cells, ToleranceCell{Class: "fmcv"[row : row+1], From: limits[i], To: limits[i+1], Upper: x, Lower: -x, Unit: "mm"})
			}
		}
	}
	return &Tolerances{[]ToleranceTable{table, {Name: "angular", Angular: true, Cells: []ToleranceCell{
		{Class: "f", Digits: 2, Upper: 2, Lower: -1, Unit: "°"}, {Class: "f", Digits: 3, Upper: 0.5, Unit: "°"},
	}}}}
}

func TestFindTolerance(t *testing.T) {
	for _, c := range []struct{ size, class, want string }{
		{"20", "", "±0.2 mm"}, {"6mm", "c", "±0.3 mm"}, {"6,01 mm", "C", "±0.5 mm"}, {"0.5", "f", "±0.05 mm"},
		{"0.003m", "c", "±0.2 mm"}, {"1in", "v", "±1 mm"}, {"Ø30", "f", "±0.1 mm"}, {"45°", "", "+2/-1°"}, {"45.0deg", "", "+0.5/0°"},
		{"3", "v", "covers only over 3 to 6 mm, over 6 to 30 mm"}, {"0.4", "", "covers only 0.5 to 3 mm"},
		{"5", "x", "it has f, m, c, v"}, {"5deg", "", "2 significant digits"},
		{"-3", "", "is not a size"}, {"1.2.3", "", "is not a size"}, {"3 furlongs", "", "unknown unit"},
	} {
		var cell ToleranceCell
		size, err := ParseSize(c.size)
		if err == nil {
			_, cell, err = example().Find(size, c.class)
		}
		if err == nil && cell.String() != c.want {
			t.Errorf("%s in class %q gives %v, want %s", c.size, c.class, cell, c.want)
		}
		if err != nil && !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s in class %q fails with %q, want %s", c.size, c.class, err, c.want)
		}
	}
}
