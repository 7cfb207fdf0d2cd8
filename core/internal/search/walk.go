// Package search holds the graph searches that the classes share.
package search

import (
	"libptg/core/internal/csr"
	"libptg/core/internal/job"
	"libptg/core/internal/kernel"
)

// rowsAhead is how far along the queue rows are prefetched.
const rowsAhead = 12

// walk is the queue of a breadth-first search. It stays within bounds on a
// graph that is not symmetric.
type walk struct {
	j          *job.Job
	g          *csr.Graph
	reached    []bool
	queue      []int32
	head       int // the rows before it have been read
	prefetched int
}

func (w *walk) start(v int32) {
	w.reached[v] = true
	w.queue = append(w.queue, v)
}

// expand queues the new neighbours of the vertex at the head, and returns its row.
func (w *walk) expand() kernel.Row {
	scattered, known := w.g.Scattered(), len(w.queue)
	// Asking for several rows at once lets their cache misses overlap.
	if scattered && w.prefetched <= w.head+rowsAhead/2 && (w.prefetched <= w.head || known > w.head+rowsAhead) {
		for end := min(known, w.head+rowsAhead); w.prefetched < end; w.prefetched++ {
			w.g.PrefetchRow(w.queue[w.prefetched])
		}
	}
	row := w.g.Row(w.queue[w.head])
	w.head++
	w.j.Tick(1 + row.Len())
	w.queue = kernel.Discover(row, w.reached, w.queue)
	if scattered {
		for _, u := range w.queue[known:min(len(w.queue), known+rowsAhead)] {
			w.g.PrefetchOffset(u)
		}
	}
	return row
}

// leastDegreeFrom returns the place of a vertex of least degree in queue[from:].
func (w *walk) leastDegreeFrom(from int) (place int) {
	least := int32(w.g.N())
	for i, v := range w.queue[from:] {
		if degree := w.g.Degree(v); degree < least {
			least, place = degree, from+i
		}
	}
	return place
}
