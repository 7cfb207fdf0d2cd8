package broom_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"libptg/core/internal/broom"
	"libptg/core/internal/csr"
	"libptg/core/internal/graphtest"
	"libptg/core/internal/job"
)

// accepts runs the check on 0, 1, 2, ...
func accepts(j *job.Job, g *csr.Graph, light int) bool {
	defer j.Release(j.Mark())
	m := broom.NewOrdering(j, g.N())
	m.Light = light
	copy(m.Order, job.Identity(j, g.N()))
	check := broom.NewOrderCheck(j, g, m)
	_, ok := check.Check(0, g.N())
	return ok
}

func TestCheckFollowsTheDefinition(t *testing.T) {
	graphtest.Run(t, func(j *job.Job) {
		for g := range graphtest.Every(5) {
			for light := range len(g) + 1 {
				if got := accepts(j, g.View(j), light); got != g.IsBroom(light) {
					t.Fatalf("%v with %d light: got %v", g, light, got)
				}
			}
		}
	})
}

// inOrder returns a member whose labels are a broom ordering, and how many are light.
func inOrder(random *rand.Rand, n, threshold int) (g graphtest.Graph, light int) {
	weights := make([]int, n)
	for v := range weights {
		weights[v] = 1 + random.IntN(3*threshold)
	}
	slices.Sort(weights)
	light, _ = slices.BinarySearch(weights, (threshold+1)/2)
	return graphtest.FromWeights(weights, threshold), light
}

// The sizes reach rows that are marked in bits, by stamps, and by comparison.
func TestCheckProvesRowsSimpleAndSymmetric(t *testing.T) {
	random := graphtest.Seeded(1)
	graphtest.Run(t, func(j *job.Job) {
		for round := range 18 {
			g, light := inOrder(random, []int{30, 150, 700}[round%3], []int{7, 1000}[round%2])
			if round >= 12 {
				for _, row := range g { // nearly sorted, so that a comparison loses marks
					if len(row) > 1 {
						i := random.IntN(len(row) - 1)
						row[i], row[i+1] = row[i+1], row[i]
					}
				}
			}
			if !accepts(j, g.Unchecked(j), light) {
				t.Fatalf("round %d: a broom ordering is refused", round)
			}
			for range 4 {
				v := random.IntN(len(g))
				row := g[v]
				if len(row) < 2 {
					continue
				}
				at, beyond := 1+random.IntN(len(row)-1), (slices.Max(append(row[:len(row):len(row)], int32(v)))+1)%int32(len(g))
				replaced := func(u int32) []int32 { return slices.Concat(row[:at], []int32{u}, row[at+1:]) }
				for damage, damaged := range map[string][]int32{
					"a repeat": replaced(row[at-1]), "a loop": replaced(int32(v)), "another entry": replaced(beyond),
					"one entry less": row[1:], "one entry more": append(slices.Clone(row), beyond),
				} {
					if g[v] = damaged; accepts(j, g.Unchecked(j), light) {
						t.Fatalf("round %d: row %d passes with %s", round, v, damage)
					}
				}
				g[v] = row
			}
			for v := round % 2; v < len(g); v += 1 + round%2 {
				g[v] = append(g[v], int32(v))
			}
			if !accepts(j, g.Sorted().View(j), light) {
				t.Fatalf("round %d: known loops are not ignored", round)
			}
		}
	})
}

func TestWeightsGiveTheGraphBack(t *testing.T) {
	random := graphtest.Seeded(2)
	graphtest.Run(t, func(j *job.Job) {
		for range 300 {
			g, light := inOrder(random, random.IntN(40), 1+random.IntN(20))
			m, err := broom.FromOrdering(j, g.View(j), job.Identity(j, len(g)), light)
			if err != nil {
				t.Fatal(err)
			}
			if weights, threshold := m.Weights(j); threshold > int64(2*len(g)+1) || !graphtest.FromWeights(weights, threshold).Equal(g) {
				t.Fatalf("%v has not the weights %v with threshold %d", g, weights, threshold)
			}
		}
	})
}
