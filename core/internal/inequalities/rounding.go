// Rounding a solution in halves, by the 2-SAT method of Even, Itai and Shamir. O(n) time.

package inequalities

// trial follows what rounding one term down forces: along a tight arc to another half,
// that one must go down too.
type trial struct {
	reached []term
	stamp   []int32 // by term, which trial last reached it
	number  int32
	next    int  // in reached, the first term whose arcs were not yet followed
	failed  bool // it reached a term and its negative
}

func (t *trial) begin(from term) {
	t.reached, t.number, t.next, t.failed = t.reached[:0], from+1, 0, false
	t.reach(from)
}

func (t *trial) reach(to term) {
	if t.stamp[to] != t.number {
		t.reached, t.stamp[to] = append(t.reached, to), t.number
		t.failed = t.failed || t.stamp[negative(to)] == t.number
	}
}

// roundHalves makes all the doubled values even, or reports that no integers solve the system.
func (s *System) roundHalves(threshold int64) bool {
	down, up := &s.trials[0], &s.trials[1]
	clear(down.stamp[:len(s.sweep)])
	clear(up.stamp[:len(s.sweep)])
	for i := range int32(len(s.sweep) / 2) {
		if s.value[plus(i)]%2 == 0 {
			continue
		}
		down.begin(plus(i))
		up.begin(minus(i))
		// The two take turns, so the one that is dropped costs about as much as the one that is kept.
		for !s.advance(down, threshold) && !s.advance(up, threshold) {
			if down.failed && up.failed {
				return false
			}
		}
	}
	return true
}

// advance takes one step of a trial. If none is left, it rounds as the trial says and returns true.
func (s *System) advance(t *trial, threshold int64) bool {
	if t.failed {
		return false
	}
	if t.next == len(t.reached) {
		for _, lowered := range t.reached {
			s.value[lowered]--
			s.value[negative(lowered)]++
		}
		return true
	}
	tail := t.reached[t.next]
	t.next++
	for arc := s.start[tail]; arc < s.start[tail+1]; arc++ {
		if head := s.head[arc]; s.value[head] == s.value[tail]+2*s.length(arc, threshold) {
			t.reach(head)
		}
	}
	return false
}
