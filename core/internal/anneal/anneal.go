// Package anneal searches for a member of low cost. It takes O(n + m) memory, and
// about that time for each of its sweeps.
//
//	model, sequence      the member, in a form that is cheap to change
//	move, window         one vertex goes to a better place
//	cut, join, merge     the whole model improves at once
//	grow, front, start   first models
//	paths, coarse        first models for two kinds of graph that moves cannot solve
//	cooling, schedule    when each of these happens, and on which thread
//	ordered              no search: the best member for a given order
//
// A tie is a pair of positive score. Every vertex of a searched network has one.
package anneal

import (
	"math"
	"slices"

	"libptg/core/internal/costs"
	"libptg/core/internal/job"
)

// landscape is a network with what every searcher needs to know of it.
type landscape struct {
	*costs.Network
	ties  *costs.Network
	reach []int32
	total int64
	// meanReach is rounded down.
	meanReach int
	// scale is the size of a typical score, which temperatures are measured in.
	scale float64
}

func newLandscape(j *job.Job, network *costs.Network) *landscape {
	g := &landscape{Network: network, ties: network.Ties(j), reach: network.Reach(j), total: network.Total()}
	g.meanReach = mean(g.reach)
	g.scale = math.Sqrt(g.typical(+1) * g.typical(-1))
	return g
}

func mean(counts []int32) (sum int) {
	for _, count := range counts {
		sum += int(count)
	}
	return sum / len(counts)
}

func (g *landscape) cost(m *model) int64 { return g.total - m.gain }

// typical returns the median size of the scores of one sign, from a sample. A few very
// strong ties, which say that a pair must be joined, should not heat the whole search.
func (g *landscape) typical(sign int64) float64 {
	const sampleSize = 512
	var sample []int64
	scores := g.Scores
	if sign > 0 {
		scores = g.ties.Scores
	}
	for i := 0; i < len(scores); i += 1 + len(scores)/sampleSize {
		if sign*scores[i] > 0 {
			sample = append(sample, sign*scores[i])
		}
	}
	mostlyListed := 2*len(g.Entries) > g.N*g.N
	if len(sample) == 0 || sign < 0 && !mostlyListed && len(g.Entries) < 2*len(g.ties.Entries) {
		return float64(g.Unit)
	}
	slices.Sort(sample)
	return float64(sample[len(sample)/2])
}
