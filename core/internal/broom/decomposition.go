// What a broom ordering shows of a graph: an interval model (Rong, Cao and Wang,
// Theorem 3.7) and the distance decomposition of Ravanmehr et al. O(n) time.

package broom

import (
	"libptg/core/internal/job"
	"libptg/core/proof"
)

// Intervals returns, by vertex, the first and last clique that holds it on a
// clique path that starts with the light vertices' closed neighbourhoods.
//
// The intervals [Lo[i], i], and [x, x] for light x, give the graph. One ends at
// every position, so the maximal cliques are where one starts.
func (m *Ordering) Intervals(j *job.Job) (left, right []int32, cliques int) {
	n := len(m.Order)
	left, right = job.Result[int32](j, n), job.Result[int32](j, n)
	defer j.Release(j.Mark())
	start := func(i int) int32 { return min(m.Lo[i], int32(i)) }
	clique := job.Make[int32](j, n)
	for i := range n {
		clique[start(i)] = 1
	}
	for i := range n {
		cliques += int(clique[i])
		clique[i] = int32(cliques - 1)
	}
	for i, v := range m.Order {
		left[v], right[v] = clique[start(i)], clique[i]
	}
	return left, right, cliques
}

// Layers returns the distance decomposition for a canonical partition, in
// which the first heavy vertex, if there is one, has a light neighbour.
func (m *Ordering) Layers(j *job.Job) proof.Groups {
	defer j.Release(j.Mark())
	starts := job.Make[int64](j, len(m.Order)+1)[:1]
	if m.Light > 0 {
		last := max(int32(m.Light-1), m.Hi[m.Light-1])
		starts = append(starts, int64(last)+1)
		for ; m.Hi[last] > last; last = m.Hi[last] {
			starts = append(starts, int64(m.Hi[last])+1)
		}
	}
	return proof.Groups{Starts: job.Keep(j, starts), Vertices: job.Keep(j, m.Order[:starts[len(starts)-1]])}
}
