package search

import (
	"libptg/core/internal/csr"
	"libptg/core/internal/job"
)

// Sweep runs breadth-first searches in which each brood, the vertices that one
// row adds to the queue, is sorted. By degree, that is Cuthill and McKee's order.
type Sweep struct {
	walk
	sort func(brood []int32)
	// StartsBrood tells, by place in the order, where a brood starts.
	StartsBrood []bool
	// LastLayers holds where the last layer starts, the one before, and the one before that.
	LastLayers [3]int
}

// NewSweep prepares searches of g.
func NewSweep(j *job.Job, g *csr.Graph, sort func(brood []int32)) *Sweep {
	n := g.N()
	return &Sweep{
		walk: walk{j: j, g: g, reached: job.Filled(j, n, true), queue: job.Make[int32](j, n)},
		sort: sort, StartsBrood: job.Make[bool](j, n),
	}
}

// Run orders the vertices within, from source. Those out of its reach come as
// one last layer and brood. The order is valid until the next run.
func (s *Sweep) Run(within []int32, source int32) (order []int32) {
	for _, v := range within {
		s.reached[v] = false
	}
	clear(s.StartsBrood[:len(within)])
	s.queue, s.head, s.prefetched, s.LastLayers, s.StartsBrood[0] = s.queue[:0], 0, 0, [3]int{}, true
	// The rows that are left once all are reached need not be read.
	for s.start(source); len(s.queue) < len(within); {
		known := len(s.queue)
		if s.head < known {
			if s.head == s.LastLayers[0] {
				s.beginLayer()
			}
			s.expand()
		} else {
			s.addUnreached(within)
		}
		if brood := s.queue[known:]; len(brood) > 0 {
			if s.StartsBrood[known] = true; len(brood) > 1 {
				s.sort(brood)
			}
		}
	}
	return s.queue
}

func (s *Sweep) beginLayer() { s.LastLayers = [3]int{len(s.queue), s.LastLayers[0], s.LastLayers[1]} }

// addUnreached fills the layer that the search began and found empty.
func (s *Sweep) addUnreached(within []int32) {
	for _, v := range within {
		if !s.reached[v] {
			s.start(v)
		}
	}
}

// Far returns a vertex of least degree in the last layer of the last run.
func (s *Sweep) Far() int32 { return s.queue[s.leastDegreeFrom(s.LastLayers[0])] }
