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
	j *job.Job
	g *csr.Graph
	kernel.Frontier
	head int // the rows before it have been read
}

func newWalk(j *job.Job, g *csr.Graph) walk {
	n := g.N()
	return walk{j: j, g: g, Frontier: kernel.Frontier{Reached: job.Make[bool](j, n), Queue: job.Make[int32](j, n+1)[:0]}}
}

func (w *walk) start(v int32) {
	w.Reached[v] = true
	w.Queue = append(w.Queue, v)
}

// expand queues the new neighbours of the vertex at the head.
func (w *walk) expand() {
	w.g.ReadAhead(w.Queue, w.head)
	row := w.g.Row(w.Queue[w.head])
	w.head++
	w.j.Tick(1 + row.Len())
	w.Discover(row)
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
