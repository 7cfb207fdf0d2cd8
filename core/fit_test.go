package core_test

import (
	"flag"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"libptg/core"
	"libptg/core/proof"
)

var (
	fittable = []proof.Class{proof.PairedThreshold, proof.UnitInterval, proof.Threshold}
	// brief keeps a test quick where it does not need the best fit.
	brief = core.FitOptions{Effort: 0.01}

	optimumUpTo = flag.Int("optimum", 5, "hold fits to exact distances on up to this many vertices")
	labellings  = flag.Int("labellings", 1, "how many labellings of each of those graphs to fit")
	tables      = flag.Int("tables", 40, "how many random tables to hold to their least cost")
)

// fit also checks both bounds.
func fit(t *testing.T, g graph, class proof.Class, s core.FitOptions, o core.Options) *core.FitResult {
	t.Helper()
	f, err := core.Fit(ctx, g.csr(), class, s, o)
	if err == nil {
		err = core.VerifyCosts(ctx, core.Data{Graph: g.csr()}, &f.Fit, &f.Costs, defaults)
	}
	if err != nil {
		t.Fatalf("%v: %v\ngraph: %v", class, err, g[:min(len(g), 60)])
	}
	if f.Edited.Class != class || (f.LowerBound == 0) != (f.EditCount == 0) {
		t.Fatalf("a fit to %v is to %v, with bounds %d and %d", class, f.Edited.Class, f.LowerBound, f.EditCount)
	}
	return f
}

// distances returns how far each graph is from a class, by breadth-first search over
// single flips. The graphs must be one of each isomorphism class on their vertices.
func distances(graphs []graph, class proof.Class) []int {
	alike := map[uint64][]int{}
	distance, queue := slices.Repeat([]int{-1}, len(graphs)), []int{}
	for i, g := range graphs {
		alike[invariant(g)] = append(alike[invariant(g)], i)
		if must(core.IsMember(ctx, g.csr(), class, defaults)) {
			distance[i], queue = 0, append(queue, i)
		}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		g := graphs[queue[0]].induced(upTo(len(graphs[0])))
		for v := range g {
			for u := range v {
				g.toggle(u, v)
				for _, i := range alike[invariant(g)] {
					if distance[i] < 0 && isomorphic(g.matrix(), graphs[i].matrix()) {
						distance[i], queue = distance[queue[0]]+1, append(queue, i)
					}
				}
				g.toggle(u, v)
			}
		}
	}
	return distance
}

func TestFitsOfSmallGraphsAreOptimal(t *testing.T) {
	t.Parallel()
	for _, class := range fittable {
		t.Run(class.String(), func(t *testing.T) {
			t.Parallel()
			random := seeded(1)
			for _, graphs := range unlabelled()[:*optimumUpTo+1] {
				for i, distance := range distances(graphs, class) {
					for range *labellings {
						g := graphs[i].shuffled(random)
						if f := fit(t, g, class, core.FitOptions{}, defaults); f.EditCount != distance || f.Costs.Bound > int64(distance) {
							t.Errorf("bounds %d and %d on %v, which is at distance %d", f.Costs.Bound, f.EditCount, g, distance)
						}
					}
				}
			}
		})
	}
}

// The numbers of graphs at each distance come from a separate program.
func TestDistancesOnSixVertices(t *testing.T) {
	for class, want := range map[proof.Class][]int{
		proof.PairedThreshold: {89, 57, 9, 1}, proof.UnitInterval: {55, 72, 26, 3}, proof.Threshold: {32, 56, 48, 18, 2},
	} {
		counts, random := make([]int, len(want)), seeded(2)
		for i, distance := range distances(unlabelled()[6], class) {
			counts[distance]++
			g := unlabelled()[6][i].shuffled(random)
			if f := fit(t, g, class, core.FitOptions{Effort: 0.1}, defaults); f.EditCount != distance {
				t.Errorf("%v: %d edits on %v, which is at distance %d", class, f.EditCount, g, distance)
			}
		}
		if !slices.Equal(counts, want) {
			t.Errorf("%v: %v graphs by distance, want %v", class, counts, want)
		}
	}
}

func randomGraph(n int, chance float64, random *rand.Rand) graph {
	return fromRule(n, func(int, int) bool { return random.Float64() < chance })
}

// awkwardGraph is small and of any density, with some of: a hub, twins, isolated vertices, two components.
func awkwardGraph(random *rand.Rand) graph {
	g := randomGraph(4+random.IntN(24), math.Pow(random.Float64(), 2), random)
	for range random.IntN(3) {
		twin := slices.Clone(g[random.IntN(len(g))])
		if random.IntN(2) == 0 {
			twin = convert[int32](upTo(len(g)))
		}
		g = append(g, nil)
		for _, u := range twin {
			g.add(len(g)-1, int(u))
		}
	}
	return g.beside(randomGraph(random.IntN(8), random.Float64(), random)).shuffled(random)
}

func TestEditsLeadToTheGraphOfTheWeights(t *testing.T) {
	t.Parallel()
	random := seeded(3)
	for range rounds(200) {
		g := awkwardGraph(random)
		s := core.FitOptions{Effort: 0.01 * random.Float64(), Seed: random.Uint64()}
		f := fit(t, g, proof.PairedThreshold, s, defaults)
		for _, class := range fittable[1:] {
			if narrower := fit(t, g, class, s, defaults); narrower.EditCount < f.EditCount {
				t.Fatalf("%d edits to %v, but %d to paired threshold, on %v", narrower.EditCount, class, f.EditCount, g)
			}
		}
		for pair := range slices.Chunk(slices.Concat(f.Added, f.Removed), 2) {
			g.toggle(int(pair[0]), int(pair[1]))
		}
		holdToDefinition(t, g, &core.Result{Certificate: f.Edited})
		if slices.ContainsFunc(f.Edited.Ordering[f.Edited.LightCount:], func(v int32) bool { return len(g[v]) == 0 }) {
			t.Fatalf("an isolated vertex is heavy in %v, of %v", f.Edited, g)
		}
	}
}

// flipped removes edges and adds as many pairs at random, and returns the number of changes.
func (g graph) flipped(share float64, random *rand.Rand) (flips int) {
	var edges [][2]int
	for u, row := range g {
		for _, v := range row {
			if u < int(v) {
				edges = append(edges, [2]int{u, int(v)})
			}
		}
	}
	removed := random.Perm(len(edges))[:int(share*float64(len(edges)))/2]
	for flips < len(removed) {
		if u, v := random.IntN(len(g)), random.IntN(len(g)); u != v && !g.has(u, v) {
			g.add(u, v)
			flips++
		}
	}
	for _, i := range removed {
		g.toggle(edges[i][0], edges[i][1])
	}
	return 2 * flips
}

func TestPlantedMembersAreFoundAgain(t *testing.T) {
	t.Parallel()
	for _, shape := range []struct {
		name          string
		light         int
		density       float64
		boundPerEdits float64 // at 2% flipped
	}{{"thin", 20, 3, 0.8}, {"mostly light", 320, 20, 0.7}, {"dense", 100, 25, 0.8}} {
		for _, share := range []float64{0.02, 0.3} {
			g := randomMember(400, shape.light, shape.density, 1)
			flips := g.flipped(share, seeded(4))
			f := fit(t, g, proof.PairedThreshold, core.FitOptions{Effort: 0.05 + 0.004/share}, defaults)
			if float64(f.EditCount) > 1.01*float64(flips) {
				t.Errorf("%s: %d edits after %d flips", shape.name, f.EditCount, flips)
			}
			if share == 0.02 && float64(f.Costs.Bound) < shape.boundPerEdits*float64(f.EditCount) {
				t.Errorf("%s: a bound of %d for %d edits", shape.name, f.Costs.Bound, f.EditCount)
			}
			if testing.Short() {
				return
			}
		}
	}
}

// blocksOfTwins is a member whose vertices have only a few weights, with its threshold at 100.
func blocksOfTwins(sizes []int, weights []int64) graph {
	w := core.Weighting[int64]{Sum: 100, Difference: 100}
	for i, size := range sizes {
		w.Weights = append(w.Weights, slices.Repeat(weights[i:i+1], size)...)
	}
	return fromArrays(must(core.FromWeights(ctx, w, defaults)))
}

func TestBlocksOfTwinsAreFoundAgain(t *testing.T) {
	t.Parallel()
	random := seeded(9)
	members := []graph{
		blocksOfTwins([]int{25, 88, 157}, []int64{40, 100, 400}), // a core beside a larger clique
		blocksOfTwins([]int{68, 10, 101, 9, 107, 8}, []int64{25, 119, 131, 210, 212, 94}),
	}
	for range rounds(*tables / 4) {
		sizes, weights := []int{}, []int64{}
		for i := range 3 + random.Int64N(10) {
			sizes, weights = append(sizes, int(4*math.Exp(3*random.Float64()))), append(weights, 1+random.Int64N(50+50*i))
		}
		members = append(members, blocksOfTwins(sizes, weights))
	}
	for i, member := range members {
		g := member.shuffled(random)
		flips := g.flipped(0.001, random)
		if f := fit(t, g, proof.PairedThreshold, core.FitOptions{Effort: 0.01}, defaults); f.EditCount > flips {
			t.Errorf("member %d: %d edits after %d flips", i, f.EditCount, flips)
		}
	}
}

func TestAGridIsNoFartherThanFromASnake(t *testing.T) {
	t.Parallel()
	for _, size := range [][2]int{{40, 40}, {7, 150}} {
		rows, columns := size[0], size[1]
		grid := make(graph, rows*columns)
		for v := range grid {
			if v%columns > 0 {
				grid.add(v-1, v)
			}
			if v >= columns {
				grid.add(v-columns, v)
			}
		}
		if f := fit(t, grid.shuffled(seeded(10)), proof.UnitInterval, brief, defaults); f.EditCount > (rows-1)*(columns-1) {
			t.Errorf("%d edits on %d by %d", f.EditCount, rows, columns)
		}
	}
}

func TestLongHolesEachRaiseTheBound(t *testing.T) {
	hole := path(50)
	hole.add(0, 49)
	g := hole.beside(hole).beside(hole).shuffled(seeded(5))
	for _, class := range fittable[:2] {
		f := fit(t, g, class, brief, defaults)
		if !f.Optimal || !slices.Equal(f.ObstructionNames, []string{"C50", "C50", "C50"}) {
			t.Errorf("%v: %d edits and %v", class, f.EditCount, f.ObstructionNames)
		}
	}
}

func TestAnObstructionAcrossComponentsGivesABound(t *testing.T) {
	spider := path(300)
	spider = append(spider, nil)
	spider.add(1, 300)
	for class, g := range map[proof.Class]graph{proof.PairedThreshold: spider.beside(spider), proof.Threshold: path(2).beside(path(2))} {
		if f := fit(t, g, class, core.FitOptions{Effort: 1e-9}, defaults); f.LowerBound != 1 {
			t.Errorf("%v: a bound of %d", class, f.LowerBound)
		}
	}
}

func TestThreadsNeverChangeAFit(t *testing.T) {
	t.Parallel()
	g := randomGraph(60, 0.2, seeded(6))
	for _, class := range fittable {
		s := core.FitOptions{Effort: 0.1, Seed: 1}
		alone := fit(t, g, class, s, core.Options{Threads: 1})
		if together := fit(t, g, class, s, core.Options{Threads: 5}); !reflect.DeepEqual(alone.Fit, together.Fit) {
			t.Errorf("%v: threads changed the fit", class)
		}
		if s.Seed++; reflect.DeepEqual(alone.Fit, fit(t, g, class, s, defaults).Fit) {
			t.Errorf("%v: the seed changed nothing", class)
		}
	}
}

func TestProgressRisesAsEditsFall(t *testing.T) {
	var done []float64
	var edits []int
	s := core.FitOptions{Effort: 0.05, Progress: func(d float64, e int) { done, edits = append(done, d), append(edits, e) }}
	f := fit(t, randomGraph(40, 0.2, seeded(7)), proof.PairedThreshold, s, core.Options{Threads: 3})
	if !slices.IsSorted(done) || done[0] > 0.1 || done[len(done)-1] != 1 {
		t.Errorf("the shares done were %v", done)
	}
	if slices.Reverse(edits); !slices.IsSorted(edits) || edits[0] != f.EditCount || edits[len(edits)-1] == f.EditCount {
		t.Errorf("the edits, last first, were %v for a fit of %d", edits, f.EditCount)
	}
}

func TestFitRefusesBadArguments(t *testing.T) {
	square := parse(4, "01 12 23 30").csr()
	for _, effort := range []float64{-1, math.NaN(), core.MaxEffort + 1} {
		wantError(t, errorOf(core.Fit(ctx, square, proof.Threshold, core.FitOptions{Effort: effort}, defaults)), core.ErrArgument, "the effort is")
	}
	wantError(t, errorOf(core.Fit(ctx, square, proof.Chordal, brief, defaults)), core.ErrArgument, "paired threshold, unit interval and threshold")
	wantError(t, core.VerifyFit(ctx, square, nil, defaults), core.ErrArgument, "nil")
	for _, class := range fittable {
		wantError(t, errorOf(core.Fit(ctx, graph{{1}, {0, 2}, {1, 3}, {2, 0}}.csr(), class, brief, defaults)), core.ErrAsymmetric, "vertex 3")
	}
}

func TestLoopsRepeatsAndRowOrderNeverChangeAFit(t *testing.T) {
	random := seeded(8)
	for _, g := range []graph{awkwardGraph(random), randomGraph(150, 0.3, random)} {
		clean := fit(t, g.sorted(), proof.PairedThreshold, core.FitOptions{Effort: 0.001}, defaults)
		for v, row := range g {
			g[v] = append(append(row, int32(v)), row[:len(row)/2]...)
			random.Shuffle(len(g[v]), func(a, b int) { g[v][a], g[v][b] = g[v][b], g[v][a] })
		}
		untidy := fit(t, g, proof.PairedThreshold, core.FitOptions{Effort: 0.001}, defaults)
		if !slices.Equal(clean.Added, untidy.Added) || !slices.Equal(clean.Removed, untidy.Removed) {
			t.Errorf("the edits changed on %v", g)
		}
	}
}
