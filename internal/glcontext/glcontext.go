// Package glcontext gives an OpenGL 3.3 core context that needs no display.
//
// A context belongs to one thread, so one locked goroutine owns it for the life of the
// process and runs every caller's work in turn. Each platform supplies makeCurrent.
package glcontext

import (
	"context"
	"fmt"
	"runtime"
	"sync"
	"sync/atomic"
)

// thread starts the context's goroutine on first use and returns its queue.
var thread = sync.OnceValue(func() chan<- job {
	jobs := make(chan job)
	go serve(jobs)
	return jobs
})

var ownsProcess atomic.Bool

// OwnProcess lets the context's thread call PoolMemory. It is for a program's main, not for a library.
func OwnProcess() { ownsProcess.Store(true) }

type job struct {
	work func() error
	done chan error
}

func serve(jobs <-chan job) {
	runtime.LockOSThread()
	if ownsProcess.Load() {
		PoolMemory()
	}
	err := makeCurrent()
	for j := range jobs {
		if err != nil {
			j.done <- fmt.Errorf("no OpenGL 3.3: %w", err)
		} else {
			j.done <- run(j.work)
		}
	}
}

// run turns a panic into an error, since no caller could recover it on this goroutine.
func run(work func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("drawing failed: %v", cause)
		}
	}()
	return work()
}

// Do runs work with the context current and waits for it. The first call makes the context.
// Cancelling ctx gives up the place in the queue; work that has begun must watch ctx itself.
func Do(ctx context.Context, work func() error) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	j := job{work, make(chan error, 1)}
	select {
	case thread() <- j:
		return <-j.done
	case <-ctx.Done():
		return ctx.Err()
	}
}
