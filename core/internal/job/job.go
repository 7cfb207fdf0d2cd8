// Package job holds what one call of the library may use: memory that can run
// out, threads, and a context that can cancel it.
//
// Memory is either scratch, which is freed like a stack and at the latest when the
// call ends, or a result, which outlives the call.
package job

import (
	"context"
	"runtime"

	"libptg/core/internal/fault"
)

// Config is what a caller chooses about a job. The zero value is the default.
type Config struct {
	Threads   int       // 0 for one per processor
	Allocator Allocator // if nil, scratch is mapped from the system and results are on the Go heap
}

// Job is the state of one call. Only the goroutine that Run gave it to may use it,
// except that workers may call Fork and Poll.
type Job struct {
	ctx         context.Context
	threads     int
	allocator   Allocator
	heapResults bool
	scratch     [][]byte
	results     [][]byte
	sincePoll   int
}

// Run calls work and frees its scratch memory, whether it returns or raises.
// After success, release frees what work took with Result.
func Run(ctx context.Context, config Config, work func(*Job)) (release func(), err error) {
	j := &Job{ctx: ctx, threads: config.Threads, allocator: config.Allocator, scratch: make([][]byte, 0, 24)}
	if j.threads == 0 {
		j.threads = runtime.GOMAXPROCS(0)
	}
	if j.allocator == nil {
		j.allocator, j.heapResults = system{}, true
	}
	failure := fault.Catch(func() {
		j.Poll()
		work(j)
	})
	if failure != nil {
		j.Close()
		return nil, failure
	}
	j.Release(0)
	return j.releaseResults, nil
}

// Fork returns a single-threaded job with its own memory, for a worker of j.
// A worker that takes memory must Close it.
func (j *Job) Fork() *Job {
	return &Job{ctx: j.ctx, threads: 1, allocator: j.allocator}
}

// Close frees all that the job took.
func (j *Job) Close() {
	j.Release(0)
	j.releaseResults()
}

// Poll abandons the job if its context is done. Workers may call it too.
func (j *Job) Poll() {
	if err := j.ctx.Err(); err != nil {
		fault.Raise(err, "the call was cancelled: %v", err)
	}
}

// Tick records that about this many elements were visited, and polls now and then.
func (j *Job) Tick(elements int) {
	if j.sincePoll += elements; j.sincePoll > 1<<16 {
		j.pollAndReset()
	}
}

//go:noinline
func (j *Job) pollAndReset() { // out of line, so that Tick is inlined
	j.sincePoll = 0
	j.Poll()
}
