//go:build !linux

package glcontext

// PoolMemory has nothing to do on this system.
func PoolMemory() {}
