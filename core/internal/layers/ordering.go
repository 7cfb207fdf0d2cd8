package layers

import (
	"libptg/core/internal/broom"
)

// placeEndingAt places a component if it has a broom ordering that ends with
// the given vertex. If not, it returns a vertex far from that one.
//
// Along such an ordering the distance from the last vertex never rises, and at
// one distance the number of neighbours one step nearer never falls.
func (a *Arranger) placeEndingAt(vertices []int32, last int32, withLights bool) (ok bool, far int32) {
	byDistance, connected := a.search.Search(vertices, last, true)
	order := a.model.Order[a.free-len(vertices) : a.free]
	for i, v := range byDistance {
		order[len(order)-1-i] = v
	}
	if connected { // it is, in a symmetric graph
		light := 0
		if withLights {
			light = a.sortLightsFirst(order)
		}
		a.sortHeavy(order[light:])
		if light > 0 {
			a.arrangeTwins(order, light)
		}
		if a.check(len(order), light) {
			return true, last
		}
	}
	return false, a.search.Far(byDistance)
}

// sortLightsFirst returns the number of light vertices. Their neighbours form
// a clique, so they lie in the two farthest layers.
func (a *Arranger) sortLightsFirst(order []int32) int {
	candidates := order[:a.layersLength(order, 2)]
	for rest := candidates; len(rest) > 0; {
		layer := rest[:a.layersLength(rest, 1)]
		a.sortByDegree(layer)
		a.sorter.Sort(layer, a.search.Back)
		rest = rest[len(layer):]
	}
	clear(a.lights)
	return broom.MakeLight(a.j, a.g, candidates, a.lights)
}

// sortHeavy makes an umbrella ordering, if there is one.
func (a *Arranger) sortHeavy(heavy []int32) {
	for len(heavy) > 0 {
		layer := heavy[:a.layersLength(heavy, 1)]
		for _, v := range layer {
			a.key[v] = a.lights[v] - a.g.Degree(v)
		}
		a.sorter.Sort(layer, a.key)
		a.sorter.Sort(layer, a.search.Back)
		a.j.Tick(len(layer))
		heavy = heavy[len(layer):]
	}
}

// arrangeTwins settles the ties of sortHeavy as far as light vertices reach.
func (a *Arranger) arrangeTwins(order []int32, light int) {
	depth, back := a.search.Depth, a.search.Back
	broom.ArrangeTwins(order[light:a.layersLength(order, 3)], a.lights, func(u, v int32) bool {
		return depth[u] == depth[v] && back[u] == back[v] && a.key[u] == a.key[v]
	}, &a.sorter)
}

// layersLength returns how many vertices the first so many layers of order hold.
func (a *Arranger) layersLength(order []int32, layers int32) (length int) {
	depth := a.search.Depth
	beyond := depth[order[0]] - layers
	for length < len(order) && depth[order[length]] > beyond {
		length++
	}
	return length
}

// sortByDegree leaves the degrees in key.
func (a *Arranger) sortByDegree(vertices []int32) {
	for _, v := range vertices {
		a.key[v] = a.g.Degree(v)
	}
	a.sorter.Sort(vertices, a.key)
}

// check keeps the last so many free positions if they hold a broom ordering.
// Nothing else says yes.
func (a *Arranger) check(length, light int) bool {
	m, from := a.model, a.free-length
	m.Light = light
	failed, ok := m.Check(a.j, a.g, from, a.free)
	if ok {
		a.free = from
		return true
	}
	a.suspects = append(a.suspects, m.Order[failed], m.Order[from], m.Order[a.free-1])
	for _, end := range [...]int32{m.Lo[failed], m.Hi[failed]} {
		if int(end) >= from && int(end) < a.free {
			a.suspects = append(a.suspects, m.Order[end])
		}
	}
	for _, v := range m.Order[from:a.free] {
		m.Position[v] = broom.Unplaced
	}
	return false
}
