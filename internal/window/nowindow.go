//go:build nowindow

package window

import (
	"context"
	"errors"
	"fmt"
	"image"

	"github.com/stepshade/stepshade/internal/viewer"
)

// Built says whether this build has the window.
const Built = false

// Probe says that this build cannot show a window.
func Probe() error { return errors.New("this build has no window") }

// Run says that this build cannot show a window.
func Run(context.Context, viewer.Config, image.Point) error {
	return fmt.Errorf("%w; %s", Probe(), renderHint)
}
