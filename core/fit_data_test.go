package core_test

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"sync"
	"sync/atomic"
	"testing"

	"libptg/core"
	"libptg/core/proof"
)

// table is data written out in full, with NaN for an unobserved pair.
type table struct {
	strengths [][]float64
	rows      []int32
	cutoff    float64
}

// tableOf asks for the strength of each pair u < v once.
func tableOf(n int, strength func(u, v int) float64) table {
	t := table{strengths: make([][]float64, n)}
	for v := range n {
		t.strengths[v] = make([]float64, n)
		for u := range v {
			t.strengths[v][u] = strength(u, v)
			t.strengths[u][v] = t.strengths[v][u]
		}
	}
	return t
}

func oneIf(condition bool) float64 {
	if condition {
		return 1
	}
	return 0
}

func (t table) withinMode(u, v int) bool {
	return t.rows != nil && slices.Contains(t.rows, int32(u)) == slices.Contains(t.rows, int32(v))
}

func (t table) data() core.Data {
	g := fromRule(len(t.strengths), func(u, v int) bool { return t.strengths[u][v] != 0 })
	d := core.Data{Graph: g.csr(), Strengths: []float64{}, Cutoff: t.cutoff, Rows: t.rows}
	for u, row := range g {
		for _, v := range row {
			d.Strengths = append(d.Strengths, t.strengths[u][v])
		}
	}
	return d
}

// scores has those of the definition, in millionths, for the pairs 01, 02, 12, 03 and so on.
func (t table) scores(cutoff float64) (scores []int64) {
	for v, row := range t.strengths {
		for u, strength := range row[:v] {
			if math.IsNaN(strength) || t.withinMode(u, v) {
				strength = cutoff
			}
			scores = append(scores, int64(math.Round(1e6*(strength/cutoff-1))))
		}
	}
	return scores
}

// randomTable has some of: strengths that are few, spread, negative or extreme; gaps; two modes; a cutoff.
func randomTable(n int, random *rand.Rand) table {
	strength := []func() float64{
		func() float64 { return 1 },
		func() float64 { return float64(1 + random.IntN(5)) },
		random.Float64,
		random.NormFloat64,
		func() float64 { return math.Exp(2 * random.NormFloat64()) },
	}[random.IntN(5)]
	density, gaps := 0.3+random.Float64(), 0.2*float64(random.IntN(2))
	var modes table
	if random.IntN(3) == 0 {
		modes.rows = convert[int32](random.Perm(n)[:n/2])
	}
	t := tableOf(n, func(u, v int) float64 {
		switch {
		case random.Float64() < gaps:
			return math.NaN()
		case modes.withinMode(u, v) || random.Float64() > density:
			return 0
		}
		return strength()
	})
	t.rows, t.cutoff = modes.rows, float64(random.IntN(2))*(0.05+random.Float64())
	return t
}

// pairSet is a graph with a bit for each pair, in the order of table.scores.
type pairSet uint32

func (s pairSet) graph(n int) graph {
	return fromRule(n, func(u, v int) bool { return s>>(max(u, v)*(max(u, v)-1)/2+min(u, v))&1 == 1 })
}

func (s pairSet) cost(scores []int64) (cost int64) {
	for i, score := range scores {
		if s>>i&1 == 1 {
			score = -score
		}
		cost += max(0, score)
	}
	return cost
}

func leastCost(members []pairSet, scores []int64) int64 {
	least := int64(math.MaxInt64)
	for _, member := range members {
		least = min(least, member.cost(scores))
	}
	return least
}

// labelledMembers has every member of each class, by its number of vertices up to 6.
var labelledMembers = sync.OnceValue(func() (members [7]map[proof.Class][]pairSet) {
	for n := range members {
		members[n] = map[proof.Class][]pairSet{}
		for s := range pairSet(1 << (n * (n - 1) / 2)) {
			g := s.graph(n).csr()
			for _, class := range fittable {
				if must(core.IsMember(ctx, g, class, defaults)) {
					members[n][class] = append(members[n][class], s)
				}
			}
		}
	}
	return members
})

// fitData also checks every claim.
func fitData(t *testing.T, d core.Data, class proof.Class, from core.FitStart, s core.FitOptions, o core.Options) *core.FitResult {
	t.Helper()
	f, err := core.FitData(ctx, d, class, from, s, o)
	if err == nil {
		err = core.VerifyCosts(ctx, d, &f.Fit, &f.Costs, defaults)
	}
	if err != nil {
		t.Fatalf("%v: %v\ndata: %.2000s", class, err, fmt.Sprint(d))
	}
	if f.Edited.Class != class || f.Costs.Proved != (f.Stopped == core.StoppedProved) {
		t.Fatalf("a fit to %v is to %v, with %+v and the reason %d", class, f.Edited.Class, f.Costs, f.Stopped)
	}
	return f
}

var afresh core.FitStart

// dataCalls is part of everyCall. The data are a hexagon of two modes, with a gap.
func dataCalls() map[string]call {
	hexagon := tableOf(7, func(u, v int) float64 { return float64(2+u) * oneIf(v < 6 && (v-u == 1 || v-u == 5)) })
	hexagon.rows, hexagon.cutoff = []int32{0, 2, 4}, 1
	d, least := hexagon.data(), core.FitOptions{Effort: 1e-9}
	d.Unobserved = []int32{0, 6}
	fitted := must(core.FitData(ctx, d, proof.UnitInterval, afresh, least, defaults))
	fitting := func(from core.FitStart) call {
		return func(ctx context.Context, o core.Options) error {
			return released(core.FitData(ctx, d, proof.UnitInterval, from, least, o))
		}
	}
	return map[string]call{
		"FitData from a start": fitting(core.FitStart{From: &fitted.Edited}),
		"FitData in an order":  fitting(core.FitStart{Order: fitted.Edited.Ordering}),
		"VerifyCosts": func(ctx context.Context, o core.Options) error {
			return core.VerifyCosts(ctx, d, &fitted.Fit, &fitted.Costs, o)
		},
	}
}

// millionths returns the cost and its bound.
func millionths(c proof.Costs) (cost, bound int64) {
	return c.Cost * (1e6 / c.Unit), c.Bound * (1e6 / c.Unit)
}

func TestFitsOfSmallTablesAreOptimal(t *testing.T) {
	t.Parallel()
	random := seeded(1)
	for i := range rounds(*tables) {
		n := min(6, i/2)
		table := randomTable(n, random)
		for _, class := range fittable {
			f := fitData(t, table.data(), class, afresh, core.FitOptions{Seed: random.Uint64()}, defaults)
			least := leastCost(labelledMembers()[n][class], table.scores(f.Costs.Cutoff))
			if cost, bound := millionths(f.Costs); cost != least || bound > least {
				t.Errorf("%v: bounds %d and %d on %v, whose least cost is %d", class, bound, cost, table, least)
			}
		}
	}
}

// risesAlongItsNumbers reports whether a member has weights that rise with the numbers of its vertices.
func risesAlongItsNumbers(g graph, class proof.Class) bool {
	m, order := g.matrix(), upTo(len(g))
	switch class {
	case proof.UnitInterval:
		return m.isBroom(order, 0)
	case proof.PairedThreshold:
		return slices.ContainsFunc(upTo(len(g)+1), func(light int) bool { return m.isBroom(order, light) })
	}
	for v := 1; v < len(g); v++ {
		if slices.ContainsFunc(g[v-1], func(u int32) bool { return int(u) != v && !g.has(v, int(u)) }) {
			return false
		}
	}
	return true
}

func TestAnOrderGetsItsBestMember(t *testing.T) {
	t.Parallel()
	random := seeded(2)
	for n, members := range labelledMembers() {
		for _, class := range fittable {
			rising := slices.DeleteFunc(slices.Clone(members[class]), func(s pairSet) bool { return !risesAlongItsNumbers(s.graph(n), class) })
			for range rounds(10 * n * n) {
				given, order := randomTable(n, random), convert[int32](random.Perm(n))
				f := fitData(t, given.data(), class, core.FitStart{Order: order}, core.FitOptions{Effort: 1e-9}, defaults)
				sorted := tableOf(n, func(a, b int) float64 {
					if given.withinMode(int(order[a]), int(order[b])) {
						return math.NaN()
					}
					return given.strengths[order[a]][order[b]]
				})
				scores := sorted.scores(f.Costs.Cutoff)
				if cost, bound := millionths(f.Costs); cost != leastCost(rising, scores) || n < 6 && bound > leastCost(members[class], scores) {
					t.Fatalf("%v: bounds %d and %d on %v in the order %v, where the least is %d", class, bound, cost, given, order, leastCost(rising, scores))
				}
				if !slices.IsSortedFunc(order, func(u, v int32) int { return int(f.Edited.Weights[u] - f.Edited.Weights[v]) }) {
					t.Fatalf("%v: the weights %v do not rise along %v", class, f.Edited.Weights, order)
				}
			}
		}
	}
}

// shuffledTable has two modes, and a 1 in the cells that a rule chooses.
func shuffledTable(rows, columns int, filled func(row, column int) bool, random *rand.Rand) core.Data {
	names := random.Perm(rows + columns)
	g := make(graph, rows+columns)
	for row := range rows {
		for column := range columns {
			if filled(row, column) {
				g.add(names[row], names[rows+column])
			}
		}
	}
	return core.Data{Graph: g.csr(), Rows: convert[int32](names[:rows])}
}

func TestNestedAndBandedTablesCostNothing(t *testing.T) {
	t.Parallel()
	random, unsearched := seeded(3), core.FitOptions{Stop: func() bool { return true }}
	for range rounds(3 * *tables) {
		rows, columns := 1+random.IntN(1+random.IntN(100)), 1+random.IntN(1+random.IntN(100))
		starts, ends, widest := make([]int, rows), make([]int, rows), 1+random.IntN(columns)
		for row := range rows {
			starts[row] = random.IntN(columns + 1)
			ends[row] = starts[row] + random.IntN(widest+1)
		}
		slices.Sort(starts)
		slices.Sort(ends)
		nested := shuffledTable(rows, columns, func(row, column int) bool { return column < starts[row] }, random)
		banded := shuffledTable(rows, columns, func(row, column int) bool { return starts[row] <= column && column < ends[row] }, random)
		for _, class := range fittable {
			if f := fitData(t, nested, class, afresh, unsearched, defaults); f.Costs.Cost != 0 {
				t.Errorf("%v: a cost of %d for rows of the lengths %v", class, f.Costs.Cost, starts)
			}
			if f := fitData(t, banded, class, afresh, unsearched, defaults); f.Costs.Cost != 0 && class != proof.Threshold {
				t.Errorf("%v: a cost of %d for rows from %v to %v in %d columns", class, f.Costs.Cost, starts, ends, columns)
			}
		}
	}
}

func TestNoisyTablesAreFoundAgain(t *testing.T) {
	t.Parallel()
	random := seeded(8)
	for name, filled := range map[string]func(row, column int) bool{
		"nested": func(row, column int) bool { return row*column < 200 },
		"banded": func(row, column int) bool { return column <= row && row < column+12 },
	} {
		flips := 0
		d := shuffledTable(50, 40, func(row, column int) bool {
			flipped := random.IntN(30) == 0
			flips += int(oneIf(flipped))
			return filled(row, column) != flipped
		}, random)
		if f := fitData(t, d, proof.PairedThreshold, afresh, core.FitOptions{Effort: 0.1}, defaults); f.EditCount > flips {
			t.Errorf("%s: %d edits after %d flips", name, f.EditCount, flips)
		}
	}
}

func TestAMemberIsFoundAgainWithHalfOfItsPairsHidden(t *testing.T) {
	t.Parallel()
	for seed := range uint64(rounds(*tables / 10)) {
		member, random := randomMember(100, 30, 20, seed), seeded(seed)
		d := core.Data{Graph: member.csr()}
		for v := range member {
			for u := range v {
				if random.IntN(2) == 0 {
					d.Unobserved = append(d.Unobserved, int32(u), int32(v))
				}
			}
		}
		f := fitData(t, d, proof.PairedThreshold, afresh, core.FitOptions{}, defaults)
		found := fromArrays(must(core.FromWeights(ctx, core.Weighting[int64]{Weights: f.Edited.Weights, Sum: f.Edited.Threshold, Difference: f.Edited.Threshold}, defaults)))
		var both, either float64
		for v := range member {
			for u := range v {
				both, either = both+oneIf(member.has(u, v) && found.has(u, v)), either+oneIf(member.has(u, v) || found.has(u, v))
			}
		}
		if f.Costs.Cost != 0 || both < 0.85*either {
			t.Errorf("seed %d: a cost of %d, and %v of %v edges shared", seed, f.Costs.Cost, both, either)
		}
	}
}

func TestAStrongTieOutweighsWeakOnes(t *testing.T) {
	// The square must lose an edge, or gain a chord at the price of 1.
	square := tableOf(4, func(u, v int) float64 { return [4][4]float64{{1: 9, 3: 9}, {2: 1.25}, {3: 9}}[u][v] })
	square.cutoff = 1
	f := fitData(t, square.data(), proof.UnitInterval, afresh, brief, defaults)
	if !slices.Equal(f.Removed, []int32{1, 2}) || len(f.Added) != 0 || f.Costs.Cost != 1 || f.Costs.Unit != 4 {
		t.Errorf("added %v and removed %v, for %+v", f.Added, f.Removed, f.Costs)
	}
	square.cutoff = 0
	if f = fitData(t, square.data(), proof.UnitInterval, afresh, brief, defaults); f.Costs.Cutoff != (9+9+9+1.25)/4/2 {
		t.Errorf("the default cutoff is %v", f.Costs.Cutoff)
	}
}

func TestEqualStrengthsGiveThePlainFit(t *testing.T) {
	g := awkwardGraph(seeded(4))
	equal := tableOf(len(g), func(u, v int) float64 { return 7 * oneIf(g.has(u, v)) })
	plain, f := fit(t, g, proof.PairedThreshold, brief, defaults), fitData(t, equal.data(), proof.PairedThreshold, afresh, brief, defaults)
	if !reflect.DeepEqual(plain.Fit, f.Fit) || f.Costs.Cost != int64(plain.EditCount) || f.Costs.Unit != 1 {
		t.Errorf("%+v, but the plain fit is %+v", f, plain)
	}
}

func TestAStartNeverEndsWorse(t *testing.T) {
	t.Parallel()
	random := seeded(5)
	for range rounds(30) {
		d := randomTable(2+random.IntN(40), random).data()
		for _, class := range fittable {
			start := fitData(t, d, class, afresh, core.FitOptions{Effort: 0.03}, defaults)
			for _, s := range []core.FitOptions{{Effort: 1e-9}, {Stop: func() bool { return true }}} {
				for _, wider := range []proof.Class{class, proof.PairedThreshold} {
					if f := fitData(t, d, wider, core.FitStart{From: &start.Edited}, s, defaults); f.Costs.Cost > start.Costs.Cost {
						t.Fatalf("%v to %v: from a cost of %d to %d on %v", class, wider, start.Costs.Cost, f.Costs.Cost, d)
					}
				}
			}
		}
	}
}

func TestAStartMayBeAnyMember(t *testing.T) {
	t.Parallel()
	random := seeded(6)
	for range rounds(200) {
		n, class := 1+random.IntN(6), fittable[random.IntN(3)]
		members, table := labelledMembers()[n][class], randomTable(n, random)
		member := members[random.IntN(len(members))]
		start := core.FitStart{From: &recognize(t, member.graph(n), class, defaults).Certificate}
		var polls atomic.Int32
		allowed := random.Int32N(3) // too few for any search
		f := fitData(t, table.data(), class, start, core.FitOptions{Stop: func() bool { return polls.Add(1) > allowed }}, defaults)
		if cost, _ := millionths(f.Costs); cost > member.cost(table.scores(f.Costs.Cutoff)) {
			t.Fatalf("%v: a cost of %d on %v, from the cheaper %v", class, cost, table, member.graph(n))
		}
	}
}

func TestThreadsNeverChangeAFitOfData(t *testing.T) {
	t.Parallel()
	random := seeded(7)
	for i := range rounds(9) {
		d, class, s := randomTable(50, random).data(), fittable[i%3], core.FitOptions{Effort: 0.05}
		alone, together := fitData(t, d, class, afresh, s, core.Options{Threads: 1}), fitData(t, d, class, afresh, s, core.Options{Threads: 5})
		if !reflect.DeepEqual(alone.Fit, together.Fit) || !reflect.DeepEqual(alone.Costs, together.Costs) {
			t.Errorf("%v: threads changed the fit of %v", class, d)
		}
	}
}

func TestBadDataAreRefusedWithTheirCause(t *testing.T) {
	bent, nan, inf := path(3).sorted().csr(), math.NaN(), math.Inf(1)
	honest := fitData(t, core.Data{Graph: bent}, proof.Threshold, afresh, brief, defaults)
	for _, c := range []struct {
		data  core.Data
		kind  error
		cause string
	}{
		{core.Data{Strengths: []float64{1, 1, 1}}, core.ErrArgument, "3 strengths for 4 entries"},
		{core.Data{Strengths: []float64{1, 1, inf, inf}}, core.ErrArgument, "vertex 1 and vertex 2 is infinite"},
		{core.Data{Strengths: []float64{-inf, -inf, 1, 1}}, core.ErrArgument, "vertex 0 and vertex 1 is infinite"},
		{core.Data{Strengths: []float64{1, 1, 2, 3}}, core.ErrAsymmetric, "the strengths are not symmetric"},
		{core.Data{Strengths: []float64{1, nan, 2, 2}}, core.ErrAsymmetric, "the strengths are not symmetric"},
		{core.Data{Strengths: []float64{1e10, 1e10, 1, 1}, Cutoff: 0.5}, core.ErrLimit, "add up"},
		{core.Data{Strengths: []float64{-1e308, -1e308, 1, 1}}, core.ErrLimit, "add up"},
		{core.Data{Graph: graph{{1, 1}, {0}, {}}.csr(), Strengths: []float64{1, 1, 1}}, core.ErrMalformed, "vertex 0 has vertex 1 twice"},
		{core.Data{Graph: graph{{1}, {}, {}}.csr(), Strengths: []float64{1}}, core.ErrAsymmetric, "vertex 1"},
		{core.Data{Unobserved: []int32{0, 1, 2}}, core.ErrArgument, "unobserved has 3 entries"},
		{core.Data{Unobserved: []int32{0, 3}}, core.ErrArgument, "unobserved holds 3"},
		{core.Data{Rows: []int32{-1}}, core.ErrArgument, "rows holds -1"},
		{core.Data{Rows: []int32{0, 1}}, core.ErrArgument, "vertex 0 and vertex 1 are joined"},
		{core.Data{Rows: []int32{}}, core.ErrArgument, "no edge within a mode"},
	} {
		if reflect.ValueOf(c.data.Graph).IsZero() {
			c.data.Graph = bent
		}
		wantError(t, errorOf(core.FitData(ctx, c.data, proof.Threshold, afresh, brief, defaults)), c.kind, c.cause)
		wantError(t, core.VerifyCosts(ctx, c.data, &honest.Fit, &honest.Costs, defaults), c.kind, c.cause)
	}
	for _, cutoff := range []float64{-1, nan, inf} {
		d := core.Data{Graph: bent, Cutoff: cutoff}
		wantError(t, errorOf(core.FitData(ctx, d, proof.Threshold, afresh, brief, defaults)), core.ErrArgument, "must be positive and finite")
		wantError(t, core.VerifyCosts(ctx, d, &honest.Fit, &honest.Costs, defaults), core.ErrRejected, "the fit's cutoff is 0.5")
	}
	huge := core.Data{Graph: bent, Strengths: slices.Repeat([]float64{1e308}, 4)}
	wantError(t, errorOf(core.FitData(ctx, huge, proof.Threshold, afresh, brief, defaults)), core.ErrLimit, "the sum of the strengths overflows")
	wantError(t, core.VerifyCosts(ctx, huge, &honest.Fit, nil, defaults), core.ErrArgument, "the costs are nil")
	wantError(t, core.VerifyCosts(ctx, huge, nil, &honest.Costs, defaults), core.ErrArgument, "the fit is nil")
}

func TestBadStartsAreRefusedWithTheirCause(t *testing.T) {
	yes := func(g graph, class proof.Class) *proof.Certificate {
		return &recognize(t, g, class, defaults).Certificate
	}
	weightless := yes(path(3), proof.Threshold)
	weightless.Weights[1] = 0
	for cause, from := range map[string]core.FitStart{
		"not both":                  {From: yes(path(3), proof.Threshold), Order: []int32{0, 1, 2}},
		"the start is no yes":       {From: yes(path(4), proof.Threshold)},
		"2 weights for 3 vertices":  {From: yes(path(2), proof.Threshold)},
		"cannot begin a fit":        {From: yes(path(3), proof.UnitInterval)},
		"no fit to the class split": {From: yes(path(3), proof.Split)},
		"positive":                  {From: weightless},
		"lacks vertex 2":            {Order: []int32{0, 1}},
		"twice":                     {Order: []int32{0, 1, 1}},
		"holds 3":                   {Order: []int32{0, 1, 3}},
	} {
		wantError(t, errorOf(core.FitData(ctx, core.Data{Graph: path(3).csr()}, proof.Threshold, from, brief, defaults)), core.ErrArgument, cause)
	}
}
