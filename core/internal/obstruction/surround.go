// Two ways to find a small part of a large graph that is no member. Both are
// heuristics of this library, and may find nothing. O(n + m) time.

package obstruction

import (
	"slices"

	"libptg/core/internal/csr"
	"libptg/core/internal/job"
	"libptg/core/internal/ordering"
)

const (
	// In a smaller graph, Narrow would cost more than it saves.
	minLocalSize = 1 << 12
	maxRounds    = 8
	// maxSurround is the most vertices that surround collects, and bounds its map on the Go heap.
	maxSurround = 1 << 12

	// Probe collects a small tree. It is wide and deep enough to hold a claw whose three
	// arms have two edges each.
	minProbedSize = 1 << 16
	probeVertices = 64
	probeFanOut   = 4
	probeStarts   = 1 << 12 // how many vertices are tried as its root
)

// Probe reports whether a few dozen vertices near one another already induce a
// non-member. That settles most large non-members, and costs a member almost
// nothing. The graph need not be symmetric.
func Probe(j *job.Job, g *csr.Graph, find ordering.Finder) (failure ordering.Outcome, failed bool) {
	if g.Size() < minProbedSize {
		return failure, false
	}
	ball := make([]int32, 0, probeVertices)
	for v := int32(0); len(ball) == 0 && int(v) < min(g.N(), probeStarts); v++ {
		if g.Degree(v) > 2 {
			ball = append(ball, v)
		}
	}
	for i := 0; i < len(ball); i++ {
		row := g.Row(ball[i])
		for u := range row.Slice(0, min(row.Len(), probeFanOut)).All {
			if len(ball) < probeVertices && !slices.Contains(ball, u) {
				ball = append(ball, u)
			}
		}
	}
	return tryPart(j, g, ball, find)
}

// Narrow looks for a small part that is no member near where a search went wrong, and
// returns the outcome on that part. The graph need not be symmetric.
func Narrow(j *job.Job, wide ordering.Outcome, find ordering.Finder) (failure ordering.Outcome, failed bool) {
	mark := j.Mark()
	if failure, failed = surround(j, wide.Graph, wide.Suspects, find); !failed {
		j.Release(mark)
		return wide, false
	}
	return failure.Within(wide.Names), true
}

// tryPart returns the outcome on an induced subgraph, in g's vertex numbers, if it is a failure.
func tryPart(j *job.Job, g *csr.Graph, vertices []int32, find ordering.Finder) (failure ordering.Outcome, failed bool) {
	mark := j.Mark()
	if failure = find(j, g.Induced(j, vertices)); failure.Ordering != nil {
		j.Release(mark)
		return ordering.Outcome{}, false
	}
	return failure.Within(vertices), true
}

// surround is tryPart on ever larger sets around the suspects, for as long as that is cheap.
//
// Each round groups the set's neighbours by their neighbours within the set, and adds
// from each group the vertices of least and greatest degree. So the set stays small in
// a dense graph, but still gains a vertex that differs from those around it.
func surround(j *job.Job, g *csr.Graph, suspects []int32, find ordering.Finder) (failure ordering.Outcome, failed bool) {
	if g.Size() < minLocalSize {
		return failure, false
	}
	set := job.Make[int32](j, g.N())[:0]
	// A vertex's signature is a hash of its neighbours among set[:hashed].
	inSet, signature := job.Make[bool](j, g.N()), job.Make[uint64](j, g.N())
	add := func(v int32) {
		if !inSet[v] {
			inSet[v], set = true, append(set, v)
		}
	}
	for _, v := range suspects {
		add(v)
	}
	neighbors := job.Make[int32](j, g.N())[:0]
	for round, hashed := 0, 0; !failed && round < maxRounds && hashed < len(set); round++ {
		for ; hashed < len(set); hashed++ {
			j.Tick(1 + int(g.Degree(set[hashed])))
			hash := scramble(hashed)
			for u := range g.Neighbors(set[hashed]) {
				if signature[u] == 0 {
					neighbors = append(neighbors, u)
				}
				signature[u] = (signature[u] + hash) | 1 // never zero
			}
		}
		for _, v := range representatives(j, g, neighbors, signature, inSet) {
			add(v)
		}
		if len(set) > maxSurround || g.SizeOf(set) > g.Size()/2 {
			break
		}
		failure, failed = tryPart(j, g, set, find)
	}
	return failure, failed
}

// representatives returns, for each signature, the vertices of least and greatest degree.
func representatives(j *job.Job, g *csr.Graph, vertices []int32, signature []uint64, skip []bool) (chosen []int32) {
	groupAt := map[uint64]int{}
	for _, v := range vertices {
		j.Tick(8)
		if skip[v] {
			continue
		}
		at, known := groupAt[signature[v]]
		switch {
		case !known && len(chosen) < 2*maxSurround:
			groupAt[signature[v]] = len(chosen)
			chosen = append(chosen, v, v)
		case known && g.Degree(v) < g.Degree(chosen[at]):
			chosen[at] = v
		case known && g.Degree(v) >= g.Degree(chosen[at+1]):
			chosen[at+1] = v
		}
	}
	return chosen
}

// scramble returns well-mixed bits. A collision of their sums costs only time.
func scramble(i int) uint64 {
	x := uint64(i+1) * 0x9e3779b97f4a7c15
	return (x ^ x>>31) * 0xbf58476d1ce4e5b9
}
