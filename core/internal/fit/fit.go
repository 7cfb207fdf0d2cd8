// Package fit finds a member of low cost, and a lower bound on the cost of any. It
// shares out the work between the two, keeps the best so far, and decides when to stop.
package fit

import (
	"time"

	"libptg/core/internal/anneal"
	"libptg/core/internal/costs"
	"libptg/core/internal/job"
	"libptg/core/internal/packing"
	"libptg/core/internal/random"
	"libptg/core/internal/unlabelled"
	"libptg/core/proof"
)

// Recognizer is the class of a fit, and how a verdict on it is proved.
type Recognizer = packing.Recognizer

// Problem is what to fit, and to what.
type Problem struct {
	*costs.Network
	Recognizer
	// NoMember says that the pairs of positive score are known not to form a member.
	NoMember bool
	// Start is a member to improve on, and Order the one order to keep. At most one is not nil.
	Start *costs.Sequence
	Order []int32
}

// Settings say how hard to try.
type Settings struct {
	Effort    float64 // positive
	Seed      uint64
	SkipBound bool
	Limits    Limits
	// Progress, if not nil, is told the share of the work that is done, and the least cost so far, rounded up.
	Progress func(done float64, cost int)
}

// Outcome is what a fit found. Its arrays are in scratch.
type Outcome struct {
	Member      costs.Sequence
	Cost, Bound int64
	// Packing is of use only for a plain network.
	Packing packing.Packing
	Proof   proof.BoundProof
	Stopped Stopped
}

// Nearest returns the cheapest member that it finds.
func Nearest(j *job.Job, p Problem, s Settings) (o Outcome) {
	progress := newProgress(p.Network, s)
	if o.Member, o.Cost = p.withoutSearch(j); o.Cost > 0 {
		p.improve(j, &o, s, progress)
	}
	progress.finish(o.Cost)
	return o
}

// withoutSearch returns the member that a fit has however soon it is stopped, and its cost.
func (p Problem) withoutSearch(j *job.Job) (costs.Sequence, int64) {
	if p.Order != nil {
		member := anneal.BestInOrder(j, p.Network, p.Class, p.Order)
		return member, p.Total() - p.Gain(j, member)
	}
	if member, exact := p.exactMember(j); exact {
		return tidied(j, member, p.Class, p.N), 0
	}
	if p.InRows != nil {
		if member, exact := exactTable(j, p.Network, p.Class); exact {
			return tidied(j, member, p.Class, p.N), 0
		}
	}
	if p.Start != nil {
		if gain := p.Gain(j, *p.Start); gain > 0 {
			return tidied(j, *p.Start, p.Class, p.N), p.Total() - gain
		}
	}
	return costs.Sequence{}.Completed(j, p.N), p.Total()
}

// improve searches, unless the order is given, and proves a bound.
func (p Problem) improve(j *job.Job, o *Outcome, s Settings, progress *progress) {
	// Making the result takes about as long as making the network to search, so that much time is kept.
	began, names := time.Now(), job.Make[int32](j, p.N)[:0]
	mustStop := func() bool { return s.Limits.Reached(time.Since(began)) != EffortSpent }
	if !j.Until(mustStop, func(j *job.Job) { names = appendSearched(j, names, p.Network) }) {
		o.Stopped = s.Limits.Reached(time.Since(began))
		return
	}
	g, places := p.Induced(j, names), placesIn(j, names, p.N)
	r := rounds{j: j, Settings: s, progress: progress, kept: time.Since(began), cost: o.Cost}
	if p.Order != nil {
		r.fixed = o.Member.Renamed(j, places)
	} else {
		r.search = p.newSearch(j, g, places, &r)
	}
	if !s.SkipBound {
		r.bounds = newBounds(j, g, p.Recognizer, s.Seed, progress.ofBound, r.mustStop)
		defer r.bounds.close()
	}
	o.Stopped = r.run(anneal.Sweeps(j, g))

	if r.search != nil {
		o.Member, o.Cost = tidied(j, r.search.Best(), p.Class, g.N).Renamed(j, names).Completed(j, p.N), r.cost
	}
	if r.bounds != nil {
		o.Bound = r.bounds.value()
		o.Packing, o.Proof = r.bounds.proofs(j, names)
	}
}

// exactMember returns the member of cost 0, if the pairs of positive score form one.
func (p Problem) exactMember(j *job.Job) (member costs.Sequence, exact bool) {
	if p.NoMember {
		return member, false
	}
	member = costs.NewSequence(j, p.N)
	fork := j.Fork()
	defer fork.Close() // which frees the certificate too
	yes := p.Prove(fork, p.Ties(fork).View(fork))
	if yes.Class = p.Class; yes.Member {
		member.Set(SequenceOf(fork, &yes))
	}
	return member, yes.Member
}

func (p Problem) newSearch(j *job.Job, g *costs.Network, places []int32, r *rounds) *anneal.Search {
	s := anneal.Settings{Class: p.Class, Seed: r.Seed, Swept: r.progress.ofSearch, Stop: r.searchMustStop}
	if p.Start == nil {
		return anneal.New(j, g, s)
	}
	// With the seed that found it, a search would only repeat itself.
	for _, v := range p.Start.Order {
		s.Seed = s.Seed*random.GoldenRatio + uint64(v) + 1
	}
	search := anneal.New(j, g, s)
	defer j.Release(j.Mark())
	search.Offer(p.Start.Renamed(j, places))
	return search
}

// appendSearched appends the vertices that have a pair of positive score; the others are best
// isolated. They come in a grown order: unlike that of a breadth-first search, it keeps
// neighbours close in memory even when stray edges join distant parts.
func appendSearched(j *job.Job, vertices []int32, network *costs.Network) []int32 {
	ties := network.Ties(j)
	for _, v := range anneal.GrownOrder(j, ties, job.Identity(j, ties.N)) {
		if ties.Degree(v) > 0 {
			vertices = append(vertices, v)
		}
	}
	return vertices
}

// placesIn returns, in scratch, the index of each of n vertices in a list, or -1.
func placesIn(j *job.Job, list []int32, n int) []int32 {
	places := job.Filled(j, n, int32(-1))
	for i, v := range list {
		places[v] = int32(i)
	}
	return places
}

// tidied returns, in scratch, the same member in an order that depends on its graph and
// not on how it was found: isolated vertices first, and large components before small.
func tidied(j *job.Job, member costs.Sequence, class proof.Class, n int) costs.Sequence {
	joined := member.WithoutIsolated(j)
	if class != proof.Threshold { // whose order follows from its degrees
		unlabelled.Canonicalize(j, joined.First, joined.Order)
	}
	return joined.Completed(j, n)
}
