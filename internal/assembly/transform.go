package assembly

import (
	"errors"

	"github.com/stepshade/stepshade/internal/brep"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/schema"
)

// relationshipTransform maps rep_1 into rep_2, or, if the relationship is reversed, rep_2 into rep_1.
func (r *reader) relationshipTransform(relationship schema.Entity, reversed bool) geom.Transform {
	if !relationship.Is(schema.RepresentationRelationshipWithTransformation) {
		return geom.Identity()
	}
	child, parent := relationship.Ref("rep_1"), relationship.Ref("rep_2")
	operator := relationship.Ref("transformation_operator")
	if !operator.Is(schema.ItemDefinedTransformation) {
		secondFromFirst, err := brep.Placement(operator, r.model.Units(parent.Ref("context_of_items")))
		if reversed {
			secondFromFirst = secondFromFirst.Inverse()
		}
		return r.checked(relationship, secondFromFirst, err)
	}

	origin, target := operator.Ref("transform_item_1"), operator.Ref("transform_item_2")
	if reversed {
		child, parent, origin, target = parent, child, target, origin
	}
	// Some exporters swap the representations but not the items, or the items alone.
	if !r.lists(child, origin) && r.lists(child, target) && r.lists(parent, origin) {
		origin, target = target, origin
	}
	parentFromChild, err := Carry(origin, r.contextUnits(child), target, r.contextUnits(parent))
	return r.checked(relationship, parentFromChild, err)
}

func (r *reader) lists(representation, item schema.Entity) bool {
	listed := r.listings[representation]
	if listed == nil {
		listed = map[schema.Entity]bool{}
		for e := range representation.Get("items").Entities() {
			listed[e] = true
		}
		r.listings[representation] = listed
	}
	return listed[item]
}

func (r *reader) mappedTransform(item schema.Entity, parent, child schema.Units) geom.Transform {
	parentFromChild, err := Carry(item.Ref("mapping_source").Ref("mapping_origin"), child, item.Ref("mapping_target"), parent)
	return r.checked(item, parentFromChild, err)
}

// Carry returns the map, in millimetres, that lands the placement origin on target.
func Carry(origin schema.Entity, originUnits schema.Units, target schema.Entity, targetUnits schema.Units) (geom.Transform, error) {
	childFromFrame, err := brep.Placement(origin, originUnits)
	if err != nil {
		return geom.Identity(), err
	}
	parentFromFrame, err := brep.Placement(target, targetUnits)
	return parentFromFrame.Mul(childFromFrame.Inverse()), err
}

// checked turns a transform that is of no use into the identity and a finding.
func (r *reader) checked(e schema.Entity, t geom.Transform, err error) geom.Transform {
	if err == nil && (!t.Finite() || !t.Inverse().Finite()) {
		err = errors.New("its scale or its origin is out of range")
	}
	if err != nil {
		r.report(e.Loss(CodePlacementInvalid, "the placement is unusable: %v; the part is shown at its assembly's origin", err))
		return geom.Identity()
	}
	return t
}
