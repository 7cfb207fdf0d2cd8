// A first draft for a dense network, from a search of a sample of its vertices. Large
// blocks of near twins hold each other in place, so that no move of one vertex gains
// although a move of a whole block would. In a sample the blocks are small, and a sweep
// is cheap. Every class is hereditary, so a member's sample is a member too.

package anneal

import (
	"libptg/core/internal/job"
	"libptg/core/internal/random"
)

const (
	// One vertex in sampleRatio is in a sample, and so one pair in its square.
	sampleRatio = 4
	// sampleDegree is the least mean number of ties that leaves a sample enough of them.
	sampleDegree = 8 * sampleRatio
)

func (g *landscape) isDense() bool { return g.ties.MeanDegree() >= sampleDegree }

// startFromSample searches a sample with so many sweeps, and then puts in the other vertices.
// That search may take a sample in its turn, which goes no deeper than log n.
func (s *searcher) startFromSample(sweeps float64, stop func() bool) {
	defer s.j.Release(s.j.Mark())
	sample, present := s.drawSample()
	s.clear()
	if len(sample) > 0 {
		search := New(s.j, s.Induced(s.j, sample), Settings{Class: s.class, Seed: s.random.Bits(), Swept: func(float64, int64) {}, Stop: stop})
		search.Round(sweeps, 0)
		s.setSequence(search.Best().Renamed(s.j, sample), search.own().best.gain)
	}
	s.temperature = coldest
	for v := range s.end {
		if !present[v] {
			s.insert(v, present)
			present[v] = true
		}
	}
}

// drawSample returns, in scratch, a list of vertices that each have a tie to another, and a mark on each.
func (s *searcher) drawSample() (sample []int32, drawn []bool) {
	sample, drawn = job.Make[int32](s.j, s.N)[:0], job.Make[bool](s.j, s.N)
	for v := range drawn {
		drawn[v] = s.random.Below(sampleRatio) == 0
	}
	for v := range s.end {
		if drawn[v] = drawn[v] && len(s.tiesAmong(v, drawn)) > 0; drawn[v] {
			sample = append(sample, v)
		}
	}
	return sample, drawn
}

func (s *searcher) tiesAmong(v int32, marked []bool) []int32 {
	s.j.Tick(1 + 4*s.Degree(v))
	ties := s.listRoom[:0]
	for _, u := range s.ties.Row(v) {
		if marked[u] {
			ties = append(ties, u)
		}
	}
	return ties
}

// insert puts a new vertex in a draft that holds only the present ones.
func (s *searcher) insert(v int32, present []bool) {
	ties := s.tiesAmong(v, present)
	if len(ties) == 0 {
		s.addLight(v, 0)
		return
	}
	home := random.Pick(&s.random, ties)
	if s.isLight(home) {
		home = none
	}
	s.Focus(v)
	s.putNear(v, home, random.Pick(&s.random, ties), int(s.reach[v])+2)
}
