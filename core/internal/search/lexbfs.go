// Lexicographic breadth-first search, by partition refinement (Habib, McConnell, Paul
// and Viennot, 2000). O(n + m) time.

package search

import (
	"libptg/core/internal/csr"
	"libptg/core/internal/job"
	"libptg/core/internal/kernel"
)

// LexOrder is a lexicographic breadth-first order.
type LexOrder struct {
	Order []int32
	// By vertex: its place in Order, its number of earlier neighbours, and the last of those or -1.
	Position, Earlier, Parent []int32
}

// LexBFS searches g from first. The result is in scratch, and means nothing unless g is symmetric.
func LexBFS(j *job.Job, g *csr.Graph, first int32) LexOrder {
	n := g.N()
	s := LexOrder{job.Identity(j, n), job.Identity(j, n), job.Make[int32](j, n), job.Filled(j, n, int32(-1))}
	if n == 0 {
		return s
	}
	defer j.Release(j.Mark())
	// Two vertices share a cell for as long as they have the same neighbours among those visited.
	p := NewCells(j, s.Order, s.Position)
	const whole = -1
	room, touched := job.Make[int32](j, n), job.Make[int32](j, n)
	neighborsIn := job.Make[int32](j, n+2) // by cell; zero between steps
	front := job.Make[int32](j, n+2)       // the cell that takes each cell's neighbours, or whole
	p.MoveLeft(first, p.OpenBefore(0))
	for step := range int32(n) {
		g.ReadAhead(s.Order, int(step))
		v := s.Order[step]
		j.Tick(1 + int(g.Degree(v)))
		p.DropFirst(v)
		later := kernel.Between(g.Row(v), s.Position, step+1, int32(n), room)
		s.Earlier[v] = g.Degree(v) - int32(len(later))
		// Counting first spares the moves in a cell that holds only neighbours.
		splits := false
		for _, cell := range countByCell(later, p.Cell, neighborsIn, touched) {
			if front[cell] = whole; neighborsIn[cell] < p.Size(cell) {
				front[cell], splits = p.OpenBefore(cell), true
			}
			neighborsIn[cell] = 0
		}
		for _, u := range later {
			if s.Parent[u] = v; splits && front[p.Cell[u]] != whole {
				p.MoveLeft(u, front[p.Cell[u]])
			}
		}
	}
	return s
}

// countByCell adds each vertex to the count of its cell, and lists in room the cells whose
// count was zero. It writes each cell and then decides whether to keep it, which needs no branch.
//
//go:noinline
func countByCell(vertices, cellOf, counts, room []int32) (cells []int32) {
	end := 0
	for _, u := range vertices {
		cell := cellOf[u]
		count := counts[cell]
		room[end], counts[cell] = cell, count+1
		end += kernel.OneIf(count == 0)
	}
	return room[:end]
}
