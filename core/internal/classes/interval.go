// The certificate of an interval graph, or of a graph that is none: every such graph
// has a hole or an asteroidal triple (Lekkerkerker and Boland, 1962).

package classes

import (
	"slices"

	"libptg/core/internal/csr"
	"libptg/core/internal/job"
	"libptg/core/internal/kernel"
	"libptg/core/internal/keysort"
	"libptg/core/internal/search"
	"libptg/core/proof"
)

// IsInterval reports whether g is an interval graph, in O(n + m) time.
func IsInterval(j *job.Job, g *csr.Graph, order search.LexOrder) bool {
	return intervalModel(j, g, order) != nil
}

// Interval returns a model or a hole in O(n + m) time, or else an asteroidal
// triple in O((n + m) log n).
func Interval(j *job.Job, g *csr.Graph, order search.LexOrder) proof.Certificate {
	s, found := testElimination(j, g, order)
	if s == nil {
		return proof.Certificate{Obstruction: HoleObstruction(j, found.hole(j, g))}
	}
	model, suspect := arrange(j, s)
	if model == nil {
		return proof.Certificate{Obstruction: asteroidalTriple(j, g, suspect)}
	}
	return proof.Certificate{
		Member: true, Left: job.Keep(j, model.Left), Right: job.Keep(j, model.Right),
		Cliques: CliquePath(j, model.Left, model.Right, model.Cliques),
	}
}

// CliquePath lists, for each point from 0 to points-1, the vertices whose interval holds
// it, ascending, in memory that outlives the job. Some interval must start at each point.
func CliquePath(j *job.Job, left, right []int32, points int) proof.Groups {
	path := proof.Groups{Starts: job.Result[int64](j, points+1)}
	defer j.Release(j.Mark())
	byLeft, growth := keysort.Order(j, left), job.Make[int32](j, points+1)
	for v := range left {
		growth[left[v]]++
		growth[right[v]+1]--
	}
	var size int32
	for point := range points {
		size += growth[point]
		path.Starts[point+1] = path.Starts[point] + int64(size)
	}
	path.Vertices = job.Result[int32](j, int(path.Starts[points]))
	// Each clique is the one before it, less the intervals that have ended, with those that start.
	var clique []int32
	for point := range points {
		j.Tick(len(clique))
		kept := kernel.Between(kernel.Row{Words: clique}, right, int32(point), int32(points), path.At(point))
		clique = path.At(point)
		added := len(clique) - len(kept)
		mergeInto(clique, byLeft[:added])
		byLeft = byLeft[added:]
	}
	return path
}

// mergeInto merges an ascending list into another, which ends with just enough room for it.
func mergeInto(list, added []int32) {
	end := len(list) - len(added)
	for i, v := range slices.Backward(added) {
		for ; end > 0 && list[end-1] > v; end-- {
			list[end+i] = list[end-1]
		}
		list[end+i] = v
	}
}
