package fit

import (
	"slices"

	"libptg/core/internal/costs"
	"libptg/core/internal/csr"
	"libptg/core/internal/job"
	"libptg/core/internal/packing"
	"libptg/core/proof"
)

// bounds raises a lower bound on the cost, a round at a time.
type bounds struct {
	g *costs.Network
	Recognizer
	seed   uint64
	worked func(share float64) // of a round
	parent *job.Job
	// home holds the memory of the best packing.
	home *job.Job
	best packing.Packing
}

func newBounds(j *job.Job, g *costs.Network, r Recognizer, seed uint64, worked func(share float64)) *bounds {
	return &bounds{g: g, Recognizer: r, seed: seed, worked: worked, parent: j, home: j.Fork()}
}

func (b *bounds) close() { b.home.Close() }

// improve spends some effort, given the best member so far and its cost.
func (b *bounds) improve(best costs.Sequence, cost int64, effort float64, stop func() bool) {
	if b.g.Scores != nil || b.g.InRows != nil {
		return
	}
	b.parent.Until(stop, func(j *job.Job) {
		joined, apart := b.g.Misfits(j, best)
		edits := append(append(job.Make[int32](j, 2*int(cost))[:0], joined...), apart...)
		p := packing.Pack(j, b.g, b.Recognizer, edits, packing.Settings{Effort: effort, Seed: b.seed, Worked: b.worked})
		if len(p.Names) >= len(b.best.Names) {
			b.home.Close()
			b.best = cloned(b.home, *p)
		}
	})
}

func cloned(j *job.Job, p packing.Packing) packing.Packing {
	return packing.Packing{Found: proof.Groups{Starts: job.Clone(j, p.Found.Starts), Vertices: job.Clone(j, p.Found.Vertices)}, Names: slices.Clip(p.Names)}
}

func (b *bounds) value() int64 { return int64(len(b.best.Names)) }

// proofs returns those of the value, in scratch, with vertex v called names[v].
func (b *bounds) proofs(j *job.Job, names []int32) (packing.Packing, proof.BoundProof) {
	p := cloned(j, b.best)
	csr.Rename(p.Found.Vertices, names)
	return p, proof.BoundProof{}
}
