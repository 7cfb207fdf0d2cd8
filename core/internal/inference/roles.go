package inference

import (
	"libptg/core/internal/costs"
	"libptg/core/internal/job"
	"libptg/core/internal/keysort"
	"libptg/core/internal/unlabelled"
)

// Role is what a vertex is in a member. The numbers are those of the C ABI.
type Role int32

// The roles.
const (
	Neither Role = iota
	Core
	Periphery
)

// Roles returns each vertex's, in scratch and O(n) time. The core is the neighbours of the periphery.
func Roles(j *job.Job, member costs.Sequence) []Role {
	roles := job.Make[Role](j, len(member.Order))
	defer j.Release(j.Mark())
	s := member.WithoutIsolated(j)
	unlabelled.Canonicalize(j, s.First, s.Order)
	peripheral := unlabelled.Periphery(j, s.First)
	lo, hi := s.Runs(j, s.Light())
	reachedTo := job.Make[int32](j, len(s.Order)) // by the start of a peripheral vertex's run, one past its end
	for i, v := range s.Order {
		if peripheral[i] {
			roles[v], reachedTo[lo[i]] = Periphery, max(reachedTo[lo[i]], hi[i]+1)
		}
	}
	end := int32(0)
	for i, v := range s.Order {
		if end = max(end, reachedTo[i]); int32(i) < end && !peripheral[i] {
			roles[v] = Core
		}
	}
	return roles
}

// Components numbers each vertex's component, in scratch: from 0 by falling size, and then along the order.
func Components(j *job.Job, member costs.Sequence) (of []int32, count int) {
	of = job.Make[int32](j, len(member.Order))
	defer j.Release(j.Mark())
	starts := unlabelled.ComponentStarts(j, member.First)
	count = len(starts) - 1
	bySize, minusSize := job.Identity(j, count), job.Make[int32](j, count)
	for c := range minusSize {
		minusSize[c] = starts[c] - starts[c+1]
	}
	sorter := keysort.New(j, count, len(of))
	sorter.Sort(bySize, minusSize)
	for number, c := range bySize {
		for _, v := range member.Order[starts[c]:starts[c+1]] {
			of[v] = int32(number)
		}
	}
	return of, count
}
