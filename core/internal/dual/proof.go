// Writes the proof of a bound. docs/bound.md has its grammar.

package dual

import (
	"libptg/core/internal/costs"
	"libptg/core/internal/job"
	"libptg/core/internal/patterns"
	"libptg/core/proof"
)

// A case starts with what it is split on, or with this.
const noSplit = pairJoined + 1

// writer appends to a proof that has room.
type writer struct {
	j *job.Job
	proof.BoundProof
}

func newWriter(j *job.Job, entries int, denominator int64) *writer {
	w := &writer{j, proof.BoundProof{Numbers: job.Make[int64](j, 1+entries)[:0], Vertices: job.Make[int32](j, entries)[:0]}}
	w.numbers(denominator)
	return w
}

func (w *writer) numbers(numbers ...int64) { w.Numbers = append(w.Numbers, numbers...) }

func (w *writer) row(kind int32, multiplier int64, p parameters, vertices []int32) {
	w.j.Tick(rowHeader + len(vertices))
	w.numbers(int64(kind), multiplier, int64(len(vertices)))
	for _, parameter := range p[:parameterCount[kind]] {
		w.numbers(int64(parameter))
	}
	w.Vertices = append(w.Vertices, vertices...)
}

// entriesOfRow is at least what a row adds to the two arrays together.
func entriesOfRow(vertices int) int { return 1 + rowHeader + vertices }

// entries is at least what a case adds to a proof, with the record's rows or with a split. The record may be nil.
func (r *record) entries() int {
	const ofSplit = 3
	if r == nil {
		return ofSplit
	}
	return ofSplit + len(r.multipliers) + len(r.rows)
}

// Proof returns that of the bound, in scratch. It splits only the cases that need it.
func (b *Search) Proof(j *job.Job) proof.BoundProof {
	enough := b.enoughFor(b.Bound())
	w := newWriter(j, b.cases.root.entriesFor(enough), b.denominator)
	w.writeCase(b.cases.root, enough)
	return w.BoundProof
}

func (n *node) entriesFor(enough int64) int {
	if n.gain <= enough {
		return n.best.entries()
	}
	return (*record)(nil).entries() + n.cases[0].entriesFor(enough) + n.cases[1].entriesFor(enough)
}

func (w *writer) writeCase(n *node, enough int64) {
	switch {
	case n.gain > enough:
		split := n.cases[0].assumed
		w.numbers(int64(split.what))
		if w.Vertices = append(w.Vertices, split.u); split.what == pairJoined {
			w.Vertices = append(w.Vertices, split.v)
		}
		w.writeCase(n.cases[0], enough)
		w.writeCase(n.cases[1], enough)
	case n.best == nil:
		w.numbers(noSplit, 0)
	default:
		w.numbers(noSplit, int64(len(n.best.multipliers)))
		for i, r := range n.best.rows.all {
			w.row(r.kind(), n.best.multipliers[i], r.parameters(), r.vertices())
		}
	}
}

// ProofOfPacking returns, in scratch, the proof that some obstructions cost the sum of their worths.
// They share no pair that has a score, and those too large for a pattern are holes.
func ProofOfPacking(j *job.Job, g *costs.Network, obstructions proof.Groups, worths []int64) proof.BoundProof {
	w := newWriter(j, 2+len(worths)*entriesOfRow(0)+len(obstructions.Vertices), 1)
	w.numbers(noSplit, int64(len(worths)))
	for i, worth := range worths {
		if vertices := obstructions.Vertices[obstructions.Starts[i]:obstructions.Starts[i+1]]; len(vertices) > patterns.MaxSize {
			w.row(longHoleRow, worth, parameters{}, vertices)
		} else {
			w.row(patternRow, worth, patternOn(g, vertices), vertices)
		}
	}
	return w.BoundProof
}

// patternOn returns the pairs of positive and of negative score among some vertices.
func patternOn(g *costs.Network, vertices []int32) (p parameters) {
	bit := int32(1)
	for k, v := range vertices {
		for _, u := range vertices[:k] {
			if score := g.Score(u, v); score > 0 {
				p[0] |= bit
			} else if score < 0 {
				p[1] |= bit
			}
			bit <<= 1
		}
	}
	return p
}
