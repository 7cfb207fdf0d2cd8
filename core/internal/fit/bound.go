package fit

import (
	"libptg/core/internal/costs"
	"libptg/core/internal/csr"
	"libptg/core/internal/dual"
	"libptg/core/internal/job"
	"libptg/core/internal/packing"
	"libptg/core/proof"
)

// bounds raises two lower bounds on the cost, a round at a time. The packing is quick, and
// the only one that a very large network can afford. The dual is far stronger.
type bounds struct {
	j *job.Job
	g *costs.Network
	Recognizer
	seed   uint64
	worked func(share float64) // of a round
	stop   func() bool

	// packingMemory holds the best packing.
	packingMemory *job.Job
	packing       packing.Packing
	dual          *dual.Search
}

// packingShare is about that of the packing in the time of a round's bounds.
const packingShare = 0.25

func newBounds(j *job.Job, g *costs.Network, r Recognizer, seed uint64, worked func(share float64), stop func() bool) *bounds {
	b := &bounds{j: j, g: g, Recognizer: r, seed: seed, worked: worked, stop: stop, packingMemory: j.Fork()}
	b.dual = dual.New(j, g, dual.Settings{Class: r.Class, Seed: seed, Stop: stop, Worked: func(share float64) { worked((1 - packingShare) * share) }})
	return b
}

func (b *bounds) close() {
	b.packingMemory.Close()
	b.dual.Close()
}

// improve spends some effort, given the best member so far and its cost.
func (b *bounds) improve(best costs.Sequence, cost int64, effort float64) {
	if b.pack(best, effort); b.value() < cost {
		b.dual.Improve(int(effort*dual.Steps(b.g)), cost)
	}
}

func (b *bounds) pack(best costs.Sequence, effort float64) {
	b.seed++
	b.j.Until(b.stop, func(j *job.Job) {
		joined, apart := b.g.Misfits(j, best)
		edits := append(append(job.Make[int32](j, len(joined)+len(apart))[:0], joined...), apart...)
		p := packing.Pack(j, b.g, b.Recognizer, edits, packing.Settings{
			Effort: effort, Seed: b.seed, From: &b.packing, Worked: func(share float64) { b.worked(packingShare * share) },
		})
		if p.Bound() >= b.packing.Bound() {
			b.packingMemory.Close()
			b.packing = p.Clone(b.packingMemory)
		}
	})
}

func (b *bounds) value() int64 { return max(b.packing.Bound(), b.dual.Bound()) }

// proofs returns those of the value, in scratch, with vertex v called names[v]. Only a plain network has obstructions.
func (b *bounds) proofs(j *job.Job, names []int32, plain bool) (obstructions packing.Packing, rows proof.BoundProof) {
	if plain {
		obstructions = b.packing.Clone(j)
		csr.Rename(obstructions.Found.Vertices, names)
	}
	if b.dual.Bound() > b.packing.Bound() {
		rows = b.dual.Proof(j)
	} else if !plain && b.value() > 0 {
		rows = dual.ProofOfPacking(j, b.g, b.packing.Found, b.packing.Worths)
	}
	csr.Rename(rows.Vertices, names)
	return obstructions, rows
}
