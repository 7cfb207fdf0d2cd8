// Finding a row by recognition. If the values are nearly whole and yet no member, the few
// tries at each pattern may miss why, and they never find a long hole.

package dual

import (
	"libptg/core/internal/catalogue"
	"libptg/core/internal/costs"
	"libptg/core/internal/job"
)

// findByRounding joins the pairs whose values are above some level, and adds the row of an obstruction in that graph.
func (s *solver) findByRounding(found *rowList) {
	j := s.j.Fork()
	defer j.Close() // which frees the certificate too
	level := int32(s.one/4) + int32(s.source.Below(int(s.one/2)))
	rounded := costs.Network{N: s.N, Starts: job.Make[int64](j, s.N+1), Entries: job.Make[int32](j, int(s.firstPartner[s.N]))[:0]}
	for v := range int32(s.N) {
		partners, cells := s.partnersOf(v)
		for i, u := range partners {
			if s.joinedIn(cells[i]) > level {
				rounded.Entries = append(rounded.Entries, u)
			}
		}
		rounded.Starts[v+1] = int64(len(rounded.Entries))
	}
	const stepsPerItem, stepsPerCall = 64, 10_000
	s.spend(stepsPerItem*rounded.Size() + stepsPerCall)
	obstruction := s.recognizer.Prove(j, rounded.View(j)).Obstruction
	switch vertices := obstruction.Vertices; {
	case obstruction.Name == "" || len(vertices) > maxRowSize:
	case catalogue.HoleLength(obstruction.Name) != 0:
		found.add(holeRow, parameters{}, canonicalCycle(vertices)...)
	default:
		joined := pairBits(catalogue.Lookup(obstruction.Name))
		found.add(patternRow, parameters{joined, 1<<(len(vertices)*(len(vertices)-1)/2) - 1 - joined}, vertices...)
	}
}
