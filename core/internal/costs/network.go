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
func Plain(j *job.Job, input *csr.Graph, order []int32) *Network {
	g := &Network{N: len(order), Starts: job.Make[int64](j, len(order)+1), Unit: 1}
	for i, v := range order {
		g.Starts[i+1] = g.Starts[i] + int64(input.Degree(v))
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
		j.Tick(1 + int(input.Degree(v)))
		current = int32(i)
		input.Neighbors(v)(enter)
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

// Pair is a listed pair, with U < V, and its entry in the row of U.
type Pair struct {
	U, V  int32
	Entry int64
}

// Listed iterates over the listed pairs, in ascending order.
func (g *Network) Listed(j *job.Job) iter.Seq[Pair] {
	return func(yield func(Pair) bool) {
		for u := range int32(g.N) {
			j.Tick(1 + g.Degree(u))
			for i, v := range g.Row(u) {
				if u < v && !yield(Pair{u, v, g.Starts[u] + int64(i)}) {
					return
				}
			}
		}
	}
}

// Mode returns 1 for a row, and 0 for a column or a vertex of the only mode.
func (g *Network) Mode(v int32) int32 {
	if g.InRows != nil && g.InRows[v] {
		return 1
	}
	return 0
}

// Induced returns, in scratch, the network on some vertices, of which order[i] becomes vertex i.
func (g *Network) Induced(j *job.Job, order []int32) *Network {
	h := &Network{N: len(order), Starts: job.Make[int64](j, len(order)+1), Unit: g.Unit}
	arcs := 0
	for _, v := range order {
		arcs += g.Degree(v)
	}
	h.Entries = job.Make[int32](j, arcs)
	if g.Scores != nil {
		h.Scores = job.Make[int64](j, arcs)
	}
	if g.InRows != nil {
		h.InRows = job.Make[bool](j, h.N)
	}
	defer j.Release(j.Mark())
	const leftOut = -1
	next := job.Filled(j, g.N, int64(leftOut)) // by the old name, where its row goes on
	for _, v := range order {
		next[v] = 0
	}
	for i, v := range order {
		degree := g.Degree(v)
		if arcs < len(g.Entries) {
			for _, u := range g.Row(v) {
				if next[u] == leftOut {
					degree--
				}
			}
		}
		next[v], h.Starts[i+1] = h.Starts[i], h.Starts[i]+int64(degree)
		if g.InRows != nil {
			h.InRows[i] = g.InRows[v]
		}
	}
	for i, v := range order {
		j.Tick(1 + g.Degree(v))
		for k, u := range g.Row(v) {
			if at := next[u]; at != leftOut {
				if h.Entries[at], next[u] = int32(i), at+1; g.Scores != nil {
					h.Scores[at] = g.Scores[g.Starts[v]+int64(k)]
				}
			}
		}
	}
	if h.Entries = h.Entries[:h.Starts[h.N]]; g.Scores != nil {
		h.Scores = h.Scores[:len(h.Entries)]
	}
	return h
}
