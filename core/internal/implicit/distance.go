// Components, and distances in O(1) time. No shortest path passes through a light
// vertex, and among the heavy ones it is best always to step as far as possible.

package implicit

import (
	"libptg/core/internal/job"
	"libptg/core/proof"
)

// Unreachable is the distance between vertices of different components.
const Unreachable = -1

// forest has the earliest heavy neighbour of each heavy position as its parent.
// Parents never fall, so each tree is a run of positions in breadth-first order.
type forest struct{ root, depth, postorder []int32 }

func (g *Graph) parent(i int32) int32 { return max(g.lo[i], g.light) }

func (g *Graph) plantForest(j *job.Job) {
	n := len(g.order)
	g.forest = forest{job.Result[int32](j, n), job.Result[int32](j, n), job.Result[int32](j, n)}
	defer j.Release(j.Mark())
	// At first postorder[i] counts the later siblings of i, with their descendants.
	descendants := job.Make[int32](j, n)
	for i := g.N() - 1; i >= g.light; i-- {
		if parent := g.parent(i); parent < i {
			g.postorder[i] = descendants[parent]
			descendants[parent] += 1 + descendants[i]
		}
	}
	for i := g.light; i < g.N(); i++ {
		if parent := g.parent(i); parent < i {
			g.root[i], g.depth[i], g.postorder[i] = g.root[parent], g.depth[parent]+1, g.postorder[parent]-1-g.postorder[i]
		} else {
			g.root[i], g.postorder[i] = i, descendants[i]
		}
	}
}

// Distance returns the number of edges on a shortest path, or Unreachable.
func (g *Graph) Distance(u, v int32) int32 {
	i, k := min(g.position[u], g.position[v]), max(g.position[u], g.position[v])
	switch {
	case i == k:
		return 0
	case i >= g.light:
		return g.heavyDistance(i, k)
	case g.lo[i] == g.hi[i]:
		return Unreachable
	case k < g.light: // it has all the neighbours of i
		return 2
	}
	nearest := min(max(k, g.lo[i]), g.hi[i]-1)
	rest := g.heavyDistance(min(nearest, k), max(nearest, k))
	if rest == Unreachable {
		return Unreachable
	}
	return 1 + rest
}

// heavyDistance is for positions i <= k. If the ancestor of k at the depth of i comes
// after i, the path takes one more step.
func (g *Graph) heavyDistance(i, k int32) int32 {
	switch {
	case g.root[i] != g.root[k]:
		return Unreachable
	case g.postorder[k] > g.postorder[i]:
		return g.depth[k] - g.depth[i] + 1
	}
	return g.depth[k] - g.depth[i]
}

// Components returns them by ascending weight, in O(n) time.
func (g *Graph) Components(j *job.Job) proof.Groups {
	defer j.Release(j.Mark())
	starts := job.Make[int64](j, len(g.order)+1)[:1]
	for i := range g.N() {
		if len(g.laterNeighbors(i)) == 0 {
			starts = append(starts, int64(i)+1)
		}
	}
	return proof.Groups{Starts: job.Keep(j, starts), Vertices: job.Keep(j, g.order)}
}
