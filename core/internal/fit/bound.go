package fit

import (
	"libptg/core/internal/costs"
	"libptg/core/internal/csr"
	"libptg/core/internal/job"
	"libptg/core/internal/packing"
	"libptg/core/proof"
)

// bound packs obstructions around the edits of a fit.
func bound(j *job.Job, g *costs.Network, names []int32, r Recognizer, f *proof.Fit, s Settings, progress *progress) (proof.Groups, []string) {
	defer j.Release(j.Mark())
	edits := append(append(job.Make[int32](j, 2*f.EditCount)[:0], f.Added...), f.Removed...)
	p := packing.Pack(j, g, r, csr.Rename(edits, job.Inverse(j, names)), packing.Settings{
		Effort: s.Effort, Seed: s.Seed, Worked: func(share float64) { progress.advance(boundShare*share, f.EditCount) },
	})
	return proof.Groups{Starts: job.Keep(j, p.Found.Starts), Vertices: csr.Rename(job.Keep(j, p.Found.Vertices), names)}, p.Names
}
