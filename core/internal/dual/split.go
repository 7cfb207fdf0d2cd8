// What to split a case on: the question that its values leave most in doubt, weighted by what lightTo on the answer.

package dual

// pairJoined is what an assumption is about if it is not a role.
const pairJoined = tail + 1

// assumption says whether vertex u has a role or, if what is pairJoined, whether u < v are joined.
type assumption struct {
	what  uint8
	u, v  int32
	holds bool
}

// bestSplit finds none if all the values are whole.
func (s *solver) bestSplit() (best assumption, found bool) {
	s.listSupport()
	// A weight counts pairs, in so many parts.
	const parts = 64
	var most int64
	consider := func(a assumption, value int32, weight int64) {
		if doubt := min(int64(value), s.one-int64(value)); doubt > int64(s.faint) && doubt*(1+weight) > most {
			best, most = a, doubt*(1+weight)
		}
	}
	for v := range int32(s.vertexCells) {
		var joined int64
		_, cells := s.partnersOf(v)
		for _, cell := range cells {
			joined += int64(s.joinedIn(cell))
		}
		s.spend(1 + 4*len(cells))
		consider(assumption{what: head, u: v}, s.rolesOf(v)[head], parts*(joined+24*s.lightNeighbors[v])/s.one)
		consider(assumption{what: light, u: v}, s.rolesOf(v)[light], parts*2*joined/s.one)
	}
	for u := range int32(s.N) {
		partners, cells := s.partnersOf(u)
		s.spend(1 + 8*len(partners))
		for i, v := range partners {
			if value := s.joinedIn(cells[i]); u < v && int64(value) < s.one {
				score := s.Score(u, v)
				importance := parts * min(4*s.typical, max(score, -score)*s.denominator) / s.typical
				consider(assumption{what: pairJoined, u: u, v: v}, value, importance*int64(s.partnerCount(u)+s.partnerCount(v))/4)
			}
		}
	}
	return best, most > 0
}
