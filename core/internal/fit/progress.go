package fit

import (
	"math"
	"sync"
	"time"

	"libptg/core/internal/costs"
)

// progress adds up the work of all threads, and reports it one call at a time.
type progress struct {
	report func(done float64, cost int) // may be nil
	unit   int64
	// With a deadline, the share of the time that has passed counts if it is the larger.
	began, deadline time.Time
	// roundShare is the current round's share of the whole work, and searchShare the search's share of a round.
	roundShare, searchShare float64

	lock sync.Mutex
	done float64
	cost int64 // the least seen
}

func newProgress(g *costs.Network, s Settings) *progress {
	p := &progress{report: s.Progress, unit: g.Unit, began: time.Now(), deadline: s.Limits.Deadline, searchShare: 0.4, cost: math.MaxInt64}
	if s.SkipBound {
		p.searchShare = 1
	}
	return p
}

// ofSearch and ofBound take a further share of their part of a round.
func (p *progress) ofSearch(share float64, cost int64) {
	p.advance(share*p.searchShare*p.roundShare, cost)
}
func (p *progress) ofBound(share float64) {
	p.advance(share*(1-p.searchShare)*p.roundShare, math.MaxInt64)
}

func (p *progress) finish(cost int64) { p.advance(1, cost) }

// advance records a share of the whole work, and a cost that was reached.
func (p *progress) advance(share float64, cost int64) {
	if p.report == nil {
		return
	}
	p.lock.Lock()
	defer p.lock.Unlock()
	p.done, p.cost = p.done+share, min(p.cost, cost)
	done := p.done
	if p.deadline.After(p.began) {
		done = max(done, time.Since(p.began).Seconds()/p.deadline.Sub(p.began).Seconds())
	}
	p.report(min(1, done), int((p.cost+p.unit-1)/p.unit))
}
