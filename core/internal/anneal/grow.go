// A first order for the chain, in O(n + m) time: each placed vertex votes for its
// neighbours, votes fade, and next comes the neighbour with the most.

package anneal

import (
	"libptg/core/internal/costs"
	"libptg/core/internal/job"
)

// votes fade because each new one weighs more. Before the weight overflows it is
// scaled down, which starts a new era. A tally is scaled when it is next read.
type votes struct {
	tally  []float64
	era    []int32
	now    int32
	weight float64
}

const eraRatio = 1e100

func (ballot *votes) of(v int32) float64 {
	for ; ballot.era[v] < ballot.now; ballot.era[v] = max(ballot.era[v]+1, ballot.now-1) {
		ballot.tally[v] /= eraRatio
	}
	return ballot.tally[v]
}

// cast fades the earlier votes by a factor e in about half a row's length of steps.
func (ballot *votes) cast(row []int32) {
	if ballot.weight *= 1 + 2/float64(len(row)+1); ballot.weight > eraRatio {
		ballot.weight /= eraRatio
		ballot.now++
	}
	for _, u := range row {
		ballot.tally[u] = ballot.of(u) + ballot.weight
	}
}

// GrownOrder returns all vertices, in scratch. When it finds no neighbour to go
// on with, it takes the first of seeds that is not placed.
func GrownOrder(j *job.Job, g *costs.Network, seeds []int32) []int32 {
	order := job.Make[int32](j, g.N)[:0]
	defer j.Release(j.Mark())
	placed := job.Make[bool](j, g.N)
	ballot := votes{tally: job.Make[float64](j, g.N), era: job.Make[int32](j, g.N), weight: 1}
	const voters = 3 // the candidates are the neighbours of this many of the latest vertices
	for len(order) < g.N {
		next, most := int32(none), 0.0
		for _, v := range order[max(0, len(order)-voters):] {
			j.Tick(1 + g.Degree(v))
			for _, u := range g.Row(v) {
				if !placed[u] && ballot.tally[u] > most && ballot.of(u) > most {
					next, most = u, ballot.tally[u]
				}
			}
		}
		for ; next == none; seeds = seeds[1:] {
			if !placed[seeds[0]] {
				next = seeds[0]
			}
		}
		order, placed[next] = append(order, next), true
		ballot.cast(g.Row(next))
	}
	return order
}
