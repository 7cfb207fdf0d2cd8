// A nested or a banded table is a member but for its pairs within a mode, which are free.
// Recognition would need those listed, and a search finds them only in small tables.
// So each shape's order is found directly, in O(n + m) time, and its gain says if it fits.

package fit

import (
	"slices"

	"libptg/core/internal/costs"
	"libptg/core/internal/job"
	"libptg/core/internal/keysort"
	"libptg/core/proof"
)

// exactTable returns, in scratch, a member of cost 0 if the ties of two modes are nested or banded and the class allows.
func exactTable(j *job.Job, g *costs.Network, class proof.Class) (member costs.Sequence, exact bool) {
	member = costs.NewSequence(j, g.N)
	defer j.Release(j.Mark())
	ties := g.Ties(j)
	fits := func(shape func(*job.Job, *costs.Network) costs.Sequence) bool {
		defer j.Release(j.Mark())
		member.Set(shape(j, ties))
		return g.Gain(j, member) == g.Total()
	}
	return member, class != proof.UnitInterval && fits(asNested) || class != proof.Threshold && fits(asBanded)
}

// asNested returns a threshold graph. Its clique has the k rows and the k columns of highest
// degree by turns, for the largest k that lets them all have k ties.
func asNested(j *job.Job, ties *costs.Network) costs.Sequence {
	degrees := job.Make[int32](j, ties.N)
	for v := range int32(ties.N) {
		degrees[v] = int32(ties.Degree(v))
	}
	// From the heaviest down, the clique has a column and then a row of each rank. A light vertex is joined to a first part of that.
	byDegree, key, ranks := keysort.Order(j, degrees), job.Make[int32](j, ties.N), [2]int32{}
	lights, clique := job.Make[int32](j, ties.N)[:0], job.Make[int32](j, ties.N)[:0]
	for _, v := range slices.Backward(byDegree) {
		mode := ties.Mode(v)
		if ranks[mode]++; degrees[v] >= ranks[mode] {
			clique, key[v] = append(clique, v), -2*ranks[mode]-mode
		} else {
			lights, key[v] = append(lights, v), 2*degrees[v]-mode
		}
	}
	sorter := keysort.New(j, ties.N, 2*ties.N)
	sorter.Sort(lights, key)
	sorter.Sort(clique, key)
	order, light := append(lights, clique...), len(lights)
	first, earliest := firstTies(j, ties, order), int32(light)
	for i := range first {
		if i < light {
			first[i] = int32(i)
			continue
		}
		earliest = min(earliest, first[i])
		first[i] = earliest
	}
	return costs.Sequence{Order: order, First: first}
}

// asBanded returns a unit interval graph whose cliques are the layers of a breadth-first search
// from one end of each component. Each layer lies within a mode.
func asBanded(j *job.Job, ties *costs.Network) costs.Sequence {
	order, layer, lean := job.Make[int32](j, ties.N)[:0], job.Make[int32](j, ties.N), job.Make[int32](j, ties.N)
	sorter := keysort.New(j, ties.N, 2*ties.N)
	for v := range int32(ties.N) {
		if layer[v] != 0 {
			continue
		}
		// Of the vertices farthest from any other, one with the fewest ties is an end.
		component := appendLayers(j, order, ties, v, layer)[len(order):]
		end := component[len(component)-1]
		for _, u := range component {
			if layer[u] == layer[end] && ties.Degree(u) < ties.Degree(end) {
				end = u
			}
		}
		for _, u := range component {
			layer[u] = 0
		}
		order = appendLayers(j, order, ties, end, layer)
		// Along a layer the ties to the one before fall, and those to the next rise.
		for _, u := range component {
			for _, w := range ties.Row(u) {
				lean[u] += layer[w] - layer[u]
			}
		}
		sorter.Sort(component, lean)
		sorter.Sort(component, layer)
	}
	first := firstTies(j, ties, order)
	for i := len(first) - 2; i >= 0; i-- {
		first[i] = min(first[i], first[i+1])
	}
	return costs.Sequence{Order: order, First: first}
}

// appendLayers appends a component in breadth-first order, and numbers its layers from 1.
func appendLayers(j *job.Job, order []int32, ties *costs.Network, root int32, layer []int32) []int32 {
	next := len(order)
	for order, layer[root] = append(order, root), 1; next < len(order); next++ {
		v := order[next]
		j.Tick(1 + ties.Degree(v))
		for _, u := range ties.Row(v) {
			if layer[u] == 0 {
				order, layer[u] = append(order, u), layer[v]+1
			}
		}
	}
	return order
}

// firstTies returns, in scratch and by position, the first position that each is tied to, if that is before its own.
func firstTies(j *job.Job, ties *costs.Network, order []int32) []int32 {
	first := job.Identity(j, ties.N)
	defer j.Release(j.Mark())
	position := job.Inverse(j, order)
	for i, v := range order {
		j.Tick(1 + ties.Degree(v))
		for _, u := range ties.Row(v) {
			first[i] = min(first[i], position[u])
		}
	}
	return first
}
