// Annealing: sweeps of moves, with joins between them, under noise that dies down.
// The best of several gains, each with Gumbel noise of scale t, is about a draw in
// proportion to exp(gain / t).

package anneal

import (
	"math"

	"libptg/core/internal/costs"
	"libptg/core/internal/job"
	"libptg/core/internal/random"
	"libptg/core/proof"
)

// searcher improves one draft of a network. It belongs to one thread at a time.
type searcher struct {
	*draft
	*landscape
	costs.Scorer
	j      *job.Job
	class  proof.Class
	random random.Source

	// temperature is in merits, and nextNoise is an index into noises.
	temperature int64
	nextNoise   uint16

	best   place
	window window
	// Room for a window, for gains by level of the nest, and for a list of vertices.
	windowRoom, listRoom              []int32
	sumsRoom, levelGains, levelListed []int64
}

func newSearcher(j *job.Job, g *landscape) *searcher {
	return &searcher{
		draft: newDraft(j, g.Network), landscape: g, Scorer: costs.NewScorer(j, g.Network),
		windowRoom: job.Make[int32](j, g.N), listRoom: job.Make[int32](j, g.N),
		sumsRoom: job.Make[int64](j, g.N+1), levelGains: job.Make[int64](j, g.N+1), levelListed: job.Make[int64](j, g.N+1),
	}
}

const (
	// A merit is a gain times meritPerGain, plus noise. That leaves room for noise that is less than the smallest gain.
	meritPerGain = 256
	// coldest breaks ties at random, and never prefers a smaller gain.
	coldest = 12
	// hottest keeps the noise from overflowing.
	hottest = 1 << 50
	// ampleNoise is a lead, in temperatures, that noise seldom overcomes.
	ampleNoise = 4
)

// noises are the quantiles of Gumbel's distribution about its mean, in 256ths and in random order.
var noises = func() (table [1 << 12]int16) {
	const eulerGamma = 0.5772156649
	for i := range table {
		table[i] = int16(256 * (-math.Log(-math.Log((float64(i)+0.5)/float64(len(table)))) - eulerGamma))
	}
	source := random.New(0, 0)
	random.Shuffle(&source, table[:])
	return table
}()

func (s *searcher) noisy(gain int64) (merit int64) {
	s.nextNoise++
	return gain*meritPerGain + s.temperature*int64(noises[int(s.nextNoise)%len(noises)])>>8
}

func (s *searcher) moveEach(vertices []int32) {
	for _, v := range vertices {
		s.nextNoise = uint16(s.random.Below(len(noises)))
		s.move(v)
	}
}

// sweep moves every vertex. Going along the chain keeps what it reads in the cache.
func (s *searcher) sweep() {
	s.moveEach(append(s.appendChain(s.listRoom[:0]), s.lights...))
}

// anneal cools from a temperature, in typical scores, and ends with cold sweeps. It calls swept after each.
func (s *searcher) anneal(sweeps int, from float64, swept func()) {
	const (
		freezing      = 0.12 // below it few moves still lose
		sweepsPerJoin = 6
	)
	warm, last := sweeps-1-sweeps/16, min(from, freezing)
	for i := range sweeps {
		s.temperature = coldest
		if i < warm {
			// The heat falls fastest at first. The conversion forbids a fused multiply-add, which only some processors have.
			left := 1 - float64(i)/float64(warm)
			heat := last + float64((from-last)*left*math.Sqrt(left))
			s.temperature = int64(max(coldest, min(hottest, meritPerGain*s.scale*heat)))
		}
		if s.class != proof.Threshold && i%sweepsPerJoin == 0 {
			s.join()
		}
		s.sweep()
		swept()
	}
}
