//go:build unix

package input

import (
	"errors"
	"math"
	"syscall"
)

// systemGrants maps memory and gives it back untouched, which costs next to nothing.
func systemGrants(size int64) bool {
	if size > math.MaxInt {
		return false
	}
	trial, err := syscall.Mmap(-1, 0, int(size), syscall.PROT_READ|syscall.PROT_WRITE, syscall.MAP_ANON|syscall.MAP_PRIVATE)
	if err != nil {
		return !errors.Is(err, syscall.ENOMEM)
	}
	return syscall.Munmap(trial) == nil
}
