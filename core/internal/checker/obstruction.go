package checker

import (
	"slices"

	"libptg/core/internal/catalogue"
	"libptg/core/internal/fault"
	"libptg/core/internal/job"
	"libptg/core/proof"
)

// forbidden lists the minimal non-members of each class, as their theorems give
// them. There is no such theorem for paired threshold graphs.
var forbidden = map[proof.Class]struct {
	holes bool
	names []string
}{
	proof.PairedThreshold:  {holes: true},
	proof.Threshold:        {names: []string{"2K2", "P4", "C4"}},
	proof.UnitInterval:     {holes: true, names: []string{"claw", "net", "tent"}},
	proof.Interval:         {holes: true, names: []string{proof.AsteroidalTriple}},
	proof.Chordal:          {holes: true},
	proof.Split:            {names: []string{"2K2", "C4", "C5"}},
	proof.TriviallyPerfect: {names: []string{"P4", "C4"}},
}

func (c checker) obstruction() {
	name, vertices := c.Obstruction.Name, c.Obstruction.Vertices
	place := c.distinct(vertices, "the obstruction")
	holeLength, rows := catalogue.HoleLength(name), catalogue.Lookup(name)
	known := holeLength > 0 && forbidden[c.Class].holes || slices.Contains(forbidden[c.Class].names, name)
	if !known && (c.Class != proof.PairedThreshold || name != "" && rows == nil) {
		reject("%.40q is not an obstruction to being %v", name, c.Class)
	}
	switch {
	case name == proof.AsteroidalTriple:
		c.asteroidalTriple()
	case holeLength > 0:
		c.requireShape(place, holeLength, func(int) int { return 2 }, func(a, b int) bool {
			return (a+1)%holeLength == b || (b+1)%holeLength == a
		})
	case rows != nil:
		c.requireShape(place, len(rows), func(a int) int { return count(rows[a]) }, func(a, b int) bool { return rows[a]>>b&1 == 1 })
	}
	if !known {
		c.minimalByBruteForce()
	}
}

// requireShape rejects unless the obstruction's vertices, in order, induce a given graph.
func (c checker) requireShape(place []int32, order int, degree func(a int) int, adjacent func(a, b int) bool) {
	name, vertices := c.Obstruction.Name, c.Obstruction.Vertices
	if len(vertices) != order {
		reject("the obstruction has %d vertices, but %s has %d", len(vertices), name, order)
	}
	nextTo := job.Filled(c.j, c.n, int32(-1))
	for a, v := range vertices {
		inside := c.countNeighbors(v, func(u int32) bool { return place[u] >= 0 })
		fitting := c.countNeighbors(v, func(u int32) bool { return place[u] >= 0 && adjacent(a, int(place[u])) })
		if inside == degree(a) && fitting == inside {
			continue
		}
		c.markNeighbors(nextTo, v)
		for b, u := range vertices {
			if isEdge := nextTo[u] == v; isEdge && !adjacent(a, b) {
				reject("the obstruction is not %s: %v and %v are adjacent", name, vertex(v), vertex(u))
			} else if !isEdge && adjacent(a, b) {
				reject("the obstruction is not %s: %v and %v are not adjacent", name, vertex(v), vertex(u))
			}
		}
	}
}

func (c checker) asteroidalTriple() {
	triple, paths := c.Obstruction.Vertices, c.Obstruction.Paths
	if len(triple) != 3 || paths.Len() != 3 {
		reject("an asteroidal triple needs 3 vertices and 3 paths, not %d and %d", len(triple), paths.Len())
	}
	c.requireGroups(paths, "path")
	nextTo := job.Filled(c.j, c.n, int32(-1))
	for i := range 3 {
		path, from, to, third := paths.At(i), triple[i], triple[(i+1)%3], triple[(i+2)%3]
		if path[0] != from || path[len(path)-1] != to {
			reject("path %d does not lead from %v to %v", i, vertex(from), vertex(to))
		}
		c.markNeighbors(nextTo, third)
		for k, v := range path {
			c.j.Tick(1 + int(c.g.Degree(v)))
			if v == third || nextTo[v] == third {
				reject("path %d passes %v, which is not clear of %v", i, vertex(v), vertex(third))
			}
			if k > 0 && !c.g.Adjacent(v, path[k-1]) {
				reject("path %d steps from %v to %v, which are not adjacent", i, vertex(path[k-1]), vertex(v))
			}
		}
	}
}

func (c checker) minimalByBruteForce() {
	vertices := c.Obstruction.Vertices
	if len(vertices) > maxBruteForceOrder {
		fault.Raise(fault.ErrLimit, "an unnamed obstruction of %d vertices is past the limit of %d that can be checked", len(vertices), maxBruteForceOrder)
	}
	s := exhaustion{j: c.j, rows: c.g.Induced(c.j, vertices).BitRows()}
	all := ^uint64(0) >> (64 - len(vertices))
	if s.hasBroomOrdering(all) {
		reject("the obstruction's %d vertices induce a paired threshold graph", len(vertices))
	}
	for i, v := range vertices {
		if !s.hasBroomOrdering(all &^ (1 << i)) {
			reject("the obstruction is not minimal: %v is not needed", vertex(v))
		}
	}
}
