// The schedule: restarts of annealing, in rounds. Those of a round go in parallel
// and are then merged into the best model, in a fixed order. Early rounds start
// afresh and later ones reheat the best. How many restarts there are, and what each
// draws, depends on the graph, the effort and the seed, never on the threads.

package anneal

import (
	"math"

	"libptg/core/internal/costs"
	"libptg/core/internal/job"
	"libptg/core/internal/random"
	"libptg/core/proof"
)

// sweepsFor returns the sweeps of a paired threshold search at effort 1: as many as
// take some seconds, and a few on any graph.
func sweepsFor(g *costs.Network) float64 {
	const (
		fewest, most = 16, 4000
		work         = 8e7
		workPerMove  = 8 // each neighbour adds 1
	)
	return max(fewest, min(most, work/float64(g.Size()+workPerMove*g.N)))
}

// sweepShares divide the sweeps. A paired threshold search does the other two first, and so is never worse.
var sweepShares = map[proof.Class]float64{proof.Threshold: 0.1, proof.UnitInterval: 0.25, proof.PairedThreshold: 0.65}

// fullRestart is the sweeps of a restart, if the effort allows. A small graph settles
// soon, and gains more from many restarts.
func fullRestart(g *costs.Network) int { return min(200, 12+g.N/7) }

// lane does one restart of each round.
type lane struct {
	*searcher
	restart int    // counted over all lanes and rounds of a class
	found   *Model // the best that the restart has seen
}

type schedule struct {
	j *job.Job
	*landscape
	lanes  []lane
	seed   uint64
	sweeps float64
	stop   func() bool
	swept  func(share float64, cost int64)
}

// Settings are those of one search.
type Settings struct {
	Effort float64
	Seed   uint64
	// Swept is told, from any thread, a further share of the work that is done, and a cost that was reached.
	Swept func(share float64, cost int64)
	// Stop is asked now and then, from any thread. Once it is true, the search returns its best so far.
	Stop func() bool
}

// Search returns, in scratch, the cheapest member that it finds of a network that is no member.
func Search(j *job.Job, network *costs.Network, class proof.Class, s Settings) (best *Model) {
	best = newModel(j, network.N)
	defer j.Release(j.Mark())
	g := newLandscape(j, network)
	c := &schedule{j: j, landscape: g, seed: s.Seed, sweeps: s.Effort * sweepsFor(network), swept: s.Swept, stop: s.Stop}
	// A lane needs several rounds to learn from the others.
	const roundsPerLane, maxLanes = 6, 16
	for range min(max(2, int(c.sweeps)/fullRestart(network)/roundsPerLane), maxLanes) {
		c.lanes = append(c.lanes, lane{searcher: newSearcher(j, g), found: newModel(j, g.N)})
	}
	if class != proof.PairedThreshold {
		c.evolve(class, best, 1, subclassStarts[class])
		return best
	}
	threshold, unit := newModel(j, g.N), newModel(j, g.N)
	for _, sub := range []struct {
		class proof.Class
		best  *Model
	}{{proof.Threshold, threshold}, {proof.UnitInterval, unit}} {
		c.evolve(sub.class, sub.best, sweepShares[sub.class], subclassStarts[sub.class])
		c.mergeInto(best, sub.best)
	}
	c.evolve(class, best, sweepShares[class], func(l *lane) { l.startFromFront(unit, threshold.nest) })
	return best
}

var subclassStarts = map[proof.Class]func(*lane){
	proof.Threshold:    (*lane).startFromHubs,
	proof.UnitInterval: (*lane).startFromChain,
}

// evolve spends a class's sweeps on improving best, which is this share of the call's work.
func (c *schedule) evolve(class proof.Class, best *Model, share float64, start func(*lane)) {
	perLane := int(c.sweeps*sweepShares[class]) / len(c.lanes)
	rounds := max(1, perLane/fullRestart(c.Network))
	sweeps := max(2, perLane/rounds)
	sharePerSweep := share / float64(rounds) / float64(len(c.lanes)*sweeps)
	// Gains differ by about the root of the degree. A short restart has no time to cool from so high.
	warmth := math.Sqrt(float64(len(c.Entries)) / float64(c.N) * min(1, float64(sweeps)/float64(fullRestart(c.Network))))
	const unbeatable = 1
	for round := 0; round < rounds && c.cost(best) > unbeatable && !c.stop(); round++ {
		c.inEachLane(class, round, sweeps, func(l *lane) {
			heat := l.random.Between(0.2, 0.35)
			if 3*round < rounds {
				start(l)
			} else {
				l.startFromBest(best)
				heat /= 2
			}
			l.found.copyFrom(l.Model)
			l.anneal(sweeps, heat*warmth, func() {
				l.keepIfBest()
				c.swept(sharePerSweep, c.cost(l.found))
			})
		})
		for _, l := range c.lanes {
			c.mergeInto(best, l.found)
		}
	}
}

// inEachLane gives each lane its random numbers and a thread, and calls work there.
func (c *schedule) inEachLane(class proof.Class, round, sweeps int, work func(*lane)) {
	const workPerArc = 32 // a sweep costs far more than reading the rows
	workers := min(len(c.lanes), c.j.Workers(workPerArc*sweeps*c.Size()*len(c.lanes)))
	oneLanePerChunk := len(c.lanes) * job.ChunkWork
	c.j.ForWorkers(workers, len(c.lanes), oneLanePerChunk, func(_, i, _ int) {
		l := &c.lanes[i]
		l.class, l.restart = class, round*len(c.lanes)+i
		l.random = random.New(c.seed, uint64(l.restart)<<8|uint64(class))
		c.j.Until(c.stop, func(j *job.Job) {
			l.j = j
			work(l)
		})
	})
}

func (c *schedule) mergeInto(best, other *Model) {
	s := c.lanes[0].searcher
	s.j = c.j
	s.merge(best, other)
	best.copyFrom(s.Model)
}

func (l *lane) keepIfBest() {
	if l.gain >= l.found.gain {
		l.found.copyFrom(l.Model)
	}
}
