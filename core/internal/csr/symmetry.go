package csr

import (
	"sort"
	"sync/atomic"

	"libptg/core/internal/fault"
	"libptg/core/internal/job"
)

// RequireSymmetric raises, naming a pair, unless every arc has its reverse.
func (g *Graph) RequireSymmetric(j *job.Job) {
	if !g.sorted || !g.sortedRowsPairUp(j) {
		g.compareWithTranspose(j)
	}
}

// sortedRowsPairUp decides symmetry without a copy. Read in order, the rows
// that name v must spell out the start of v's own row. Each worker follows one
// range of such v.
func (g *Graph) sortedRowsPairUp(j *job.Job) bool {
	defer j.Release(j.Mark())
	cursor := job.Make[int64](j, g.n)
	workers := min(j.Workers(g.Size()), maxStampWorkers)
	var failed atomic.Bool
	j.ForWorkers(workers, workers, 0, func(_, part, _ int) {
		if !g.pairUp(j.Fork(), cursor, g.cut(part, workers), g.cut(part+1, workers)) {
			failed.Store(true)
		}
	})
	return !failed.Load()
}

// cut splits the vertices into parts with similar numbers of smaller
// neighbours, if labels are random: that number grows as the square.
func (g *Graph) cut(part, parts int) int32 {
	return int32(sort.Search(g.n, func(v int) bool {
		return float64(v)*float64(v)*float64(parts) >= float64(g.n)*float64(g.n)*float64(part)
	}))
}

func (g *Graph) pairUp(j *job.Job, cursor []int64, lo, hi int32) bool {
	for v := lo; v < hi; v++ {
		cursor[v] = int64(g.offsets.At(int(v)))
	}
	arcs := g.entries.Len()
	for u := range hi {
		row := g.Row(u)
		j.Tick(1 + row.Len())
		from := sort.Search(row.Len(), func(i int) bool { return row.At(i) >= max(lo, u+1) })
		for v := range row.Slice(from, row.Len()).All {
			if v >= hi {
				break
			}
			at := int(cursor[v])
			if at == arcs || g.entries.At(at) != u {
				return false
			}
			cursor[v]++
		}
	}
	for v := lo; v < hi; v++ {
		at, end := int(cursor[v]), g.offsets.At(int(v)+1)
		if at > end || at < end && g.entries.At(at) < v {
			return false
		}
	}
	return true
}

// compareWithTranspose raises on the first row with an arc that has no reverse.
func (g *Graph) compareWithTranspose(j *job.Job) {
	defer j.Release(j.Mark())
	ends := job.Make[int64](j, g.n+1)
	for u := range int32(g.n) {
		j.Tick(1 + g.Row(u).Len())
		for v := range g.Row(u).All {
			ends[v+1]++
		}
	}
	for v := range g.n {
		ends[v+1] += ends[v]
	}
	tails := job.Make[int32](j, g.entries.Len())
	for u := range int32(g.n) {
		j.Tick(1 + g.Row(u).Len())
		for v := range g.Row(u).All {
			tails[ends[v]] = u
			ends[v]++
		}
	}
	pointsAt := job.Filled(j, g.n, int32(-1))
	start := int64(0)
	for u := range int32(g.n) {
		j.Tick(1 + g.Row(u).Len())
		for _, v := range tails[start:ends[u]] {
			pointsAt[v] = u
		}
		start = ends[u]
		for v := range g.Row(u).All {
			if pointsAt[v] != u {
				fault.Raise(fault.ErrAsymmetric,
					"the graph is not symmetric: there is an arc from %v to %v but none back; store every edge in both directions",
					fault.Vertex(u), fault.Vertex(v))
			}
		}
	}
}
