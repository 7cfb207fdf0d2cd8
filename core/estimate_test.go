package core_test

import (
	"cmp"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"libptg/core"
	"libptg/core/proof"
)

// dataFromRule asks for the strength of each pair u < v.
func dataFromRule(n int, strength func(u, v int) float64) core.Data {
	g, strengths := make(graph, n), make([][]float64, n)
	for v := range n {
		for u := range v {
			if s := strength(u, v); s != 0 {
				g.add(u, v)
				strengths[u], strengths[v] = append(strengths[u], s), append(strengths[v], s)
			}
		}
	}
	return core.Data{Graph: g.csr(), Strengths: append([]float64{}, slices.Concat(strengths...)...)}
}

func estimate(t *testing.T, d core.Data, s core.FitOptions) (*core.FitResult, core.Rates) {
	t.Helper()
	r, rates, err := core.Estimate(ctx, d, 0, proof.PairedThreshold, core.FitStart{}, s, defaults)
	if err == nil {
		err = core.VerifyCosts(ctx, d, &r.Fit, &r.Costs, defaults)
	}
	if err != nil {
		t.Fatal(err)
	}
	return r, rates
}

func fittedGraph(r *core.FitResult) graph {
	return graphOfWeights(paired(r.Edited.Weights, r.Edited.Threshold))
}

func jaccard(a, b graph) float64 {
	var both, sum int
	for u := range a {
		sum += len(a[u]) + len(b[u])
		for _, v := range a[u] {
			if b.has(u, int(v)) {
				both++
			}
		}
	}
	return float64(both) / float64(sum-both)
}

// thinned keeps a graph's edges at one rate, and its other pairs at another.
func (g graph) thinned(inside, outside float64, random *rand.Rand) graph {
	return fromRule(len(g), func(u, v int) bool {
		if g.has(u, v) {
			return random.Float64() < inside
		}
		return random.Float64() < outside
	})
}

var quickly = core.FitOptions{Effort: 0.1}

func TestEstimateFindsAMemberOfWhichMostPairsAreMissing(t *testing.T) {
	planted := randomMember(200, 40, 50, 1)
	r, rates := estimate(t, core.Data{Graph: planted.thinned(0.4, 0.02, seeded(1)).csr()}, quickly)
	if likeness := jaccard(planted, fittedGraph(r)); likeness < 0.85 {
		t.Errorf("the Jaccard index is %.2f", likeness)
	}
	if rates.Kind != core.KindPresence || math.Abs(rates.Inside-0.4) > 0.04 || math.Abs(rates.Outside-0.02) > 0.01 || rates.BitsSaved < 500 {
		t.Errorf("got %+v", rates)
	}
}

func TestEstimateOfCountsMeasuresTheMeans(t *testing.T) {
	planted, random := randomMember(80, 20, 25, 2), seeded(2)
	d := dataFromRule(len(planted), func(u, v int) (count float64) {
		mean := 0.1
		if planted.has(u, v) {
			mean = 3
		}
		for random.Float64() < mean/(1+mean) {
			count++
		}
		return count
	})
	r, rates := estimate(t, d, quickly)
	// The cutoff of the true means, 3 and 0.1.
	cutoff := math.Log(4/1.1) / math.Log(3*1.1/(0.1*4))
	if rates.Kind != core.KindCounts || math.Abs(rates.Inside-3) > 0.4 || math.Abs(r.Costs.Cutoff-cutoff) > 0.1 || !math.IsNaN(rates.BitsSaved) {
		t.Errorf("got %+v at the cutoff %v", rates, r.Costs.Cutoff)
	}
}

func TestEstimateOrdersNoisySimilarities(t *testing.T) {
	const n = 60
	random := seeded(3)
	place := random.Perm(n)
	r, rates := estimate(t, dataFromRule(n, func(u, v int) float64 {
		return math.Exp(-math.Abs(float64(place[u]-place[v]))/15) + 0.1*random.NormFloat64()
	}), quickly)
	order := upTo(n)
	slices.SortFunc(order, func(u, v int) int { return cmp.Compare(r.Edited.Weights[u], r.Edited.Weights[v]) })
	squares := 0
	for i, v := range order {
		squares += (i - place[v]) * (i - place[v])
	}
	if spearman := 1 - 6*float64(squares)/(n*(n*n-1)); rates.Kind != core.KindMeasurements || math.Abs(spearman) < 0.98 {
		t.Errorf("got %+v and a rank correlation of %.3f", rates, spearman)
	}
}

func TestRatesAndBitsAreThoseOfTheirDefinitions(t *testing.T) {
	const n = 40
	g, hidden := randomMember(n, 10, 12, 4).thinned(0.8, 0.03, seeded(4)), func(u, v int) bool { return (u+v)%7 == 0 }
	d := core.Data{Graph: g.csr()}
	for v := range n {
		for u := range v {
			if hidden(u, v) {
				d.Unobserved = append(d.Unobserved, int32(u), int32(v))
			}
		}
	}
	r, rates := estimate(t, d, quickly)
	member := fittedGraph(r)
	pairs, edges := map[bool]int64{}, map[bool]int64{} // by whether they are inside
	for v := range n {
		for u := range v {
			if !hidden(u, v) {
				if pairs[member.has(u, v)]++; g.has(u, v) {
					edges[member.has(u, v)]++
				}
			}
		}
	}
	choose := func(n, k int64) *big.Int { return new(big.Int).Binomial(n, k) }
	codes := new(big.Int).Lsh(new(big.Int).MulRange(1, n), 2*n)
	for _, factor := range []*big.Int{big.NewInt(pairs[true] + 1), choose(pairs[true], edges[true]), choose(pairs[false], edges[false])} {
		codes.Mul(codes, factor)
	}
	ratio, _ := new(big.Rat).SetFrac(choose(pairs[true]+pairs[false], edges[true]+edges[false]), codes).Float64()
	if rates.Inside != float64(edges[true])/float64(pairs[true]) || rates.Outside != float64(edges[false])/float64(pairs[false]) ||
		math.Abs(rates.BitsSaved-math.Log2(ratio)) > 1e-6 {
		t.Errorf("got %+v for the edges %v among the pairs %v, which save %v bits", rates, edges, pairs, math.Log2(ratio))
	}
}

func TestRandomGraphsSaveNoBits(t *testing.T) {
	for seed, chance := range []float64{0.03, 0.1, 0.5, 0.9} {
		if _, rates := estimate(t, core.Data{Graph: randomGraph(70, chance, seeded(uint64(seed))).csr()}, quickly); !(rates.BitsSaved < 0) {
			t.Errorf("at the density %v: %+v", chance, rates)
		}
	}
}

func TestEmptyAndCompleteGraphsGetAPlainEstimate(t *testing.T) {
	for _, n := range []int{0, 1, 2, 9} {
		for _, density := range []float64{0, 1} {
			r, rates := estimate(t, core.Data{Graph: randomGraph(n, density, seeded(1)).csr()}, quickly)
			if n < 2 {
				density = 0
			}
			if r.Costs.Cutoff != 0.5 || r.Costs.Cost != 0 || rates.Inside != density || rates.Outside != 0 || !(rates.BitsSaved <= 0) {
				t.Errorf("%d vertices at the density %v: %+v and %+v", n, density, r.Costs, rates)
			}
		}
	}
}

func TestEstimateKeepsAnOrderAndIgnoresThreads(t *testing.T) {
	d := core.Data{Graph: randomMember(60, 15, 15, 5).thinned(0.5, 0.03, seeded(5)).csr()}
	weights := func(from core.FitStart, threads int) []int64 {
		r, _, err := core.Estimate(ctx, d, 0, proof.PairedThreshold, from, quickly, core.Options{Threads: threads})
		return must(r, err).Edited.Weights
	}
	if !slices.Equal(weights(core.FitStart{}, 1), weights(core.FitStart{}, 5)) {
		t.Error("threads changed an estimate")
	}
	if got := weights(core.FitStart{Order: convert[int32](upTo(60))}, 0); !slices.IsSorted(got) {
		t.Errorf("the weights %v do not rise", got)
	}
}

func TestEstimateRefuses(t *testing.T) {
	constant := func(strength float64) core.Data { return dataFromRule(4, func(_, _ int) float64 { return strength }) }
	mostlyNegative := dataFromRule(8, func(u, v int) float64 { return 1.5 - float64((v-u)*(v-u)) })
	for _, c := range []struct {
		data core.Data
		kind core.Kind
		err  error
		text string
	}{
		{core.Data{Graph: path(3).csr(), Cutoff: 1}, 0, core.ErrArgument, "chooses its own"},
		{constant(2), core.KindPresence, core.ErrArgument, "the strength 2 cannot be taken for presence"},
		{constant(0.5), core.KindCounts, core.ErrArgument, "the strength 0.5 cannot be taken for counts"},
		{constant(1), 9, core.ErrArgument, "no kind of data 9"},
		{mostlyNegative, 0, core.ErrArgument, "add one number to every strength"},
		{dataFromRule(3, func(u, _ int) float64 { return 1e200 * float64(u) }), 0, core.ErrLimit, "overflows"},
	} {
		_, _, err := core.Estimate(ctx, c.data, c.kind, proof.PairedThreshold, core.FitStart{}, quickly, defaults)
		wantError(t, err, c.err, c.text)
	}
}
