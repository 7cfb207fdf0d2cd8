// The certificate of a chordal graph: its maximal cliques, an optimal colouring and
// a largest independent set, each taken greedily along an elimination ordering
// (Gavril, 1972). O(n + m) time.

package classes

import (
	"slices"

	"libptg/core/internal/csr"
	"libptg/core/internal/job"
	"libptg/core/internal/kernel"
	"libptg/core/internal/search"
	"libptg/core/proof"
)

// IsChordal reports whether g is chordal.
func IsChordal(j *job.Job, g *csr.Graph, order search.LexOrder) bool {
	s, _ := testElimination(j, g, order)
	return s != nil
}

// Chordal returns a hole, or an elimination ordering with what follows from it.
func Chordal(j *job.Job, g *csr.Graph, order search.LexOrder) proof.Certificate {
	s, found := testElimination(j, g, order)
	if s == nil {
		return proof.Certificate{Obstruction: HoleObstruction(j, found.hole(j, g))}
	}
	ordering, starts := job.Keep(j, s.Order), s.cliqueStarts(j)
	slices.Reverse(ordering)
	cliques := s.cliques(j, starts)
	return proof.Certificate{
		Member: true, Ordering: ordering, Cliques: cliques,
		Colors: s.colors(j, cliques, starts), Independent: independentSet(j, g, ordering),
	}
}

// cliques lists the maximal cliques, given their cliqueStarts, in memory that outlives the
// job. Each begins with the vertices that it shares with earlier ones.
func (s *elimination) cliques(j *job.Job, starts []int32) proof.Groups {
	count := len(starts) - 1
	cliques := proof.Groups{Starts: job.Result[int64](j, count+1)}
	defer j.Release(j.Mark())
	firsts := csr.Rename(job.Clone(j, starts[:count]), s.Order)
	for c, v := range firsts {
		cliques.Starts[c+1] = cliques.Starts[c] + int64(s.Earlier[v]+starts[c+1]-starts[c])
	}
	cliques.Vertices = job.Result[int32](j, int(cliques.Starts[count]))
	j.For(count, s.g.Size(), func(lo, hi int) {
		for c := lo; c < hi; c++ {
			s.g.ReadAhead(firsts, c)
			shared := kernel.Between(s.g.Row(firsts[c]), s.Position, 0, starts[c], cliques.At(c))
			copy(cliques.At(c)[len(shared):], s.Order[starts[c]:])
		}
	})
	return cliques
}

// colors gives each vertex in turn the least colour that no neighbour has.
func (s *elimination) colors(j *job.Job, cliques proof.Groups, starts []int32) []int32 {
	colors := job.Result[int32](j, len(s.Order))
	defer j.Release(j.Mark())
	takenIn := job.Make[int32](j, len(s.Order)) // by colour: one more than the last clique to hold it
	for c := range cliques.Len() {
		clique, added, stamp := cliques.At(c), s.Order[starts[c]:starts[c+1]], int32(c+1)
		j.Tick(len(clique))
		kernel.Stamp(clique[:len(clique)-len(added)], colors, takenIn, stamp)
		color := int32(0)
		for _, v := range added {
			for takenIn[color] == stamp {
				color++
			}
			colors[v], takenIn[color] = color, stamp
		}
	}
	return colors
}

func independentSet(j *job.Job, g *csr.Graph, order []int32) []int32 {
	defer j.Release(j.Mark())
	chosen, blocked := job.Make[int32](j, g.N())[:0], job.Make[bool](j, g.N())
	for _, v := range order {
		if !blocked[v] {
			j.Tick(1 + int(g.Degree(v)))
			chosen = append(chosen, v)
			for u := range g.Row(v).All {
				blocked[u] = true
			}
		}
	}
	return job.Keep(j, chosen)
}
