package search

import (
	"slices"

	"libptg/core/internal/csr"
	"libptg/core/internal/job"
)

// Forest is a graph split into components by breadth-first search.
type Forest struct {
	// Graph is the graph to work on, and Names the caller's name of each of its
	// vertices. See Localize.
	Graph *csr.Graph
	Names []int32
	// Degree holds the degree of each vertex of Graph.
	Degree []int32
	// Order lists the vertices of Graph, component by component.
	Order []int32
	// Starts holds where each component starts in Order, and then its length.
	Starts []int32
	// Far holds, for each component, a vertex of least degree in its last layer.
	Far []int32
}

// Component returns the vertices of the c-th component.
func (f *Forest) Component(c int) []int32 { return f.Order[f.Starts[c]:f.Starts[c+1]] }

// Largest returns the first component with the most vertices.
func (f *Forest) Largest() (largest int) {
	for c := range f.Far {
		if len(f.Component(c)) > len(f.Component(largest)) {
			largest = c
		}
	}
	return largest
}

// NewForest searches all of g. If g is not symmetric, the components are
// merely a partition of its vertices.
func NewForest(j *job.Job, g *csr.Graph) *Forest {
	n := g.N()
	f := &Forest{Starts: job.Make[int32](j, n+1)[:1], Far: job.Make[int32](j, n)[:0]}
	f.Graph, f.Names = Localize(j, g)
	f.Degree = f.Graph.Degrees(j)
	w := newWalk(j, f.Graph)

	grow := func(root int32) {
		f.Far = append(f.Far, leastOf(w.cover(root), f.Degree))
		f.Starts = append(f.Starts, int32(len(w.Queue)))
	}
	if n > 0 {
		// In a member this is usually the lightest vertex, so that the far one is
		// the end that the layer method needs.
		grow(int32(slices.Index(f.Degree, slices.Min(f.Degree))))
	}
	for root := int32(0); len(w.Queue) < n; root++ {
		if !w.Reached[root] {
			grow(root)
		}
	}
	f.Order = w.Queue
	return f
}

// cover searches the component of root and returns its last layer.
func (w *walk) cover(root int32) []int32 {
	layer := w.head
	for w.start(root); w.head < len(w.Queue); {
		layer = w.head
		end := len(w.Queue)
		if w.outweighsRest(w.Queue[layer:]) {
			w.addAdjacent()
		} else {
			for w.head < end && len(w.Queue) < w.g.N() {
				w.expand()
			}
		}
		w.head = end
	}
	return w.Queue[layer:]
}

// outweighsRest reports whether the rows of a layer hold more than those of the
// vertices that are not yet reached. It takes no longer than reading them.
func (w *walk) outweighsRest(layer []int32) bool {
	if !w.g.HasLongRows() {
		return false
	}
	size := w.g.SizeOf(layer)
	return size > w.g.N() && size > w.g.Size()-w.g.SizeOf(w.Queue)
}

// addAdjacent finds the next layer from the other side. The row of a vertex in
// that layer is read only as far as its first neighbour in this one.
func (w *walk) addAdjacent() {
	known := len(w.Queue)
	for v := range int32(w.g.N()) {
		if w.Reached[v] {
			continue
		}
		w.j.Tick(1 + int(w.g.Degree(v)))
		for u := range w.g.Row(v).All {
			if w.Reached[u] {
				w.Queue = append(w.Queue, v)
				break
			}
		}
	}
	for _, v := range w.Queue[known:] {
		w.Reached[v] = true
	}
}
