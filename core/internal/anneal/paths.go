// A first order for a thin network, whose best member is little more than a set of paths
// along its ties. Moves of single vertices leave many short ones. This greedy cover is
// the best possible on a forest of equal ties, and takes O(n + m) time.

package anneal

import (
	"libptg/core/internal/costs"
	"libptg/core/internal/job"
	"libptg/core/internal/keysort"
)

// pathCover is a set of paths that grow by linking their ends. At first each vertex is one.
type pathCover struct {
	j    *job.Job
	ties *costs.Network
	// By vertex: how many more links it may have, and how many of its ties could still give one.
	room, choices []int32
	// links is the exclusive or of the vertices that each is linked to.
	links []int32
	// otherEnd is by the end of a path.
	otherEnd []int32
	// forced are vertices that have room for all their choices, and so lose nothing by
	// taking them. recent are the ends of the paths that grew last. Both are stacks.
	forced, recent []int32
}

// pathOrder returns all vertices, in scratch, one path after another.
func pathOrder(j *job.Job, ties *costs.Network) []int32 {
	order := job.Make[int32](j, ties.N)[:0]
	defer j.Release(j.Mark())
	array := func(length int) []int32 { return job.Make[int32](j, length) }
	c := &pathCover{
		j: j, ties: ties, room: job.Filled(j, ties.N, int32(2)), choices: array(ties.N), links: array(ties.N),
		otherEnd: job.Identity(j, ties.N), forced: array(ties.N)[:0], recent: array(2 * ties.N)[:0],
	}
	for v := range int32(ties.N) {
		if c.choices[v] = int32(ties.Degree(v)); c.choices[v] <= c.room[v] {
			c.forced = append(c.forced, v)
		}
	}
	for _, v := range keysort.Order(j, c.choices) {
		c.growFrom(v)
	}
	for end := range int32(ties.N) {
		if c.room[end] > 0 && end <= c.otherEnd[end] {
			order = c.appendPath(order, end)
		}
	}
	return order
}

func pop(stack *[]int32) int32 {
	top := (*stack)[len(*stack)-1]
	*stack = (*stack)[:len(*stack)-1]
	return top
}

func (c *pathCover) growFrom(v int32) {
	for c.recent = append(c.recent, v); len(c.recent) > 0; {
		if len(c.forced) == 0 {
			c.extend(pop(&c.recent))
			continue
		}
		for u := pop(&c.forced); c.extend(u); {
		}
	}
}

// extend links v, if it can, by its strongest tie, and among equals to the vertex with the fewest choices to spare.
func (c *pathCover) extend(v int32) bool {
	if c.room[v] == 0 {
		return false
	}
	c.j.Tick(1 + c.ties.Degree(v))
	next, strongest, fewest := int32(none), int64(0), int32(0)
	for i, u := range c.ties.Row(v) {
		score, spare := c.ties.ScoreAt(c.ties.Starts[v]+int64(i)), c.choices[u]-c.room[u]
		if c.room[u] > 0 && u != c.otherEnd[v] && (score > strongest || score == strongest && spare < fewest) {
			next, strongest, fewest = u, score, spare
		}
	}
	if next == none {
		return false
	}
	a, b := c.otherEnd[v], c.otherEnd[next]
	c.otherEnd[a], c.otherEnd[b], c.recent = b, a, append(c.recent, a, b)
	c.link(v, next)
	c.link(next, v)
	return true
}

// link records a link at v. Once v is full, its other neighbours each lose a choice.
func (c *pathCover) link(v, to int32) {
	earlier := c.links[v]
	c.links[v] ^= to
	c.choices[v]--
	if c.room[v]--; c.room[v] > 0 {
		return
	}
	for _, u := range c.ties.Row(v) {
		if u != to && u != earlier && c.room[u] > 0 {
			if c.choices[u]--; c.choices[u] == c.room[u] {
				c.forced = append(c.forced, u)
			}
		}
	}
}

func (c *pathCover) appendPath(order []int32, end int32) []int32 {
	order = append(order, end)
	for previous, v := int32(0), end; v != c.otherEnd[end]; {
		previous, v = v, c.links[v]^previous
		order = append(order, v)
	}
	return order
}
