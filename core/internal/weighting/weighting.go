// Package weighting works with vertex weights and two thresholds, exactly.
package weighting

import (
	"math"
	"math/big"

	"libptg/core/internal/csr"
	"libptg/core/internal/fault"
	"libptg/core/internal/job"
)

// Number is a type of weight. A float stands for its exact binary value.
type Number interface{ int64 | float64 | *big.Rat }

// Weighting makes two vertices adjacent when the sum of their weights reaches
// Sum and their difference does not exceed Difference.
type Weighting[N Number] struct {
	Weights         []N
	Sum, Difference N
}

// arithmetic is all that the definition needs of positive numbers.
type arithmetic[N Number] struct {
	positive func(a N) bool
	reaches  func(a, b, c N) bool // a + b >= c
	rational func(a N) *big.Rat
	scratch  func(j *job.Job, n int) []N
	cost     int // of one operation, for Job.Tick
}

const fractionCost = 1 << 12

func arithmeticOf[N Number]() arithmetic[N] {
	var chosen any
	switch any(*new(N)).(type) {
	case int64:
		chosen = arithmetic[int64]{
			positive: func(a int64) bool { return a > 0 },
			scratch:  job.Make[int64],
			reaches:  func(a, b, c int64) bool { return a >= c-b },
			rational: func(a int64) *big.Rat { return new(big.Rat).SetInt64(a) },
			cost:     4,
		}
	case float64:
		chosen = arithmetic[float64]{
			positive: func(a float64) bool { return a > 0 && a <= math.MaxFloat64 },
			scratch:  job.Make[float64],
			reaches:  floatsReach,
			rational: func(a float64) *big.Rat { return new(big.Rat).SetFloat64(a) },
			cost:     4,
		}
	default:
		chosen = arithmetic[*big.Rat]{
			positive: func(a *big.Rat) bool { return a != nil && a.Sign() > 0 },
			scratch:  fractionScratch,
			reaches:  func(a, b, c *big.Rat) bool { return new(big.Rat).Add(a, b).Cmp(c) >= 0 },
			rational: func(a *big.Rat) *big.Rat { return a },
			cost:     fractionCost,
		}
	}
	return chosen.(arithmetic[N])
}

// fractionScratch is on the Go heap, where the collector can see its pointers.
func fractionScratch(j *job.Job, n int) []*big.Rat {
	j.Reserve(8 * n)
	return make([]*big.Rat, n)
}

// floatsReach settles a rounded sum that equals c by its rounding error, which
// Dekker's method gives exactly.
func floatsReach(a, b, c float64) bool {
	if sum := a + b; sum != c {
		return sum > c
	}
	return min(a, b) >= c-max(a, b)
}

// RequirePositive raises an error of the given kind unless all numbers are positive and finite.
func (w Weighting[N]) RequirePositive(kind error) {
	csr.RequireVertexCount(len(w.Weights))
	positive := arithmeticOf[N]().positive
	for _, threshold := range [...]N{w.Sum, w.Difference} {
		if !positive(threshold) {
			fault.Raise(kind, "a threshold is %s, but must be positive and finite", Format(threshold))
		}
	}
	for v, weight := range w.Weights {
		if !positive(weight) {
			fault.Raise(kind, "the weight of %v is %s, but must be positive and finite", fault.Vertex(v), Format(weight))
		}
	}
}

// Windows returns, for each position in an order by ascending weight, the
// positions [lo, hi) of its neighbours, which may include its own. It takes O(n) time.
func (w Weighting[N]) Windows(j *job.Job, order []int32) (lo, hi []int32) {
	lo, hi = job.Make[int32](j, len(order)), job.Make[int32](j, len(order))
	defer j.Release(j.Mark())
	w.fillWindows(j, w.inOrder(j, order), lo, hi)
	return lo, hi
}

// Arrange fills the results of Order and Windows, and spares the second a random read of each weight.
func (w Weighting[N]) Arrange(j *job.Job, order, lo, hi []int32) {
	defer j.Release(j.Mark())
	w.fillWindows(j, w.sort(j, order), lo, hi)
}

func (w Weighting[N]) fillWindows(j *job.Job, sorted []N, lo, hi []int32) {
	n, numbers := len(sorted), arithmeticOf[N]()
	reaches := func(a, b, c N) bool {
		j.Tick(numbers.cost)
		return numbers.reaches(a, b, c)
	}
	heavyEnough, nearAbove := n, 0
	for i, own := range sorted {
		for heavyEnough > 0 && reaches(sorted[heavyEnough-1], own, w.Sum) {
			heavyEnough--
		}
		// Position i is the first within reach of those that it newly reaches.
		for ; nearAbove < n && reaches(own, w.Difference, sorted[nearAbove]); nearAbove++ {
			lo[nearAbove] = int32(i)
		}
		lo[i], hi[i] = min(max(int32(heavyEnough), lo[i]), int32(nearAbove)), int32(nearAbove)
	}
}

// Degree returns the number of neighbours of position i, given its window.
func Degree(i, lo, hi int32) int32 {
	if lo <= i && i < hi {
		return hi - lo - 1
	}
	return hi - lo
}
