// Package intervals turns an interval model into its clique path.
package intervals

import (
	"libptg/core/internal/job"
	"libptg/core/proof"
)

// Cliques lists, for each of so many points, the vertices whose interval holds
// it, in memory that outlives the job.
func Cliques(j *job.Job, left, right []int32, points int) proof.Groups {
	starts := job.Result[int64](j, points+1)
	defer j.Release(j.Mark())
	next := job.Make[int64](j, points+1)
	for v := range left {
		next[left[v]]++
		next[right[v]+1]--
	}
	var size int64
	for point := range points {
		size += next[point]
		next[point], starts[point+1] = starts[point], starts[point]+size
	}
	vertices := job.Result[int32](j, int(starts[points]))
	for v := range left {
		j.Tick(1 + int(right[v]-left[v]))
		for point := left[v]; point <= right[v]; point++ {
			vertices[next[point]] = int32(v)
			next[point]++
		}
	}
	return proof.Groups{Starts: starts, Vertices: vertices}
}
