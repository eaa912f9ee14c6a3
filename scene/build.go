package scene

import (
	"context"

	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/schema"
)

// build fills the scene from the model.
func (s *Scene) build(ctx context.Context, _ *schema.Model, _ settings) ([]diag.Finding, error) {
	return nil, ctx.Err()
}
