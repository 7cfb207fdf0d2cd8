package checker

import (
	"fmt"

	"libptg/core/internal/job"
)

func (c checker) interval() {
	c.requireOneEach(len(c.Left), "left ends")
	c.requireOneEach(len(c.Right), "right ends")
	c.requireGroups(c.Cliques, "clique")
	points := c.Cliques.Len()
	for v := range int32(c.n) {
		if c.Left[v] < 0 || c.Right[v] < c.Left[v] || int(c.Right[v]) >= points {
			reject("%v has [%d, %d], which is no interval of the %d cliques", vertex(v), c.Left[v], c.Right[v], points)
		}
	}
	started, ended := c.requireIntervals(c.Left, c.Right, points, func(v, u int32) string {
		return fmt.Sprintf("their intervals [%d, %d] and [%d, %d]", c.Left[v], c.Right[v], c.Left[u], c.Right[u])
	})
	for point := range points {
		clique := c.Cliques.At(point)
		c.j.Tick(len(clique))
		for _, v := range clique {
			if point < int(c.Left[v]) || point > int(c.Right[v]) {
				reject("clique %d holds %v, but its interval does not hold %d", point, vertex(v), point)
			}
		}
		if wanted := int(started[point+1] - ended[point]); len(clique) != wanted {
			reject("clique %d has %d vertices, but %d intervals hold %d", point, len(clique), wanted, point)
		}
		if started[point+1] == started[point] || ended[point+1] == ended[point] {
			reject("clique %d is not maximal, or is repeated", point)
		}
	}
}

// requireIntervals rejects unless vertices are adjacent exactly when their
// intervals meet. It returns how many start, and end, before each point.
func (c checker) requireIntervals(left, right []int32, points int, describe func(v, u int32) string) (started, ended []int32) {
	started, ended = job.Make[int32](c.j, points+1), job.Make[int32](c.j, points+1)
	for v := range c.n {
		started[left[v]+1]++
		ended[right[v]+1]++
	}
	for point := range points {
		started[point+1] += started[point]
		ended[point+1] += ended[point]
	}
	for v := range int32(c.n) {
		c.requireRow(v, int(started[right[v]+1]-ended[left[v]])-1,
			func(u int32) bool { return left[u] <= right[v] && left[v] <= right[u] },
			func(u int32) string { return describe(v, u) })
	}
	return started, ended
}

// triviallyPerfect numbers the forest in preorder. Then one vertex is an
// ancestor of another exactly when the ranges of their subtrees meet.
func (c checker) triviallyPerfect() {
	c.requireOneEach(len(c.Parents), "parents")
	waiting := job.Make[int32](c.j, c.n) // for so many children
	for v, parent := range c.Parents {
		if parent < -1 || int(parent) >= c.n {
			reject("the parent of %v is %d, which is no vertex", vertex(int32(v)), parent)
		}
		if parent >= 0 {
			waiting[parent]++
		}
	}
	leavesFirst, size := job.Make[int32](c.j, c.n)[:0], job.Filled(c.j, c.n, int32(1))
	for leaf := range int32(c.n) {
		for v := leaf; v >= 0 && waiting[v] == 0; v = c.Parents[v] {
			leavesFirst, waiting[v] = append(leavesFirst, v), -1
			if parent := c.Parents[v]; parent >= 0 {
				size[parent] += size[v]
				waiting[parent]--
			}
		}
	}
	for v, children := range waiting {
		if children > 0 {
			reject("the parents are no forest: %v is its own ancestor", vertex(int32(v)))
		}
	}
	left, right := job.Make[int32](c.j, c.n), job.Make[int32](c.j, c.n)
	next := job.Make[int32](c.j, c.n+1) // by parent plus one, the number of its next child
	for i := c.n - 1; i >= 0; i-- {
		v := leavesFirst[i]
		left[v] = next[c.Parents[v]+1]
		right[v] = left[v] + size[v] - 1
		next[c.Parents[v]+1], next[v+1] = right[v]+1, left[v]+1
	}
	c.requireIntervals(left, right, c.n, func(_, _ int32) string { return "their places in the forest" })
}
