// Package search holds the graph searches that the classes share.
package search

import (
	"math"

	"libptg/core/internal/csr"
	"libptg/core/internal/job"
	"libptg/core/internal/kernel"
)

// open is the depth of a vertex that the next search may reach.
const open = math.MaxInt32

// Layers runs breadth-first searches, each within a given set of vertices.
// It stays within bounds on a graph that is not symmetric.
type Layers struct {
	// Depth is each vertex's distance from the source, and Back its number of
	// neighbours one layer nearer, in the last search that reached it. Back is
	// right only if the vertices searched were a whole component.
	Depth, Back []int32

	j     *job.Job
	g     *csr.Graph
	queue []int32
}

// NewLayers prepares searches of g.
func NewLayers(j *job.Job, g *csr.Graph) *Layers {
	n := g.N()
	return &Layers{Depth: job.Make[int32](j, n), Back: job.Make[int32](j, n), j: j, g: g, queue: job.Make[int32](j, n)}
}

// Search returns the vertices within reach of source in order of distance,
// and after them, as one last layer, those out of reach. The result is valid
// until the next search. It fills Back only if asked to.
func (l *Layers) Search(within []int32, source int32, countBack bool) (order []int32, connected bool) {
	for _, v := range within {
		l.Depth[v] = open
	}
	order = append(l.queue[:0], source)
	l.Depth[source] = 0
	read := 0
	for ; read < len(order) && len(order) < len(within); read++ {
		order = l.expand(order, order[read])
	}
	if len(order) < len(within) {
		beyond := l.Depth[order[len(order)-1]] + 1
		for _, v := range within {
			if l.Depth[v] == open {
				l.Depth[v] = beyond
				order = append(order, v)
			}
		}
		return order, false
	}
	if countBack {
		rest := order[read:]
		l.j.For(len(rest), l.g.SizeOf(rest), func(lo, hi int) {
			for _, v := range rest[lo:hi] {
				l.Back[v], _ = kernel.CountBelow(l.g.Row(v), l.Depth[v], l.Depth)
			}
		})
	}
	return order, true
}

// expand counts the back neighbours of v and appends its open ones to order.
func (l *Layers) expand(order []int32, v int32) []int32 {
	row, depth := l.g.Row(v), l.Depth
	l.j.Tick(1 + row.Len())
	var deepest int32
	l.Back[v], deepest = kernel.CountBelow(row, depth[v], depth)
	if deepest == open {
		next := depth[v] + 1
		for u := range row.All {
			if depth[u] == open {
				depth[u] = next
				order = append(order, u)
			}
		}
	}
	return order
}

// Far returns a vertex of least degree in the last layer of the last search,
// whose result was order.
func (l *Layers) Far(order []int32) int32 {
	far := order[len(order)-1]
	for i := len(order) - 2; i >= 0 && l.Depth[order[i]] == l.Depth[far]; i-- {
		if l.g.Degree(order[i]) < l.g.Degree(far) {
			far = order[i]
		}
	}
	return far
}
