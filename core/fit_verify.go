package core

import (
	"context"

	"libptg/core/internal/checker"
	"libptg/core/internal/fault"
	"libptg/core/internal/job"
	"libptg/core/proof"
)

// VerifyFit checks the edits and the obstructions of a plain graph's fit from any source,
// with no code of the search. An ErrRejected names the field that is wrong.
func VerifyFit(ctx context.Context, g Graph, f *proof.Fit, o Options) error {
	return run(ctx, o, func(j *job.Job) {
		requireFit(f)
		checker.VerifyFit(g.forChecker(j), f)
	})
}

// VerifyCosts is VerifyFit for any data, and checks the cost and its bound too. The data
// come from the caller, but for the cutoff: if d has none, it is that of c. An ErrLimit
// means neither right nor wrong: the bound's proof is past a limit that docs/mathematics/bound.md states.
func VerifyCosts(ctx context.Context, d Data, f *proof.Fit, c *proof.Costs, o Options) error {
	return run(ctx, o, func(j *job.Job) {
		if requireFit(f); c == nil {
			fault.Raise(ErrArgument, "the costs are nil")
		}
		if d.Cutoff != 0 && d.Cutoff != c.Cutoff {
			fault.Raise(ErrRejected, "the fit's cutoff is %v, not %v", c.Cutoff, d.Cutoff)
		}
		checker.VerifyCosts(j, checker.Data{
			Indptr: checker.Array(d.Graph.indptr), Indices: checker.Array(d.Graph.indices),
			Strengths: d.Strengths, Unobserved: d.Unobserved, Rows: d.Rows,
		}, f, c)
	})
}

func requireFit(f *proof.Fit) {
	if f == nil {
		fault.Raise(ErrArgument, "the fit is nil")
	}
	requireFittable(f.Edited.Class)
}
