//go:build !linux && !darwin && !windows

package glcontext

import (
	"fmt"
	"runtime"
)

func makeCurrent() error {
	return fmt.Errorf("drawing without a display is not supported on %s", runtime.GOOS)
}
