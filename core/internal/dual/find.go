// Finding rows that the values break. The vertices are shared among a fixed number of
// finders, which only read the values, so threads change nothing.

package dual

import (
	"iter"

	"libptg/core/internal/job"
	"libptg/core/internal/patterns"
	"libptg/core/internal/random"
)

// finder looks for rows at a range of vertices.
type finder struct {
	*solver
	from, to        int32
	source          random.Source
	steps, polledAt int
	ration          int // the pairs that findSpreadRows may still take
	found           rowList
	picker          patterns.RoutePicker
	*subset
}

func newFinders(j *job.Job, s *solver) []finder {
	const mostFinders, sizePerFinder = 64, 2048
	finders := make([]finder, min(mostFinders, 1+s.Size()/sizePerFinder))
	room := s.maxWords / 2 / len(finders)
	found, v := job.Make[int32](j, room*len(finders)), int32(0)
	for i := range finders {
		from := v
		for int(v) < s.N && int(v)+int(s.Starts[v]) < (i+1)*s.Size()/len(finders) {
			v++
		}
		finders[i] = finder{solver: s, from: from, to: v, found: found[i*room : i*room : (i+1)*room]}
	}
	return finders
}

// findRows adds rows that the values break.
func (s *solver) findRows() {
	s.listSupport()
	seed := s.source.Bits()
	work := len(s.finders) * job.ChunkWork
	s.j.ForWorkers(min(s.threads, len(s.finders)), len(s.finders), work, func(_, lo, hi int) {
		scratch := subsets.Get().(*subset)
		defer subsets.Put(scratch)
		for i := lo; i < hi; i++ {
			f := &s.finders[i]
			f.source, f.found, f.subset = random.New(seed, uint64(i)), f.found[:0], scratch
			f.steps, f.polledAt, f.ration = 0, 0, 0
			f.search()
		}
	})
	for i := range s.finders {
		s.steps += s.finders[i].steps
	}
	if s.InRows == nil {
		s.findByRounding(&s.finders[0].found)
	}
	s.addFound()
}

func (f *finder) search() {
	count := int(f.to - f.from)
	// Room may run out, so the first vertex varies.
	for i, first := 0, f.source.Below(count); i < count; i++ {
		v := f.from + int32((first+i)%count)
		f.steps++
		f.poll()
		if f.width > 1 {
			f.findEnds(v)
			f.findCrossings(v)
			f.findSpreadRows(v)
		}
		if f.InRows == nil {
			f.findStars(v)
		}
		f.findPatterns(v)
	}
}

// lookupSteps are those of finding the cell of a pair.
const lookupSteps = 3

// poll stands in for the job's Tick, which only one thread may call.
func (f *finder) poll() {
	if f.steps > f.polledAt+1<<16 {
		f.polledAt = f.steps
		f.j.Poll()
	}
}

// happens is true with the probability chance / one.
func (f *finder) happens(chance int64) bool { return int64(f.source.Below(int(f.one))) < chance }

// sample yields all the numbers below a count in a random order, or only so many of them.
func (f *finder) sample(count, most int) iter.Seq[int] {
	return func(yield func(int) bool) {
		if count == 0 {
			return
		}
		// A stride that is a prime above the count misses none.
		primes := [...]uint64{2147483659, 2654435761, 3266489917, 4294967291}
		at, stride := f.source.Below(count), int(random.Pick(&f.source, primes[:])%uint64(count))
		for left := min(count, most); left > 0 && yield(at); left-- {
			if at += stride; at >= count {
				at -= count
			}
		}
	}
}

// findSpreadRows looks for rows among vertices that may lie far apart. In a large sparse network
// nearly each pair of theirs needs a new cell, so they are rationed by their pairs.
func (f *finder) findSpreadRows(v int32) {
	const sparse, pairsPerItem = 32, 2
	if f.ration += pairsPerItem * (1 + f.Degree(v)); f.ration < 0 && f.allCells > sparse*f.problem.size() {
		return
	}
	before := len(f.found)
	f.findHeadRow(v)
	f.findNestedRow(v)
	for _, r := range f.found[before:].all {
		f.ration -= len(r.vertices()) * len(r.vertices()) / 2
	}
}

// findEnds holds each pair at v to the roles of v.
func (f *finder) findEnds(v int32) {
	partners, cells := f.partnersOf(v)
	roles := f.rolesOf(v)
	f.steps += 8 * len(partners)
	for i, u := range partners {
		ways := f.valuesFrom(u, cells[i])
		if ways[secondLight] > roles[light]+f.faint {
			f.found.add(starRow, parameters{firstLight: 1}, v, u)
		}
		if ways[inHead]+ways[firstLight] > roles[head]+f.faint {
			f.found.add(headEndRow, parameters{}, u, v)
		}
		if ways[toTail] > 0 && ways[inHead]+ways[toTail]+ways[firstLight] > roles[head]+roles[tail]+f.faint {
			f.found.add(heavyEndRow, parameters{}, u, v)
		}
		if u < v && ways[toTail] > roles[tail]+f.rolesOf(u)[tail]+f.faint {
			f.found.add(tailEndRow, parameters{}, u, v)
		}
	}
}
