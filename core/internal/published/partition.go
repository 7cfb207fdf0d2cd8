// From a paired threshold partition to a broom ordering: the paper's Figure 8, with
// steps 5.4 and 5.5 mended as in broom.ArrangeTwins. O(n + m) time.

package published

import (
	"slices"

	"libptg/core/internal/broom"
	"libptg/core/internal/csr"
	"libptg/core/internal/fault"
	"libptg/core/internal/job"
	"libptg/core/internal/keysort"
	"libptg/core/internal/ordering"
	"libptg/core/proof"
)

// Refuter finds an obstruction in a graph that has no umbrella ordering.
type Refuter func(*job.Job, ordering.Outcome) proof.Obstruction

// Complete returns a broom ordering of a symmetric graph with exactly these
// distinct vertices light. If there is none, the error names the condition that
// fails and where. A caller that will not show the error can pass a nil refute.
func Complete(j *job.Job, g *csr.Graph, light []int32, refute Refuter) (*broom.Ordering, *fault.Error) {
	n := g.N()
	order := append(job.Make[int32](j, n)[:0], light...)
	sorter := keysort.New(j, n, n)
	sorter.Sort(order, g.Degrees(j))
	lights, err := countNested(j, g, order)
	if err != nil {
		return nil, err
	}
	umbrella, err := orderHeavy(j, g, order, refute)
	if err != nil {
		return nil, err
	}
	order = append(order, umbrella.Order...)
	heavy := order[len(light):]
	if err := bringNeighborsForward(heavy, umbrella, lights); err != nil {
		return nil, err
	}
	broom.ArrangeTwins(heavy, lights, func(i int) bool {
		a, b := umbrella.Position[heavy[i]], umbrella.Position[heavy[i+1]]
		return umbrella.Lo[a] == umbrella.Lo[b] && umbrella.Hi[a] == umbrella.Hi[b]
	}, &sorter)

	ordered, err := broom.FromOrdering(j, g, order, len(light))
	if err != nil {
		err = err.Prefixed("no umbrella ordering of the heavy vertices keeps every light neighbourhood consecutive; in the nearest, ")
	}
	return ordered, err
}

// countNested returns each vertex's number of light neighbours, unless the
// light vertices, by ascending degree, are not independent and nested.
func countNested(j *job.Job, g *csr.Graph, light []int32) ([]int32, *fault.Error) {
	lights := job.Make[int32](j, g.N())
	adjacentTo := func(vertices []int32, u int32, wanted bool) fault.Vertex {
		return fault.Vertex(vertices[slices.IndexFunc(vertices, func(x int32) bool { return g.Adjacent(x, u) == wanted })])
	}
	if count := broom.MakeLight(j, g, light, lights); count < len(light) {
		return nil, fault.New(fault.ErrRejected, "the light vertices are not independent: %v is adjacent to %v",
			adjacentTo(light, light[count], true), fault.Vertex(light[count]))
	}
	for i, x := range light {
		j.Tick(1 + int(g.Degree(x)))
		for u := range g.Neighbors(x) {
			if later := light[i:]; int(lights[u]) < len(later) {
				return nil, fault.New(fault.ErrRejected,
					"the light neighbourhoods are not nested: %v is adjacent to %v, but %v, of no smaller degree, is not",
					fault.Vertex(x), fault.Vertex(u), adjacentTo(later, u, false))
			}
		}
	}
	return lights, nil
}

// orderHeavy returns an umbrella ordering of the other vertices, in g's names.
func orderHeavy(j *job.Job, g *csr.Graph, light []int32, refute Refuter) (*broom.Ordering, *fault.Error) {
	heavy := g.Others(j, light)
	found := ordering.Umbrella(j, g.Induced(j, heavy)).Within(heavy)
	if found.Ordering == nil {
		const reason = "the heavy vertices are not a unit interval graph"
		if refute == nil {
			return nil, fault.New(fault.ErrRejected, reason)
		}
		o := refute(j, found)
		return nil, fault.New(fault.ErrRejected, reason+": they hold a %s through %v, %v, %v and %v",
			o.Name, fault.Vertex(o.Vertices[0]), fault.Vertex(o.Vertices[1]), fault.Vertex(o.Vertices[2]), fault.Vertex(o.Vertices[3]))
	}
	m := found.Ordering
	m.Position = job.Make[int32](j, g.N())
	for i, v := range m.Order {
		m.Position[v] = int32(i)
	}
	return m, nil
}

// bringNeighborsForward moves the component with the light vertices' neighbours
// to the front of heavy, turned so that its first vertex sees them all.
func bringNeighborsForward(heavy []int32, umbrella *broom.Ordering, lights []int32) *fault.Error {
	lo, hi := int32(len(heavy)), int32(-1)
	for i, v := range heavy {
		if lights[v] > 0 {
			lo, hi = min(lo, int32(i)), int32(i)
		}
	}
	if hi < 0 {
		return nil
	}
	if umbrella.Hi[lo] < hi {
		return fault.New(fault.ErrRejected, "the neighbours of the light vertices are not a clique: %v is not adjacent to %v",
			fault.Vertex(heavy[lo]), fault.Vertex(heavy[hi]))
	}
	first, last := lo, hi
	for umbrella.Lo[first] < first {
		first = umbrella.Lo[first]
	}
	for umbrella.Hi[last] > last {
		last = umbrella.Hi[last]
	}
	switch {
	case umbrella.Hi[first] >= hi:
		slices.Reverse(heavy[first : last+1])
	case umbrella.Lo[last] > lo:
		return fault.New(fault.ErrRejected,
			"no umbrella ordering of the heavy vertices starts next to all neighbours of the light ones: one end, %v, misses %v, and the other, %v, misses %v",
			fault.Vertex(heavy[first]), fault.Vertex(heavy[hi]), fault.Vertex(heavy[last]), fault.Vertex(heavy[lo]))
	}
	slices.Reverse(heavy[:last+1])
	return nil
}
