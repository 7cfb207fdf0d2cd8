// Ordering most of a long component on all threads. The method is this library's, and
// docs/mathematics/method.md says why it is right. O(n + m) time.
//
// Away from the light vertices, each batch of a skim is a clique that fills a run of the
// broom ordering. So the batches can be sorted one by one, and a breadth-first search,
// which cannot be shared among threads, is left with only the first few.

package search

import (
	"slices"

	"libptg/core/internal/csr"
	"libptg/core/internal/job"
	"libptg/core/internal/kernel"
	"libptg/core/internal/keysort"
)

const (
	// minBatchedVertices is the size of component from which a skim is tried.
	minBatchedVertices = 128
	// frontBatches is how many batches are left to the search. Two batches span at least
	// one layer, so these hold the three layers that light vertices disturb, and more.
	frontBatches = 16
	// batchSpan is the most by which the numbers of two neighbours' batches differ.
	batchSpan = 2
)

// orderTail fills the tail of order, which is all but the first few batches if the component
// is long, and otherwise just last. A search must order the rest. It starts from roots, the
// first vertices of the tail, and covers front, which is the roots and all before them.
func (s *Sweep) orderTail(component []int32, last int32, order []int32) (front, roots []int32) {
	listed, starts := s.batchesTowards(component, last)
	if len(starts) <= frontBatches+batchSpan {
		order[len(order)-1] = last
		return component, order[len(order)-1:]
	}
	copy(order, listed[:starts[frontBatches]])
	s.sortBatches(listed, starts[frontBatches-batchSpan:], order)
	front = order[:starts[frontBatches+batchSpan]]
	return front, front[starts[frontBatches]:]
}

// batchesTowards lists a component batch by batch, with last in the last batch. starts
// tells where each begins, and is empty if the component is too small or too dense to be long.
func (s *Sweep) batchesTowards(component []int32, last int32) (listed, starts []int32) {
	size := len(component)
	if size < minBatchedVertices {
		return nil, nil
	}
	if f := s.forest; f.batches != nil && last == f.Far[0] {
		return f.Order, f.batches
	}
	if s.g.SizeOf(component)/size > size/4 {
		return nil, nil
	}
	s.open(component)
	s.skim(last, size)
	s.close(component)
	listed, starts = s.Queue, s.batches
	slices.Reverse(listed)
	slices.Reverse(starts)
	for i := range starts {
		starts[i] = int32(size) - starts[i]
	}
	return listed, starts
}

// sortBatches writes each batch, but for the first batchSpan, to its places in order.
//
// The key of a vertex is the sum, over its neighbours, of how many batches ahead they lie.
// It rises along an umbrella ordering, as neighbours are lost behind and gained ahead.
func (s *Sweep) sortBatches(listed, starts, order []int32) {
	g, batchOf, count := s.g, s.spare, len(starts)-1
	s.j.For(count, 2*len(listed), func(lo, hi int) {
		for b := lo; b < hi; b++ {
			for _, v := range listed[starts[b]:starts[b+1]] {
				batchOf[v] = int32(b)
			}
		}
	})

	defer s.j.Release(s.j.Mark())
	work, rows, largest := g.SizeOf(listed), s.rows, min(int(s.forest.MaxDegree), len(listed))
	sorters := make([]batchSorter, s.j.Workers(work))
	for i := range sorters {
		sorters[i] = batchSorter{keysort.New(s.j, largest, 2*maxKey(largest)), job.Make[int32](s.j, largest), maxKey(largest)}
	}
	s.j.ForWorkers(len(sorters), count-batchSpan, work, func(worker, lo, hi int) {
		lo, hi = lo+batchSpan, hi+batchSpan
		keys := order // until the vertices take their places
		for i, end := int(starts[lo]), int(starts[hi]); i < end; {
			next := g.ReadAheadFrom(listed, i, end)
			rows.SumDifferences(listed[i:next], batchOf, keys[i:])
			i = next
		}
		for b := lo; b < hi; b++ {
			from, to := starts[b], starts[b+1]
			if to-from <= smallBatch {
				sortSmall(listed[from:to], order[from:to])
			} else {
				nearby := starts[min(b+batchSpan+1, count)] - starts[b-batchSpan]
				sorters[worker].sort(listed[from:to], order[from:to], int(nearby))
			}
		}
	})
}

// smallBatch is the most vertices that sortSmall takes.
const smallBatch = 6

// sortSmall overwrites the keys of some vertices with those vertices, in the order of the keys.
// It counts the smaller keys for each, as the branches of a sort would often be mispredicted.
func sortSmall(vertices, keys []int32) {
	const absent = 1 << 40
	ranks := [smallBatch]int64{absent, absent, absent, absent, absent, absent}
	for i, key := range keys {
		ranks[i] = int64(key)<<3 + int64(i) // so that no two are equal
	}
	for i, v := range vertices {
		below := func(k int) int { return kernel.OneIf(ranks[k] < ranks[i]) }
		keys[below(0)+below(1)+below(2)+below(3)+below(4)+below(5)] = v
	}
}

// batchSorter is one worker's scratch for larger batches.
type batchSorter struct {
	sorter keysort.Sorter
	keys   []int32
	maxKey int
}

// sort is sortSmall for any number of vertices. nearby is how many vertices lie within batchSpan
// batches of them, which in a member bounds their degrees and so their keys. Larger keys are cut
// down to that bound, so that the counting sort takes linear time on any graph.
func (s *batchSorter) sort(vertices, keys []int32, nearby int) {
	bound, places := int32(min(s.maxKey, maxKey(nearby))), keys
	for i, key := range keys {
		s.keys[i], places[i] = min(max(key, -bound), bound), int32(i)
	}
	s.sorter.Sort(places, s.keys)
	csr.Rename(places, vertices)
}

// maxKey bounds the size of a key, and keeps the difference of two within an int32.
func maxKey(degree int) int { return batchSpan * min(degree, 1<<28) }
