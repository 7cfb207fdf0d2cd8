// Connected components by breadth-first search, each with a vertex far from where its
// search began. O(n + m) time.

package search

import (
	"libptg/core/internal/csr"
	"libptg/core/internal/job"
)

// Forest is a graph split into components.
type Forest struct {
	Graph *csr.Graph
	// Degree holds the degree of each vertex, and MaxDegree the greatest.
	Degree    []int32
	MaxDegree int32
	// Order lists the vertices, component by component.
	Order []int32
	// Starts holds where each component starts in Order, and then its length.
	Starts []int32
	// Far holds, for each component, a vertex of least degree among those found
	// last. If the component is a unit interval graph, an umbrella ordering ends with it.
	Far []int32
	// FarIsGuess tells that the search skipped rows, so that the vertices found
	// last need not be the farthest.
	FarIsGuess bool

	batches []int32 // where each batch starts in Order, if a skim made that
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
	f := &Forest{Graph: g, Degree: g.Degrees(j)}
	if n == 0 {
		return f
	}
	least := f.measureDegrees()
	if int(f.MaxDegree) >= n-1 && g.Size() >= job.ChunkWork { // a universal vertex spares a long search
		f.Order, f.Far, f.Starts = job.Identity(j, n), []int32{least}, []int32{0, int32(n)}
		return f
	}
	// In a member a vertex of least degree is usually the lightest, so that the far
	// one is the end that the layer method needs.
	w := newWalk(j, g)
	if last := w.skim(least, n); len(w.Queue) == n {
		f.Order, f.Far, f.Starts, f.FarIsGuess = w.Queue, []int32{leastOf(last, f.Degree)}, []int32{0, int32(n)}, true
		f.batches = w.batches
		return f
	}

	clear(w.Reached)
	w.Queue, w.head = w.Queue[:0], 0
	f.Far, f.Starts = job.Make[int32](j, n)[:0], job.Make[int32](j, n+1)[:1]
	addComponent := func(root int32) {
		last := w.cover(root, n)
		f.Far, f.Starts = append(f.Far, leastOf(last, f.Degree)), append(f.Starts, int32(len(w.Queue)))
	}
	addComponent(least)
	for root := int32(0); len(w.Queue) < n; root++ {
		if !w.Reached[root] {
			addComponent(root)
		}
	}
	f.Order = w.Queue
	return f
}

// measureDegrees sets MaxDegree, and returns the first vertex of least degree.
func (f *Forest) measureDegrees() (vertex int32) {
	least, greatest := f.Degree[0], f.Degree[0]
	for v, degree := range f.Degree {
		if greatest = max(greatest, degree); degree < least {
			vertex, least = int32(v), degree
		}
	}
	f.MaxDegree = greatest
	return vertex
}
