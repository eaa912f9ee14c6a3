package schema

// BackLinks answers who refers to an instance, indexing each attribute when it is first asked about.
// It is for one goroutine.
type BackLinks struct {
	model   *Model
	indexes map[backLink]map[Entity][]Entity
}

type backLink struct {
	from      Type
	attribute string
}

// NewBackLinks returns the back links of a model.
func NewBackLinks(m *Model) BackLinks {
	return BackLinks{m, map[backLink]map[Entity][]Entity{}}
}

// Referrers returns the instances of a type that name target in an attribute, in file order.
func (b BackLinks) Referrers(target Entity, from Type, attribute string) []Entity {
	key := backLink{from, attribute}
	index, made := b.indexes[key]
	if !made {
		index = b.model.Referrers(from, attribute)
		b.indexes[key] = index
	}
	return index[target]
}
