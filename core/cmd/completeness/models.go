package main

// This file lists interval models, one for each unlabelled interval order, by
// adding vertices from left to right. docs/mathematics/completeness.md says why none is
// missed. A model on n vertices has at most 2^n extensions, each made in O(n) time.

import (
	"math/bits"

	"libptg/core"
)

// maxVertices is the width of a set.
const maxVertices = 16

// set holds vertices as bits.
type set uint16

func (s set) has(v int) bool { return s>>v&1 == 1 }
func (s set) size() int      { return bits.OnesCount16(uint16(s)) }
func (s set) first() int     { return bits.TrailingZeros16(uint16(s)) }

func (s set) all(yield func(int) bool) {
	for ; s != 0 && yield(s.first()); s &= s - 1 {
	}
}

// graph holds the neighbours of each of its n vertices.
type graph struct {
	n    int
	rows [maxVertices]set
}

func (g *graph) vertices() set { return 1<<g.n - 1 }

// with returns the graph with one more vertex.
func (g graph) with(neighbors set) graph {
	for v := range neighbors.all {
		g.rows[v] |= 1 << g.n
	}
	g.rows[g.n] = neighbors
	g.n++
	return g
}

func (g *graph) csr() core.Graph {
	indptr, indices := make([]int32, 1, g.n+1), make([]int32, 0, g.n*g.n)
	for _, row := range g.rows[:g.n] {
		for u := range row.all {
			indices = append(indices, int32(u))
		}
		indptr = append(indptr, int32(len(indices)))
	}
	return core.NewGraph(indptr, indices)
}

// walkModels visits the graph of every model on 1 to most vertices. Vertices
// are numbered from left to right, so of two that are not adjacent the lower
// is on the left. A model comes after the one that lacks its last vertex, and
// is left out if visit returned false for that one.
func walkModels(most int, visit func(*graph) bool) {
	// open holds the intervals that have not ended where the last one starts. Any of them
	// may end before the next starts. A vertex is in tied if none ended between the start
	// of the vertex before it and its own.
	var extend func(g graph, open, tied set)
	extend = func(g graph, open, tied set) {
		for closed := range open.subsets {
			// Tied vertices must end in the order of their numbers, or a model would come twice.
			if (closed&tied)>>1&open&^closed != 0 {
				continue
			}
			next, nextTied := g.with(open&^closed), tied
			if closed == 0 {
				nextTied |= 1 << g.n
			}
			if visit(&next) && next.n < most {
				extend(next, open&^closed|1<<g.n, nextTied)
			}
		}
	}
	extend(graph{}, 0, 0)
}

func (s set) subsets(yield func(set) bool) {
	for part := s; yield(part) && part != 0; part = (part - 1) & s {
	}
}
