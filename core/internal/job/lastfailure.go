package job

import "sync/atomic"

// LastFailure shares the places from one up to another among workers, and returns the last
// at which a test fails, or -1. test does the same for one range. The ranges are taken
// from the end, and those before a known failure are skipped.
func (j *Job) LastFailure(workers, from, to, work int, test func(worker, lo, hi int) (failed int)) int {
	var failed atomic.Int64
	failed.Store(-1)
	j.ForWorkers(workers, to-from, work, func(worker, lo, hi int) {
		if failed.Load() >= int64(to-lo) {
			return
		}
		at := int64(test(worker, to-hi, to-lo))
		for known := failed.Load(); at > known && !failed.CompareAndSwap(known, at); {
			known = failed.Load()
		}
	})
	return int(failed.Load())
}
