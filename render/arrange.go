package render

import (
	"context"
	"fmt"
	"image"

	"github.com/stepshade/stepshade/internal/arrange"
	"github.com/stepshade/stepshade/internal/compose"
	"github.com/stepshade/stepshade/scene"
)

// arranged draws the scene with parts left out or moved apart.
func arranged(ctx context.Context, s *scene.Scene, o Options) (*image.RGBA, error) {
	if subject, _ := compose.Find(s, o.View); subject.Area != nil { // a wrong name is reported when it is drawn
		return nil, fmt.Errorf("the presentation area %q cannot hide or move parts: choose another view", o.View)
	}
	tree := arrange.NewTree(s)
	hidden, err := tree.Choose(o.OnlyParts, o.HideParts)
	if err != nil {
		return nil, err
	}
	posed := *s
	posed.Instances, posed.Areas = arrange.Apply(s.Instances, tree.Poses(hidden, o.Explode)), nil
	o.OnlyParts, o.HideParts, o.Explode = nil, nil, 0
	return Image(ctx, &posed, o)
}
