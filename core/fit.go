package core

import (
	"context"
	"slices"
	"time"

	"libptg/core/internal/checker"
	"libptg/core/internal/costs"
	"libptg/core/internal/fault"
	"libptg/core/internal/fit"
	"libptg/core/internal/job"
	"libptg/core/proof"
)

// MaxEffort is the largest FitOptions.Effort.
const MaxEffort = 1_000_000

// FitOptions are the settings of a fit's search. The zero value is the default.
type FitOptions struct {
	// Effort multiplies the work done; 0 stands for 1. It counts steps and not seconds, so
	// unless it is stopped early, the same data, Effort and Seed give the same fit on any number of threads.
	Effort float64
	Seed   uint64
	// Progress, if not nil, is told now and then what share of the work is done, and the
	// least cost so far, rounded up: for a plain graph, the fewest edits. It is called
	// from any goroutine, one call at a time.
	Progress func(done float64, edits int)
	// TimeLimit, if not 0, ends the call about then with its best so far, unless the
	// effort is spent first. Reading the graph, fitting a given order and making the result
	// cannot be cut short.
	TimeLimit time.Duration
	// Stop, if not nil, is asked now and then from any goroutine, and must stay true once
	// it is. The call then returns its best so far, whereas a cancelled one returns an error.
	Stop func() bool
}

// FitStart is where a search begins. The zero value leaves that to the search, and at most one field may be set.
type FitStart struct {
	// From is the yes of a member on the same vertices, such as an earlier fit's Edited. The
	// fit costs no more than it does. Its class must be the fit's, or lie within it.
	From *proof.Certificate
	// Order lists every vertex, and takes the place of the search: the fit is exactly the
	// cheapest member whose weights rise along it. The bound is still on all members.
	// That takes about linear time for most orders, and quadratic time at worst.
	Order []int32
}

// Stopped says why a fit ended. The numbers are those of the C ABI.
type Stopped = fit.Stopped

// The reasons.
const (
	StoppedProved    Stopped = fit.Proved // the cost met its bound
	StoppedEffort    Stopped = fit.EffortSpent
	StoppedTimeLimit Stopped = fit.TimeUp
	StoppedRequest   Stopped = fit.Requested // by FitOptions.Stop
)

// FitResult is a fit with its proof.
type FitResult struct {
	proof.Fit
	Costs   proof.Costs
	Stopped Stopped
	owned
}

// Fit looks for a member of a class that differs from g in few pairs, and proves a
// lower bound on how few can do. The class is proof.PairedThreshold, which is never
// farther than the other two with the same settings, proof.UnitInterval or
// proof.Threshold. Each edit is given as u < v, in ascending order. In a paired
// threshold fit, a vertex that is left with no neighbour is light.
//
// It takes O(n + m) memory. A member costs about its recognition. Other graphs
// take time linear in their size and in Effort, and at Effort 1 small ones get up
// to a few seconds of extra search.
func Fit(ctx context.Context, g Graph, class proof.Class, s FitOptions, o Options) (*FitResult, error) {
	return FitData(ctx, Data{Graph: g}, class, FitStart{}, s, o)
}

// FitData is Fit for data with strengths, gaps or two modes, and minimises the cost
// that proof.Costs defines. The edits are from the observed pairs of positive strength.
// Only data that score like a plain graph get Obstructions.
func FitData(ctx context.Context, d Data, class proof.Class, from FitStart, s FitOptions, o Options) (*FitResult, error) {
	return runFit(ctx, class, s, o, func(j *job.Job, r *FitResult, by fit.Recognizer, settings fit.Settings) {
		input := d.input(j)
		p := from.problem(j, input.Graph.N(), by)
		if d.isPlain() && from.Order == nil {
			if yes := by.Prove(j, input.Graph); yes.Member {
				r.setMember(j, input, yes, class)
				return
			}
			p.NoMember = true
		} else {
			input.Graph.RequireSymmetric(j)
		}
		data := input.Read(j)
		cutoff := d.cutoffFor(data)
		p.Network = data.Scored(j, cutoff)
		outcome := fit.Nearest(j, p, settings)
		r.Fit, r.Costs = outcome.Proofs(j, data, cutoff, p.Unit, class)
		r.Stopped = outcome.Stopped
	})
}

// runFit checks the settings, and runs work that fills a result.
func runFit(ctx context.Context, class proof.Class, s FitOptions, o Options, work func(*job.Job, *FitResult, fit.Recognizer, fit.Settings)) (_ *FitResult, err error) {
	r := new(FitResult)
	r.owned, err = runKeepingMemory(ctx, o, func(j *job.Job) {
		by := fitRecognizer(class, o)
		settings := fit.Settings{Effort: effortOr(s.Effort, 1), Seed: s.Seed, Progress: s.Progress, Limits: fit.Limits{Stop: s.Stop}}
		if s.TimeLimit < 0 {
			fault.Raise(ErrArgument, "the time limit is %v, but must be positive", s.TimeLimit)
		} else if s.TimeLimit > 0 {
			settings.Limits.Deadline = time.Now().Add(s.TimeLimit)
		}
		work(j, r, by, settings)
	})
	if err != nil {
		return nil, err
	}
	return r, nil
}

func fitRecognizer(class proof.Class, o Options) fit.Recognizer {
	requireFittable(class)
	return fit.Recognizer{Class: class, Prove: recognizerOf(class, o.Method).prove}
}

func effortOr(effort, byDefault float64) float64 {
	if !(effort >= 0 && effort <= MaxEffort) {
		fault.Raise(ErrArgument, "the effort is %v, but must be positive and at most %d", effort, MaxEffort)
	}
	if effort == 0 {
		return byDefault
	}
	return effort
}

// setMember makes the fit of a plain graph that is a member already.
func (r *FitResult) setMember(j *job.Job, input costs.Input, yes proof.Certificate, class proof.Class) {
	yes.Class = class
	// Recognition leaves isolated vertices heavy, which is as true, but a fit's reader expects them first.
	isolated := func(v int32) bool { return input.Graph.Degree(v) == 0 }
	if class == proof.PairedThreshold && slices.ContainsFunc(yes.Ordering[yes.LightCount:], isolated) {
		yes = fit.Certify(j, fit.SequenceOf(j, &yes).WithoutIsolated(j).Completed(j, input.Graph.N()), class)
	}
	r.Fit, r.Costs = proof.Fit{Edited: yes, Optimal: true}, proof.Costs{Cutoff: costs.PlainCutoff, Unit: 1, Proved: true}
}

// problem checks a start for a graph on n vertices.
func (from FitStart) problem(j *job.Job, n int, by fit.Recognizer) fit.Problem {
	p := fit.Problem{Recognizer: by, Order: from.Order}
	switch {
	case from.From != nil && from.Order != nil:
		fault.Raise(ErrArgument, "a fit takes a start or an order, but not both: an order leaves nothing to search")
	case from.Order != nil:
		checker.Permutation(j, n, from.Order, ErrArgument)
	case from.From != nil:
		start := memberOf(j, from.From, n, "the start")
		if by.Class != proof.PairedThreshold && from.From.Class != by.Class {
			fault.Raise(ErrArgument, "the start is %v, so it cannot begin a fit to %v", from.From.Class, by.Class)
		}
		p.Start = &start
	}
	return p
}

// memberOf checks the yes of a fit on n vertices, and returns its member in scratch.
func memberOf(j *job.Job, yes *proof.Certificate, n int, what string) costs.Sequence {
	if yes == nil || !yes.Member {
		fault.Raise(ErrArgument, "%s is no yes, so it has no weights", what)
	}
	requireFittable(yes.Class)
	if len(yes.Weights) != n {
		fault.Raise(ErrArgument, "%s has %d weights for %d vertices", what, len(yes.Weights), n)
	}
	Weighting[int64]{yes.Weights, yes.Threshold, yes.Threshold}.positive()
	return fit.SequenceOf(j, yes)
}

func requireFittable(class proof.Class) {
	if class != proof.PairedThreshold && class != proof.UnitInterval && class != proof.Threshold {
		fault.Raise(ErrArgument, "there is no fit to the class %v: only to paired threshold, unit interval and threshold", class)
	}
}
