package search

import (
	"libptg/core/internal/csr"
	"libptg/core/internal/job"
	"libptg/core/internal/kernel"
)

// longRow is the mean row length from which a graph is read where it lies:
// such rows hide the cache miss that starts each of them.
const longRow = 256

// Forest is a graph split into components by breadth-first search.
type Forest struct {
	// Graph is the graph to work on. A graph with short rows is copied and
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
	f := &Forest{Starts: job.Make[int32](j, n+1)[:1], Far: job.Make[int32](j, n)[:0]}
	s := forestSearch{j: j, g: g, queue: job.Make[int32](j, n)}
	identity := job.Identity(j, n)
	s.copying = g.Size() < longRow*n
	if s.copying {
		s.copy = csr.NewBuilder(j, n, g.Size()-n)
	}
	defer j.Release(j.Mark())
	s.place = job.Filled(j, n, int32(open))

	grow := func(root int32) {
		f.Far = append(f.Far, s.grow(root))
		f.Starts = append(f.Starts, int32(s.tail))
	}
	if n > 0 && !s.copying {
		grow(leastDegree(g))
	}
	for root := int32(0); s.tail < n; root++ {
		if s.place[root] == open {
			grow(root)
		}
	}
	if s.copying {
		f.Graph, f.Names, f.Order = s.copy.Graph(), s.queue, identity
	} else {
		f.Graph, f.Names, f.Order = g, identity, s.queue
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
	j          *job.Job
	g          *csr.Graph
	queue      []int32
	place      []int32 // in the queue, or open
	head, tail int
	copying    bool
	copy       csr.Builder
	copied     int
}

// grow searches the component of root and returns the place of its far vertex.
func (s *forestSearch) grow(root int32) int32 {
	s.queue[s.tail], s.place[root] = root, int32(s.tail)
	s.tail++
	layer := s.head
	for s.head < s.tail {
		layer = s.head
		if s.copying {
			s.copyLayer()
		} else {
			s.readLayer()
		}
	}
	far := layer
	for i := layer + 1; i < s.tail; i++ {
		if s.g.Degree(s.queue[i]) < s.g.Degree(s.queue[far]) {
			far = i
		}
	}
	return int32(far)
}

func (s *forestSearch) readLayer() {
	for end := s.tail; s.head < end; s.head++ {
		if s.tail == len(s.queue) {
			continue
		}
		row := s.g.Row(s.queue[s.head])
		s.j.Tick(1 + row.Len())
		if _, greatest := kernel.CountBelow(row, 0, s.place); greatest != open {
			continue
		}
		for u := range row.All {
			if s.place[u] == open {
				s.queue[s.tail], s.place[u] = u, int32(s.tail)
				s.tail++
			}
		}
	}
}

func (s *forestSearch) copyLayer() {
	const rowsAhead = 4
	for end := s.tail; s.head < end; s.head++ {
		if ahead := s.head + rowsAhead; ahead < s.tail {
			if row := s.g.Row(s.queue[ahead]); row.Len() > 0 {
				kernel.Prefetch(&row.Words[0])
				kernel.Prefetch(&row.Words[len(row.Words)-1])
			}
		}
		v := s.queue[s.head]
		s.j.Tick(1 + int(s.g.Degree(v)))
		for u := range s.g.Neighbors(v) {
			if s.place[u] == open {
				s.g.PrefetchOffset(u)
				s.queue[s.tail], s.place[u] = u, int32(s.tail)
				s.tail++
			}
			s.copy.Entries[s.copied] = s.place[u]
			s.copied++
		}
		s.copy.EndRow(s.copied)
	}
}
