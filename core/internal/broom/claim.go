// Checking an ordering that a caller claims, and saying which condition of Rong, Cao
// and Wang's Definition 3.1 it breaks. O(n + m) time.

package broom

import (
	"libptg/core/internal/csr"
	"libptg/core/internal/fault"
	"libptg/core/internal/job"
	"libptg/core/internal/kernel"
)

// FromOrdering checks an ordering of all vertices of a symmetric graph. If it
// is no broom ordering, the error names the condition that fails and where.
// A negative number of light vertices stands for as many as can be.
func FromOrdering(j *job.Job, g *csr.Graph, order []int32, light int) (*Ordering, *fault.Error) {
	m := NewOrdering(j, g.N())
	copy(m.Order, order)
	if m.Light = light; light < 0 {
		m.Light = independentPrefix(j, g, order)
	}
	defer j.Release(j.Mark())
	check := NewOrderCheck(j, g, m)
	if failed, ok := check.Check(0, g.N()); !ok {
		return nil, m.explain(j, g, failed)
	}
	return m, nil
}

// independentPrefix is a valid number of light vertices if any number is.
func independentPrefix(j *job.Job, g *csr.Graph, order []int32) int {
	defer j.Release(j.Mark())
	lights := job.Make[int32](j, g.N())
	return MakeLight(j, g, order, lights)
}

// MakeLight returns the length of the longest independent prefix of order, and
// counts each vertex's neighbours in it into lights, which starts as zeros.
func MakeLight(j *job.Job, g *csr.Graph, order, lights []int32) (count int) {
	for ; count < len(order) && lights[order[count]] == 0; count++ {
		v := order[count]
		j.Tick(1 + int(g.Degree(v)))
		kernel.Tally(g.Row(v), lights)
		lights[v] = 0 // a loop does not count
	}
	return count
}

// explain says why position i has no run.
func (m *Ordering) explain(j *job.Job, g *csr.Graph, i int) *fault.Error {
	at := func(position int32) fault.Vertex { return fault.Vertex(m.Order[position]) }
	v := at(int32(i))
	lo, hi, gap := m.Flaw(j, g, i)
	if i < m.Light && int(lo) < m.Light {
		return fault.New(fault.ErrRejected, "the light vertices are not independent: %v is adjacent to %v", at(lo), v)
	}
	switch {
	case i < m.Light:
		return fault.New(fault.ErrRejected,
			"a light neighbourhood is not consecutive: %v is adjacent to %v and %v but not to %v between them",
			v, at(lo), at(hi), at(gap))
	case int(gap) < i:
		return fault.New(fault.ErrRejected,
			"the reversed ordering is not an interval ordering: %v is adjacent to the earlier %v but not to %v between them",
			v, at(lo), at(gap))
	default:
		return fault.New(fault.ErrRejected,
			"the heavy vertices are not in an umbrella ordering: %v is adjacent to the later %v but not to %v between them",
			v, at(hi), at(gap))
	}
}
