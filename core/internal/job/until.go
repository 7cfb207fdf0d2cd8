package job

import (
	"context"
	"errors"

	"libptg/core/internal/fault"
)

var errStopped = errors.New("stopped")

// stoppable is a context whose Err also reports a request to stop. Jobs look at nothing but Err.
type stoppable struct {
	context.Context
	stop func() bool
}

func (s stoppable) Err() error {
	err := s.Context.Err()
	if err == nil && s.stop() {
		return errStopped
	}
	return err
}

// Until runs work on a fork of j, and abandons it at the first poll after stop
// becomes true. Unlike cancelling, that is no failure: the call goes on, with
// whatever work has written into memory that is not the fork's.
func (j *Job) Until(stop func() bool, work func(*Job)) (finished bool) {
	fork := j.Fork()
	fork.ctx = stoppable{j.ctx, stop}
	defer fork.Close()
	failure := fault.Catch(func() {
		fork.Poll()
		work(fork)
	})
	if failure != nil && failure.Kind != errStopped {
		panic(failure)
	}
	return failure == nil
}
