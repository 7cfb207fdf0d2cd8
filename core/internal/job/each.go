package job

import "runtime"

// Each calls body for 0 to n-1, on as many threads as the job has. It is for long tasks that
// share nothing: each gets a fork of its own, which is closed after it.
func (j *Job) Each(n int, body func(fork *Job, i int)) {
	// Each thread has a stack on the Go heap, so far more than there are processors would only endanger the process.
	workers := max(1, min(n, j.threads, max(maxWorkers, runtime.GOMAXPROCS(0))))
	j.ForWorkers(workers, n, n*ChunkWork, func(_, i, _ int) {
		fork := j.Fork()
		defer fork.Close()
		body(fork, i)
	})
}
