// The heavy places near one vertex of the chain, each with its best runs, in time
// linear in the length of that vertex's runs.
//
// Slot k lies between vertices k-1 and k of the chain. The order stays an umbrella
// order exactly when a vertex put there has its first neighbour between the first
// neighbours of those two, and its last neighbour between their last. The two
// choices are independent, and prefix sums give the gain of each.

package anneal

import (
	"math"
	"slices"

	"libptg/core/proof"
)

// window is a stretch of the chain, copied out of the list.
type window struct {
	vertices []int32
	// sums[i] is the gain of joining the moving vertex to vertices[:i].
	sums []int64
	// mostGain is that of the best stretch, which no place outside the nest can beat.
	mostGain int64
	// The slots from first to last are those beside the anchor's runs.
	first, last     int
	atFront, atBack bool // whether it reaches the chain's ends
}

// isCentral reports whether the places beside v were among those offered.
func (w *window) isCentral(v int32) bool {
	return len(w.vertices) > 0 && slices.Contains(w.vertices[w.first:w.last], v)
}

// open copies out the anchor's runs, and the runs of the vertices just outside
// them, as far as they are within reach.
func (s *searcher) open(anchor int32, reach int) {
	w := &s.window
	w.vertices = s.windowRoom[:0]
	if anchor == s.end { // the chain is empty
		w.sums, w.first, w.last, w.atFront, w.atBack = append(s.sumsRoom[:0], 0), 0, 0, true, true
		return
	}
	w.vertices, w.atFront = s.appendSide(w.vertices, anchor, s.previous, s.before, reach)
	slices.Reverse(w.vertices)
	at := len(w.vertices)
	w.vertices, w.atBack = s.appendSide(append(w.vertices, anchor), anchor, s.next, s.after, reach)
	w.first, w.last = at-min(reach, int(s.before[anchor])), at+1+min(reach, int(s.after[anchor]))

	w.sums = s.sumsRoom[:len(w.vertices)+1]
	var sum, least, most int64
	for i, u := range w.vertices {
		sum += s.With[u]
		least, most = min(least, sum), max(most, sum-least)
		w.sums[i+1] = sum
	}
	w.mostGain = most
}

func (s *searcher) appendSide(vertices []int32, u int32, step, run []int32, reach int) (_ []int32, atEnd bool) {
	for range 2 {
		for range min(reach, int(run[u])) + 1 {
			if u = step[u]; u == s.end {
				return vertices, true
			}
			vertices = append(vertices, u)
		}
	}
	return vertices, step[u] == s.end
}

// span is a range of indices into a window's sums, ends included.
type span struct{ from, to int }

// limits returns where the runs of a vertex in slot k may start and stop. It is
// false if the shortest runs leave the window.
func (s *searcher) limits(k int) (starts, stops span, ok bool) {
	w := &s.window
	starts, stops = span{k, k}, span{k, k}
	if k > 0 {
		u := w.vertices[k-1]
		starts.from, stops.from = max(0, k-1-int(s.before[u])), k+int(s.after[u])
	}
	if k < len(w.vertices) {
		u := w.vertices[k]
		starts.to, stops.to = k-int(s.before[u]), min(len(w.vertices), k+1+int(s.after[u]))
	}
	return starts, stops, starts.from <= starts.to && stops.from <= stops.to
}

// choose returns the index in a span at which sign times the sum has most merit.
func (s *searcher) choose(among span, sign int64) (index int, merit int64) {
	merit = math.MinInt64
	for i := among.from; i <= among.to; i++ {
		if m := s.noisy(sign * s.window.sums[i]); m > merit {
			index, merit = i, m
		}
	}
	return index, merit
}

// offerSlot offers slot k with its best runs, at a level of the nest that gains extra.
func (s *searcher) offerSlot(k int, starts, stops span, level int, extra int64) {
	w := &s.window
	start, startMerit := s.choose(starts, -1)
	stop, stopMerit := s.choose(stops, +1)
	merit := startMerit + stopMerit + extra*meritPerGain
	if merit <= s.best.merit {
		return
	}
	behind := s.end
	if k > 0 {
		behind = w.vertices[k-1]
	}
	s.offer(heavyPlace(behind, k-start, stop-k, level), w.sums[stop]-w.sums[start]+extra, merit)
}

func (s *searcher) offerPlacesAround(v, anchor int32, reach int) {
	s.open(anchor, reach)
	w := &s.window
	nestEnd := none // known only if the whole nest is in the window
	if w.atFront {
		nestEnd = s.nestEnd()
	} else if w.mostGain*meritPerGain+s.temperature*ampleNoise < s.best.merit {
		return
	}
	for k := w.first; k <= w.last; k++ {
		starts, stops, ok := s.limits(k)
		if k == 0 { // a new first vertex must be adjacent to all the nest
			stops.from = nestEnd
			ok = ok && nestEnd != none
		} else if k < len(w.vertices) && s.isNested(w.vertices[k-1]) && s.isNested(w.vertices[k]) {
			continue
		}
		if ok {
			s.offerSlot(k, starts, stops, none, 0)
		}
	}
	if s.class == proof.PairedThreshold && nestEnd != none {
		s.offerNestedPlaces(v, nestEnd)
	}
}

// nestEnd returns the slot after the nest in a window at the front, 0 if there is
// no nest, or none if it is too near the window's end to be used.
func (s *searcher) nestEnd() int {
	w := &s.window
	if len(s.nest) == 0 {
		return 0
	}
	start := slices.IndexFunc(w.vertices, s.isNested)
	if end := start + len(s.nest); start >= 0 && (end < len(w.vertices) || end == len(w.vertices) && w.atBack) {
		return end
	}
	return none
}

// offerNestedPlaces offers each level of the nest, on both sides of the levels within it.
func (s *searcher) offerNestedPlaces(v int32, nestEnd int) {
	w, gains := &s.window, s.lightGains(v)
	offer := func(k, level int) {
		starts, stops, ok := s.limits(k)
		starts.to, stops.from = 0, max(stops.from, nestEnd)
		// A vertex that no light one needs stays out of the nest.
		if needed := level < len(s.nest) || gains[level] > 0; ok && needed && starts.from == 0 {
			s.offerSlot(k, starts, stops, level, gains[level])
		}
	}
	if len(s.nest) == 0 {
		for k := w.first; k <= w.last; k++ {
			offer(k, 0)
		}
		return
	}
	left := slices.Index(w.vertices, s.nest[0])
	right := left + 1
	for level := range gains {
		offer(left, level)
		offer(right, level)
		if level == 0 || level == len(s.nest) {
			continue
		}
		if left > 0 && w.vertices[left-1] == s.nest[level] {
			left--
		} else {
			right++
		}
	}
}
