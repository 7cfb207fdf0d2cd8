// The cutoff by likelihood: fit, measure the two means, set the cutoff, and repeat. No step
// can make the data much less likely, but they can settle too soon, so they start from several cutoffs.

package inference

import (
	"math"
	"time"

	"libptg/core/internal/costs"
	"libptg/core/internal/fault"
	"libptg/core/internal/fit"
	"libptg/core/internal/job"
)

// Rates describe the data inside and outside an estimated member.
type Rates struct {
	Kind Kind
	// Inside and Outside are the mean strengths of the observed pairs that the
	// member joins and that it does not, or 0 if there is no such pair.
	Inside, Outside float64
	// BitsSaved is NaN unless the Kind is presence. A graph that is drawn uniformly
	// from those with as many edges saves s bits with a probability of at most 2^-s.
	BitsSaved float64
}

// Estimated is a fit at the cutoff that was chosen. Its arrays are in scratch.
type Estimated struct {
	fit.Outcome
	Rates
	Cutoff float64
	Unit   int64
}

const (
	mostSteps = 4
	// stepEffort is the share of the effort that each step gets. The last fit gets it all.
	stepEffort = 0.1
	// settled is the change of the cutoff, as a share of it, that is not worth a further step.
	settled = 0.03
)

// Estimate fits the data at the cutoff that makes them most likely. A kind of 0 is found from the
// strengths. The problem's network is not used.
func Estimate(j *job.Job, d costs.Data, kind Kind, p fit.Problem, s fit.Settings) Estimated {
	steps := s
	steps.Effort, steps.SkipBound = s.Effort*stepEffort, true
	if !s.Limits.Deadline.IsZero() {
		steps.Limits.Deadline = time.Now().Add(time.Until(s.Limits.Deadline) / 2)
	}
	if report := s.Progress; report != nil {
		const shareOfSteps = 0.4
		steps.Progress = func(done float64, cost int) { report(shareOfSteps*done, cost) }
		s.Progress = func(done float64, cost int) { report(shareOfSteps+(1-shareOfSteps)*done, cost) }
	}
	e := chooseCutoff(j, d, kind, p, steps)
	if e.cutoff <= 0 {
		fault.Raise(fault.ErrArgument, "the likeliest cutoff is %.3g, but it must be positive: add one number to every strength", e.cutoff)
	}
	if p.Network = d.Scored(j, e.cutoff); p.Order == nil && len(e.member.Order) > 0 {
		p.Start = &e.member
	}
	outcome := fit.Nearest(j, p, s)
	parts := e.splitBy(j, outcome.Member)
	rates := Rates{Kind: e.kind, Inside: parts.inside.mean(), Outside: parts.outside.mean(), BitsSaved: math.NaN()}
	if e.kind == Presence {
		rates.BitsSaved = parts.bitsSaved()
	}
	return Estimated{Outcome: outcome, Rates: rates, Cutoff: e.cutoff, Unit: p.Unit}
}

// chooseCutoff runs the steps, each with these settings. Their Progress hears only of whole steps.
func chooseCutoff(j *job.Job, d costs.Data, kind Kind, p fit.Problem, s fit.Settings) *estimator {
	e := &estimator{j: j, observed: observe(j, d, kind), problem: p, settings: s}
	e.member, e.cutoff, e.surprise = costs.NewSequence(j, d.Pairs.N), d.DefaultCutoff(), e.surpriseOfOneMean()
	if e.settings.Progress = nil; p.Start != nil {
		e.consider(*p.Start)
	}
	// The usual cutoff finds tight groups, and one near the mean finds loose ones.
	cutoffs := []float64{e.DefaultCutoff(), max(e.all.mean(), e.DefaultCutoff()/4)}
	for i, cutoff := range cutoffs {
		e.stepFrom(cutoff, func(step, cost int) {
			if s.Progress != nil {
				s.Progress(float64(i*mostSteps+step+1)/float64(len(cutoffs)*mostSteps), cost)
			}
		})
	}
	return e
}

type estimator struct {
	j *job.Job
	observed
	problem  fit.Problem
	settings fit.Settings // of a step

	// These are of the likeliest member so far, which is empty if none has given a cutoff.
	// Its surprise is the negative log-likelihood of the data.
	member           costs.Sequence
	cutoff, surprise float64
}

func (e *estimator) stepFrom(cutoff float64, stepped func(step, cost int)) {
	j, p := e.j, e.problem
	defer j.Release(j.Mark())
	last := costs.NewSequence(j, e.Pairs.N)
	for step := 0; step < mostSteps && e.settings.Limits.Reached(0) == fit.EffortSpent; step++ {
		mark := j.Mark()
		p.Network = e.Scored(j, cutoff)
		outcome := fit.Nearest(j, p, e.settings)
		last.Set(outcome.Member)
		j.Release(mark)
		stepped(step, int((outcome.Cost+p.Unit-1)/p.Unit))

		next, exists := e.consider(last)
		if !exists || next <= 0 || math.Abs(next-cutoff) <= settled*cutoff {
			return
		}
		if cutoff = next; p.Order == nil {
			p.Start = &last
		}
	}
}

// consider keeps a member if it is the likeliest so far, and returns the cutoff that it gives.
func (e *estimator) consider(member costs.Sequence) (cutoff float64, exists bool) {
	parts := e.splitBy(e.j, member)
	if cutoff, exists = parts.cutoff(); exists && parts.surprise() < e.surprise {
		e.member.Set(member)
		e.cutoff, e.surprise = cutoff, parts.surprise()
	}
	return cutoff, exists
}
