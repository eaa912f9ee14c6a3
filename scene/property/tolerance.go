package property

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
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

// Sizes says in words which sizes cell i of the table is for, as in "over 6 to 30 mm".
func (t *ToleranceTable) Sizes(i int) string {
	c := t.Cells[i]
	switch {
	case c.Digits > 0:
		return fmt.Sprintf("%d significant digits", c.Digits)
	case t.opens(i) && c.To == 0:
		return "from " + c.number(c.From) + c.suffix()
	case t.opens(i):
		return c.number(c.From) + " to " + c.number(c.To) + c.suffix()
	case c.To == 0:
		return "over " + c.number(c.From) + c.suffix()
	}
	return "over " + c.number(c.From) + " to " + c.number(c.To) + c.suffix()
}

// opens reports whether cell i has the table's first range, which includes its lower limit.
func (t *ToleranceTable) opens(i int) bool {
	return !slices.ContainsFunc(t.Cells, func(other ToleranceCell) bool { return other.Digits == 0 && other.From < t.Cells[i].From })
}

// Find returns the index of the cell for a size, in the given class or else the one in force.
// If there is none, the error says which sizes or classes the table has.
func (t *ToleranceTable) Find(size Size, class string) (int, error) {
	classes := t.classes()
	if class = cmp.Or(class, t.Class); class == "" && len(classes) == 1 {
		class = classes[0]
	}
	if !slices.Contains(classes, class) {
		i := slices.IndexFunc(classes, func(c string) bool { return strings.EqualFold(c, class) })
		switch {
		case i >= 0:
			class = classes[i]
		case class == "":
			return 0, fmt.Errorf("no class is in force for the table %q; it has %s", t.Name, strings.Join(classes, ", "))
		default:
			return 0, fmt.Errorf("the table %q has no class %q; it has %s", t.Name, class, strings.Join(classes, ", "))
		}
	}
	var covered []string
	for i, c := range t.Cells {
		if c.Class != class {
			continue
		}
		const slack = 1e-9 // a size in another unit lands on a limit but for rounding
		above := size.Value > c.From*(1+slack) || size.Value >= c.From*(1-slack) && t.opens(i)
		if c.Digits > 0 && c.Digits == size.Digits || c.Digits == 0 && above && (c.To == 0 || size.Value <= c.To*(1+slack)) {
			return i, nil
		}
		covered = append(covered, t.Sizes(i))
	}
	return 0, fmt.Errorf("class %s of the table %q covers only %s", class, t.Name, strings.Join(covered, ", "))
}

func (t *ToleranceTable) classes() (classes []string) {
	for _, c := range t.Cells {
		classes = append(classes, c.Class)
	}
	return slices.Compact(classes)
}

// Find returns the first table of the size's kind that has a cell for it, and that cell's index.
func (t *Tolerances) Find(size Size, class string) (*ToleranceTable, int, error) {
	var reasons []string
	for i := range t.Tables {
		if table := &t.Tables[i]; table.Angular == size.Angular {
			cell, err := table.Find(size, class)
			if err == nil {
				return table, cell, nil
			}
			reasons = append(reasons, err.Error())
		}
	}
	switch {
	case len(reasons) > 0:
		return nil, 0, errors.New(strings.Join(reasons, "; "))
	case size.Angular:
		return nil, 0, errors.New("there is no table for angles")
	}
	return nil, 0, errors.New("there is no table for lengths")
}

// Lines lays the tables out as text, each under its name, with a line for each class.
func (t *Tolerances) Lines() (lines []string) {
	for _, table := range t.Tables {
		lines = append(lines, table.Name)
		for i, c := range table.Cells {
			if i > 0 && c.Class == table.Cells[i-1].Class {
				lines[len(lines)-1] += ";"
			} else if lines = append(lines, "  class "+c.Class); c.Class == table.Class {
				lines[len(lines)-1] += " (in force):"
			} else {
				lines[len(lines)-1] += ":"
			}
			lines[len(lines)-1] += " " + table.Sizes(i) + " " + c.String()
		}
	}
	return lines
}
