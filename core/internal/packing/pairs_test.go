package packing

import (
	"testing"

	"libptg/core/internal/costs"
	"libptg/core/internal/graphtest"
	"libptg/core/internal/job"
)

func TestThePairTableAgreesWithAMap(t *testing.T) {
	const n = 12
	graphtest.Run(t, func(j *job.Job) {
		table, want, random := newPairTable(j, n*(n-1)/2), map[[2]int32]pairState{}, graphtest.Seeded(1)
		for range 20_000 {
			u, v := random.Int32N(n), random.Int32N(n)
			if u == v {
				continue
			}
			pair := [2]int32{min(u, v), max(u, v)}
			if got := table.state(u, v); got != want[pair] {
				t.Fatalf("%v is %d, want %d", pair, got, want[pair])
			}
			want[pair] = pairState(random.IntN(4))
			table.set(u, v, want[pair])
		}
	})
}

func TestTheBandKnowsEveryEdgeWithinItAndBeyond(t *testing.T) {
	const n = 400
	random := graphtest.Seeded(2)
	g := graphtest.FromRule(n, func(int, int) bool { return random.IntN(n) == 0 })
	graphtest.Run(t, func(j *job.Job) {
		b := newBand(j, costs.Plain(j, g.View(j), job.Identity(j, n)))
		if b.width >= n {
			t.Fatal("the band covers the whole matrix")
		}
		for u := range int32(n) {
			for v := range int32(n) {
				if (b.edge(u, v) == 1) != g.Has(u, v) {
					t.Fatalf("wrong about %d and %d", u, v)
				}
			}
		}
	})
}
