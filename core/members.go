package core

import (
	"context"
	"math/big"

	"libptg/core/internal/csr"
	"libptg/core/internal/fault"
	"libptg/core/internal/graph6"
	"libptg/core/internal/job"
	"libptg/core/internal/unlabelled"
)

// MaxCounted is the most vertices that CountMembers takes. Its time grows with
// nearly the fourth power of their number.
const MaxCounted = 5000

// CountMembers returns the number of paired threshold graphs on n vertices, up to
// isomorphism. The graph with no vertices is a member, but is not connected.
func CountMembers(ctx context.Context, n int, connected bool, o Options) (*big.Int, error) {
	return runForValue(ctx, o, func(j *job.Job) *big.Int {
		requireSize(n, MaxCounted, "counting")
		return unlabelled.Count(j, n, connected)
	})
}

// UniformWeights fills ascending weights for a random paired threshold graph, and
// returns their threshold, which is at most 2n + 1. Up to isomorphism, each member
// or each connected member is equally likely. The same seed gives the same graph,
// numbered in its canonical ordering. It takes expected O(n) time.
func UniformWeights(ctx context.Context, weights []int64, connected bool, seed uint64, o Options) (threshold int64, err error) {
	return runForValue(ctx, o, func(j *job.Job) int64 {
		requireMembers(len(weights), connected)
		return unlabelled.Weigh(j, unlabelled.Sample(j, len(weights), connected, seed), weights)
	})
}

// UniformGraph returns the graph of UniformWeights, with sorted rows, in expected
// O(n + m) time. It has on the order of n^1.5 edges, and a size for which they
// cannot fit is an ErrMemory before any work.
func UniformGraph(ctx context.Context, n int, connected bool, seed uint64, o Options) (*Arrays, error) {
	return makeArrays(ctx, o, func(j *job.Job) ([]int64, []int32) {
		requireMembers(n, connected)
		requireRoomForEdges(j, n)
		weights := job.Make[int64](j, n)
		threshold := unlabelled.Weigh(j, unlabelled.Sample(j, n, connected, seed), weights)
		return Weighting[int64]{weights, threshold, threshold}.positive().Graph(j)
	})
}

// UniformGraph6 writes the graph of UniformWeights as a line of graph6, with its
// newline, and returns the length. That is at most n*n/12 + 8 bytes, for up to
// 258,047 vertices.
func UniformGraph6(ctx context.Context, text []byte, n int, connected bool, seed uint64, o Options) (written int, err error) {
	return runForValue(ctx, o, func(j *job.Job) int {
		requireSize(n, graph6.MostWritten, "writing graph6")
		requireMembers(n, connected)
		requireRoomForLine(text, n)
		return len(append(graph6.AppendRuns(text[:0], unlabelled.Sample(j, n, connected, seed)), '\n'))
	})
}

// requireRoomForLine returns the length of a line of graph6 with its newline.
func requireRoomForLine(text []byte, n int) int {
	length := graph6.Length(n) + 1
	if len(text) < length {
		fault.Raise(ErrArgument, "a line for %d vertices takes %d bytes, but there is room for %d", n, length, len(text))
	}
	return length
}

func requireRoomForEdges(j *job.Job, n int) {
	const bytesPerEdge = 8
	edges := unlabelled.FewestLikelyEdges(n)
	if err := fault.Catch(func() { j.Reserve(bytesPerEdge * edges) }); err != nil {
		if err.Kind == ErrMemory {
			fault.Raise(ErrMemory, "out of memory: a uniform member on %d vertices has more than %d edges, of %d bytes each", n, edges, bytesPerEdge)
		}
		panic(err)
	}
}

func requireMembers(n int, connected bool) {
	requireSize(n, csr.MaxVertices, "a graph")
	if n == 0 && connected {
		fault.Raise(ErrArgument, "no connected graph has 0 vertices")
	}
}

func requireSize(n, limit int, purpose string) {
	if n < 0 {
		fault.Raise(ErrArgument, "the number of vertices is %d, which is negative", n)
	}
	if n > limit {
		fault.Raise(ErrLimit, "%d vertices are more than the limit of %d for %s", n, limit, purpose)
	}
}
