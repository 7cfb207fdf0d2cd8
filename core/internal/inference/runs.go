// Many fits without bounds, one to a thread. What a run draws depends on the seed and on its
// number alone, so the runs can be shared out in any way, among machines too.

package inference

import (
	"math"
	"sync"

	"libptg/core/internal/costs"
	"libptg/core/internal/csr"
	"libptg/core/internal/fit"
	"libptg/core/internal/job"
	"libptg/core/internal/random"
)

// Runs are those numbered from First on, of one study.
type Runs struct {
	costs.Data
	Cutoff float64
	// Problem has the class, and the order if one is to be kept.
	Problem      fit.Problem
	Effort       float64
	Seed         uint64
	First, Count int
	// Progress, if not nil, is told how many of the runs are done, one call at a time.
	Progress func(done int)
}

// each calls run with a job, and with the random numbers of run First + i.
func (r Runs) each(j *job.Job, run func(j *job.Job, i int, source *random.Source)) {
	var lock sync.Mutex
	done := 0
	j.Each(r.Count, func(j *job.Job, i int) {
		source := random.New(r.Seed, uint64(r.First+i))
		run(j, i, &source)
		lock.Lock()
		defer lock.Unlock()
		if done++; r.Progress != nil {
			r.Progress(done)
		}
	})
}

func (r Runs) settings(source *random.Source) fit.Settings {
	return fit.Settings{Effort: r.Effort, Seed: source.Bits(), SkipBound: true}
}

// NullCosts gives each run's cost: run 0 is of the network itself, and the others are of random
// ones. With a kind, each run estimates its own cutoff, and gives the negative log-likelihood.
//
// If the network was drawn from the null, it and the random ones are exchangeable, so its rank among
// them is uniform. For that, every run gets the same search, on vertices in a random order. And the
// swaps go from the network to one midpoint, and from there to each random network (Besag and Clifford,
// 1989), so it does not matter how well they mix.
func (r Runs) NullCosts(j *job.Job, null Null, kind Kind, results []float64) {
	defer j.Release(j.Mark())
	own := listEdges(j, r.Data)
	source := random.New(r.Seed, math.MaxUint64)
	midpoint := own.shuffled(j, null, &source)
	r.each(j, func(j *job.Job, i int, source *random.Source) {
		network, p := own, r.Problem
		if r.First+i > 0 {
			network = midpoint.shuffled(j, null, source)
		}
		names := random.Shuffle(source, job.Identity(j, r.Pairs.N))
		if p.Order != nil {
			p.Order = job.Clone(j, p.Order)
			csr.Rename(p.Order, names)
		}
		if d := network.data(j, names); kind != 0 {
			results[i] = withoutNoise(chooseCutoff(j, d, kind, p, r.settings(source)).surprise)
		} else {
			p.Network = d.Scored(j, r.Cutoff)
			results[i] = float64(fit.Nearest(j, p, r.settings(source)).Cost) / float64(p.Unit)
		}
	})
}

// withoutNoise rounds to about nine digits, so that sums which differ only in their order are a tie.
func withoutNoise(x float64) float64 {
	fraction, exponent := math.Frexp(x)
	return math.Ldexp(math.Round(fraction*(1<<30)), exponent-30)
}

// Refit tells keep each run's member, from any thread. A run hides a random tenth of the pairs.
//
// To hide a pair takes memory, so only those that are listed, or that the fitted member joins, are
// drawn. All others score nine tenths of their own score, which is what they would on average.
func (r Runs) Refit(j *job.Job, fitted costs.Sequence, keep func(j *job.Job, i int, member costs.Sequence)) {
	const oneIn = 10
	defer j.Release(j.Mark())
	network := r.Scored(j, r.Cutoff)
	joined, _ := network.Misfits(j, fitted)
	drawn := r.Hiding(j, joined).Pairs
	// Scores are scaled up so that nine tenths of the unit is whole. If they are too large for that, it is whole already.
	scale := int64(oneIn)
	if sumWithoutSigns(j, network) >= costs.MaxSum/oneIn {
		scale = 1
	}
	r.each(j, func(j *job.Job, i int, source *random.Source) {
		p, g := r.Problem, *drawn
		g.Scores, g.Unit = job.Make[int64](j, len(g.Entries)), scale*network.Unit*(oneIn-1)/oneIn
		reverse := job.Clone(j, g.Starts) // by vertex, its next entry that is of an earlier vertex
		for pair := range g.Listed(j) {
			if source.Below(oneIn) > 0 {
				g.Scores[pair.Entry] = scale * network.Score(pair.U, pair.V)
			}
			g.Scores[reverse[pair.V]] = g.Scores[pair.Entry]
			reverse[pair.V]++
		}
		// Otherwise the search would break its ties in the same way in every run.
		shuffled := random.Shuffle(source, job.Identity(j, g.N))
		if p.Network = g.Induced(j, shuffled); p.Order != nil {
			p.Order = job.Clone(j, p.Order)
			csr.Rename(p.Order, job.Inverse(j, shuffled))
		}
		keep(j, i, fit.Nearest(j, p, r.settings(source)).Member.Renamed(j, shuffled))
	})
}

func sumWithoutSigns(j *job.Job, g *costs.Network) (sum int64) {
	for pair := range g.Listed(j) {
		score := g.ScoreAt(pair.Entry)
		sum += max(score, -score)
	}
	return sum
}
