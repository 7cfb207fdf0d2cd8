// Package anneal searches for a member of low cost. It takes O(n + m) memory, and
// about that time for each of its sweeps.
//
//	draft, sequence      a member in a form that is cheap to change, and the way to and from it
//	move, window         one vertex goes to a better place
//	cut, join, merge     the whole draft improves at once
//	start, front         the drafts that annealing begins with
//	grow, paths, sample  first orders and drafts for any network, for thin ones and for dense ones
//	cooling, schedule    when each of these happens, and on which thread
//	ordered              no search: the best member for a given order
//
// A tie is a pair of positive score, and every vertex of a searched network has one.
// A sweep moves each vertex once. The front is the end of the chain at which the nest lies; draft
// defines those two. docs/mathematics/search.md has the whole picture.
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
	total int64 // the cost of joining no pair
	// reach is by vertex: the most neighbours that it is worth giving it. Their mean is rounded down.
	reach     []int32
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

func (g *landscape) cost(d *draft) int64 { return g.total - d.gain }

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
	// The losses that a search meets are those of unlisted pairs, unless most pairs are listed, or most listed ones are no ties.
	meetsUnlisted := 2*len(g.Entries) <= g.N*g.N && len(g.Entries) < 2*len(g.ties.Entries)
	if len(sample) == 0 || sign < 0 && meetsUnlisted {
		return float64(g.Unit)
	}
	slices.Sort(sample)
	return float64(sample[len(sample)/2])
}
