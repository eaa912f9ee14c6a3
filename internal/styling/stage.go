package styling

import "github.com/stepshade/stepshade/internal/schema"

// Listed returns the styled items among a representation's items.
func Listed(representation schema.Entity) []schema.Entity {
	var listed []schema.Entity
	for item := range representation.Get("items").Entities() {
		if item.Is(schema.StyledItem) {
			listed = append(listed, item)
		}
	}
	return listed
}
