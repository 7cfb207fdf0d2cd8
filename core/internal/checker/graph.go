// The checker's own reading of compressed sparse rows, in O(n + m) time. It is
// plain on purpose: package csr does the same job with threads and vector
// kernels, and one fault there must not fool a recogniser and its check alike.

package checker

import (
	"slices"

	"libptg/core/internal/fault"
	"libptg/core/internal/job"
)

// maxVertices is the library's limit on the number of vertices.
const maxVertices = 1 << 30

// Array is a slice of 32-bit integers or, if Wide is not nil, of 64-bit ones.
type Array struct {
	Narrow []int32
	Wide   []int64
}

func (a *Array) len() int { return len(a.Narrow) + len(a.Wide) }

func (a *Array) at(i int64) int64 {
	if a.Wide != nil {
		return a.Wide[i]
	}
	return int64(a.Narrow[i])
}

// Graph is a symmetric graph whose rows ascend, with no loops or repeats. It
// lives in the scratch of the job that it was made for.
type Graph struct {
	j       *job.Job
	n       int
	starts  []int64 // row v is entries[starts[v]:starts[v+1]]
	entries []int32
}

// NewGraph validates a caller's arrays, whose rows may be in any order and hold
// loops and repeats. It copies indices unless they are already as a Graph has them.
func NewGraph(j *job.Job, indptr, indices Array) *Graph {
	in := input{j, rowStarts(j, indptr, indices.len()), indices}
	g := &Graph{j, indptr.len() - 1, in.starts, indices.Narrow}
	if tidy := in.validate(); !tidy || indices.Wide != nil {
		g = in.reversed()
	}
	if !g.isSymmetric() {
		in.raiseOnLoneArc()
	}
	return g
}

// neighbors returns the row of v, and counts it as work done.
func (g *Graph) neighbors(v int32) []int32 {
	row := g.entries[g.starts[v]:g.starts[v+1]]
	g.j.Tick(1 + len(row))
	return row
}

func (g *Graph) degree(v int32) int { return int(g.starts[v+1] - g.starts[v]) }

// adjacent takes time logarithmic in the degree of u.
func (g *Graph) adjacent(u, v int32) bool {
	_, found := g.find(u, v)
	return found
}

// find returns the entry of v in the row of u, if it is there.
func (g *Graph) find(u, v int32) (entry int64, found bool) {
	g.j.Tick(1)
	i, found := slices.BinarySearch(g.entries[g.starts[u]:g.starts[u+1]], v)
	return g.starts[u] + int64(i), found
}

// isSymmetric reads the rows in order. The rows that hold v must then spell out
// the row of v.
func (g *Graph) isSymmetric() bool {
	defer g.j.Release(g.j.Mark())
	next := job.Clone(g.j, g.starts)
	for u := range int32(g.n) {
		for _, v := range g.neighbors(u) {
			if next[v] == g.starts[v+1] || g.entries[next[v]] != u {
				return false
			}
			next[v]++
		}
	}
	return true
}

// rowStarts returns a validated copy of indptr.
func rowStarts(j *job.Job, indptr Array, arcs int) []int64 {
	n := indptr.len() - 1
	if n < 0 {
		fault.Raise(fault.ErrMalformed, "indptr is empty: it needs one entry more than there are vertices")
	}
	if n > maxVertices {
		fault.Raise(fault.ErrLimit, "%d vertices are more than the limit of 2^30 = %d", n, maxVertices)
	}
	if first := indptr.at(0); first != 0 {
		fault.Raise(fault.ErrMalformed, "indptr[0] is %d, but must be 0", first)
	}
	starts := job.Make[int64](j, n+1)
	for v := range int64(n) {
		if starts[v+1] = indptr.at(v + 1); starts[v+1] < starts[v] {
			fault.Raise(fault.ErrMalformed, "indptr falls: indptr[%d] is %d, after %d", v+1, starts[v+1], starts[v])
		}
	}
	if starts[n] != int64(arcs) {
		fault.Raise(fault.ErrMalformed, "indptr[%d] is %d, but must be the length of indices, %d", n, starts[n], arcs)
	}
	return starts
}

// input is a caller's graph, of which only the starts are known to be sound.
type input struct {
	j       *job.Job
	starts  []int64
	indices Array
}

func (in *input) n() int32 { return int32(len(in.starts) - 1) }

// row returns the part of indices that is the row of v, and counts it as work done.
func (in *input) row(v int32) (from, to int64) {
	from, to = in.starts[v], in.starts[v+1]
	in.j.Tick(1 + int(to-from))
	return from, to
}

// validate raises on an entry that is no vertex, and reports whether all rows
// ascend with no loops or repeats.
func (in *input) validate() (tidy bool) {
	tidy = true
	for u := range in.n() {
		previous := int64(none)
		for at, to := in.row(u); at < to; at++ {
			v := in.indices.at(at)
			if v < 0 || v >= int64(in.n()) {
				fault.Raise(fault.ErrMalformed, "indices[%d] is %d, in row %d, but must be from 0 to %d", at, v, u, in.n()-1)
			}
			if v <= previous || v == int64(u) {
				tidy = false
			}
			previous = v
		}
	}
	return tidy
}

// arcs yields each arc once, row by row, and leaves out loops.
func (in *input) arcs(yield func(u, v int32) bool) {
	defer in.j.Release(in.j.Mark())
	seenIn := job.Filled(in.j, int(in.n()), none)
	for u := range in.n() {
		seenIn[u] = u
		for at, to := in.row(u); at < to; at++ {
			if v := int32(in.indices.at(at)); seenIn[v] != u {
				if seenIn[v] = u; !yield(u, v) {
					return
				}
			}
		}
	}
}

// reversed turns every arc round, which sorts the rows and leaves a symmetric
// graph as it was.
func (in *input) reversed() *Graph {
	g := &Graph{j: in.j, n: int(in.n()), starts: job.Make[int64](in.j, len(in.starts))}
	for _, v := range in.arcs {
		g.starts[v+1]++
	}
	for v := range g.n {
		g.starts[v+1] += g.starts[v]
	}
	g.entries = job.Make[int32](in.j, int(g.starts[g.n]))
	defer in.j.Release(in.j.Mark())
	next := job.Clone(in.j, g.starts)
	for u, v := range in.arcs {
		g.entries[next[v]] = u
		next[v]++
	}
	return g
}

// raiseOnLoneArc names the first arc that has no reverse. There must be one.
func (in *input) raiseOnLoneArc() {
	reversed := in.reversed()
	for u, v := range in.arcs {
		if !reversed.adjacent(u, v) {
			fault.Raise(fault.ErrAsymmetric,
				"the graph is not symmetric: there is an arc from %v to %v but none back; store every edge in both directions",
				vertex(u), vertex(v))
		}
	}
	panic(fault.Internal("a symmetric graph was refused"))
}
