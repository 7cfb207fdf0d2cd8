package anneal

import (
	"math"
	"slices"
	"testing"

	"libptg/core/internal/costs"
	"libptg/core/internal/graphtest"
	"libptg/core/internal/job"
	"libptg/core/internal/random"
	"libptg/core/proof"
)

// randomNetwork holds a binary tree, so that no vertex is isolated.
func randomNetwork(j *job.Job, n int, seed uint64) *costs.Network {
	source := graphtest.Seeded(seed)
	chance := source.Float64() * source.Float64()
	g := graphtest.FromRule(n, func(u, v int) bool { return min(u, v) == max(u, v)/2 || source.Float64() < chance })
	return costs.Plain(j, g.View(j), job.Identity(j, n))
}

func searcherOn(j *job.Job, g *costs.Network, class proof.Class, seed uint64) *searcher {
	s := newSearcher(j, newLandscape(j, g))
	s.j, s.class, s.random = j, class, random.New(seed, 0)
	return s
}

// requireSound holds the model to the definition of a broom ordering, and recounts its gain.
func requireSound(t *testing.T, s *searcher, after string) {
	t.Helper()
	order := slices.Clone(s.lights)
	slices.Reverse(order)
	order = s.appendChain(order)
	position, gain := job.Inverse(s.j, order), int64(0)
	g := graphtest.FromRule(len(order), func(a, b int) bool {
		joined := slices.Contains(slices.Collect(s.neighbors(order[a])), order[b])
		if joined != slices.Contains(slices.Collect(s.neighbors(order[b])), order[a]) {
			t.Fatalf("after %s the model is not symmetric", after)
		}
		return joined
	})
	for v := range s.end {
		s.Focus(v)
		for _, at := range g[position[v]] {
			gain += s.With[order[at]]
		}
	}
	if len(order) != s.N || !g.IsBroom(len(s.lights)) || gain != 2*s.gain {
		t.Fatalf("after %s the model %v claims a gain of %d, and has %d", after, g, s.gain, gain/2)
	}
}

func TestEveryStepLeavesAMemberAndItsTrueGain(t *testing.T) {
	for seed := range uint64(60) {
		graphtest.Run(t, func(j *job.Job) {
			g := randomNetwork(j, 5+int(seed%20), seed)
			s := searcherOn(j, g, proof.Threshold, seed)
			s.startFromHubs()
			requireSound(t, s, "the start from hubs")
			s.anneal(3, 2, func() { requireSound(t, s, "a threshold sweep") })
			threshold, other := newModel(j, g), newModel(j, g)
			threshold.copyFrom(s.model)

			s.class = proof.PairedThreshold
			s.startFromChain(true)
			requireSound(t, s, "the start from a chain")
			for _, how := range []frontMove{toNeedyVertex, toEnd, toNeedyClique} {
				s.moveFront(how)
				requireSound(t, s, "a new front")
				s.anneal(5, 2, func() { requireSound(t, s, "a sweep") })
			}
			other.copyFrom(s.model)
			s.merge(threshold, other)
			if requireSound(t, s, "a merge"); s.gain < max(threshold.gain, other.gain) {
				t.Errorf("merging gains of %d and %d gave %d", threshold.gain, other.gain, s.gain)
			}
		})
	}
}

// bestRuns tries every start for the run of each vertex from v on, in the natural order.
func bestRuns(g *costs.Network, v, earliest int32) int64 {
	if int(v) == g.N {
		return 0
	}
	best, gain := int64(math.MinInt64), int64(0)
	for start := v; start >= earliest; start-- {
		best = max(best, gain+bestRuns(g, v+1, start))
		if gain--; start > 0 && g.Lists(v, start-1) {
			gain += 2
		}
	}
	return best
}

func TestTheCutIsTheBestForItsOrder(t *testing.T) {
	for seed := range uint64(100) {
		graphtest.Run(t, func(j *job.Job) {
			s := searcherOn(j, randomNetwork(j, 8, seed), proof.UnitInterval, seed)
			s.clear()
			copy(s.before, job.Identity(j, s.N)) // so that every start is tried
			if s.cut(job.Identity(j, s.N)); s.gain != bestRuns(s.Network, 0, 0) {
				t.Errorf("seed %d: a gain of %d, where %d is possible", seed, s.gain, bestRuns(s.Network, 0, 0))
			}
		})
	}
}
