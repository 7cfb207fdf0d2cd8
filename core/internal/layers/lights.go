// Mending the start of a proposed ordering, where the last three layers of the search lie.
// Those are the only ones that light vertices disturb. These are steps 2 and 3 in
// docs/mathematics/method.md. O(n + m) time.

package layers

import (
	"iter"
	"slices"

	"libptg/core/internal/broom"
	"libptg/core/internal/job"
	"libptg/core/internal/kernel"
)

// placeEndingAt places the component if it has a broom ordering that ends with last.
func (p *placer) placeEndingAt(last int32) bool {
	order := p.Propose(p.vertices, last)
	if order == nil {
		return false
	}
	defer p.j.Release(p.j.Mark())
	lights := job.Make[int32](p.j, len(p.degree)) // the number of light neighbours
	light := p.bringLightsForward(order, lights)
	p.sortHeavy(order, light, lights)
	return p.Keep(order, light)
}

// bringLightsForward puts the light vertices first, and returns their number. They lie
// in the last two layers, because their neighbours form a clique. And none has a greater
// degree than a heavy sibling, so it is enough to let each group's degrees rise.
func (p *placer) bringLightsForward(order, lights []int32) int {
	candidates := p.Sweep.InLastLayers(2)
	for start, end := range p.siblings(0, candidates) {
		slices.Reverse(order[start:end])
	}
	return p.countNested(order[:candidates], lights)
}

// countNested is broom.MakeLight for neighbourhoods that each hold the one before,
// as those of light vertices do. A degree then tells how many vertices a row adds,
// so it is read only until it has added them.
func (p *placer) countNested(order, lights []int32) (count int) {
	defer p.j.Release(p.j.Mark())
	seen := kernel.Frontier{Reached: job.Make[bool](p.j, len(lights)), Queue: job.Make[int32](p.j, len(lights)+1)[:0]}
	for ; count < len(order) && !seen.Reached[order[count]]; count++ {
		v, known := order[count], len(seen.Queue)
		if degree := int(p.degree[v]); degree > known {
			p.j.Tick(degree)
			seen.Reached[v] = true // so that a loop is left out
			seen.Discover(p.Forest.Graph.Row(v), degree)
			for _, u := range seen.Queue[known:] {
				lights[u] = -int32(count) // the light rows before this one lack u
			}
		}
	}
	for _, u := range seen.Queue {
		// The bound matters only if they are not nested, and keeps the sorts linear.
		lights[u] = min(lights[u]+int32(count), p.degree[u])
	}
	return count
}

// sortHeavy orders the heavy vertices of the last three layers.
func (p *placer) sortHeavy(order []int32, light int, lights []int32) {
	heavy := order[light:max(light, p.Sweep.InLastLayers(3))]
	key := job.Make[int32](p.j, len(p.degree)) // rises as the number of heavy neighbours falls
	for _, v := range heavy {
		key[v] = lights[v] - p.degree[v]
	}
	for start, end := range p.siblings(light, light+len(heavy)) {
		p.Sorter.Sort(order[start:end], key)
	}
	broom.ArrangeTwins(heavy, lights, func(i int) bool {
		return !p.Sweep.EndsSiblings(light+i) && key[heavy[i]] == key[heavy[i+1]]
	}, &p.Sorter)
}

// siblings yields the bounds of each group of siblings between two positions.
func (p *placer) siblings(from, to int) iter.Seq2[int, int] {
	return func(yield func(start, end int) bool) {
		for start, i := from, from; i < to; i++ {
			if p.Sweep.EndsSiblings(i) {
				if !yield(start, i+1) {
					return
				}
				start = i + 1
			}
		}
	}
}
