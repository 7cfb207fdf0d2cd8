package main

// Lemma 11 of docs/mathematics/completeness.md.

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"testing"

	"libptg/core"
	"libptg/core/proof"
)

func wholeCatalogue(t *testing.T) catalogue {
	t.Helper()
	known, err := loadCatalogue(core.ObstructionNames())
	if err != nil {
		t.Fatal(err)
	}
	return known
}

func TestEveryIntervalOrderIsListedOnce(t *testing.T) {
	want := []int{1, 2, 5, 15, 53, 217, 1014, 5335, 31240} // OEIS A022493
	got, seen := make([]int, len(want)), map[string]bool{}
	walkModels(len(want), func(g *graph) bool {
		m := laidOut(g)
		var sizes []int // the same for isomorphic orders
		for v := range m.n {
			sizes = append(sizes, m.left(v).size()*maxVertices+m.right(v).size())
		}
		slices.Sort(sizes)
		key := fmt.Sprint(sizes)
		if seen[key] || m.graph != *g {
			t.Fatalf("%b is a repeat, or not in the order of a model", g.rows[:g.n])
		}
		seen[key] = true
		got[g.n-1]++
		return true
	})
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestSearchReachesEveryModelOfAConnectedMember(t *testing.T) {
	tallies, err := wholeCatalogue(t).search(*mostVertices)
	if err != nil {
		t.Fatal(err)
	}
	want := make([]int, *mostVertices)
	forSmallModels(func(m *model) {
		if m.connected() && isIn(t, proof.PairedThreshold, &m.graph) {
			want[m.n-1]++
		}
	})
	for i, got := range tallies {
		if got.members != want[i] {
			t.Errorf("%d models on %d vertices, want %d", got.members, i+1, want[i])
		}
	}
}

func TestSearchNoticesAMissingObstruction(t *testing.T) {
	known := wholeCatalogue(t)
	for name, g := range known {
		fewer := maps.Clone(known)
		delete(fewer, name)
		_, err := fewer.search(g.n)
		if want := g.connected() && isIn(t, proof.Interval, &g); (err != nil) != want {
			t.Errorf("without %s: got %v", name, err)
		}
	}
}

func TestWrongReasonsAreRefused(t *testing.T) {
	if _, err := loadCatalogue([]string{"claw"}); err == nil {
		t.Error("a member passes as a minimal non-member")
	}
	path := overPath(3)
	for _, weights := range [][]int64{{2, 4, 7}, {2, 3, 4}, {2, 4}, {0, 2, 4}} {
		if path.hasWeights(weights, 2) {
			t.Errorf("the weights %v pass", weights)
		}
	}
	if apart := (graph{n: 2}); apart.hasWeights([]int64{math.MaxInt64, math.MaxInt64}, 1) {
		t.Error("weights pass because their sum overflows")
	}
	for _, vertices := range [][]int32{{1, 0, 2}, {0, 1, 0}, {0, 1}} {
		if path.has(&copyOf{path, vertices}) {
			t.Errorf("the copy %v passes", vertices)
		}
	}
	if path.has(&copyOf{graph{n: 2}, []int32{0, 3}}) {
		t.Error("a copy passes with a vertex outside the graph")
	}
}
