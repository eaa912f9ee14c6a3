package check

import (
	"slices"

	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/internal/words"
)

// tolerances checks the rules of ISO 10303-1052.
func (c *checker) tolerances() {
	for _, table := range c.Model.All(schema.DefaultToleranceTable) {
		rule := func(number int) code { return wr(schema.DefaultToleranceTable, number) }
		c.only(table, itemsOf(table), func(e entity) bool { return e.Is(schema.DefaultToleranceTableCell) }, rule(1), "cells")
		for _, link := range c.Referrers(table, schema.RepresentationRelationship, "rep_1") {
			setting := link.Ref("rep_2")
			isSetting := setting.Missing() || slices.Contains([]string{"default tolerance", "default tolerances"}, nameOf(setting))
			if nameOf(link) != "general tolerance definition" || !isSetting {
				c.broken(table, rule(2), "the table's relationship #%d must be named 'general tolerance definition' and lead to the 'default tolerances'", link.ID())
			}
		}
		for _, link := range c.Referrers(table, schema.RepresentationRelationship, "rep_2") {
			c.broken(table, rule(2), "the table is rep_2 of the relationship #%d, but must be rep_1", link.ID())
		}
	}
	for _, cell := range c.Model.All(schema.DefaultToleranceTableCell) {
		tables := slices.DeleteFunc(slices.Clone(c.Referrers(cell, schema.Representation, "items")),
			func(e entity) bool { return !e.Is(schema.DefaultToleranceTable) })
		before := len(c.found)
		if c.cell(cell, len(tables)); len(c.found) > before {
			c.explain(tables...)
		}
	}
}

func (c *checker) cell(cell entity, tables int) {
	rule := func(number int) code { return wr(schema.DefaultToleranceTableCell, number) }
	if tables != 1 {
		c.broken(cell, rule(1), "the cell is in %s, and must be in exactly one", words.Count(tables, "table"))
	}
	items := elementsOf(cell)
	if len(items) > 5 {
		c.broken(cell, rule(2), "the cell has %d items, and may have only 5", len(items))
	}
	if anyMissing(items) {
		return
	}
	has := func(name string) bool {
		return count(items, func(e entity) bool { return e.Is(schema.MeasureRepresentationItem) && nameOf(e) == name }) == 1
	}
	if hasRange := has("lower limit") && has("upper limit"); !hasRange && !has("significant number of digits") {
		c.broken(cell, rule(3), "the cell does not say where it applies: it needs a 'lower limit' and an 'upper limit', or a 'significant number of digits'")
	}
	if hasSides := has("lower tolerance value") && has("upper tolerance value"); !hasSides && !has("plus minus tolerance value") {
		c.broken(cell, rule(4), "the cell needs a 'plus minus tolerance value', or a 'lower tolerance value' and an 'upper tolerance value'")
	}
	if c.only(cell, items, func(e entity) bool { return !isWords(e) || nameOf(e) == "cell description" }, rule(5), "one descriptive item, its 'cell description'") {
		c.atMostOnce(cell, items, "cell description", rule(5))
	}
}
