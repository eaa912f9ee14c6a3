//go:build !linux

package glcontext

import (
	"fmt"
	"runtime"
)

func makeCurrent() error {
	return fmt.Errorf("drawing without a display is not supported on %s", runtime.GOOS)
}

// PoolMemory has nothing to do on this system.
func PoolMemory() {}
