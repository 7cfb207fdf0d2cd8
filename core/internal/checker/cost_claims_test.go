package checker

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"libptg/core/internal/job"
	"libptg/core/proof"
)

type claims struct {
	proof.Fit
	proof.Costs
}

func (c claims) verify(d Data) error {
	return inJob(func(j *job.Job) { VerifyCosts(j, d, &c.Fit, &c.Costs) })
}

// claimsByDefinition goes through every pair, with the cutoff 2 and the threshold 8. Strengths are whole, or NaN.
func claimsByDefinition(strength func(u, v int) float64, weights []int64) claims {
	n := len(weights)
	c := claims{Costs: proof.Costs{Cutoff: 2, Unit: 2, Filled: make([]int32, n)}}
	c.Edited = certificate{Class: proof.PairedThreshold, Member: true, Weights: weights, Threshold: 8, Ordering: list("0123456789"[:n])}
	slices.SortFunc(c.Edited.Ordering, func(u, v int32) int { return cmp.Compare(weights[u], weights[v]) })
	for v, own := range weights {
		if own < 4 {
			c.Edited.LightCount++
		}
		for u, other := range weights[:v] {
			s, joined := strength(u, v), own+other >= 8 && max(own-other, other-own) <= 8
			switch {
			case math.IsNaN(s) && joined:
				c.Filled[u]++
				c.Filled[v]++
			case math.IsNaN(s):
			case joined:
				if c.Cost += max(0, 2-int64(s)); s <= 0 {
					c.Added = append(c.Added, int32(u), int32(v))
				}
			case s > 0:
				c.Cost, c.Removed = c.Cost+max(0, int64(s)-2), append(c.Removed, int32(u), int32(v))
			}
		}
	}
	c.EditCount = (len(c.Added) + len(c.Removed)) / 2
	c.Optimal, c.Proved = c.EditCount == 0, c.Cost == 0
	return c
}

func TestTrueClaimsAboutRandomDataPass(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for round := range 60 {
		const n = 6
		weights, table, rows := make([]int64, n), [n][n]float64{}, round%4
		withinMode := func(u, v int) bool { return rows > 0 && (u < rows) == (v < rows) }
		for v := range n {
			weights[v] = 1 + random.Int64N(16)
			for u := range v {
				if table[u][v] = []float64{0, 0, 1, 2, 5, -1, math.NaN()}[random.IntN(7)]; withinMode(u, v) {
					table[u][v] *= 0 // which keeps a NaN
				}
				table[v][u] = table[u][v]
			}
		}
		stored := matrixOf(n, func(u, v int) bool { return table[u][v] != 0 || u+v == 5 })
		d := dataOf(stored)
		for u := range n {
			for v := range n {
				if stored[u][v] {
					d.Strengths = append(d.Strengths, table[u][v])
				}
			}
		}
		d.Rows = list("012"[:rows])
		wantVerdict(t, claimsByDefinition(func(u, v int) float64 {
			if withinMode(u, v) {
				return math.NaN()
			}
			return table[u][v]
		}, weights).verify(d), "")
	}
}

func TestEachFalseClaimAboutDataIsRefusedByName(t *testing.T) {
	// The weights join 01, 02, 12, 23 and 34. The rows are 1 and 3, and 23 is unobserved.
	d := dataOf(graphOf(5, "01 03 14"), 5, 3, 5, 1, 3, 1)
	d.Rows, d.Unobserved = list("13"), list("23")
	honest := claims{
		proof.Fit{
			Edited: certificate{Class: proof.UnitInterval, Member: true, Ordering: list("01234"), Weights: []int64{1, 2, 3, 5, 7}, Threshold: 2},
			Added:  list("1234"), Removed: list("0314"), EditCount: 4,
		},
		proof.Costs{Cutoff: 2, Unit: 2, Cost: 5, Filled: list("10210")},
	}
	for _, c := range []struct {
		change func(c *claims)
		cause  string
	}{
		{func(*claims) {}, ""},
		{func(c *claims) { c.Unit, c.Cost = 4, 10 }, ""},
		{func(c *claims) { c.Cost = 4 }, "cost is 4, but the member costs 5, in parts of which 2 make 1"},
		{func(c *claims) { c.Cost = 6 }, "cost is 6, but the member costs 5"},
		{func(c *claims) { c.Bound = 1 }, "cost_bound is 1, but its proof shows only from 0 to 0"},
		{func(c *claims) { c.Bound = -1 }, "cost_bound is -1"},
		{func(c *claims) { c.Proved = true }, "proved is true, but the cost is 5 and its bound 0"},
		{func(c *claims) { c.Filled = nil }, "filled does not count"},
		{func(c *claims) { c.Filled = list("10201") }, "filled does not count"},

		{func(c *claims) { c.Edited.Member = false }, "member is false"},
		{func(c *claims) { c.Edited.Ordering = list("10234") }, "vertex 1 comes before vertex 0"},
		{func(c *claims) { c.Edited.Obstruction.Name = "C4" }, "obstruction"},
		{func(c *claims) { c.Edited.Class, c.Edited.Left = proof.PairedThreshold, list("0") }, "only the fit of a plain graph may have left"},
		{func(c *claims) {
			c.Edited.Class, c.Edited.Left, c.Edited.Right = proof.PairedThreshold, list("0"), list("1")
		}, "only the fit of a plain graph may have left"},
		{func(c *claims) { c.Edited.Class, c.Edited.Cliques = proof.PairedThreshold, groups("0") }, "only the fit of a plain graph may have left"},
		{func(c *claims) { c.Edited.Class, c.Edited.Layers = proof.PairedThreshold, groups("0") }, "only the fit of a plain graph may have left"},

		{func(c *claims) { c.Added = list("1221") }, "added holds vertex 1 and vertex 2 twice"},
		{func(c *claims) { c.Added = list("1202") }, "added holds vertex 0 and vertex 2, which are no edit"},
		{func(c *claims) { c.Added = list("1223") }, "added holds vertex 2 and vertex 3, which are no edit"},
		{func(c *claims) { c.Added = list("12") }, "added holds 1 pairs, but the weights give 2"},
		{func(c *claims) { c.Removed = list("0301") }, "removed holds vertex 0 and vertex 1, which are no edit"},
		{func(c *claims) { c.Removed = nil }, "removed holds 0 pairs, but the weights give 2"},
		{func(c *claims) { c.EditCount = 3 }, "edit_count is 3"},
		{func(c *claims) { c.Optimal = true }, "optimal is true"},
		{func(c *claims) { c.LowerBound = 1 }, "only the fit of a plain graph may have obstructions"},
		{func(c *claims) { c.ObstructionNames = []string{"C4"} }, "only the fit of a plain graph may have obstructions"},
		{func(c *claims) { c.Obstructions = groups("0123") }, "only the fit of a plain graph may have obstructions"},
	} {
		forged := honest
		c.change(&forged)
		wantVerdict(t, forged.verify(d), c.cause)
	}
}

func TestObstructionsBoundOnlyTheCostOfAPlainGraph(t *testing.T) {
	square := graphOf(4, "01 12 23 03")
	honest := claims{
		proof.Fit{
			Edited:  certificate{Class: proof.UnitInterval, Member: true, Ordering: list("0123"), Weights: []int64{1, 2, 3, 4}, Threshold: 1},
			Removed: list("03"), EditCount: 1, Obstructions: groups("0123"), ObstructionNames: []string{"C4"}, LowerBound: 1, Optimal: true,
		},
		proof.Costs{Cutoff: 0.5, Unit: 2, Cost: 2, Bound: 2, Proved: true},
	}
	storedZero := dataOf(square.toggled(0, 2), 1, 0, 1, 1, 1, 0, 1, 1, 1, 1)
	hidden, twoModes := dataOf(square), dataOf(square)
	hidden.Unobserved, twoModes.Rows = list("02"), list("02")
	wantVerdict(t, honest.verify(dataOf(square)), "")
	wantVerdict(t, honest.verify(storedZero), "")
	for _, d := range []Data{hidden, twoModes, dataOf(square, 2, 1, 2, 1, 1, 1, 1, 1)} {
		wantVerdict(t, honest.verify(d), "only the fit of a plain graph may have obstructions")
	}
	for cause, change := range map[string]func(*claims){
		"":                          func(c *claims) { c.Filled = list("0000") },
		"filled does not count":     func(c *claims) { c.Filled = list("0110") },
		"shows only from 0 to 2":    func(c *claims) { c.Bound = 3 },
		"proved is false":           func(c *claims) { c.Proved = false },
		"the obstruction is not C4": func(c *claims) { c.Obstructions = groups("0213") },
	} {
		forged := honest
		change(&forged)
		wantVerdict(t, forged.verify(dataOf(square)), cause)
	}
}
