package fit

import "sync"

// These are about how a fit's time divides between its two bounds.
const (
	searchShare = 0.7
	boundShare  = 1 - searchShare
)

// progress adds up the work of all threads, and reports it one call at a time.
type progress struct {
	report func(done float64, edits int) // may be nil
	lock   sync.Mutex
	done   float64
	edits  int // the fewest seen
}

// advance records a share of the whole work, and a number of edits that was reached.
func (p *progress) advance(share float64, edits int) {
	if p.report == nil {
		return
	}
	p.lock.Lock()
	defer p.lock.Unlock()
	p.done, p.edits = min(1, p.done+share), min(p.edits, edits)
	p.report(p.done, p.edits)
}

// reach ends a stage, which may have finished early, when no other thread is at work.
func (p *progress) reach(done float64, edits int) {
	p.done = max(p.done, done)
	p.advance(0, edits)
}
