// Package fit finds a member that differs from a graph in few pairs, and a lower
// bound on how few can do. It shares the work between the search and the bound.
package fit

import (
	"libptg/core/internal/anneal"
	"libptg/core/internal/costs"
	"libptg/core/internal/csr"
	"libptg/core/internal/fault"
	"libptg/core/internal/job"
	"libptg/core/internal/packing"
	"libptg/core/proof"
)

// Recognizer is the class of a fit, and how a verdict on it is proved.
type Recognizer = packing.Recognizer

func recognize(j *job.Job, g *csr.Graph, r Recognizer) (_ proof.Certificate, isMember bool) {
	verdict := r.Prove(j, g)
	verdict.Class = r.Class
	return verdict, verdict.Member
}

// Settings are those of core.FitOptions, with a positive Effort.
type Settings struct {
	Effort   float64
	Seed     uint64
	Progress func(done float64, edits int)
}

// Nearest fits a graph, and raises if it is not symmetric.
func Nearest(j *job.Job, input *csr.Graph, r Recognizer, s Settings) proof.Fit {
	if yes, isMember := recognize(j, input, r); isMember {
		return proof.Fit{Edited: yes, Optimal: true}
	}
	g, names := toSearch(j, input)
	progress := &progress{report: s.Progress, edits: g.Pairs()}
	best := anneal.Search(j, g, r.Class, anneal.Settings{
		Effort: s.Effort, Seed: s.Seed, Stop: func() bool { return false },
		Swept: func(share float64, cost int64) { progress.advance(searchShare*share, int(cost)) },
	})

	edited := best.Graph(j, job.Inverse(j, names))
	yes, isMember := recognize(j, edited.View(j), r)
	if !isMember {
		panic(fault.Internal("a fit is not in its class"))
	}
	f := proof.Fit{Edited: yes}
	f.Added, f.Removed = differences(j, input, edited)
	f.EditCount = (len(f.Added) + len(f.Removed)) / 2
	progress.reach(searchShare, f.EditCount)

	f.Obstructions, f.ObstructionNames = bound(j, g, names, r, &f, s, progress)
	f.LowerBound = f.Obstructions.Len()
	f.Optimal = f.LowerBound == f.EditCount
	progress.reach(1, f.EditCount)
	return f
}

// toSearch returns a copy of a graph without its isolated vertices, which need no
// edit, and the graph's own name for each vertex, the isolated ones last. The copy
// is in a grown order: unlike that of a search, it keeps neighbours close in
// memory even when stray edges join distant parts.
func toSearch(j *job.Job, input *csr.Graph) (g *costs.Network, names []int32) {
	names = job.Identity(j, input.N())
	mark := j.Mark()
	connected, last := 0, len(names)-1
	for _, v := range anneal.GrownOrder(j, costs.Plain(j, input, names), names) {
		if input.Degree(v) > 0 {
			names[connected], connected = v, connected+1
		} else {
			names[last], last = v, last-1
		}
	}
	j.Release(mark)
	g = costs.Plain(j, input, names)
	g.N, g.Starts = connected, g.Starts[:connected+1]
	return g, names
}

// differences returns the edits from a graph to another, as ascending pairs.
func differences(j *job.Job, input *csr.Graph, edited *costs.Network) (added, removed []int32) {
	defer j.Release(j.Mark())
	given := costs.Plain(j, input, job.Identity(j, edited.N))
	return edgesNotIn(j, edited, given), edgesNotIn(j, given, edited)
}

func edgesNotIn(j *job.Job, g, other *costs.Network) []int32 {
	defer j.Release(j.Mark())
	pairs, inOther := job.Make[int32](j, len(g.Entries))[:0], costs.NewScorer(j, other)
	for u := range int32(g.N) {
		j.Tick(1 + g.Degree(u) + other.Degree(u))
		inOther.Focus(u)
		for _, v := range g.Row(u) {
			if u < v && inOther.With[v] < 0 {
				pairs = append(pairs, u, v)
			}
		}
	}
	return job.Keep(j, pairs)
}
