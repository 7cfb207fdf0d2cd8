// Split graphs, from their degrees (Hammer and Simeone, 1981). Any other graph holds
// a 2K2, C4 or C5 (Földes and Hammer, 1977). O(n + m) time.

package classes

import (
	"slices"

	"libptg/core/internal/csr"
	"libptg/core/internal/fault"
	"libptg/core/internal/job"
	"libptg/core/internal/keysort"
	"libptg/core/internal/search"
	"libptg/core/proof"
)

// IsSplit reports whether g is a split graph.
func IsSplit(j *job.Job, g *csr.Graph) bool {
	_, ok := independentSide(j, g)
	return ok
}

// Split returns the independent side of a split partition, or a 2K2, C4 or C5.
func Split(j *job.Job, g *csr.Graph) proof.Certificate {
	if side, ok := independentSide(j, g); ok {
		return proof.Certificate{Member: true, Independent: job.Keep(j, side)}
	}
	s, found := testElimination(j, g, search.LexBFS(j, g, 0))
	if s != nil {
		return proof.Certificate{Obstruction: Identify(j, g, twoDistantEdges(j, g, s))}
	}
	hole := found.hole(j, g)
	if len(hole) <= 5 {
		return proof.Certificate{Obstruction: HoleObstruction(j, hole)}
	}
	return proof.Certificate{Obstruction: Identify(j, g, []int32{hole[0], hole[1], hole[3], hole[4]})}
}

// independentSide applies Hammer and Simeone's test: the clique can only
// be the vertices of largest degree, and the degree sums tell whether it is.
func independentSide(j *job.Job, g *csr.Graph) (side []int32, ok bool) {
	degree := g.Degrees(j)
	side = keysort.Order(j, degree)
	surplus := 0
	for size := 0; len(side) > 0 && int(degree[side[len(side)-1]]) >= size; size++ {
		surplus += int(degree[side[len(side)-1]]) - 2*size
		side = side[:len(side)-1]
	}
	for _, v := range side {
		surplus -= int(degree[v])
	}
	return side, surplus == 0
}

// twoDistantEdges finds a 2K2 in a chordal graph that is not split. Let xy be
// the first edge that elimination deletes whole. Then y and the neighbours that
// outlast it are a clique, and any edge that misses the clique is far from xy.
func twoDistantEdges(j *job.Job, g *csr.Graph, s *elimination) []int32 {
	x, y := int32(0), s.Order[0]
	for v, parent := range s.Parent {
		if parent >= 0 && !s.before(parent, y) {
			x, y = int32(v), parent
		}
	}
	inClique := closedNeighborhood(j, g, y)
	for _, v := range s.Order[slices.Index(s.Order, y)+1:] {
		inClique[v] = false
	}
	for a := range int32(g.N()) {
		j.Tick(1 + int(g.Degree(a)))
		for b := range g.Neighbors(a) {
			if !inClique[a] && !inClique[b] {
				return []int32{x, y, a, b}
			}
		}
	}
	panic(fault.Internal("a split graph was refused"))
}
