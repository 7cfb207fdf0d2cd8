// Finding holes and other patterns: a random search in depth along a pattern's route, for
// vertices whose values fall short of the pattern by less than one in all.

package dual

import (
	"slices"

	"libptg/core/internal/patterns"
)

const (
	stepsPerTry = 256
	// branches is how many vertices that fit are followed up at each depth.
	branches = 2
)

// patternSearch is one try at a pattern.
type patternSearch struct {
	*finder
	route *patterns.Route
	// side is what a joined pair counts beside one that is apart: more than 1 in a long hole.
	side     int64
	vertices [patterns.MaxSize]int32 // in the route's order
	giveUpAt int
}

func (f *finder) findPatterns(v int32) {
	partners, cells := f.partnersOf(v)
	for i, u := range partners {
		value := int64(f.joinedIn(cells[i]))
		if f.steps += 2; !f.happens(value) {
			continue
		}
		f.poll()
		m := patternSearch{finder: f, route: f.picker.Draw(&f.source, 1), side: 1, giveUpAt: f.steps + stepsPerTry}
		kind := m.route.Kind
		if f.isHole[kind] {
			m.side = int64(len(m.route.Order) - 3)
		}
		if m.vertices[0], m.vertices[1] = v, u; !m.extend(2, m.side*(value-int64(f.faint))) {
			continue
		}
		f.picker.Reward(&f.source, m.route)
		vertices := f.picked[:len(m.route.Order)]
		for i, place := range m.route.Order {
			vertices[place] = m.vertices[i]
		}
		if f.isHole[kind] {
			f.found.add(holeRow, parameters{}, canonicalCycle(vertices)...)
		} else {
			f.found.add(patternRow, f.parameters[kind], vertices...)
		}
	}
}

// canonicalCycle starts a cycle at its least vertex, and towards the lesser of that one's
// neighbours, so that a hole that is found twice gives the same row.
func canonicalCycle(cycle []int32) []int32 {
	least := slices.Index(cycle, slices.Min(cycle))
	slices.Reverse(cycle[:least+1])
	if slices.Reverse(cycle[least+1:]); cycle[1] > cycle[len(cycle)-1] {
		slices.Reverse(cycle[1:])
	}
	return cycle
}

// extend finds the route's vertices from index i on, which may fall short by less than room.
func (m *patternSearch) extend(i int, room int64) bool {
	if i == len(m.route.Order) {
		return true
	}
	candidates, followed := m.candidates(i), 0
	for at := range m.sample(len(candidates), stepsPerTry) {
		m.vertices[i] = candidates[at]
		if left := m.roomAfter(i, room); left > 0 {
			if m.extend(i+1, left) {
				return true
			}
			followed++
		}
		if followed == branches || m.steps > m.giveUpAt {
			break
		}
	}
	return false
}

// candidates returns the shortest list of partners that must hold the i-th vertex, or else all the lists.
func (m *patternSearch) candidates(i int) []int32 {
	shortest := m.partners[:m.firstPartner[m.N]]
	for k, u := range m.vertices[:i] {
		if partners, _ := m.partnersOf(u); m.route.Joined[i]>>k&1 == 1 && len(partners) < len(shortest) {
			shortest = partners
		}
	}
	return shortest
}

// roomAfter takes off what the pairs of the i-th vertex fall short by.
func (m *patternSearch) roomAfter(i int, room int64) int64 {
	v, joined, apart := m.vertices[i], m.route.Joined[i], m.route.Apart[i]
	m.steps += 4
	for k, u := range m.vertices[:i] {
		switch {
		case u == v:
			return 0
		case (joined|apart)>>k&1 == 0:
			continue
		case m.WithinMode(u, v):
			return 0
		}
		m.steps += lookupSteps
		if value := int64(m.joinedIn(m.find(u, v))); joined>>k&1 == 1 {
			room -= m.side * (m.one - value)
		} else {
			room -= value
		}
		if room <= 0 {
			break
		}
	}
	return room
}
