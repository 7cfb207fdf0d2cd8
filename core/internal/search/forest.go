package search

import (
	"libptg/core/internal/csr"
	"libptg/core/internal/job"
	"libptg/core/internal/kernel"
)

// longRow is the mean row length from which a graph is read where it lies:
// with such rows the queue is long enough to prefetch them.
const longRow = 40

// Forest is a graph split into components by breadth-first search.
type Forest struct {
	// Graph is the graph to work on. A large graph with short rows is copied and
	// renamed in the order of the search, so that this search is the only one
	// to wait on memory for every vertex.
	Graph *csr.Graph
	// Names holds the caller's name of each vertex of Graph.
	Names []int32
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
	f := &Forest{Graph: g, Starts: job.Make[int32](j, n+1)[:1], Far: job.Make[int32](j, n)[:0]}
	s := forestSearch{walk: walk{j: j, g: g, queue: job.Make[int32](j, n)[:0]}}
	identity := job.Identity(j, n)
	copying := g.Scattered() && g.Size() < longRow*n
	if copying {
		s.copy = csr.NewBuilder(j, n, g.Size()-n)
	}
	defer j.Release(j.Mark())
	s.reached = job.Make[bool](j, n)
	if copying {
		s.place = job.Make[int32](j, n)
	}

	grow := func(root int32) {
		f.Far = append(f.Far, s.grow(root))
		f.Starts = append(f.Starts, int32(len(s.queue)))
	}
	if n > 0 && !copying {
		grow(leastDegree(g))
	}
	for root := int32(0); len(s.queue) < n; root++ {
		if !s.reached[root] {
			grow(root)
		}
	}
	if copying {
		f.Graph, f.Names, f.Order = s.copy.Graph(), s.queue, identity
	} else {
		f.Names, f.Order = identity, s.queue
		csr.Rename(f.Far, s.queue)
	}
	return f
}

// leastDegree returns a good first root: in a dense member it is usually the
// lightest vertex, so the far one is the end that the layer method needs.
func leastDegree(g *csr.Graph) (least int32) {
	for v := range int32(g.N()) {
		if g.Degree(v) < g.Degree(least) {
			least = v
		}
	}
	return least
}

type forestSearch struct {
	walk
	// If place is not nil, each row is copied with vertices named by their place in the queue.
	place  []int32
	copy   csr.Builder
	copied int
}

// grow searches the component of root and returns the place of its far vertex.
func (s *forestSearch) grow(root int32) int32 {
	if s.start(root); s.place != nil {
		s.place[root] = int32(s.head)
	}
	layer := s.head
	for s.head < len(s.queue) {
		layer = s.head
		for end := len(s.queue); s.head < end; {
			switch {
			case s.place != nil:
				s.expandAndCopy()
			case len(s.queue) < s.g.N():
				s.expand()
			default:
				s.head = end
			}
		}
	}
	return int32(s.leastDegreeFrom(layer))
}

func (s *forestSearch) expandAndCopy() {
	v, known := s.queue[s.head], len(s.queue)
	row := s.expand()
	for i := known; i < len(s.queue); i++ {
		s.place[s.queue[i]] = int32(i)
	}
	if to := s.copy.Entries[s.copied:]; row.Shift != 0 {
		s.copied += copyRenamed(to, row.Wide(), int64(v), s.place)
	} else {
		s.copied += copyRenamed(to, row.Words, v, s.place)
	}
	s.copy.EndRow(s.copied)
}

func copyRenamed[E kernel.Entry](to []int32, row []E, self E, names []int32) (length int) {
	for _, u := range row {
		if u != self {
			to[length] = names[u]
			length++
		}
	}
	return length
}
