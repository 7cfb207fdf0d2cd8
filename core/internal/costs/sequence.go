package costs

import (
	"slices"

	"libptg/core/internal/job"
)

// Sequence is a member in O(n) memory: its vertices by rising weight, and for each
// position i the first of the positions before it that it is joined to, or i itself.
// First counts up through the light vertices, then never rises, then never falls.
type Sequence struct{ Order, First []int32 }

// NewSequence returns an empty sequence with room for n vertices, in scratch.
func NewSequence(j *job.Job, n int) Sequence {
	return Sequence{job.Make[int32](j, n)[:0], job.Make[int32](j, n)[:0]}
}

// Append adds a vertex that is joined to so many of those just before it.
func (s *Sequence) Append(v, joined int32) {
	s.Order, s.First = append(s.Order, v), append(s.First, int32(len(s.First))-joined)
}

// Set copies another sequence into the room of s.
func (s *Sequence) Set(other Sequence) {
	s.Order, s.First = append(s.Order[:0], other.Order...), append(s.First[:0], other.First...)
}

// Light returns the most vertices that can be light in this order.
func (s Sequence) Light() (count int) {
	for count < len(s.First) && int(s.First[count]) == count {
		count++
	}
	return count
}

// Runs returns, in scratch, the first and last position of each position's neighbours,
// when so many vertices are light. A heavy vertex is within its own run, and the
// run of an isolated light one ends before it starts.
func (s Sequence) Runs(j *job.Job, light int) (lo, hi []int32) {
	n := len(s.First)
	lo, hi = job.Clone(j, s.First), job.Make[int32](j, n)
	for i, first := range s.First {
		hi[first] = int32(i)
	}
	for i := 1; i < n; i++ {
		hi[i] = max(hi[i], hi[i-1])
	}
	for x, neighbor := light-1, light; x >= 0; x-- {
		for neighbor < n && int(s.First[neighbor]) > x {
			neighbor++
		}
		lo[x] = int32(neighbor)
	}
	for i := light; i < n; i++ {
		hi[i] = max(hi[i], int32(i))
	}
	return lo, hi
}

// Renamed returns, in scratch, the sequence with each vertex v called names[v], or left out if that is negative.
func (s Sequence) Renamed(j *job.Job, names []int32) Sequence {
	kept := NewSequence(j, len(s.Order))
	defer j.Release(j.Mark())
	keptBefore := job.Make[int32](j, len(s.Order))
	for i, v := range s.Order {
		if keptBefore[i] = int32(len(kept.Order)); names[v] >= 0 {
			kept.Append(names[v], keptBefore[i]-keptBefore[s.First[i]])
		}
	}
	return kept
}

// Completed returns, in scratch, a sequence of all n vertices. Those that s lacks are isolated, and come first.
func (s Sequence) Completed(j *job.Job, n int) Sequence {
	whole := NewSequence(j, n)
	defer j.Release(j.Mark())
	present := job.Make[bool](j, n)
	for _, v := range s.Order {
		present[v] = true
	}
	for v := range int32(n) {
		if !present[v] {
			whole.Append(v, 0)
		}
	}
	for i, v := range s.Order {
		whole.Append(v, int32(i)-s.First[i])
	}
	return whole
}

// WithoutIsolated returns, in scratch, the part of a sequence of all vertices that has edges.
func (s Sequence) WithoutIsolated(j *job.Job) Sequence {
	names, reached := job.Identity(j, len(s.Order)), len(s.Order) // the first position that a later one is joined to
	for i, v := range slices.Backward(s.Order) {
		if int(s.First[i]) == i && reached > i {
			names[v] = -1
		}
		reached = min(reached, int(s.First[i]))
	}
	return s.Renamed(j, names)
}
