package layers_test

import (
	"math/rand/v2"
	"testing"

	"libptg/core/internal/graphtest"
	"libptg/core/internal/job"
	"libptg/core/internal/layers"
)

// The large members have rows long enough to be read only in part.
func TestBroomOrdersEveryMemberAndGuessOrdersMost(t *testing.T) {
	const rounds = 1500
	random, guessed := graphtest.Seeded(1), 0
	graphtest.Run(t, func(j *job.Job) {
		for round := range rounds {
			mark, n := j.Mark(), round%40
			if round%20 == 0 {
				n = 200
			}
			g := graphtest.Member(random, n)
			view := g.View(j)
			if round%3 == 0 {
				looped := graphtest.From(view)
				for v := range looped {
					looped[v] = append([]int32{int32(v)}, looped[v]...)
				}
				view = looped.View(j)
			}
			if m := layers.Broom(j, view).Ordering; m == nil || !g.Ordered(m.Order).IsBroom(m.Light) {
				t.Fatalf("no broom ordering of %v", g)
			}
			if layers.Guess(j, view).Ordering != nil {
				guessed++
			}
			j.Release(mark)
		}
	})
	if guessed < rounds*9/10 {
		t.Errorf("only %d of %d guesses succeed", guessed, rounds)
	}
}

// longMember has some light vertices and then a chain of heavy ones, which is cut into
// components now and then. Its number of layers is about the one given.
func longMember(random *rand.Rand, layers int) graphtest.Graph {
	threshold := 2 + random.IntN(40)
	weights := make([]int, random.IntN(3)*random.IntN(12))
	for v := range weights {
		weights[v] = 1 + random.IntN(threshold/2)
	}
	step, cuts := 1+threshold/(1+random.IntN(12)), random.IntN(4) == 0
	for w := threshold / 2; w < layers*threshold && len(weights) < 500; w += min(threshold, random.IntN(2*step)) {
		if weights = append(weights, w); cuts && random.IntN(200) == 0 {
			w += threshold + 1
		}
	}
	return graphtest.FromWeights(weights, threshold).Shuffled(random)
}

// The lengths lie on both sides of that from which batches are sorted.
func TestLongMembersAreOrdered(t *testing.T) {
	const rounds = 600
	random, guessed := graphtest.Seeded(2), 0
	graphtest.Run(t, func(j *job.Job) {
		for round := range rounds {
			mark, g := j.Mark(), longMember(random, []int{8, 12, 16, 24, 60, 150}[round%6])
			if m := layers.Broom(j, g.View(j)).Ordering; m == nil || !g.Ordered(m.Order).IsBroom(m.Light) {
				t.Fatalf("no broom ordering of %v", g)
			}
			if layers.Guess(j, g.Unchecked(j)).Ordering != nil {
				guessed++
			}
			j.Release(mark)
		}
	})
	if guessed < rounds*9/10 {
		t.Errorf("only %d of %d guesses succeed", guessed, rounds)
	}
}
