// One try of an exchange: a random search in depth for a pattern's vertices along
// a route, which gives up after a fixed number of steps.

package packing

import (
	"math/bits"
	"slices"
)

const (
	stepsPerTry = 256
	// branches is how many vertices that fit are followed up at each depth.
	branches = 2
)

type matching struct {
	*exchange
	route *route
	// tolerance is how much more the pattern may cost than the obstruction that it displaces.
	tolerance int32
	found     [maxPattern]int32 // in the route's order
	steps     int
}

// claim is what the vertices found so far would take.
type claim struct {
	victim      int32 // the obstruction to displace, or none
	cost, edits int32
}

// from finds the route's vertices, of which the first two are given.
func (m *matching) from(u, v int32) (_ claim, ok bool) {
	m.found[0], m.found[1] = u, v
	c, _ := m.claimPairsOf(1, claim{victim: none})
	return m.extend(2, c)
}

// extend finds the route's vertices from index i on.
func (m *matching) extend(i int, c claim) (_ claim, ok bool) {
	if i == len(m.route.order) {
		return c, true
	}
	candidates := m.candidates(i)
	// Neighbours in a row are alike, so it is walked in strides. A prime one misses none.
	const largePrime = 2654435761
	at, stride := m.random.Below(len(candidates)), int(largePrime%uint(len(candidates)))
	degree := bits.OnesCount64(m.patterns[m.route.kind].rows[m.route.order[i]])
	for tried, followed := 0, 0; tried < len(candidates) && followed < branches && m.steps < stepsPerTry; tried++ {
		if at += stride; at >= len(candidates) {
			at -= len(candidates)
		}
		m.steps++
		m.found[i] = candidates[at]
		if !m.hasEdgesOf(i) || m.Degree(m.found[i]) < degree {
			continue
		}
		m.steps += i
		if more, fits := m.claimPairsOf(i, c); fits {
			if whole, ok := m.extend(i+1, more); ok {
				return whole, true
			}
			followed++
		}
	}
	return c, false
}

// candidates returns the shortest row that must hold the i-th vertex, or else all rows.
func (m *matching) candidates(i int) []int32 {
	shortest := m.Entries
	for k, u := range m.found[:i] {
		if m.route.edge(k, i) == 1 && m.Degree(u) < len(shortest) {
			shortest = m.Row(u)
		}
	}
	return shortest
}

// hasEdgesOf reports whether the i-th vertex found is new, and has the pattern's edges to the earlier ones.
func (m *matching) hasEdgesOf(i int) bool {
	for k, u := range m.found[:i] {
		if m.edge(u, m.found[i]) != m.route.edge(k, i) {
			return false
		}
	}
	return !slices.Contains(m.found[:i], m.found[i])
}

// claimPairsOf adds the pairs of the i-th vertex found, unless they would displace a
// second obstruction or cost too much.
func (m *matching) claimPairsOf(i int, c claim) (_ claim, ok bool) {
	for k, u := range m.found[:i] {
		state := m.pairs.state(u, m.found[i])
		if owner := state.owner(); owner != none {
			if c.victim != none && c.victim != owner {
				return c, false
			}
			c.victim = owner
		}
		c.cost += edgeCost * int32(m.route.edge(k, i))
		if state&isEdit != 0 {
			c.cost, c.edits = c.cost+m.editCost, c.edits+1
		}
	}
	return c, c.victim == none || c.cost <= m.cost[c.victim]+m.tolerance
}
