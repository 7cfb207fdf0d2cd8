package layers

import (
	"iter"
	"slices"

	"libptg/core/internal/broom"
)

// placeEndingAt places a component if it has a broom ordering that ends with
// the given vertex.
//
// Read from its end, such an ordering is a breadth-first order: each vertex adds
// the next few, and of those the one that reaches further has the larger degree.
// Only light neighbours disturb that, and only in the last three layers.
func (a *Arranger) placeEndingAt(vertices []int32, last int32, withLights bool) bool {
	swept := a.sweep.Run(vertices, last)
	order := a.model.Order[a.free-len(vertices) : a.free]
	for i, v := range swept {
		order[len(order)-1-i] = v
	}
	light := 0
	if withLights {
		light = a.bringLightsForward(order)
		a.sortHead(order, light)
	}
	return a.check(len(order), light)
}

// bringLightsForward returns the number of light vertices. Their neighbours form
// a clique, so they lie in the last two layers, and each has no greater degree
// than a heavy vertex of its brood.
func (a *Arranger) bringLightsForward(order []int32) int {
	candidates := len(order) - a.sweep.LastLayers[1]
	for start, end := range a.broods(len(order), 0, candidates) {
		slices.Reverse(order[start:end])
	}
	clear(a.lights)
	return broom.MakeLight(a.j, a.g, order[:candidates], a.lights)
}

// sortHead orders the heavy vertices that light ones can reach.
func (a *Arranger) sortHead(order []int32, light int) {
	head := order[light:max(light, len(order)-a.sweep.LastLayers[2])]
	for _, v := range head {
		a.key[v] = a.lights[v] - a.degree[v]
	}
	brood := a.model.Lo[:len(head)] // free until the check
	for start, end := range a.broods(len(order), light, light+len(head)) {
		a.sorter.Sort(order[start:end], a.key)
		for i := start; i < end; i++ {
			brood[i-light] = int32(start)
		}
	}
	broom.ArrangeTwins(head, a.lights, func(i, k int) bool {
		return brood[i] == brood[k] && a.key[head[i]] == a.key[head[k]]
	}, &a.sorter)
}

// broods yields the bounds of the broods between two positions in the reversal
// of the last sweep, which had so many vertices.
func (a *Arranger) broods(swept, from, to int) iter.Seq2[int, int] {
	return func(yield func(start, end int) bool) {
		for start, i := from, from; i < to; i++ {
			if a.sweep.StartsBrood[swept-1-i] {
				if !yield(start, i+1) {
					return
				}
				start = i + 1
			}
		}
	}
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
