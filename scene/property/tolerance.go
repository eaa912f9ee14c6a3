package property

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
)

// Tolerances are a part's default tolerances (ISO 10303-1052): those of each size that has none of its own.
type Tolerances struct {
	// Tables has those for ordinary sizes before those for broken edges.
	Tables []ToleranceTable `json:"tables"`
}

// ToleranceTable has the tolerances of one kind of dimension, for all classes.
type ToleranceTable struct {
	ID      int64           `json:"id"`
	Name    string          `json:"name"`
	Class   string          `json:"class"` // the one in force; empty if the file does not say
	Angular bool            `json:"angular"`
	Cells   []ToleranceCell `json:"cells"` // by class, then by size
}

// ToleranceCell is one tolerance. Its numbers are millimetres, or degrees in an angular table.
type ToleranceCell struct {
	ID          int64  `json:"id"`
	Class       string `json:"class"`
	Description string `json:"description,omitempty"`

	// The cell is for sizes of Digits significant digits or, if that is 0, for those over From up to
	// and including To. The first range of a class includes From too. To is 0 if there is no end.
	Digits int     `json:"digits,omitempty"`
	From   float64 `json:"from"`
	To     float64 `json:"to"`

	// Upper and Lower are the deviations. One downward is negative.
	Upper float64 `json:"upper"`
	Lower float64 `json:"lower"`

	// Unit is the symbol of the file's own unit, in which the cell is shown. One of it is UnitSize.
	Unit     string  `json:"unit"`
	UnitSize float64 `json:"unit_size"`
}

// String gives the tolerance, as in "±0.1 mm" or "+2/-1°".
func (c ToleranceCell) String() string {
	if c.Upper == -c.Lower && c.Upper >= 0 {
		return "±" + c.number(c.Upper) + c.suffix()
	}
	signed := func(x float64) string {
		if x > 0 {
			return "+" + c.number(x)
		}
		return c.number(x)
	}
	return signed(c.Upper) + "/" + signed(c.Lower) + c.suffix()
}

func (c ToleranceCell) number(x float64) string {
	// Rounding first drops the noise of converting units.
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x/cmp.Or(c.UnitSize, 1), 'g', 9, 64), 64)
	return strconv.FormatFloat(rounded+0, 'f', -1, 64)
}

func (c ToleranceCell) suffix() string {
	if c.Unit == "°" || c.Unit == "" {
		return c.Unit
	}
	return " " + c.Unit
}

// Sizes says in words which sizes one of the table's cells is for, as in "over 6 to 30 mm".
func (t *ToleranceTable) Sizes(c ToleranceCell) string {
	switch {
	case c.Digits > 0:
		return fmt.Sprintf("%d significant digits", c.Digits)
	case t.opens(c) && c.To == 0:
		return "from " + c.number(c.From) + c.suffix()
	case t.opens(c):
		return c.number(c.From) + " to " + c.number(c.To) + c.suffix()
	case c.To == 0:
		return "over " + c.number(c.From) + c.suffix()
	}
	return "over " + c.number(c.From) + " to " + c.number(c.To) + c.suffix()
}

// opens reports whether a cell has the table's first range, which includes its lower limit.
func (t *ToleranceTable) opens(c ToleranceCell) bool {
	return !slices.ContainsFunc(t.Cells, func(other ToleranceCell) bool { return other.Digits == 0 && other.From < c.From })
}
