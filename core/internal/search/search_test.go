package search_test

import (
	"slices"
	"testing"

	"libptg/core/internal/graphtest"
	"libptg/core/internal/job"
	"libptg/core/internal/keysort"
	"libptg/core/internal/search"
)

func TestForestFindsTheComponents(t *testing.T) {
	graphtest.Run(t, func(j *job.Job) {
		for g := range graphtest.Every(5) {
			lowest := job.Identity(j, len(g)) // of each vertex's component, in the end
			for range g {
				for v, row := range g {
					for _, u := range row {
						lowest[v] = min(lowest[v], lowest[u])
					}
				}
			}
			f := search.NewForest(j, g.View(j))
			for c, far := range f.Far {
				want := slices.DeleteFunc(job.Identity(j, len(g)), func(v int32) bool { return lowest[v] != lowest[far] })
				if got := slices.Sorted(slices.Values(f.Component(c))); !slices.Equal(got, want) {
					t.Fatalf("%v: component %v, want %v", g, got, want)
				}
			}
			if len(f.Order) != len(g) {
				t.Fatalf("%v: only %v are reached", g, f.Order)
			}
		}
	})
}

// Of any two vertices, the earlier one sees the first vertex before both that tells them apart.
func TestLexBFSFollowsTheDefinition(t *testing.T) {
	random := graphtest.Seeded(1)
	graphtest.Run(t, func(j *job.Job) {
		for round := range 300 {
			g := graphtest.FromRule(1+round%20, func(int, int) bool { return random.IntN(5) <= round%4 })
			first := int32(random.IntN(len(g)))
			order := search.LexBFS(j, g.View(j), first).Order
			for i, a := range order {
				for _, b := range order[i+1:] {
					at := slices.IndexFunc(order[:i], func(v int32) bool { return g.Has(v, a) != g.Has(v, b) })
					if order[0] != first || a == b || at >= 0 && g.Has(order[at], b) {
						t.Fatalf("%v: %d may not come before %d in %v", g, a, b, order)
					}
				}
			}
		}
	})
}

func TestSweepOrdersABandFromItsEnd(t *testing.T) {
	graphtest.Run(t, func(j *job.Job) {
		for _, width := range []int{1, 3, 40} {
			g := graphtest.Band(200, width)
			f, sorter := search.NewForest(j, g.View(j)), keysort.New(j, len(g), len(g))
			s := search.NewSweep(j, f, &sorter, job.Make[int32](j, len(g)))
			if far := s.Far(f.Order, 120); far != 0 {
				t.Errorf("width %d: the far vertex is %d", width, far)
			}
			order := job.Make[int32](j, len(g))
			if !s.Order(f.Order, 0, order) || !slices.Equal(job.Inverse(j, order), reversed(job.Identity(j, len(g)))) {
				t.Errorf("width %d: got %v", width, order)
			}
		}
	})
}

func reversed(s []int32) []int32 {
	slices.Reverse(s)
	return s
}

func TestPathAvoidingGoesRoundANeighborhood(t *testing.T) {
	g := graphtest.Band(7, 1)
	g.Add(0, 6)
	graphtest.Run(t, func(j *job.Job) {
		if path := search.PathAvoiding(j, g.View(j), 0, 2, 1); !slices.Equal(path, []int32{0, 6, 5, 4, 3, 2}) {
			t.Errorf("got %v", path)
		}
		if path := search.PathAvoiding(j, graphtest.Band(7, 1).View(j), 0, 6, 3); path != nil {
			t.Errorf("got %v through the avoided vertex", path)
		}
	})
}
