// Package memory cuts the cost of fresh memory, which is a quarter of a short run. It changes no result.
package memory

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// Buffer returns an empty slice with room for size bytes, in huge pages where the system lends them.
// The first touch of each ordinary page is a fault that costs more than filling it.
func Buffer(size int) []byte {
	buffer := make([]byte, size)
	preferHugePages(buffer)
	return buffer[:0]
}

// firstCollection is the heap's size at the first garbage collection. Most files are done with before.
const firstCollection = 128 << 20

// PrepareProcess suits the runtime to a short run. It is for a program's main, not for a library.
// It leaves things alone if the user has set GOGC or GOMEMLIMIT.
func PrepareProcess() {
	if os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" {
		return
	}
	percent, limit := debug.SetGCPercent(-1), debug.SetMemoryLimit(firstCollection)
	runtime.AddCleanup(new([32]byte), func(struct{}) {
		debug.SetGCPercent(percent)
		debug.SetMemoryLimit(limit)
	}, struct{}{})
}

// Return gives garbage back to the system if there may be much of it, as after a large file has
// loaded, so that a driver's memory does not come on top of it.
func Return() {
	heap := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}
	if metrics.Read(heap); heap[0].Value.Uint64() > 2*firstCollection {
		debug.FreeOSMemory()
	}
}
