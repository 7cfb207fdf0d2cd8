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

// scoredNetwork has scores of both signs and, for odd seeds, two modes. Its tree is still of ties.
func scoredNetwork(j *job.Job, n int, seed uint64) *costs.Network {
	source, modes := graphtest.Seeded(seed), make([]bool, n)
	for v := 1; v < n; v++ {
		modes[v] = !modes[v/2]
	}
	chance, twoModes := source.Float64(), seed%2 == 1
	inTree := func(u, v int) bool { return min(u, v) == max(u, v)/2 }
	listed := graphtest.FromRule(n, func(u, v int) bool {
		return inTree(u, v) || source.Float64() < chance && !(twoModes && modes[u] == modes[v])
	})
	g := costs.Plain(j, listed.View(j), job.Identity(j, n))
	if g.Unit, g.Scores = 3, make([]int64, len(g.Entries)); twoModes {
		g.InRows = modes
	}
	for pair := range g.Listed(j) {
		score := source.Int64N(15) - 5
		if inTree(int(pair.U), int(pair.V)) {
			score = max(1, score)
		}
		back, _ := slices.BinarySearch(g.Row(pair.V), pair.U)
		g.Scores[pair.Entry], g.Scores[g.Starts[pair.V]+int64(back)] = score, score
	}
	return g
}

func searcherOn(j *job.Job, g *costs.Network, class proof.Class, seed uint64) *searcher {
	s := newSearcher(j, newLandscape(j, g))
	s.j, s.class, s.random = j, class, random.New(seed, 0)
	return s
}

// requireSound holds the draft to the definition of a broom ordering, and recounts its gain.
func requireSound(t *testing.T, s *searcher, after string) {
	t.Helper()
	order := slices.Clone(s.lights)
	slices.Reverse(order)
	order = s.appendChain(order)
	position, gain := job.Inverse(s.j, order), int64(0)
	g := graphtest.FromRule(len(order), func(a, b int) bool {
		joined := slices.Contains(slices.Collect(s.neighbors(order[a])), order[b])
		if joined != slices.Contains(slices.Collect(s.neighbors(order[b])), order[a]) {
			t.Fatalf("after %s the draft is not symmetric", after)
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
		t.Fatalf("after %s the draft %v claims a gain of %d, and has %d", after, g, s.gain, gain/2)
	}
}

func TestEveryStepLeavesAMemberAndItsTrueGain(t *testing.T) {
	for seed := range uint64(90) {
		graphtest.Run(t, func(j *job.Job) {
			network := scoredNetwork
			if seed%3 == 0 {
				network = randomNetwork
			}
			g := network(j, 5+int(seed%23), seed)
			s := searcherOn(j, g, proof.Threshold, seed)
			s.startAroundHub()
			requireSound(t, s, "the start around a hub")
			s.startFromHubs()
			requireSound(t, s, "the start from hubs")
			s.anneal(3, 2, func() { requireSound(t, s, "a threshold sweep") })
			threshold, other := newDraft(j, g), newDraft(j, g)
			threshold.copyFrom(s.draft)

			s.class = proof.PairedThreshold
			s.startFromPaths(0)
			requireSound(t, s, "the start from paths")
			s.startFromSample(FewestSweeps, func() bool { return false })
			requireSound(t, s, "the start from a sample")
			s.startFromChain(true)
			requireSound(t, s, "the start from a chain")
			for _, how := range []frontMove{toNeedyVertex, toEnd, toNeedyClique, toTiesOfNeedy} {
				s.moveFront(how)
				requireSound(t, s, "a new front")
				s.anneal(5, 2, func() { requireSound(t, s, "a sweep") })
			}
			s.setSequence(s.sequence(j, s.class), s.gain)
			requireSound(t, s, "going to a sequence and back")
			other.copyFrom(s.draft)
			s.merge(threshold, other)
			if requireSound(t, s, "a merge"); s.gain < max(threshold.gain, other.gain) {
				t.Errorf("merging gains of %d and %d gave %d", threshold.gain, other.gain, s.gain)
			}
		})
	}
}

func TestPathsCoverAForestWithTheMostTies(t *testing.T) {
	for seed := range uint64(100) {
		graphtest.Run(t, func(j *job.Job) {
			// From the leaves up, each vertex may link to its parent while both have room.
			source, n := graphtest.Seeded(seed), 2+int(seed)
			forest, links, most := make(graphtest.Graph, n), make([]int, n), 0
			for v := n - 1; v > 0; v-- {
				if parent := source.IntN(v); source.IntN(10) > 0 {
					if forest.Add(v, parent); links[v] < 2 && links[parent] < 2 {
						links[parent]++
						most++
					}
				}
			}
			g := costs.Plain(j, forest.Shuffled(source).View(j), job.Identity(j, n))
			order, linked := pathOrder(j, g), 0
			for i := 1; i < len(order); i++ {
				if g.Lists(order[i-1], order[i]) {
					linked++
				}
			}
			if linked != most || !slices.Equal(slices.Sorted(slices.Values(order)), job.Identity(j, n)) {
				t.Errorf("seed %d: the order %v follows %d ties, where %d are possible", seed, order, linked, most)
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
