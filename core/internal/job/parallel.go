package job

import (
	"sync"
	"sync/atomic"

	"libptg/core/internal/fault"
)

const (
	// ChunkWork is about 100 µs of work: enough to hide the cost of waking
	// a worker, little enough to balance load and to notice cancellation.
	ChunkWork = 1 << 17
	// maxWorkers bounds the threads of one call; the passes are limited by
	// memory bandwidth well before it.
	maxWorkers = 16
)

// Workers returns how many threads are worth using on work elements.
func (j *Job) Workers(work int) int {
	return max(1, min(j.threads, maxWorkers, work/ChunkWork))
}

// For covers [0, n) with calls of body on disjoint ranges, which together
// visit about work elements.
func (j *Job) For(n, work int, body func(lo, hi int)) {
	if work < ChunkWork {
		body(0, n)
		return
	}
	j.ForWorkers(j.Workers(work), n, work, func(_, lo, hi int) { body(lo, hi) })
}

// ForWorkers is For on a given number of workers, each told its number. If
// several ranges raise, the earliest one's error is the one reported, so
// errors do not depend on the thread count.
func (j *Job) ForWorkers(workers, n, work int, body func(worker, lo, hi int)) {
	chunks := min(n, max(workers, work/ChunkWork))
	var (
		next     atomic.Int64
		wait     sync.WaitGroup
		lock     sync.Mutex
		failure  *fault.Error
		failedAt = chunks
	)
	drain := func(worker int) {
		var chunk int
		err := fault.Catch(func() {
			for chunk = int(next.Add(1) - 1); chunk < chunks; chunk = int(next.Add(1) - 1) {
				j.Poll()
				body(worker, chunk*n/chunks, (chunk+1)*n/chunks)
			}
		})
		if err != nil {
			next.Store(int64(chunks))
			lock.Lock()
			defer lock.Unlock()
			if chunk < failedAt {
				failure, failedAt = err, chunk
			}
		}
	}
	for worker := 1; worker < workers; worker++ {
		wait.Go(func() { drain(worker) })
	}
	drain(0)
	wait.Wait()
	if failure != nil {
		panic(failure)
	}
}
