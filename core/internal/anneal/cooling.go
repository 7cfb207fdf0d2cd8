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

// searcher improves one model of a network that has no isolated vertex. It belongs to one thread at a time.
type searcher struct {
	*Model
	*landscape
	costs.Scorer
	j      *job.Job
	class  proof.Class
	random random.Source

	// temperature is in 256ths of an edit, and nextNoise is an index into noises.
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
		Model: newModel(j, g.N), landscape: g, Scorer: costs.NewScorer(j, g.Network),
		windowRoom: job.Make[int32](j, g.N), listRoom: job.Make[int32](j, g.N),
		sumsRoom: job.Make[int64](j, g.N+1), levelGains: job.Make[int64](j, g.N+1), levelListed: job.Make[int64](j, g.N+1),
	}
}

const (
	meritPerGain = 1 << 16
	// coldest breaks ties at random, and never prefers a smaller gain.
	coldest = 4
	// ampleNoise is a lead, in 256ths of the temperature, that noise seldom overcomes.
	ampleNoise = 4 * 256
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
	return gain*meritPerGain + s.temperature*int64(noises[int(s.nextNoise)%len(noises)])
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

// anneal cools from a temperature, in edits, and ends with cold sweeps.
func (s *searcher) anneal(sweeps int, from float64, swept func()) {
	const (
		freezing      = 46 // in 256ths; below it few moves still lose
		sweepsPerJoin = 4
	)
	first := max(coldest, int64(256*from))
	warm, last := sweeps-1-sweeps/16, min(first, freezing)
	for i := range sweeps {
		s.temperature = coldest
		if i < warm {
			s.temperature = first + (last-first)*int64(i)/int64(warm)
		}
		if s.class != proof.Threshold && i%sweepsPerJoin == 0 {
			s.join()
		}
		s.sweep()
		swept()
	}
}
