// A canonical partition, in which no further vertex can be light (the paper's
// Proposition 3.6). O(n + m) time.

package published

import (
	"libptg/core/internal/broom"
	"libptg/core/internal/csr"
	"libptg/core/internal/job"
)

// CanonicalPartition grows the light side of a broom ordering of g until no vertex
// can join it. If g has an edge, some light vertex must have a neighbour.
func CanonicalPartition(j *job.Job, g *csr.Graph, order []int32, lightCount int) *broom.Ordering {
	light := append(job.Make[int32](j, g.N())[:0], order[:lightCount]...)
	for _, v := range order[lightCount:] {
		if g.Degree(v) == 0 {
			light = append(light, v)
		}
	}
	ordered, _ := Complete(j, g, light, nil)
	for grown := true; grown; {
		grown = false
		for _, v := range mayBecomeLight(ordered) {
			if larger, err := Complete(j, g, append(light, v), nil); err == nil {
				ordered, light, grown = larger, append(light, v), true
				break
			}
		}
	}
	return ordered
}

// mayBecomeLight returns the heavy vertices that might become light. Such a vertex is
// simplicial, and its neighbourhood is nested with those of the light vertices. So it is
// a twin of the first heavy vertex, or the last heavy vertex of that component.
//
// The light side grows at most once in each way, which keeps the time linear: the first
// way uses up the first heavy clique, and after the second only a clique is left.
func mayBecomeLight(m *broom.Ordering) (vertices []int32) {
	first := int32(m.Light)
	if m.Light == len(m.Order) {
		return nil
	}
	for i := first; i <= m.Hi[first] && m.Hi[i] == m.Hi[first]; i++ {
		if m.Lo[i] == first {
			vertices = append(vertices, m.Order[i])
			break
		}
	}
	last := first
	for m.Hi[last] > last {
		last = m.Hi[last]
	}
	return append(vertices, m.Order[last])
}
