// The schedule: restarts of annealing, in waves. Those of a wave go in parallel
// and are then merged into the best draft, in a fixed order. Early waves start
// afresh and later ones reheat the best. How many restarts there are, and what each
// draws, depends on the network, the sweeps and the seed, never on the threads.

package anneal

import (
	"math"

	"libptg/core/internal/costs"
	"libptg/core/internal/job"
	"libptg/core/internal/random"
	"libptg/core/proof"
)

// Settings are those of one search.
type Settings struct {
	Class proof.Class
	Seed  uint64
	// Swept is told, from any thread, a further share of a round that is done, and a cost that was reached.
	Swept func(share float64, cost int64)
	// Stop is asked now and then, from any thread. Once it is true, a round ends and keeps its best so far.
	Stop func() bool
}

// Search improves a member, a round at a time.
type Search struct {
	Settings
	*landscape
	j *job.Job
	// tracks has one for each class that is searched, and that of Class last. A paired
	// threshold search follows the other two, and so is never worse than they are.
	tracks []*track

	// These are of the round at hand.
	lanes  []lane
	sweeps float64
	floor  int64
}

// track is the search for one class.
type track struct {
	class proof.Class
	best  *draft
	// rival is the best draft with another front, or nil if the class has no choice of fronts. The
	// front that is ahead after a restart need not be ahead once both have been polished.
	rival    *draft
	restarts int // so far
}

// lane does one restart of each wave.
type lane struct {
	*searcher
	restart int    // counted over its track
	found   *draft // the best that the restart has seen
}

// sweepShares divide the sweeps among the tracks.
var sweepShares = map[proof.Class]float64{proof.Threshold: 0.1, proof.UnitInterval: 0.25, proof.PairedThreshold: 0.65}

// New returns a search, in scratch, whose member so far has no edge.
func New(j *job.Job, network *costs.Network, s Settings) *Search {
	c := &Search{Settings: s, landscape: newLandscape(j, network), j: j}
	classes := []proof.Class{s.Class}
	if s.Class == proof.PairedThreshold {
		classes = []proof.Class{proof.UnitInterval, proof.Threshold, s.Class}
	}
	for _, class := range classes {
		t := &track{class: class, best: newDraft(j, network)}
		t.best.isolateAll()
		if class == proof.PairedThreshold {
			t.rival = newDraft(j, network)
			t.rival.gain = nothingFound
		}
		c.tracks = append(c.tracks, t)
	}
	return c
}

func (c *Search) own() *track { return c.tracks[len(c.tracks)-1] }

// Cost returns the cost of the best member so far.
func (c *Search) Cost() int64 { return c.cost(c.own().best) }

// Best returns that member, in scratch.
func (c *Search) Best() costs.Sequence { return c.own().best.sequence(c.j, c.Class) }

// Offer takes up a member of the class, with all the vertices, if it is the best so far.
func (c *Search) Offer(member costs.Sequence) {
	defer c.j.Release(c.j.Mark())
	s := newSearcher(c.j, c.landscape)
	s.j, s.class = c.j, c.Class
	s.setSequence(member, c.Gain(c.j, member))
	c.own().best.takeIfNoWorse(s.draft)
}

// FewestSweeps is the least that is worth a round.
const FewestSweeps = 16

// Sweeps returns the number of sweeps at effort 1: as many as take a second or two, and a few on any network.
func Sweeps(j *job.Job, g *costs.Network) float64 {
	const (
		most        = 4000
		work        = 6.4e7
		workPerMove = 9 // and about 1 for each neighbour
	)
	defer j.Release(j.Mark())
	return max(FewestSweeps, min(most, work/float64(g.N*(workPerMove+mean(g.Reach(j))/2))))
}

// fullRestart is the number of sweeps in a restart, if the round allows. A small graph settles
// soon, and gains more from many restarts.
func (c *Search) fullRestart() int { return min(200, 12+c.N/7) }

// Round spends so many sweeps, or ends once the cost is down to a floor that no member is below.
func (c *Search) Round(sweeps float64, floor int64) {
	defer c.j.Release(c.j.Mark())
	c.sweeps, c.floor, c.lanes = sweeps, floor, nil
	// A lane needs several waves to learn from the others.
	const wavesPerLane, maxLanes = 6, 16
	for range min(max(2, int(sweeps)/c.fullRestart()/wavesPerLane), maxLanes) {
		c.lanes = append(c.lanes, lane{searcher: newSearcher(c.j, c.landscape), found: newDraft(c.j, c.Network)})
	}
	if c.Class == proof.PairedThreshold && c.tracks[0].restarts == 0 {
		c.guessFromHubs()
	}
	for _, t := range c.tracks {
		if c.evolve(t); t != c.own() {
			c.mergeInto(c.own().best, t.best)
		}
	}
}

// guessFromHubs gives the search a threshold graph at once, in case it is stopped early. The first
// track is for unit interval graphs, and none of those comes near a network of stars.
func (c *Search) guessFromHubs() {
	s := c.lanes[0].searcher
	c.j.Until(c.Stop, func(j *job.Job) {
		s.j = j
		s.nestHubs()
		c.own().best.takeIfNoWorse(s.draft)
	})
}

func (c *Search) isOver(t *track) bool { return min(c.cost(t.best), c.Cost()) <= c.floor || c.Stop() }

// evolve spends a track's share of the round.
func (c *Search) evolve(t *track) {
	perLane := int(c.sweeps*sweepShares[t.class]) / len(c.lanes)
	waves := max(1, perLane/c.fullRestart())
	sweeps := max(2, perLane/waves)
	sharePerSweep := 1 / float64(waves*len(c.lanes)*sweeps)
	if len(c.tracks) > 1 {
		sharePerSweep *= sweepShares[t.class]
	}
	// Gains differ by about the root of the degree. A short restart has no time to cool from so high.
	warmth := math.Sqrt(float64(len(c.ties.Entries)) / float64(c.N) * min(1, float64(sweeps)/float64(c.fullRestart())))
	isFirstRound, hasOwnBest := t.restarts == 0, t.best.gain > c.gainOfOthers(t)
	for wave := 0; wave < waves && !c.isOver(t); wave++ {
		c.inEachLane(t, sweeps, func(l *lane) {
			// The first third of the waves start afresh. If there is only one, half of its lanes do.
			reheats := 3*wave >= waves || waves == 1 && hasOwnBest && l.restart%2 == 1
			heat := l.random.Between(0.15, 0.5) // no one temperature suits all networks
			if reheats {
				l.startFromBest(t)
				heat -= 0.1
			} else {
				c.startAfresh(l)
			}
			l.found.takeIfNoWorse(l.draft)
			l.anneal(sweeps, heat*warmth, func() {
				l.found.takeIfNoWorse(l.draft)
				c.Swept(sharePerSweep, c.cost(l.found))
			})
		})
	}
	if isFirstRound && t.class != proof.Threshold && !c.isOver(t) {
		c.tryColdStarts(t)
	}
}

// gainOfOthers returns the best gain of the tracks that a track takes over from.
func (c *Search) gainOfOthers(t *track) int64 {
	if t.class != proof.PairedThreshold {
		return 0
	}
	return max(c.tracks[0].best.gain, c.tracks[1].best.gain)
}

func (c *Search) startAfresh(l *lane) {
	switch l.class {
	case proof.Threshold:
		if l.restart%2 == 0 {
			l.startFromHubs()
		} else {
			l.startAroundHub()
		}
	case proof.UnitInterval:
		l.startFromChain(l.restart > 0)
	default:
		l.startFromFront(c.tracks[0].best, c.tracks[1].best.nest)
	}
}

// tryColdStarts is a wave of the starts that find what moves cannot, and that heat would spoil.
func (c *Search) tryColdStarts(t *track) {
	const sweeps = 2
	c.inEachLane(t, sweeps, func(l *lane) {
		switch {
		case t.class == proof.UnitInterval && l.restart%2 == 0:
			l.startFromPaths(t.best.gain)
		case c.isDense():
			l.startFromSample(2*c.sweeps, c.Stop) // an eighth of the round's work
			l.anneal(sweeps, 0, func() {})
		default:
			return
		}
		l.found.takeIfNoWorse(l.draft)
	})
}

// inEachLane gives each lane its random numbers and a thread, calls work there, and merges what they find.
func (c *Search) inEachLane(t *track, sweeps int, work func(*lane)) {
	const workPerArc = 32 // a sweep costs far more than reading the rows
	workers := min(len(c.lanes), c.j.Workers(workPerArc*sweeps*c.Size()*len(c.lanes)))
	oneLanePerChunk := len(c.lanes) * job.ChunkWork
	c.j.ForWorkers(workers, len(c.lanes), oneLanePerChunk, func(_, i, _ int) {
		l := &c.lanes[i]
		l.class, l.restart, l.found.gain = t.class, t.restarts+i, nothingFound
		l.random = random.New(c.Seed, uint64(l.restart)<<8|uint64(t.class))
		c.j.Until(c.Stop, func(j *job.Job) {
			l.j = j
			work(l)
		})
	})
	t.restarts += len(c.lanes)
	for _, l := range c.lanes {
		if l.found.gain != nothingFound {
			t.keepRival(l.found)
			c.mergeInto(t.best, l.found)
		}
	}
}

// keepRival is called before a draft is merged into the best.
func (t *track) keepRival(found *draft) {
	if t.rival == nil || found.sharesFront(t.best) {
		return
	}
	if found.gain >= t.best.gain {
		t.rival.copyFrom(t.best)
	} else {
		t.rival.takeIfNoWorse(found)
	}
}

// nothingFound is the gain of a lane that has not finished its start.
const nothingFound = math.MinInt64

// mergeInto settles for the better of the two if the search must stop.
func (c *Search) mergeInto(best, other *draft) {
	s := c.lanes[0].searcher
	merged := c.j.Until(c.Stop, func(j *job.Job) {
		s.j = j
		s.merge(best, other)
	})
	if merged {
		other = s.draft
	}
	best.takeIfNoWorse(other)
}
