// Package core recognises paired threshold graphs and six neighbouring classes,
// with a proof of each yes and no, and fits such a graph to any network.
//
// A graph is paired threshold when positive weights w and a threshold T exist
// such that u and v are adjacent exactly when w(u) + w(v) >= T and
// |w(u) - w(v)| <= T (Rong, Cao and Wang, arXiv 1909.13029).
//
// All functions may run concurrently. They never panic on bad input, and their
// results do not depend on the number of threads. Before it says that a large graph
// is not paired threshold or unit interval, a call tests symmetry by a random
// fingerprint, which misses an arc without its reverse with a probability below 2^-58.
package core

import (
	"context"

	"libptg/core/internal/csr"
	"libptg/core/internal/fault"
	"libptg/core/internal/job"
)

// Error is the type of every error. Its Message names each of its Vertices as
// "vertex N", and its Offsets tell at which byte each N starts.
type Error = fault.Error

// The kinds of Error, for errors.Is. A cancelled call has its context's error as kind.
var (
	ErrArgument   = fault.ErrArgument   // an unknown class, a bad number
	ErrMalformed  = fault.ErrMalformed  // the arrays or the text are not a graph
	ErrAsymmetric = fault.ErrAsymmetric // an arc has no reverse
	ErrLimit      = fault.ErrLimit      // past a stated limit
	ErrRejected   = fault.ErrRejected   // a certificate or other claim does not hold
	ErrMemory     = fault.ErrMemory
	ErrInternal   = fault.ErrInternal // a fault in this library
)

// MaxVertices is the most vertices that a graph may have.
const MaxVertices = csr.MaxVertices

// Method is a way to decide proof.PairedThreshold. Both take O(n + m) time.
type Method int32

// The methods.
const (
	Layers     Method = iota // by breadth-first search; the faster
	CliquePath               // as published
)

// Allocator supplies the memory whose size depends on the input. It may be
// called from several goroutines at once.
type Allocator = job.Allocator

// Options are a call's settings. The zero value is the default.
type Options struct {
	// Threads is the most threads to use: 0 for one per processor, 1 for no workers.
	Threads int
	Method  Method
	// Allocator, if not nil, supplies scratch and results, which must then be
	// released. Otherwise large scratch is mapped and results are on the Go heap.
	Allocator Allocator
}

// MapMemory returns zeroed memory outside the Go heap, or an error if it would
// leave the Go runtime too little. It is for the large blocks of an Allocator.
func MapMemory(size int) ([]byte, error) { return job.Map(size) }

// UnmapMemory frees a block from MapMemory.
func UnmapMemory(block []byte) { job.Unmap(block) }

// owned is the part of a result that holds an Allocator's memory.
type owned struct{ release func() }

// Release frees the arrays if they came from an Allocator. A second call does nothing.
func (o owned) Release() {
	if o.release != nil {
		o.release()
	}
}

// runKeepingMemory runs work as a job, and turns what it raises into an error.
// The caller owns the memory that work took with job.Result.
func runKeepingMemory(ctx context.Context, o Options, work func(*job.Job)) (owned, error) {
	if o.Threads < 0 {
		return owned{}, fault.New(ErrArgument, "the number of threads is %d, but must be 0, for all, or more", o.Threads)
	}
	if o.Method != Layers && o.Method != CliquePath {
		return owned{}, fault.New(ErrArgument, "there is no method %d", o.Method)
	}
	release, err := job.Run(ctx, job.Config{Threads: o.Threads, Allocator: o.Allocator}, work)
	return owned{release}, err
}

// run runs work that leaves the caller nothing to release.
func run(ctx context.Context, o Options, work func(*job.Job)) error {
	leftovers, err := runKeepingMemory(ctx, o, work)
	leftovers.Release()
	return err
}

// runForValue is run for work that gives a value.
func runForValue[T any](ctx context.Context, o Options, work func(*job.Job) T) (value T, err error) {
	err = run(ctx, o, func(j *job.Job) { value = work(j) })
	return value, err
}
