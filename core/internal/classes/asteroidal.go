// An asteroidal triple in a chordal graph that is no interval graph, by a search for
// the shortest prefix of a vertex order that has no interval model. The method is
// this library's. O((n + m) log n) time.

package classes

import (
	"sort"

	"libptg/core/internal/csr"
	"libptg/core/internal/fault"
	"libptg/core/internal/job"
	"libptg/core/internal/search"
	"libptg/core/proof"
)

// asteroidalTriple finds one in a chordal graph that is not an interval graph.
// Take the vertices in the order of a search for as long as they induce an interval graph.
// The next one is in a triple, and an interval model of those before it shows the other two.
func asteroidalTriple(j *job.Job, g *csr.Graph, suspect int32) proof.Obstruction {
	order := search.LexBFS(j, g, suspect).Order
	k := longestIntervalPrefix(j, g, order)
	spoiled := g.Induced(j, order[:k+1])
	y, z := companions(j, NewIntervalModel(j, g.Induced(j, order[:k])), spoiled, int32(k))

	triple := []int32{int32(k), y, z}
	starts, vertices := []int64{0}, job.Make[int32](j, 3*k)[:0]
	for i := range triple {
		vertices = append(vertices, search.PathAvoiding(j, spoiled, triple[i], triple[(i+1)%3], triple[(i+2)%3])...)
		starts = append(starts, int64(len(vertices)))
	}
	return proof.Obstruction{
		Name:     proof.AsteroidalTriple,
		Vertices: job.Keep(j, csr.Rename(triple, order)),
		Paths:    proof.Groups{Starts: job.Keep(j, starts), Vertices: job.Keep(j, csr.Rename(vertices, order))},
	}
}

// longestIntervalPrefix doubles its guess and then bisects, so a short answer costs little.
func longestIntervalPrefix(j *job.Job, g *csr.Graph, order []int32) int {
	spoils := func(length int) bool {
		defer j.Release(j.Mark())
		return NewIntervalModel(j, g.Induced(j, order[:length])) == nil
	}
	good, bad := 0, 8
	for bad < len(order) && !spoils(bad) {
		good, bad = bad, 2*bad
	}
	bad = min(bad, len(order))
	return good + sort.Search(bad-good-1, func(i int) bool { return spoils(good + i + 1) })
}

// companions completes the triple of x, the last vertex of g, from a model of
// the others. The neighbours of x are a clique, so they share the points from
// lo to hi, and the other two vertices lie on either side of those.
//
// Gap i lies between points i and i+1. A path from x leftwards to y avoids z if
// some interval that ends before z crosses each gap on the way.
func companions(j *job.Job, m *IntervalModel, g *csr.Graph, x int32) (y, z int32) {
	points := int32(m.Cliques)
	lo, hi, isNeighbor := int32(0), points, job.Make[bool](j, int(x))
	for v := range g.Neighbors(x) {
		lo, hi, isNeighbor[v] = max(lo, m.Left[v]), min(hi, m.Right[v]), true
	}
	endsAt, startsAt := job.Make[int32](j, m.Cliques), job.Make[int32](j, m.Cliques)
	leastRight, greatestLeft := job.Filled(j, m.Cliques, points), job.Make[int32](j, m.Cliques)
	bridged := job.Make[bool](j, m.Cliques) // by an interval that avoids x
	for v := range x {
		left, right := m.Left[v], m.Right[v]
		j.Tick(1 + int(right-left))
		startsAt[left], endsAt[right] = v, v
		for gap := left; gap < right; gap++ {
			leastRight[gap], greatestLeft[gap] = min(leastRight[gap], right), max(greatestLeft[gap], left)
			bridged[gap] = bridged[gap] || !isNeighbor[v]
		}
	}

	// A path from x to point i, right of hi, must reach back to point back[i].
	back, last := job.Filled(j, m.Cliques, lo), hi
	for ; bridged[last]; last++ {
		back[last+1] = min(back[last], greatestLeft[last])
	}
	for point, reach := lo-1, hi; point >= 0 && bridged[point]; point-- {
		if reach = max(reach, leastRight[point]); reach < last && point < back[reach+1] {
			return endsAt[point], startsAt[reach+1]
		}
	}
	panic(fault.Internal("an interval graph was refused"))
}
