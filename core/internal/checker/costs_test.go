package checker

import (
	"math"
	"slices"
	"testing"

	"libptg/core/internal/fault"
	"libptg/core/internal/job"
)

// dataOf stores the edges of a graph, with the strengths of its entries.
func dataOf(g matrix, strengths ...float64) Data {
	indptr, indices := g.arrays()
	return Data{Indptr: Array{Narrow: indptr}, Indices: Array{Narrow: indices}, Strengths: strengths}
}

func withScores(d Data, cutoff float64, unit int64, use func(*Costs)) error {
	return inJob(func(j *job.Job) {
		c := newCosts(j, d)
		c.setScores(cutoff, unit)
		use(c)
	})
}

func TestEachKindOfPairHasItsScore(t *testing.T) {
	nan := math.NaN()
	// Vertex 0 has a loop, and its row is not sorted.
	untidy := Data{Indptr: Array{Narrow: list("03455")}, Indices: Array{Narrow: list("20100")}, Strengths: []float64{3, 9, -1, -1, 3}}
	hidden, twoModes := dataOf(graphOf(4, "01 02")), dataOf(graphOf(4, "01 02 12 23"), 4, 0, 4, 1, 0, 1, nan, nan)
	untidy.Unobserved = list("00")
	hidden.Unobserved, twoModes.Rows = list("101331002211"), list("1")
	for name, c := range map[string]struct {
		data   Data
		cutoff float64
		unit   int64
		scores []int64 // of 01, 02, 12, 03, 13 and 23
		total  int64
	}{
		"plain":      {dataOf(graphOf(4, "01 23")), 0.5, 1, []int64{1, -1, -1, -1, -1, 1}, 2},
		"untidy":     {untidy, 2, 2, []int64{-3, 1, -2, -2, -2, -2}, 1},
		"hidden":     {hidden, 0.5, 1, []int64{0, 1, -1, -1, 0, -1}, 1},
		"NaN":        {dataOf(graphOf(4, "01 02"), nan, 3, nan, 3), 1, 1, []int64{0, 2, -1, -1, -1, -1}, 2},
		"two modes":  {twoModes, 2, 2, []int64{2, 0, -1, 0, -2, 0}, 2},
		"millionths": {dataOf(graphOf(4, "01 02"), 5, 1, 5, 1), 3, 1e6, []int64{666667, -666667, -1e6, -1e6, -1e6, -1e6}, 666667},
	} {
		wantVerdict(t, withScores(c.data, c.cutoff, c.unit, func(costs *Costs) {
			var scores []int64
			for v := range int32(4) {
				for u := range v {
					if scores = append(scores, costs.score(u, v)); costs.score(u, v) != costs.score(v, u) {
						t.Errorf("%s: the score of %d and %d is not symmetric", name, u, v)
					}
				}
			}
			if !slices.Equal(scores, c.scores) || costs.total != c.total {
				t.Errorf("%s: the scores are %v, and their total %d", name, scores, costs.total)
			}
		}), "")
	}
}

func TestDataThatMakeNoSenseAreRefused(t *testing.T) {
	bent := graphOf(3, "01 12")
	changed := func(change func(*Data)) Data {
		d := dataOf(bent)
		change(&d)
		return d
	}
	const limit = maxScoreSum / float64(resolution)
	for _, c := range []struct {
		data  Data
		kind  error
		cause string
	}{
		{changed(func(d *Data) { d.Unobserved = list("012") }), fault.ErrArgument, "unobserved has 3 entries"},
		{changed(func(d *Data) { d.Unobserved = list("03") }), fault.ErrArgument, "unobserved holds 3"},
		{changed(func(d *Data) { d.Rows = list("-") }), fault.ErrArgument, "rows holds -1"},
		{changed(func(d *Data) { d.Rows = list("0") }), fault.ErrArgument, "vertex 1 and vertex 2 are joined"},
		{changed(func(d *Data) { d.Rows, d.Strengths = list("0"), []float64{1, 1, -1, -1} }), fault.ErrArgument, "vertex 1 and vertex 2 are joined"},
		{dataOf(bent, 1, 1, 1), fault.ErrArgument, "3 strengths for 4 entries"},
		{dataOf(bent, 1, 1, math.Inf(-1), math.Inf(-1)), fault.ErrArgument, "vertex 1 and vertex 2 is infinite"},
		{dataOf(bent, 1, 1, 2, 3), fault.ErrAsymmetric, "from vertex 2 to vertex 1 it is 3, but back it is 2"},
		{dataOf(bent, 1, math.NaN(), 2, 2), fault.ErrAsymmetric, "it is NaN, but back it is 1"},
		{Data{Indptr: Array{Narrow: list("023")}, Indices: Array{Narrow: list("110")}, Strengths: []float64{1, 1, 1}}, fault.ErrMalformed, "vertex 0 has vertex 1 twice"},
		{dataOf(bent, 1+limit/2, 1+limit/2, 1-limit/2, 1-limit/2), fault.ErrLimit, "past the limit"},
		{dataOf(bent, 1, 1, 1e300, 1e300), fault.ErrLimit, "past the limit"},
	} {
		wantError(t, withScores(c.data, 1, resolution, func(*Costs) {}), c.kind, c.cause)
	}
}

func TestTheCutoffAndTheUnitMustSuitTheData(t *testing.T) {
	d := dataOf(graphOf(2, "01"), 3, 3)
	for _, c := range []struct {
		cutoff float64
		unit   int64
		cause  string
	}{
		{2, 2, ""},
		{2, 10, ""},
		{2, 1, "the unit is 1, but a pair scores 0.5"},
		{2, 0, "the unit is 0, but must divide 1000000"},
		{2, 6, "the unit is 6, but must divide 1000000"},
		{0, 2, "the cutoff is 0"},
		{math.Inf(1), 2, "the cutoff is +Inf"},
	} {
		wantVerdict(t, withScores(d, c.cutoff, c.unit, func(*Costs) {}), c.cause)
	}
}

func TestUnobservedPairsJoinTheRowsOnceEach(t *testing.T) {
	wantVerdict(t, graphOf(3, "12").check(func(g *Graph) {
		if both := g.with(list("10210122")); !slices.Equal(both.entries, list("1021")) || !slices.Equal(both.starts, []int64{0, 1, 3, 4}) {
			t.Errorf("the rows are %v, from %v", both.entries, both.starts)
		}
	}), "")
}
