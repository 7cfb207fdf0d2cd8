// How far some members agree. O(n) time for each, besides sorting, and O(1) for each pair that it joins.

package inference

import (
	"cmp"
	"slices"

	"libptg/core/internal/costs"
	"libptg/core/internal/job"
	"libptg/core/internal/unlabelled"
)

// Agreement sums up the members of some runs.
type Agreement struct {
	// Core and Periphery count, by vertex, the runs that give it that role.
	Core, Periphery []int32
	// First and Last are, by vertex, the positions between which nine tenths of the runs put it
	// and its twins, once they are aligned with the fit. A run that isolates it does not count,
	// so if all do, it may be anywhere.
	First, Last []int32
	// Pairs has those that some run joins and that are not within a mode, in ascending order
	// and at 2i and 2i + 1. Joined counts those runs.
	Pairs, Joined []int32
}

// Agree compares members with a fitted one. It takes only the modes from g. The arrays outlive the job.
func Agree(j *job.Job, g *costs.Network, fitted costs.Sequence, runs []costs.Sequence) (a Agreement) {
	defer j.Release(j.Mark())
	for _, column := range []*[]int32{&a.Core, &a.Periphery, &a.First, &a.Last} {
		*column = job.Result[int32](j, g.N)
	}
	// By vertex, a list of what each run that counts says.
	firsts, lasts, counted := job.Make[int32](j, g.N*len(runs)), job.Make[int32](j, g.N*len(runs)), job.Make[int32](j, g.N)
	reference := job.Inverse(j, fitted.Order)
	for _, run := range runs {
		mark := j.Mark()
		roles := Roles(j, run)
		for v, role := range roles {
			switch role {
			case Core:
				a.Core[v]++
			case Periphery:
				a.Periphery[v]++
			}
		}
		align(j, run, roles, reference, func(v, first, last int32) {
			at := int(v)*len(runs) + int(counted[v])
			firsts[at], lasts[at] = first, last
			counted[v]++
		})
		j.Release(mark)
	}
	for v, count := range counted {
		j.Tick(8 * len(runs))
		first, last := firsts[v*len(runs):][:count], lasts[v*len(runs):][:count]
		slices.Sort(first)
		slices.Sort(last)
		if a.Last[v] = int32(g.N - 1); count > 0 {
			a.First[v], a.Last[v] = first[count/20], last[count-1-count/20]
		}
	}
	a.Pairs, a.Joined = countPairs(j, g, runs)
	return a
}

// align tells place the positions of each vertex that has an edge, and of its twins. A member's
// components can come in any order, and one without a periphery in either direction, so they take
// those of the reference, which has each vertex's position.
func align(j *job.Job, member costs.Sequence, roles []Role, reference []int32, place func(v, first, last int32)) {
	starts := unlabelled.ComponentStarts(j, member.First)
	components := job.Identity(j, len(starts)-1)
	middle, reversed := job.Make[float64](j, len(components)), job.Make[bool](j, len(components))
	for c := range components {
		vertices, trend, directed := member.Order[starts[c]:starts[c+1]], 0.0, false
		j.Tick(len(vertices))
		for i, v := range vertices {
			middle[c] += float64(reference[v])
			trend += float64(2*i+1-len(vertices)) * float64(reference[v])
			directed = directed || roles[v] == Periphery
		}
		middle[c], reversed[c] = middle[c]/float64(len(vertices)), trend < 0 && !directed
	}
	slices.SortFunc(components, func(c, d int32) int {
		j.Tick(1)
		return cmp.Or(cmp.Compare(middle[c], middle[d]), cmp.Compare(c, d))
	})

	light := int32(member.Light())
	lo, hi := member.Runs(j, int(light))
	areTwins := func(i, k int32) bool {
		if i == light-1 { // its run leaves it out, whereas a heavy vertex's does not
			return lo[k] == i && hi[k] == hi[i]
		}
		return lo[i] == lo[k] && hi[i] == hi[k]
	}
	offset := int32(0)
	for _, c := range components {
		start, end := starts[c], starts[c+1]
		for from, to := start, start; from < end && end-start > 1; from = to {
			for to++; to < end && areTwins(to-1, to); {
				to++
			}
			first := offset + from - start
			if reversed[c] {
				first = offset + end - to
			}
			for _, v := range member.Order[from:to] {
				place(v, first, first+to-from-1)
			}
		}
		offset += end - start
	}
}

func countPairs(j *job.Job, g *costs.Network, runs []costs.Sequence) (pairs, joined []int32) {
	members := make([]*costs.Member, len(runs))
	for i, run := range runs {
		members[i] = g.Member(j, run)
	}
	count, row := job.Make[int32](j, g.N), job.Make[int32](j, g.N)
	eachPair := func(visit func(u, v, count int32)) {
		for u := range int32(g.N) {
			row = row[:0]
			for _, m := range members {
				j.Tick(1 + int(m.DegreeAcross(u)))
				for v := range m.Later(u) {
					if count[v]++; count[v] == 1 {
						row = append(row, v)
					}
				}
			}
			slices.Sort(row)
			for _, v := range row {
				visit(u, v, count[v])
				count[v] = 0
			}
		}
	}
	total := 0
	eachPair(func(_, _, _ int32) { total++ })
	pairs, joined = job.Result[int32](j, 2*total)[:0], job.Result[int32](j, total)[:0]
	eachPair(func(u, v, count int32) { pairs, joined = append(pairs, u, v), append(joined, count) })
	return pairs, joined
}
