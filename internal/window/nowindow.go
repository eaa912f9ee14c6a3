//go:build nowindow

package window

import (
	"context"
	"errors"
	"image"

	"github.com/stepshade/stepshade/internal/viewer"
)

// Run says that this build cannot show a window.
func Run(context.Context, viewer.Config, image.Point) error {
	return errors.New("this build has no window; " + renderHint)
}
