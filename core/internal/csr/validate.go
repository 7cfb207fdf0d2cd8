// Validation of a caller's arrays: offsets that never fall, and entries in range.
// Loops and repeats are allowed, and found. O(n + m) time.

package csr

import (
	"slices"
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
	return Borrow(j, indptr, indices).Checked(j)
}

// Borrow checks only indptr, in O(n) time. Rows may then be read only by work
// that runs under Trusting, or after Checked.
func Borrow(j *job.Job, indptr, indices Array) *Graph {
	requireOffsets(j, &indptr, indices.Len())
	g := &Graph{n: indptr.Len() - 1, offsets: indptr, entries: indices.asRow(), unchecked: true}
	g.burst = g.chooseBurst()
	return g
}

// Checked returns the graph with its entries checked, as View does.
func (g *Graph) Checked(j *job.Job) *Graph {
	if !g.unchecked {
		return g
	}
	loops := job.Make[bool](j, g.n)
	hasLoops, hasRepeats := g.inspect(j, loops)
	if hasRepeats {
		return g.withoutRepeats(j)
	}
	if g.unchecked = false; hasLoops {
		g.loops = loops
	}
	return g
}

// Trusting runs work on g before its entries are checked, since work may prove as it
// goes that they are sound: in range, and free of loops and repeats. If it does not, they
// are checked after it, and if they hold loops or repeats, work runs again.
// Trusting returns the graph that work saw last, which needs no further check.
//
// On unsound entries work may compute anything, or index out of range. That does
// no harm, because every index is checked, in assembly too, and the outcome is thrown away.
func (g *Graph) Trusting(j *job.Job, work func(*Graph) (provedSound bool)) *Graph {
	if g.unchecked && !g.startsWithLoop() {
		mark, sound := j.Mark(), false
		failure := fault.Catch(func() { sound = work(g) })
		if failure != nil && failure.Kind != fault.ErrInternal {
			panic(failure)
		}
		if sound || g.isSimple(j) {
			if failure != nil { // so the entries were not to blame
				panic(failure)
			}
			g.unchecked = false
			return g
		}
		j.Release(mark)
	}
	g = g.Checked(j)
	work(g)
	return g
}

// startsWithLoop is a cheap sign of a stored diagonal, on which trust would be wasted.
func (g *Graph) startsWithLoop() bool {
	if g.n > 0 {
		for u := range g.Row(0).All {
			if u == 0 {
				return true
			}
		}
	}
	return false
}

// isSimple reports whether there are no loops or repeats. It raises as inspect does.
func (g *Graph) isSimple(j *job.Job) bool {
	defer j.Release(j.Mark())
	hasLoops, hasRepeats := g.inspect(j, job.Make[bool](j, g.n))
	return !hasLoops && !hasRepeats
}

// inspect raises on an entry out of range, and marks the vertices that have loops.
func (g *Graph) inspect(j *job.Job, loops []bool) (hasLoops, hasRepeats bool) {
	var anyLoop atomic.Bool
	noteLoop := func(v int32) {
		loops[v] = true
		if !anyLoop.Load() {
			anyLoop.Store(true)
		}
	}
	g.sorted = g.inspectSorted(j, noteLoop)
	hasRepeats = !g.sorted && g.inspectUnsorted(j, noteLoop)
	return anyLoop.Load(), hasRepeats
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
		if indptr.Wide == nil && slices.IsSorted(indptr.Narrow[lo:hi+1]) || indptr.Wide != nil && slices.IsSorted(indptr.Wide[lo:hi+1]) {
			return
		}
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
func (g *Graph) inspectUnsorted(j *job.Job, noteLoop func(int32)) (repeats bool) {
	defer j.Release(j.Mark())
	indices := Array{Narrow: g.entries.Words}
	if g.entries.Shift != 0 {
		indices = Array{Wide: g.entries.Wide()}
	}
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
