// One try of an exchange: a random search in depth for a pattern's vertices along
// a route, which gives up after a fixed number of steps.

package packing

import (
	"math"
	"math/bits"
	"slices"

	"libptg/core/internal/patterns"
)

const (
	stepsPerTry = 256
	// branches is how many vertices that fit are followed up at each depth.
	branches = 2
)

// patternSearch is the state of one try.
type patternSearch struct {
	*exchange
	route *patterns.Route
	// tolerance is how much more the price of the pattern may be than that of the obstruction that it displaces.
	tolerance int32
	found     [patterns.MaxSize]int32 // in the route's order
	steps     int
}

// claim is what the vertices found so far would take.
type claim struct {
	victim       int32 // the obstruction to displace, or none
	price, edits int32
	worth        int64 // the least that one of their pairs scores, without its sign
}

// from finds the route's vertices, of which the first two are given.
func (m *patternSearch) from(u, v int32) (_ claim, ok bool) {
	m.found[0], m.found[1] = u, v
	m.steps = 2
	c, _ := m.claimPairsOf(1, claim{victim: none, worth: math.MaxInt64})
	if !m.hasRoleOf(0) || !m.hasRoleOf(1) {
		return c, false
	}
	return m.extend(2, c)
}

// extend finds the route's vertices from index i on.
func (m *patternSearch) extend(i int, c claim) (_ claim, ok bool) {
	if i == len(m.route.Order) {
		return c, true
	}
	candidates := m.candidates(i)
	// Neighbours in a row are alike, so it is walked in strides. A prime one misses none.
	const largePrime = 2654435761
	at, stride := m.random.Below(len(candidates)), int(largePrime%uint(len(candidates)))
	degree := bits.OnesCount64(m.Patterns[m.route.Kind].Joined[m.route.Order[i]])
	for tried, followed := 0, 0; tried < len(candidates) && followed < branches && m.steps < stepsPerTry; tried++ {
		if at += stride; at >= len(candidates) {
			at -= len(candidates)
		}
		m.steps++
		m.found[i] = candidates[at]
		if !m.hasEdgesOf(i) || m.Degree(m.found[i]) < degree || !m.hasRoleOf(i) {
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
func (m *patternSearch) candidates(i int) []int32 {
	shortest := m.Entries
	for k, u := range m.found[:i] {
		if m.route.Joined[i]>>k&1 == 1 && m.Degree(u) < len(shortest) {
			shortest = m.Row(u)
		}
	}
	return shortest
}

// hasEdgesOf reports whether the i-th vertex found is new, and has the pattern's edges to the earlier ones.
func (m *patternSearch) hasEdgesOf(i int) bool {
	for k, u := range m.found[:i] {
		if wrong := [2]uint64{m.route.Joined[i], m.route.Apart[i]}; wrong[m.edge(u, m.found[i])]>>k&1 == 1 {
			return false
		}
	}
	return !slices.Contains(m.found[:i], m.found[i])
}

// hasRoleOf reports whether the i-th vertex found is light, or a hub, if the pattern needs it to be.
func (m *patternSearch) hasRoleOf(i int) bool {
	if m.roles == nil {
		return true
	}
	switch place, pattern := m.route.Order[i], &m.Patterns[m.route.Kind]; {
	case place < pattern.Light:
		return m.roles[m.found[i]] == light
	case place >= pattern.Size()-pattern.Light:
		return m.roles[m.found[i]] == hub
	}
	return true
}

// claimPairsOf adds the pairs of the i-th vertex found, unless they would displace a
// second obstruction, have too high a price or be worth too little.
func (m *patternSearch) claimPairsOf(i int, c claim) (_ claim, ok bool) {
	for k, u := range m.found[:i] {
		if (m.route.Joined[i]|m.route.Apart[i])>>k&1 == 0 {
			continue
		}
		state := m.pairs.state(u, m.found[i])
		if state&isWithheld != 0 {
			return c, false
		}
		if owner := state.owner(); owner != none {
			if c.victim != none && c.victim != owner {
				return c, false
			}
			c.victim = owner
		}
		c.price += edgePrice * int32(m.route.Joined[i]>>k&1)
		if state&isEdit != 0 {
			c.price, c.edits = c.price+m.editPrice, c.edits+1
		}
		c.worth = min(c.worth, worthOfPair(m.scores, u, m.found[i]))
	}
	if c.victim == none {
		return c, c.worth > 0
	}
	return c, c.worth > m.worth[c.victim] || c.worth == m.worth[c.victim] && c.price <= m.price[c.victim]+m.tolerance
}
