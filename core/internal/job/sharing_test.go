package job_test

import (
	"context"
	"errors"
	"runtime"
	"slices"
	"sync/atomic"
	"testing"
	"time"

	"libptg/core/internal/fault"
	"libptg/core/internal/job"
)

func TestAlongsideRunsBothAndPrefersTheErrorOfTheSide(t *testing.T) {
	for _, threads := range []int{1, 3} {
		for _, test := range []struct{ side, main, want error }{
			{nil, nil, nil},
			{fault.ErrAsymmetric, nil, fault.ErrAsymmetric},
			{nil, fault.ErrLimit, fault.ErrLimit},
			{fault.ErrAsymmetric, fault.ErrLimit, fault.ErrAsymmetric},
		} {
			var ran [2]bool
			run := func(i int, kind error) {
				if ran[i] = true; kind != nil {
					fault.Raise(kind, "raised")
				}
			}
			_, err := job.Run(context.Background(), job.Config{Threads: threads}, func(j *job.Job) {
				j.Alongside(4*job.ChunkWork, func(*job.Job) { run(0, test.side) }, func() { run(1, test.main) })
			})
			if !errors.Is(err, test.want) || err == nil && ran != [2]bool{true, true} {
				t.Errorf("%d threads, %+v: got %v, and ran %v", threads, test, err, ran)
			}
		}
	}
}

func TestEachStartsFewThreadsHoweverManyAreAllowed(t *testing.T) {
	most := int32(max(16, runtime.GOMAXPROCS(0)))
	var running, done atomic.Int32
	_, err := job.Run(context.Background(), job.Config{Threads: 1 << 20}, func(j *job.Job) {
		j.Each(int(4*most), func(*job.Job, int) {
			if now := running.Add(1); now > most {
				t.Errorf("%d tasks run at once", now)
			}
			time.Sleep(5 * time.Millisecond)
			running.Add(-1)
			done.Add(1)
		})
	})
	if err != nil || done.Load() != 4*most {
		t.Errorf("%d tasks were done, and got %v", done.Load(), err)
	}
}

func TestLastFailureIsTheLastOnAnyNumberOfWorkers(t *testing.T) {
	for _, failing := range [][]int{{-1}, {10}, {999}, {10, 11, 500, 731}} {
		for workers := 1; workers <= 4; workers++ {
			var got int
			_, err := job.Run(context.Background(), job.Config{}, func(j *job.Job) {
				got = j.LastFailure(workers, 10, 1000, 20*job.ChunkWork, func(_, lo, hi int) int {
					for at := hi - 1; at >= lo; at-- {
						if slices.Contains(failing, at) {
							return at
						}
					}
					return -1
				})
			})
			if err != nil || got != slices.Max(failing) {
				t.Errorf("%v on %d workers: got %d and %v", failing, workers, got, err)
			}
		}
	}
}
