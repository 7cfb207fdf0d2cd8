// Package implicit answers questions about a paired threshold graph without listing
// its edges. By ascending weight, the neighbours of each vertex fill one window of
// positions, and the windows are all that it keeps. docs/mathematics/model-proofs.md has the proofs.
package implicit

import (
	"libptg/core/internal/job"
	"libptg/core/internal/weighting"
)

// Graph takes O(n) memory, which outlives the job that made it.
type Graph struct {
	order, position []int32
	// lo and hi are the window of each position. That of a light vertex lies after
	// it, and that of a heavy one includes it.
	lo, hi []int32
	light  int32 // the number of light vertices, which come first
	forest
}

// New returns the graph of a positive weighting, in O(n) time besides sorting.
func New[N weighting.Number](j *job.Job, w weighting.Weighting[N]) *Graph {
	column := func() []int32 { return job.Result[int32](j, len(w.Weights)) }
	g := &Graph{order: column(), position: column(), lo: column(), hi: column()}
	w.Arrange(j, g.order, g.lo, g.hi)
	for i, v := range g.order {
		g.position[v] = int32(i)
	}
	for g.light < g.N() && g.lo[g.light] > g.light {
		g.light++
	}
	g.plantForest(j)
	return g
}

// N returns the number of vertices.
func (g *Graph) N() int32 { return int32(len(g.order)) }

// EdgeCount takes O(n) time.
func (g *Graph) EdgeCount() (count int64) {
	for i := range g.N() {
		count += int64(len(g.laterNeighbors(i)))
	}
	return count
}

// Degree takes O(1) time.
func (g *Graph) Degree(v int32) int32 {
	i := g.position[v]
	return weighting.Degree(i, g.lo[i], g.hi[i])
}

// AppendNeighbors appends those of v, by ascending weight.
func (g *Graph) AppendNeighbors(list []int32, v int32) []int32 {
	i := g.position[v]
	return append(append(list, g.order[min(g.lo[i], i):i]...), g.laterNeighbors(i)...)
}

// laterNeighbors returns the neighbours of position i that come after it. They are a clique.
func (g *Graph) laterNeighbors(i int32) []int32 { return g.order[max(g.lo[i], i+1):g.hi[i]] }

// Sequence returns, in scratch, the earliest position among each one and its
// neighbours, and the vertex at each position.
func (g *Graph) Sequence(j *job.Job) (f, vertices []int32) {
	f = job.Clone(j, g.lo)
	for i := range g.light {
		f[i] = i
	}
	return f, job.Clone(j, g.order)
}
