// The work goes in rounds, each twice the last, so that the fit is good whenever it is
// stopped, and ends soon after its two bounds meet.

package fit

import (
	"time"

	"libptg/core/internal/anneal"
	"libptg/core/internal/costs"
	"libptg/core/internal/job"
)

// Stopped says why a fit ended. The numbers are those of the C ABI.
type Stopped int32

// The reasons.
const (
	Proved Stopped = iota
	EffortSpent
	TimeUp
	Requested
)

// Limits are the reasons to stop early. The zero value has none.
type Limits struct {
	Deadline time.Time
	// Stop is asked now and then, from any thread. It must stay true once it is.
	Stop func() bool
}

// Reached returns why work must stop, if some time is to be kept for later, or else EffortSpent.
func (l Limits) Reached(kept time.Duration) Stopped {
	switch {
	case l.Stop != nil && l.Stop():
		return Requested
	case !l.Deadline.IsZero() && time.Until(l.Deadline) <= kept:
		return TimeUp
	}
	return EffortSpent
}

type rounds struct {
	Settings
	j        *job.Job
	progress *progress
	// search is nil if the member is fixed, and bounds if there is to be no bound.
	search *anneal.Search
	fixed  costs.Sequence
	bounds *bounds

	cost int64
	// kept is the time for making the result, and keptForBound what the search leaves besides.
	kept, keptForBound time.Duration
}

func (r *rounds) mustStop() bool { return r.Limits.Reached(r.kept) != EffortSpent }

func (r *rounds) searchMustStop() bool { return r.Limits.Reached(r.kept+r.keptForBound) != EffortSpent }

// run spends the effort, of which 1 is so many sweeps.
func (r *rounds) run(sweepsPerEffort float64) Stopped {
	if r.bounds != nil && !r.Limits.Deadline.IsZero() {
		// A packing needs about as long to begin as the result does to be made.
		left := max(0, time.Until(r.Limits.Deadline)-r.kept)
		r.keptForBound = max(left/4, min(left/2, r.kept))
	}
	const firstEffort = 1.0 / 32 // some tens of milliseconds
	for effort, left := max(firstEffort, anneal.FewestSweeps/sweepsPerEffort), r.Effort; left > 0; effort *= 2 {
		if left < 2*effort {
			effort = left
		}
		cutShort := r.round(effort, effort*sweepsPerEffort)
		if r.cost <= r.floor() {
			if r.bounds != nil {
				r.bounds.completePacking(r.best(), r.cost, min(1, r.Effort))
			}
			return Proved
		}
		if reason := r.Limits.Reached(r.kept); reason != EffortSpent {
			return reason
		}
		if r.keptForBound = 0; !cutShort {
			left -= effort
		}
	}
	return EffortSpent
}

// round reports whether the search gave up some of its time to the bound.
func (r *rounds) round(effort, sweeps float64) (cutShort bool) {
	r.progress.roundShare = effort / r.Effort
	if r.search != nil {
		r.search.Round(sweeps, r.floor())
		r.cost, cutShort = r.search.Cost(), r.searchMustStop()
	}
	r.progress.advance(0, r.cost)
	if r.bounds != nil && r.cost > r.floor() {
		defer r.j.Release(r.j.Mark())
		r.bounds.improve(r.best(), r.cost, effort)
	}
	return cutShort
}

// best returns the member so far, which may be in scratch.
func (r *rounds) best() costs.Sequence {
	if r.search == nil {
		return r.fixed
	}
	return r.search.Best()
}

// floor is a cost that no member is below.
func (r *rounds) floor() int64 {
	if r.bounds == nil {
		return 0
	}
	return r.bounds.value()
}
