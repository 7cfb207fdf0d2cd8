package checker

import (
	"math/bits"

	"libptg/core/internal/fault"
	"libptg/core/internal/job"
)

const (
	maxBruteForceOrder = 64
	maxBruteForceSteps = 1 << 24
)

// exhaustion tries every ordering of a small graph, abandoning a prefix as soon
// as it cannot start a broom ordering.
type exhaustion struct {
	j     *job.Job
	rows  []uint64
	steps int
}

// prefix is what matters of the vertices placed so far.
type prefix struct {
	placed, left uint64
	// running are those whose run of neighbours has begun and is not complete.
	running  uint64
	previous int  // or -1
	heavy    bool // whether the light vertices are all placed
}

func (s *exhaustion) hasBroomOrdering(vertices uint64) bool {
	return s.extend(prefix{left: vertices, previous: -1})
}

func (s *exhaustion) extend(p prefix) bool {
	s.j.Tick(len(s.rows))
	if s.steps++; s.steps > maxBruteForceSteps {
		fault.Raise(fault.ErrLimit, "an unnamed obstruction of %d vertices takes too long to check", len(s.rows))
	}
	for untried := p.left; untried != 0; untried &= untried - 1 {
		v := bits.TrailingZeros64(untried)
		earlier := s.rows[v] & p.placed
		// A run that has begun may not break.
		if p.running&^earlier != 0 || p.previous >= 0 && !s.followsOn(p, v) {
			continue
		}
		next := prefix{placed: p.placed | 1<<v, left: p.left &^ (1 << v), previous: v}
		if !p.heavy && earlier == 0 && s.extend(next) {
			return true
		}
		next.heavy = true
		for begun := earlier | 1<<v; begun != 0; begun &= begun - 1 {
			if u := bits.TrailingZeros64(begun); s.rows[u]&next.left != 0 {
				next.running |= 1 << u
			}
		}
		if s.extend(next) {
			return true
		}
	}
	return p.left == 0
}

// followsOn reports whether v sees every vertex still to come that the previous
// vertex sees. Over a whole ordering, that makes its reversal an interval ordering.
func (s *exhaustion) followsOn(p prefix, v int) bool {
	return s.rows[p.previous]&p.left&^(1<<v)&^s.rows[v] == 0
}

func count(set uint64) int { return bits.OnesCount64(set) }
