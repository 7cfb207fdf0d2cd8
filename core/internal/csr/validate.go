package csr

import (
	"sync/atomic"

	"libptg/core/internal/fault"
	"libptg/core/internal/job"
	"libptg/core/internal/kernel"
)

// maxStampWorkers bounds the per-worker tables of the pass over unsorted rows.
const maxStampWorkers = 4

// RequireVertexCount raises if n is not a number of vertices that the library takes.
func RequireVertexCount(n int) {
	if n < 0 {
		fault.Raise(fault.ErrArgument, "the number of vertices is %d, which is negative", n)
	}
	if n > MaxVertices {
		fault.Raise(fault.ErrLimit, "%d vertices are more than the limit of 2^30 = %d", n, MaxVertices)
	}
}

// View checks a caller's arrays for everything but symmetry and returns them
// as a Graph. They are copied only if a row repeats an entry.
func View(j *job.Job, indptr, indices Array) *Graph {
	requireOffsets(j, &indptr, indices.Len())
	g := &Graph{n: indptr.Len() - 1, offsets: indptr, entries: indices.asRow()}
	loops := job.Make[bool](j, g.n)
	var hasLoops atomic.Bool
	noteLoop := func(v int32) {
		loops[v] = true
		if !hasLoops.Load() {
			hasLoops.Store(true)
		}
	}
	g.sorted = g.inspectSorted(j, noteLoop)
	if !g.sorted && g.inspectUnsorted(j, &indices, noteLoop) {
		return g.withoutRepeats(j)
	}
	if hasLoops.Load() {
		g.loops = loops
	}
	g.burst = g.chooseBurst()
	return g
}

func requireOffsets(j *job.Job, indptr *Array, arcs int) {
	n := indptr.Len() - 1
	if n < 0 {
		fault.Raise(fault.ErrMalformed, "indptr is empty: it needs one entry more than there are vertices")
	}
	RequireVertexCount(n)
	if first := indptr.At(0); first != 0 {
		fault.Raise(fault.ErrMalformed, "indptr[0] is %d, but must be 0", first)
	}
	j.For(n, n, func(lo, hi int) {
		for v := lo; v < hi; v++ {
			if from, to := indptr.pair(v); to < from {
				fault.Raise(fault.ErrMalformed, "indptr falls: indptr[%d] is %d, after %d", v+1, to, from)
			}
		}
	})
	if last := indptr.At(n); last != arcs {
		fault.Raise(fault.ErrMalformed, "indptr[%d] is %d, but must be the length of indices, %d", n, last, arcs)
	}
}

// inspectSorted reports whether every row is in range and strictly ascending.
func (g *Graph) inspectSorted(j *job.Job, noteLoop func(int32)) bool {
	var unsorted atomic.Bool
	j.For(g.n, g.Size(), func(lo, hi int) {
		for v := int32(lo); v < int32(hi) && !unsorted.Load(); v++ {
			ascending, hasSelf := kernel.Inspect(g.Row(v), v, int32(g.n))
			if !ascending {
				unsorted.Store(true)
			} else if hasSelf {
				noteLoop(v)
			}
		}
	})
	return !unsorted.Load()
}

// inspectUnsorted raises on an entry out of range, and reports whether any row repeats one.
func (g *Graph) inspectUnsorted(j *job.Job, indices *Array, noteLoop func(int32)) (repeats bool) {
	defer j.Release(j.Mark())
	workers := min(j.Workers(g.Size()), maxStampWorkers)
	stamps := job.Make[int32](j, workers*g.n)
	var repeated atomic.Bool
	j.ForWorkers(workers, g.n, g.Size(), func(worker, lo, hi int) {
		seenIn := stamps[worker*g.n:][:g.n] // one more than the last row to hold each vertex
		for v := lo; v < hi; v++ {
			for at, to := g.offsets.pair(v); at < to; at++ {
				if indices.Wide != nil {
					at += stampRow(indices.Wide[at:to], seenIn, int32(v+1))
				} else {
					at += stampRow(indices.Narrow[at:to], seenIn, int32(v+1))
				}
				if at == to {
					break
				}
				if u := indices.At(at); u < 0 || u >= g.n {
					fault.Raise(fault.ErrMalformed, "indices[%d] is %d, in row %d, but must be from 0 to %d", at, u, v, g.n-1)
				}
				if !repeated.Load() {
					repeated.Store(true)
				}
			}
			if seenIn[v] == int32(v+1) {
				noteLoop(int32(v))
			}
		}
	})
	return repeated.Load()
}

// stampRow marks the entries of row up to the first that is out of range or
// repeated, and returns how many. Inlined, it runs out of registers and takes twice as long.
//
//go:noinline
func stampRow[E kernel.Entry](row []E, seenIn []int32, stamp int32) int {
	for i, u := range row {
		if uint64(u) >= uint64(len(seenIn)) || seenIn[u] == stamp {
			return i
		}
		seenIn[u] = stamp
	}
	return len(row)
}

func (g *Graph) withoutRepeats(j *job.Job) *Graph {
	b := newBuilder(j, g.n, g.entries.Len())
	defer j.Release(j.Mark())
	seenIn := job.Make[int32](j, g.n)
	end := 0
	for v := range int32(g.n) {
		j.Tick(1 + g.Row(v).Len())
		for u := range g.Neighbors(v) {
			if seenIn[u] != v+1 {
				seenIn[u] = v + 1
				b.entries[end] = u
				end++
			}
		}
		b.endRow(end)
	}
	return b.graph()
}
