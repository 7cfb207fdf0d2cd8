package core

import (
	"context"

	"libptg/core/internal/broom"
	"libptg/core/internal/checker"
	"libptg/core/internal/classes"
	"libptg/core/internal/csr"
	"libptg/core/internal/fault"
	"libptg/core/internal/job"
	"libptg/core/internal/published"
	"libptg/core/proof"
)

// CertifyOrdering checks that ordering is a broom ordering with lightCount light
// vertices, or -1 for as many as can be, and completes it with weights. An
// ErrRejected names the condition that fails and where. It takes O(n + m) time.
func CertifyOrdering(ctx context.Context, g Graph, ordering []int32, lightCount int, o Options) (*Result, error) {
	return runForResult(ctx, proof.PairedThreshold, o, func(j *job.Job) proof.Certificate {
		view := g.symmetricView(j)
		return weigh(j, claimedOrdering(j, view, ordering, lightCount))
	})
}

// CertifyPartition is CertifyOrdering for a paired threshold partition, given
// by its light vertices.
func CertifyPartition(ctx context.Context, g Graph, light []int32, o Options) (*Result, error) {
	return runForResult(ctx, proof.PairedThreshold, o, func(j *job.Job) proof.Certificate {
		view := g.symmetricView(j)
		checker.Distinct(j, view.N(), light, "the light side", ErrArgument)
		return weigh(j, accepted(published.Complete(j, view, light, byUmbrella.obstruction)))
	})
}

// Decompose is Recognize for paired threshold graphs, with more in a yes:
//   - its partition is canonical: no further vertex can become light;
//   - Cliques are a clique path that starts with the light vertices' cliques,
//     and Left and Right each vertex's first and last clique;
//   - Layers are the distance decomposition: the light vertices with their
//     neighbours, a threshold graph, and then the cliques at distance 1, 2, ...
//     from it. Vertices that cannot reach it are in no layer.
func Decompose(ctx context.Context, g Graph, o Options) (*Result, error) {
	return runForResult(ctx, proof.PairedThreshold, o, func(j *job.Job) proof.Certificate {
		view := g.view(j)
		outcome := byLayers.search(j, view)
		if outcome.Ordering == nil {
			return byLayers.refute(j, outcome)
		}
		m := published.CanonicalPartition(j, view, outcome.Ordering.Order, outcome.Ordering.Light)
		c := weigh(j, m)
		var cliques int
		c.Left, c.Right, cliques = m.Intervals(j)
		c.Cliques, c.Layers = classes.CliquePath(j, c.Left, c.Right, cliques), m.Layers(j)
		return c
	})
}

func claimedOrdering(j *job.Job, g *csr.Graph, ordering []int32, lightCount int) *broom.Ordering {
	checker.Permutation(j, g.N(), ordering, ErrArgument)
	if lightCount < -1 || lightCount > g.N() {
		fault.Raise(ErrArgument, "the number of light vertices is %d, but must be from 0 to %d", lightCount, g.N())
	}
	return accepted(broom.FromOrdering(j, g, ordering, lightCount))
}

func accepted(m *broom.Ordering, rejection *fault.Error) *broom.Ordering {
	if rejection != nil {
		panic(rejection)
	}
	return m
}
