package core_test

import (
	"errors"
	"math"
	"reflect"
	"slices"
	"testing"

	"github.com/golang/mock/gomock"

	"libptg/core"
	"libptg/core/proof"
)

// florentine has the marriages of the Florentine families (Breiger and Pattison 1986).
var florentine = parse(15, "01 15 16 17 18 19 23 24 25 34 3b 46 4b 67 7c 8d 8c 9a bc ce")

func cycle(n int) graph {
	g := path(n)
	g.add(0, n-1)
	return g
}

func TestSmallTablesAreProvedAtTheirLeastCost(t *testing.T) {
	t.Parallel()
	random, tried, proved := seeded(1), 0, 0
	for range rounds(60) {
		table := randomTable(6, random)
		for _, class := range fittable {
			f := fitData(t, table.data(), class, afresh, core.FitOptions{}, defaults)
			least := leastCost(labelledMembers()[6][class], table.scores(f.Costs.Cutoff))
			_, bound := millionths(f.Costs)
			if bound > least || bound < least*3/4 {
				t.Errorf("%v: a bound of %d on %v, whose least cost is %d", class, bound, table, least)
			}
			if least > 0 {
				tried, proved = tried+1, proved+int(oneIf(f.Costs.Proved))
			}
		}
	}
	if proved < tried*9/10 {
		t.Errorf("%d of %d were proved", proved, tried)
	}
}

func TestTheFlorentineFamiliesAreProvedAndTheFitStopsThere(t *testing.T) {
	for _, s := range []core.FitOptions{{}, endless} {
		f := fit(t, florentine, proof.PairedThreshold, s, defaults)
		if f.Costs.Bound != 5 || f.Stopped != core.StoppedProved || f.Optimal || f.LowerBound != len(f.ObstructionNames) {
			t.Errorf("%d edits, %d obstructions and a bound of %d, with the reason %d", f.EditCount, f.LowerBound, f.Costs.Bound, f.Stopped)
		}
	}
}

func TestTheBoundGoesFarPastThePacking(t *testing.T) {
	t.Parallel()
	g := randomGraph(30, 0.25, seeded(2))
	for _, class := range fittable {
		if f := fit(t, g, class, core.FitOptions{}, defaults); f.Costs.Bound < int64(f.LowerBound)*5/4 || f.Costs.Bound < f.Costs.Cost*7/10 {
			t.Errorf("%v: %d edits, %d obstructions and a bound of %d", class, f.EditCount, f.LowerBound, f.Costs.Bound)
		}
	}
}

// The proof of a packing is known by its denominator of 1.
func TestThePackingCarriesOverToCosts(t *testing.T) {
	const length, copies = 40, 3
	for name, c := range map[string]struct {
		g        graph
		twoModes bool
	}{"squares": {g: cycle(4)}, "long holes": {g: cycle(length)}, "hexagons in two modes": {cycle(6), true}} {
		g := c.g.beside(c.g).beside(c.g)
		// The first edge of each cycle scores a half, and the others 3.
		table := tableOf(len(g), func(u, v int) float64 {
			return oneIf(g.has(u, v)) * (4 - 2.5*oneIf(v%len(c.g) == 1))
		})
		if table.cutoff = 1; c.twoModes {
			table.rows = slices.DeleteFunc(convert[int32](upTo(len(g))), func(v int32) bool { return v%2 == 0 })
		}
		f := fitData(t, table.data(), proof.UnitInterval, afresh, core.FitOptions{Effort: 0.01}, defaults)
		if _, bound := millionths(f.Costs); bound != copies*500_000 || f.Costs.Proof.Numbers[0] != 1 {
			t.Errorf("%s: %+v", name, f.Costs)
		}
	}
}

func TestThreadsNeverChangeATreeOfCases(t *testing.T) {
	t.Parallel()
	g := randomGraph(18, 0.35, seeded(3))
	for _, class := range fittable {
		alone := fit(t, g, class, core.FitOptions{}, core.Options{Threads: 1})
		if together := fit(t, g, class, core.FitOptions{}, core.Options{Threads: 5}); !reflect.DeepEqual(alone.Costs, together.Costs) {
			t.Errorf("%v: threads changed the proof", class)
		}
	}
}

// However its proof is changed, a claim above the least cost is refused, and nothing crashes.
func TestNoChangeToAProofRaisesItsBoundPastTheOptimum(t *testing.T) {
	t.Parallel()
	// The claim must be below the cost of the fit, so that is given a poor order.
	d, random := core.Data{Graph: florentine.csr()}, seeded(4)
	f := fitData(t, d, proof.PairedThreshold, core.FitStart{Order: convert[int32](upTo(len(florentine)))}, core.FitOptions{}, defaults)
	if f.Costs.Bound != 5 || f.Costs.Cost <= 6 {
		t.Fatalf("a cost of %d and a bound of %d", f.Costs.Cost, f.Costs.Bound)
	}
	for range rounds(1000) {
		forged := f.Costs
		numbers, vertices := slices.Clone(forged.Proof.Numbers), slices.Clone(forged.Proof.Vertices)
		switch at := random.IntN(len(numbers)); random.IntN(4) {
		case 0:
			numbers[at] = []int64{-1, 0, 1, 2 * numbers[at], numbers[at] + 1, 1 << 61, math.MaxInt64, math.MinInt64}[random.IntN(8)]
		case 1:
			vertices[random.IntN(len(vertices))] = random.Int32N(17) - 1
		case 2:
			numbers = numbers[:at]
		default:
			numbers = slices.Delete(numbers, at, at+1)
		}
		forged.Bound, forged.Proof = 6, proof.BoundProof{Numbers: numbers, Vertices: vertices}
		if err := core.VerifyCosts(ctx, d, &f.Fit, &forged, defaults); !errors.Is(err, core.ErrRejected) && !errors.Is(err, core.ErrLimit) {
			t.Fatalf("got %v for %v", err, forged.Proof)
		}
	}
}

// A few hubs leave few obstructions, and the graph is too large for the dual at this effort.
func TestLightVerticesExtendAPacking(t *testing.T) {
	t.Parallel()
	g := randomMember(2000, 1980, 20, 1)
	g.flipped(0.04, seeded(5))
	f := fit(t, g, proof.PairedThreshold, core.FitOptions{Effort: 0.1}, defaults)
	if f.Costs.Bound < int64(f.LowerBound)*3/2 || f.Costs.Proof.Numbers[0] != 1 {
		t.Errorf("%d edits, %d obstructions and a bound of %d", f.EditCount, f.LowerBound, f.Costs.Bound)
	}
}

func TestATreeOfCasesIsFreedWheneverMemoryRunsOut(t *testing.T) {
	t.Parallel()
	d := core.Data{Graph: randomGraph(12, 0.45, seeded(6)).csr()}
	from := core.FitStart{Order: convert[int32](upTo(12))} // so that no search takes most of the allocations
	for k := int32(1); ; k += 1 + k/8 {
		allocator, allocations, live := failingAllocator(gomock.NewController(t), k)
		f, err := core.FitData(ctx, d, proof.PairedThreshold, from, core.FitOptions{Effort: 0.7}, core.Options{Allocator: allocator, Threads: 3})
		if allocations.Load() < k {
			const noSplit = 4
			if err != nil || f.Costs.Proof.Numbers[1] == noSplit || core.VerifyCosts(ctx, d, &f.Fit, &f.Costs, defaults) != nil {
				t.Fatalf("with enough memory: %v and %+v", err, f)
			}
			return
		}
		if !errors.Is(err, core.ErrMemory) || live.Load() != 0 {
			t.Fatalf("%v, and %d blocks left, when allocation %d fails", err, live.Load(), k)
		}
	}
}

// The holes share a vertex, and are too long for a pattern.
func TestLongHolesThatMeetEachRaiseTheBound(t *testing.T) {
	g := cycle(20).beside(path(19)).beside(path(19))
	for _, end := range []int{20, 38, 39, 57} {
		g.add(0, end)
	}
	if f := fit(t, g, proof.PairedThreshold, core.FitOptions{}, defaults); !f.Costs.Proved {
		t.Errorf("%d edits, %d obstructions and a bound of %d", f.EditCount, f.LowerBound, f.Costs.Bound)
	}
}
