// Two pairs of answers, of which each proves the other optimal. O(n) time.

package implicit

import (
	"libptg/core/internal/job"
	"libptg/core/proof"
)

// CliqueAndColors returns a clique, and by vertex a colouring with as many colours.
func (g *Graph) CliqueAndColors(j *job.Job) (clique, colors []int32) {
	var first, size int32
	for i := range g.N() {
		if own := 1 + int32(len(g.laterNeighbors(i))); own > size {
			first, size = i, own
		}
	}
	clique, colors = job.Result[int32](j, int(size)), job.Result[int32](j, len(g.order))
	if size > 0 {
		clique[0] = g.order[first]
		copy(clique[1:], g.laterNeighbors(first))
	}
	// The heavy vertices take the colours in turn, and a light one takes the colour
	// that follows those of its neighbours.
	for i, v := range g.order {
		turn := int32(i)
		if turn < g.light {
			turn = g.hi[i]
		}
		colors[v] = turn % size
	}
	return clique, colors
}

// IndependentSetAndCover returns an independent set, and a partition of the vertices
// into as many cliques. Each clique starts with its vertex of the set.
func (g *Graph) IndependentSetAndCover(j *job.Job) (independent []int32, cover proof.Groups) {
	defer j.Release(j.Mark())
	starts, vertices := job.Make[int64](j, len(g.order)+1)[:1], job.Result[int32](j, len(g.order))[:0]
	// Each light vertex is a clique, and the last takes its neighbours, from lo up to hi.
	var lo, hi int32
	for i := range g.light {
		if vertices = append(vertices, g.order[i]); i == g.light-1 {
			lo, hi = g.lo[i], g.hi[i]
			vertices = append(vertices, g.order[lo:hi]...)
		}
		starts = append(starts, int64(len(vertices)))
	}
	next := max(g.light, hi)
	if g.light < lo { // the first heavy vertex is left, and is adjacent to all up to hi
		next = g.hi[g.light]
		vertices = append(append(vertices, g.order[g.light:lo]...), g.order[hi:next]...)
		starts = append(starts, int64(len(vertices)))
	}
	for ; next < g.N(); next = g.hi[next] {
		vertices = append(vertices, g.order[next:g.hi[next]]...)
		starts = append(starts, int64(len(vertices)))
	}
	independent = job.Result[int32](j, len(starts)-1)
	for i := range independent {
		independent[i] = vertices[starts[i]]
	}
	return independent, proof.Groups{Starts: job.Keep(j, starts), Vertices: vertices}
}
