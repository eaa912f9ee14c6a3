package scene_test

import (
	"slices"
	"testing"

	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/scene/property"
)

func TestAFaceHasItsOwnPropertiesElseItsParts(t *testing.T) {
	seat := &property.Region{Faces: []int64{5, 7}}
	rough, hard := &property.Condition{Kind: property.SurfaceTexture}, &property.Condition{Kind: property.Hardness}
	smooth := &property.Condition{Kind: property.SurfaceTexture, Region: seat}
	steel, brass := &property.Material{}, &property.Material{Region: seat}
	part := scene.Part{Conditions: []*property.Condition{rough, hard, smooth}, Materials: []*property.Material{steel, brass}}
	if !slices.Equal(part.ConditionsOn(7), []*property.Condition{smooth, hard}) || part.MaterialAt(7) != brass {
		t.Errorf("in the region: %v, %v", part.ConditionsOn(7), part.MaterialAt(7))
	}
	if !slices.Equal(part.ConditionsOn(6), []*property.Condition{rough, hard}) || part.MaterialAt(6) != steel {
		t.Errorf("outside it: %v, %v", part.ConditionsOn(6), part.MaterialAt(6))
	}
}
