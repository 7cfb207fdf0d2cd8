// Induced subgraphs, in time linear in n and in the rows of their vertices.

package csr

import (
	"libptg/core/internal/job"
	"libptg/core/internal/kernel"
)

// Induced returns the subgraph induced by distinct vertices, in scratch. Its
// vertex i is vertices[i].
func (g *Graph) Induced(j *job.Job, vertices []int32) *Graph {
	k := len(vertices)
	b := newBuilder(j, k, min(g.SizeOf(vertices), k*k)+1)
	defer j.Release(j.Mark())
	number := job.Make[int32](j, g.n) // one more than the new name; 0 outside
	for i, v := range vertices {
		number[v] = int32(i + 1)
	}
	end := 0
	for i, v := range vertices {
		j.Tick(1 + int(g.Degree(v)))
		number[v] = 0 // so that a loop is left out
		inside := kernel.Between(g.Row(v), number, 1, int32(k+1), b.entries[end:])
		for at, u := range inside {
			inside[at] = number[u] - 1
		}
		number[v], end = int32(i+1), end+len(inside)
		b.endRow(end)
	}
	return b.graph()
}

// Rename replaces each vertex v by names[v], in place, and returns vertices.
// It takes the vertices of an induced subgraph back to the graph's own.
// If names is nil, every vertex keeps its name.
func Rename(vertices, names []int32) []int32 {
	if names == nil {
		return vertices
	}
	for i, v := range vertices {
		vertices[i] = names[v]
	}
	return vertices
}

// BitRows returns a bit set of neighbours for each of up to 64 vertices.
func (g *Graph) BitRows() []uint64 {
	rows := make([]uint64, g.n)
	for v := range rows {
		for u := range g.Neighbors(int32(v)) {
			rows[v] |= 1 << u
		}
	}
	return rows
}

// Others returns the vertices that are not among some distinct ones, in scratch.
func (g *Graph) Others(j *job.Job, vertices []int32) []int32 {
	others := job.Make[int32](j, g.n-len(vertices))[:0]
	defer j.Release(j.Mark())
	given := job.Make[bool](j, g.n)
	for _, v := range vertices {
		given[v] = true
	}
	for v := range int32(g.n) {
		if !given[v] {
			others = append(others, v)
		}
	}
	return others
}
