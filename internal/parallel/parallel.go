// Package parallel runs loops on all cores.
package parallel

import (
	"context"
	"runtime"
	"sync"
	"sync/atomic"
)

// For calls body for each i from 0 to n-1, in no set order. Each goroutine has a scratch value of its
// own, to reuse buffers. It stops early, with the context's cause, on cancellation.
func For[Scratch any](ctx context.Context, n int, body func(scratch *Scratch, i int)) error {
	workers := min(runtime.GOMAXPROCS(0), n)
	// Batches keep the shared counter cheap; small ones keep the cores evenly loaded.
	batch := min(1+n/(64*max(workers, 1)), 32)
	var next atomic.Int64
	work := func() {
		var scratch Scratch
		for ctx.Err() == nil {
			end := int(next.Add(int64(batch)))
			if end-batch >= n {
				return
			}
			for i := end - batch; i < min(end, n) && ctx.Err() == nil; i++ {
				body(&scratch, i)
			}
		}
	}
	var others sync.WaitGroup
	for range workers - 1 {
		others.Go(work)
	}
	work()
	others.Wait()
	return context.Cause(ctx)
}

// Each is For with no scratch value.
func Each(ctx context.Context, n int, body func(i int)) error {
	return For(ctx, n, func(_ *struct{}, i int) { body(i) })
}
