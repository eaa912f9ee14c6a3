package props

import (
	"slices"

	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/scene/property"
)

// region returns the faces of an aspect, or nil for a whole part.
func (r *reader) region(s subject) *property.Region {
	if !s.Is(schema.ShapeAspect) {
		return nil
	}
	if known := r.regions[s]; known != nil {
		return known
	}
	region := &property.Region{ID: s.ID(), Name: text(s, "name"), Faces: []int64{}}
	if items := r.aspectItems(s); len(items) == 1 {
		region.Faces = r.facesOf(items[0]) // shared, as many aspects may name one solid
	} else {
		for _, item := range items {
			region.Faces = append(region.Faces, r.facesOf(item)...)
		}
		slices.Sort(region.Faces)
		region.Faces = slices.Compact(region.Faces)
	}
	r.regions[s] = region
	return region
}

// aspectItems returns the geometry of an aspect. One that is composite, or has none, takes that of its members.
func (r *reader) aspectItems(aspect schema.Entity) (items []schema.Entity) {
	seen := map[schema.Entity]bool{aspect: true}
	for queue := []schema.Entity{aspect}; len(queue) > 0; queue = queue[1:] {
		own := r.ownItems(queue[0])
		items = append(items, own...)
		if len(own) > 0 && !queue[0].Is(schema.CompositeShapeAspect) {
			continue
		}
		for _, link := range r.Referrers(queue[0], schema.ShapeAspectRelationship, "relating_shape_aspect") {
			if member := link.Ref("related_shape_aspect"); !seen[member] {
				seen[member], queue = true, append(queue, member)
			}
		}
	}
	return items
}

func (r *reader) ownItems(aspect schema.Entity) (items []schema.Entity) {
	for _, usage := range r.Referrers(aspect, schema.ItemIdentifiedRepresentationUsage, "definition") {
		_, identified := usage.Get("identified_item").Typed()
		items = slices.AppendSeq(items, identified.Entities())
	}
	for _, definition := range append([]schema.Entity{aspect}, r.Referrers(aspect, schema.PropertyDefinition, "definition")...) {
		for _, link := range r.Referrers(definition, schema.ShapeDefinitionRepresentation, "definition") {
			items = slices.AppendSeq(items, link.Ref("used_representation").Get("items").Entities())
		}
	}
	return items
}

// towardFaces are the attributes that lead from a solid, a sheet or a shell down to faces.
var towardFaces = []string{
	"outer", "voids", "sbsm_boundary", "fbsm_faces", "cfs_faces", "closed_shell_element", "open_shell_element",
	"face_element", "items", "elements", "parent_solid",
}

// facesOf returns the IDs of the faces in an item, in ascending order.
func (r *reader) facesOf(item schema.Entity) []int64 {
	if known, read := r.faces[item]; read {
		return known
	}
	faces := []int64{}
	seen := map[schema.Entity]bool{item: true}
	for queue := []schema.Entity{item}; len(queue) > 0; queue = queue[1:] {
		e := queue[0]
		isFace := e.Is(schema.Face) || e.Is(schema.TessellatedFace) || e.Is(schema.TessellatedSurfaceSet) || e.Is(schema.BoundedSurface)
		if isFace && !e.Is(schema.OrientedFace) {
			faces = append(faces, e.ID())
			continue
		}
		for _, attribute := range towardFaces {
			for inner := range e.Get(attribute).Entities() {
				if !seen[inner] {
					seen[inner], queue = true, append(queue, inner)
				}
			}
		}
	}
	slices.Sort(faces)
	r.faces[item] = faces
	return faces
}
