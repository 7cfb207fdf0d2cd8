// The drafts that annealing starts from, each in O(n + m) time.

package anneal

import (
	"slices"

	"libptg/core/internal/job"
	"libptg/core/internal/keysort"
	"libptg/core/internal/random"
)

// startFromChain cuts a grown order: a new one, or else that of the network's own numbers.
func (s *searcher) startFromChain(grow bool) {
	defer s.j.Release(s.j.Mark())
	s.clear()
	clear(s.before)
	order := job.Identity(s.j, s.N)
	if grow {
		order = GrownOrder(s.j, s.ties, random.Shuffle(&s.random, order))
	}
	s.cut(order)
}

// startFromPaths cuts the order of a path cover. If that comes near a rival's gain, it joins what paths it can.
func (s *searcher) startFromPaths(rival int64) {
	defer s.j.Release(s.j.Mark())
	s.clear()
	clear(s.before)
	s.cut(pathOrder(s.j, s.ties))
	if 2*s.gain > rival {
		s.join()
		s.join()
	}
}

// startFromHubs lets the light vertices of nestHubs find their depths.
func (s *searcher) startFromHubs() {
	defer s.j.Release(s.j.Mark())
	s.temperature = coldest
	s.moveEach(s.nestHubs())
}

// nestHubs makes a threshold graph whose clique is some of the vertices of highest degree. It returns the others, in scratch.
func (s *searcher) nestHubs() (lights []int32) {
	s.isolateAll()
	degrees := job.Make[int32](s.j, s.N)
	for v := range s.end {
		degrees[v] = int32(s.ties.Degree(v))
	}
	hubs := keysort.Order(s.j, degrees)
	slices.Reverse(hubs)
	// No more than this many can each gain from joining all the others.
	count := 0
	for count < s.N && int(s.reach[hubs[count]]) >= count {
		count++
	}
	s.graft(hubs[:count])
	return hubs[count:]
}

// startAroundHub makes a threshold graph whose clique is some of the neighbours of one hub.
// The densest part of a network need not be where the highest degrees are.
func (s *searcher) startAroundHub() {
	defer s.j.Release(s.j.Mark())
	s.isolateAll()
	need := job.Make[int64](s.j, s.N)
	for v := range s.end {
		need[v] = s.Positive(v)
	}
	clique := s.needyClique(s.someNeedy(job.Identity(s.j, s.N), need), need)
	s.graft(clique[:1+s.random.Below(len(clique))])
	s.temperature = coldest
	s.moveEach(s.aroundFront())
}

// startFromFront gives a unit interval draft a front. Which kind is best shows
// only after annealing, so the restarts take turns.
func (l *lane) startFromFront(unit *draft, hubs []int32) {
	l.copyFrom(unit)
	switch l.restart % 4 {
	case 1:
		l.graft(hubs)
		l.settleFront()
	case 3:
		l.moveFront(toNeedyClique)
	default:
		for _, how := range []frontMove{toNeedyVertex, toEnd, toTiesOfNeedy} {
			l.copyFrom(unit)
			l.moveFront(how)
			l.found.takeIfNoWorse(l.draft)
		}
		l.copyFrom(l.found)
	}
}

// startFromBest takes up a track's best draft. If the class has fronts, that is as often the rival, or the best with a new front.
func (l *lane) startFromBest(t *track) {
	l.copyFrom(t.best)
	if t.rival == nil {
		return
	}
	switch choice := l.random.Below(3); {
	case choice == 0:
	case choice == 1 && t.rival.gain != nothingFound:
		l.copyFrom(t.rival)
	default:
		l.moveFront(random.Pick(&l.random, []frontMove{toNeedyVertex, toEnd, toNeedyClique, toTiesOfNeedy}))
	}
}
