// Package packing gives a lower bound: obstructions of which no two share a pair of vertices, so that
// each needs an edit of its own, and costs at least its cheapest pair. Gottesbüren and others bound
// quasi-threshold editing in this way. Small obstructions are sought by their patterns, and then
// others, such as long holes, by recognising what is left. It takes O(n + m) memory, and
// O((n + m) log n) time for each unit of effort.
package packing

import (
	"slices"

	"libptg/core/internal/costs"
	"libptg/core/internal/csr"
	"libptg/core/internal/job"
	"libptg/core/internal/patterns"
	"libptg/core/proof"
)

// none stands for no vertex and no obstruction.
const none = -1

// Recognizer is a class, and how a verdict on it is proved.
type Recognizer struct {
	Class proof.Class
	Prove func(*job.Job, *csr.Graph) proof.Certificate
}

// Packing is obstructions, in the graph of the ties, of which no two share a pair. With
// two modes they are patterns across the modes, have no names, and may share pairs within a mode.
type Packing struct {
	Found proof.Groups
	Names []string
	// Worths has, for each, the least that an edit in it costs. That is never 0.
	Worths []int64
	// kinds has the pattern's index for each of the first ones, which were found by their patterns.
	kinds []int32
}

// Bound returns a cost that no member is below.
func (p *Packing) Bound() (sum int64) {
	for _, worth := range p.Worths {
		sum += worth
	}
	return sum
}

// Clone returns a copy in scratch.
func (p *Packing) Clone(j *job.Job) Packing {
	return Packing{
		Found: proof.Groups{Starts: job.Clone(j, p.Found.Starts), Vertices: job.Clone(j, p.Found.Vertices)},
		Names: slices.Clip(p.Names), Worths: job.Clone(j, p.Worths), kinds: job.Clone(j, p.kinds),
	}
}

// Settings are those of one packing.
type Settings struct {
	Effort float64
	Seed   uint64
	// From is an earlier packing of the same network to go on from. It may be empty.
	From *Packing
	// Worked is told a further share of the work that is done.
	Worked func(share float64)
	// Stop is asked now and then. Once it is true, Pack returns what it has.
	Stop func() bool
}

// mostSteps caps the steps of effort 1, though a very large network still gets a few passes.
const mostSteps = 40_000_000

// Pack returns, in scratch, obstructions around some edits that lead to a member.
func Pack(j *job.Job, g *costs.Network, r Recognizer, edits []int32, s Settings) *Packing {
	ties := g.Ties(j)
	// No packing is larger, since an obstruction has an edit and two edges at least.
	most := min(len(edits)/2, ties.Pairs()/2)
	if most == 0 {
		return &Packing{}
	}
	const bytesPerName = 16
	j.Reserve(bytesPerName * most)
	p := &Packing{Names: make([]string, 0, most), Worths: job.Make[int64](j, most)[:0], kinds: job.Make[int32](j, most)[:0]}
	p.Found = proof.Groups{Starts: job.Make[int64](j, most+1)[:1], Vertices: job.Make[int32](j, patterns.MaxSize*most+g.N)[:0]}
	j.Until(s.Stop, func(j *job.Job) { p.packPatterns(j, g, ties, r.Class, edits, s) })
	if g.InRows == nil {
		j.Until(s.Stop, leftovers{p, g, ties, r}.pack)
	}
	return p
}

func (p *Packing) packPatterns(j *job.Job, g, ties *costs.Network, class proof.Class, edits []int32, s Settings) {
	list, slots := patterns.Obstructions(class), cap(p.Names)
	if g.InRows != nil {
		list = patterns.AcrossModes(class)
	}
	// The usual obstructions have up to 21 pairs, and up to three for each edge.
	e := newExchange(j, g, ties, list, edits, slots, s.Seed, min(21*slots, 3*ties.Pairs()))
	defer func() { // also if it is stopped
		for slot, kind := range e.kind {
			p.record(list[kind].Name, e.slot(int32(slot)), e.worth[slot])
		}
		p.kinds = append(p.kinds, e.kind...)
	}()
	for i, kind := range s.From.kinds {
		e.resume(kind, s.From.Found.At(i), s.From.Worths[i])
	}
	const fewestPasses, stepsPerSlot = 10, 40_000
	e.climb(int(s.Effort*float64(max(fewestPasses*ties.Size(), min(stepsPerSlot*slots, mostSteps)))), s.Worked)
}

func (p *Packing) record(name string, vertices []int32, worth int64) {
	addGroup(&p.Found, vertices)
	p.Names, p.Worths = append(p.Names, name), append(p.Worths, worth)
}

// addGroup appends some vertices, and ends a group after them. There must be room.
func addGroup(groups *proof.Groups, vertices []int32) {
	groups.Vertices = append(groups.Vertices, vertices...)
	groups.Starts = append(groups.Starts, int64(len(groups.Vertices)))
}

// worthOfPair is what an edit of it costs.
func worthOfPair(g *costs.Network, u, v int32) int64 {
	if g.Scores == nil {
		return -g.Unlisted(u, v)
	}
	score := g.Score(u, v)
	return max(score, -score)
}
