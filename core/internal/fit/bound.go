package fit

import (
	"sync/atomic"

	"libptg/core/internal/costs"
	"libptg/core/internal/csr"
	"libptg/core/internal/dual"
	"libptg/core/internal/job"
	"libptg/core/internal/packing"
	"libptg/core/proof"
)

// bounds raises lower bounds on the cost, a round at a time. The packing and its extension are
// quick, and all that a very large network can afford. The dual is far stronger.
type bounds struct {
	j *job.Job
	g *costs.Network
	Recognizer
	seed   uint64
	worked func(share float64) // of a round
	stop   func() bool

	packing       packing.Packing
	packingEffort float64 // so far
	// extension is the proof of the best bound that an extended packing has given.
	extension                      proof.BoundProof
	extensionBound                 int64
	packingMemory, extensionMemory *job.Job

	dual *dual.Search
	// These tell the dual what becomes of the packing beside it.
	isPacking, packingMeetsCost atomic.Bool
}

// packingShare is about that of the packing in the work of a round's bounds.
const packingShare = 0.3

func newBounds(j *job.Job, g *costs.Network, r Recognizer, seed uint64, worked func(share float64), stop func() bool) *bounds {
	b := &bounds{j: j, g: g, Recognizer: r, seed: seed, worked: worked, stop: stop, packingMemory: j.Fork(), extensionMemory: j.Fork()}
	b.dual = dual.New(j, g, dual.Settings{
		Recognizer: r, Seed: seed, ThreadIsTaken: b.isPacking.Load,
		Stop:   func() bool { return b.packingMeetsCost.Load() || stop() },
		Worked: func(share float64) { worked((1 - packingShare) * share) },
	})
	return b
}

func (b *bounds) close() {
	b.packingMemory.Close()
	b.extensionMemory.Close()
	b.dual.Close()
}

// improve spends some effort, given the best member so far and its cost. The two bounds work side by side.
func (b *bounds) improve(best costs.Sequence, cost int64, effort float64) {
	const tasks, work = 2, 2 * job.ChunkWork
	b.isPacking.Store(true)
	b.j.ForWorkers(b.j.Workers(work), tasks, work, func(_, task, _ int) {
		if task == 1 {
			b.dual.Improve(int(effort*dual.Steps(b.g)), cost)
			return
		}
		b.pack(best, effort)
		b.isPacking.Store(false)
		b.packingMeetsCost.Store(max(b.packing.Bound(), b.extensionBound) >= cost)
	})
}

// completePacking gives the packing of a plain network the rest of some effort. Its
// obstructions are a result of their own, which an early proof by the dual must not spoil.
func (b *bounds) completePacking(best costs.Sequence, cost int64, effort float64) {
	if isPlain(b.g) && b.packing.Bound() < cost && b.packingEffort < effort {
		b.worked = func(float64) {}
		b.pack(best, effort-b.packingEffort)
	}
}

func (b *bounds) pack(best costs.Sequence, effort float64) {
	if b.stop() {
		return
	}
	j := b.j.Fork()
	defer j.Close()
	b.seed, b.packingEffort = b.seed+1, b.packingEffort+effort
	s := packing.Settings{Effort: effort, Seed: b.seed, From: &b.packing, Stop: b.stop, Worked: func(share float64) { b.worked(packingShare * share) }}
	joined, apart := b.g.Misfits(j, best)
	edits := append(append(job.Make[int32](j, len(joined)+len(apart))[:0], joined...), apart...)
	p := packing.Pack(j, b.g, b.Recognizer, edits, s)
	if p.Bound() >= b.packing.Bound() {
		b.packingMemory.Close()
		b.packing = p.Clone(b.packingMemory)
	}
	if !isPlain(b.g) || b.Class == proof.UnitInterval || len(p.Names) == len(edits)/2 {
		return
	}
	j.Until(b.stop, func(j *job.Job) {
		if x := p.Extend(j, b.g, best, edits, s); x != nil && x.Bound > b.extensionBound {
			rows := dual.ProofOfExtension(j, b.g, p, x)
			b.extensionMemory.Close()
			b.extension, b.extensionBound = cloned(b.extensionMemory, rows), x.Bound
		}
	})
}

func isPlain(g *costs.Network) bool { return g.Scores == nil && g.InRows == nil }

func cloned(j *job.Job, p proof.BoundProof) proof.BoundProof {
	return proof.BoundProof{Numbers: job.Clone(j, p.Numbers), Vertices: job.Clone(j, p.Vertices)}
}

func (b *bounds) value() int64 { return max(b.packing.Bound(), b.extensionBound, b.dual.Bound()) }

// proofs returns what proves the value, in scratch, with vertex v called names[v]. Only a plain network has obstructions.
func (b *bounds) proofs(j *job.Job, names []int32) (obstructions packing.Packing, rows proof.BoundProof) {
	if isPlain(b.g) {
		obstructions = b.packing.Clone(j)
		csr.Rename(obstructions.Found.Vertices, names)
	}
	// The packings come first: their proofs are shorter, and where one meets the cost, how far the dual got depends on the threads.
	switch b.value() {
	case obstructions.Bound():
	case b.packing.Bound():
		rows = dual.ProofOfPacking(j, b.g, &b.packing)
	case b.extensionBound:
		rows = cloned(j, b.extension)
	default:
		rows = b.dual.Proof(j)
	}
	csr.Rename(rows.Vertices, names)
	return obstructions, rows
}
