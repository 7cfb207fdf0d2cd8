package dual

import (
	"testing"

	"libptg/core/internal/checker"
	"libptg/core/internal/classes"
	"libptg/core/internal/costs"
	"libptg/core/internal/graphtest"
	"libptg/core/internal/job"
	"libptg/core/internal/packing"
	"libptg/core/proof"
)

// searchWithoutEnd has a cost to meet that is far above the least, so it splits for as long as it has steps and room.
func searchWithoutEnd(j *job.Job) *Search {
	const n = 20
	source, never := graphtest.Seeded(1), func() bool { return false }
	g := graphtest.FromRule(n, func(_, _ int) bool { return source.Float64() < 0.5 })
	return New(j, costs.Plain(j, g.View(j), job.Identity(j, n)), Settings{
		Recognizer: packing.Recognizer{Class: proof.Threshold, Prove: classes.Threshold},
		Worked:     func(float64) {}, Stop: never, ThreadIsTaken: never,
	})
}

// requireProof holds the bound to the checker, as that of a fit which removes every edge.
func requireProof(t *testing.T, j *job.Job, b *Search) {
	t.Helper()
	p := b.Proof(j)
	if length := len(p.Numbers) + len(p.Vertices); length > b.longestProof {
		t.Errorf("the proof has %d entries, past the limit of %d", length, b.longestProof)
	}
	f := proof.Fit{EditCount: b.Pairs(), Edited: proof.Certificate{
		Class: proof.Threshold, Member: true, Ordering: job.Identity(j, b.N), Weights: job.Filled(j, b.N, int64(1)), Threshold: 3,
	}}
	for pair := range b.Listed(j) {
		f.Removed = append(f.Removed, pair.U, pair.V)
	}
	data := checker.Data{Indptr: checker.Array{Wide: b.Starts}, Indices: checker.Array{Narrow: b.Entries}}
	checker.VerifyCosts(j, data, &f, &proof.Costs{Cutoff: costs.PlainCutoff, Unit: 1, Cost: b.total, Bound: b.Bound(), Proof: p})
}

func TestTheSearchEndsBeforeItsProofIsTooLong(t *testing.T) {
	graphtest.Run(t, func(j *job.Job) {
		b := searchWithoutEnd(j)
		defer b.Close()
		b.longestProof = 20_000
		if b.Improve(300e6, b.total); b.credit <= 0 || len(b.cases.leaves) < 4 {
			t.Fatalf("it ended with %d cases and %d steps left", len(b.cases.leaves), b.credit)
		}
		requireProof(t, j, b)

		// As if the last wave had gone far past the limit.
		before := b.Bound()
		b.longestProof = b.proofLength() - 1
		if b.setBound(); b.Bound() >= before {
			t.Errorf("the bound went from %d to %d", before, b.Bound())
		}
		requireProof(t, j, b)
	})
}
