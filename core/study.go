package core

import (
	"context"

	"libptg/core/internal/costs"
	"libptg/core/internal/fault"
	"libptg/core/internal/fit"
	"libptg/core/internal/inference"
	"libptg/core/internal/job"
	"libptg/core/proof"
)

// MaxRuns is the most runs that a Study has. They are numbered from 0.
const MaxRuns = 1 << 20

// Study is a fit that is to be repeated many times, without its bounds. A run depends on
// the study and on its own number alone, so calls on different machines can share the runs.
type Study struct {
	// Data has the cutoff of the fit.
	Data Data
	// Fitted is the fit's Edited, which gives the class too.
	Fitted *proof.Certificate
	// Estimated is the kind of an estimate, or 0 for a fit.
	Estimated Kind
	// Order is that of the fit's FitStart, if it had one. Every run then keeps it.
	Order []int32
	// Effort is that of each run; 0 stands for 0.1.
	Effort float64
	Seed   uint64
	// Progress, if not nil, is told how many of a call's runs are done, from any goroutine, one call at a time.
	Progress func(done int)
}

// Null says what the random networks of NullCosts keep, besides the modes, the unobserved
// pairs and the strengths, which they shuffle over their edges. The numbers are those of the C ABI.
type Null = inference.Null

// The nulls.
const (
	NullDegrees Null = inference.Degrees // each vertex's number of edges
	NullDensity Null = inference.Density // only the number of edges in all
)

// NullCosts fills results with the costs of the runs from first on. Run 0 fits the network itself, and
// each other a random one. The share of the runs 0 to k that cost no more than run 0 is a p-value.
// The runs of an estimate choose their own cutoffs, and give the negative log-likelihood, in nats.
func (s Study) NullCosts(ctx context.Context, null Null, first int, results []float64, o Options) error {
	return run(ctx, o, func(j *job.Job) {
		if null != NullDegrees && null != NullDensity {
			fault.Raise(ErrArgument, "there is no null %d", null)
		}
		runs, _ := s.runs(j, first, len(results), o)
		runs.NullCosts(j, null, s.Estimated, results)
	})
}

// Refit fills members with the fits of the runs from first on: n weights and then their threshold
// for each. A run hides a random tenth of the pairs. Those of an estimate keep its cutoff.
func (s Study) Refit(ctx context.Context, first int, members []int64, o Options) error {
	return run(ctx, o, func(j *job.Job) {
		size := s.Data.Graph.view(j).N() + 1
		runs, fitted := s.runs(j, first, countMembers(members, size), o)
		runs.Refit(j, fitted, func(j *job.Job, i int, member costs.Sequence) {
			yes := fit.Certify(j, member, s.Fitted.Class)
			copy(members[i*size:], yes.Weights)
			members[(i+1)*size-1] = yes.Threshold
		})
	})
}

// Stability says how far the fits of Refit agree.
type Stability struct {
	inference.Agreement
	owned
}

// Stability sums up the members that Refit gave, in memory that is linear in theirs and in the pairs that they join.
func (s Study) Stability(ctx context.Context, members []int64, o Options) (_ *Stability, err error) {
	r := new(Stability)
	r.owned, err = runKeepingMemory(ctx, o, func(j *job.Job) {
		n := s.Data.Graph.view(j).N()
		runs, fitted := s.runs(j, 0, countMembers(members, n+1), o)
		const heapPerRun = 1 << 10 // more than the headers of its arrays take
		j.Reserve(heapPerRun * runs.Count)
		sequences := make([]costs.Sequence, runs.Count)
		for i := range sequences {
			numbers := members[i*(n+1):]
			sequences[i] = memberOf(j, &proof.Certificate{Class: s.Fitted.Class, Member: true, Weights: numbers[:n], Threshold: numbers[n]}, n, "a run")
		}
		r.Agreement = inference.Agree(j, runs.Pairs, fitted, sequences)
	})
	if err != nil {
		return nil, err
	}
	return r, nil
}

func countMembers(members []int64, size int) int {
	if len(members)%size != 0 {
		fault.Raise(ErrArgument, "there are %d numbers for members, but each takes %d", len(members), size)
	}
	return len(members) / size
}

// runs checks the study, and returns some of its runs and the fitted member, in scratch.
func (s Study) runs(j *job.Job, first, count int, o Options) (inference.Runs, costs.Sequence) {
	if first < 0 || first > MaxRuns-count {
		fault.Raise(ErrLimit, "there are %d runs from number %d on, but their numbers must be from 0 to %d", count, first, MaxRuns-1)
	}
	data := s.Data.read(j)
	fitted := memberOf(j, s.Fitted, data.Pairs.N, "the fit")
	return inference.Runs{
		Data: data, Cutoff: s.Data.cutoffFor(data),
		Problem: FitStart{Order: s.Order}.problem(j, data.Pairs.N, fitRecognizer(s.Fitted.Class, o)),
		Effort:  effortOr(s.Effort, 0.1), Seed: s.Seed, First: first, Count: count, Progress: s.Progress,
	}, fitted
}
