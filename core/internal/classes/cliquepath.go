// A clique path of an interval graph, by partition refinement on the clique tree of
// a lexicographic breadth-first search (Habib, McConnell, Paul and Viennot, 2000).
// O(n + m) time.

package classes

import (
	"libptg/core/internal/csr"
	"libptg/core/internal/job"
	"libptg/core/internal/kernel"
	"libptg/core/internal/search"
)

// IntervalModel gives each vertex the first and last clique that holds it, on a path
// through all maximal cliques.
type IntervalModel struct {
	Left, Right []int32
	Cliques     int
}

// NewIntervalModel returns nil if g is not an interval graph. It takes O(n + m) time.
func NewIntervalModel(j *job.Job, g *csr.Graph) *IntervalModel {
	return intervalModel(j, g, search.LexBFS(j, g, 0))
}

func intervalModel(j *job.Job, g *csr.Graph, order search.LexOrder) *IntervalModel {
	s, _ := testElimination(j, g, order)
	if s == nil {
		return nil
	}
	model, _ := arrange(j, s)
	return model
}

// refinement sorts the cliques. Whenever an edge of the clique tree comes to
// join two cells, the vertices common to its ends become pivots, and the
// cliques that hold a pivot are drawn together.
//
// No clique is ever listed, which would take as much memory as the graph. A vertex lies in
// the clique that it joined, and in those that its later neighbours start.
type refinement struct {
	*search.Cells
	j      *job.Job
	s      *elimination
	starts []int32 // as cliqueStarts
	// By vertex: the clique that it joined, and the one that it starts or none.
	joined, started []int32

	parent, firstChild, nextSibling []int32 // the tree, by clique

	pivots []int32
	unused []int32 // by vertex: its position, or none once it has become a pivot
	room   []int32 // for the cliques of one vertex
}

// arrange returns a model, or else a vertex whose cliques cannot be consecutive.
func arrange(j *job.Job, s *elimination) (*IntervalModel, int32) {
	n := len(s.Order)
	model := &IntervalModel{Left: job.Make[int32](j, n), Right: job.Make[int32](j, n)}
	defer j.Release(j.Mark())
	r := newRefinement(j, s)
	model.Cliques = len(r.Order)
	for c := int32(model.Cliques - 1); c >= 0; c-- {
		// Of the cliques in a cell, the one found last can end it.
		if cell := r.Cell[c]; r.Size(cell) > 1 {
			r.MoveRight(c, r.OpenAfter(cell))
			r.cutEdgesAt(c)
		}
		for len(r.pivots) > 0 {
			pivot, ok := r.pivots[len(r.pivots)-1], false
			r.pivots = r.pivots[:len(r.pivots)-1]
			if model.Left[pivot], model.Right[pivot], ok = r.drawTogether(r.holding(pivot)); !ok {
				return nil, pivot
			}
		}
	}
	for v, position := range r.unused {
		if position != none { // so it lies in one clique only
			model.Left[v], model.Right[v] = r.Position[r.joined[v]], r.Position[r.joined[v]]
		}
	}
	return model, none
}

func newRefinement(j *job.Job, s *elimination) *refinement {
	n, starts := len(s.Order), s.cliqueStarts(j)
	k := len(starts) - 1
	r := &refinement{
		Cells: search.NewCells(j, job.Identity(j, k), job.Identity(j, k)), j: j, s: s, starts: starts,
		joined: job.Make[int32](j, n), started: job.Filled(j, n, int32(none)),
		parent: job.Filled(j, k, int32(none)), firstChild: job.Filled(j, k, int32(none)), nextSibling: job.Make[int32](j, k),
		pivots: job.Make[int32](j, n+1)[:0], unused: job.Clone(j, s.Position), room: job.Make[int32](j, k),
	}
	for c := range int32(k) {
		added := s.Order[starts[c]:starts[c+1]]
		for _, v := range added {
			r.joined[v] = c
		}
		r.started[added[0]] = c
		if above := s.Parent[added[0]]; above != none {
			parent := r.joined[above]
			r.parent[c], r.nextSibling[c], r.firstChild[parent] = parent, r.firstChild[parent], c
		}
	}
	return r
}

// holding returns the cliques that hold v, until the next call.
func (r *refinement) holding(v int32) []int32 {
	row := r.s.g.Row(v)
	r.j.Tick(1 + row.Len())
	starters := kernel.Between(row, r.started, r.joined[v]+1, int32(len(r.Order)), r.room)
	return append(csr.Rename(starters, r.started), r.joined[v])
}

// drawTogether moves a pivot's cliques to the inner ends of its outermost cells. If that
// makes them consecutive, it returns their first and last position. They then fill whole
// cells, so those positions are final.
func (r *refinement) drawTogether(cliques []int32) (left, right int32, ok bool) {
	position := r.Position
	lo, hi := position[cliques[0]], position[cliques[0]]
	for _, c := range cliques {
		lo, hi = min(lo, position[c]), max(hi, position[c])
	}
	first, last := r.Cell[r.Order[lo]], r.Cell[r.Order[hi]]
	firstStart, left := r.Bounds(first)
	right, lastEnd := r.Bounds(last)
	if int(lastEnd-firstStart) == len(cliques) {
		return firstStart, lastEnd - 1, true
	}

	afterFirst, beforeLast, moved := r.OpenAfter(first), r.OpenBefore(last), cliques[:0]
	for _, c := range cliques {
		switch r.Cell[c] {
		case first:
			r.MoveRight(c, afterFirst)
			left, moved = left-1, append(moved, c)
		case last:
			r.MoveLeft(c, beforeLast)
			right, moved = right+1, append(moved, c)
		}
	}
	for _, c := range moved {
		r.cutEdgesAt(c)
	}
	return left, right - 1, int(right-left) == len(cliques)
}

// cutEdgesAt deletes the tree edges that lead from a clique out of its cell.
func (r *refinement) cutEdgesAt(c int32) {
	r.cutAbove(c)
	for link := &r.firstChild[c]; *link != none; {
		child := *link
		if r.cutAbove(child); r.parent[child] == none {
			*link = r.nextSibling[child]
		} else {
			link = &r.nextSibling[child]
		}
	}
}

// cutAbove deletes the edge from a clique to its parent if it joins two cells.
func (r *refinement) cutAbove(c int32) {
	if r.parent[c] == none || r.Cell[r.parent[c]] == r.Cell[c] {
		return
	}
	r.parent[c] = none
	// The two share the earlier neighbours of the vertex that starts c.
	row, known := r.s.g.Row(r.s.Order[r.starts[c]]), len(r.pivots)
	r.j.Tick(1 + row.Len())
	shared := kernel.Between(row, r.unused, 0, r.starts[c], r.pivots[known:cap(r.pivots)])
	r.pivots = r.pivots[:known+len(shared)]
	for _, v := range shared {
		r.unused[v] = none
	}
}
