package checker

import (
	"slices"

	"libptg/core/internal/job"
)

// elimination is an ordering with, by vertex, its place in it, the number of
// its later neighbours, and the first of them or -1.
type elimination struct{ position, later, follower []int32 }

func (c checker) chordal() {
	e := c.elimination()
	c.maximalCliques(e)
	c.coloring(e)
	c.independentSet()

	// These cliques cover the graph, and an independent set has at most one vertex in each.
	covered, cover := job.Make[bool](c.j, c.n), 0
	for _, v := range c.Ordering {
		if !covered[v] {
			cover++
			c.j.Tick(1 + int(c.g.Degree(v)))
			for u := range c.g.Neighbors(v) {
				covered[u] = true
			}
		}
	}
	if len(c.Independent) != cover {
		reject("the independent set has %d vertices, but the largest has %d", len(c.Independent), cover)
	}
}

// elimination checks that the later neighbours of each vertex are a clique. By
// induction it is enough that its follower is adjacent to the others.
func (c checker) elimination() elimination {
	e := elimination{c.positions(), job.Make[int32](c.j, c.n), job.Filled(c.j, c.n, int32(-1))}
	firstLed, nextLed := job.Filled(c.j, c.n, int32(-1)), job.Make[int32](c.j, c.n)
	for v := range int32(c.n) {
		c.j.Tick(1 + int(c.g.Degree(v)))
		for u := range c.g.Neighbors(v) {
			if e.position[u] > e.position[v] {
				if e.later[v]++; e.follower[v] < 0 || e.position[u] < e.position[e.follower[v]] {
					e.follower[v] = u
				}
			}
		}
		if follower := e.follower[v]; follower >= 0 {
			nextLed[v], firstLed[follower] = firstLed[follower], v
		}
	}
	nextTo := job.Filled(c.j, c.n, int32(-1))
	for follower := range int32(c.n) {
		c.markNeighbors(nextTo, follower)
		for v := firstLed[follower]; v >= 0; v = nextLed[v] {
			c.j.Tick(1 + int(c.g.Degree(v)))
			for u := range c.g.Neighbors(v) {
				if e.position[u] > e.position[follower] && nextTo[u] != follower {
					reject("the ordering is no elimination ordering: %v comes before its neighbours %v and %v, which are not adjacent",
						vertex(v), vertex(follower), vertex(u))
				}
			}
		}
	}
	return e
}

func (c checker) markNeighbors(nextTo []int32, v int32) {
	c.j.Tick(1 + int(c.g.Degree(v)))
	for u := range c.g.Neighbors(v) {
		nextTo[u] = v
	}
}

// maximalCliques relies on each being a vertex with its later neighbours. Such
// a clique is not maximal exactly when it is all that is later than another vertex.
func (c checker) maximalCliques(e elimination) {
	c.requireGroups(c.Cliques, "clique")
	unlisted := job.Filled(c.j, c.n, true)
	for v, follower := range e.follower {
		if follower >= 0 && e.later[v] == e.later[follower]+1 {
			unlisted[follower] = false
		}
	}
	nextTo := job.Filled(c.j, c.n, int32(-1))
	for i := range c.Cliques.Len() {
		clique := c.Cliques.At(i)
		first := slices.MinFunc(clique, func(u, v int32) int { return int(e.position[u] - e.position[v]) })
		c.markNeighbors(nextTo, first)
		for _, v := range clique {
			if v != first && nextTo[v] != first {
				reject("clique %d holds %v and %v, which are not adjacent", i, vertex(first), vertex(v))
			}
		}
		if !unlisted[first] || len(clique) != int(e.later[first])+1 {
			reject("clique %d is not maximal, or is repeated", i)
		}
		unlisted[first] = false
	}
	if v := slices.Index(unlisted, true); v >= 0 {
		reject("a maximal clique that holds %v is missing", vertex(int32(v)))
	}
}

func (c checker) coloring(e elimination) {
	c.requireOneEach(len(c.Colors), "colours")
	largestClique := int32(0)
	for _, later := range e.later {
		largestClique = max(largestClique, later+1)
	}
	for v := range int32(c.n) {
		if c.Colors[v] < 0 || c.Colors[v] >= largestClique {
			reject("%v has colour %d, but colours 0 to %d are enough", vertex(v), c.Colors[v], largestClique-1)
		}
		c.j.Tick(1 + int(c.g.Degree(v)))
		for u := range c.g.Neighbors(v) {
			if c.Colors[u] == c.Colors[v] {
				reject("%v and %v are adjacent, but have the same colour", vertex(v), vertex(u))
			}
		}
	}
}

func (c checker) independentSet() {
	place := c.distinct(c.Independent, "the independent set")
	for _, v := range c.Independent {
		c.j.Tick(1 + int(c.g.Degree(v)))
		for u := range c.g.Neighbors(v) {
			if place[u] >= 0 {
				reject("the independent set holds %v and %v, which are adjacent", vertex(v), vertex(u))
			}
		}
	}
}

func (c checker) split() {
	c.independentSet()
	nextTo := job.Filled(c.j, c.n, int32(-1))
	clique := c.g.Others(c.j, c.Independent)
	for i, v := range clique {
		c.markNeighbors(nextTo, v)
		for _, u := range clique[:i] {
			if nextTo[u] != v {
				reject("the clique holds %v and %v, which are not adjacent", vertex(u), vertex(v))
			}
		}
	}
}
