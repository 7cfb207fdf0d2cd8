package core

import (
	"context"
	"math/big"

	"libptg/core/internal/broom"
	"libptg/core/internal/fault"
	"libptg/core/internal/job"
	"libptg/core/internal/weighting"
)

// Number is int64, float64 or *big.Rat. All arithmetic on them is exact.
type Number = weighting.Number

// Weighting makes two vertices adjacent when the sum of their weights reaches
// Sum and their difference does not exceed Difference. All must be positive.
type Weighting[N Number] struct {
	Weights         []N
	Sum, Difference N
}

func (w Weighting[N]) positive() weighting.Weighting[N] {
	weighting.Weighting[N](w).RequirePositive(ErrArgument)
	return weighting.Weighting[N](w)
}

// FromWeights returns the graph of a weighting, with sorted rows, in O(n log n + m) time.
func FromWeights[N Number](ctx context.Context, w Weighting[N], o Options) (*Arrays, error) {
	return makeArrays(ctx, o, func(j *job.Job) ([]int64, []int32) { return w.positive().Graph(j) })
}

// Rescale returns positive weights that give the same graph with any other two
// positive thresholds. Equal ones reduce two thresholds to one.
func Rescale[N Number](ctx context.Context, w Weighting[N], sum, difference *big.Rat, o Options) (Weighting[*big.Rat], error) {
	return runForValue(ctx, o, func(j *job.Job) Weighting[*big.Rat] {
		Weighting[*big.Rat]{Sum: sum, Difference: difference}.positive()
		return Weighting[*big.Rat](w.positive().Rescale(j, sum, difference))
	})
}

// PublishedWeights returns the weights of Rong, Cao and Wang's formula, with
// threshold 2n², for a broom ordering as in CertifyOrdering. It takes at most
// 1000 vertices, because the denominators grow exponentially.
func PublishedWeights(ctx context.Context, g Graph, ordering []int32, lightCount int, o Options) (Weighting[*big.Rat], error) {
	return runForValue(ctx, o, func(j *job.Job) Weighting[*big.Rat] {
		if n := g.indptr.Len() - 1; n > broom.MaxPublished {
			fault.Raise(ErrLimit, "%d vertices are more than the limit of %d for the published formula", n, broom.MaxPublished)
		}
		byPosition, threshold := claimedOrdering(j, g.symmetricView(j), ordering, lightCount).PublishedWeights(j)
		weights := make([]*big.Rat, len(ordering))
		for i, v := range ordering {
			weights[v] = byPosition[i]
		}
		return Weighting[*big.Rat]{weights, threshold, new(big.Rat).Set(threshold)}
	})
}

// RandomWeights fills weights for a random member and returns its threshold.
// lightCount vertices are light. A range of weights one threshold wide holds
// density heavy vertices on average, so their degree is about twice density.
// The same seed gives the same weights.
func RandomWeights(weights []int64, lightCount int, density float64, seed uint64) (threshold int64, err error) {
	return runForValue(context.Background(), Options{}, func(*job.Job) int64 { return weighting.Random(weights, lightCount, density, seed) })
}

// NestedWeights fills the 5k weights of the member that has k nested intervals
// in every layout as intervals, v_1 .. v_k and then u_1 .. u_4k, and returns its threshold.
func NestedWeights(weights []int64) (threshold int64, err error) {
	return runForValue(context.Background(), Options{}, func(*job.Job) int64 { return weighting.Nested(weights) })
}
