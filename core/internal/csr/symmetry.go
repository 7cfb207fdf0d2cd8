// Whether every arc has its reverse: by merging if the rows are sorted, and otherwise
// by comparison with the transpose. O(n + m) time.

package csr

import (
	"slices"
	"sort"
	"sync/atomic"

	"libptg/core/internal/fault"
	"libptg/core/internal/job"
	"libptg/core/internal/kernel"
)

// RequireSymmetric raises, naming a pair, unless every arc has its reverse.
func (g *Graph) RequireSymmetric(j *job.Job) {
	if !g.sorted || !g.sortedRowsPairUp(j) {
		g.compareWithTranspose(j)
	}
}

// sortedRowsPairUp decides symmetry without a copy. Take the rows u = 0, 1, 2, ... in
// turn. Whenever one names a larger v, the next unread entry in the row of v must be
// u, and in the end no smaller vertex may be left unread there. Each worker does that
// for one range of v, with a cursor into each of their rows.
func (g *Graph) sortedRowsPairUp(j *job.Job) bool {
	defer j.Release(j.Mark())
	cursor := job.Make[int64](j, g.n)
	workers := min(j.Workers(g.Size()), maxStampWorkers)
	var failed atomic.Bool
	j.ForWorkers(workers, workers, 0, func(_, part, _ int) {
		lo, hi := g.cut(part, workers), g.cut(part+1, workers)
		if g.entries.Shift == 0 && !pairUp(j.Fork(), g, g.entries.Words, cursor, lo, hi) ||
			g.entries.Shift != 0 && !pairUp(j.Fork(), g, g.entries.Wide(), cursor, lo, hi) {
			failed.Store(true)
		}
	})
	return !failed.Load()
}

// cut returns where a worker's range starts. With random labels, the vertices below v
// have about v² smaller neighbours in all, so equal shares of that are equal work.
func (g *Graph) cut(part, parts int) int32 {
	return int32(sort.Search(g.n, func(v int) bool {
		return float64(v)*float64(v)*float64(parts) >= float64(g.n)*float64(g.n)*float64(part)
	}))
}

func pairUp[E kernel.Entry](j *job.Job, g *Graph, entries []E, cursor []int64, lo, hi int32) bool {
	for v := lo; v < hi; v++ {
		cursor[v] = int64(g.offsets.At(int(v)))
	}
	var waiting batch
	for u := range hi {
		row := entries[g.offsets.At(int(u)):g.offsets.At(int(u)+1)]
		j.Tick(1 + len(row))
		from := max(lo, u+1)
		if len(row) > batchSize {
			start, _ := slices.BinarySearch(row, E(from))
			end, _ := slices.BinarySearch(row, E(hi))
			if !pairedUp(waiting.take(), entries, cursor) || !allNameNext(row[start:end], E(u), entries, cursor) {
				return false
			}
			continue
		}
		for _, v := range row {
			waiting.addIf(kernel.Within(int32(v), from, hi), pair{u, int32(v)})
			if waiting.count == batchSize && !pairedUp(waiting.take(), entries, cursor) {
				return false
			}
		}
	}
	if !pairedUp(waiting.take(), entries, cursor) {
		return false
	}
	for v := lo; v < hi; v++ {
		at, end := int(cursor[v]), g.offsets.At(int(v)+1)
		if at > end || at < end && entries[at] < E(v) {
			return false
		}
	}
	return true
}

// allNameNext reports whether u comes next in the row of each of the larger vertices.
//
//go:noinline
func allNameNext[E kernel.Entry](larger []E, u E, entries []E, cursor []int64) bool {
	for _, v := range larger {
		at := cursor[v]
		if uint64(at) >= uint64(len(entries)) || entries[at] != u {
			return false
		}
		cursor[v] = at + 1
	}
	return true
}

const batchSize = 256

type pair struct{ smaller, larger int32 }

// batch collects the pairs of short rows, so that their cache misses can overlap.
type batch struct {
	pairs [batchSize]pair
	count int
}

// addIf adds a pair if it is wanted. That is a coin toss, on which a branch would
// often be mispredicted. So it always writes the pair to the next free place, and
// moves on from that place only if the pair is wanted.
func (b *batch) addIf(wanted bool, p pair) {
	b.pairs[b.count] = p
	b.count += kernel.OneIf(wanted)
}

// take empties the batch, and returns what it held.
func (b *batch) take() (pairs []pair) {
	pairs, b.count = b.pairs[:b.count], 0
	return pairs
}

// pairedUp reports whether each smaller vertex comes next in the larger one's row.
func pairedUp[E kernel.Entry](pairs []pair, entries []E, cursor []int64) bool {
	var places [batchSize]int64
	for i, p := range pairs {
		places[i] = cursor[p.larger]
		cursor[p.larger]++
	}
	for i, p := range pairs {
		if at := places[i]; uint64(at) >= uint64(len(entries)) || entries[at] != E(p.smaller) {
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
