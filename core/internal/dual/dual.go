// Package dual bounds the cost of every member from below, by a weighted sum of linear
// inequalities, or rows, in each of some cases. docs/mathematics/bound.md proves the rows. Any weights
// give a true bound, so the search for them needs no care for soundness. It takes O(n + m) memory for
// each thread and each case.
//
// A variable is a vertex's role, or a way to join a pair. In a member it is 0 or 1, and here it has
// a fractional value. A row's weight is its multiplier, and a step is a unit of work. A turn is some
// work on one case, and a wave is some turns side by side.
//
//	problem, cells      the variables of a case
//	rows, terms         the kinds of row, and their coefficients
//	ascent, wholehead   the multipliers of the rows
//	find, support       new rows that the values break, with stars, nested, subset, patterns and rounding
//	record              what is kept of a case between two turns at it
//	turn, split         some work on one case, and what to split it on
//	dual, cases         which case to work on, and when to split it
//	proof, packed       the two arrays that the checker reads
package dual

import (
	"math"

	"libptg/core/internal/costs"
	"libptg/core/internal/job"
	"libptg/core/internal/packing"
	"libptg/core/internal/random"
)

// Settings are those of one search.
type Settings struct {
	packing.Recognizer
	Seed uint64
	// Worked is told, between turns, a further share of a call of Improve that is done.
	Worked func(share float64)
	// Stop is asked now and then, from any thread. Once it is true, Improve ends and keeps its best so far.
	Stop func() bool
	// ThreadIsTaken says whether other work has one of the job's threads just now.
	ThreadIsTaken func() bool
}

// Search raises a bound, for as long as it is given steps. The bound depends on the
// network, the steps and the seed, never on the threads.
type Search struct {
	Settings
	*problem
	j *job.Job
	// memory holds the solvers, one for each thread that has had work.
	memory  *job.Job
	solvers []*solver
	cases   tree
	credit  int // the steps that were given and are not spent
	turns   int // so far

	bound int64
	// longestProof is the most entries that the checker takes. The search is full once the proof nears that.
	longestProof int
	isFull       bool
}

// New returns a search, which must be closed.
func New(j *job.Job, g *costs.Network, s Settings) *Search {
	b := &Search{Settings: s, problem: newProblem(j, g, s.Recognizer), j: j, memory: j.Fork()}
	b.cases, b.longestProof = newTree(b.total*b.denominator), min(1<<26+256*b.size(), math.MaxInt32)
	return b
}

// Close frees the memory of the search.
func (b *Search) Close() {
	b.memory.Close()
	b.cases.free()
}

// Bound returns a cost that no member is below.
func (b *Search) Bound() int64 { return b.bound }

// boundBy rounds a gain down, as a sum of scores is whole.
func (p *problem) boundBy(gain int64) int64 { return p.total - max(0, gain)/p.denominator }

// fewestStepsPerItem is about what it takes, for each vertex and listed pair, to prove more than a packing does.
const fewestStepsPerItem = 12_000

// Steps returns the number of steps at effort 1, which take a few seconds at most.
func Steps(g *costs.Network) float64 {
	// A step is slower once the variables outgrow the cache.
	size := float64(g.N + g.Pairs())
	return min(4e6+170e3*size, 50e6+60e3*size, 450e6)
}

// Improve spends so many steps, or ends once the bound reaches the cost of a known member.
// On a large network it saves up the steps, until they are enough to be of use.
func (b *Search) Improve(steps int, cost int64) {
	b.credit += steps
	if b.maxCells == 0 || b.turns == 0 && b.credit < fewestStepsPerItem*b.size() {
		return
	}
	for given := b.credit; b.credit > 0 && b.bound < cost && !b.isFull && !b.Stop(); {
		before := b.credit
		b.runWave(b.cases.weakest(b.enoughFor(cost)), b.enoughFor(cost))
		b.setBound()
		b.Worked(float64(before-max(0, b.credit)) / float64(given))
	}
}

// setBound takes that of the weakest case. If its proof would be too long, it settles for a lower
// bound, which needs fewer splits. The proof with no split always fits.
func (b *Search) setBound() {
	root, gain := b.cases.root, b.cases.mostGain()
	b.bound, b.isFull = b.boundBy(gain), root.entriesFor(gain) > b.longestProof-b.longestProof/16
	for step, unsplit := int64(1), b.boundBy(root.gain); b.bound > unsplit && b.proofLength() > b.longestProof; step *= 2 {
		b.bound, b.isFull = max(unsplit, b.bound-step), true
	}
}

// enoughFor returns the largest gain that proves a bound.
func (p *problem) enoughFor(bound int64) int64 { return (p.total-bound+1)*p.denominator - 1 }

// runWave gives a turn to each of some cases, side by side.
func (b *Search) runWave(wave []*node, enough int64) {
	threads := b.j.Workers(math.MaxInt)
	if threads > 1 && b.ThreadIsTaken() {
		threads--
	}
	workers := min(len(wave), threads)
	for len(b.solvers) < workers {
		b.solvers = append(b.solvers, newSolver(b.memory, b.problem))
	}
	turns := make([]turn, len(wave))
	b.j.ForWorkers(workers, len(wave), len(wave)*job.ChunkWork, func(worker, i, _ int) {
		b.j.Until(b.Stop, func(j *job.Job) {
			s, t := b.solvers[worker], &turns[i]
			s.j, s.threads, s.source, s.steps = j, threads/workers, random.New(b.Seed, uint64(b.turns+i)), 0
			*t = s.takeTurn(wave[i], b.credit/len(wave), enough)
		})
	})
	b.turns += len(wave)
	for _, t := range turns {
		b.credit -= t.steps
	}
	b.cases.afterWave(turns)
}
