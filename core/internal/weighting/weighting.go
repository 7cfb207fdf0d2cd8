// Package weighting works with vertex weights and two thresholds, exactly.
package weighting

import (
	"cmp"
	"math"
	"math/big"
	"slices"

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
	compare  func(a, b N) int
	reaches  func(a, b, c N) bool // a + b >= c
	rational func(a N) *big.Rat
	cost     int // of one operation, for Job.Tick
}

func arithmeticOf[N Number]() arithmetic[N] {
	var chosen any
	switch any(*new(N)).(type) {
	case int64:
		chosen = arithmetic[int64]{
			positive: func(a int64) bool { return a > 0 },
			compare:  cmp.Compare[int64],
			reaches:  func(a, b, c int64) bool { return a >= c-b },
			rational: func(a int64) *big.Rat { return new(big.Rat).SetInt64(a) },
			cost:     4,
		}
	case float64:
		chosen = arithmetic[float64]{
			positive: func(a float64) bool { return a > 0 && a <= math.MaxFloat64 },
			compare:  cmp.Compare[float64],
			reaches:  floatsReach,
			rational: func(a float64) *big.Rat { return new(big.Rat).SetFloat64(a) },
			cost:     4,
		}
	default:
		chosen = arithmetic[*big.Rat]{
			positive: func(a *big.Rat) bool { return a != nil && a.Sign() > 0 },
			compare:  (*big.Rat).Cmp,
			reaches:  func(a, b, c *big.Rat) bool { return new(big.Rat).Add(a, b).Cmp(c) >= 0 },
			rational: func(a *big.Rat) *big.Rat { return a },
			cost:     1 << 12,
		}
	}
	return chosen.(arithmetic[N])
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

// Order returns the vertices by ascending weight, in scratch.
func (w Weighting[N]) Order(j *job.Job) []int32 {
	order, numbers := job.Identity(j, len(w.Weights)), arithmeticOf[N]()
	slices.SortFunc(order, func(u, v int32) int {
		j.Tick(numbers.cost)
		return numbers.compare(w.Weights[u], w.Weights[v])
	})
	return order
}

// Windows returns, for each position in an order by ascending weight, the
// positions [lo, hi) of its neighbours, which may include its own. It takes O(n) time.
func (w Weighting[N]) Windows(j *job.Job, order []int32) (lo, hi []int32) {
	n, numbers := len(order), arithmeticOf[N]()
	lo, hi = job.Make[int32](j, n), job.Make[int32](j, n)
	at := func(i int) N {
		j.Tick(numbers.cost)
		return w.Weights[order[i]]
	}
	heavyEnough, nearBelow, nearAbove := n, 0, 0
	for i := range n {
		own := at(i)
		for heavyEnough > 0 && numbers.reaches(at(heavyEnough-1), own, w.Sum) {
			heavyEnough--
		}
		for !numbers.reaches(at(nearBelow), w.Difference, own) {
			nearBelow++
		}
		for nearAbove < n && numbers.reaches(own, w.Difference, at(nearAbove)) {
			nearAbove++
		}
		lo[i], hi[i] = int32(min(max(heavyEnough, nearBelow), nearAbove)), int32(nearAbove)
	}
	return lo, hi
}

// Degree returns the number of neighbours of position i, given its window.
func Degree(i, lo, hi int32) int32 {
	if lo <= i && i < hi {
		return hi - lo - 1
	}
	return hi - lo
}
