// An elimination ordering of a chordal graph, or else a hole: lexicographic
// breadth-first search (Rose, Tarjan and Lueker, 1976) and then the test of Tarjan
// and Yannakakis (1984). O(n + m) time.

package classes

import (
	"strconv"

	"libptg/core/internal/csr"
	"libptg/core/internal/job"
	"libptg/core/internal/kernel"
	"libptg/core/internal/search"
	"libptg/core/proof"
)

// elimination is a lexicographic breadth-first order of a chordal graph: an
// elimination ordering read backwards. The neighbours before a vertex form a clique.
type elimination struct {
	search.LexOrder
	g *csr.Graph
}

// violation is a vertex with two earlier neighbours that are not adjacent.
type violation struct{ vertex, parent, other int32 }

// Hole returns an induced cycle of four or more vertices, in order and in
// scratch, or nil if g is chordal. It takes O(n + m) time.
func Hole(j *job.Job, g *csr.Graph) []int32 {
	mark := j.Mark()
	s, found := testElimination(j, g, search.LexBFS(j, g, 0))
	j.Release(mark)
	if s != nil {
		return nil
	}
	return found.hole(j, g)
}

// HoleObstruction names a hole and copies it out of scratch.
func HoleObstruction(j *job.Job, hole []int32) proof.Obstruction {
	return proof.Obstruction{Name: "C" + strconv.Itoa(len(hole)), Vertices: job.Keep(j, hole)}
}

// hole joins the two neighbours by a path that avoids the vertex's other neighbours. In a
// lexicographic search there always is one (Berry and Bordat, 1998).
func (v violation) hole(j *job.Job, g *csr.Graph) []int32 {
	return append(search.PathAvoiding(j, g, v.parent, v.other, v.vertex), v.vertex)
}

// maxTestWorkers bounds the memory of the test, in which each worker has a table by vertex.
const maxTestWorkers = 4

// testElimination returns nil unless the order passes Tarjan and Yannakakis's test: each
// earlier neighbour of a vertex must be its parent or a neighbour of its parent.
func testElimination(j *job.Job, g *csr.Graph, order search.LexOrder) (*elimination, violation) {
	n := g.N()
	s := &elimination{order, g}
	defer j.Release(j.Mark())
	workers := min(j.Workers(g.Size()), maxTestWorkers)
	marks, room := job.Make[int32](j, workers*n), job.Make[int32](j, workers*n)
	failed := j.LastFailure(workers, 0, n, g.Size(), func(worker, lo, hi int) int {
		failed := none
		for i := lo; i < hi; i++ {
			if g.ReadAhead(s.Order, i); s.misplacedAfter(i, marks[worker*n:][:n], room[worker*n:][:n]) != none {
				failed = i
			}
		}
		return failed
	})
	if failed == none {
		return s, violation{}
	}
	v := s.misplacedAfter(failed, marks[:n], room[:n])
	return nil, violation{v, s.Parent[v], s.Order[failed]}
}

// misplacedAfter returns a later neighbour of the vertex w at position i whose parent is
// neither w nor a neighbour of w, or none. It sets the marks of those vertices to i + 1.
func (s *elimination) misplacedAfter(i int, marks, room []int32) int32 {
	w, stamp, parent := s.Order[i], int32(i+1), s.Parent
	later := kernel.Between(s.g.Row(w), s.Position, stamp, int32(len(s.Order)), room)
	marks[w] = stamp
	for _, v := range later {
		marks[v] = stamp
	}
	for _, v := range later {
		if marks[parent[v]] != stamp {
			return v
		}
	}
	return none
}

// cliqueStarts returns the positions at which a new maximal clique starts, and then the number
// of vertices, in scratch. Any other vertex joins the clique of the one before it. So a clique
// is a run of positions, together with the earlier neighbours of the first.
func (s *elimination) cliqueStarts(j *job.Job) []int32 {
	starts, previous := job.Make[int32](j, len(s.Order)+1)[:0], int32(none)
	for i, v := range s.Order {
		if i == 0 || s.Parent[v] != previous || s.Earlier[v] != s.Earlier[previous]+1 {
			starts = append(starts, int32(i))
		}
		previous = v
	}
	return append(starts, int32(len(s.Order)))
}

// before reports whether u comes before v.
func (s *elimination) before(u, v int32) bool { return s.Position[u] < s.Position[v] }
