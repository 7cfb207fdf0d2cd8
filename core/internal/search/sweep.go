// Searches within one component of a forest: for a far vertex, and for Cuthill and
// McKee's order (1969), which is breadth-first with ties broken by degree. Each takes
// time linear in the component's vertices and edges.

package search

import (
	"slices"

	"libptg/core/internal/job"
	"libptg/core/internal/kernel"
	"libptg/core/internal/keysort"
)

// Sweep holds the scratch of any number of such searches.
type Sweep struct {
	walk
	forest *Forest
	degree []int32
	sorter *keysort.Sorter
	spare  []int32 // scratch, by vertex
	// reach holds, by place in the queue, how long the queue will be once that vertex's row is
	// read. Until a group of siblings is sorted, its first element holds instead the place of
	// their parent, which is the vertex whose row queued them.
	reach []int32
	// firstSibling tells, by place in the queue, where a group of siblings starts.
	firstSibling []bool
	// lastLayers holds where the last layer starts, the one before, and the one before that.
	lastLayers [3]int
}

// NewSweep prepares searches of a forest's graph. spare has an element for each vertex,
// and Order may overwrite those of the component that it is given.
func NewSweep(j *job.Job, f *Forest, sorter *keysort.Sorter, spare []int32) *Sweep {
	n := f.Graph.N()
	s := &Sweep{
		walk: newWalk(j, f.Graph), forest: f, degree: f.Degree, sorter: sorter, spare: spare,
		reach: job.Make[int32](j, n), firstSibling: job.Make[bool](j, n),
	}
	job.Fill(s.Reached, true)
	return s
}

// Far returns a vertex of least degree among those farthest from source, by paths
// within the given vertices. Vertices out of reach count as the farthest.
func (s *Sweep) Far(within []int32, source int32) int32 {
	s.open(within)
	last := s.cover(source, len(within))
	if unreached := s.close(within); len(unreached) > 0 {
		last = unreached
	}
	return leastOf(last, s.degree)
}

// GuessFar is a guess at Far that reads few rows.
func (s *Sweep) GuessFar(within []int32, source int32) int32 {
	s.open(within)
	defer s.close(within)
	return leastOf(s.skim(source, len(within)), s.degree)
}

// Order fills order with a component's vertices, so that read backwards they are a breadth-first
// order from last, with siblings by rising degree. Siblings are the vertices that one row adds
// to the queue. If no broom ordering ends with last, Order may give up: it then returns false,
// and lists the remaining vertices in any order.
func (s *Sweep) Order(component []int32, last int32, order []int32) (ok bool) {
	front, roots := s.orderTail(component, last, order)
	s.open(front)
	ok = s.spread(roots, len(front))
	s.close(front)
	for i, v := range s.Queue {
		order[len(s.Queue)-1-i] = v
	}
	return ok
}

// InLastLayers returns how many vertices Order found in its last 1, 2 or 3 layers.
// They come first in the order.
func (s *Sweep) InLastLayers(layers int) int { return len(s.Queue) - s.lastLayers[layers-1] }

// EndsSiblings reports whether a group of siblings ends at a place of the order. The place
// must lie in the last three layers.
func (s *Sweep) EndsSiblings(place int) bool { return s.firstSibling[len(s.Queue)-1-place] }

// spread is the search of Order. It starts from roots, which are in order already, and
// is done when the queue holds size vertices.
//
// In a broom ordering read backwards, a heavy vertex and its neighbours fill a run of the
// queue that starts at its parent. So its degree tells how many vertices its row will add.
// A row that will add none is not read, and the others only until they have.
func (s *Sweep) spread(roots []int32, size int) (ok bool) {
	const lead = 6 // how many places ahead a row is asked for
	clear(s.firstSibling[:size])
	for _, v := range slices.Backward(roots) {
		s.start(v)
	}
	for at, v := range s.Queue {
		s.reach[at] = int32(len(roots) + s.countUnreached(v))
	}
	s.lastLayers, s.firstSibling[0] = [3]int{}, true
	scattered, sorted := s.g.Scattered(), len(roots)
	for len(s.Queue) < size {
		at, known := s.head, len(s.Queue)
		if at == known {
			return false
		}
		if at == s.lastLayers[0] {
			s.lastLayers = [3]int{known, s.lastLayers[0], s.lastLayers[1]}
		}
		// Siblings are sorted as late as can be, which gives their degrees time to load.
		ahead := min(at+lead, known-1)
		for sorted <= ahead {
			sorted = s.sortSiblings(sorted)
		}
		if scattered && ahead > 0 && s.reach[ahead] > s.reach[ahead-1] {
			s.g.Prefetch(s.Queue[ahead])
		}
		reach := int(s.reach[at])
		if reach <= known {
			s.head++
			continue
		}
		if s.expand(reach); len(s.Queue) != reach {
			return false
		}
		s.firstSibling[known], s.reach[known] = true, int32(at)
		if scattered {
			kernel.PrefetchEach(s.degree, s.Queue[known:])
			s.g.PrefetchBounds(s.Queue[known:])
		}
	}
	for sorted < len(s.Queue) {
		sorted = s.sortSiblings(sorted)
	}
	return true
}

func (s *Sweep) countUnreached(v int32) (count int) {
	s.j.Tick(1 + int(s.degree[v]))
	for u := range s.g.Row(v).All {
		count += kernel.OneIf(!s.Reached[u])
	}
	return count
}

// sortSiblings sorts the group that starts at a place, fills its reach, and returns its end.
func (s *Sweep) sortSiblings(first int) (end int) {
	for end = first + 1; end < len(s.Queue) && !s.firstSibling[end]; {
		end++
	}
	siblings := s.Queue[first:end]
	if len(siblings) > 1 {
		s.sorter.Sort(siblings, s.degree)
	}
	parent, reach := s.reach[first], s.reach[first-1]
	for i, v := range siblings {
		reach = max(reach, parent+s.degree[v]+1)
		s.reach[first+i] = reach
	}
	return end
}

// open lets a search reach the given vertices. Between searches all count as reached.
func (s *Sweep) open(vertices []int32) {
	for _, v := range vertices {
		s.Reached[v] = false
	}
	s.Queue, s.head = s.Queue[:0], 0
}

// close undoes open, and returns the vertices that the search did not reach.
func (s *Sweep) close(vertices []int32) (unreached []int32) {
	known := len(s.Queue)
	for i := 0; len(s.Queue) < len(vertices); i++ {
		if v := vertices[i]; !s.Reached[v] {
			s.start(v)
		}
	}
	return s.Queue[known:]
}
