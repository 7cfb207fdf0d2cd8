package core_test

import (
	"math/big"
	"slices"
	"strings"
	"testing"

	"libptg/core"
	"libptg/core/proof"
)

func TestFiguresThatAreNoMembers(t *testing.T) {
	const cone = " 60 61 62 63 64 65"
	for name, g := range map[string]graph{
		"net":             parse(6, "34 45 35 03 14 25"),
		"tent":            parse(6, "34 45 35 03 04 14 15 25 23"),
		"cone over 3K2":   parse(7, "01 23 45"+cone),
		"cone over 2P3":   parse(7, "01 12 34 45"+cone),
		"cone over K2+P4": parse(7, "01 12 23 45"+cone),
		"two claws":       parse(8, "03 13 23 47 57 67"),
	} {
		for _, o := range methods {
			if found := recognize(t, g, proof.PairedThreshold, o).Obstruction; found.Name != name || len(found.Vertices) != len(g) {
				t.Errorf("%s: got %+v", name, found)
			}
		}
	}
}

func twentyVertexFigure() graph {
	first := []int{1: 8, 2: 8, 3: 7, 17: 6, 18: 7, 19: 8, 20: 13}
	last := []int{1: 10, 2: 12, 3: 14}
	return fromRule(20, func(u, v int) bool {
		if u, v = u+1, v+1; u <= 3 {
			return first[u] <= v && v <= last[u]
		}
		return u >= first[v]
	})
}

func TestTwentyVertexFigure(t *testing.T) {
	g := twentyVertexFigure()
	agreeing := recognize(t, g, proof.PairedThreshold, defaults)
	holdToDefinition(t, g, agreeing)
	w := must(core.PublishedWeights(ctx, g.csr(), convert[int32](upTo(20)), 3, defaults))
	const printed = "20 40 60 724 725 726 747 808 809 810 831 832 853 854 875 876 1525.85 1544.9 1604.95 1653"
	for v, text := range strings.Fields(printed) {
		if want, _ := new(big.Rat).SetString(text); w.Weights[v].Cmp(want) != 0 {
			t.Errorf("weight %d is %v, want %s", v+1, w.Weights[v], text)
		}
	}
	if w.Sum.RatString() != "800" || !equal(byDefinition(t, w), g) {
		t.Errorf("the weights with threshold %v give another graph", w.Sum)
	}
}

func TestEightVertexFigure(t *testing.T) {
	g := parse(8, "05 14 15 23 24 25 34 35 45 46 56 57 67")
	holdToDefinition(t, g, must(core.CertifyPartition(ctx, g.csr(), []int32{0, 1, 2}, defaults)))
	if r := must(core.Decompose(ctx, g.csr(), defaults)); r.Cliques.Len() != 5 {
		t.Errorf("%d maximal cliques, want 5", r.Cliques.Len())
	}
}

// The procedure as printed refuses this partition.
func TestPartitionErratum(t *testing.T) {
	g := parse(6, "03 12 13 23 24 34 35 45")
	holdToDefinition(t, g, must(core.CertifyPartition(ctx, g.csr(), []int32{0, 1}, defaults)))
}

func TestNestedFamily(t *testing.T) {
	for k := 1; k <= 6; k++ {
		weights := make([]int64, 5*k)
		threshold := must(core.NestedWeights(weights))
		g := fromArrays(must(core.FromWeights(ctx, core.Weighting[int64]{Weights: weights, Sum: threshold, Difference: threshold}, defaults)))
		if !equal(g, fromRule(5*k, func(a, b int) bool { return a >= k && b-a <= 2*k || a < k && a <= b-k && b < 2*k })) {
			t.Fatalf("k = %d: wrong graph %v", k, g)
		}

		order := convert[int32](upTo(5 * k))
		if _, err := core.CertifyOrdering(ctx, g.csr(), order, k, defaults); (err == nil) != (k == 1) {
			t.Errorf("k = %d: the printed ordering gives %v", k, err)
		}
		slices.Reverse(order[:k])
		holdToDefinition(t, g, must(core.CertifyOrdering(ctx, g.csr(), order, k, defaults)))

		r := recognize(t, g, proof.Interval, defaults)
		for u := k + 1; u < 2*k; u++ {
			if r.Left[u] >= r.Left[u-1] || r.Right[u] <= r.Right[u-1] {
				t.Errorf("k = %d: interval %d does not nest the one before", k, u)
			}
		}
	}
}

func TestPublishedWeightsOnEveryMember(t *testing.T) {
	for _, g := range unlabelledUpTo(7) {
		for _, r := range []*core.Result{must(core.Recognize(ctx, g.csr(), proof.PairedThreshold, methods[1])), must(core.Decompose(ctx, g.csr(), defaults))} {
			if r.Member && !equal(byDefinition(t, must(core.PublishedWeights(ctx, g.csr(), r.Ordering, r.LightCount, defaults))), g) {
				t.Fatalf("wrong weights for %v in order %v", g, r.Ordering)
			}
		}
	}
}

func TestPublishedWeightsLimit(t *testing.T) {
	g := path(1000)
	w := must(core.PublishedWeights(ctx, g.csr(), convert[int32](upTo(1000)), 1, defaults))
	if err := core.VerifyWeights(ctx, g.csr(), w, defaults); err != nil {
		t.Error(err)
	}
	_, err := core.PublishedWeights(ctx, path(1001).csr(), convert[int32](upTo(1001)), 1, defaults)
	wantError(t, err, core.ErrLimit, "1001 vertices")
}
