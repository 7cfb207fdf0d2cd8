// Step 9 of the paper's Figure 9: the candidate light sides at the two ends of a
// clique path. O(n + m) time.

package published

import (
	"slices"

	"libptg/core/internal/classes"
	"libptg/core/internal/csr"
	"libptg/core/internal/job"
)

const none = -1

// greedyEnds returns the paper's sets I_L and I_R, in scratch.
func greedyEnds(j *job.Job, g *csr.Graph, path *classes.IntervalModel) (fromLeft, fromRight []int32) {
	simplicial := job.Filled(j, path.Cliques, int32(none))
	for v, clique := range path.Left {
		if path.Right[v] == clique {
			simplicial[clique] = int32(v)
		}
	}
	reversed := job.Clone(j, simplicial)
	slices.Reverse(reversed)
	return nestedPrefix(j, g, simplicial), nestedPrefix(j, g, reversed)
}

// nestedPrefix takes simplicial vertices of different cliques for as long as
// they and their neighbours induce a threshold graph, which is as long as their
// neighbourhoods are nested.
//
// Two sets are nested when their intersection is as large as the smaller one. A new vertex
// sums both sizes over all the vertices taken, and compares the sums, in O(degree) time.
func nestedPrefix(j *job.Job, g *csr.Graph, simplicial []int32) []int32 {
	defer j.Release(j.Mark())
	takenNeighbors := job.Make[int32](j, g.N())
	degreeAbove := job.Make[int32](j, g.N()) // how many taken vertices have a degree above d
	for count, v := range simplicial {
		if v == none {
			return simplicial[:count]
		}
		j.Tick(1 + int(g.Degree(v)))
		shared, smaller, d := 0, 0, 0
		for u := range g.Neighbors(v) {
			shared, smaller = shared+int(takenNeighbors[u]), smaller+int(degreeAbove[d])
			takenNeighbors[u]++
			degreeAbove[d]++
			d++
		}
		if shared != smaller {
			return simplicial[:count]
		}
	}
	return simplicial
}
