package core

import (
	"context"

	"libptg/core/internal/edges"
	"libptg/core/internal/job"
)

// FromEdges returns the graph on the vertices 0 to vertexCount-1 in which
// sources[i] and targets[i] are adjacent. An edge may be given in either
// direction or both, and any number of times; loops are dropped. Each row of the
// result ascends. The two arrays are borrowed and never written.
func FromEdges[I Index](ctx context.Context, vertexCount int, sources, targets []I, o Options) (*Arrays, error) {
	return makeArrays(ctx, o, func(j *job.Job) ([]int64, []int32) {
		return edges.Rows(j, vertexCount, sources, targets)
	})
}

// FromTies is FromEdges with a strength for each pair, which the result's Strengths keep.
//
// Repeats add up, but a pair listed once in each direction with one value is one tie.
// Fractions that agree to six digits are one value. A pair whose strength comes to zero
// is dropped. NaN means unobserved: it adds nothing, and a pair with no other strength
// keeps it. An infinite strength or sum is refused.
func FromTies[I Index](ctx context.Context, vertexCount int, sources, targets []I, strengths []float64, o Options) (*Arrays, error) {
	return withStrengths(ctx, vertexCount, sources, targets, strengths, edges.Ties, o)
}

// FromEntries is FromTies for the entries of a symmetric matrix. Those in one place add
// up, and the diagonal is ignored. It is an ErrAsymmetric unless each place then has one
// value with its mirror image.
func FromEntries[I Index](ctx context.Context, vertexCount int, rows, columns []I, entries []float64, o Options) (*Arrays, error) {
	return withStrengths(ctx, vertexCount, rows, columns, entries, edges.Entries, o)
}

func withStrengths[I Index](ctx context.Context, n int, sources, targets []I, strengths []float64, listed edges.Listed, o Options) (*Arrays, error) {
	var combined []float64
	a, err := makeArrays(ctx, o, func(j *job.Job) (indptr []int64, indices []int32) {
		indptr, indices, combined = edges.WithStrengths(j, n, sources, targets, strengths, listed)
		return indptr, indices
	})
	if err == nil {
		a.Strengths = combined
	}
	return a, err
}
