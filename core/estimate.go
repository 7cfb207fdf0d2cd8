package core

import (
	"context"

	"libptg/core/internal/fault"
	"libptg/core/internal/fit"
	"libptg/core/internal/inference"
	"libptg/core/internal/job"
	"libptg/core/proof"
)

// Kind is what Estimate takes strengths for. The numbers are those of the C ABI.
type Kind = inference.Kind

// The kinds. 0 stands for the first that every strength is of.
const (
	KindPresence     Kind = inference.Presence     // 0 or 1
	KindCounts       Kind = inference.Counts       // whole and not negative
	KindMeasurements Kind = inference.Measurements // any
)

// Rates describe the data inside and outside an estimated member.
type Rates = inference.Rates

// Estimate is FitData at the cutoff that makes the data most likely, given that strengths have
// one mean inside the member and another outside. The data must have no cutoff of their own.
// VerifyCosts checks the fit at that cutoff; the choice of it is a search, and has no proof.
func Estimate(ctx context.Context, d Data, kind Kind, class proof.Class, from FitStart, s FitOptions, o Options) (*FitResult, Rates, error) {
	var rates Rates
	r, err := runFit(ctx, class, s, o, func(j *job.Job, r *FitResult, by fit.Recognizer, settings fit.Settings) {
		if d.Cutoff != 0 {
			fault.Raise(ErrArgument, "the cutoff is %v, but an estimate chooses its own", d.Cutoff)
		}
		data := d.read(j)
		e := inference.Estimate(j, data, kind, from.problem(j, data.Pairs.N, by), settings)
		r.Fit, r.Costs = e.Proofs(j, data, e.Cutoff, e.Unit, class)
		r.Stopped, rates = e.Stopped, e.Rates
	})
	return r, rates, err
}
