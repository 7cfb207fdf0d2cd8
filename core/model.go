package core

import (
	"context"
	"math"
	"math/big"
	"slices"
	"sync"

	"libptg/core/internal/fault"
	"libptg/core/internal/implicit"
	"libptg/core/internal/job"
	"libptg/core/internal/unlabelled"
	"libptg/core/proof"
)

// MaxSmallest is the most vertices that Model.Smallest takes.
const MaxSmallest = 50000

// Model is a paired threshold graph that is known by its weights alone. It takes O(n)
// memory, however many edges there are. Its methods may run concurrently.
type Model struct {
	EdgeCount int64
	// Components are in order of weight, and so are the vertices of each.
	Components proof.Groups

	// MaxClique has as many vertices as Colors, by vertex and from 0, has colours.
	// So each proves the other optimal.
	MaxClique, Colors []int32
	// MaxIndependentSet has one vertex in each clique of CliqueCover, which is a
	// partition of the vertices. So each proves the other optimal.
	MaxIndependentSet []int32
	CliqueCover       proof.Groups

	// Weights, by vertex, and Threshold give the graph of a Model from ModelOf or
	// Smallest. NewModel leaves them zero, as its caller has the weights.
	Weights   []int64
	Threshold int64

	lock   sync.RWMutex
	graph  *implicit.Graph // nil once released
	memory owned
}

// NewModel returns the Model of a weighting. It takes O(n) time, or O(n log n)
// operations for fractions.
func NewModel[N Number](ctx context.Context, w Weighting[N], o Options) (*Model, error) {
	return makeModel(ctx, o, func(j *job.Job, m *Model) { m.graph = implicit.New(j, w.positive()) })
}

// ModelOf returns the Model of a yes that has weights: paired threshold, threshold or unit
// interval. The last two define adjacency by one condition, so their weights are changed
// if the other would remove an edge.
func ModelOf(ctx context.Context, yes *proof.Certificate, o Options) (*Model, error) {
	return makeModel(ctx, o, func(j *job.Job, m *Model) { m.setWeights(j, pairedWeights(j, yes), yes.Threshold) })
}

// pairedWeights returns weights that give the graph of a yes under both conditions.
func pairedWeights(j *job.Job, yes *proof.Certificate) []int64 {
	switch {
	case yes == nil:
		fault.Raise(ErrArgument, "the certificate is nil")
	case !yes.Member:
		fault.Raise(ErrArgument, "the certificate is a no, which has no weights")
	case yes.Class != proof.PairedThreshold && yes.Class != proof.Threshold && yes.Class != proof.UnitInterval:
		fault.Raise(ErrArgument, "a certificate of the class %v has no weights", yes.Class)
	}
	Weighting[int64]{yes.Weights, yes.Threshold, yes.Threshold}.positive()
	weights := job.Keep(j, yes.Weights)
	switch {
	case yes.Class == proof.Threshold: // a weight of T reaches every other, and is within T of it
		for v, w := range weights {
			weights[v] = min(w, yes.Threshold)
		}
	case yes.Class == proof.UnitInterval && len(weights) > 0: // from T/2 up, every sum reaches T
		lift := max(0, yes.Threshold-yes.Threshold/2-slices.Min(weights))
		for v, w := range weights {
			if w > math.MaxInt64-lift {
				fault.Raise(ErrLimit, "the weight of %v must rise by %d, and would be past the limit of 2^63 - 1", fault.Vertex(v), lift)
			}
			weights[v] += lift
		}
	}
	return weights
}

func (m *Model) setWeights(j *job.Job, weights []int64, threshold int64) {
	m.Weights, m.Threshold = weights, threshold
	m.graph = implicit.New(j, Weighting[int64]{weights, threshold, threshold}.positive())
}

// makeModel runs work that sets the graph of a Model, and fills in the answers.
func makeModel(ctx context.Context, o Options, setGraph func(*job.Job, *Model)) (_ *Model, err error) {
	m := new(Model)
	m.memory, err = runKeepingMemory(ctx, o, func(j *job.Job) {
		setGraph(j, m)
		m.EdgeCount, m.Components = m.graph.EdgeCount(), m.graph.Components(j)
		m.MaxClique, m.Colors = m.graph.CliqueAndColors(j)
		m.MaxIndependentSet, m.CliqueCover = m.graph.IndependentSetAndCover(j)
	})
	if err != nil {
		return nil, err
	}
	return m, nil
}

// Degree returns the number of neighbours of v, in O(1) time.
func (m *Model) Degree(v int) (int, error) {
	return ask(m, func(g *implicit.Graph) (int, error) { return int(g.Degree(int32(v))), nil }, v)
}

// Neighbors writes those of v by ascending weight, and returns that part of room.
func (m *Model) Neighbors(v int, room []int32) ([]int32, error) {
	return ask(m, func(g *implicit.Graph) ([]int32, error) {
		if degree := int(g.Degree(int32(v))); degree > len(room) {
			return nil, fault.New(ErrArgument, "%v has %d neighbours, but there is room for %d", fault.Vertex(v), degree, len(room))
		}
		return g.AppendNeighbors(room[:0], int32(v)), nil
	}, v)
}

// Distance returns the number of edges on a shortest path, or -1 if there is no path.
// It takes O(1) time.
func (m *Model) Distance(u, v int) (int, error) {
	return ask(m, func(g *implicit.Graph) (int, error) { return int(g.Distance(int32(u), int32(v))), nil }, u, v)
}

// AutomorphismCount finds the factors of that number in O(n) time, and multiplies them.
// A number of more than 2^25 bits, which needs over a million vertices, is an ErrLimit.
func (m *Model) AutomorphismCount(ctx context.Context, o Options) (*big.Int, error) {
	return ask(m, func(g *implicit.Graph) (*big.Int, error) {
		return runForValue(ctx, o, func(j *job.Job) *big.Int { return unlabelled.AutomorphismCount(j, canonicalOf(j, g).sequence) })
	})
}

// Smallest returns a Model of the same graph, with positive integer Weights and the least
// Threshold that such weights allow. It takes at most MaxSmallest vertices, because the
// time can grow with the square of their number.
func (m *Model) Smallest(ctx context.Context, o Options) (*Model, error) {
	return ask(m, func(g *implicit.Graph) (*Model, error) {
		return makeModel(ctx, o, func(j *job.Job, smallest *Model) {
			n := int(g.N())
			requireSize(n, MaxSmallest, "the smallest threshold")
			c, byPosition, weights := canonicalOf(j, g), job.Make[int64](j, n), job.Result[int64](j, n)
			threshold := unlabelled.Smallest(j, c.sequence, byPosition)
			for i, v := range c.vertices {
				weights[v] = byPosition[i]
			}
			smallest.setWeights(j, weights, threshold)
		})
	})
}

func canonicalOf(j *job.Job, g *implicit.Graph) (c canonicalOrdering) {
	c.sequence, c.vertices = g.Sequence(j)
	unlabelled.Canonicalize(j, c.sequence, c.vertices)
	return c
}

// Release ends the use of a Model, and frees its arrays if they came from an Allocator. It
// waits for the calls in progress. A second call does nothing.
func (m *Model) Release() {
	m.lock.Lock()
	defer m.lock.Unlock()
	m.graph = nil
	m.memory.Release()
}

// ask puts a question about some vertices to a Model that stays alive until it is answered.
func ask[T any](m *Model, question func(*implicit.Graph) (T, error), vertices ...int) (none T, err error) {
	m.lock.RLock()
	defer m.lock.RUnlock()
	if m.graph == nil {
		return none, fault.New(ErrArgument, "the model was released, or never made")
	}
	for _, v := range vertices {
		if v < 0 || v >= int(m.graph.N()) {
			return none, fault.New(ErrArgument, "there is no vertex %d in a model of %d vertices", v, m.graph.N())
		}
	}
	return question(m.graph)
}
