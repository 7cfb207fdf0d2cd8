// Writes the proof of a bound. docs/mathematics/bound.md has its grammar.

package dual

import (
	"libptg/core/internal/job"
	"libptg/core/proof"
)

// A case starts with what it is split on, or with this.
const noSplit = pairJoined + 1

// writer appends to a proof that has room.
type writer struct {
	j *job.Job
	proof.BoundProof
	everyVertex []int32
}

func newWriter(j *job.Job, denominator int64, numbers, vertices int) *writer {
	w := &writer{j: j, BoundProof: proof.BoundProof{Numbers: job.Make[int64](j, 1+numbers)[:0], Vertices: job.Make[int32](j, vertices)[:0]}}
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

const entriesOfSplit = 3

// entries is at least what a case adds to a proof with the record's rows. The record may be nil.
func (r *record) entries() int {
	if r == nil {
		return entriesOfSplit
	}
	return entriesOfSplit + len(r.multipliers) + len(r.rows) + r.entriesOfWholeHead
}

// Proof returns the proof of the bound, in scratch. It splits only the cases that need it.
func (b *Search) Proof(j *job.Job) proof.BoundProof {
	entries := b.proofLength()
	w := newWriter(j, b.denominator, entries, entries)
	w.everyVertex = job.Identity(j, b.N)
	w.writeCase(b.cases.root, b.enoughFor(b.bound))
	return w.BoundProof
}

// proofLength is at least the entries of the proof, of which the first is the denominator.
func (b *Search) proofLength() int { return 1 + b.cases.root.entriesFor(b.enoughFor(b.bound)) }

// entriesFor is at least the entries that show that no member in the case gains more than enough.
func (n *node) entriesFor(enough int64) int {
	if n.gain <= enough {
		return n.best.entries()
	}
	return entriesOfSplit + n.cases[0].entriesFor(enough) + n.cases[1].entriesFor(enough)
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
		if h := n.best.wholeHead; h.rebate == 0 {
			w.numbers(noSplit, int64(len(n.best.multipliers)))
		} else {
			w.numbers(noSplit, int64(1+len(n.best.multipliers)))
			w.row(wholeHeadRow, 1, parameters{int32(h.price), int32(h.rebate)}, w.everyVertex)
		}
		for i, r := range n.best.rows.all {
			w.row(r.kind(), n.best.multipliers[i], r.parameters(), r.vertices())
		}
	}
}
