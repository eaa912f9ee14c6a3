package check

import (
	"slices"

	"github.com/stepshade/stepshade/internal/props"
	"github.com/stepshade/stepshade/internal/schema"
)

// nameOf returns a name as it is compared: in lower case, with spaces for underscores.
func nameOf(e entity) string { return props.Key(e.Get("name").Text()) }

func itemsOf(representation entity) []entity {
	return slices.Collect(representation.Get("items").Entities())
}

func elementsOf(compound entity) []entity {
	return slices.Collect(compound.Get("item_element").Entities())
}

func count(items []entity, fits func(entity) bool) (n int) {
	for _, item := range items {
		if fits(item) {
			n++
		}
	}
	return n
}

func countNamed(items []entity, name string) int {
	return count(items, func(e entity) bool { return nameOf(e) == name })
}

func anyMissing(items []entity) bool { return slices.ContainsFunc(items, entity.Missing) }

func isWords(e entity) bool { return e.Is(schema.DescriptiveRepresentationItem) }

func isAmount(e entity) bool {
	return e.Is(schema.MeasureRepresentationItem) || e.Is(schema.ValueRange) || e.Is(schema.MathsValueRepresentationItem)
}

// once checks that one of the items of e has a name.
func (c *checker) once(e entity, items []entity, name string, rule code) {
	if countNamed(items, name) == 0 && !anyMissing(items) {
		c.broken(e, rule, "%s has no item named '%s', and needs one", e.TypeName(), name)
	}
	c.atMostOnce(e, items, name, rule)
}

func (c *checker) atMostOnce(e entity, items []entity, name string, rule code) {
	if n := countNamed(items, name); n > 1 {
		c.broken(e, rule, "%s has %d items named '%s', and may have only one", e.TypeName(), n, name)
	}
}

// only checks that all the items of e fit, and reports whether they do.
func (c *checker) only(e entity, items []entity, fits func(entity) bool, rule code, allowed string) bool {
	i := slices.IndexFunc(items, func(item entity) bool { return item.Valid() && !fits(item) })
	if i >= 0 {
		c.broken(e, rule, "%s holds %s, named %.60q, but may hold only %s", e.TypeName(), named(items[i]), items[i].Get("name").Text(), allowed)
	}
	return i < 0
}
