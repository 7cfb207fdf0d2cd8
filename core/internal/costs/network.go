// Package costs defines what a fit minimises, and nothing else does but the checker.
//
// Every pair of vertices has a score. A member's gain is the sum of the scores of
// the pairs that it joins, and its cost is the sum of all positive scores less its
// gain. In a plain graph an edge scores 1 and any other pair -1, so the cost is
// the number of edits.
package costs

import (
	"iter"
	"slices"

	"libptg/core/internal/csr"
	"libptg/core/internal/job"
)

// Network has a score for every pair of vertices, and lists those that need one of their own.
type Network struct {
	N       int
	Starts  []int64
	Entries []int32 // the listed pairs, both ways, in sorted rows
	// Scores are by entry, and 0 for an unobserved pair. If nil, every listed pair scores Unit.
	Scores []int64
	// Unit is what joining a pair that is not listed loses, unless it is within a mode.
	Unit int64
	// InRows tells the two modes apart, and is nil if there is one. No pair within a mode is listed.
	InRows []bool
}

// Plain returns a copy of a symmetric graph, in scratch, whose vertex i is order[i].
func Plain(j *job.Job, g *csr.Graph, order []int32) *Network {
	return FromRows(j, order, func(v int32) int { return int(g.Degree(v)) }, g.Neighbors)
}

// FromRows is Plain for a graph that two functions describe.
func FromRows(j *job.Job, order []int32, degree func(int32) int, neighbors func(int32) iter.Seq[int32]) *Network {
	g := &Network{N: len(order), Starts: job.Make[int64](j, len(order)+1), Unit: 1}
	for i, v := range order {
		g.Starts[i+1] = g.Starts[i] + int64(degree(v))
	}
	g.Entries = job.Make[int32](j, int(g.Starts[g.N]))
	defer j.Release(j.Mark())
	next := job.Make[int64](j, g.N) // by the old name
	for i, v := range order {
		next[v] = g.Starts[i]
	}
	// Writing each vertex in turn into its neighbours' rows leaves them sorted.
	var current int32
	enter := func(u int32) bool {
		g.Entries[next[u]] = current
		next[u]++
		return true
	}
	for i, v := range order {
		j.Tick(1 + degree(v))
		if current = int32(i); degree(v) > 0 {
			neighbors(v)(enter)
		}
	}
	return g
}

// View returns the graph of the listed pairs, as the recognisers take it.
func (g *Network) View(j *job.Job) *csr.Graph {
	return csr.View(j, csr.Array{Wide: g.Starts}, csr.Array{Narrow: g.Entries})
}

// Row returns the vertices that are listed with v.
func (g *Network) Row(v int32) []int32 { return g.Entries[g.Starts[v]:g.Starts[v+1]] }

// Degree returns the length of a row.
func (g *Network) Degree(v int32) int { return int(g.Starts[v+1] - g.Starts[v]) }

// Pairs returns how many pairs are listed.
func (g *Network) Pairs() int { return len(g.Entries) / 2 }

// MeanDegree is rounded down.
func (g *Network) MeanDegree() int { return len(g.Entries) / g.N }

// Size is the work of one pass over the network.
func (g *Network) Size() int { return g.N + len(g.Entries) }

// Find returns the entry of a pair, in the shorter of its rows, if it is listed.
func (g *Network) Find(u, v int32) (entry int64, listed bool) {
	if g.Degree(u) > g.Degree(v) {
		u, v = v, u
	}
	i, listed := slices.BinarySearch(g.Row(u), v)
	return g.Starts[u] + int64(i), listed
}

// Lists reports whether a pair is listed.
func (g *Network) Lists(u, v int32) bool {
	_, listed := g.Find(u, v)
	return listed
}
