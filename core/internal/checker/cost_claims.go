// The claims of a fit to any data: its edits, its cost and the bound on that. The member
// is read from its weights, and its edges are never listed, since with two modes they
// may far outnumber the data. O(n log n + m log n) time, and that of the bound's proof.

package checker

import (
	"math"
	"slices"

	"libptg/core/internal/job"
	"libptg/core/proof"
)

// VerifyCosts raises an ErrRejected that names what is wrong, unless every field of the fit and of its costs holds.
func VerifyCosts(j *job.Job, d Data, f *proof.Fit, claim *proof.Costs) {
	defer j.Release(j.Mark())
	c := newCosts(j, d)
	c.setScores(claim.Cutoff, claim.Unit)
	t := c.tally(&f.Edited)
	// On a plain graph every edit costs the same, so the obstructions bound the cost.
	edges, plain := c.edges()
	if plain {
		VerifyFit(edges, f)
	} else {
		c.requireEdits(edges, f, t)
	}

	if (len(claim.Filled) != 0 || slices.ContainsFunc(t.filled, func(count int32) bool { return count != 0 })) && !slices.Equal(claim.Filled, t.filled) {
		reject("filled does not count the member's pairs that are unobserved or within a mode%s", sameData)
	}
	cost := c.total - t.listedGain
	if addProduct(&cost, t.unlisted, c.unit); claim.Cost != cost {
		reject("cost is %d, but the member costs %d, in parts of which %d make 1%s", claim.Cost, cost, c.unit, sameData)
	}
	bound := max(c.provedBound(f.Edited.Class, claim.Proof), int64(f.LowerBound)*c.unit)
	if claim.Bound < 0 || claim.Bound > bound {
		reject("cost_bound is %d, but its proof shows only from 0 to %d, in parts of which %d make 1", claim.Bound, bound, c.unit)
	}
	if claim.Proved != (claim.Bound == cost) {
		reject("proved is %t, but the cost is %d and its bound %d", claim.Proved, cost, claim.Bound)
	}
}

// tally is what a member does with the pairs of the data.
type tally struct {
	joins func(u, v int32) bool
	// listedGain is the score of the listed pairs that it joins, and unlisted counts the others that are not within a mode.
	listedGain, unlisted int64
	added, removed       int64
	filled               []int32
}

// tally checks a yes against its own weights, and counts its pairs.
func (c *Costs) tally(yes *proof.Certificate) (t tally) {
	if !yes.Member {
		reject("member is false, but the edited graph of a fit is a member")
	}
	w := checker{yes, c.Graph}.ownWeighting()
	order := w.ascending()
	from, to := w.windows(order)
	position := job.Inverse(c.j, order)
	t.joins = func(u, v int32) bool { return from[position[u]] <= position[v] && position[v] < to[position[u]] }
	rowsBefore := job.Make[int32](c.j, c.n+1)
	for i, v := range order {
		if rowsBefore[i+1] = rowsBefore[i]; c.inRows != nil && c.inRows[v] {
			rowsBefore[i+1]++
		}
	}

	t.filled = job.Make[int32](c.j, c.n)
	for i, u := range order {
		window := max(0, to[i]-from[i])
		if t.joins(u, u) {
			window--
		}
		across := window
		if rows := max(0, rowsBefore[to[i]]-rowsBefore[from[i]]); c.inRows != nil && c.inRows[u] {
			across = max(0, to[i]-from[i]) - rows
		} else if c.inRows != nil {
			across = rows
		}
		t.filled[u], t.unlisted = window-across, t.unlisted+int64(across)
		c.tallyRow(u, &t)
	}
	// Each pair was met at both its ends.
	t.listedGain, t.unlisted, t.added, t.removed = t.listedGain/2, t.unlisted/2, (t.added+t.unlisted)/2, t.removed/2
	return t
}

func (c *Costs) tallyRow(u int32, t *tally) {
	for i, v := range c.neighbors(u) {
		entry := c.starts[u] + int64(i)
		switch strength := c.strengths[entry]; {
		case c.withinMode(u, v):
		case t.joins(u, v):
			t.listedGain, t.unlisted = t.listedGain+c.scores[entry], t.unlisted-1
			if math.IsNaN(strength) {
				t.filled[u]++
			} else if strength <= 0 {
				t.added++
			}
		case strength > 0:
			t.removed++
		}
	}
}

// edges returns the graph of the pairs of positive strength, and whether every pair scores as in that plain graph.
func (c *Costs) edges() (g *Graph, plain bool) {
	g, plain = &Graph{c.j, c.n, job.Make[int64](c.j, c.n+1), job.Make[int32](c.j, len(c.entries))[:0]}, c.inRows == nil
	for u := range int32(c.n) {
		for i, v := range c.neighbors(u) {
			entry, asPlain := c.starts[u]+int64(i), -c.unit
			if c.strengths[entry] > 0 {
				g.entries, asPlain = append(g.entries, v), c.unit
			}
			plain = plain && c.scores[entry] == asPlain
		}
		g.starts[u+1] = int64(len(g.entries))
	}
	return g, plain
}

// requireEdits is VerifyFit for data that are no plain graph.
func (c *Costs) requireEdits(edges *Graph, f *proof.Fit, t tally) {
	yes := checker{&f.Edited, c.Graph}
	requireOnlyOwnFields(yes.Certificate)
	if len(yes.Left)+len(yes.Right) != 0 || !isBlank(yes.Cliques) || !isBlank(yes.Layers) {
		reject("only the fit of a plain graph may have left, right, cliques or layers")
	}
	yes.requireOrdering()

	for _, edits := range []struct {
		field  string
		pairs  []int32
		count  int64
		joined bool
	}{{"added", f.Added, t.added, true}, {"removed", f.Removed, t.removed, false}} {
		edges.ofPairs(edits.pairs, edits.field, !edits.joined)
		for pair := range slices.Chunk(edits.pairs, 2) {
			u, v := pair[0], pair[1]
			if entry, listed := c.find(u, v); t.joins(u, v) != edits.joined || c.withinMode(u, v) || listed && math.IsNaN(c.strengths[entry]) {
				reject("%s holds %v and %v, which are no edit%s", edits.field, vertex(u), vertex(v), sameData)
			}
		}
		if int64(len(edits.pairs)) != 2*edits.count {
			reject("%s holds %d pairs, but the weights give %d%s", edits.field, len(edits.pairs)/2, edits.count, sameData)
		}
	}
	requireEditCount(f)
	if f.LowerBound != 0 || len(f.ObstructionNames) != 0 || !isBlank(f.Obstructions) {
		reject("only the fit of a plain graph may have obstructions and a lower_bound%s", sameData)
	}
	requireOptimal(f)
}
