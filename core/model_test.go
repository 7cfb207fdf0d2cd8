package core_test

import (
	"context"
	"errors"
	"flag"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"libptg/core"
	"libptg/core/proof"
)

var weighedUpTo = flag.Int("weighed", 7, "try all integer weights on up to this many vertices")

func paired(weights []int64, threshold int64) core.Weighting[int64] {
	return core.Weighting[int64]{Weights: weights, Sum: threshold, Difference: threshold}
}

func graphOfWeights(w core.Weighting[int64]) graph {
	return fromRule(len(w.Weights), func(u, v int) bool {
		a, b := w.Weights[u], w.Weights[v]
		return a+b >= w.Sum && max(a, b)-min(a, b) <= w.Difference
	})
}

func modelOf(w core.Weighting[int64]) *core.Model { return must(core.NewModel(ctx, w, defaults)) }

func eachMember(n int, visit func(core.Weighting[int64])) {
	listing, weights, threshold := must(core.ListMembers(n, core.ListOptions{}, defaults)), make([]int64, n), make([]int64, 1)
	for must(listing.Weights(ctx, weights, threshold)) > 0 {
		visit(paired(weights, threshold[0]))
	}
}

// anyWeighting has many ties, or few, and thresholds that may differ.
func anyWeighting(random *rand.Rand, n int) core.Weighting[int64] {
	w := paired(make([]int64, n), 1+random.Int64N(40))
	if random.IntN(3) == 0 {
		w.Difference = 1 + random.Int64N(40)
	}
	span := 1 + random.Int64N(w.Sum*int64(1+random.IntN(8)))
	for v := range w.Weights {
		w.Weights[v] = 1 + random.Int64N(span)
	}
	return w
}

func distancesFrom(g graph, source int) []int {
	distances := slices.Repeat([]int{-1}, len(g))
	distances[source] = 0
	for queue := []int32{int32(source)}; len(queue) > 0; queue = queue[1:] {
		for _, v := range g[queue[0]] {
			if distances[v] < 0 {
				distances[v], queue = distances[queue[0]]+1, append(queue, v)
			}
		}
	}
	return distances
}

// partsOf returns the part of each vertex, or nil unless the groups are a partition.
func partsOf(groups proof.Groups, n int) []int {
	parts := slices.Repeat([]int{-1}, n)
	for i := range groups.Len() {
		for _, v := range groups.At(i) {
			parts[v] = i
		}
		if len(groups.At(i)) == 0 {
			return nil
		}
	}
	if len(groups.Vertices) != n || slices.Contains(parts, -1) {
		return nil
	}
	return parts
}

// flawOf names the first answer of a model that is not that of the graph.
func flawOf(m *core.Model, g graph) string {
	n, arcs := len(g), 0
	component, clique := partsOf(m.Components, n), partsOf(m.CliqueCover, n)
	if component == nil || clique == nil || len(m.Colors) != n || len(m.MaxIndependentSet) != m.CliqueCover.Len() {
		return "a size"
	}
	for u := range g {
		arcs += len(g[u])
		neighbors := must(m.Neighbors(u, make([]int32, must(m.Degree(u)))))
		if !slices.Equal(slices.Sorted(slices.Values(neighbors)), slices.Sorted(slices.Values(g[u]))) || cap(neighbors) != len(neighbors) {
			return "neighbours"
		}
		for v, distance := range distancesFrom(g, u) {
			both := func(set []int32) bool { return slices.Contains(set, int32(u)) && slices.Contains(set, int32(v)) }
			switch {
			case must(m.Distance(u, v)) != distance:
				return "a distance"
			case (component[u] == component[v]) != (distance >= 0):
				return "components"
			case distance == 1 && (m.Colors[u] == m.Colors[v] || both(m.MaxIndependentSet)):
				return "colours or independent set"
			case u != v && distance != 1 && (clique[u] == clique[v] || both(m.MaxClique)):
				return "cover or clique"
			}
		}
	}
	colors := slices.Compact(slices.Sorted(slices.Values(m.Colors)))
	distinct := func(set []int32) int { return len(slices.Compact(slices.Sorted(slices.Values(set)))) }
	if !slices.Equal(convert[int](colors), upTo(distinct(m.MaxClique))) || distinct(m.MaxIndependentSet) != m.CliqueCover.Len() {
		return "optimality"
	}
	if m.EdgeCount != int64(arcs/2) {
		return "the edge count"
	}
	return ""
}

func TestModelsAnswerAsTheirGraphs(t *testing.T) {
	check := func(w core.Weighting[int64]) {
		if flaw := flawOf(modelOf(w), graphOfWeights(w)); flaw != "" {
			t.Fatalf("%v: wrong in %s", w, flaw)
		}
	}
	for n := range 8 {
		eachMember(n, check)
	}
	random := seeded(1)
	for range rounds(1500) {
		check(anyWeighting(random, random.IntN(30)))
	}
}

func TestModelsOfFloatsAndFractionsAreExact(t *testing.T) {
	// The first sum rounds to the threshold, but is less.
	floats := core.Weighting[float64]{Weights: []float64{0.1, 0.2, 0.30000000000000004}, Sum: 0.30000000000000004, Difference: 1}
	if flaw := flawOf(must(core.NewModel(ctx, floats, defaults)), parse(3, "02 12")); flaw != "" {
		t.Errorf("floats: wrong in %s", flaw)
	}
	random := seeded(2)
	for range rounds(100) {
		w := anyWeighting(random, random.IntN(30))
		sevenths := core.Weighting[*big.Rat]{Sum: big.NewRat(w.Sum, 7), Difference: big.NewRat(w.Difference, 7)}
		for _, weight := range w.Weights {
			sevenths.Weights = append(sevenths.Weights, big.NewRat(weight, 7))
		}
		if flaw := flawOf(must(core.NewModel(ctx, sevenths, defaults)), graphOfWeights(w)); flaw != "" {
			t.Fatalf("%v in sevenths: wrong in %s", w, flaw)
		}
	}
}

func TestModelOfAYesIsItsGraph(t *testing.T) {
	check := func(yes *proof.Certificate, g graph) {
		m := must(core.ModelOf(ctx, yes, defaults))
		if flaw := flawOf(m, g) + flawOf(m, graphOfWeights(paired(m.Weights, m.Threshold))); flaw != "" {
			t.Fatalf("%v as %v: wrong in %s", yes.Weights, yes.Class, flaw)
		}
	}
	for _, g := range unlabelledUpTo(6) {
		for _, class := range classes[:3] {
			if r := must(core.Recognize(ctx, g.csr(), class, defaults)); r.Member {
				check(&r.Certificate, g)
			}
		}
	}
	// Another program's weights need not meet the second condition.
	random := seeded(3)
	for range rounds(200) {
		w := anyWeighting(random, random.IntN(12))
		yes := &proof.Certificate{Member: true, Class: proof.Threshold, Weights: w.Weights, Threshold: w.Sum}
		check(yes, graphOfWeights(core.Weighting[int64]{Weights: w.Weights, Sum: w.Sum, Difference: math.MaxInt64}))
		yes.Class = proof.UnitInterval
		check(yes, graphOfWeights(core.Weighting[int64]{Weights: w.Weights, Sum: 0, Difference: w.Sum}))
	}
}

func TestModelsRefuseBadArguments(t *testing.T) {
	wantError(t, errorOf(core.NewModel(ctx, paired([]int64{1, 0}, 1), defaults)), core.ErrArgument, "the weight of vertex 1 is 0")
	for _, bad := range []float64{math.NaN(), math.Inf(1), -1} {
		w := core.Weighting[float64]{Weights: []float64{bad}, Sum: 1, Difference: 1}
		wantError(t, errorOf(core.NewModel(ctx, w, defaults)), core.ErrArgument, "positive and finite")
	}
	for text, yes := range map[string]*proof.Certificate{
		"is nil":                 nil,
		"is a no":                {},
		"chordal has no weights": {Member: true, Class: proof.Chordal},
		"vertex 0 is -1":         {Member: true, Class: proof.UnitInterval, Weights: []int64{-1}, Threshold: 4},
	} {
		wantError(t, errorOf(core.ModelOf(ctx, yes, defaults)), core.ErrArgument, text)
	}
	wide := &proof.Certificate{Member: true, Class: proof.UnitInterval, Weights: []int64{1, math.MaxInt64}, Threshold: 4}
	wantError(t, errorOf(core.ModelOf(ctx, wide, defaults)), core.ErrLimit, "vertex 1 must rise by 1")

	m := modelOf(paired([]int64{1, 1}, 1))
	wantError(t, errorOf(m.Degree(2)), core.ErrArgument, "no vertex 2")
	wantError(t, errorOf(m.Distance(0, -1)), core.ErrArgument, "no vertex -1")
	wantError(t, errorOf(m.Neighbors(0, nil)), core.ErrArgument, "room for 0")
	m.Release()
	m.Release()
	wantError(t, errorOf(m.Degree(0)), core.ErrArgument, "released")
	wantError(t, errorOf(new(core.Model).Smallest(ctx, defaults)), core.ErrArgument, "never made")

	complete := func(n int) *core.Model { return modelOf(paired(slices.Repeat([]int64{1}, n), 1)) }
	wantError(t, errorOf(complete(core.MaxSmallest+1).Smallest(ctx, defaults)), core.ErrLimit, "limit of 50000")
	if !testing.Short() {
		wantError(t, errorOf(complete(1_800_000).AutomorphismCount(ctx, defaults)), core.ErrLimit, "limit of 2^25")
	}
}

func TestAutomorphismsGiveTheLabelledCounts(t *testing.T) {
	for i, want := range []int64{1, 1, 2, 8, 61, 822, 17104, 455660, 13747276, 451174893, 15997343972} {
		if testing.Short() && i > 8 {
			break
		}
		labellings, total := new(big.Int).MulRange(1, int64(i)).Int64(), int64(0)
		eachMember(i, func(w core.Weighting[int64]) {
			total += labellings / must(modelOf(w).AutomorphismCount(ctx, defaults)).Int64()
		})
		if total != want {
			t.Errorf("%d labelled members on %d vertices, want %d", total, i, want)
		}
	}
}

func TestLargeAutomorphismCounts(t *testing.T) {
	const cliques, size = 700, 30
	weights := make([]int64, cliques*size)
	for v := range weights {
		weights[v] = 1 + 2*int64(v%cliques)
	}
	want := new(big.Int).Exp(new(big.Int).MulRange(1, size), big.NewInt(cliques), nil)
	if got := must(modelOf(paired(weights, 1)).AutomorphismCount(ctx, defaults)); got.Cmp(want.Mul(want, new(big.Int).MulRange(1, cliques))) != 0 {
		t.Errorf("got a count of %d bits, want another of %d", got.BitLen(), want.BitLen())
	}
}

// smallestOf also holds the weights to the definition.
func smallestOf(t *testing.T, w core.Weighting[int64]) int64 {
	t.Helper()
	m := must(modelOf(w).Smallest(ctx, defaults))
	if err := core.VerifyWeights(ctx, graphOfWeights(w).csr(), paired(m.Weights, m.Threshold), defaults); err != nil {
		t.Fatalf("%v: %v", w, err)
	}
	return m.Threshold
}

// eachWeighting visits all ascending weights, but for gaps above threshold + 1 and a first
// weight above threshold, which give no other graphs.
func eachWeighting(weights []int64, n int, threshold int64, visit func([]int64)) {
	if len(weights) == n {
		visit(weights)
		return
	}
	from, to := int64(1), threshold
	if len(weights) > 0 {
		from = weights[len(weights)-1]
		to = from + threshold + 1
	}
	for w := from; w <= to; w++ {
		eachWeighting(append(weights, w), n, threshold, visit)
	}
}

func TestSmallestThresholdsAreThoseOfAllWeightings(t *testing.T) {
	code := func(w core.Weighting[int64]) string {
		return string(must(core.Canonicalize(ctx, graphOfWeights(w).csr(), defaults)).Code)
	}
	for n := range *weighedUpTo + 1 {
		claimed, highest := map[string]int64{}, int64(0)
		eachMember(n, func(w core.Weighting[int64]) {
			threshold := smallestOf(t, w)
			claimed[code(w)], highest = threshold, max(highest, threshold)
		})
		// The weights show that a threshold is enough, so only the smaller ones need a search.
		for threshold := int64(1); threshold < highest; threshold++ {
			seen := map[uint64]bool{}
			eachWeighting(make([]int64, 0, n), n, threshold, func(weights []int64) {
				var edges uint64
				for v, b := range weights {
					for _, a := range weights[:v] {
						if edges <<= 1; a+b >= threshold && b-a <= threshold {
							edges++
						}
					}
				}
				if !seen[edges] {
					if seen[edges] = true; claimed[code(paired(weights, threshold))] > threshold {
						t.Fatalf("%v has the threshold %d, less than the smallest", weights, threshold)
					}
				}
			})
		}
	}
}

func TestSmallestThresholdIsNoLargerThanAnyGiven(t *testing.T) {
	random := seeded(4)
	for range rounds(3000) {
		w := anyWeighting(random, random.IntN(50))
		if least := smallestOf(t, w); w.Sum == w.Difference && least > w.Sum {
			t.Fatalf("%v has the smallest threshold %d", w, least)
		}
	}
}

func TestSmallestStopsWhenCancelled(t *testing.T) {
	weights := make([]int64, 20000)
	for v := range weights {
		weights[v] = int64(v + 1)
	}
	polls := &countdown{Context: ctx}
	polls.left.Store(200)
	if _, err := modelOf(paired(weights, 20001)).Smallest(polls, defaults); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

// modelCalls are for everyCall.
func modelCalls() map[string]call {
	w := paired([]int64{1, 2, 3, 8, 9, 10, 12, 19, 40, 45, 70}, 10)
	m, threshold := modelOf(w), modelOf(paired([]int64{1, 2, 3, 4, 5}, 6))
	yes := &proof.Certificate{Member: true, Weights: w.Weights, Threshold: w.Sum}
	return map[string]call{
		"NewModel":           func(ctx context.Context, o core.Options) error { return released(core.NewModel(ctx, w, o)) },
		"ModelOf":            func(ctx context.Context, o core.Options) error { return released(core.ModelOf(ctx, yes, o)) },
		"AutomorphismCount":  func(ctx context.Context, o core.Options) error { return errorOf(m.AutomorphismCount(ctx, o)) },
		"Smallest":           func(ctx context.Context, o core.Options) error { return released(m.Smallest(ctx, o)) },
		"Smallest threshold": func(ctx context.Context, o core.Options) error { return released(threshold.Smallest(ctx, o)) },
	}
}
