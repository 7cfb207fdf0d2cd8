package core_test

import (
	"slices"
	"testing"

	"libptg/core"
	"libptg/core/proof"
)

func agreeWithBruteForce(t *testing.T, g graph) {
	t.Helper()
	want := bruteForceMember(g)
	for _, o := range methods {
		r := recognize(t, g, proof.PairedThreshold, o)
		if r.Member != want {
			t.Fatalf("method %d says %v on %v", o.Method, r.Member, g)
		}
		if r.Member {
			holdToDefinition(t, g, r)
			if !g.matrix().isBroom(convert[int](r.Ordering), r.LightCount) {
				t.Fatalf("%v with %d light is no broom ordering of %v", r.Ordering, r.LightCount, g)
			}
		}
	}
}

func TestEveryLabelledGraph(t *testing.T) {
	t.Parallel()
	most := 6
	if testing.Short() {
		most = 5
	}
	for n := range most + 1 {
		for edges := range 1 << (n * (n - 1) / 2) {
			agreeWithBruteForce(t, fromRule(n, func(u, v int) bool { return edges>>(v*(v-1)/2+u)&1 == 1 }))
		}
	}
}

func TestEveryUnlabelledGraph(t *testing.T) {
	t.Parallel()
	random := seeded(1)
	for _, g := range unlabelledUpTo(8) {
		agreeWithBruteForce(t, g.shuffled(random))
	}
}

// The sources of these counts are in cmd/census.
func TestPublishedCounts(t *testing.T) {
	t.Parallel()
	want := map[proof.Class][]int{
		proof.PairedThreshold:  {1, 1, 2, 4, 10, 27, 89, 323, 1266},
		proof.Chordal:          {1, 1, 2, 4, 10, 27, 94, 393, 2119},
		proof.Interval:         {1, 1, 2, 4, 10, 27, 92, 369, 1807},
		proof.UnitInterval:     {1, 1, 2, 4, 9, 21, 55, 151, 447},
		proof.Split:            {1, 1, 2, 4, 9, 21, 56, 164, 557},
		proof.TriviallyPerfect: {1, 1, 2, 4, 9, 20, 48, 115, 286},
		proof.Threshold:        {1, 1, 2, 4, 8, 16, 32, 64, 128},
	}
	random := seeded(2)
	for n, graphs := range unlabelled() {
		if all := []int{1, 1, 2, 4, 11, 34, 156, 1044, 12346}[n]; len(graphs) != all {
			t.Fatalf("%d graphs on %d vertices, want %d", len(graphs), n, all)
		}
		for _, class := range classes {
			members := 0
			for _, g := range graphs {
				if recognize(t, g.shuffled(random), class, defaults).Member {
					members++
				}
			}
			if members != want[class][n] {
				t.Errorf("%d %v graphs on %d vertices, want %d", members, class, n, want[class][n])
			}
		}
	}
}

// TestCatalogue derives the minimal non-members by brute force alone.
func TestCatalogue(t *testing.T) {
	most := len(unlabelled()) - 1
	unseen := map[string]bool{}
	for _, name := range append(core.ObstructionNames(), "C4", "C5", "C6", "C7", "C8") {
		if len(must(core.FromObstruction(name, defaults)).Indptr)-1 <= most {
			unseen[name] = true
		}
	}
	if count := len(core.ObstructionNames()); count != 29 {
		t.Errorf("%d names, want 29", count)
	}
	for _, g := range unlabelledUpTo(most) {
		if bruteForceMember(g) || slices.ContainsFunc(upTo(len(g)), func(v int) bool { return !bruteForceMember(g.without(v)) }) {
			continue
		}
		found := recognize(t, g, proof.PairedThreshold, defaults).Obstruction
		if !unseen[found.Name] {
			t.Fatalf("minimal non-member %v is named %q", g, found.Name)
		}
		delete(unseen, found.Name)
		if !equal(g.induced(convert[int](found.Vertices)), fromArrays(must(core.FromObstruction(found.Name, defaults)))) {
			t.Errorf("%v is not in the order of %s", found.Vertices, found.Name)
		}
	}
	if len(unseen) > 0 {
		t.Errorf("not minimal non-members: %v", unseen)
	}
}
