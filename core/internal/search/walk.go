// Package search holds the graph searches that the classes share.
package search

import (
	"libptg/core/internal/csr"
	"libptg/core/internal/job"
	"libptg/core/internal/kernel"
)

// walk is the queue of a breadth-first search. It stays within bounds on a
// graph that is not symmetric.
type walk struct {
	j    *job.Job
	g    *csr.Graph
	rows kernel.Rows
	kernel.Frontier
	head int // the rows before it have been read
	// batches holds where each batch of the last skim starts in the queue, and then where
	// the last one ends.
	batches []int32
}

func newWalk(j *job.Job, g *csr.Graph) walk {
	n := g.N()
	frontier := kernel.Frontier{Reached: job.Make[bool](j, n), Queue: job.Make[int32](j, n+1)[:0]}
	return walk{j: j, g: g, rows: g.Rows(), Frontier: frontier, batches: job.Make[int32](j, n+1)[:0]}
}

func (w *walk) start(v int32) {
	w.Reached[v] = true
	w.Queue = append(w.Queue, v)
}

// expand queues the new neighbours of the vertex at the head. It may stop once
// the queue holds enough vertices.
func (w *walk) expand(enough int) {
	row := w.g.Row(w.Queue[w.head])
	w.head++
	w.j.Tick(1 + row.Len())
	w.Discover(row, enough)
}

// cover searches breadth-first from root until it is done or the queue holds
// enough vertices, and returns the last layer.
func (w *walk) cover(root int32, enough int) (last []int32) {
	for w.start(root); w.head < len(w.Queue); {
		last = w.Queue[w.head:]
		end := len(w.Queue)
		for w.head < end && len(w.Queue) < enough {
			w.g.ReadAhead(w.Queue, w.head)
			w.expand(enough)
		}
		w.head = end
	}
	return last
}

// skim is a cheap guess at cover. The vertices that one row adds to the queue are a batch,
// and as soon as there is a new batch, skim goes on with the rows of that. It returns the
// last batch. From one end of a member it reaches every vertex, or all but some light
// ones, and reads only about two rows a layer.
func (w *walk) skim(root int32, enough int) (last []int32) {
	w.start(root)
	w.batches = append(w.batches[:0], 0, 1)
	for w.head < len(w.Queue) && len(w.Queue) < enough {
		w.j.Poll()
		w.head, w.batches = w.rows.Skim(&w.Frontier, w.head, enough, w.batches)
	}
	return w.Queue[w.batches[len(w.batches)-2]:]
}

// leastOf returns the first of the vertices with the least degree.
func leastOf(vertices, degree []int32) int32 {
	vertex, least := vertices[0], degree[vertices[0]]
	for _, v := range vertices {
		if degree[v] < least {
			vertex, least = v, degree[v]
		}
	}
	return vertex
}
