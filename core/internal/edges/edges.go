// Package edges turns two arrays of ends into compressed sparse rows, with or
// without a strength for each pair.
//
// A stable counting sort deals each edge to the rows of both its ends, and each
// row is then sorted and rid of repeats. That takes O(n + m log d) time for a
// greatest degree d, and O(n + m) for edges that come in order.
package edges

import (
	"slices"

	"libptg/core/internal/csr"
	"libptg/core/internal/fault"
	"libptg/core/internal/job"
)

// pollEdges is how many edges a worker visits between looks at the context.
const pollEdges = 1 << 18

// list is the edges, cut into one share for each worker.
type list[I int32 | int64] struct {
	n                int
	sources, targets []I
	shares           int
}

// Rows returns the simple graph of the edges, with ascending rows, as results of the job.
func Rows[I int32 | int64](j *job.Job, n int, sources, targets []I) (indptr []int64, indices []int32) {
	indptr, arcs, row := distinctRows(j, n, sources, targets)
	if int(indptr[n]) == len(arcs) { // No edge was repeated.
		return indptr, job.KeepLast(j, arcs)
	}
	indices = job.Result[int32](j, int(indptr[n]))
	j.For(n, n+len(indices), func(lo, hi int) {
		for v := lo; v < hi; v++ {
			copy(indices[indptr[v]:indptr[v+1]], row(v))
		}
	})
	return indptr, indices
}

// distinctRows returns indptr as a result of the job, and each vertex's ascending neighbours
// within arcs, which is the latest scratch.
func distinctRows[I int32 | int64](j *job.Job, n int, sources, targets []I) (indptr []int64, arcs []int32, row func(v int) []int32) {
	csr.RequireVertexCount(n)
	m := len(sources)
	if m != len(targets) {
		fault.Raise(fault.ErrMalformed, "there are %d sources, but %d targets", m, len(targets))
	}
	// Each share needs a counter for every vertex, so a sparse graph gets few shares.
	l := list[I]{n, sources, targets, min(j.Workers(m), 1+m/max(n, 1))}
	ends, arcs := l.deal(j)
	indptr = job.Result[int64](j, n+1)
	dealt := func(v int) []int32 {
		if v == 0 {
			return arcs[:ends[0]]
		}
		return arcs[ends[v-1]:ends[v]]
	}
	j.For(n, n+len(arcs), func(lo, hi int) {
		for v := lo; v < hi; v++ {
			indptr[v+1] = int64(sortDistinct(dealt(v)))
		}
	})
	for v := range n {
		indptr[v+1] += indptr[v]
	}
	return indptr, arcs, func(v int) []int32 { return dealt(v)[:indptr[v+1]-indptr[v]] }
}

// deal returns the neighbours of every vertex in the order of the edges, and where each row ends.
func (l list[I]) deal(j *job.Job) (ends []int64, arcs []int32) {
	cursors := job.Make[int64](j, l.shares*l.n)
	l.forBatches(j, cursors, l.count)
	total := int64(0)
	for v := range l.n {
		for at := v; at < len(cursors); at += l.n {
			cursors[at], total = total, total+cursors[at]
		}
	}
	arcs = job.Make[int32](j, int(total))
	l.forBatches(j, cursors, func(next []int64, lo, hi int) { scatter(l.sources[lo:hi], l.targets[lo:hi], next, arcs) })
	return cursors[(l.shares-1)*l.n:], arcs
}

// forBatches visits the edges of each share in order, with that share's part of the counters.
func (l list[I]) forBatches(j *job.Job, counters []int64, visit func(counters []int64, lo, hi int)) {
	m := len(l.sources)
	j.ForWorkers(l.shares, l.shares, m, func(_, first, last int) {
		for share := first; share < last; share++ {
			for lo, end := share*m/l.shares, (share+1)*m/l.shares; lo < end; lo += pollEdges {
				j.Poll()
				visit(counters[share*l.n:][:l.n], lo, min(lo+pollEdges, end))
			}
		}
	})
}

func (l list[I]) count(degrees []int64, lo, hi int) {
	targets := l.targets[lo:hi]
	for i, u := range l.sources[lo:hi] {
		v := targets[i]
		if uint64(u) >= uint64(len(degrees)) || uint64(v) >= uint64(len(degrees)) {
			fault.Raise(fault.ErrMalformed, "edge %d joins %d and %d, but there are %d vertices, numbered from 0", lo+i, u, v, l.n)
		}
		if u != v {
			degrees[u]++
			degrees[v]++
		}
	}
}

func scatter[I int32 | int64](sources, targets []I, next []int64, arcs []int32) {
	for i, u := range sources {
		if v := targets[i]; u != v {
			arcs[next[u]], arcs[next[v]] = int32(v), int32(u)
			next[u]++
			next[v]++
		}
	}
}

// sortDistinct moves the distinct entries of row to its front, ascending, and returns their number.
func sortDistinct(row []int32) int {
	for i := 1; i < len(row); i++ {
		if row[i-1] >= row[i] {
			slices.Sort(row)
			return len(slices.Compact(row))
		}
	}
	return len(row)
}
