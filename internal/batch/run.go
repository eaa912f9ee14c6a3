package batch

import (
	"context"
	"runtime"
	"strings"

	"golang.org/x/sync/semaphore"
)

// bytesAtOnce bounds the STEP text of the files in hand. A loaded file takes about four times its text.
// A larger file is worked on alone.
const bytesAtOnce = 256 << 20

// packingRatio is about how much STEP text shrinks when it is compressed.
const packingRatio = 8

// weight is the share of bytesAtOnce that an input takes. The least share bounds the number of workers.
func (in Input) weight() int64 {
	size := in.size
	if strings.HasSuffix(strings.ToLower(in.Path), "z") {
		size *= packingRatio
	}
	workers := int64(runtime.GOMAXPROCS(0) + 1) // one of them tends to be waiting for OpenGL
	return min(max(size, bytesAtOnce/workers), bytesAtOnce)
}

// Run calls work for several inputs at once, and report for each in order, on the caller's goroutine.
// Results wait for their turn, so they should be small. The error is for cancellation.
func Run[Result any](ctx context.Context, inputs []Input, work func(Input) Result, report func(Input, Result)) error {
	memory := semaphore.NewWeighted(bytesAtOnce)
	started := make(chan chan Result, len(inputs))
	go func() {
		defer close(started)
		for _, input := range inputs {
			weight := input.weight()
			if memory.Acquire(ctx, weight) != nil {
				return
			}
			done := make(chan Result, 1)
			started <- done
			go func() {
				defer memory.Release(weight)
				done <- work(input)
			}()
		}
	}()
	next := 0
	for done := range started {
		if result := <-done; ctx.Err() == nil {
			report(inputs[next], result)
		}
		next++
	}
	return ctx.Err()
}
