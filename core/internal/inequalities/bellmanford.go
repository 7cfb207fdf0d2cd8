// Shortest paths by Bellman and Ford's method: at most 2n rounds of O(n) time.

package inequalities

// orderSweep sorts the terms so that one round follows long paths. Most arcs have little
// slack under any weights, so they lead to a slightly smaller remainder modulo the
// threshold. Ties fall as they would if all inequalities were made strict.
func (s *System) orderSweep(weights []int64, threshold int64) {
	n := int32(len(weights))
	for i := range n {
		s.sweep[n-1-i], s.sweep[n+i] = plus(i), minus(i)
	}
	for i, w := range weights {
		s.key[plus(int32(i))], s.key[minus(int32(i))] = int32(w/threshold)-1, 1-int32((w+threshold-1)/threshold)
	}
	s.sorter.Sort(s.sweep, s.key)
	for i, w := range weights {
		remainder := w % threshold
		s.key[plus(int32(i))], s.key[minus(int32(i))] = -int32(remainder), -int32((threshold-remainder)%threshold)
	}
	s.sorter.Sort(s.sweep, s.key)
}

// findShortestPaths lowers the values until every arc holds, or reports a negative cycle.
func (s *System) findShortestPaths(threshold int64) bool {
	terms := term(len(s.sweep))
	for t := range terms {
		s.value[t], s.parent[t], s.stale[t] = 0, none, true
	}
	for {
		s.job.Tick(8 * int(terms))
		// The sweep does not follow a path that runs along the ordering, so each round does both.
		for i := terms/2 - 1; i >= 0; i-- {
			s.relax(plus(i), threshold)
		}
		for i := range terms / 2 {
			s.relax(minus(i), threshold)
		}
		settled := true
		for _, t := range s.sweep {
			settled = settled && !s.stale[t]
			s.relax(t, threshold)
		}
		if settled {
			return true
		}
		if s.parentsHaveCycle() {
			return false
		}
	}
}

func (s *System) relax(t term, threshold int64) {
	if !s.stale[t] {
		return
	}
	s.stale[t] = false
	for arc := s.start[t]; arc < s.start[t+1]; arc++ {
		if head, bound := s.head[arc], s.value[t]+s.length(arc, threshold); bound < s.value[head] {
			s.value[head], s.parent[head], s.stale[head] = bound, t, true
		}
	}
}

// parentsHaveCycle shows a negative cycle as soon as the search has been round it.
func (s *System) parentsHaveCycle() bool {
	walk := s.key[:len(s.sweep)] // that first reached each term, from 1
	clear(walk)
	for start := range term(len(walk)) {
		t := start
		for ; t != none && walk[t] == 0; t = s.parent[t] {
			walk[t] = start + 1
		}
		if t != none && walk[t] == start+1 {
			return true
		}
	}
	return false
}
