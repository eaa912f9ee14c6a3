package assembly

import (
	"slices"

	"github.com/stepshade/stepshade/internal/schema"
)

// IsPictureArea reports whether e is an area of ISO 10303-518 or -517, which is drawn as it stands.
func IsPictureArea(e schema.Entity) bool {
	return e.Is(schema.MechanicalDesignShadedPresentationArea) || e.Is(schema.MechanicalDesignGeometricPresentationArea)
}

// Size returns the number of paths from v that end at a body.
func (v *Vertex) Size() int { return v.bodies }

// filmed returns the representations that cameras look at, if the file has an area to show them in.
func (r *reader) filmed() []schema.Entity {
	if !slices.ContainsFunc(r.model.All(schema.PresentationArea), IsPictureArea) {
		return nil
	}
	var filmed []schema.Entity
	for _, source := range r.model.All(schema.RepresentationMap) {
		if e := source.Ref("mapped_representation"); source.Ref("mapping_origin").Is(schema.CameraModel) && e.Is(schema.Representation) {
			filmed = append(filmed, e)
		}
	}
	return filmed
}

// linkStages gives a vertex to each filmed representation and to those of its kind that it maps.
// It runs once the ordinary picture is settled, so that it has no say in that.
func (r *reader) linkStages() error {
	filmed := r.filmed()
	if len(filmed) == 0 {
		return nil
	}
	r.graph.Stages = map[schema.Entity]*Vertex{}
	var stages []*Vertex
	stage := func(e schema.Entity) *Vertex {
		if r.graph.Stages[e] == nil {
			r.graph.Stages[e] = &Vertex{Entity: e, Units: r.contextUnits(e)}
			stages = append(stages, r.graph.Stages[e])
		}
		return r.graph.Stages[e]
	}
	for _, e := range filmed {
		stage(e)
	}
	linked := len(r.representations)
	for i := 0; i < len(stages); i++ { // it grows meanwhile
		parent := stages[i]
		for _, item := range MappedItems(parent.Entity) {
			mapped, ok := r.mappedRepresentation(item)
			if !ok {
				continue
			}
			var child, to *Vertex
			if isShape(mapped) {
				child = r.representation(mapped)
				to = r.shown(child)
			} else {
				child = stage(mapped)
				to = child
			}
			parent.Links = append(parent.Links, Link{
				To: to, ParentFromChild: r.mappedTransform(item, parent.Units, child.Units), Via: item, places: true,
			})
		}
	}
	r.linkMappedFrom(linked)
	inShapes := map[schema.Entity]bool{}
	for _, v := range r.representations {
		for _, item := range v.mapped {
			inShapes[item] = true
		}
	}
	for _, v := range stages {
		if slices.ContainsFunc(v.Links, func(link Link) bool { return inShapes[link.Via] }) {
			dropInnerLinks(v)
		}
		if err := r.count(v, 0); err != nil {
			return err
		}
	}
	return nil
}

// dropInnerLinks keeps a stage from placing again a mapped item that it styles inside a shape that it places.
func dropInnerLinks(stage *Vertex) {
	inner := map[schema.Entity]bool{}
	for _, v := range stage.Reach()[1:] {
		for _, link := range v.Links {
			inner[link.Via] = true
		}
	}
	stage.Links = slices.DeleteFunc(stage.Links, func(link Link) bool { return inner[link.Via] })
}

// MappedItems returns those that a representation lists, by themselves or through a styled item, each once.
func MappedItems(representation schema.Entity) []schema.Entity {
	var items []schema.Entity
	listed := map[schema.Entity]bool{}
	for item := range representation.Get("items").Entities() {
		if item.Is(schema.StyledItem) {
			item = item.Ref("item")
		}
		if item.Is(schema.MappedItem) && !listed[item] {
			items, listed[item] = append(items, item), true
		}
	}
	return items
}

// shown returns what a stage places when it maps the shape v: its product, if that has the components or the bodies.
func (r *reader) shown(v *Vertex) *Vertex {
	if v.owner == nil {
		return r.gather(v, nil)
	}
	hasComponents := slices.ContainsFunc(v.owner.Links, func(link Link) bool { return link.places || link.File != nil })
	if v.direct && hasComponents || len(v.Items)+len(v.Links) == 0 {
		return v.owner
	}
	return v
}
