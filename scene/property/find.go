package property

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
)

// Find returns the cell for a size, in the given class or else the one in force.
// If there is none, the error says which sizes or classes the table has.
func (t *ToleranceTable) Find(size Size, class string) (ToleranceCell, error) {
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
			return ToleranceCell{}, fmt.Errorf("no class is in force for the table %q; it has %s", t.Name, strings.Join(classes, ", "))
		default:
			return ToleranceCell{}, fmt.Errorf("the table %q has no class %q; it has %s", t.Name, class, strings.Join(classes, ", "))
		}
	}
	var covered []string
	for _, c := range t.Cells {
		if c.Class != class {
			continue
		}
		const slack = 1e-9 // a size in another unit lands on a limit but for rounding
		above := size.Value > c.From*(1+slack) || size.Value >= c.From*(1-slack) && t.opens(c)
		if c.Digits > 0 && c.Digits == size.Digits || c.Digits == 0 && above && (c.To == 0 || size.Value <= c.To*(1+slack)) {
			return c, nil
		}
		covered = append(covered, t.Sizes(c))
	}
	return ToleranceCell{}, fmt.Errorf("class %s of the table %q covers only %s", class, t.Name, strings.Join(covered, ", "))
}

func (t *ToleranceTable) classes() (classes []string) {
	for _, c := range t.Cells {
		classes = append(classes, c.Class)
	}
	return slices.Compact(classes)
}

// Find returns the first table of the size's kind that has a cell for it, and that cell.
// An empty class means the one in force. If there is no such cell, the error says what the tables cover.
func (t *Tolerances) Find(size Size, class string) (*ToleranceTable, ToleranceCell, error) {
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
		return nil, ToleranceCell{}, errors.New(strings.Join(reasons, "; "))
	case size.Angular:
		return nil, ToleranceCell{}, errors.New("there is no table for angles")
	}
	return nil, ToleranceCell{}, errors.New("there is no table for lengths")
}
