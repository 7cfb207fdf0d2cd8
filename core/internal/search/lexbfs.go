package search

import (
	"libptg/core/internal/csr"
	"libptg/core/internal/job"
)

// LexBFS returns the vertices in a lexicographic breadth-first order from
// first, in scratch. It takes O(n + m) time, by partition refinement (Habib,
// McConnell, Paul and Viennot, 2000).
func LexBFS(j *job.Job, g *csr.Graph, first int32) []int32 {
	n := g.N()
	order := job.Make[int32](j, n)
	if n == 0 {
		return order
	}
	defer j.Release(j.Mark())
	p := NewPartition(j, n)
	splitAt := job.Make[int32](j, n+2) // one more than the step that last split each cell
	front := job.Make[int32](j, n+2)   // the cell that took its neighbours then
	p.MoveLeft(first, p.OpenBefore(0))
	for step := range int32(n) {
		v := p.Order[step]
		order[step] = v
		j.Tick(1 + int(g.Degree(v)))
		p.MoveLeft(v, p.OpenBefore(p.Cell[v]))
		for u := range g.Row(v).All {
			if p.Position[u] <= step {
				continue
			}
			cell := p.Cell[u]
			if splitAt[cell] != step+1 {
				if p.Size(cell) == 1 {
					continue
				}
				splitAt[cell], front[cell] = step+1, p.OpenBefore(cell)
			}
			p.MoveLeft(u, front[cell])
		}
	}
	return order
}
