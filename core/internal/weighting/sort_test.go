package weighting

import (
	"cmp"
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"libptg/core/internal/job"
)

func checkOrder[N int64 | float64](t *testing.T, name string, draw func() N) {
	for _, n := range []int{0, 1, 24, 25, 300, 20000} {
		w := Weighting[N]{Weights: make([]N, n)}
		for v := range w.Weights {
			w.Weights[v] = draw()
		}
		_, err := job.Run(context.Background(), job.Config{}, func(j *job.Job) {
			want := job.Identity(j, n)
			slices.SortStableFunc(want, func(u, v int32) int { return cmp.Compare(w.Weights[u], w.Weights[v]) })
			if !slices.Equal(w.Order(j), want) {
				t.Errorf("%d %s weights are in the wrong order", n, name)
			}
		})
		if err != nil {
			t.Fatal(err)
		}
	}
}

func TestOrderIsThatOfAStableSort(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	checkOrder(t, "tied", func() int64 { return 1 + random.Int64N(5) })
	checkOrder(t, "wide", func() int64 { return 1 + random.Int64N(math.MaxInt64) })
	checkOrder(t, "clustered", func() int64 { return 1<<random.IntN(63) + random.Int64N(100) })
	checkOrder(t, "uniform", func() float64 { return 1 - random.Float64() })
	checkOrder(t, "tiny and huge", func() float64 { return math.Ldexp(1+random.Float64(), random.IntN(2090)-1070) })
}
