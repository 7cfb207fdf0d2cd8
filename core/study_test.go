package core_test

import (
	"context"
	"errors"
	"slices"
	"testing"

	"github.com/golang/mock/gomock"

	"libptg/core"
	"libptg/core/internal/mocks"
	"libptg/core/proof"
)

func studyOf(d core.Data, class proof.Class) core.Study {
	r := must(core.FitData(ctx, d, class, core.FitStart{}, core.FitOptions{Effort: 0.02}, defaults))
	return core.Study{Data: d, Fitted: &r.Edited, Effort: 0.01}
}

func nullCosts(s core.Study, null core.Null, first, count int, o core.Options) []float64 {
	results := make([]float64, count)
	return must(results, s.NullCosts(ctx, null, first, results, o))
}

func refits(s core.Study, first, count int, o core.Options) []int64 {
	members := make([]int64, count*(len(s.Fitted.Weights)+1))
	return must(members, s.Refit(ctx, first, members, o))
}

// rank counts the runs that are as good as run 0, with itself.
func rank(results []float64) int {
	return len(slices.DeleteFunc(slices.Clone(results), func(cost float64) bool { return cost > results[0] }))
}

func TestPValuesUnderTheNullAreNotTooSmall(t *testing.T) {
	// The search is so short that its cost depends much on luck and on the labels.
	const studies, runs = 60, 5
	for _, null := range []core.Null{core.NullDegrees, core.NullDensity} {
		random, best, sum := seeded(uint64(null)), 0, 0
		for seed := range uint64(studies) {
			g := randomGraph(40, 0.3, random)
			s := studyOf(core.Data{Graph: g.csr()}, proof.UnitInterval)
			// Labels in the order of a good fit must not help the network itself.
			s.Data.Graph = g.induced(convert[int](s.Fitted.Ordering)).csr()
			s.Seed, s.Effort = seed, 0.003
			r := rank(nullCosts(s, null, 0, runs, defaults))
			if sum += r; r == 1 {
				best++
			}
		}
		// Uniform ranks would give 12 and 180, give or take 3 and 11. Ties only raise ranks.
		if best > 19 || sum < 155 || sum > 240 {
			t.Errorf("null %d: the network came first in %d of %d studies, and its ranks add up to %d", null, best, studies, sum)
		}
	}
}

func TestPlantedStructureBeatsChance(t *testing.T) {
	random := seeded(5)
	g := randomMember(50, 10, 10, 5).thinned(0.85, 0.02, random)
	weighted := dataFromRule(20, func(u, v int) float64 { return 1/float64(v-u) + 0.1*random.Float64() })
	table := core.Data{Graph: fromRule(40, func(u, v int) bool { return (v-u)%2 == 1 && v-u < 9 && random.IntN(9) > 0 }).csr()}
	for v := int32(0); v < 40; v += 2 {
		table.Rows = append(table.Rows, v)
	}
	plain := studyOf(core.Data{Graph: g.csr()}, proof.PairedThreshold)
	estimated, ordered := plain, plain
	estimated.Estimated, ordered.Order = core.KindPresence, plain.Fitted.Ordering
	for name, s := range map[string]core.Study{
		"plain": plain, "estimated": estimated, "ordered": ordered,
		"weighted": studyOf(weighted, proof.PairedThreshold), "two modes": studyOf(table, proof.PairedThreshold),
	} {
		for _, null := range []core.Null{core.NullDegrees, core.NullDensity} {
			if results := nullCosts(s, null, 0, 8, defaults); rank(results) != 1 {
				t.Errorf("%s, null %d: %v", name, null, results)
			}
		}
	}
}

func TestAThresholdGraphIsTheOnlyOneWithItsDegrees(t *testing.T) {
	s := studyOf(core.Data{Graph: fromRule(12, func(u, v int) bool { return u+v > 11 }).csr()}, proof.PairedThreshold)
	if byDegrees, byDensity := nullCosts(s, core.NullDegrees, 0, 9, defaults), nullCosts(s, core.NullDensity, 0, 9, defaults); rank(byDegrees) != 9 || rank(byDensity) != 1 {
		t.Errorf("got %v and %v", byDegrees, byDensity)
	}
}

func TestRunsMayBeSharedOutInAnyWay(t *testing.T) {
	s, told := studyOf(core.Data{Graph: randomGraph(30, 0.2, seeded(6)).csr()}, proof.PairedThreshold), []int{}
	one, many := core.Options{Threads: 1}, core.Options{Threads: 4}
	for _, null := range []core.Null{core.NullDegrees, core.NullDensity} {
		if !slices.Equal(nullCosts(s, null, 0, 6, many), append(nullCosts(s, null, 0, 2, one), nullCosts(s, null, 2, 4, one)...)) {
			t.Errorf("sharing changed the costs of null %d", null)
		}
	}
	parts := append(refits(s, 0, 1, one), refits(s, 1, 3, one)...)
	s.Progress = func(done int) { told = append(told, done) }
	if !slices.Equal(refits(s, 0, 4, many), parts) || !slices.Equal(told, []int{1, 2, 3, 4}) {
		t.Errorf("sharing changed the members, or the progress was %v", told)
	}
	if s.Seed++; slices.Equal(refits(s, 0, 4, many), parts) {
		t.Error("the seed changed nothing")
	}
}

func TestSharesAreThoseOfTheRuns(t *testing.T) {
	const n, runs = 30, 7
	s := studyOf(core.Data{Graph: randomMember(n, 10, 8, 7).thinned(0.8, 0.05, seeded(7)).csr()}, proof.PairedThreshold)
	members := refits(s, 0, runs, defaults)
	got, joined, roles := must(s.Stability(ctx, members, defaults)), map[[2]int32]int32{}, map[[2]int]int32{}
	for numbers := range slices.Chunk(members, n+1) {
		g := graphOfWeights(paired(numbers[:n], numbers[n]))
		r, _ := rolesOf(g, proof.PairedThreshold)
		for u, row := range g {
			roles[[2]int{u, int(r.Role[u])}]++
			for _, v := range row {
				joined[[2]int32{int32(u), v}]++
			}
		}
	}
	for v := range n {
		if got.Core[v] != roles[[2]int{v, int(core.RoleCore)}] || got.Periphery[v] != roles[[2]int{v, int(core.RolePeriphery)}] {
			t.Errorf("vertex %d is %d times in the core and %d in the periphery", v, got.Core[v], got.Periphery[v])
		}
	}
	for i, count := range got.Joined {
		if pair := [2]int32(got.Pairs[2*i:]); joined[pair] != count || pair[0] >= pair[1] {
			t.Errorf("%v is joined %d times, not %d", pair, joined[pair], count)
		}
	}
	if 2*len(got.Joined) != len(joined) || !slices.ContainsFunc(got.Joined, func(count int32) bool { return count < runs }) {
		t.Errorf("%d pairs of %d are listed, with the counts %v", len(got.Joined), len(joined)/2, got.Joined)
	}
}

func TestPositionsAreAlignedAndTwinsShareThem(t *testing.T) {
	// A lone vertex, a path 1 2 3 4, and a triangle 5 6 7. The runs have them in every order and direction.
	fitted := &proof.Certificate{Class: proof.UnitInterval, Member: true, Weights: []int64{1, 10, 12, 14, 16, 30, 31, 32}, Threshold: 2}
	s := core.Study{Data: core.Data{Graph: parse(8, "12 23 34 56 57 67").csr()}, Fitted: fitted}
	got := must(s.Stability(ctx, []int64{
		50, 16, 14, 12, 10, 32, 31, 30, 2,
		20, 30, 32, 34, 36, 1, 1, 1, 2,
	}, defaults))
	if !slices.Equal(got.First, []int32{0, 1, 2, 3, 4, 5, 5, 5}) || !slices.Equal(got.Last, []int32{7, 1, 2, 3, 4, 7, 7, 7}) {
		t.Errorf("the positions are from %v to %v", got.First, got.Last)
	}
}

func TestAClearOrderIsStable(t *testing.T) {
	const n = 60
	s := studyOf(core.Data{Graph: fromRule(n, func(u, v int) bool { return v-u <= 8 }).thinned(0.97, 0.01, seeded(8)).csr()}, proof.UnitInterval)
	s.Effort = 0.05
	got := must(s.Stability(ctx, refits(s, 0, 10, defaults), defaults))
	for position, v := range s.Fitted.Ordering {
		if int(got.First[v]) < position-6 || int(got.Last[v]) > position+6 {
			t.Errorf("the vertex at %d ranges from %d to %d", position, got.First[v], got.Last[v])
		}
	}
}

func TestAScoreNearTheLimitDoesNotSpoilTheRuns(t *testing.T) {
	// A clique but for one pair. Its ties score millionths, so that no common factor makes the scores small.
	const n, runs = 30, 20
	random := seeded(8)
	d := dataFromRule(n, func(_, v int) float64 {
		if v == 1 {
			return -6e9
		}
		return 2 + random.Float64()
	})
	d.Cutoff = 1
	for numbers := range slices.Chunk(refits(studyOf(d, proof.PairedThreshold), 0, runs, defaults), n+1) {
		if ends := len(slices.Concat(graphOfWeights(paired(numbers[:n], numbers[n]))...)); ends < n*(n-1)-10 {
			t.Fatalf("a run joins only %d pairs", ends/2)
		}
	}
}

// The Go heap cannot refuse, so the allocator is asked first.
func TestManyRunsOfATinyGraphMayBeRefusedMemory(t *testing.T) {
	allocator := mocks.NewMockAllocator(gomock.NewController(t))
	allocator.EXPECT().Free(gomock.Any()).AnyTimes()
	allocator.EXPECT().Alloc(gomock.Any()).AnyTimes().DoAndReturn(func(size int) ([]byte, error) {
		if size > 1<<20 {
			return nil, errors.New("refused")
		}
		return make([]byte, size+8)[:size], nil
	})
	s, members := studyOf(core.Data{Graph: path(2).csr()}, proof.PairedThreshold), slices.Repeat([]int64{1, 1, 2}, 5000)
	wantError(t, errorOf(s.Stability(ctx, members, core.Options{Allocator: allocator})), core.ErrMemory, "out of memory")
}

func TestStudiesOfTinyGraphs(t *testing.T) {
	for n := range 3 {
		s := studyOf(core.Data{Graph: path(n).csr()}, proof.PairedThreshold)
		for _, s.Estimated = range []core.Kind{0, core.KindPresence, core.KindMeasurements} {
			got := must(s.Stability(ctx, refits(s, 0, 3, defaults), defaults))
			if rank(nullCosts(s, core.NullDensity, 0, 3, defaults)) != 3 || len(got.Core) != n {
				t.Errorf("%d vertices: %+v", n, got)
			}
		}
	}
}

func TestStudiesRefuse(t *testing.T) {
	s := studyOf(core.Data{Graph: path(3).csr()}, proof.PairedThreshold)
	wantError(t, s.NullCosts(ctx, 2, 0, nil, defaults), core.ErrArgument, "no null 2")
	wantError(t, s.NullCosts(ctx, 0, -1, nil, defaults), core.ErrLimit, "from 0 to")
	wantError(t, s.NullCosts(ctx, 0, core.MaxRuns, make([]float64, 1), defaults), core.ErrLimit, "from 0 to")
	wantError(t, s.Refit(ctx, 0, make([]int64, 5), defaults), core.ErrArgument, "each takes 4")
	wantError(t, errorOf(s.Stability(ctx, []int64{1, 0, 1, 2}, defaults)), core.ErrArgument, "positive")
	s.Data.Graph = path(4).csr()
	wantError(t, s.NullCosts(ctx, 0, 0, nil, defaults), core.ErrArgument, "3 weights for 4 vertices")
}

// inferenceCalls are for everyCall.
func inferenceCalls() map[string]call {
	d := core.Data{Graph: parse(6, "01 02 03 14 24 45").csr(), Unobserved: []int32{3, 5}}
	s := studyOf(d, proof.UnitInterval)
	s.Order = s.Fitted.Ordering // which spares the search, whose allocations are tried with Fit
	members, star := refits(s, 0, 2, defaults), must(core.Recognize(ctx, parse(6, "01 02 03 34 45").csr(), proof.PairedThreshold, defaults))
	return map[string]call{
		"RolesOf": func(ctx context.Context, o core.Options) error {
			return released(core.RolesOf(ctx, &star.Certificate, o))
		},
		"Estimate": func(ctx context.Context, o core.Options) error {
			r, _, err := core.Estimate(ctx, core.Data{Graph: path(4).csr()}, 0, proof.UnitInterval, core.FitStart{}, quickly, o)
			return released(r, err)
		},
		"NullCosts by degrees": func(ctx context.Context, o core.Options) error {
			return s.NullCosts(ctx, core.NullDegrees, 0, make([]float64, 2), o)
		},
		"NullCosts by density": func(ctx context.Context, o core.Options) error {
			return s.NullCosts(ctx, core.NullDensity, 1, make([]float64, 1), o)
		},
		"Refit":     func(ctx context.Context, o core.Options) error { return s.Refit(ctx, 0, slices.Clone(members), o) },
		"Stability": func(ctx context.Context, o core.Options) error { return released(s.Stability(ctx, members, o)) },
	}
}
