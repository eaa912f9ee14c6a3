package schema

import (
	"iter"

	"github.com/stepshade/stepshade/internal/p21"
)

// maxParts is far more than a real complex instance has. Finding a part takes time in proportion to its place.
const maxParts = 64

// References yields all that an instance refers to, in any attribute, whether or not its entity is in the table.
// Missing instances are included.
func (e Entity) References() iter.Seq[Entity] {
	return func(yield func(Entity) bool) {
		if !e.Valid() {
			return
		}
		file := e.model.file
		body, written := file.Body(e.Index()), file.Types[file.TypeIndex(e.Index())]
		if !written.Complex {
			e.model.references(body, yield)
			return
		}
		for part := range min(len(written.Names), maxParts) {
			if !e.model.references(body.Part(part), yield) {
				return
			}
		}
	}
}

// references recurses no deeper than the parser lets lists nest.
func (m *Model) references(list p21.Value, yield func(Entity) bool) bool {
	for item := list.First(); item != ""; item = item.Next() {
		bare := item.Bare()
		if id := bare.Ref(); id != 0 && !yield(m.ByID(id)) || !m.references(bare, yield) {
			return false
		}
	}
	return true
}
