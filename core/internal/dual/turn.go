// One turn at a case. Each of its few rounds finds rows, adjusts the multipliers, and drops the rows that have none.

package dual

import "math"

const roundsPerTurn = 6

// turn is what came of some work on a leaf.
type turn struct {
	steps int
	// split is the best assumption to split on, if the bound has stalled.
	split   assumption
	stalled bool
}

// takeTurn works on a leaf, and updates its gain and its records. It ends early once it
// has spent so many steps, or the gain is down to enough.
func (s *solver) takeTurn(leaf *node, steps int, enough int64) (t turn) {
	if !s.load(leaf.assumptions(), leaf.start(s.problem)) {
		s.keepIfBest(leaf, math.MinInt64)
		return turn{steps: s.steps}
	}
	s.ascend()
	round, halfway := 0, leaf.gain
	for round == 0 || round < roundsPerTurn && s.steps < steps && leaf.gain > enough {
		s.findRows()
		s.ascend()
		gain := s.ascend()
		s.dropIdleRows()
		s.keepIfBest(leaf, gain)
		if round++; round == roundsPerTurn/2 {
			halfway = leaf.gain
		}
	}
	if leaf.gain <= enough { // for good, as the cost to meet never rises
		replace(&leaf.latest, nil)
		return turn{steps: s.steps}
	}
	replace(&leaf.latest, s.save(true))
	if round == roundsPerTurn && halfway-leaf.gain < s.typical/8 {
		t.split, t.stalled = s.bestSplit()
	}
	t.steps = s.steps
	return t
}

func (s *solver) keepIfBest(leaf *node, gain int64) {
	if gain < leaf.gain {
		replace(&leaf.best, s.save(false))
		leaf.gain = gain
	}
}
