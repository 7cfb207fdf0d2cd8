package core

import (
	"context"
	"math"
	"sync"

	"libptg/core/internal/fault"
	"libptg/core/internal/graph6"
	"libptg/core/internal/job"
	"libptg/core/internal/unlabelled"
)

// MaxListed is the most vertices that ListMembers takes.
const MaxListed = 10000

// ListOptions say which members to list. The zero value is all of them.
type ListOptions struct {
	Connected bool
	// Shard, from 0, is one of so many Shards, which are disjoint and cover all.
	// No Shards means one.
	Shard, Shards int
}

// Listing is a place in a list of members. Each method goes on from where the
// last call of any of them stopped. That holds after an error too, when the
// number returned still says what was delivered. Concurrent calls take turns.
type Listing struct {
	n       int
	options Options

	lock   sync.Mutex
	cursor *unlabelled.Cursor // nil once released
	memory owned
}

// ListMembers starts a list with each paired threshold graph on n vertices once,
// up to isomorphism, numbered in its canonical ordering. It takes O(n) memory,
// and O(n) time for each graph on average besides writing it.
func ListMembers(n int, which ListOptions, o Options) (_ *Listing, err error) {
	l := &Listing{n: n, options: o}
	l.memory, err = runKeepingMemory(context.Background(), o, func(j *job.Job) {
		requireSize(n, MaxListed, "listing")
		if which.Shards < 0 {
			fault.Raise(ErrArgument, "the number of shards is %d, which is negative", which.Shards)
		}
		shards := max(which.Shards, 1)
		if which.Shard < 0 || which.Shard >= shards {
			fault.Raise(ErrArgument, "the shard is %d, but must be from 0 to %d", which.Shard, shards-1)
		}
		l.cursor = unlabelled.NewCursor(j, n, which.Connected, which.Shard, shards)
	})
	if err != nil {
		return nil, err
	}
	return l, nil
}

// Graph6 writes as many whole lines of graph6 as fit in text, and returns their
// length, which is 0 at the end of the list. One line takes at most n*n/12 + 8 bytes.
func (l *Listing) Graph6(ctx context.Context, text []byte) (written int, err error) {
	lines := text[:0]
	err = l.resume(ctx, func(j *job.Job) {
		length := requireRoomForLine(text, l.n)
		l.cursor.Visit(j, int64(len(text)/length), func(f []int32) {
			j.Tick(length)
			lines = append(graph6.AppendRuns(lines, f), '\n')
		})
	})
	return len(lines), err
}

// Weights writes as many members as thresholds has room for, and returns their
// number, which is 0 at the end of the list. Member k has the ascending weights
// weights[k*n:(k+1)*n], and thresholds[k] of at most 2n + 1.
func (l *Listing) Weights(ctx context.Context, weights, thresholds []int64) (count int, err error) {
	err = l.resume(ctx, func(j *job.Job) {
		if len(thresholds) == 0 {
			fault.Raise(ErrArgument, "there is room for no threshold")
		}
		if len(weights) < l.n*len(thresholds) {
			fault.Raise(ErrArgument, "%d members have %d weights, but there is room for %d", len(thresholds), l.n*len(thresholds), len(weights))
		}
		l.cursor.Visit(j, int64(len(thresholds)), func(f []int32) {
			thresholds[count] = unlabelled.Weigh(j, f, weights[count*l.n:])
			count++
		})
	})
	return count, err
}

// Count passes over the rest of the list, and returns how many members that was.
// For a whole list, CountMembers is far quicker.
func (l *Listing) Count(ctx context.Context) (count int64, err error) {
	err = l.resume(ctx, func(j *job.Job) { l.cursor.Visit(j, math.MaxInt64, func([]int32) { count++ }) })
	return count, err
}

// Release ends the list, and frees its memory if that came from an Allocator. It
// waits for a call in progress. A second call does nothing.
func (l *Listing) Release() {
	l.lock.Lock()
	defer l.lock.Unlock()
	l.cursor = nil
	l.memory.Release()
}

func (l *Listing) resume(ctx context.Context, work func(*job.Job)) error {
	l.lock.Lock()
	defer l.lock.Unlock()
	if l.cursor == nil {
		return fault.New(ErrArgument, "the listing was released, or never started")
	}
	return run(ctx, l.options, work)
}
